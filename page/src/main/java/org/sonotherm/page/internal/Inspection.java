package org.sonotherm.page.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.internal.text.Words;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.Inputs;
import org.sonotherm.io.ReadOptions;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.Field;
import org.sonotherm.io.model.Section;
import org.sonotherm.io.model.Table;

/** How an uploaded file is read, for its card in the page. */
final class Inspection {
  private static final int MOST_NOTES = 12;
  private static final int MOST_GRIDS = 30;
  private static final double ANY_MOLAR_MASS = 0.1;

  private Inspection() {}

  /**
   * Its sections, or an error. The form's fields are the keys that say how files are read, and
   * N:KEY for sheet N.
   */
  static Map<String, ?> of(Upload upload, Form reading) {
    try {
      InputFile file = InputFile.of(upload.name(), upload.bytes());
      ReadOptions common = options(ReadOptions.NONE, reading);
      List<Map<String, ?>> described = new ArrayList<>();
      for (Section section : sections(file, common)) {
        Form own = reading.under(section.number() + ":");
        InputFile part = file.withPart(String.valueOf(section.number()));
        ReadOptions options = options(common, own);
        described.add(
            section(
                own.fields().isEmpty() ? section : sections(part, options).get(0),
                section.compounds().isEmpty() && described.size() < MOST_GRIDS
                    ? cells(part, options)
                    : List.of()));
      }
      return Map.of("sections", described);
    } catch (BadDataException e) {
      return Map.of("sections", List.of(), "error", String.valueOf(e.getMessage()));
    }
  }

  private static ReadOptions options(ReadOptions earlier, Form reading) {
    ReadOptions options = earlier;
    for (String key : ReadOptions.KEYS) {
      for (String value : reading.fields().getOrDefault(key, List.of())) {
        options = options.with(key, value);
      }
    }
    return options;
  }

  /** None if the file cannot even be cut into cells, which its section's error then says. */
  private static List<List<Object>> cells(InputFile part, ReadOptions options) {
    try {
      return Inputs.cells(part, options).stream()
          .map(it -> List.<Object>of(it.line(), it.column(), it.text(), it.meaning()))
          .toList();
    } catch (BadDataException e) {
      return List.of();
    }
  }

  /**
   * A section with molar values at several compositions cannot be read with one molar mass. Its
   * card only lists the compositions, so it is read again with an arbitrary mass.
   */
  private static List<Section> sections(InputFile file, ReadOptions options) {
    List<Section> sections = new ArrayList<>(Inputs.inspect(file, options));
    for (int i = 0; i < sections.size(); i++) {
      if (sections.get(i).error().map(Finding::code).orElse("").equals("molar-mass-missing")) {
        Section other = Inputs.inspect(file, options.withMolarMass(ANY_MOLAR_MASS)).get(i);
        if (other.tables().size() > 1) {
          sections.set(i, other);
        }
      }
    }
    return sections;
  }

  private static Map<String, ?> section(Section section, List<List<Object>> cells) {
    // The list of systems shows those of a table that has several.
    Optional<Finding> error =
        section
            .error()
            .filter(it -> !it.code().matches("several-systems|(mixtures|groups)-disagree"));
    return Map.of(
        "cells",
        cells,
        "number",
        section.number(),
        "title",
        section.title(),
        "quantities",
        section.quantities().stream().map(Quantity::symbol).toList(),
        "compounds",
        section.compounds().stream().map(Compound::name).sorted().toList(),
        "headings",
        section.headings(),
        "tables",
        section.tables().stream().map(Inspection::table).toList(),
        "error",
        error.map(Finding::text).orElse(""),
        "errorAbout",
        section.error().map(it -> it.values().get("symbol")).orElse(""));
  }

  private static Map<String, ?> table(Table table) {
    List<String> notes =
        new ArrayList<>(table.findings().stream().limit(MOST_NOTES).map(Finding::text).toList());
    if (table.findings().size() > MOST_NOTES) {
      notes.add((table.findings().size() - MOST_NOTES) + " more notes will be in the report.");
    }
    return Map.of(
        "rows", table.size(),
        "substance", table.substance().toString(),
        "composition", table.substance().composition(),
        "fields", table.fields().stream().map(field -> field(table, field)).toList(),
        "layout", table.layout(),
        "notes", notes);
  }

  private static Map<String, ?> field(Table table, Field field) {
    boolean pressure = field.equals(Field.PRESSURE);
    DoubleSummaryStatistics values = table.statistics(field);
    String range =
        DoubleStream.of(values.getMin(), values.getMax())
            .mapToObj(value -> Words.number(pressure ? value / 1e6 : value, 5))
            .distinct()
            .collect(Collectors.joining(" – ", "", " " + (pressure ? "MPa" : field.unit())));
    return Map.of(
        "symbol", field.symbol(),
        "heading", table.heading(field),
        "unit", table.unit(field),
        "range", values.getCount() == 0 ? "" : range);
  }
}
