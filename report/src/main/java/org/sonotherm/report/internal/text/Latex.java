package org.sonotherm.report.internal.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Text for LaTeX, in ASCII, so that any engine sets it with no package. */
public final class Latex {
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> GREEK_COMMANDS =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
                  + " tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi"
                  + " Omega")
              .split(" ", -1));

  private Latex() {}

  /** Rich text, with italic symbols in math mode. */
  public static String of(RichText text) {
    return text.set(
        run -> {
          boolean latin = run.italic() && run.text().matches("[A-Za-z]+");
          String letters = latin ? "$" + run.text() + "$" : escape(run.text());
          return run.subscript() ? "\\textsubscript{" + letters + "}" : letters;
        });
  }

  /** Text that stays text. A letter that LaTeX's own fonts lack is shown by its code. */
  public static String escape(String text) {
    StringBuilder latex = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .forEach(c -> latex.append(letter(c)));
    return latex.toString();
  }

  private static String letter(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '[', ']', '`' -> "{" + (char) c + "}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<', '>', '|' -> math(Character.toString(c));
      case '"', '”' -> "''";
      case '“' -> "``";
      case '‘' -> "`";
      case '’' -> "'";
      case '–' -> "--";
      case '—' -> "---";
      case '…' -> "\\dots{}";
      case '\u00a0' -> "~";
      case '−' -> math("-");
      case '±' -> math("\\pm");
      case '≈' -> math("\\approx");
      case '×' -> math("\\times");
      case '·' -> math("\\cdot");
      case '≤' -> math("\\le");
      case '≥' -> math("\\ge");
      case '°' -> math("^\\circ");
      case 'µ' -> math("\\mu");
      case 'ᐟ' -> math("^/");
      case 'ᴱ' -> "\\textsuperscript{E}";
      case 'ß' -> "\\ss{}";
      case 'ø' -> "\\o{}";
      case 'Ø' -> "\\O{}";
      case 'ł' -> "\\l{}";
      case 'Ł' -> "\\L{}";
      case 'æ' -> "\\ae{}";
      case 'Æ' -> "\\AE{}";
      case 'ı' -> "\\i{}";
      default -> other(c);
    };
  }

  private static String other(int c) {
    if (Character.isISOControl(c) || Character.isSpaceChar(c)) {
      return " ";
    }
    if (c < 128) {
      return Character.toString(c);
    }
    if (GREEK.indexOf(c) >= 0) {
      return math("\\" + GREEK_COMMANDS.get(GREEK.indexOf(c)));
    }
    if (RAISED.indexOf(c) >= 0) {
      return math("^{" + "0123456789+-".charAt(RAISED.indexOf(c)) + "}");
    }
    if (LOWERED.indexOf(c) >= 0) {
      return math("_{" + LOWERED.indexOf(c) + "}");
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (parts.length() == 2 && parts.charAt(0) < 128 && ACCENTS.indexOf(parts.charAt(1)) >= 0) {
      char accent = ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1)));
      return "\\" + accent + "{" + letter(parts.charAt(0)) + "}";
    }
    return String.format(Locale.ROOT, "{[}U+%04X{]}", c);
  }

  private static String math(String content) {
    return "$" + content + "$";
  }
}
