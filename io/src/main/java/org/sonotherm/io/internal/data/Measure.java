package org.sonotherm.io.internal.data;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The way in which a column or a variable states a composition.
 *
 * @param title in words, such as "mole fraction of toluene", or as the column is headed
 * @param component the name of the component that it refers to; empty if it names none
 * @param index that component's place from 0, as x2 or a list of compounds tells it; else -1
 * @param scale from a number as written to a fraction, mol/kg or mol/dm³: 0.01 for per cent
 */
public record Measure(Basis basis, String title, String component, int index, double scale) {
  private static final Pattern OF =
      Pattern.compile(
          "(?i)(?:fraction|ratio|molality|molarity|%)\\)?(?: of |[:,]? )([^/]+?)(?:, \\S*/\\S*| ?[/(\\[,] ?%[)\\]]?)?$");
  private static final Pattern SYMBOL =
      Pattern.compile(
          "(?:(?:10{2,4}|10\\^\\d) ?·? ?)?[xXwW](?:_? ?\\(([^/%]+)\\)|_([^/ (\\[]+)|(\\d|[A-Z]\\w*))?(?![\\p{L}\\d])(?: ?\\((\\p{L}{3}[^/%]*|\\d[^/%]*\\p{L}{3}[^/%]*)\\))?.*");

  /**
   * A component's number or letter beside or in place of its name: x2, (w2), (2) or component B.
   */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:^|[ ,]+|(?=\\())\\(?(?:(?i:component) |[xw]_?|(?<=\\()|^)([1-9AB])\\)?(?=$| |, )[ ,]*");

  private static final Pattern TEN = Pattern.compile("10\\^-?\\d|^10{2,4}(?= ?·? ?\\p{L})");

  /** What is counted, and per what. */
  public enum Basis {
    /** The name of a liquid. */
    NAME("(compound|substance|fluid|liquid)\\W*"),
    /** Moles per kilogram of solution, and not of solvent. */
    AMOUNT_CONTENT(
        ".*(kg(\\^?-1)?[ _()]*(of )?sol(utio)?n|amount of solute to mass of solution|molinity|amount content).*"),
    MOLALITY(".*(molality|mol ?/ ?\\(?kg|mol.?kg\\^?-1).*"),
    MOLARITY(".*(molarity|mol.{0,3}(dm|\\bl\\b|\\bm\\^?-?3)).*|c ?[/(\\[]m?m\\W?"),
    MASS_FRACTION(".*((mass|weight|wt)\\.?[ _]?(fraction|%)).*"),
    MOLE_FRACTION(".*((mole?|molar|amount)\\.?[ _]?(fraction|%)).*"),
    MASS_RATIO(".*mass ratio of solute to solvent.*"),
    MOLE_RATIO(".*amount ratio of solute to solvent.*"),
    /** A column headed just "composition". */
    UNSTATED("composition.*"),
    /** Any other, which compares only with itself. */
    OTHER(".*");

    /** The headings in lower case that mean it, unless they mean an earlier one. */
    private final Pattern headings;

    Basis(String headings) {
      this.headings = Pattern.compile(headings, Pattern.DOTALL);
    }
  }

  /** The measure that a plain heading such as {@code x1}, or a ThermoML label, names. */
  public static Measure of(String heading) {
    String lower = heading.toLowerCase(Locale.ROOT);
    Matcher symbol = SYMBOL.matcher(heading);
    boolean symbolic = symbol.matches();
    Basis basis =
        Stream.of(Basis.values())
            .filter(it -> it.headings.matcher(lower).matches())
            .findFirst()
            .orElseThrow();
    if (symbolic && basis == Basis.OTHER) {
      basis = lower.matches("[^a-z]*x.*") ? Basis.MOLE_FRACTION : Basis.MASS_FRACTION;
    }
    Matcher of = OF.matcher(heading);
    String component = "";
    if (symbolic) {
      component =
          Stream.of(symbol.group(1), symbol.group(2), symbol.group(3))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse("")
              + (symbol.group(4) == null ? "" : " " + symbol.group(4));
    } else if (of.find()) {
      component = of.group(1).strip();
    }
    Matcher number = NUMBER.matcher(component);
    int index =
        number.find()
            ? "123456789".indexOf(number.group(1).replace('A', '1').replace('B', '2'))
            : -1;
    String name = number.replaceFirst("").strip().replaceFirst("^\\(([^()]*)\\)$", "$1");
    return new Measure(basis, heading, name.matches("[xw-]") ? "" : name, index, scale(heading));
  }

  /** As in 10^3 m/(mol/kg), m/(10^-3 mol/kg) and m/(mmol/kg), which are one. */
  private static double scale(String heading) {
    Matcher ten = TEN.matcher(heading);
    double factor = ten.find() ? Double.parseDouble(ten.group().replace("10^", "1e")) : 1;
    boolean inUnit = factor != 1 && heading.substring(0, ten.start()).matches(".*[/(\\[].*");
    boolean milli = heading.matches(".*(mmol|\\bmM\\b|mol.{0,3}\\bm\\^?-?3).*");
    double unit = heading.contains("%") ? 0.01 : milli ? 1e-3 : heading.contains("μmol") ? 1e-6 : 1;
    return inUnit ? unit * factor : unit / factor;
  }

  /** The same measure, of the compound at this place in a list. */
  public Measure referringTo(int place) {
    return new Measure(basis, title, component, place, scale);
  }

  /** Whether it is a mole or a mass fraction. */
  public boolean isFraction() {
    return basis == Basis.MOLE_FRACTION || basis == Basis.MASS_FRACTION;
  }
}
