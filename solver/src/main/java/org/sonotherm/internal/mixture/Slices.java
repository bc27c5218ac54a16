package org.sonotherm.internal.mixture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonotherm.data.DataSet;
import org.sonotherm.internal.march.MarchSettings;
import org.sonotherm.internal.model.Assumptions;
import org.sonotherm.internal.model.Cache;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Diagnosis;
import org.sonotherm.internal.model.RowFit;
import org.sonotherm.internal.pipeline.Pipeline;
import org.sonotherm.internal.prepare.Screening;
import org.sonotherm.internal.prepare.Support;
import org.sonotherm.internal.uncertainty.Datum;
import org.sonotherm.internal.uncertainty.MonteCarlo;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Sample;
import org.sonotherm.settings.Method;

/** Any composition of one system: from all compositions together, or from a surface of its own. */
public final class Slices {
  /**
   * What the user asks of the derivation.
   *
   * @param method with the fit, each composition whose own rows determine a surface gets one
   * @param fitsWhereBetter whether otherwise those get one that gain by it
   * @param datum where h and s are zero, if that is given
   */
  public record Settings(
      Assumptions assumptions,
      Method method,
      boolean fitsWhereBetter,
      Optional<Point> datum,
      Optional<MonteCarlo> trials) {}

  final Derivation derivation;
  final Support support;

  /** A state that all compositions reach. */
  final Point origin;

  private final Cache<Double, Slice> joint;
  private final Map<Double, Slice> separate = new HashMap<>();

  Slices(Screening data, Settings settings) {
    this.support = data.support();
    OwnSurfaces own =
        new OwnSurfaces(data, Pipeline.run(data, Method.MARCH, MarchSettings.OF_MIXTURES, true));
    if (settings.method == Method.FIT) {
      own.fitAll();
    } else if (settings.fitsWhereBetter) {
      own.fitWhereBetter();
    }
    Derivation all = own.joint();
    this.derivation = all;
    this.origin = Datum.shared(all, support.heatCapacityRange(all.domain()));
    Optional<Point> zero = Optional.of(settings.datum.orElse(origin));
    Optional<MonteCarlo> trials = settings.trials;
    int kept =
        Math.min(
            MixtureConstants.MOST_KEPT,
            MixtureConstants.KEPT_TRIALS / trials.map(MonteCarlo::trials).orElse(1));
    // All compositions draw the same errors in a trial, and only the middle one reports progress.
    this.joint =
        new Cache<>(
            kept, at -> new Slice(all, at, zero, trials.map(it -> at == 0.5 ? it : it.quiet(0))));
    for (Map.Entry<Double, Derivation> one : own.surfaces(all.diagnosis()).entrySet()) {
      Domain domain = one.getValue().domain();
      Optional<Point> reached =
          settings.datum.or(
              () -> zero.filter(at -> domain.contains(at.temperature(), at.pressure())));
      separate.put(
          one.getKey(),
          new Slice(
              one.getValue(), 1, reached, trials.map(it -> it.quiet(1 + one.getKey().hashCode()))));
    }
    // A datum that some composition does not reach is refused now, and not at the first state.
    data.system().parts().forEach(part -> joint.apply(part.middle()).liquid());
    separate.values().forEach(Slice::liquid);
  }

  /** The slice whose states are reported. */
  Slice at(double composition) {
    Slice own = separate.get(composition + 0.0);
    return own != null ? own : joint(composition);
  }

  /** That of all compositions together. */
  Slice joint(double composition) {
    return joint.apply(composition + 0.0);
  }

  boolean hasSurface(double composition) {
    return separate.containsKey(composition + 0.0);
  }

  /** The diagnosis, with what the middle composition's errors and trials add to it. */
  Diagnosis diagnosis() {
    return (Diagnosis) joint(0.5).liquid().diagnostics();
  }

  /** The fit of each sample, given all rows. Their ids count through the samples in order. */
  static List<DataSetFit> fits(List<Sample> samples, List<RowFit> all) {
    List<RowFit> rows =
        all.stream().sorted(Comparator.comparingInt(one -> one.row().id())).toList();
    List<DataSetFit> fits = new ArrayList<>();
    int from = 0;
    for (Sample sample : samples) {
      DataSet set = sample.dataSet();
      fits.add(
          RowFit.summary(
              set.name(), set.quantity(), rows.subList(from, from + set.points().size())));
      from += set.points().size();
    }
    return fits;
  }
}
