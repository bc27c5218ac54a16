package org.sonotherm.io.internal.data;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Molecular formulas such as C28H46O4. */
public final class Formula {
  private static final Pattern ATOMS = Pattern.compile("\\G([A-Z][a-z]?)(\\d{0,4})");

  /** Standard atomic weights (IUPAC 2005), and the mass of deuterium. */
  private static final List<String> WEIGHTS =
      List.of(
          ("H 1.00794 D 2.014102 He 4.002602 Li 6.941 B 10.811 C 12.0107 N 14.0067 O 15.9994 "
                  + "F 18.9984032 Ne 20.1797 Na 22.98976928 Mg 24.3050 Al 26.9815386 Si 28.0855 "
                  + "P 30.973762 S 32.065 Cl 35.453 Ar 39.948 K 39.0983 Ca 40.078 Ti 47.867 Fe 55.845 "
                  + "Zn 65.409 Ga 69.723 Ge 72.64 Se 78.96 Br 79.904 Kr 83.798 Rb 85.4678 Sn 118.710 "
                  + "I 126.90447 Xe 131.293 Cs 132.9054519 Hg 200.59 Pb 207.2 Be 9.012182 Sc 44.955912 V 50.9415 Cr 51.9961 Mn 54.938045 Co 58.933195 Ni 58.6934 Cu 63.546 As 74.9216 Sr 87.62 Y 88.90585 Zr 91.224 Mo 95.94 Ag 107.8682 Cd 112.411 In 114.818 Sb 121.76 Ba 137.327 La 138.90547 Ce 140.116 Pr 140.90765 Nd 144.242 Sm 150.36 Eu 151.964 Gd 157.25 Tb 158.92535 Dy 162.5 Ho 164.93032 Er 167.259 Tm 168.93421 Yb 173.04 Lu 174.967 W 183.84 Re 186.207 Tl 204.3833 Bi 208.9804 Th 232.03806 U 238.02891")
              .split(" ", -1));

  private Formula() {}

  /** In kg/mol; NaN if the formula has brackets, charges or a rare element. */
  public static double molarMass(String formula) {
    double grams = 0;
    for (Map.Entry<String, Integer> atom : atoms(formula).entrySet()) {
      int at = WEIGHTS.indexOf(atom.getKey());
      grams +=
          at < 0 || at % 2 == 1
              ? Double.NaN
              : atom.getValue() * Double.parseDouble(WEIGHTS.get(at + 1));
    }
    return grams > 0 ? grams / 1000 : Double.NaN;
  }

  /** The count of each element: CH3OH is CH4O. An unparsed formula is one unknown element. */
  static Map<String, Integer> atoms(String formula) {
    Map<String, Integer> counts = new TreeMap<>();
    Matcher atoms = ATOMS.matcher(formula);
    int end = 0;
    while (atoms.find()) {
      counts.merge(
          atoms.group(1),
          atoms.group(2).isEmpty() ? 1 : Integer.parseInt(atoms.group(2)),
          Integer::sum);
      end = atoms.end();
    }
    return end == formula.length() ? counts : Map.of(formula, 1);
  }
}
