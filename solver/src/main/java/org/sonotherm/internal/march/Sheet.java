package org.sonotherm.internal.march;

import java.util.List;
import java.util.Optional;
import org.sonotherm.internal.march.Equations.Node;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.PerThread;
import org.sonotherm.internal.numerics.Collocation;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.numerics.Lagrange;

/** The results of one stage at its stations and nodes, and the interpolation between them. */
final class Sheet {
  private static final int FIELDS = BaseState.FIELDS;

  private final Stage stage;
  private final double[] stations;
  private final Lagrange betweenStations;
  private final int count;

  /** For each station, the fields of {@link BaseState} in blocks of one value a node. */
  private final double[][] rows;

  /** A table runs along isotherms, and the points of one share their weights across the front. */
  private final PerThread<Place> latest = new PerThread<>();

  /** A point among the stations and nodes, which serves every sheet of the same shape. */
  static final class Place {
    final Lagrange.Stencil along;
    private final Collocation across;
    final double reduced;
    final double[] weights;

    private Place(Lagrange.Stencil along, Collocation across, double reduced, double[] weights) {
      this.along = along;
      this.across = across;
      this.reduced = reduced;
      this.weights = weights;
    }
  }

  /** From the state and the front at each of two or more stations. */
  Sheet(Stage stage, Front front, double[] stations, List<double[]> states, List<Node[]> fronts) {
    this.stage = stage;
    this.stations = stations;
    this.betweenStations = new Lagrange(stations, GridConstants.STATION_WINDOW);
    this.count = fronts.get(0).length;
    this.rows = new double[stations.length][FIELDS * count];
    double[][] speeds = new double[stations.length][count];
    for (int k = 0; k < stations.length; k++) {
      for (int i = 0; i < count; i++) {
        speeds[k][i] = fronts.get(k)[i].soundSpeed();
      }
    }
    for (int k = 0; k < stations.length; k++) {
      double[] state = states.get(k);
      double[] alongPath = betweenStations.slopeAt(stations[k]).apply(speeds);
      double[] alongFront =
          stage.across().slopes(stage.paths().temperatures(stations[k]), speeds[k]);
      for (int i = 0; i < count; i++) {
        Node node = fronts.get(k)[i];
        // Either the paths are isotherms or the front is an isobar.
        double byPressure = alongPath[i] - node.drift() * alongFront[i];
        double byTemperature = alongFront[i] - front.slopes().get(i) * alongPath[i];
        double isentrope = node.temperature() * node.expansivity() / (state[i] * node.cp());
        double[] row = rows[k];
        row[i] = state[i];
        row[count + i] = node.cp();
        row[2 * count + i] = node.expansivity();
        row[3 * count + i] = node.soundSpeed();
        row[4 * count + i] = Relations.alongPath(byPressure, byTemperature, isentrope);
        row[5 * count + i] = state[2 * count + i];
        row[6 * count + i] = state[3 * count + i];
      }
    }
  }

  /** The advance of the last station, in Pa. */
  double reached() {
    return stations[stations.length - 1];
  }

  /** Whether a place on this sheet is the same place on another. */
  boolean sameShape(Sheet other) {
    return stage.paths().equals(other.stage.paths())
        && stage.across().equals(other.stage.across())
        && stations.length == other.stations.length
        && reached() == other.reached();
  }

  /** The place at a temperature in K and an advance in Pa; empty if it lies well off the front. */
  Optional<Place> locate(double temperature, double advance) {
    double[] temperatures = stage.paths().temperatures(advance);
    double reduced = new Interval(temperatures[0], temperatures[count - 1]).reduce(temperature);
    if (Math.abs(reduced) > GridConstants.FURTHEST_EXTRAPOLATION) {
      return Optional.empty();
    }
    Collocation across =
        stage.paths().inclined() ? stage.across().on(temperatures) : stage.across().collocation();
    Place last = latest.get();
    boolean sameIsotherm = last != null && last.across.equals(across) && last.reduced == reduced;
    double[] weights = last != null && sameIsotherm ? last.weights : across.weights(reduced);
    Place place = new Place(betweenStations.at(advance), across, reduced, weights);
    if (!sameIsotherm) {
      latest.set(place);
    }
    return Optional.of(place);
  }

  BaseState at(Place place) {
    double[] row = place.along.apply(rows);
    double[] values = new double[FIELDS];
    for (int field = 0; field < FIELDS; field++) {
      double pole = stage.across().withPole() ? place.across.pole(row, field * count) : 0;
      values[field] = place.across.value(place.reduced, place.weights, row, field * count, pole);
    }
    return new BaseState(
        values[0], values[1], values[2], values[3], values[4], values[5], values[6]);
  }

  /** Whether its values between the nodes are linear in those at the nodes. */
  boolean linear() {
    return !stage.across().withPole();
  }

  /** Multiples of the differences between other sheets of this shape and this one. */
  SheetModes differences(List<Sheet> others, double[] factors) {
    double[][][] differences = new double[stations.length][count][FIELDS * others.size()];
    for (int k = 0; k < stations.length; k++) {
      for (int mode = 0; mode < others.size(); mode++) {
        double[] other = others.get(mode).rows[k];
        for (int index = 0; index < other.length; index++) {
          differences[k][index % count][FIELDS * mode + index / count] =
              factors[mode] * (other[index] - rows[k][index]);
        }
      }
    }
    return new SheetModes(differences);
  }
}
