package org.sonotherm.report.internal.summary;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonotherm.data.Origin;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.study.outcome.Outcome;
import org.sonotherm.study.outcome.Provenance;

/** Puts short names, such as "Meier 2013 #1" or "sound.csv", in the place of paths in a text. */
final class ShortNames {
  private static final Pattern AUTHOR_AND_YEAR = Pattern.compile("[^,]+ \\d{4}\\b");

  private final Map<String, String> names = new HashMap<>();
  private final Optional<Pattern> pattern;

  ShortNames(Outcome outcome) {
    Provenance provenance = outcome.provenance();
    // Each name stands for a file or an archive's set, and no two of those may share a short one.
    Map<String, Set<String>> meant = new HashMap<>();
    for (DataSetFit fit : outcome.diagnostics().fits()) {
      String label = provenance.label(fit.name());
      for (String path :
          fit.residuals().stream().map(it -> path(it.point().origin())).distinct().toList()) {
        String own = path.replaceFirst("^[^#]*[/\\\\]", "");
        Matcher author = AUTHOR_AND_YEAR.matcher(label);
        boolean ofArchive = own.matches("(?i).*\\.(xml|json)#\\d+") && author.lookingAt();
        String brief = ofArchive ? author.group() + " " + own.substring(own.lastIndexOf('#')) : own;
        meant.computeIfAbsent(brief, first -> new HashSet<>()).add(path);
        names.put(path, brief);
        names.put(own, brief);
      }
    }
    names
        .entrySet()
        .removeIf(
            it ->
                it.getKey().equals(it.getValue())
                    || meant.getOrDefault(it.getValue(), Set.of()).size() > 1);
    pattern =
        names.keySet().stream()
            .sorted(Comparator.comparingInt(name -> -name.length()))
            .map(Pattern::quote)
            .reduce((one, other) -> one + "|" + other)
            .map(any -> Pattern.compile("(?<![^\\s(])(" + any + ")(?![\\w#])"));
  }

  private static String path(Origin row) {
    int point = row.line() == 0 ? row.file().lastIndexOf(", point ") : -1;
    return point < 0 ? row.file() : row.file().substring(0, point);
  }

  /** The text with short names. */
  String in(String text) {
    return pattern
        .map(
            it ->
                it.matcher(text)
                    .replaceAll(
                        found ->
                            Matcher.quoteReplacement(
                                names.getOrDefault(found.group(), found.group()))))
        .orElse(text);
  }
}
