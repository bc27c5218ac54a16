package org.sonotherm.report.internal.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.internal.text.Words;
import org.sonotherm.report.internal.paper.Prose;
import org.sonotherm.study.outcome.Outcome;

/**
 * Findings as a summary gives them: one text for each cause. The outcome's own findings stay apart,
 * since programs rely on their codes and values.
 */
public final class Digest {
  private static final int MOST_NAMED = 4;

  /** Of more findings that are alike, the worst stands for the others. */
  private static final int MOST_APART = 2;

  /** The warning that says why points carry each of these flags. */
  private static final Map<String, String> CAUSES =
      Map.of(
          "misses-its-data", "result-misses-rows",
          "in-composition-gap", "composition-gap",
          "in-break", "slope-breaks",
          "points-outside", "range-narrowed");

  /** The values that say what a finding is about. Findings that differ only in them are alike. */
  private static final List<String> SUBJECTS =
      List.of(
          "quantity",
          "values",
          "property",
          "set",
          "otherSet",
          "compound",
          "component",
          "composition",
          "cosolvent");

  /** The values that only qualify a number. */
  private static final Set<String> QUALIFIERS = Set.of("side", "unit", "source");

  /** The values that hold another finding's whole text, with its numbers and rows. */
  private static final Set<String> QUOTED = Set.of("warning", "finding");

  private record Wording(String name, Finding.Severity severity, String statement, String remedy)
      implements Finding.Kind {}

  private static final Finding.Kind ROWS = new Wording("ROWS", Finding.Severity.NOTE, "{rows}", "");

  private final List<Finding> rest;

  /** The outcome's notes, which may hold a remedy. */
  private final List<Finding> notes;

  private Digest(List<Finding> findings, List<Finding> notes) {
    this.rest = new ArrayList<>(findings);
    this.notes = notes;
  }

  /** An outcome's warnings, each with its remedy. */
  public static List<String> warnings(Outcome outcome) {
    return of(outcome.warnings(), outcome);
  }

  /** Some of its findings likewise, with short names for the data sets. */
  static List<String> of(List<Finding> findings, Outcome outcome) {
    if (findings.isEmpty()) {
      return List.of();
    }
    ShortNames names = new ShortNames(outcome);
    Digest digest = new Digest(findings, outcome.notes());
    List<String> texts = new ArrayList<>();
    while (!digest.rest.isEmpty()) {
      texts.add(names.in(digest.next()));
    }
    return List.copyOf(texts);
  }

  /** Takes the first finding, and all that have its cause. */
  private String next() {
    Finding first = rest.get(0);
    if (first.code().equals("poorly-known")) {
      return poorlyKnown(take(it -> it.code().equals(first.code())));
    }
    if (isBeyondData(first)) {
      return beyondData(take(Digest::isBeyondData));
    }
    List<Object> kind = kind(first);
    List<Finding> same = rest.stream().filter(it -> kind(it).equals(kind)).toList();
    // Two rows or two sets may each have a cause of their own, but two quantities of one set do
    // not.
    boolean merged =
        same.size() > MOST_APART
            || same.stream()
                .allMatch(it -> it.rows().isEmpty() && text(it, "set").equals(text(first, "set")));
    List<Finding> alike = merged ? take(it -> kind(it).equals(kind)) : List.of(rest.remove(0));
    boolean last = rest.stream().noneMatch(it -> it.code().equals(first.code()));
    Finding worst = Collections.max(alike, Comparator.comparingDouble(Digest::size));
    String flagged =
        take(it -> last && first.code().equals(CAUSES.get(flag(it)))).stream()
            .map(
                it ->
                    it.values().get("count")
                        + (number(it, "count") == 1 ? " point is" : " points are")
                        + " flagged"
                        + (isBeyondData(it) ? " outside." : "."))
            .collect(Collectors.joining(" "));
    return sentences(worst.statement(), likewise(worst, alike), flagged, worst.remedy());
  }

  private List<Finding> take(Predicate<Finding> test) {
    List<Finding> taken = rest.stream().filter(test).toList();
    rest.removeIf(test);
    return taken;
  }

  /** What findings that are alike have in common. */
  private static List<Object> kind(Finding finding) {
    List<Object> kind = new ArrayList<>(List.of(finding.code(), finding.remedy()));
    // Others are named by their rows alone, and a row may hold several quantities.
    kind.add(finding.rows().isEmpty() ? "" : text(finding, "quantity"));
    finding
        .values()
        .forEach(
            (name, value) -> {
              if (value instanceof String text
                  && !SUBJECTS.contains(name)
                  && !QUALIFIERS.contains(name)) {
                kind.add(
                    QUOTED.contains(name)
                        ? text.replaceAll("(lines?|points?|and|more|above|below|[-\\d.,; ])+", " ")
                        : text);
              }
            });
    return kind;
  }

  /** How far off it is, by the measure that its kind has. Deviations in several units have none. */
  private static double size(Finding finding) {
    return finding.values().containsKey("unit")
        ? 0
        : Stream.of("ratio", "miss", "deviation", "scatter")
            .mapToDouble(name -> Math.abs(number(finding, name)))
            .filter(size -> size > 0)
            .findFirst()
            .orElse(0);
  }

  /** Names the other findings by their rows, or else by their subjects. */
  private static String likewise(Finding worst, List<Finding> alike) {
    List<Finding> others = alike.stream().filter(it -> !it.equals(worst)).toList();
    List<Origin> rows =
        others.stream()
            .flatMap(it -> it.rows().stream())
            .filter(row -> !worst.rows().contains(row))
            .toList();
    if (others.isEmpty()) {
      return "";
    }
    String likewise = size(worst) > 0 ? "Likewise, by less, " : "Likewise ";
    if (!rows.isEmpty()) {
      return likewise + ROWS.with(rows).statement() + ".";
    }
    List<String> subjects =
        others.stream()
            .map(
                it ->
                    SUBJECTS.stream()
                        .filter(name -> !text(it, name).equals(text(worst, name)))
                        .map(name -> text(it, name))
                        .collect(Collectors.joining(" of ")))
            .filter(subject -> !subject.isEmpty())
            .distinct()
            .toList();
    return subjects.isEmpty()
        ? others.size() + (others.size() == 1 ? " more is like it." : " more are like it.")
        : likewise + "for " + Prose.list(subjects, MOST_NAMED) + ".";
  }

  private static String poorlyKnown(List<Finding> all) {
    List<String> sizes =
        all.stream()
            .map(it -> Words.percent(number(it, "largest")) + " in " + text(it, "property"))
            .toList();
    String source =
        text(
            Collections.max(
                all, Comparator.comparingDouble(it -> number(it, "largest") / number(it, "limit"))),
            "source");
    long most = (long) all.stream().mapToDouble(it -> number(it, "count")).max().orElseThrow();
    return sentences(
        "The result is poorly known at "
            + (all.size() > 1 ? most + " or more points" : most + (most > 1 ? " points" : " point"))
            + ": u reaches "
            + Prose.list(sizes)
            + ".",
        source.equals("the method")
            ? "More data there would lower it."
            : "Improve " + source + ".");
  }

  private static boolean isBeyondData(Finding finding) {
    return List.of("points-outside", "beyond-start-values").contains(flag(finding));
  }

  /** Points beyond the data, with the start values that would reach them. */
  private String beyondData(List<Finding> all) {
    Map<String, List<String>> lacking = new LinkedHashMap<>();
    for (Finding note : notes) {
      if (note.code().equals("range-limited")) {
        lacking
            .computeIfAbsent(text(note, "values"), first -> new ArrayList<>())
            .add(
                (text(note, "direction")
                    + " to "
                    + Words.kelvin(
                        number(note, text(note, "direction").equals("up") ? "to" : "from"))));
      }
    }
    Map<String, String> byRange = new LinkedHashMap<>();
    lacking.forEach(
        (values, ends) ->
            byRange.merge(
                String.join(" and ", ends), values, (one, other) -> one + " and " + other));
    List<String> additions =
        byRange.entrySet().stream().map(it -> it.getValue() + " " + it.getKey()).toList();
    Finding lead =
        all.stream().filter(it -> it.code().equals("points-outside")).findAny().orElse(all.get(0));
    String extrapolated =
        all.stream()
            .filter(it -> !it.equals(lead))
            .map(
                it ->
                    it.values().get("count")
                        + " more lie beyond the start values, and are flagged unreliable.")
            .collect(Collectors.joining(" "));
    boolean helps = !additions.isEmpty() && lead.code().equals("points-outside");
    return sentences(
        lead.text(), extrapolated, helps ? "Add " + String.join(", and ", additions) + "." : "");
  }

  /** The flag that a warning of flagged points stands for; else the finding's code. */
  private static String flag(Finding finding) {
    return finding.values().getOrDefault("flag", finding.code()).toString();
  }

  private static String text(Finding finding, String name) {
    return finding.values().getOrDefault(name, "").toString();
  }

  private static double number(Finding finding, String name) {
    return finding.values().get(name) instanceof Number number ? number.doubleValue() : 0;
  }

  private static String sentences(String... all) {
    return Stream.of(all).filter(it -> !it.isEmpty()).collect(Collectors.joining(" "));
  }
}
