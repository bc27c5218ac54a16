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
import org.sonotherm.io.internal.data.SystemNames;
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
    List<Setting> systems =
        captions.stream()
            .flatMap(it -> it.system().stream())
            .map(name -> named(SystemNames.SYSTEM, name))
            .toList();
    Subheading earlier = inForce.get(SystemNames.SYSTEM);
    if (!systems.isEmpty() && earlier != null && !earlier.settings().equals(systems)) {
      // What was said of one system does not hold for the next.
      inForce
          .values()
          .removeIf(it -> it.row().line() >= earlier.row().line() && it.row().line() <= usedUpTo);
    }
    put(row, systems);
    if (row.isComment()) {
      return !systems.isEmpty();
    }
    List<Setting> settings = captions.stream().flatMap(it -> it.settings().stream()).toList();
    List<Setting> remarks =
        captions.stream()
            .map(Caption::remark)
            .filter(it -> !it.isEmpty())
            .map(it -> named(SystemNames.TITLE, it))
            .toList();
    put(row, settings);
    put(row, systems.isEmpty() ? remarks : List.of());
    boolean plain =
        (!systems.isEmpty() || remarks.isEmpty())
            && captions.stream().noneMatch(it -> it.rest().contains("/"));
    return systems.size() + settings.size() > 0 && (aboveHeader || plain);
  }

  private static Setting named(String column, String name) {
    return new Setting(Heading.other(column), name);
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
