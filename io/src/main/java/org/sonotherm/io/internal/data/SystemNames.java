package org.sonotherm.io.internal.data;

import java.util.List;
import java.util.Optional;
import org.sonotherm.internal.text.Resource;

/** Tells whether a title or a cell names a liquid, a mixture or a solution. */
public final class SystemNames {
  /** The name of the column, in {@code --where}, that the titles which name systems make. */
  public static final String SYSTEM = "system";

  /** That of the column that all other titles make. */
  public static final String TITLE = "title";

  /** The cell in those columns of a row that has no such title. */
  public static final String UNTITLED = "untitled";

  /** For each common solute, its formula and then its names. */
  private static final List<List<String>> SOLUTES =
      Resource.text(SystemNames.class, "solutes.txt")
          .lines()
          .map(it -> List.of(it.split("\\|", -1)))
          .toList();

  private SystemNames() {}

  /** Whether it is like "ethanol + water", "glycine in water", "aqueous NaCl" or "toluene". */
  public static boolean isSystem(String text) {
    return text.matches("[^=]*\\p{L}{2}[^=]*\\+[^=]*\\p{L}{2}[^=]*|(?i:aqueous) .+")
        || isLiquid(text.replaceFirst(".* in ", ""))
        || soluteFormula(text).isPresent();
  }

  /** Whether it is the name of a built-in liquid. */
  public static boolean isLiquid(String name) {
    return !KnownLiquids.called(name).isEmpty();
  }

  /** The parts of a name such as "ethanol + water". */
  public static List<String> components(String name) {
    return List.of(name.split(" ?(?<!\\()\\+ ?", -1));
  }

  /** The formula of a common solute, with a point between its ions. */
  public static Optional<String> soluteFormula(String name) {
    return SOLUTES.stream()
        .filter(it -> it.stream().skip(1).anyMatch(name::equalsIgnoreCase))
        .map(it -> it.get(0))
        .findFirst();
  }
}
