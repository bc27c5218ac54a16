package org.sonotherm.internal.march;

import org.sonotherm.internal.march.Relations.Saturated;

/** A front at p = p_σ(T) + Δp, whose nodes follow isotherms and carry ρ and c_σ (Eqs. 9–17). */
record SaturationEquations(Front front, Stage stage) implements Equations {

  @Override
  public Node[] at(double advance, double[] density, double[] saturationHeatCapacity) {
    int count = density.length;
    Saturated[] points = points(advance, density);
    double[] betaT = new double[count];
    double[] expansivity = new double[count];
    for (int i = 0; i < count; i++) {
      betaT[i] = points[i].betaT(saturationHeatCapacity[i]);
      expansivity[i] = points[i].expansivity(betaT[i]);
    }
    double[] expansivityByT =
        stage
            .derivatives()
            .apply(advance)
            .saturatedSlopes(stage.paths().temperatures(advance), expansivity);
    Node[] nodes = new Node[count];
    for (int i = 0; i < count; i++) {
      Saturated point = points[i];
      nodes[i] =
          new Node(
              point.temperature(),
              0,
              point.soundSpeed(),
              saturationHeatCapacity[i] + point.heatCapacityGap(betaT[i]),
              expansivity[i],
              point.densitySlope(betaT[i]),
              point.heatCapacitySlope(betaT[i], expansivityByT[i]));
    }
    return nodes;
  }

  /** The front's points, as far as the densities alone fix them. */
  Saturated[] points(double advance, double[] density) {
    double[] temperature = stage.paths().temperatures(advance);
    double[] speed = stage.speeds().apply(advance);
    double[] densityByT = stage.derivatives().apply(advance).saturatedSlopes(temperature, density);
    Saturated[] points = new Saturated[density.length];
    for (int i = 0; i < points.length; i++) {
      double alphaSigma = Relations.expansivity(density[i], densityByT[i]);
      points[i] =
          new Saturated(temperature[i], density[i], speed[i], alphaSigma, front.slopes().get(i));
    }
    return points;
  }
}
