package org.sonotherm.eos.steam;

import java.util.Arrays;
import java.util.List;
import org.sonotherm.eos.Fluid;
import org.sonotherm.eos.Fluids;
import org.sonotherm.eos.Limits;
import org.sonotherm.eos.OutOfRangeException;
import org.sonotherm.eos.VirialCoefficient;
import org.sonotherm.eos.VirialSeries;
import org.sonotherm.eos.internal.file.Catalogue;
import org.sonotherm.eos.internal.steam.Hgk84;

/**
 * The series of R. A. Dobbins, K. Mohammed and D. A. Sullivan, J. Phys. Chem. Ref. Data (1988): the
 * HGK84 equation expanded in density. Its four local terms, which shape the critical point and the
 * cold compressed liquid, are left out. The full equation is the fluid {@code water-hgk84}.
 */
public final class SteamSeries {
  /** The paper's series ends with B_10. */
  public static final int MAX_TERMS = 10;

  private static final String ID = "water-hgk84";
  static final Fluid HGK84 = Fluids.named(ID).extrapolated();

  private SteamSeries() {}

  /**
   * The series at a temperature in K. It holds up to HGK84's vapour spinodal, and above the
   * critical temperature up to the critical density.
   *
   * @param terms from 1, the ideal gas, to 10
   */
  public static VirialSeries isotherm(double temperature, int terms) {
    if (terms < 1 || terms > MAX_TERMS) {
      throw new OutOfRangeException("the series has from 1 to 10 terms, not " + terms);
    }
    Limits limits = HGK84.limits();
    Water.requireWithin("HGK84", temperature, limits.minTemperature(), limits.maxTemperature());
    double densest =
        temperature < HGK84.criticalTemperature()
            ? HGK84.vapourSpinodal(temperature).density()
            : HGK84.criticalDensity();
    return new VirialSeries(HGK84, temperature, coefficients(temperature, terms), densest);
  }

  static List<VirialCoefficient> coefficients(double temperature, int terms) {
    Hgk84 equation = (Hgk84) Catalogue.definition(ID).equation();
    return Arrays.stream(equation.densitySeries(temperature, terms))
        .map(row -> new VirialCoefficient(temperature, row[0], row[1], row[2]))
        .toList();
  }
}
