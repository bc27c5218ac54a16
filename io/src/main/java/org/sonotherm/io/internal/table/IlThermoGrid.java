package org.sonotherm.io.internal.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Origin;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.Formula;
import org.sonotherm.io.internal.data.Limits;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Publication;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.data.SystemMessage;
import org.sonotherm.io.internal.text.Json;
import org.sonotherm.io.internal.text.TextFile;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Citation;

/**
 * A data set in the JSON of NIST's ILThermo, as a table. Its "dhead" gives each column's heading
 * and phase. Each cell of its "data" is a list: the value, and perhaps its expanded uncertainty.
 */
final class IlThermoGrid implements Grid {
  private static final int DEEPEST = 20;
  private static final int HEADER_LINE = 1;
  private static final Pattern YEAR = Pattern.compile("\\((\\d{4})\\)");

  private final TextFile file;
  private final Map<?, ?> root;
  private final List<CompoundId> compounds = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private int elements;

  private IlThermoGrid(TextFile file) {
    this.file = file;
    root = Json.parse(file, this::document);
    for (Object component : list(root.get("components"))) {
      compounds.add(compound(map(component)));
    }
    for (Object constraint : list(root.get("constr"))) {
      rows.add(Row.of(0, List.of(text(constraint).replaceFirst(" of (?=\\d)", " = ")), ""));
    }
    tabulate(list(root.get("dhead")), list(root.get("data")));
  }

  /** The data set, if the file is JSON with ILThermo's key for headings. */
  static Optional<IlThermoGrid> of(TextFile file) {
    return file.beginning().stripLeading().startsWith("{") && file.text().contains("\"dhead\"")
        ? Optional.of(new IlThermoGrid(file))
        : Optional.empty();
  }

  private void tabulate(List<?> columns, List<?> data) {
    if (columns.isEmpty() || data.isEmpty()) {
      throw damaged(HEADER_LINE, "\"dhead\" and \"data\" must be lists, and not empty");
    }
    Limits.checkColumns(name(), 0, columns.size());
    BitSet uncertain = new BitSet();
    for (int i = 0; i < data.size(); i++) {
      List<?> cells = list(data.get(i));
      if (cells.size() != columns.size()
          || cells.stream()
              .anyMatch(cell -> !(cell instanceof List<?> parts) || parts.size() > 2)) {
        throw damaged(
            HEADER_LINE + 1 + i,
            "a point needs a value, and at most an uncertainty, for each heading");
      }
      IntStream.range(0, cells.size())
          .filter(column -> list(cells.get(column)).size() > 1)
          .forEach(uncertain::set);
    }
    List<String> headings = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      String phase = text(columns.get(column), 1);
      String heading = text(columns.get(column), 0);
      if (heading.matches("[^,]*\\*(,.*)?")) {
        throw SystemMessage.ILTHERMO_DIFFERENCE.error(
            origin(HEADER_LINE), Typography.quote(heading));
      }
      heading += Vocabulary.isOtherPhase(phase) ? " => " + phase : "";
      headings.addAll(
          uncertain.get(column) ? List.of(heading, "Error of " + heading) : List.of(heading));
    }
    rows.add(Row.of(HEADER_LINE, headings, ""));
    BitSet typed = new BitSet();
    typed.set(0, headings.size());
    int line = HEADER_LINE;
    for (Object point : data) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < columns.size(); column++) {
        for (int part = 0; part < (uncertain.get(column) ? 2 : 1); part++) {
          cells.add(text(list(point).get(column), part));
        }
      }
      rows.add(new Row(++line, cells, typed, ""));
    }
  }

  private CompoundId compound(Map<?, ?> component) {
    String name = text(component.get("name"));
    String formula = text(component.get("formula"));
    double grams = Amount.number(text(component.get("mw")));
    double ofFormula = Formula.molarMass(formula);
    return CompoundId.named(name, formula)
        .withMolarMass(Double.isNaN(ofFormula) && grams >= 1 ? grams / 1000 : ofFormula)
        .listedIn(name(), compounds.size());
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String format() {
    return "data set of ILThermo";
  }

  @Override
  public Separator separator() {
    return Separator.NONE;
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    for (Row row : rows) {
      if (!visitor.test(row)) {
        return;
      }
    }
  }

  @Override
  public Origin origin(int line) {
    return Message.in(name() + (line > HEADER_LINE ? ", point " + (line - HEADER_LINE) : ""));
  }

  @Override
  public List<Finding> findings() {
    return file.findings();
  }

  @Override
  public List<CompoundId> compounds() {
    return compounds;
  }

  @Override
  public boolean isExpanded() {
    return true;
  }

  @Override
  public boolean isSaturated() {
    return list(root.get("phases")).containsAll(List.of("Liquid", "Gas"));
  }

  /** Its "full" reference reads like "Author, A.; Other, B. (2000) Journal 1, 1." */
  @Override
  public Optional<Citation> citation() {
    String full = text(map(root.get("ref")).get("full"));
    String title = text(map(root.get("ref")).get("title"));
    if (full.isEmpty()) {
      return Optional.empty();
    }
    Matcher date = YEAR.matcher(full);
    List<String> authors = List.of();
    OptionalInt year = OptionalInt.empty();
    if (date.find()) {
      authors =
          Stream.of(full.substring(0, date.start()).split(";", -1)).map(String::strip).toList();
      year = OptionalInt.of(Integer.parseInt(date.group(1)));
    }
    return Optional.of(
        new Publication((full + " " + title).strip(), authors, year, Optional.empty()));
  }

  private BadDataException damaged(int line, String fault) {
    return Message.ILTHERMO_DAMAGED.error(origin(line), fault);
  }

  private Map<?, ?> document(JsonParser json) throws IOException {
    json.nextToken();
    Object document = value(json, 0);
    if (json.nextToken() != null) {
      throw Message.SEVERAL_DOCUMENTS.error(Message.in(file.name()));
    }
    return map(document);
  }

  /** The value at the parser: a map, a list or a text. */
  private Object value(JsonParser json, int depth) throws IOException {
    Limits.checkElements(file.name(), ++elements);
    if (depth > DEEPEST) {
      throw damaged(HEADER_LINE, "it is nested too deeply");
    }
    if (json.hasToken(JsonToken.START_ARRAY)) {
      List<Object> list = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        list.add(value(json, depth + 1));
      }
      return list;
    }
    if (json.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Object> map = new HashMap<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        map.put(key, value(json, depth + 1));
      }
      return map;
    }
    return json.hasToken(JsonToken.VALUE_NULL) ? "" : json.getText();
  }

  private static List<?> list(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  private static Map<?, ?> map(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  private static String text(@Nullable Object value) {
    return value == null ? "" : Typography.printable(Typography.withoutHtml(value.toString()));
  }

  private static String text(Object list, int index) {
    return index < list(list).size() ? text(list(list).get(index)) : "";
  }
}
