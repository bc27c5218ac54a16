package org.sonotherm.report.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Measurement;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.Solutions;
import org.sonotherm.report.internal.table.Residuals;
import org.sonotherm.report.internal.table.Tables;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.settings.Route;
import org.sonotherm.study.outcome.BudgetTable;
import org.sonotherm.study.outcome.Compared;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.Provenance;
import org.sonotherm.study.outcome.Version;

/** A paragraph that states the method, inputs and uncertainties of a run, to adapt for a paper. */
public final class Methods {
  private static final int MOST_NAMED = 6;

  private final Outcome outcome;
  private final Provenance provenance;
  private final List<String> sentences = new ArrayList<>();

  private Methods(Outcome outcome) {
    this.outcome = outcome;
    this.provenance = outcome.provenance();
  }

  /** The paragraph, as plain text. */
  public static String of(Outcome outcome) {
    Methods methods = new Methods(outcome);
    methods.method();
    methods.inputs();
    methods.equations();
    methods.omissions();
    methods.uncertainties();
    methods.comparisons();
    return String.join(" ", methods.sentences);
  }

  /** Adds a sentence, with a value in the place of each %s. */
  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a further dependency.
  private void say(String template, Object... values) {
    sentences.add(String.format(template, values));
  }

  private void method() {
    Optional<Route> route = outcome.liquid().diagnostics().route();
    String program = "Sonotherm " + Version.number();
    String liquid = provenance.liquidName().orElse("the liquid");
    if (outcome.system().isPresent()) {
      mixture(program, route.isPresent());
    } else if (outcome.liquid().isobar().isPresent()) {
      say(
          "The isentropic compressibility and related properties of %s were derived with %s, from"
              + " series in temperature that were fitted to the measurements on one isobar.",
          liquid, program);
    } else {
      say(
          "The density, heat capacities and related properties of %s were derived from the speed"
              + " of sound with %s.",
          liquid, program);
      route.ifPresentOrElse(
          this::march,
          () -> say("One Helmholtz energy surface was fitted to all input values together."));
    }
  }

  private void mixture(String program, boolean marched) {
    Optional<Solutions> solutions = outcome.solutions();
    String mixture =
        provenance
            .liquidName()
            .orElse(solutions.isPresent() ? "the solutions" : "the binary mixture");
    say("The properties of %s were derived with %s.", mixture, program);
    say(
        "Each measured quantity was fitted at all compositions together, as %s, with the errors that one instrument shares among its samples taken into account.",
        solutions
            .map(
                it ->
                    "the solvent's value and a series in powers of "
                        + (it.isElectrolyte() ? "the square root of " : "")
                        + "the solute's concentration")
            .orElse("the pure liquids' values and a Redlich–Kister expansion"));
    if (marched) {
      say(
          "The density and heat capacity of each composition were then integrated in pressure,"
              + " following Bijedić and Neimarlija (2012).");
    }
    if (outcome.notes().stream().anyMatch(note -> note.code().equals("own-surfaces"))) {
      say(
          "At the compositions whose own measurements sufficed, one Helmholtz energy surface was fitted to those instead.");
    }
    say(
        solutions.isPresent()
            ? "The apparent molar properties and their limits at infinite dilution follow from the fitted functions."
            : "Excess properties refer to the ideal mixture of Benson and Kiyohara (1979).");
  }

  private void march(Route route) {
    String paths =
        switch (route) {
          case INCLINED -> "inclined paths from an isobar";
          case SATURATION -> "isotherms from the saturation line";
          case ISOTHERMS, AUTO -> "isotherms from an isobar";
        };
    say(
        "The thermodynamic equations that link these properties were integrated numerically in"
            + " pressure, along %s, following Bijedić and Neimarlija (2012), with the input values %s.",
        paths, provenance.exact() ? "interpolated" : "smoothed by fitted functions");
  }

  private void inputs() {
    List<DataSet> all =
        Stream.concat(provenance.sound().stream(), provenance.start().stream()).toList();
    for (Quantity quantity : Quantity.values()) {
      List<DataSet> sets = all.stream().filter(set -> set.quantity() == quantity).toList();
      List<Measurement> points = used(quantity, sets);
      if (!points.isEmpty()) {
        Symbol symbol = Symbols.of(quantity);
        boolean one = points.size() == 1;
        String values = points.size() + (one ? " value at " : " values at ") + extent(points);
        String used = (one ? "was" : "were") + " used (" + sources(quantity, sets) + ")";
        say("For the %s, %s %s%s.", symbol.words(), values, used, stated(symbol, points));
      }
    }
  }

  /** Says which values were computed from an equation, so that none is taken for measured. */
  private void equations() {
    outcome.notes().stream()
        .filter(
            note ->
                List.of("start-sampled", "grid-sampled", "solvent-from-equation")
                    .contains(note.code()))
        .map(note -> note.values().get("fluid"))
        .distinct()
        .forEach(
            fluid -> say("The values from %s were computed from that reference equation.", fluid));
  }

  private Stream<DataSetFit> fits() {
    return outcome.diagnostics().fits().stream();
  }

  private List<Measurement> used(Quantity quantity, List<DataSet> sets) {
    List<DataSetFit> fits = fits().filter(fit -> fit.quantity() == quantity).toList();
    return fits.isEmpty() && provenance.exact()
        ? sets.stream().flatMap(set -> set.points().stream()).toList()
        : fits.stream()
            .flatMap(fit -> Residuals.with(fit, DataSetFit.Use.USED).stream())
            .map(DataSetFit.Residual::point)
            .toList();
  }

  private String sources(Quantity quantity, List<DataSet> sets) {
    Stream<String> names =
        provenance.exact()
            ? sets.stream().map(DataSet::name)
            : fits()
                .filter(fit -> fit.quantity() == quantity)
                .filter(fit -> Residuals.count(fit, DataSetFit.Use.USED) > 0)
                .map(DataSetFit::name);
    return labels(names);
  }

  private String labels(Stream<String> names) {
    List<String> labels = names.map(provenance::label).distinct().toList();
    return labels.size() > MOST_NAMED ? labels.size() + " sources" : String.join("; ", labels);
  }

  private static String extent(List<Measurement> points) {
    double[] pressures =
        points.stream().flatMapToDouble(it -> it.pressure().stream()).map(p -> p / 1e6).toArray();
    return Prose.range(Interval.spanning(points, Measurement::temperature), 5, "K")
        + (pressures.length > 0
            ? " and " + Prose.range(Interval.spanning(pressures), 5, "MPa")
            : "")
        + (pressures.length < points.size() ? " and saturation" : "");
  }

  /** The user's setting replaces what the files state. */
  private String stated(Symbol symbol, List<Measurement> points) {
    String given = provenance.settings().get("u-" + symbol.name());
    Interval own =
        Interval.spanning(
            points.stream().flatMapToDouble(it -> it.uncertainty().stream()).toArray());
    if (given == null && own.high() <= 0) {
      return provenance.exact() ? "" : ", with no stated uncertainty";
    }
    return ", with a standard uncertainty of "
        + (given != null ? withUnit(given, symbol.unit()) : Prose.range(own, 2, symbol.unit()));
  }

  /** A setting such as 0.1+0.01%, as 0.1 m s⁻¹ + 0.01 %. */
  private static String withUnit(String setting, String unit) {
    return Stream.of(setting.replace(" ", "").split("(?<![eE])\\+", -1))
        .map(part -> part.endsWith("%") ? part.replace("%", " %") : part + " " + unit)
        .collect(Collectors.joining(" + "));
  }

  private void omissions() {
    long outliers = fits().mapToLong(fit -> Residuals.count(fit, DataSetFit.Use.OUTLIER)).sum();
    long byHand = outcome.leftOut().stream().mapToLong(set -> set.points().size()).sum();
    List<String> parts = new ArrayList<>();
    if (outliers > 0) {
      parts.add(
          outliers
              + (outliers == 1 ? " was rejected as an outlier" : " were rejected as outliers"));
    }
    if (byHand > 0) {
      parts.add(byHand + (byHand == 1 ? " was" : " were") + " left out by hand");
    }
    if (!parts.isEmpty()) {
      say("Of the measured values, %s.", Prose.list(parts));
    }
  }

  private void uncertainties() {
    List<String> states = new ArrayList<>();
    for (Symbol symbol : List.of(Symbols.TEMPERATURE, Symbols.PRESSURE)) {
      String given = provenance.settings().get("u-" + symbol.name());
      if (given != null) {
        states.add(withUnit(given, symbol.unit()) + " in " + symbol.words());
      }
    }
    String ofFraction = provenance.settings().get("u-x");
    if (ofFraction != null) {
      states.add(
          ofFraction
              + (outcome.solutions().isPresent() ? " mol/kg in molality" : " in mole fraction"));
    }
    if (!states.isEmpty()) {
      say("The measured states are uncertain by %s (k = 1).", Prose.list(states));
    }
    BudgetTable budget = outcome.table().budget();
    if (budget.isEmpty()) {
      return;
    }
    Optional<Object> trials =
        outcome.notes().stream()
            .filter(note -> note.code().equals("monte-carlo-used"))
            .findAny()
            .map(note -> note.values().get("trials"));
    say(
        "The uncertainties of the inputs were propagated %s, and combined with that of the method.",
        trials.map(count -> "by " + count + " Monte Carlo trials").orElse("linearly"));
    List<String> parts = new ArrayList<>();
    for (Property property : budget.main()) {
      double expanded = RoundedColumn.COVERAGE_FACTOR * budget.relative(property).total();
      parts.add(Numbers.percent(expanded) + " % in " + Symbols.of(property).words());
    }
    say(
        "As root mean squares over %s, the relative expanded uncertainties (k = 2) are %s.",
        Tables.budgetPoints(outcome), Prose.list(parts));
  }

  /** Equations by name, and all other measurements together. */
  private void comparisons() {
    if (!outcome.crossCheck().isEmpty()) {
      String method = outcome.crossCheck().get(0).comparison().name();
      deviations("a second derivation, by " + method + ",", outcome.crossCheck());
    }
    List<Compared> all = outcome.comparisons();
    for (boolean equation : List.of(true, false)) {
      List<Compared> some =
          all.stream()
              .filter(one -> one.equation() == equation && one.rows().size() > one.doubted())
              .toList();
      String labels = labels(some.stream().map(one -> one.comparison().name()));
      deviations(equation ? labels : "other data (" + labels + ")", some);
    }
  }

  private void deviations(String source, List<Compared> comparisons) {
    List<String> parts = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      comparisons.stream()
          .filter(one -> one.comparison().quantity() == quantity)
          .flatMap(one -> one.unflagged().deviations().stream())
          .mapToDouble(deviation -> Math.abs(deviation.relative()))
          .average()
          .ifPresent(
              aad -> parts.add(Numbers.percent(aad) + " % in " + Symbols.of(quantity).words()));
    }
    if (!parts.isEmpty()) {
      say("The average absolute deviation from %s is %s.", source, Prose.list(parts));
    }
  }
}
