package org.sonotherm.io;

import java.util.List;
import java.util.Optional;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.internal.data.KnownLiquids;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.RowFilter;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Compound;

/** The table of liquids whose heat capacities are built in. See docs/heat-capacities.md. */
public final class BuiltInLiquids {

  private BuiltInLiquids() {}

  /** All of them, in the order of their InChIKeys. */
  public static List<BuiltInLiquid> all() {
    return KnownLiquids.all();
  }

  /**
   * The liquid with this name, CAS number or InChIKey.
   *
   * @throws BadDataException if the name is that of several
   */
  public static Optional<BuiltInLiquid> named(String identifier) {
    List<BuiltInLiquid> found = KnownLiquids.called(identifier);
    if (found.size() > 1) {
      throw Message.COMPOUND_AMBIGUOUS.error(
          Message.in("The built-in liquids"),
          Typography.quote(identifier),
          RowFilter.listed(
              found.stream()
                  .map(it -> it.compound() + " " + it.compound().inchiKey().orElseThrow())
                  .toList()));
    }
    return found.stream().findFirst();
  }

  /** All liquids with this name, CAS number or InChIKey. A few names are those of several. */
  public static List<BuiltInLiquid> called(String identifier) {
    return KnownLiquids.called(identifier);
  }

  /**
   * The liquid that a file's compound is. Only its surest identifier is asked, and a name counts
   * only if it leaves no doubt.
   */
  public static Optional<BuiltInLiquid> of(Compound compound) {
    return KnownLiquids.of(compound);
  }

  /** Whether a molar mass in kg/mol is a liquid's, as far as it may have been rounded. */
  public static boolean hasMass(BuiltInLiquid liquid, double molarMass) {
    return KnownLiquids.hasMass(liquid, molarMass);
  }
}
