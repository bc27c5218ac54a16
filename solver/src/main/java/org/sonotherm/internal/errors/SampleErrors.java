package org.sonotherm.internal.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.sonotherm.internal.estimation.ErrorTerm;
import org.sonotherm.internal.estimation.RandomEffect;
import org.sonotherm.internal.estimation.StandardDeviation;
import org.sonotherm.internal.model.Observation;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.StateConstants;
import org.sonotherm.internal.numerics.Interval;

/**
 * The errors of one instrument over a mixture's samples. Each sample is one filling, whose points
 * share an offset and a tilt in T and in p. On an isobar each temperature is one setting of the
 * thermostat, whose points share an offset, a tilt and a bend in composition. And the instrument's
 * own error drifts with the composition, as it does with temperature.
 */
public final class SampleErrors implements ErrorTerm<Observation> {

  /** The constraints on what all instruments could share unseen. */
  private enum Shape {
    TILT,
    BEND,
    CUBIC
  }

  /**
   * One effect for each of some groups of observations.
   *
   * @param lowest the least key of each group, rising
   * @param weights the usual weight of each group's rows. Were each row's own weight used, a huge
   *     offset could mimic any misfit that varies as the stated uncertainty does
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  private record Family(
      double[] lowest,
      double[] weights,
      ToDoubleFunction<Observation> key,
      ToDoubleFunction<Observation> shape) {
    int group(Observation at) {
      int found = Arrays.binarySearch(lowest, key.applyAsDouble(at));
      return found >= 0 ? found : -found - 2;
    }
  }

  private final List<RandomEffect> effects = new ArrayList<>();
  private final List<Family> families = new ArrayList<>();
  private final Apparatus apparatus;
  private final Rows all;

  /**
   * The errors of one set.
   *
   * @param scale gives a composition's place from 0 to 1
   */
  public SampleErrors(ObservedSet set, DoubleUnaryOperator scale) {
    this.apparatus = set.apparatus();
    this.all = set.observations();
    if (all.compositions().length == 1) {
      return;
    }
    double drift = apparatus.drift();
    ToDoubleFunction<Observation> fraction = at -> scale.applyAsDouble(at.composition());
    ToDoubleFunction<Observation> reduced = at -> 2 * fraction.applyAsDouble(at) - 1;
    if (drift > 0) {
      addDrift(
          Shape.TILT,
          drift * ErrorConstants.TILT_IN_COMPOSITION,
          at -> Drift.legendre(reduced.applyAsDouble(at))[1]);
      // Legendre's polynomials of unit rms depart from their chords by √6 and √(10/3), in the rms.
      double departure = drift * ErrorConstants.departureInComposition(set.source());
      addDrift(
          Shape.BEND, departure / Math.sqrt(6), at -> Drift.legendre(reduced.applyAsDouble(at))[2]);
      addDrift(
          Shape.CUBIC,
          ErrorConstants.DRIFT_DECAY * departure / Math.sqrt(10.0 / 3),
          at -> Drift.legendre(reduced.applyAsDouble(at))[3]);
    }
    add(fraction, 0, apparatus.ofSamples(), at -> 1);
    Interval temperatures = all.temperatures();
    Interval pressures = all.pressures();
    boolean several = all.temperatureCount() >= StateConstants.LEAST_ISOTHERMS;
    if (several) {
      add(fraction, 0, apparatus.ofGroups(), at -> temperatures.reduce(at.temperature()));
    }

    if (!all.aboveLine().isEmpty()) {
      add(fraction, 0, apparatus.ofGroups(), at -> pressures.reduce(at.pressure()));
    } else if (several) {
      // The last is an error of the mixtures alone, as where each isotherm has its own titration.
      for (ToDoubleFunction<Observation> shape :
          List.<ToDoubleFunction<Observation>>of(
              at -> 1, reduced, at -> 1 - Math.pow(reduced.applyAsDouble(at), 2))) {
        add(Observation::temperature, StateConstants.SAME_TEMPERATURE, apparatus.ofGroups(), shape);
      }
    }
  }

  private void addDrift(Shape name, double share, ToDoubleFunction<Observation> shape) {
    families.add(new Family(new double[1], new double[] {1}, at -> 0, shape));
    effects.add(
        new RandomEffect(
            StandardDeviation.following(at -> share * apparatus.uncertainty(at)),
            Optional.of(name),
            1));
  }

  /** An error of each group within some width of a key, if the groups hold several points. */
  private void add(
      ToDoubleFunction<Observation> key,
      double width,
      StandardDeviation deviation,
      ToDoubleFunction<Observation> shape) {
    List<Rows> groups = all.clusters(key, width);
    double[] lowest =
        groups.stream().mapToDouble(group -> key.applyAsDouble(group.get(0))).toArray();
    if (lowest.length <= ErrorConstants.MOST_SAMPLES && all.size() >= 1.5 * lowest.length) {
      double[] weights =
          groups.stream().mapToDouble(group -> group.median(apparatus::weight)).toArray();
      families.add(new Family(lowest, weights, key, shape));
      effects.addAll(Collections.nCopies(lowest.length, RandomEffect.free(deviation)));
    }
  }

  @Override
  public List<RandomEffect> effects() {
    return effects;
  }

  @Override
  public void columns(Observation observation, double[] row, int from) {
    int next = from;
    for (Family family : families) {
      int group = family.group(observation);
      row[next + group] = family.weights()[group] * family.shape().applyAsDouble(observation);
      next += family.lowest().length;
    }
  }
}
