package org.sonotherm.report.internal.summary;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sonotherm.compare.Comparison;
import org.sonotherm.compare.Statistics;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.Correlation;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Diagnostics;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.Property;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.MixtureProperty;
import org.sonotherm.mixture.MixtureState;
import org.sonotherm.mixture.RedlichKister;
import org.sonotherm.mixture.Solutions;
import org.sonotherm.report.internal.files.EarlierRun;
import org.sonotherm.report.internal.paper.Paper;
import org.sonotherm.report.internal.paper.TaitFit;
import org.sonotherm.report.internal.table.MixtureTables;
import org.sonotherm.report.internal.table.Residuals;
import org.sonotherm.report.internal.table.StateTable;
import org.sonotherm.report.internal.table.Tables;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.PlaceWords;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.BudgetTable;
import org.sonotherm.study.outcome.Compared;
import org.sonotherm.study.outcome.LiteratureSet;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.PropertyTable;
import org.sonotherm.study.outcome.Version;

/** A run's summary for programs. Keys end with their unit. */
public final class JsonSummary {
  private static final int VERSION = 1;

  /** Writes the fields of the object that stands for an item. */
  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  private JsonSummary(JsonGenerator json) {
    this.json = json;
  }

  /** Writes the summary, with the checksums of the files beside it, and leaves the writer open. */
  public static void write(Outcome outcome, Paper paper, Map<String, String> files, Writer out)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      DefaultIndenter lines = new DefaultIndenter("  ", "\n");
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
          .setPrettyPrinter(
              new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
      json.writeStartObject();
      new JsonSummary(json).run(outcome, paper, files);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void run(Outcome outcome, Paper paper, Map<String, String> files) throws IOException {
    result(outcome);
    objects("residuals", outcome.diagnostics().fits(), this::fit);
    objects("correlations", outcome.liquid().diagnostics().correlations(), this::correlation);
    object("uncertainty_percent", outcome.table().budget(), this::budget);
    objects("deviations", outcome.comparisons(), this::deviations);
    objects("cross_check", outcome.crossCheck(), this::deviations);
    objects("literature", outcome.literature(), this::literature);
    objects("left_out", outcome.leftOut(), this::leftOut);
    if (paper.tait().isPresent()) {
      object("tait", paper.tait().get(), this::tait);
    } else {
      json.writeNullField("tait");
    }
    if (outcome.mixture().isPresent()) {
      object("mixture", outcome.mixture().get(), this::mixture);
    }
    if (outcome.solutions().isPresent()) {
      object("solution", outcome.solutions().get(), it -> solution(it, paper.limits()));
    }
    json.writeStringField("methods_paragraph", paper.methods());
    objects("findings", outcome.findings(), this::finding);
    Stream<Finding> corner = outcome.liquid().advice().coldCorner().stream();
    objects(
        "measure_next",
        Stream.concat(outcome.additions().stream(), corner).toList(),
        this::finding);
    object("settings", outcome.provenance().settings(), this::entries);
    object("sha256", outcome.provenance().checksums(), this::entries);
    texts("cite", outcome.provenance().worksToCite());
    if (!files.isEmpty()) {
      object(EarlierRun.FILES, files, this::entries);
    }
  }

  private void result(Outcome outcome) throws IOException {
    Diagnostics diagnostics = outcome.liquid().diagnostics();
    json.writeStringField("format", EarlierRun.FORMAT);
    json.writeNumberField("version", VERSION);
    json.writeStringField("program", Version.line());
    json.writeStringField("title", outcome.provenance().title());
    json.writeStringField(
        "method", outcome.liquid().isobar().isPresent() ? "isobar" : word(diagnostics.method()));
    json.writeStringField("route", diagnostics.route().map(JsonSummary::word).orElse(null));
    json.writeStringField("verdict", outcome.verdict());
    json.writeStringField("breakdown", diagnostics.breakdown().orElse(null));
    json.writeStringField(
        "method_reason",
        Notes.METHOD.among(outcome.notes()).stream().map(Finding::text).findAny().orElse(null));
    texts("warnings", Notes.texts(outcome.warnings()));
    texts(
        "notes",
        Notes.texts(Stream.concat(outcome.remarks().stream(), outcome.notes().stream()).toList()));
    PropertyTable table = outcome.table();
    json.writeObjectFieldStart("points");
    json.writeNumberField("requested", table.rows().size());
    json.writeNumberField("unflagged", outcome.unflagged());
    json.writeNumberField("unreliable", table.doubted());
    json.writeNumberField("not_reached", table.count(Liquid.Coverage.NOT_REACHED));
    json.writeNumberField("outside", table.count(Liquid.Coverage.OUTSIDE));
    json.writeEndObject();
    Domain domain = outcome.liquid().domain();
    json.writeObjectFieldStart("domain");
    number("T_min_K", domain.minTemperature());
    number("T_max_K", domain.maxTemperature());
    number("p_min_MPa", domain.minPressure() / 1e6);
    number("p_max_MPa", domain.maxPressure() / 1e6);
    json.writeEndObject();
    json.writeObjectFieldStart("datum");
    number("T_K", outcome.liquid().datum().temperature());
    number("p_MPa", outcome.liquid().datum().pressure() / 1e6);
    json.writeEndObject();
  }

  private void fit(DataSetFit fit) throws IOException {
    json.writeStringField("data_set", fit.name());
    json.writeStringField("property", fit.quantity().symbol());
    json.writeNumberField("used", Residuals.count(fit, DataSetFit.Use.USED));
    json.writeNumberField("not_used", Residuals.count(fit, DataSetFit.Use.UNUSED));
    List<DataSetFit.Residual> outliers = Residuals.with(fit, DataSetFit.Use.OUTLIER);
    texts("outliers", outliers.stream().map(one -> PlaceWords.place(one.point())).toList());
    number("scatter_percent", 100 * fit.scatter());
    number("rms_percent", 100 * Residuals.rms(fit).orElse(Double.NaN));
    number("largest_percent", 100 * Residuals.largest(fit).orElse(Double.NaN));
  }

  private void correlation(Correlation correlation) throws IOException {
    json.writeStringField("name", correlation.name());
    json.writeStringField("formula", correlation.formula());
    object("coefficients", correlation.coefficients(), this::entries);
  }

  private void budget(BudgetTable budget) throws IOException {
    for (Property property : budget.main()) {
      json.writeObjectFieldStart(Symbols.of(property).name());
      double[] parts = Tables.percentages(budget.relative(property));
      for (int i = 0; i < parts.length; i++) {
        number(Tables.BUDGET_PARTS.get(i).replace(' ', '_'), parts[i]);
      }
      json.writeEndObject();
    }
  }

  private void deviations(Compared one) throws IOException {
    Comparison comparison = one.comparison();
    json.writeStringField("source", comparison.name());
    json.writeStringField("property", comparison.quantity().symbol());
    json.writeNumberField("points", one.rows().size());
    json.writeNumberField("unreliable", one.doubted());
    json.writeNumberField("not_compared", comparison.notCompared());
    Optional<Statistics> all = comparison.statistics();
    percent("aad_percent", all.map(Statistics::aad));
    percent("aad_unflagged_percent", one.unflagged().statistics().map(Statistics::aad));
    percent("bias_percent", all.map(Statistics::bias));
    percent("min_percent", all.map(Statistics::min));
    percent("max_percent", all.map(Statistics::max));
  }

  private void literature(LiteratureSet set) throws IOException {
    json.writeStringField("data_set", set.name());
    json.writeStringField("label", set.label());
    json.writeStringField("citation", set.citation());
    json.writeStringField("property", set.quantity().map(Quantity::symbol).orElse(null));
    json.writeNumberField("points", set.size());
    json.writeStringField("use", word(set.use()));
    json.writeStringField("reason", set.reason());
    percent("aad_percent", set.deviation().map(Statistics::aad));
    percent("bias_percent", set.deviation().map(Statistics::bias));
  }

  private void leftOut(DataSet set) throws IOException {
    json.writeStringField("data_set", set.name());
    json.writeStringField("property", set.quantity().symbol());
    objects("rows", set.points(), point -> row(point.origin()));
  }

  private void tait(TaitFit fit) throws IOException {
    json.writeStringField("formula", fit.equation().formula());
    object("coefficients", fit.equation().coefficients(), this::entries);
    number("T_min_K", fit.temperatures().low());
    number("T_max_K", fit.temperatures().high());
    number("p_min_MPa", fit.pressures().low());
    number("p_max_MPa", fit.pressures().high());
    json.writeNumberField("points", fit.points());
    number("aad_percent", 100 * fit.aad());
    number("largest_percent", 100 * fit.largest());
    json.writeNumberField("beyond_u", fit.beyondU());
    number("largest_over_u", fit.largestOverU());
    json.writeStringField("verdict", fit.verdict());
  }

  private void mixture(Mixture mixture) throws IOException {
    MixtureTables tables = new MixtureTables(mixture);
    json.writeNumberField("M1_g_per_mol", 1000 * mixture.molarMass(1));
    json.writeNumberField("M2_g_per_mol", 1000 * mixture.molarMass(0));
    json.writeStringField("formula", MixtureTables.FORMULA);
    objects("redlich_kister", tables.overall(), whole -> excess(whole, tables));
    objects("infinite_dilution", tables.dilutions(), this::dilution);
  }

  private void solution(Solutions solutions, List<StateTable> limits) throws IOException {
    number("M_g_per_mol", 1000 * solutions.soluteMolarMass());
    json.writeBooleanField("electrolyte", solutions.isElectrolyte());
    json.writeArrayFieldStart("infinite_dilution");
    for (StateTable table : limits) {
      for (int i = 0; i < table.size(); i++) {
        json.writeStartObject();
        List<OptionalDouble> numbers = table.row().apply(i).numbers();
        for (int k = 0; k < numbers.size(); k++) {
          number(table.headers().get(k), numbers.get(k).orElse(Double.NaN));
        }
        json.writeStringField("flag", table.row().apply(i).flag());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void excess(RedlichKister whole, MixtureTables tables) throws IOException {
    Symbol symbol = Symbols.of(whole.property());
    json.writeStringField("property", symbol.name());
    json.writeStringField("unit", symbol.plainUnit());
    expansion(whole, symbol.factor());
    objects("by_state", tables.byState(whole.property()), one -> expansion(one, symbol.factor()));
  }

  private void expansion(RedlichKister one, double factor) throws IOException {
    json.writeNumberField("T0_K", one.origin().temperature());
    json.writeNumberField("p0_MPa", one.origin().pressure() / 1e6);
    json.writeNumberField("rms_deviation", factor * one.deviation());
    json.writeBooleanField("represents_values", one.representsValues());
    objects("terms", one.terms(), term -> term(term, factor));
  }

  private void term(RedlichKister.Term term, double factor) throws IOException {
    json.writeNumberField("k", term.order());
    json.writeNumberField("i", term.inTemperature());
    json.writeNumberField("j", term.inPressure());
    json.writeNumberField("a", factor * term.value());
    json.writeNumberField("u", factor * term.uncertainty());
  }

  private void dilution(MixtureTables.Dilution one) throws IOException {
    json.writeNumberField("T_K", one.state().temperature());
    json.writeNumberField("p_MPa", one.state().pressure() / 1e6);
    volume("V1", one.first(), MixtureProperty.PARTIAL_MOLAR_VOLUME_1);
    volume("V2", one.second(), MixtureProperty.PARTIAL_MOLAR_VOLUME_2);
  }

  private void volume(String name, Optional<MixtureState> limit, MixtureProperty property)
      throws IOException {
    if (limit.isEmpty()) {
      return;
    }
    MixtureState state = limit.get();
    json.writeNumberField(name + "_cm3_per_mol", 1e6 * state.value(property));
    json.writeNumberField("u_" + name + "_cm3_per_mol", 1e6 * state.uncertainty(property).total());
  }

  private void finding(Finding finding) throws IOException {
    json.writeStringField("code", finding.code());
    json.writeStringField("severity", word(finding.severity()));
    json.writeStringField("statement", finding.statement());
    json.writeStringField("remedy", finding.remedy());
    json.writeObjectFieldStart("values");
    for (Map.Entry<String, Object> value : finding.values().entrySet()) {
      if (value.getValue() instanceof Number number) {
        number(value.getKey(), number.doubleValue());
      } else {
        json.writeStringField(value.getKey(), value.getValue().toString());
      }
    }
    json.writeEndObject();
    objects("rows", finding.rows(), this::row);
  }

  private void row(Origin row) throws IOException {
    json.writeStringField("file", row.file());
    json.writeNumberField("line", row.line());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void percent(String name, Optional<Double> fraction) throws IOException {
    number(name, 100 * fraction.orElse(Double.NaN));
  }

  /** A figure that does not exist is written as null. */
  private void number(String name, double value) throws IOException {
    json.writeFieldName(name);
    if (Double.isFinite(value)) {
      json.writeNumber(Numbers.significant(value, Numbers.TABLE_DIGITS));
    } else {
      json.writeNull();
    }
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  /** Texts, or numbers with all their digits. */
  private void entries(Map<String, ?> entries) throws IOException {
    for (Map.Entry<String, ?> entry : entries.entrySet()) {
      json.writeObjectField(entry.getKey(), entry.getValue());
    }
  }

  private <T> void object(String name, T item, Fields<T> fields) throws IOException {
    json.writeObjectFieldStart(name);
    fields.write(item);
    json.writeEndObject();
  }

  private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
