package org.sonotherm.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonotherm.io.internal.data.Amount;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Row;
import org.sonotherm.io.internal.data.SystemMessage;
import org.sonotherm.io.internal.data.SystemNames;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.model.Field;

/**
 * What the lines above say of the rows below them: settings such as {@code T = 298.15 K}, and the
 * name of their system. With no such line, a setting comes from --constant.
 */
final class Subheadings {
  /** What one line says of one thing: one value for all panels, or one for each panel or block. */
  private record Subheading(Row row, List<Setting> settings) {}

  private static final List<String> NAMES = List.of(SystemNames.SYSTEM, SystemNames.TITLE);

  private final Context context;
  private final Map<String, Subheading> inForce = new TreeMap<>();

  /** The titles that speak of a setting which was in force, and do not give its new value. */
  private final Map<String, Row> unclear = new HashMap<>();

  /** The titles that stand in the place of one with a setting, and do not have that setting. */
  private final Map<String, Row> lacking = new HashMap<>();

  /** The last line that has had rows below it. */
  private int usedUpTo = -1;

  Subheadings(Context context) {
    this.context = context;
  }

  /** Takes the settings of a line; false if it is not a line of settings. */
  boolean take(Row row) {
    List<Setting> all = Setting.all(row, context);
    put(row, all);
    return !all.isEmpty();
  }

  /**
   * Takes what a title says. Cells with an empty one between them are titles of blocks that stand
   * side by side. Of a comment, only a system's name counts.
   *
   * @param aboveHeader whether a header follows, so that its other words cannot change the meaning
   *     of a column
   * @return whether it is understood: it names a system or has settings, and no word of it is left
   *     in doubt
   */
  boolean takeTitle(Row row, boolean aboveHeader) {
    String between = context.grid().separator() == Grid.Separator.COMMA ? "," : " ";
    List<Caption> captions =
        Stream.of(String.join("\0", row.cells()).split("\0\0+", -1))
            .map(it -> it.replaceAll("\0(?=\\d)", between).replace("\0", between.strip() + " "))
            .filter(it -> !it.isBlank())
            .map(it -> Caption.of(it, context.vocabulary()))
            .toList();
    List<String> systems = captions.stream().flatMap(it -> it.system().stream()).toList();
    List<String> remarks =
        captions.stream()
            .map(Caption::remark)
            .filter(it -> !it.isEmpty() && !row.isComment())
            .toList();
    name(row, systems, remarks, aboveHeader);
    if (row.isComment()) {
      return !systems.isEmpty();
    }
    captions.stream()
        .flatMap(it -> it.unclear().stream())
        .filter(key -> inForce.remove(key) != null)
        .forEach(key -> unclear.put(key, row));
    List<Setting> settings = captions.stream().flatMap(it -> it.settings().stream()).toList();
    put(row, settings);
    boolean plain = !systems.isEmpty() || remarks.isEmpty();
    return aboveHeader
        ? plain || !settings.isEmpty()
        : plain
            && systems.size() + settings.size() > 0
            && captions.stream().noneMatch(it -> it.rest().contains("/"));
  }

  /**
   * Takes a line for a system's name whatever its words, as in a table whose every block has such a
   * subheading. False if it has a number that may be a setting.
   */
  boolean takeName(Row row) {
    String text = Typography.printable(String.join(" ", row.filled()));
    boolean plain = !row.isComment() && !text.matches(".*([=/]|(^| )\\d[\\d.]*( |$)).*");
    if (plain) {
      name(row, List.of(text), List.of(), false);
    }
    return plain;
  }

  /** Whether a line has named a system. */
  boolean hasName() {
    return inForce.containsKey(SystemNames.SYSTEM);
  }

  /**
   * A system's name ends at the next one, and at any other words that begin a new table, since
   * those may name a system that is not recognised. What was set for that system ends with it.
   */
  private void name(Row row, List<String> systems, List<String> remarks, boolean aboveHeader) {
    Subheading earlier = inForce.get(SystemNames.SYSTEM);
    boolean sameTitle = earlier != null && earlier.row().line() > usedUpTo;
    boolean ends =
        systems.isEmpty()
            ? aboveHeader && !remarks.isEmpty() && !sameTitle
            : earlier == null || !earlier.settings().equals(named(SystemNames.SYSTEM, systems));
    if (ends && earlier != null) {
      inForce.values().removeIf(it -> wasUsedSince(it, earlier.row().line()));
    } else if (ends) {
      Subheading title = inForce.get(SystemNames.TITLE);
      int from = title != null ? title.row().line() : 1;
      inForce.forEach(
          (key, it) -> {
            if (!NAMES.contains(key) && wasUsedSince(it, from)) {
              lacking.put(key, row);
            }
          });
    }
    if (!systems.isEmpty()) {
      inForce.remove(SystemNames.TITLE);
      put(row, named(SystemNames.SYSTEM, systems));
    } else if (!sameTitle) {
      put(row, named(SystemNames.TITLE, remarks));
    }
  }

  /** Whether a subheading stands on or below a line, and has had rows below it. */
  private boolean wasUsedSince(Subheading subheading, int line) {
    return subheading.row().line() >= line && subheading.row().line() <= usedUpTo;
  }

  private static List<Setting> named(String column, List<String> names) {
    return names.stream().map(name -> new Setting(Heading.other(column), name)).toList();
  }

  private void put(Row row, List<Setting> all) {
    // Systems that stand side by side each name their own component in a fraction.
    boolean several =
        inForce.getOrDefault(SystemNames.SYSTEM, new Subheading(row, List.of())).settings().size()
            > 1;
    Function<Setting, String> key =
        it ->
            several && it.heading().kind() == Heading.Kind.COMPOSITION
                ? it.key().substring(0, 1)
                : it.key();
    for (Setting setting : all) {
      Subheading line =
          new Subheading(
              row, all.stream().filter(it -> key.apply(it).equals(key.apply(setting))).toList());
      unclear.remove(setting.key());
      lacking.remove(key.apply(setting));
      Subheading before = inForce.put(key.apply(setting), line);
      if (before != null
          && before.settings().size() > 1
          && line.settings().size() == 1
          && !NAMES.contains(setting.key())) {
        throw context.error(row.line(), Message.SUBHEADING_UNPLACED);
      }
    }
  }

  /** Whether the panel depends on a subheading, so that none may be overlooked. */
  boolean govern(Panel panel) {
    return inForce.values().stream()
        .map(it -> it.settings().get(0).heading())
        .anyMatch(
            it ->
                it.kind() == Heading.Kind.COMPOSITION
                    || (context.wants(it.field()) && !panel.fields().contains(it.field())));
  }

  /** The values of the fields that one of the panels has no column for. */
  Map<Field, Double> constants(List<Panel> panels, Panel panel) {
    inForce.values().forEach(it -> usedUpTo = Math.max(usedUpTo, it.row().line()));
    unclear.forEach(
        (key, row) -> {
          if (!panel.states(key)) {
            throw context.error(
                row.line(),
                Message.TEXT_BETWEEN_ROWS,
                Typography.quote(String.join(" ", row.filled())));
          }
        });
    lacking.forEach(
        (key, row) -> {
          Subheading kept = inForce.get(key);
          if (kept != null && !panel.states(key)) {
            context
                .notes()
                .add(
                    row.line(),
                    SystemMessage.SETTING_KEPT,
                    kept.settings().get(0).heading().meaning(context).replaceFirst(" in .*", ""),
                    kept.row().line());
          }
        });
    Map<Field, Double> constants = new HashMap<>();
    for (Field field : context.vocabulary().wanted()) {
      Subheading line = field.isState() ? inForce.get(field.symbol()) : null;
      if (panel.fields().contains(field)) {
        continue;
      }
      if (line != null) {
        constants.put(field, context.value(pick(line, panels, panel), field, line.row(), false));
        context.notes().add(line.row().line(), Message.SUBHEADING_READ, field.name());
      } else {
        Constants.given(field, context.vocabulary(), context.notes())
            .ifPresent(value -> constants.put(field, value));
      }
    }
    return constants;
  }

  /** The amounts in a panel's composition that it has no column for. */
  List<Amount> composition(List<Panel> panels, Panel panel) {
    return inForce.values().stream()
        .filter(line -> line.settings().get(0).heading().kind() == Heading.Kind.COMPOSITION)
        .map(line -> pick(line, panels, panel))
        .filter(it -> !panel.states(it.key()))
        .map(it -> it.amount(context))
        .toList();
  }

  /** A panel's cells in the columns that the titles make, but for those that it has itself. */
  Map<String, String> names(List<Panel> panels, Panel panel) {
    Map<String, String> names = new HashMap<>();
    for (String column : NAMES) {
      Subheading line = inForce.get(column);
      // Several remarks on one line need not be those of blocks.
      boolean placed =
          line != null && (column.equals(SystemNames.SYSTEM) || place(line, panels, panel) >= 0);
      if (panel.find(column).isEmpty()) {
        names.put(
            column,
            line != null && placed ? pick(line, panels, panel).number() : SystemNames.UNTITLED);
      }
    }
    return names;
  }

  private Setting pick(Subheading line, List<Panel> panels, Panel panel) {
    int place = place(line, panels, panel);
    if (place < 0) {
      throw context.error(line.row().line(), Message.SUBHEADING_UNPLACED);
    }
    return line.settings().get(place);
  }

  /**
   * Which of a line's values is a panel's; -1 if that is unclear. A block's panels share their
   * first column.
   */
  private static int place(Subheading line, List<Panel> panels, Panel panel) {
    int count = line.settings().size();
    List<Integer> blocks = panels.stream().map(Panel::firstColumn).distinct().toList();
    return count == 1
        ? 0
        : count == panels.size()
            ? panels.indexOf(panel)
            : count == blocks.size() ? blocks.indexOf(panel.firstColumn()) : -1;
  }
}
