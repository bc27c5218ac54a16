package org.sonotherm.io.internal.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.model.Reading;

/** Checks that the files of a run are all on one liquid. */
public final class OneLiquid {
  private OneLiquid() {}

  /** Refuses readings of different liquids, and says how far the others differ. */
  public static List<Finding> require(List<Reading> readings, Options options) {
    requireOneSystem(readings.stream().map(Reading::findings).toList(), options);
    List<Finding> findings = new ArrayList<>();
    Map<Composition, String> seen = new LinkedHashMap<>();
    for (Reading reading : readings) {
      Composition liquid = (Composition) reading.substance();
      Origin place = Message.in(reading.name());
      List<Finding> close = new ArrayList<>();
      for (Map.Entry<Composition, String> earlier : seen.entrySet()) {
        Composition other = earlier.getKey();
        String file = earlier.getValue();
        Match match = Match.of(other, liquid, options);
        if (!match.agrees()) {
          throw Message.DIFFERENT_LIQUIDS.error(place, liquid, file, other);
        }
        if (match.perhapsIsomers()) {
          findings.add(Message.PERHAPS_ISOMERS.with(place, liquid, file, other));
        }
        if (match.isInexact() && close.isEmpty() && !seen.containsKey(liquid)) {
          close.add(
              Message.COMPOSITIONS_CLOSE.with(
                  place, liquid, file, other, match.difference(), match.tolerance()));
        }
      }
      findings.addAll(close);
      seen.putIfAbsent(liquid, reading.name());
    }
    return findings;
  }

  /**
   * Refuses tables whose titles name different liquids, and a --where whose column no table has.
   * Misspelt, it would let all rows through.
   */
  static void requireOneSystem(List<List<Finding>> ofEachTable, Options options) {
    Systems.requireSame(ofEachTable);
    for (String column : options.where().keySet()) {
      String heading = "'" + column + "'";
      Predicate<Finding> lacking =
          it -> it.code().equals("where-not-applied") && heading.equals(it.values().get("heading"));
      if (ofEachTable.stream().allMatch(findings -> findings.stream().anyMatch(lacking))) {
        throw Message.WHERE_COLUMN_UNKNOWN.error(heading);
      }
    }
  }
}
