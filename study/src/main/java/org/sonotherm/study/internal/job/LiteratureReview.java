package org.sonotherm.study.internal.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sonotherm.compare.Comparison;
import org.sonotherm.compare.Statistics;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.model.Citation;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.mixture.Sample;
import org.sonotherm.study.internal.input.InputData;
import org.sonotherm.study.internal.input.LiteratureSelection;
import org.sonotherm.study.outcome.Compared;
import org.sonotherm.study.outcome.LiteratureSet;

/**
 * What became of one of the literature's sets.
 *
 * @see LiteratureSet
 */
record LiteratureReview(
    String name,
    String label,
    String citation,
    Optional<Quantity> quantity,
    int size,
    Use use,
    String reason,
    Optional<Statistics> deviation)
    implements LiteratureSet {

  /** Reviews a set, given the comparisons that were made with the literature and the start rows. */
  static LiteratureSet of(
      LiteratureSelection.Entry entry,
      Liquid liquid,
      List<Compared> compared,
      Comparisons comparisons) {
    Optional<Citation> work = entry.source().citation();
    String name = entry.source().name();
    String label = work.map(Citation::label).orElse(name);
    String citation = work.map(Citation::text).orElse("");
    if (entry.all().isEmpty()) {
      String why = entry.source().refusal().map(Finding::statement).orElse("It cannot be read.");
      return new LiteratureReview(
          name, label, citation, Optional.empty(), 0, Use.UNUSED, why, Optional.empty());
    }
    DataSet all = entry.all().get();
    Map<DataSetFit.Use, Long> uses =
        liquid.diagnostics().fits().stream()
            .filter(fit -> fit.name().equals(all.name()) && fit.quantity() == all.quantity())
            .filter(fit -> !entry.start().points().isEmpty())
            .flatMap(fit -> fit.residuals().stream())
            .collect(Collectors.groupingBy(DataSetFit.Residual::use, Collectors.counting()));
    long used = uses.getOrDefault(DataSetFit.Use.USED, 0L);
    long outliers = uses.getOrDefault(DataSetFit.Use.OUTLIER, 0L);
    int offered = entry.start().points().size() + entry.check().points().size();
    long checked =
        compared.stream()
            .map(Compared::comparison)
            .filter(
                it ->
                    offered > 0 && it.name().equals(all.name()) && it.quantity() == all.quantity())
            .mapToLong(it -> it.deviations().size())
            .sum();
    Map<String, Long> rows = new LinkedHashMap<>();
    rows.put("used as start values", used);
    rows.put("left out as outliers", outliers);
    rows.put("compared with the result", checked);
    rows.put("beyond the result's range", offered - used - outliers - checked);
    rows.put("far from the sound speeds' temperatures", (long) entry.far());
    rows.put("not of the liquid", (long) entry.notLiquid());
    rows.put("already given, in your files or in a larger set", (long) entry.repeated());
    rows.put(
        "left out by hand",
        (long) all.points().size() - offered - entry.far() - entry.notLiquid() - entry.repeated());
    return new LiteratureReview(
        name,
        label,
        citation,
        Optional.of(all.quantity()),
        all.points().size(),
        used > 0 ? Use.START : checked > 0 ? Use.COMPARED : Use.UNUSED,
        rows.entrySet().stream()
            .filter(row -> row.getValue() > 0)
            .map(row -> row.getValue() + " " + row.getKey())
            .collect(Collectors.joining("; ", "Rows: ", ".")),
        comparisons.deviations(all).statistics());
  }

  /** Reviews each data set of another paper on a mixture, given the comparisons that were made. */
  static List<LiteratureSet> of(InputData.OtherPaper paper, List<Compared> compared) {
    Map<List<Object>, LiteratureSet> sets = new LinkedHashMap<>();
    for (Sample sample : paper.samples()) {
      String name = sample.instrument();
      Quantity quantity = sample.dataSet().quantity();
      Optional<Comparison> own =
          compared.stream()
              .map(Compared::comparison)
              .filter(it -> it.name().equals(name) && it.quantity() == quantity)
              .findFirst();
      LiteratureSet earlier = sets.get(List.of(name, quantity));
      int size = sample.dataSet().points().size() + (earlier == null ? 0 : earlier.size());
      int checked = own.map(it -> it.deviations().size()).orElse(0);
      sets.put(
          List.of(name, quantity),
          new LiteratureReview(
              name,
              paper.label(),
              paper.citation(),
              Optional.of(quantity),
              size,
              checked > 0 ? Use.COMPARED : Use.UNUSED,
              "Rows: "
                  + checked
                  + " compared with the result; "
                  + (size - checked)
                  + " beyond the result's range.",
              own.flatMap(Comparison::statistics)));
    }
    return List.copyOf(sets.values());
  }
}
