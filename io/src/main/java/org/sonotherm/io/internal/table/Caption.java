package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sonotherm.io.internal.data.SystemNames;
import org.sonotherm.io.internal.text.Typography;

/**
 * A title, or a cell above a column, parted into the values that it sets and its other words.
 *
 * @param settings such as 298.15 K or x1 = 0.4. A range or a list of values sets nothing
 */
record Caption(List<Setting> settings, String rest) {
  private static final int LONGEST = 400;
  private static final Pattern SETTING =
      Pattern.compile(
          "(?<![\\p{L}\\d.,/])(?:\\p{L}\\w{0,12}(?:\\([^()=]{1,40}\\))?(?:/[^ =]{1,12})? ?= ?)?-?\\d+(?:[.,]\\d+)?(?: ?± ?[\\d.]+)?"
              + "(?: ?(?:K|°?[CF]|[kMG]?Pa|bar|atm|%|m?mol[/ ·]?(?:kg|dm)(?:\\^?-?\\d)?)(?![\\p{L}\\d/]))?");
  private static final Pattern BEFORE_IN_RANGE =
      Pattern.compile(
          "(?i).*(\\b(to|from|between|above|below|within|by)|[-<>≤≥±]|\\d,?|\\d and) ?\\(?");
  private static final Pattern AFTER_IN_RANGE =
      Pattern.compile(" ?(to\\b|-|(,|;| and) ?\\d[\\d.]*+(?! ?[\\p{L}°]{1,3}\\b)).*");

  /** The numbers and names in such a line are not those of the rows. */
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)purity|uncertain|accura|calibrat|error|precis|stabil|\\bu(_?[rc])?\\([Tpx]");

  /** The words of a title that stand between names, and are part of none. */
  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)\\b(?:table \\w+|(?:speeds? of sound|sound speeds?|(?:sound |ultrasonic )?velocit\\w+|ultrasonic speeds?|data|measurements)(?: in)?"
              + "|densit(?:y|ies)|heat capacit\\w+|experimental|measured|values|results|continued|binary|mixtures?|systems?|solutions?"
              + "|pure|liquid|temperatures?|pressures?|atmospheric|ambient|different|various|of|for|the|and|at|from|as|with|over|under|sheet ?\\d+)\\b\\.?"
              + "|(?:\\S+ )?\\S*/\\S*(?: K\\))?|[;:]|,(?: |$)|\\.(?: |$)");

  /** The number of a component, or its fraction, beside its name. */
  private static final Pattern NUMBERED =
      Pattern.compile("\\([1-3]\\)|\\(1 ?- ?[xw]_?\\w?\\)|(?<![\\p{L}\\d])[xw]_?[12]?(?= )");

  static Caption of(String line, Vocabulary vocabulary) {
    String text = line.length() > LONGEST ? "" : Typography.plain(line);
    Map<String, List<Setting>> byKey = new LinkedHashMap<>();
    Set<String> ranged = new HashSet<>();
    StringBuilder rest = new StringBuilder();
    Matcher found = SETTING.matcher(ASIDE.matcher(text).find() ? "" : text);
    int end = 0;
    while (found.find()) {
      Setting setting = Setting.parse(found.group(), vocabulary).orElse(null);
      if (setting != null) {
        byKey.computeIfAbsent(setting.key(), first -> new ArrayList<>()).add(setting);
        if (BEFORE_IN_RANGE.matcher(text.substring(0, found.start())).matches()
            || AFTER_IN_RANGE.matcher(text.substring(found.end())).matches()) {
          ranged.add(setting.key());
        }
        rest.append(text, end, found.start());
        end = found.end();
      }
    }
    return new Caption(
        byKey.values().stream()
            .filter(own -> own.size() == 1 && !ranged.contains(own.get(0).key()))
            .map(own -> own.get(0))
            .toList(),
        rest.append(text.substring(end))
            .toString()
            .replaceAll("\\(\\s*\\)|\\[\\s*]|(\\bat|[,;@]|\\band)(\\s*(\\band|,))*\\s*$", "")
            .strip());
  }

  /**
   * The system that it names, with its components in their order. A single name must stand alone.
   */
  Optional<String> system() {
    List<String> phrases = phrases();
    return phrases.stream()
        .filter(it -> it.contains("+") || phrases.size() == 1)
        .map(Caption::ordered)
        .filter(SystemNames::isSystem)
        .findFirst();
  }

  /** Its words, less those that only say what was measured. */
  String remark() {
    return String.join(" ", phrases());
  }

  private List<String> phrases() {
    return FILLER
        .splitAsStream(rest)
        .map(Caption::bare)
        .filter(it -> it.matches(".*\\p{L}.+|.+\\p{L}.*"))
        .toList();
  }

  private static String ordered(String phrase) {
    List<String> parts = new ArrayList<>(SystemNames.components(phrase));
    if (parts.size() == 2
        && parts.get(0).matches(".*(\\(2\\)|\\(1 ?- ?[xw]_?1?\\)|\\b[xw]_?2 ).*")) {
      Collections.reverse(parts);
    }
    return parts.stream()
        .map(it -> bare(NUMBERED.matcher(it).replaceAll("")))
        .collect(Collectors.joining(" + "));
  }

  /** Without comment signs, and brackets that enclose all of it or have no partner. */
  private static String bare(String phrase) {
    String text =
        phrase
            .strip()
            .replaceAll("^[#%!*{\\s-]+|[}*\\s-]+$", "")
            .replaceFirst("^[(\\[]((?:[^()]|\\([^()]*+\\))*+)[)\\]]$", "$1");
    long open =
        text.chars().map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0).sum();
    return text.replaceFirst(open > 0 ? "^[(\\[]|[(\\[]$" : open < 0 ? "[)\\]]$" : "^$", "")
        .strip();
  }
}
