package org.sonotherm.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.DataTable;
import org.sonotherm.io.internal.data.Limits;
import org.sonotherm.io.internal.data.LineList;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Metadata;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.data.RowFilter;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.internal.unit.Unit;
import org.sonotherm.io.model.Field;

/** Goes through the rows below a header, and accounts for each: read, noted or refused. */
final class TableReader {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)(grand |sub)?(totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?):?");

  private record Liquid(Composition composition, OptionalDouble molarMass) {}

  /**
   * A panel, with what the lines above it say, and how its cell in each column of --where is found.
   */
  private record Block(
      Panel panel,
      Map<Field, Double> constants,
      List<Amount> amounts,
      Map<String, String> names,
      Map<String, Function<Row, String>> filtered) {}

  private final Context context;
  private final DataTable.Builder table;
  private final RowFilter filter;
  private final FillDown fillDown;
  private final Map<List<Amount>, Liquid> liquids = new HashMap<>();
  private final Subheadings subheadings;
  private final List<Row> pending = new ArrayList<>();
  private final Map<Field, Metadata.Column> found = new HashMap<>();
  private final Set<String> layout = new LinkedHashSet<>();
  private Header header;

  /** Whether text stood right below the header, so that later text may name another liquid. */
  private boolean subheaded;

  private List<Panel> panels = List.of();
  private List<Block> blocks = List.of();

  /** Those of them that have not had a row yet. */
  private final Set<Panel> unused = new HashSet<>();

  private TableReader(Context context, Header header, FillDown fillDown) {
    this.context = context;
    this.header = header;
    this.fillDown = fillDown;
    table =
        new DataTable.Builder(
            context.grid().name(), context.vocabulary().wanted(), context.grid()::origin);
    filter = new RowFilter(context.options(), context.notes());
    subheadings = new Subheadings(context);
  }

  /** Reads the table, and reads it again if it turns out to leave repeated values unwritten. */
  static DataTable read(Supplier<HeaderSearch.Found> search) {
    FillDown counted = new FillDown(Set.of());
    TableReader reader = scan(search.get(), counted);
    return (counted.sparseColumns().isEmpty()
            ? reader
            : scan(search.get(), new FillDown(counted.sparseColumns())))
        .finish();
  }

  private static TableReader scan(HeaderSearch.Found start, FillDown fillDown) {
    Context context = start.context();
    TableReader reader = new TableReader(context, start.header(), fillDown);
    reader.begin(start.above());
    context
        .grid()
        .scan(
            row -> {
              if (row.line() >= start.first().line() && !row.isBlank()) {
                reader.take(row);
              }
              return true;
            });
    return reader;
  }

  private void begin(List<Row> above) {
    layout.add(
        context.grid().format()
            + (header.lines().isEmpty()
                ? ", with no header"
                : context.grid().origin(header.row().line()).line() == 0
                    ? ""
                    : ", with its header on line " + header.row().line()));
    use(header);
    LineList titles = new LineList();
    subheadings.takeTitle(Row.of(0, List.of(context.grid().title()), ""), true);
    for (Row row : above) {
      if (header.lines().contains(row.line())) {
        takeFromHeader(row);
      } else if (!subheadings.take(row)) {
        boolean aboveHeader = row.line() < header.row().line();
        boolean read = subheadings.takeTitle(row, aboveHeader);
        if (aboveHeader) {
          titles.add(row.line());
        } else {
          subheaded |= !row.isComment() && row.filled().size() < header.numberColumns().size();
          if (!read && !(subheaded && !subheadings.hasName() && subheadings.takeName(row))) {
            skip(row);
          }
        }
      }
    }
    if (!titles.isEmpty()) {
      layout.add(titles.named("line") + ": above the header, and no data");
    }
    settle();
  }

  private void take(Row line) {
    Row row = context.grid().under(header.row(), line);
    if (!isData(line, row)) {
      pending.add(line);
      if (pending.size() > Limits.PREAMBLE) {
        pass(pending.remove(0), false);
      }
      return;
    }
    if (!pending.isEmpty()) {
      digestPending(line);
      row = context.grid().under(header.row(), line);
    }
    if (context.grid().separator() == Grid.Separator.SPACE
        && row.cells().size() == header.row().cells().size() - 1) {
      row = fillDown.indented(row);
    }
    checkWidth(row);
    row = fillDown.apply(row, context.notes());
    boolean any = false;
    for (Block block : blocks) {
      if (panels.size() == 1 || !block.panel().isGap(row)) {
        any = true;
        read(block, row);
      }
    }
    if (!any) {
      context.notes().add(row.line(), Message.ROWS_SKIPPED, "there is no value");
    }
  }

  private void read(Block block, Row row) {
    Panel panel = block.panel();
    if (!filter.accepts(row.line(), block.filtered(), cell -> cell.apply(row))) {
      return;
    }
    if (!unused.isEmpty() && unused.remove(panel)) {
      addColumns(block);
    }
    if (context.options().liquidOnly() && panel.isOtherPhase(row)) {
      context.notes().add(row.line(), Message.ROWS_SKIPPED, "the phase is a vapour or a solid");
      return;
    }
    List<Amount> own = panel.amounts(row);
    Liquid liquid =
        liquids.computeIfAbsent(
            block.amounts().isEmpty()
                ? own
                : Stream.concat(block.amounts().stream(), own.stream()).toList(),
            amounts -> {
              Composition composition = new Composition(context.grid().compounds(), amounts);
              return new Liquid(composition, context.options().molarMassAt(composition));
            });
    panel.read(row, block.constants(), liquid.composition(), liquid.molarMass(), table);
    block.names().forEach(table::setUnread);
  }

  private boolean isData(Row line, Row row) {
    if (line.isComment() || isSummary(line)) {
      return false;
    }
    if (!header.isAbove(row)) {
      // It may be the first row of a further table, whose numbers stand in other columns.
      return !pending.isEmpty()
          && line.cells().stream().anyMatch(Numerals::isNumber)
          && HeaderSearch.over(pending, line, context, header).isPresent();
    }
    boolean plain = Numerals.isNumber(line.cell(0)) && Numerals.isNumber(line.cell(1));
    return plain
        || (Setting.all(line, context).isEmpty()
            && !(header instanceof MatrixHeader
                && !line.cell(0).isEmpty()
                && MatrixSearch.top(line, context).isPresent()));
  }

  private static boolean isSummary(Row row) {
    String first = row.cell(0);
    return !first.isEmpty()
        && Character.isLetter(first.charAt(0))
        && SUMMARY.matcher(first).matches();
  }

  /** The lines between two rows of data: a further header, subheadings, or remarks. */
  private void digestPending(Row data) {
    Optional<Header> next = HeaderSearch.over(pending, data, context, header);
    next.ifPresent(
        further -> {
          context.notes().add(further.row().line(), Message.FURTHER_HEADER);
          use(further);
        });
    for (Row row : pending) {
      if (next.isPresent() && header.lines().contains(row.line())) {
        takeFromHeader(row);
      } else {
        pass(row, next.isPresent() && row.line() < header.row().line());
      }
    }
    pending.clear();
    settle();
  }

  private void takeFromHeader(Row row) {
    if (header.titles().contains(row.line())) {
      subheadings.takeTitle(row, true);
    }
  }

  /** A line that has rows of data below it, and perhaps a header before those. */
  private void pass(Row row, boolean aboveHeader) {
    boolean read = subheadings.take(row);
    if (!read && !isSummary(row)) {
      read = subheadings.takeTitle(row, aboveHeader) || (subheaded && subheadings.takeName(row));
      if (!read && mayChangeMeaning(row)) {
        throw context.error(
            row.line(),
            Message.TEXT_BETWEEN_ROWS,
            Typography.quote(String.join(" ", row.filled())));
      }
    }
    if (!read || panels.stream().noneMatch(subheadings::govern)) {
      skip(row);
    }
  }

  private boolean mayChangeMeaning(Row row) {
    String text = String.join(" ", row.cells());
    boolean governed = panels.stream().anyMatch(subheadings::govern);
    if (row.isComment()) {
      return governed && text.matches(".*(= ?\\d|\\d ?(K|°|[kMG]?Pa|bar)).*");
    }
    Row cut = context.asHeadings(row);
    boolean unknownHeader =
        cut.width() > 1
            && cut.width() == header.row().width()
            && header.numberColumns().stream().map(cut::cell).noneMatch(Numerals::isMissing);
    return text.matches(governed ? ".*\\d.*" : ".*= ?\\d.*")
        || header instanceof MatrixHeader
        || subheaded
        || unknownHeader
        || header.numberColumns().stream().map(cut::cell).anyMatch(this::namesUnit);
  }

  /** Whether a cell is a heading with its unit, or just the unit of a wanted field. */
  private boolean namesUnit(String cell) {
    return context.heading(cell).fits()
        || context.vocabulary().wanted().stream().anyMatch(it -> Unit.parse(cell, it).isPresent());
  }

  private void skip(Row row) {
    String reason =
        row.isComment() ? "a comment" : isSummary(row) ? "a summary of other rows" : "text";
    context.notes().add(row.line(), Message.ROWS_SKIPPED, reason);
  }

  private void use(Header next) {
    header = next;
    panels = next.panels();
    layout.addAll(next.describe());
    fillDown.begin(next.row().line(), next instanceof MatrixHeader ? List.of() : panels);
  }

  private void settle() {
    blocks = panels.stream().map(this::block).toList();
    unused.addAll(panels);
  }

  private Block block(Panel panel) {
    Map<String, String> names = subheadings.names(panels, panel);
    return new Block(
        panel,
        subheadings.constants(panels, panel),
        subheadings.composition(panels, panel),
        names,
        filter.columns(
            typed ->
                panel
                    .find(typed)
                    .<Function<Row, String>>map(column -> row -> row.cell(column))
                    .or(() -> Optional.ofNullable(names.get(typed)).map(name -> row -> name))));
  }

  /**
   * A table has only the columns of the rows that are read, since another system's may have more.
   */
  private void addColumns(Block block) {
    block.panel().columns().forEach(found::putIfAbsent);
    Stream.concat(block.panel().fields().stream(), block.constants().keySet().stream())
        .forEach(field -> found.putIfAbsent(field, Metadata.Column.NONE));
  }

  /** In text, a cell too many or too few puts the numbers after it under the wrong headings. */
  private void checkWidth(Row row) {
    Grid.Separator separator = context.grid().separator();
    Row names = header.row();
    int cells = row.cells().size();
    if (separator == Grid.Separator.NONE || cells == names.cells().size()) {
      return;
    }

    boolean tooLong =
        row.width() > names.width()
            && cells > names.cells().size()
            && !row.cell(names.width()).startsWith("#");
    boolean tooShort = cells < names.width();
    if (tooLong || (tooShort && separator == Grid.Separator.SPACE)) {
      String remedy =
          tooShort
              ? "It is not clear which are empty. Write - in each gap."
              : separator == Grid.Separator.COMMA
                  ? "Put quotes around cells that hold a comma, or use semicolons between cells."
                  : "Give each column a heading, and each number one cell.";
      throw context.error(row.line(), Message.ROW_WIDTH, row.width(), names.width(), remedy);
    }
    if (tooShort) {
      context.notes().add(row.line(), Message.SHORT_ROW);
    }
  }

  private DataTable finish() {
    pending.forEach(this::skip);
    if (found.isEmpty()) {
      blocks.forEach(this::addColumns);
    }
    context.numerals().finish();
    Grid grid = context.grid();
    filter.finish(grid.name());
    List<Finding> findings =
        Stream.concat(grid.findings().stream(), context.notes().list().stream()).toList();
    return table.build(
        new Metadata(
            List.copyOf(layout), found, findings, grid.citation(), "", grid.isSaturated()));
  }
}
