package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Option;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.table.Heading.Kind;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Field;

/** A line that names each column, perhaps with a line of units below it. */
record ColumnHeader(
    Context context,
    Row row,
    List<Integer> lines,
    List<Heading> headings,
    List<Integer> numberColumns)
    implements Header {

  /** The line at this index as a header, if it is one. Later headers must name two quantities. */
  static Optional<Header> at(List<Row> above, int index, Row data, Context context, boolean first) {
    Row line = above.get(index);
    if (2 * line.cells().stream().filter(Numerals::isNumber).count() > line.filled().size()) {
      return Optional.empty();
    }
    Row names = context.asHeadings(line);
    ColumnHeader header = of(context, names, names.cells(), List.of(line.line()), data);
    if (index + 1 < above.size() && !header.numberColumns.isEmpty()) {
      Row units = above.get(index + 1);
      ColumnHeader joined =
          of(context, names, header.withUnits(units), List.of(line.line(), units.line()), data);
      header = joined.score() > header.score() ? joined : header;
    }
    long withUnit = header.headings.stream().filter(it -> it.isValue() && it.fits()).count();
    int width = context.grid().under(names, data).width();
    boolean alone = first && index + header.lines.size() == above.size() && names.width() == width;
    int named = header.numberColumns.size();
    boolean single = named == 1 && (alone || (first && withUnit > 0 && names.width() >= width));
    boolean remark = line.isComment() && !first && withUnit < 2;
    boolean enough = !remark && (named > 1 || single);
    return enough ? Optional.of(header) : Optional.empty();
  }

  /** The header of a table that has none, from the column numbers that the user gave. */
  static Optional<Header> byNumbersAlone(Row data, Context context) {
    List<String> names =
        IntStream.rangeClosed(1, data.cells().size()).mapToObj(i -> "column " + i).toList();
    ColumnHeader header = of(context, Row.of(data.line(), names, ""), names, List.of(), data);
    return !header.numberColumns.isEmpty()
            && header.numberColumns.stream().allMatch(i -> Numerals.isNumber(data.cell(i)))
        ? Optional.of(header)
        : Optional.empty();
  }

  private static ColumnHeader of(
      Context context, Row row, List<String> cells, List<Integer> lines, Row data) {
    List<Heading> headings = HeadingResolver.of(cells, context.grid().under(row, data), context);
    return new ColumnHeader(
        context,
        row,
        lines,
        headings,
        IntStream.range(0, headings.size())
            .filter(i -> headings.get(i).isValue())
            .boxed()
            .toList());
  }

  /** The names, each followed by the unit that stands below it. */
  private List<String> withUnits(Row line) {
    Row units = context.grid().asUnits(row, line);
    List<String> cells = new ArrayList<>(row.cells());
    for (int i = 0; i < cells.size(); i++) {
      String unit = units.cell(i).replaceFirst("^[#%!] *(?=.)|^/ *|^in ", "");
      if (!Numerals.isMissing(unit.replaceAll("[()\\[\\]]", ""))
          && headings.get(i).unitText().isEmpty()
          && !unit.equals(cells.get(i))) {
        cells.set(
            i,
            cells.get(i) + (unit.matches("[(\\[][^(\\[]*[)\\]]") ? " " + unit : " [" + unit + "]"));
      }
    }
    return cells;
  }

  @Override
  public int score() {
    return headings.stream().mapToInt(ColumnHeader::score).sum();
  }

  private static int score(Heading heading) {
    if (heading.isValue()) {
      return heading.fits() ? 4 : 2;
    }
    return heading.isUncertainty() && heading.fits() ? 2 : heading.isSound() ? 1 : 0;
  }

  @Override
  public boolean holds(Field field) {
    return headings.stream().anyMatch(heading -> heading.holds(field));
  }

  @Override
  public Map<Integer, Heading> byColumn() {
    return IntStream.range(0, headings.size())
        .boxed()
        .collect(Collectors.toMap(i -> i, headings::get));
  }

  /** One panel, or several where the same columns stand side by side, as in a journal. */
  @Override
  public List<Panel> panels() {
    checkOverlooked();
    List<Field> order =
        numberColumns.stream().map(i -> Objects.requireNonNull(headings.get(i).field())).toList();
    int period = (int) order.stream().distinct().count();
    boolean repeats =
        period > 1
            && order.size() % period == 0
            && IntStream.range(period, order.size())
                .allMatch(i -> order.get(i).equals(order.get(i - period)));
    int count = repeats ? order.size() / period : 1;
    // Columns before the first panel's values belong to each panel, if they are repeated too.
    int lead =
        count > 1 && isRepeatedAt(numberColumns.get(period) - numberColumns.get(0))
            ? numberColumns.get(0)
            : 0;
    int[] starts =
        IntStream.rangeClosed(0, count)
            .map(
                k ->
                    k == 0
                        ? 0
                        : k == count ? headings.size() : numberColumns.get(k * period) - lead)
            .toArray();
    List<Panel> panels = new ArrayList<>();
    for (int panel = 0; panel < count; panel++) {
      Map<Integer, Heading> columns = new TreeMap<>();
      for (int i = 0; i < headings.size(); i++) {
        if ((i >= starts[panel] && i < starts[panel + 1]) || isShared(headings.get(i), starts)) {
          columns.put(i, headings.get(i));
        }
      }
      panels.add(new Panel(context, row.line(), columns, Map.of(), List.of()));
    }
    return panels;
  }

  /** Whether a column is headed as the first is. Fractions may name different components. */
  private boolean isRepeatedAt(int column) {
    return row.cell(0).equals(row.cell(column))
        || Stream.of(0, column).allMatch(i -> headings.get(i).kind() == Kind.COMPOSITION);
  }

  /** A label belongs to all panels unless each has one of its kind. They begin at these columns. */
  private boolean isShared(Heading label, int[] starts) {
    return Set.of(Kind.COMPOSITION, Kind.COMPOSITION_UNCERTAINTY, Kind.SOURCE, Kind.PHASE)
            .contains(label.kind())
        && IntStream.range(1, starts.length)
            .anyMatch(
                k ->
                    headings.subList(starts[k - 1], starts[k]).stream()
                        .noneMatch(it -> it.kind() == label.kind()));
  }

  /**
   * Reports a --column that names no column, and an unknown heading with a missing field's unit.
   */
  private void checkOverlooked() {
    for (Field field : context.vocabulary().wanted()) {
      String typed = context.vocabulary().given(Option.COLUMN, field).orElse(null);
      if (typed != null
          && holds(field)
          && !typed.matches("\\d+")
          && headings.stream().noneMatch(it -> Vocabulary.isCalled(it.text(), typed))) {
        context.notes().add(Message.COLUMN_OPTION_UNUSED, Typography.quote(typed), field.name());
      }
      for (Heading heading : headings) {
        if (heading.kind() == Kind.OTHER
            && !holds(field)
            && !field.equals(Fields.VOLUME)
            && Vocabulary.hasUnitOf(heading.text(), field)) {
          Object[] values = {
            Typography.quote(heading.text()), field.name(), field.header(), field.symbol()
          };
          if (field.isState() && context.vocabulary().given(Option.CONSTANT, field).isEmpty()) {
            throw context.error(row.line(), Message.STATE_COLUMN_UNKNOWN, values);
          }
          if (headings.stream().noneMatch(it -> it.isValue() && it.hasUnitOf(field))) {
            context.notes().add(row.line(), Message.COLUMN_UNKNOWN, values);
          }
        }
      }
    }
  }

  @Override
  public List<String> describe() {
    List<String> columns = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      if (!heading.text().isEmpty()) {
        String name = Typography.quote(heading.text());
        columns.add("column " + (i + 1) + ", " + name + ": " + heading.meaning(context));
      }
    }
    return columns;
  }
}
