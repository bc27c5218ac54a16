package org.sonotherm.eos.internal.helmholtz;

import java.util.List;

/** φ = φ° + a sum of residual terms: the form of every modern reference equation. */
public final class MultiparameterEquation implements Equation {
  private final Reducing reducing;
  private final IdealGas idealGas;
  private final ResidualTerm[] terms;
  private final int highestDensityPower;
  private final int highestTemperaturePower;

  /** The equation of these parts. */
  public MultiparameterEquation(Reducing reducing, IdealGas idealGas, List<ResidualTerm> terms) {
    this.reducing = reducing;
    this.idealGas = idealGas;
    this.terms = terms.toArray(new ResidualTerm[0]);
    int ofDensity = 1;
    int ofTemperature = 1;
    for (ResidualTerm term : terms) {
      ofDensity = Math.max(ofDensity, term.highestDensityPower());
      ofTemperature = Math.max(ofTemperature, term.highestTemperaturePower());
    }
    highestDensityPower = ofDensity;
    highestTemperaturePower = ofTemperature;
  }

  @Override
  public double gasConstant() {
    return reducing.gasConstant();
  }

  @Override
  public Isotherm isotherm(double temperature) {
    return new AtTemperature(temperature);
  }

  private final class AtTemperature implements Isotherm {
    private final double thermalEnergy;
    private final Tau tau;
    private final ResidualTerm.OfDensity[] prepared = new ResidualTerm.OfDensity[terms.length];

    AtTemperature(double temperature) {
      thermalEnergy = reducing.gasConstant() * temperature;
      tau = new Tau(reducing.temperature() / temperature, highestTemperaturePower);
      for (int i = 0; i < prepared.length; i++) {
        prepared[i] = terms[i].at(tau);
      }
    }

    @Override
    public double thermalEnergy() {
      return thermalEnergy;
    }

    @Override
    public Derivatives ideal(double density) {
      return idealGas.at(tau, density / reducing.density());
    }

    @Override
    public Derivatives residual(double density) {
      double[] delta = Tau.wholePowers(density / reducing.density(), highestDensityPower);
      DerivativeSum sum = new DerivativeSum();
      for (ResidualTerm.OfDensity term : prepared) {
        term.addTo(sum, delta);
      }
      return sum.total();
    }
  }
}
