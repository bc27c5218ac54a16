package org.sonotherm.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RectangularCholeskyDecomposition;
import org.hipparchus.util.MathArrays;
import org.sonotherm.internal.fit.surface.Surface;
import org.sonotherm.internal.model.Source;
import org.sonotherm.liquid.HelmholtzSurface;

/** The converged fit of some rows, and its errors. */
record Minimum(List<Row> rows, Posterior posterior, Tuning tuning) {
  /** A source's modes end where it explains less than this share of any variance. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final double LOOSENING = 10;

  List<Observation> observations() {
    return rows.stream().map(Row::observation).toList();
  }

  Estimate estimate() {
    return posterior.linearisation().estimate();
  }

  /**
   * The coefficients' covariance by source. With H the sum of the squared equations of one source,
   * and Σ the whole covariance, that source's part is Σ H Σ. The smoothness prior's part is the
   * method's, and so is the scatter of exact data.
   */
  HelmholtzSurface.Covariance covariance() {
    Selection selection = tuning.selection();
    Map<Source, List<double[]>> equations = new EnumMap<>(Source.class);
    Function<Source, List<double[]>> of =
        source -> equations.computeIfAbsent(source, unused -> new ArrayList<>());
    for (int k = 0; k < estimate().terms(); k++) {
      of.apply(Source.METHOD).add(posterior.priorEquation(k));
    }
    for (int set = 0; set < selection.sets().size(); set++) {
      of.apply(selection.problem().exact() ? Source.METHOD : selection.source(set))
          .addAll(posterior.equations(set));
    }
    List<SharedErrors.Shared> shared = tuning.shared().all();
    for (int k = 0; k < shared.size(); k++) {
      of.apply(selection.source(shared.get(k).set())).add(sharedEquation(estimate().terms() + k));
    }
    return new HelmholtzSurface.Covariance(
        modes(of.apply(Source.SOUND)),
        modes(of.apply(Source.DENSITY)),
        modes(of.apply(Source.HEAT_CAPACITY)),
        Stream.concat(modes(of.apply(Source.METHOD)).stream(), Stream.of(priorBias())).toList());
  }

  /**
   * How far the surface moves when the smoothness is hardly trusted. The covariance takes the prior
   * at its word, but a liquid near its critical point does not keep to it.
   */
  private List<Double> priorBias() {
    return Arrays.stream(posterior.loosened(LOOSENING).step(), 0, estimate().terms())
        .boxed()
        .toList();
  }

  /**
   * What pulls the fit away when a shared error is one standard deviation: its prior and its pins.
   */
  private double[] sharedEquation(int unknown) {
    double[] equation = posterior.priorEquation(unknown);
    for (double[] pin : posterior.weights().pinEquations(estimate())) {
      equation = MathArrays.ebeAdd(equation, MathArrays.scale(pin[unknown], pin));
    }
    return equation;
  }

  /** As few modes as carry the variance of some equations, by Cholesky's method with pivots. */
  private List<List<Double>> modes(List<double[]> equations) {
    if (equations.isEmpty()) {
      return List.of();
    }
    DMatrixRMaj whitened =
        new DMatrixRMaj(equations.stream().map(posterior::whitened).toArray(double[][]::new));
    DMatrixRMaj share = CommonOps_DDRM.multTransA(whitened, whitened, null);
    if (CommonOps_DDRM.elementMax(share) <= NEGLIGIBLE) {
      return List.of();
    }
    var root =
        new RectangularCholeskyDecomposition(
                new Array2DRowRealMatrix(share.get2DData(), false), NEGLIGIBLE)
            .getRootMatrix();
    return IntStream.range(0, root.getColumnDimension())
        .mapToObj(column -> posterior.coloured(root.getColumn(column)))
        .map(mode -> Arrays.stream(mode, 0, estimate().terms()).boxed().toList())
        .filter(mode -> mode.stream().anyMatch(change -> change != 0))
        .toList();
  }

  /**
   * Fits again, with the same weights, to the measurements with random and shared errors added. The
   * scatter of exact data is the method's own, and is not drawn.
   */
  Optional<Surface> trial(RandomGenerator random) {
    boolean exact = tuning.selection().problem().exact();
    Weights weights = posterior.weights();
    double[] common = new double[tuning.shared().all().size()];
    Arrays.setAll(common, k -> weights.width(estimate().terms() + k) * random.nextGaussian());
    List<Row> disturbed = new ArrayList<>(rows.size());
    for (Row row : rows) {
      double scatter = exact ? 0 : weights.scatter(row.set()) * row.shape();
      disturbed.add(row.disturbed(scatter * random.nextGaussian(), common));
    }
    return new Descent(disturbed, weights)
        .converge(estimate())
        .map(found -> found.linearisation().estimate().surface());
  }
}
