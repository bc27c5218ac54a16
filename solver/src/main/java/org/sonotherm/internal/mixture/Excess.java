package org.sonotherm.internal.mixture;

import java.util.Set;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.uncertainty.Identities;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.MixtureProperty;

/**
 * A mixture beside its pure liquids at one temperature and pressure. The ideal mixture is that of
 * G. C. Benson and O. Kiyohara, J. Chem. Thermodyn. 11 (1979) 1061.
 *
 * @param temperature in K
 */
record Excess(
    Binary binary,
    double x1,
    double temperature,
    BaseState mixture,
    BaseState first,
    BaseState second) {

  /** Whether a property follows from what is known of the mixture and of both pure liquids. */
  static boolean follows(MixtureProperty property, Set<Property> mixture, Set<Property> pure) {
    Property needed =
        switch (property) {
          case EXCESS_VOLUME,
              PARTIAL_MOLAR_VOLUME_1,
              PARTIAL_MOLAR_VOLUME_2,
              EXCESS_PARTIAL_MOLAR_VOLUME_1,
              EXCESS_PARTIAL_MOLAR_VOLUME_2 ->
              Property.DENSITY;
          case ISENTROPIC_COMPRESSIBILITY_DEVIATION -> Property.ISENTROPIC_COMPRESSIBILITY;
          case EXCESS_ISENTROPIC_COMPRESSIBILITY,
              EXCESS_SOUND_SPEED,
              EXCESS_MOLAR_ISENTROPIC_COMPRESSION ->
              Property.HEAT_CAPACITY_RATIO;
          case EXCESS_ISOTHERMAL_COMPRESSIBILITY -> Property.ISOTHERMAL_COMPRESSIBILITY;
          case EXCESS_EXPANSIVITY -> Property.EXPANSIVITY;
          case EXCESS_HEAT_CAPACITY -> Property.ISOBARIC_HEAT_CAPACITY;
        };
    // Only the ideal mixture needs α_p and c_p for its κ_s.
    return pure.contains(needed)
        && mixture.contains(
            needed == Property.HEAT_CAPACITY_RATIO ? Property.ISENTROPIC_COMPRESSIBILITY : needed);
  }

  /** A property that vanishes for the pure liquids, in SI units. */
  double value(MixtureProperty property) {
    return switch (property) {
      case EXCESS_VOLUME -> binary.molarMass(x1) / mixture.density() - idealVolume();
      case EXCESS_ISENTROPIC_COMPRESSIBILITY ->
          of(Property.ISENTROPIC_COMPRESSIBILITY, mixture) - idealCompressibility();
      case EXCESS_MOLAR_ISENTROPIC_COMPRESSION ->
          binary.molarMass(x1)
                  / mixture.density()
                  * of(Property.ISENTROPIC_COMPRESSIBILITY, mixture)
              - idealVolume() * idealCompressibility();
      // w_id² = V_id / (M κ_s,id).
      case EXCESS_SOUND_SPEED ->
          mixture.soundSpeed()
              - Math.sqrt(idealVolume() / (binary.molarMass(x1) * idealCompressibility()));
      case EXCESS_ISOTHERMAL_COMPRESSIBILITY -> deviation(Property.ISOTHERMAL_COMPRESSIBILITY);
      case EXCESS_EXPANSIVITY -> deviation(Property.EXPANSIVITY);
      case EXCESS_HEAT_CAPACITY -> binary.molarMass(x1) * mixture.cp() - idealHeatCapacity();
      case ISENTROPIC_COMPRESSIBILITY_DEVIATION -> deviation(Property.ISENTROPIC_COMPRESSIBILITY);
      case PARTIAL_MOLAR_VOLUME_1,
          PARTIAL_MOLAR_VOLUME_2,
          EXCESS_PARTIAL_MOLAR_VOLUME_1,
          EXCESS_PARTIAL_MOLAR_VOLUME_2 ->
          throw new IllegalArgumentException(property + " needs the slope in composition");
    };
  }

  /** κ_s,id = Σ φ_i κ_T,i − T V_id (Σ φ_i α_i)² / Σ x_i C_p,i. */
  private double idealCompressibility() {
    double expansivity = average(Property.EXPANSIVITY);
    return average(Property.ISOTHERMAL_COMPRESSIBILITY)
        - temperature * idealVolume() * expansivity * expansivity / idealHeatCapacity();
  }

  private double idealVolume() {
    return x1 * binary.first() / first.density() + (1 - x1) * binary.second() / second.density();
  }

  private double idealHeatCapacity() {
    return x1 * binary.first() * first.cp() + (1 - x1) * binary.second() * second.cp();
  }

  private double deviation(Property property) {
    return of(property, mixture) - average(property);
  }

  /** Σ φ_i y_i, with the volume fractions φ of the unmixed liquids. */
  private double average(Property property) {
    double share = x1 * binary.first() / first.density() / idealVolume();
    return share * of(property, first) + (1 - share) * of(property, second);
  }

  private double of(Property property, BaseState state) {
    return Identities.value(property, temperature, 0, state);
  }
}
