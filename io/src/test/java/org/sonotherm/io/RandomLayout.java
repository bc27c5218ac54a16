package org.sonotherm.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.sonotherm.data.Quantity;

/** Writes synthetic measurements on one or two binaries in a layout that a seed chooses. */
final class RandomLayout {
  static final List<List<String>> SYSTEMS =
      List.of(List.of("ethanol", "water"), List.of("toluene", "1,4-dioxane"));

  private enum Variable {
    X(0, 0.15, 0.4, 0.7, 1),
    T(288.15, 298.15, 313.15),
    P(0.1, 20, 50);

    final List<Double> values;

    Variable(double... values) {
      this.values = Arrays.stream(values).boxed().toList();
    }
  }

  /** How a wide table heads its columns of values. */
  private enum Wide {
    QUANTITY_ABOVE,
    QUANTITY_BELOW,
    ONE_CELL,
    ONE_MATRIX_EACH
  }

  /** What tells blocks apart, or systems. */
  private enum Apart {
    STACKED,
    SIDE_BY_SIDE,
    SHEETS,
    COLUMN
  }

  private final Random random;
  final int systems;
  private final List<Variable> side;
  private final Variable across;
  private final Variable titled;
  private final Wide wide;
  private final Apart blocksApart;
  private final Apart systemsApart;
  private final List<Quantity> quantities =
      new ArrayList<>(List.of(Quantity.SOUND_SPEED, Quantity.DENSITY));

  /** 0 for x1, 1 for x2, and 2 or 3 for a fraction that names the first or the second component. */
  private final int fraction;

  private final int wording;

  RandomLayout(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    systems = 1 + random.nextInt(2);
    side = new ArrayList<>(List.of(Variable.values()));
    Collections.shuffle(side, random);
    Collections.shuffle(quantities, random);
    across = random.nextBoolean() ? side.remove(0) : null;
    titled = random.nextBoolean() ? side.remove(0) : null;
    wide = across == null ? null : Wide.values()[random.nextInt(4)];
    blocksApart = Apart.values()[titled == null ? 0 : random.nextInt(3)];
    Apart drawn = Apart.values()[random.nextInt(4)];
    // Only a long table has a column of systems, and a sheet has only one row of blocks.
    systemsApart =
        blocksApart == Apart.SHEETS
            ? Apart.SHEETS
            : (drawn == Apart.COLUMN && across != null)
                    || (drawn == Apart.SIDE_BY_SIDE && blocksApart == drawn)
                ? Apart.STACKED
                : drawn;
    fraction = random.nextInt(systemsApart == Apart.COLUMN || blocksApart == Apart.SHEETS ? 2 : 4);
    wording = random.nextInt(2);
  }

  /** A value that tells its system and its state, as text. */
  static String value(int system, Quantity quantity, double x1, double kelvin, double megapascal) {
    double value =
        quantity == Quantity.DENSITY
            ? 1000 - 200 * x1 + 30 * system - 0.8 * (kelvin - 298.15) + 0.5 * megapascal
            : 1500 - 340 * x1 - 150 * system - 3 * (kelvin - 298.15) + 4 * megapascal;
    return text(value);
  }

  /** All rows of one system, as {@link #row} words them. */
  static List<String> expected(int system) {
    List<String> rows = new ArrayList<>();
    for (Map<Variable, Double> at : states(List.of(Variable.values()), Map.of())) {
      for (Quantity quantity : List.of(Quantity.SOUND_SPEED, Quantity.DENSITY)) {
        rows.add(
            row(
                quantity,
                at.get(Variable.X),
                at.get(Variable.T),
                at.get(Variable.P),
                Double.parseDouble(value(system, quantity, at))));
      }
    }
    return rows;
  }

  static String row(Quantity quantity, double x1, double kelvin, double megapascal, double value) {
    return String.join(
        " ", quantity.symbol(), text(x1), text(kelvin), text(megapascal), text(value));
  }

  private static String value(int system, Quantity quantity, Map<Variable, Double> at) {
    return value(system, quantity, at.get(Variable.X), at.get(Variable.T), at.get(Variable.P));
  }

  private static String text(double value) {
    return BigDecimal.valueOf(value)
        .setScale(4, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static List<Map<Variable, Double>> states(
      List<Variable> variables, Map<Variable, Double> fixed) {
    List<Map<Variable, Double>> states = List.of(fixed);
    for (Variable variable : variables) {
      states =
          states.stream()
              .flatMap(at -> variable.values.stream().map(value -> with(at, variable, value)))
              .toList();
    }
    return states;
  }

  private static Map<Variable, Double> with(
      Map<Variable, Double> at, Variable variable, double value) {
    Map<Variable, Double> more = new HashMap<>(at);
    more.put(variable, value);
    return more;
  }

  private String heading(Variable variable, int system) {
    return switch (variable) {
      case X ->
          fraction < 2 ? "x" + (fraction + 1) : "x(" + SYSTEMS.get(system).get(fraction - 2) + ")";
      case T -> "T/K";
      case P -> "p/MPa";
    };
  }

  private String heading(Quantity quantity) {
    return quantity == Quantity.DENSITY
        ? List.of("rho/(kg/m3)", "ρ (kg/m3)").get(wording)
        : List.of("w/(m/s)", "u/(m/s)").get(wording);
  }

  private String number(Variable variable, double value) {
    return text(variable == Variable.X && fraction % 2 == 1 ? 1 - value : value);
  }

  private String setting(Variable variable, double value, int system) {
    return variable == Variable.X
        ? heading(variable, system) + " = " + number(variable, value)
        : (wording == 0 ? "" : variable == Variable.T ? "T = " : "p = ")
            + text(value)
            + (variable == Variable.T ? " K" : " MPa");
  }

  private List<List<String>> longTable(int system, Map<Variable, Double> fixed) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                side.stream().map(it -> heading(it, system)),
                quantities.stream().map(this::heading))
            .toList());
    for (Map<Variable, Double> at : states(side, fixed)) {
      rows.add(
          Stream.concat(
                  side.stream().map(it -> number(it, at.get(it))),
                  quantities.stream().map(it -> value(system, it, at)))
              .toList());
    }
    if (systemsApart == Apart.COLUMN) {
      String name = String.join(" + ", SYSTEMS.get(system));
      rows.replaceAll(
          row ->
              Stream.concat(
                      Stream.of(row.contains(heading(quantities.get(0))) ? "System" : name),
                      row.stream())
                  .toList());
    }
    return rows;
  }

  private List<List<String>> wideTable(
      int system, Map<Variable, Double> fixed, List<Quantity> own) {
    List<Map.Entry<Quantity, Double>> columns = new ArrayList<>();
    own.forEach(
        quantity -> across.values.forEach(value -> columns.add(Map.entry(quantity, value))));
    if (wide == Wide.QUANTITY_BELOW) {
      columns.sort(Map.Entry.comparingByValue());
    }
    List<String> names = new ArrayList<>(side.stream().map(it -> heading(it, system)).toList());
    List<String> above = new ArrayList<>(Collections.nCopies(side.size(), ""));
    for (Map.Entry<Quantity, Double> column : columns) {
      String quantity = heading(column.getKey());
      String setting = setting(across, column.getValue(), system);
      boolean below = wide == Wide.QUANTITY_BELOW;
      names.add(below ? quantity : wide == Wide.ONE_CELL ? quantity + " at " + setting : setting);
      above.add(above.contains(below ? setting : quantity) ? "" : below ? setting : quantity);
    }
    List<List<String>> rows = new ArrayList<>();
    if (wide != Wide.ONE_CELL) {
      rows.add(wide == Wide.ONE_MATRIX_EACH ? List.of(heading(own.get(0))) : above);
    }
    rows.add(names);
    for (Map<Variable, Double> at : states(side, fixed)) {
      rows.add(
          Stream.concat(
                  side.stream().map(it -> number(it, at.get(it))),
                  columns.stream()
                      .map(it -> value(system, it.getKey(), with(at, across, it.getValue()))))
              .toList());
    }
    return rows;
  }

  private List<List<String>> block(int system, Map<Variable, Double> fixed) {
    return across == null
        ? longTable(system, fixed)
        : wide == Wide.ONE_MATRIX_EACH
            ? together(
                quantities.stream().map(it -> wideTable(system, fixed, List.of(it))).toList(),
                Apart.STACKED)
            : wideTable(system, fixed, quantities);
  }

  private static List<List<String>> together(List<List<List<String>>> blocks, Apart apart) {
    if (apart != Apart.SIDE_BY_SIDE) {
      return blocks.stream().flatMap(List::stream).toList();
    }
    int width = 1 + blocks.get(0).stream().mapToInt(List::size).max().orElseThrow();
    return IntStream.range(0, blocks.get(0).size())
        .mapToObj(
            row ->
                blocks.stream()
                    .flatMap(
                        it ->
                            Stream.concat(it.get(row).stream(), Stream.generate(() -> ""))
                                .limit(width))
                    .toList())
        .toList();
  }

  private static List<List<String>> under(String title, List<List<String>> block) {
    return Stream.concat(Stream.of(List.of(title)), block.stream()).toList();
  }

  /** The cells of each sheet, by its name. */
  private Map<String, List<List<String>>> sheets() {
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    List<List<List<String>>> ofSystems = new ArrayList<>();
    for (int system = 0; system < systems; system++) {
      List<String> names = SYSTEMS.get(system);
      String name = String.join(" + ", names);
      List<List<List<String>>> blocks = new ArrayList<>();
      for (Map<Variable, Double> at :
          states(titled == null ? List.of() : List.of(titled), Map.of())) {
        String title = titled == null ? "" : setting(titled, at.get(titled), system);
        if (blocksApart == Apart.SHEETS) {
          sheets.put(names.get(0).substring(0, 3) + " " + title, under(name, block(system, at)));
        } else {
          blocks.add(
              titled == null
                  ? block(system, at)
                  : under(wording == 0 ? "At " + title : title, block(system, at)));
        }
      }
      if (!blocks.isEmpty() && systemsApart == Apart.SHEETS) {
        sheets.put(name, together(blocks, blocksApart));
      } else if (!blocks.isEmpty()) {
        String title =
            wording == 0
                ? name
                : "Table "
                    + (system + 1)
                    + ". Densities and speeds of sound of "
                    + names.get(0)
                    + " (1) + "
                    + names.get(1)
                    + " (2)";
        ofSystems.add(
            systemsApart == Apart.COLUMN
                ? together(blocks, blocksApart)
                : under(title, together(blocks, blocksApart)));
      }
    }
    return ofSystems.isEmpty() ? sheets : Map.of("Sheet1", together(ofSystems, systemsApart));
  }

  /** A workbook, or text if one sheet with no name of its own will do. */
  byte[] bytes() {
    Map<String, List<List<String>>> sheets = sheets();
    int format = random.nextInt(4);
    if (format < 3 && sheets.containsKey("Sheet1")) {
      return text(sheets.get("Sheet1"), ",;\t".substring(format, format + 1))
          .getBytes(StandardCharsets.UTF_8);
    }
    return Samples.workbook(
        book ->
            sheets.forEach(
                (name, rows) -> {
                  Worksheet sheet = book.newWorksheet(name);
                  for (int row = 0; row < rows.size(); row++) {
                    Samples.row(
                        sheet,
                        row,
                        rows.get(row).stream()
                            .map(
                                cell ->
                                    cell.matches("[\\d.]+") ? (Object) Double.valueOf(cell) : cell)
                            .toArray());
                  }
                }));
  }

  private static String text(List<List<String>> rows, String separator) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(separator)))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public String toString() {
    return "%d systems %s, blocks by %s %s, across %s %s, fraction %d, wording %d"
        .formatted(systems, systemsApart, titled, blocksApart, across, wide, fraction, wording);
  }
}
