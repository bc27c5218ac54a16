package org.sonotherm.report.internal.summary;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.liquid.Correlation;
import org.sonotherm.liquid.Property;
import org.sonotherm.report.internal.figure.Figure;
import org.sonotherm.report.internal.figure.Figures;
import org.sonotherm.report.internal.paper.Paper;
import org.sonotherm.report.internal.paper.TaitFit;
import org.sonotherm.report.internal.table.Headline;
import org.sonotherm.report.internal.table.Tables;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.PlaceWords;
import org.sonotherm.report.internal.text.RichText;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.Provenance;

/**
 * The report of a run: the verdict first, then the result, then the evidence, and last the details,
 * folded away. The local page shows each section as a tab, so a new section appears there too.
 */
public final class HtmlReport {
  private static final int MOST_ROWS = 300;

  /** So many fit side by side. */
  private static final long MOST_CARDS = 4;

  /** The first figures of a section are those that most papers show. The others are folded away. */
  private static final int OPEN_FIGURES = 4;

  private final Outcome outcome;
  private final Figures figures;
  private final Paper paper;
  private final Page page;

  private HtmlReport(Outcome outcome, Figures figures, Paper paper) {
    this.outcome = outcome;
    this.figures = figures;
    this.paper = paper;
    this.page = new Page(outcome.provenance().title() + " – Sonotherm");
  }

  /** The whole page. */
  public static String of(Outcome outcome, Figures figures, Paper paper) {
    return new HtmlReport(outcome, figures, paper).whole();
  }

  private String whole() {
    page.within("header", this::verdict);
    Optional<MixtureSections> mixture = outcome.mixture().map(it -> new MixtureSections(page, it));
    mixture.ifPresent(
        it ->
            section(
                "excess",
                "Excess properties",
                !figures.excess().isEmpty(),
                () -> {
                  it.excess();
                  firstFigures(figures.excess(), "More excess properties");
                }));
    section("apparent", "Apparent properties", outcome.solutions().isPresent(), this::apparent);
    section(
        "properties",
        "Properties",
        !figures.properties().isEmpty(),
        () -> firstFigures(figures.properties(), "More properties"));
    section("table", "Table", true, this::table);
    section("residuals", "Residuals", !figures.residuals().isEmpty(), this::residuals);
    section("uncertainty", "Uncertainty", !figures.budget().isEmpty(), this::uncertainty);
    section("deviations", "Deviations", !outcome.comparisons().isEmpty(), this::deviations);
    mixture.ifPresent(
        it ->
            section(
                "correlations",
                "Redlich–Kister",
                it.hasCorrelations(),
                folded("Coefficients for each excess property", it::correlations)));
    section(
        "paper",
        "For the paper",
        true,
        folded("A paragraph on the method, and the equations", this::forThePaper));
    section(
        "domain",
        "Domain and notes",
        true,
        folded("Where the data lie, what was chosen, and each warning in full", this::domain));
    section(
        "cross-check",
        "Cross-check",
        !outcome.crossCheck().isEmpty(),
        folded("The result beside the other method's", this::crossCheck));
    section(
        "literature",
        "Literature",
        !outcome.literature().isEmpty(),
        folded("Each data set that was found, and its use", this::literature));
    section(
        "sources",
        "Sources",
        true,
        folded("Settings, input files and works to cite", this::sources));
    return page.finish();
  }

  /** A section's whole content, closed until the reader opens it. The local page opens it. */
  private Runnable folded(String summary, Runnable content) {
    return () ->
        page.within(
            "details class=\"whole\"",
            () -> {
              page.element("summary", summary);
              content.run();
            });
  }

  private void firstFigures(List<Figure> all, String more) {
    int open = Math.min(OPEN_FIGURES, all.size());
    page.figures(all.subList(0, open));
    if (open < all.size()) {
      page.folded(more, () -> page.figures(all.subList(open, all.size())));
    }
  }

  private void section(String id, String heading, boolean wanted, Runnable content) {
    if (wanted) {
      page.within(
          "section id=\"section-" + id + "\"",
          () -> {
            page.element("h2", heading);
            content.run();
          });
    }
  }

  private void verdict() {
    page.element("p class=\"brand\"", "Sonotherm · properties from the speed of sound");
    page.element("h1", outcome.provenance().title());
    String components =
        outcome
            .provenance()
            .liquidName()
            .filter(names -> !names.equals(outcome.provenance().title()))
            .map(names -> ": " + names)
            .orElse("");
    String lead = outcome.method() + components + ", " + PlaceWords.extent(outcome.liquid()) + ".";
    page.element("p class=\"lead\"", lead);

    boolean failed = outcome.incomplete() || outcome.unflagged() == 0;
    List<String> warnings = Digest.warnings(outcome);
    page.within(
        "div class=\"verdict " + (failed ? "bad" : warnings.isEmpty() ? "good" : "caution") + "\"",
        () -> {
          page.element("strong", outcome.verdict());
          page.list(warnings);
        });
    if (!outcome.table().budget().isEmpty()) {
      page.within(
          "div class=\"cards\"",
          () -> {
            List<Headline> headlines = Headline.of(outcome);
            headlines.forEach(this::card);
            outcome.table().budget().main().stream()
                .limit(MOST_CARDS - headlines.size())
                .forEach(this::card);
          });
    }
  }

  private void card(Headline headline) {
    page.within(
        "div",
        () -> {
          page.rich("span", RichText.formula(headline.formula()));
          page.element("b", headline.value());
          page.element("small", "at " + headline.place());
        });
  }

  private void card(Property property) {
    Symbol symbol = Symbols.of(property);
    page.within(
        "div",
        () -> {
          page.rich("span", RichText.formula("*u*(" + symbol.formula() + "), " + symbol.words()));
          page.element(
              "b", Numbers.percent(outcome.table().budget().relative(property).total()) + " %");
          page.element("small", "k = 1, rms over " + Tables.budgetPoints(outcome));
        });
  }

  private void apparent() {
    page.element(
        "p",
        "The uncertainties cover the scatter, the solvent's values and the extrapolation. They cannot cover an impure or moist solute: laboratories' limiting volumes typically differ by 0.5 cm³/mol, and their limiting compressions by 1.3 cm³/(mol GPa).");
    page.list(Notes.texts(Notes.SOLVENT.among(outcome.notes())));
    paper.tables().subList(0, paper.limits().size()).forEach(page::table);
    firstFigures(figures.excess(), "More apparent properties");
  }

  private void domain() {
    page.within(
        "div class=\"beside\"",
        () -> {
          if (!figures.domain().isEmpty()) {
            page.figures(figures.domain());
          }
          page.within(
              "div",
              () -> {
                findings(
                    "Notes",
                    Stream.concat(outcome.remarks().stream(), outcome.notes().stream()).toList());
                findings("Warnings", outcome.warnings());
              });
        });
  }

  private void findings(String heading, List<Finding> all) {
    if (!all.isEmpty()) {
      page.element("h3", heading);
      page.list(Notes.texts(all));
    }
  }

  private void literature() {
    page.element(
        "p",
        "Each data set on this liquid that the literature folder holds. AAD and bias are those"
            + " of the derived values from the set.");
    List<List<String>> rows = Tables.literatureInFull(outcome);
    page.within("div class=\"wordy literature\"", () -> page.table(rows, 5));
  }

  private void deviations() {
    page.element(
        "p",
        "Derived values less the others, in per cent of those. AAD is the average absolute"
            + " deviation. Points flagged unreliable are included, and a second row leaves them out.");
    page.table(Tables.deviations("Deviations from", outcome.comparisons(), outcome), Tables.NAMES);
    page.figures(figures.deviations());
  }

  private void crossCheck() {
    page.element(
        "p",
        "The table less what the other method derives from the same measurements. The two share"
            + " the errors of those, so they should differ by well under the uncertainty.");
    page.list(Notes.texts(Notes.CROSS_CHECK.among(outcome.findings())));
    page.table(Tables.deviations("Differences from", outcome.crossCheck(), outcome), Tables.NAMES);
    page.figures(figures.crossCheck());
  }

  private void residuals() {
    page.element(
        "p",
        "Measured values less the fitted ones. A trend among them means that the fitted function"
            + " misses something, or that the data sets disagree. Point at one to see its row.");
    page.figures(figures.residuals());
    page.table(Tables.residuals(outcome), Tables.NAMES);
    shortened(Tables.outliers(outcome));
    shortened(Tables.leftOut(outcome));
  }

  private void shortened(List<List<String>> rows) {
    page.table(rows.stream().limit(MOST_ROWS + 1).toList(), Tables.NAMES);
    if (rows.size() > MOST_ROWS + 1) {
      page.element("p", "These are the first " + MOST_ROWS + ". summary.json lists all.");
    }
  }

  private void uncertainty() {
    page.element(
        "p",
        "Standard uncertainties (k = 1). properties.csv has them for each property at each point,"
            + " and budget.csv has the sources for each property.");
    page.list(Notes.texts(Notes.POORLY_KNOWN.among(outcome.findings())));
    page.within(
        "div class=\"beside\"",
        () -> {
          page.figures(figures.budget());
          page.within("div", this::advice);
        });
  }

  private void advice() {
    List<Finding> additions = outcome.additions();
    Optional<Finding> corner = outcome.liquid().advice().coldCorner();
    if (!additions.isEmpty() || corner.isPresent()) {
      page.element("h3", "What to measure next, the most useful first");
      page.list(Notes.texts(additions));
      corner.ifPresent(found -> page.element("p", found.text()));
    }
  }

  private void table() {
    page.element(
        "p",
        "As table.tex and results.xlsx have it. properties.csv has more properties, all digits and"
            + " each uncertainty.");
    page.table(paper.tables().get(paper.limits().size()));
  }

  private void forThePaper() {
    page.element("h3", "A paragraph on the method, to adapt");
    page.element("p class=\"methods\"", paper.methods());
    if (paper.tait().isPresent()) {
      TaitFit fit = paper.tait().get();
      equation("Tammann–Tait equation", fit.equation().formula(), fit.equation().coefficients());
      page.element(
          "p class=\"verdict " + (fit.beyondU() == 0 ? "good" : "caution") + "\"", fit.verdict());
    } else if (outcome.system().isEmpty() && outcome.liquid().isobar().isEmpty()) {
      page.element("p", TaitFit.NONE);
    }
    for (Correlation correlation : outcome.liquid().diagnostics().correlations()) {
      equation(correlation.name(), correlation.formula(), correlation.coefficients());
    }
  }

  private void equation(String name, String formula, Map<String, Double> coefficients) {
    page.element("h3", name);
    page.element("p class=\"formula\"", formula);
    page.coefficients(coefficients);
  }

  private void sources() {
    Provenance provenance = outcome.provenance();
    page.within(
        "div class=\"wordy\"",
        () -> {
          page.table(Tables.pairs("Setting", "Value", provenance.settings()), 2);
          page.table(Tables.pairs("Input file", "SHA-256", provenance.checksums()), 2);
        });
    page.element("h3", "Works to cite");
    page.list(provenance.worksToCite());
  }
}
