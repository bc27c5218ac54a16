package org.sonotherm.io.internal.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces the many ways to typeset a header or a number to one. */
public final class Typography {
  private static final Pattern SUPERSCRIPTS = Pattern.compile("[⁺⁻⁰¹²³⁴-⁹]+");
  private static final Pattern FOOTNOTE = Pattern.compile("(?<=\\S) ?[*†‡§ᵃᵇᶜᵈᵉᶠ]{1,3}$");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}|\\x1b\\[[\\d;]*m");
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final Pattern TAG = Pattern.compile("(?i)</?(su[bp]|i|b)>");
  private static final Pattern ENTITY = Pattern.compile("&#(\\d{2,4});");
  private static final int LONGEST_QUOTE = 60;

  private Typography() {}

  /** The text with ^ before superscripts, - for dashes, · for products and single plain spaces. */
  public static String plain(String text) {
    if (isPlain(text)) {
      return text;
    }
    String marked =
        SUPERSCRIPTS.matcher(text.replace('º', '°').replace('˚', '°')).replaceAll("^$0");
    String normal = Normalizer.normalize(marked, Normalizer.Form.NFKC).replace("**", "^");
    StringBuilder plain = new StringBuilder();
    for (char c : INVISIBLE.matcher(normal).replaceAll("").toCharArray()) {
      plain.append(
          switch (c) {
            case '−', '‐', '‒', '–', '—' -> '-';
            case '⋅', '∙', '•', '×', '*' -> '·';
            case '∕', '⁄' -> '/';
            case '’' -> '\'';
            default -> c;
          });
    }
    return SPACES.matcher(plain).replaceAll(" ").strip();
  }

  /** The text without the markup of a web page, as in {@code kg/m<SUP>3</SUP>}. */
  public static String withoutHtml(String text) {
    if (text.indexOf('<') < 0 && text.indexOf('&') < 0) {
      return text;
    }
    String untagged =
        TAG.matcher(text).replaceAll("").replace("&deg;", "°").replace("&middot;", "·");
    return ENTITY
        .matcher(untagged)
        .replaceAll(
            entity ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(entity.group(1)))));
  }

  /** The text without a footnote mark at its end. */
  public static String withoutFootnote(String text) {
    return isPlain(text) ? text : FOOTNOTE.matcher(text).replaceFirst("");
  }

  /** The text without spaces of any kind around it. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** A user's text on one line, with nothing that could steer a terminal. */
  public static String printable(String text) {
    if (isPlain(text)) {
      return text;
    }
    return SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip();
  }

  /** A user's text for a message: printable, short and in quotes. */
  public static String quote(String text) {
    String line = printable(text);
    return "'"
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + "'";
  }

  private static boolean isSpace(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean loneSpace = c == ' ' && i > 0 && i < text.length() - 1 && text.charAt(i - 1) != ' ';
      if ((c <= ' ' && !loneSpace) || c > '~' || c == '*') {
        return false;
      }
    }
    return true;
  }
}
