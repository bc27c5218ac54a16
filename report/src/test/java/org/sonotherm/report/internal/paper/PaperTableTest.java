package org.sonotherm.report.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.sonotherm.liquid.Property;
import org.sonotherm.report.internal.table.StateTable;
import org.sonotherm.report.internal.text.RichText;
import org.sonotherm.report.internal.text.Symbol;
import org.sonotherm.report.internal.text.Symbols;
import org.w3c.dom.Document;

class PaperTableTest {
  private static final Symbol DENSITY = Symbols.of(Property.DENSITY);
  private static final Symbol EXPANSIVITY = Symbols.of(Property.EXPANSIVITY);

  /** The coordinates, then two pairs of a value and its u. NaN stands for no value. */
  private record Given(String flag, double... numbers) {
    StateTable.Row row() {
      int first = numbers.length - 4;
      return new StateTable.Row(
          Arrays.stream(numbers, 0, first).boxed().toList(),
          IntStream.of(first, first + 2)
              .mapToObj(
                  k -> new StateTable.Cell(!Double.isNaN(numbers[k]), numbers[k], numbers[k + 1]))
              .toList(),
          flag);
    }
  }

  private static StateTable states(List<Symbol> coordinates, List<Given> rows) {
    List<Symbol> columns = List.of(DENSITY, EXPANSIVITY);
    return new StateTable(coordinates, columns, columns, rows.size(), i -> rows.get(i).row());
  }

  private static StateTable states(List<Given> rows) {
    return states(List.of(Symbols.TEMPERATURE, Symbols.PRESSURE), rows);
  }

  private static final StateTable SMALL =
      states(
          List.of(
              new Given("", 300, 10, 868.12345, 0.021, 1.01234e-3, 2e-6),
              new Given("", 300, 0.1, 860.45678, 0.011, 1.08766e-3, 2e-6),
              new Given("", 320, 0.1, 841.56789, 0.06, -1.12346e-3, 2e-6),
              new Given("unreliable", 320, 10, 850.6789, 3, Double.NaN, 0),
              new Given("outside", 400, 10, Double.NaN, 0, Double.NaN, 0)));

  private static String text(RichText text) {
    return text.set(RichText.Run::text);
  }

  @Test
  void roundsEachValueToItsExpandedUncertaintyInBlocksByIsotherm() {
    PaperTable table = PaperTable.of("Title", SMALL, false);
    assertThat(table.headers().stream().map(it -> text(it.inLine())))
        .containsExactly("p / MPa", "ρ / (kg m⁻³)", "10³ αp / K⁻¹");
    assertThat(table.blocks().stream().map(it -> text(it.heading())))
        .containsExactly("T = 300 K", "T = 320 K");
    assertThat(table.blocks().stream().flatMap(it -> it.lines().stream()).map(it -> it.cells()))
        .containsExactly(
            List.of("0.1", "860.46", "1.0877"),
            List.of("10.0", "868.12", "1.0123"),
            List.of("0.1", "841.57", "-1.1235"),
            List.of("10.0", "850.7", ""));
    assertThat(table.footnotes().stream().map(PaperTableTest::text))
        .containsExactly(
            "Expanded uncertainties (k = 2): U(ρ) = 0.022 to 0.12 kg m⁻³; U(αp) = 4.0 × 10⁻⁶ K⁻¹.",
            "* Flagged as unreliable: the stated uncertainties may not hold for this row.",
            "Requested points with no values: 1.");
  }

  @Test
  void keepsAColumnForATemperatureThatWandersAndHeadsBlocksByAFurtherCoordinate() {
    Symbol fraction = new Symbol("x1", "", 1, "mole fraction", "*x*[1]", "");
    PaperTable table =
        PaperTable.of(
            "Title",
            states(
                List.of(fraction, Symbols.TEMPERATURE, Symbols.PRESSURE),
                List.of(
                    new Given("", 0.25, 298.13, 1, 860, 0.1, Double.NaN, 0),
                    new Given("", 0.25, 298.16, 5, 863, 0.1, Double.NaN, 0))),
            false);
    assertThat(text(table.blocks().get(0).heading())).isEqualTo("x1 = 0.25, T ≈ 298.15 K");
    assertThat(table.blocks().get(0).lines().get(0).cells())
        .containsExactly("298.13", "1", "860.00");
  }

  @Test
  void aLongTableIsCutWithANoteAndSplitIntoPages() {
    PaperTable table =
        PaperTable.of(
            "Title",
            states(
                IntStream.range(0, 2500)
                    .mapToObj(i -> new Given("", 300 + i / 100, i % 100, 860, 0.1, 1e-3, 1e-6))
                    .toList()),
            false);
    String latex = LatexTable.of(List.of(table));
    assertThat(latex).contains("Only the first 2000 of 2500").containsOnlyOnce("\\caption");
    assertThat(latex.lines().filter(line -> line.contains("860.00"))).hasSize(2000);
    assertThat(latex.split("bottomrule")).allMatch(page -> page.lines().count() < 75);
  }

  @Test
  void theWorkbookHoldsNumbersAndNoFormula() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Workbook.write(List.of(PaperTable.of("=1+1 <f>\u0001", SMALL, false)), SMALL, bytes);
    Map<String, Document> parts = new HashMap<>();
    ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      parts.put(
          entry.getName(),
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(zip.readAllBytes())));
    }
    Document printed = parts.get("xl/worksheets/sheet1.xml");
    assertThat(printed.getElementsByTagName("f").getLength()).isZero();
    assertThat(printed.getElementsByTagName("is").item(0).getTextContent()).startsWith("=1+1 <f>");
    assertThat(printed.getElementsByTagName("v").item(1).getTextContent()).isEqualTo("860.46");
    Document full = parts.get("xl/worksheets/sheet2.xml");
    assertThat(full.getElementsByTagName("v").item(2).getTextContent()).isEqualTo("868.12345");
  }
}
