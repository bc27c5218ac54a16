package org.sonotherm.report.internal.summary;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sonotherm.internal.text.Words;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.RedlichKister;
import org.sonotherm.report.internal.table.MixtureTables;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.RichText;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;

/** The sections that only a mixture's report has. */
final class MixtureSections {
  private final Page page;
  private final MixtureTables tables;
  private final boolean hasLimits;

  MixtureSections(Page page, Mixture mixture) {
    this.page = page;
    this.tables = new MixtureTables(mixture);
    this.hasLimits = !tables.dilutions().isEmpty();
  }

  void excess() {
    page.rich(
        "p",
        RichText.formula(
            "An excess property is the real mixture's less the ideal one's, whose volume, heat"
                + " capacity and derivatives of the volume are the mole-fraction averages. Δ*κ*[*s*]"
                + " is the deviation from the volume-fraction average, and is no excess property."));
    page.element(
        "p",
        "The uncertainties allow for errors that vary with composition as much as they usually do"
            + " between laboratories. They cannot cover an impure liquid, or samples that all lost or"
            + " took up a component: one published pair of excess volumes in ten differs by more than"
            + " four times the joint stated uncertainty, and nothing in either set shows it. Only another"
            + " laboratory's data can.");
  }

  boolean hasCorrelations() {
    return !tables.overall().isEmpty() || hasLimits;
  }

  void correlations() {
    if (!tables.overall().isEmpty()) {
      page.element(
          "p",
          "Y = x1 x2 Σ A_k (x1 − x2)^k at each temperature and pressure, with as many terms as the data"
              + " can tell from zero. The digits in brackets are standard uncertainties. The"
              + " coefficients' errors are correlated, so take u(Y) from properties.csv. Sigma is the"
              + " standard deviation of the derived values from the equation. A star marks an equation"
              + " that does not represent them within their uncertainty.");
    }
    for (RedlichKister whole : tables.overall()) {
      Symbol symbol = Symbols.scaled(whole.property());
      page.rich("h3", RichText.formula(symbol.axis() + ", " + symbol.words()));
      page.table(tables.coefficients(whole.property()), 0);
      page.folded(
          "All temperatures and pressures in one equation for " + symbol.name(),
          () -> overall(whole, symbol));
    }
    if (hasLimits) {
      page.element("h3", "Partial molar volumes at infinite dilution, in cm³ mol⁻¹");
      page.table(tables.dilution(), 0);
    }
  }

  private void overall(RedlichKister whole, Symbol symbol) {
    page.element(
        "p class=\"formula\"",
        MixtureTables.FORMULA
            + ("; T0 = " + Words.kelvin(whole.origin().temperature()))
            + (", p0 = " + Words.megapascal(whole.origin().pressure()))
            + (". It follows the table to "
                + Numbers.significant(symbol.factor() * whole.deviation(), 2))
            + (" " + symbol.unit() + " (rms)")
            + (whole.representsValues() ? "" : ", which is not within its uncertainty")
            + ". summary.json has all digits.");
    Map<String, String> coefficients = new LinkedHashMap<>();
    for (RedlichKister.Term term : whole.terms()) {
      coefficients.put(
          "a(" + term.order() + "," + term.inTemperature() + "," + term.inPressure() + ")",
          MixtureTables.measured(symbol, term.value(), term.uncertainty()));
    }
    page.coefficients(coefficients);
  }
}
