package org.sonotherm.io.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sonotherm.internal.text.Resource;
import org.sonotherm.io.model.BuiltInLiquid;
import org.sonotherm.io.model.Compound;

/** Reads and searches the table of built-in liquids. See docs/heat-capacities.md. */
public final class KnownLiquids {
  /** A name means a liquid of the table only if their molar masses agree to this share. */
  private static final double SAME_MASS = 0.02;

  private static final Map<String, String> HANDBOOKS =
      Map.of(
          "Zabransky",
              "Zábranský, M.; Růžička, V.; Majer, V.; Domalski, E. S., Heat Capacity of Liquids: Critical Review and Recommended Values (1996)",
          "Perry", "Perry's Chemical Engineers' Handbook, Table 2-153",
          "CRC",
              "CRC Handbook of Chemistry and Physics, standard thermodynamic properties at 298.15 K");

  /** One row: ln(C_p / (J/(mol K))) = Σ a_k θ^k, with θ = (T − 298.15 K) / 100 K. */
  private record Liquid(
      CompoundId compound,
      double minTemperature,
      double maxTemperature,
      List<Double> coefficients,
      double uncertainty,
      List<String> sources)
      implements BuiltInLiquid {
    @Override
    public double heatCapacity(double temperature) {
      double logarithm = 0;
      for (int k = coefficients.size() - 1; k >= 0; k--) {
        logarithm = logarithm * (temperature - 298.15) / 100 + coefficients.get(k);
      }
      return Math.exp(logarithm) / compound.mass();
    }

    @Override
    public boolean isDoubtful() {
      return Resource.text(KnownLiquids.class, "doubtful-liquids.txt")
          .contains(compound.inchiKey().orElseThrow());
    }

    @Override
    public List<String> citations() {
      List<String> works =
          new ArrayList<>(
              sources.stream().filter(HANDBOOKS::containsKey).map(HANDBOOKS::get).toList());
      String papers =
          sources.stream()
              .filter(source -> !HANDBOOKS.containsKey(source))
              .map(doi -> "doi:" + doi)
              .collect(Collectors.joining(", "));
      if (!papers.isEmpty()) {
        works.add(
            "Heat capacities of "
                + compound.name()
                + " in the NIST/TRC ThermoML Archive (doi:10.18434/mds2-2422), from "
                + papers);
      }
      return works;
    }
  }

  private static final List<Liquid> ALL = load();

  private static final Pattern INCHI_KEY = Pattern.compile("[A-Z]{14}-[A-Z]{10}-[A-Z]");
  private static final Map<String, List<Liquid>> BY_IDENTIFIER =
      index(it -> Stream.concat(it.inchiKey().stream(), it.cas().stream()));

  /** A class of its own, so that the names are indexed only when one is asked for. */
  private static final class Names {
    static final Map<String, List<Liquid>> INDEX =
        index(it -> it.names().stream().map(CompoundId::key));
  }

  private KnownLiquids() {}

  /** All of them, in the order of their InChIKeys. */
  public static List<BuiltInLiquid> all() {
    return List.copyOf(ALL);
  }

  /**
   * The liquid that a file's compound is. Only its surest identifier is asked, and a name counts
   * only if it leaves no doubt.
   */
  public static Optional<BuiltInLiquid> of(Compound compound) {
    Optional<String> identifier = compound.inchiKey().or(compound::cas);
    List<BuiltInLiquid> found =
        identifier.map(List::of).orElse(compound.names()).stream()
            .flatMap(name -> called(name).stream())
            .filter(
                it ->
                    hasMass(
                        it, compound.molarMass().orElse(it.compound().molarMass().orElseThrow())))
            .distinct()
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Whether a molar mass in kg/mol is a liquid's, as far as it may have been rounded. */
  public static boolean hasMass(BuiltInLiquid liquid, double molarMass) {
    return Math.abs(molarMass / liquid.compound().molarMass().orElseThrow() - 1) < SAME_MASS;
  }

  /** The liquids with this name, CAS number or InChIKey. */
  public static List<BuiltInLiquid> called(String identifier) {
    String text = identifier.strip().replaceFirst("(?i)^InChIKey=", "");
    List<Liquid> byKey = BY_IDENTIFIER.getOrDefault(text.toUpperCase(Locale.ROOT), List.of());
    return List.copyOf(
        !byKey.isEmpty() || INCHI_KEY.matcher(text).matches()
            ? byKey
            : Names.INDEX.getOrDefault(CompoundId.key(text), List.of()));
  }

  /** The liquids under each of their keys, in the table's order. */
  private static Map<String, List<Liquid>> index(Function<CompoundId, Stream<String>> keys) {
    Map<String, List<Liquid>> index = new HashMap<>();
    for (Liquid liquid : ALL) {
      keys.apply(liquid.compound)
          .filter(key -> !key.isEmpty())
          .distinct()
          .forEach(key -> index.computeIfAbsent(key, first -> new ArrayList<>()).add(liquid));
    }
    return index;
  }

  private static List<Liquid> load() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser table =
        CSVParser.parse(Resource.text(KnownLiquids.class, "liquids.csv"), format)) {
      return table.stream().map(KnownLiquids::liquid).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Liquid liquid(CSVRecord row) {
    Function<String, Double> number = column -> Double.valueOf(row.get(column));
    List<String> names = new ArrayList<>(List.of(row.get("names").split("\\|", -1)));
    // The first name is the one that is shown, and few know water as oxidane.
    names.sort(Comparator.comparing("oxidane"::equals));
    return new Liquid(
        CompoundId.of(names, row.get("inchikey"), "", row.get("cas"), row.get("formula"))
            .withMolarMass(number.apply("M/(g/mol)") / 1000),
        number.apply("T_min/K"),
        number.apply("T_max/K"),
        Stream.of("a0", "a1", "a2", "a3").map(number).toList(),
        number.apply("u/%") / 100,
        List.of(row.get("sources").split(" ", -1)));
  }
}
