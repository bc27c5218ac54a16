package org.sonotherm.io.internal.table;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.io.internal.data.SystemNames;
import org.sonotherm.io.internal.text.Typography;

/**
 * A title, or a cell above a column, parted into the values that it sets and its other words.
 *
 * @param settings such as 298.15 K or x1 = 0.4. A range or a list of values sets nothing
 * @param unclear the keys of what it speaks of and does not set, such as T
 */
record Caption(List<Setting> settings, Set<String> unclear, String rest) {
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

  /** The numbers in such a sentence are not those of the rows. */
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)purity|uncertain|accura|calibrat|error|precis|stabil|\\bu(_?[rc])?\\([Tpx]");

  /** How a text speaks of a temperature or a pressure, by their keys. */
  private static final Map<String, Pattern> MENTIONS =
      Map.of(
          "T",
          Pattern.compile("\\d\\)? ?(K|°?[CF]|deg)|(?i:(room|ambient) temperature)|\\b[Tt] ?="),
          "p",
          Pattern.compile("\\d\\)? ?([hkMG]?Pa|m?bar|atm|psi)|(?i:saturat)|\\b[pP] ?="));

  /** Other ways to write a setting or a system's name, each with the plain one. */
  private static final List<Map.Entry<Pattern, String>> SPELLINGS =
      List.of(
          Map.entry(Pattern.compile("(?i)(atmospheric|ambient) pressure"), "101.325 kPa"),
          Map.entry(Pattern.compile("\\(([\\d.]+) ?± ?[\\d.]+\\)"), "$1"),
          Map.entry(Pattern.compile("(?<=\\d) ?[oº]C\\b"), " °C"),
          Map.entry(Pattern.compile("(?<=\\([12]\\)) (with|and) "), " + "),
          Map.entry(Pattern.compile("(?i)aqueous solutions? of"), "aqueous"));

  /** The words of a title that stand between names, and are part of none. */
  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)\\b(?:table \\w+|(?:speeds? of sound|sound speeds?|(?:sound |ultrasonic )?velocit\\w+|ultrasonic speeds?|data|measurements)(?: in)?"
              + "|densit(?:y|ies)|heat capacit\\w+|experimental|measured|values|results|continued|binary|mixtures?|systems?|solutions?"
              + "|pure|liquids?|temperatures?|pressures?|different|various|of|for|the|and|at|from|between|to|by|using|obtained|determined|in(?= the )|as|with|over|under|sheet ?\\d+)\\b\\.?"
              + "|(?:\\S+ )?\\S*/\\S*(?: K\\))?|[;:]|,(?: |$)|\\.(?: |$)");

  /** The number of a component, or its fraction, beside its name. */
  private static final Pattern NUMBERED =
      Pattern.compile("\\([1-3]\\)|\\(1 ?- ?[xw]_?\\w?\\)|(?<![\\p{L}\\d])[xw]_?[12]?(?= )");

  private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.;]) ");

  /** What is left of brackets and lists when their settings are taken out. */
  private static final Pattern LEFT_OVER =
      Pattern.compile("\\(\\s*\\)|\\[\\s*]|(\\bat|[,;@]|\\band)(\\s*(\\band|,))*\\s*$");

  static Caption of(String line, Vocabulary vocabulary) {
    String whole = line.length() > LONGEST ? "" : Typography.plain(line);
    for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
      whole = spelling.getKey().matcher(whole).replaceAll(spelling.getValue());
    }
    String text =
        Stream.of(SENTENCE_END.split(whole, -1))
            .filter(it -> !ASIDE.matcher(it).find() || it.contains("+"))
            .collect(Collectors.joining(" "));
    Map<String, Setting> byKey = new LinkedHashMap<>();
    Set<String> unclear = new HashSet<>();
    StringBuilder rest = new StringBuilder();
    Matcher found = SETTING.matcher(ASIDE.matcher(text).find() ? "" : text);
    int end = 0;
    while (found.find()) {
      Setting setting = Setting.parse(found.group(), vocabulary).orElse(null);
      if (setting != null) {
        if (byKey.put(setting.key(), setting) != null
            || BEFORE_IN_RANGE.matcher(text.substring(0, found.start())).matches()
            || AFTER_IN_RANGE.matcher(text.substring(found.end())).matches()) {
          unclear.add(setting.key());
        }
        rest.append(text, end, found.start());
        end = found.end();
      }
    }
    byKey.keySet().removeAll(unclear);
    for (Map.Entry<String, Pattern> state : MENTIONS.entrySet()) {
      if (!byKey.containsKey(state.getKey()) && state.getValue().matcher(whole).find()) {
        unclear.add(state.getKey());
      }
    }
    return new Caption(
        List.copyOf(byKey.values()),
        unclear,
        LEFT_OVER.matcher(rest.append(text.substring(end))).replaceAll("").strip());
  }

  /**
   * The system that it names, with its components in their order. A single name must stand alone.
   */
  Optional<String> system() {
    List<String> phrases = phrases();
    // Two built-in liquids are a mixture whatever stands between them, as in benzene-toluene.
    String all = String.join("-", phrases);
    Stream<String> pairs =
        IntStream.range(0, all.length())
            .filter(
                i ->
                    all.charAt(i) == '-'
                        && SystemNames.isLiquid(all.substring(0, i))
                        && SystemNames.isLiquid(all.substring(i + 1)))
            .mapToObj(i -> all.substring(0, i) + " + " + all.substring(i + 1));
    return Stream.concat(
            phrases.stream().filter(it -> it.contains("+") || phrases.size() == 1), pairs)
        .map(this::ordered)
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

  /** The first component is the one that is numbered so, or whose fraction is meant. */
  private String ordered(String phrase) {
    List<String> parts = SystemNames.components(phrase);
    List<String> names =
        parts.stream().map(it -> bare(NUMBERED.matcher(it).replaceAll(""))).toList();
    boolean reversed =
        parts.size() == 2
            && (parts.get(0).matches(".*(\\(2\\)|\\(1 ?- ?[xw]_?1?\\)|\\b[xw]_?2 ).*")
                || parts.get(1).matches("[xw]_?1? .*")
                || (!phrase.contains("(1)")
                    && rest.matches(
                        ".*fractions?,? ([xw]_?1?,? )?of " + Pattern.quote(names.get(1)) + ".*")));
    return reversed ? names.get(1) + " + " + names.get(0) : String.join(" + ", names);
  }

  /** Without comment signs, and brackets that enclose all of it or have no partner. */
  private static String bare(String phrase) {
    String text =
        phrase
            .strip()
            .replaceAll("^[#%!*{\\\\\\s-]+|[}*\\\\\\s-]+$", "")
            .replaceFirst("^[(\\[]((?:[^()]|\\([^()]*+\\))*+)[)\\]]$", "$1");
    long open =
        text.chars().map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0).sum();
    return text.replaceFirst(open > 0 ? "^[(\\[]|[(\\[]$" : open < 0 ? "[)\\]]$" : "^$", "")
        .strip();
  }
}
