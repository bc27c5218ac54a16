package org.sonotherm.io.internal.reading;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.io.internal.data.Composition;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.Fields;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.data.Part;
import org.sonotherm.io.internal.data.Source;
import org.sonotherm.io.internal.table.TablePart;
import org.sonotherm.io.internal.text.TextFile;
import org.sonotherm.io.internal.text.Typography;
import org.sonotherm.io.internal.thermoml.ThermoMl;
import org.sonotherm.io.internal.workbook.Workbook;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Role;

/** The parts of one file, whose format is told from its content, and the choice among them. */
final class Parts {
  private static final int LISTED = 40;

  final Source file;
  final Options options;
  final List<Part> all;
  private final Map<Part, List<Part>> joined;

  Parts(Source file, Options options) {
    this.file = file;
    this.options = options;
    List<Part> own = open(file.name(), file.content().get(), options);
    joined =
        own.size() > 1 && own.get(0) instanceof TablePart
            ? TablePart.joined(file.name(), own, options)
            : Map.of();
    all = Stream.concat(own.stream(), joined.keySet().stream()).toList();
  }

  private static List<Part> open(String name, byte[] bytes, Options options) {
    String signature = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (signature.equals("PK\3\4")) {
      return Workbook.sheets(name, bytes).stream().map(sheet -> TablePart.of(name, sheet)).toList();
    }
    if (signature.equals("\u00d0\u00cf\u0011\u00e0")) {
      throw Message.OLD_WORKBOOK.error(Message.in(name));
    }
    if (signature.equals("%PDF")) {
      throw Message.PDF_FILE.error(Message.in(name));
    }
    TextFile text = TextFile.of(name, bytes, options.encoding());
    if (text.beginning().isBlank()) {
      throw Message.FILE_EMPTY.error(Message.in(name));
    }
    return ThermoMl.mayBe(text)
        ? TablePart.ofIlThermo(text).map(List::of).orElseGet(() -> ThermoMl.dataSets(text))
        : List.of(TablePart.of(text));
  }

  /** A part's number, from 1. */
  int number(Part part) {
    return all.indexOf(part) + 1;
  }

  /** The part that {@code FILE#N} names. A sheet's name comes before a number. */
  Optional<Part> named() {
    return file.part().map(this::named);
  }

  private Part named(String name) {
    for (Part part : all) {
      if (part.isNamed(name)) {
        return part;
      }
    }
    int number = name.matches("\\d{1,6}") ? Integer.parseInt(name) : 0;
    if (number < 1 || number > all.size()) {
      throw Message.NO_SUCH_SECTION.error(
          Message.in(file.name()), Typography.quote(name), listed(all));
    }
    return all.get(number - 1);
  }

  /** The part that is named, or else those that hold any of the fields for the liquid meant. */
  List<Part> possible(List<Field> fields) {
    Optional<Part> named = named();
    if (named.isPresent() || all.size() == 1) {
      return List.of(named.orElse(all.get(0)));
    }
    List<Part> possible =
        holding(fields).stream()
            .filter(part -> CompositionChoice.isAmong(part.compositions(), options))
            .toList();
    if (possible.isEmpty()) {
      throw noneFits(describe(fields));
    }
    return possible;
  }

  /** The only such part. */
  Part one(List<Field> fields) {
    List<Part> possible = possible(fields);
    if (possible.size() > 1) {
      throw severalFit(describe(fields), possible);
    }
    return possible.get(0);
  }

  /** The parts that hold any of the fields that are measured, of whichever liquid. */
  List<Part> holding(List<Field> fields) {
    List<Field> sought = Fields.withVolume(sought(fields));
    return (file.part().isPresent() ? all : distinct())
        .stream().filter(part -> !part.held(sought, options).isEmpty()).toList();
  }

  /** All parts, but for the sheets that a later part joins. */
  List<Part> distinct() {
    return all.stream()
        .filter(part -> joined.values().stream().noneMatch(sheets -> sheets.contains(part)))
        .toList();
  }

  /**
   * Reads the part that is named or is the only one, and the further sets on a system that a
   * ThermoML file has. A named set of sound speeds brings the others with it, but a named set of
   * start values does not.
   *
   * @param required whether the file was given for this role, and must hold something for it
   * @param belongs whether some compounds are of the system
   * @param system its name
   */
  void readAll(
      List<Field> fields,
      Role role,
      boolean required,
      Predicate<List<CompoundId>> belongs,
      String system,
      Consumer<Finding> findings,
      Consumer<Part> reader) {
    Optional<Part> named = named();
    List<Part> holding = holding(fields);
    if (all.size() == 1 || all.stream().allMatch(part -> part.compounds().isEmpty())) {
      Optional<Part> only =
          required
              ? Optional.of(one(fields))
              : named
                  .or(() -> holding.stream().filter(any -> holding.size() == 1).findAny())
                  .filter(holding::contains);
      only.ifPresent(reader);
      return;
    }
    boolean chosen = required && named.isPresent();
    named.filter(any -> required).ifPresent(reader);
    List<Part> further =
        holding.stream()
            .filter(
                part ->
                    belongs.test(part.compounds())
                        && (!chosen || (role == Role.SOUND && !part.equals(named.orElseThrow()))))
            .toList();
    if (required && !chosen && further.isEmpty()) {
      throw noneFits("the " + Fields.names(Fields.measured(role)) + " of " + system);
    }
    for (Part part : further) {
      try {
        reader.accept(part);
        if (chosen && part.compounds().size() > 1) {
          findings.accept(
              Message.FURTHER_SET_USED.with(Message.in(file.name() + "#" + number(part))));
        }
      } catch (BadDataException e) {
        if (required && !chosen && further.size() == 1) {
          throw e;
        }
        findings.accept(Message.SECTION_SKIPPED.with(Message.of(e).statement()));
      }
    }
  }

  BadDataException noneFits(String sought) {
    return Message.NO_SECTION_FITS.error(Message.in(file.name()), sought, listed(all));
  }

  BadDataException severalFit(String sought, List<Part> possible) {
    return Message.SEVERAL_SECTIONS_FIT.error(
        Message.in(file.name()),
        sought,
        file.name() + "#" + number(possible.get(0)),
        listed(possible));
  }

  private static List<Field> sought(List<Field> fields) {
    List<Field> measured = fields.stream().filter(field -> !field.isState()).toList();
    return measured.isEmpty() ? fields : measured;
  }

  private String describe(List<Field> fields) {
    return "the "
        + Fields.names(sought(fields))
        + (options.liquid().equals(Composition.UNKNOWN)
            ? options.composition().map(it -> " at the composition " + it).orElse("")
            : " of " + options.liquid());
  }

  private String listed(List<Part> some) {
    StringBuilder list = new StringBuilder();
    for (Part part : some.subList(0, Math.min(LISTED, some.size()))) {
      String title = part.title().isEmpty() ? "one table" : part.title();
      list.append("\n  #" + number(part) + "  " + title);
    }
    return list + (some.size() > LISTED ? "\n  and more, which sonotherm inspect lists" : "");
  }
}
