package org.sonotherm.report.internal.paper;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.sonotherm.report.internal.text.Markup;
import org.sonotherm.report.internal.text.Numbers;
import org.sonotherm.report.internal.text.RichText;
import org.sonotherm.report.internal.text.TextBuffer;

/**
 * The XML of one sheet (ECMA-376, part 1, 18.3), streamed row by row. Text is always an inline
 * string, which no spreadsheet evaluates.
 */
final class Worksheet {
  static final String NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

  /** The cell formats of {@link #styles}, by their place. Those of numbers follow. */
  static final int PLAIN = 0;

  static final int PARAGRAPH = 1;
  static final int HEADER = 2;
  static final int CENTRED = 3;
  static final int RULE = 4;
  private static final int NUMBERS = 5;

  private static final int MOST_DECIMALS = 12;
  private static final int PADDINGS = 4;
  private static final int MOST_LETTERS = 32_000;
  private static final String FONT = "<sz val=\"10\"/><name val=\"Arial\"/>";

  private final Writer out;
  private final TextBuffer xml = new TextBuffer();
  private final List<String> merged = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private int rows;
  private String row = "";
  private int column;

  /** Starts a sheet of equally wide columns, whose first rows stay in view. */
  Worksheet(Writer out, int width, double letters, int frozen) {
    this.out = out;
    for (int i = 0; i < width; i++) {
      columns.add((i < 26 ? "" : Character.toString('A' + i / 26 - 1)) + (char) ('A' + i % 26));
    }
    String pane =
        "<pane ySplit=\""
            + frozen
            + "\" topLeftCell=\"A"
            + (frozen + 1)
            + "\" activePane=\"bottomLeft\" state=\"frozen\"/>";
    xml.append("<worksheet xmlns=\"" + NAMESPACE + "\">")
        .append("<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>")
        .append("<sheetViews><sheetView workbookViewId=\"0\">")
        .append(frozen == 0 ? "" : pane)
        .append("</sheetView></sheetViews>")
        .append("<cols><col min=\"1\" max=\"" + width + "\" width=\"" + letters + "\"")
        .append(" customWidth=\"1\"/></cols><sheetData>");
  }

  /** The format of a number with so many decimals, and room after it for so many more. */
  static int decimals(int count, int missing) {
    return NUMBERS + PADDINGS * Math.min(count, MOST_DECIMALS) + Math.min(missing, PADDINGS - 1);
  }

  static String styles() {
    StringBuilder formats = new StringBuilder();
    StringBuilder cells =
        new StringBuilder(format(0, 0, ""))
            .append(format(0, 0, " wrapText=\"1\" vertical=\"top\""))
            .append(format(0, 1, " horizontal=\"right\" vertical=\"center\""))
            .append(format(0, 0, " horizontal=\"center\""))
            .append(format(0, 2, ""));
    for (int i = 0; i < PADDINGS * (MOST_DECIMALS + 1); i++) {
      // Formats of one's own are numbered from 164. In them, _0 is a space as wide as a zero.
      String point = i >= PADDINGS ? "." : i > 0 ? "_." : "";
      formats.append("<numFmt numFmtId=\"" + (164 + i) + "\" formatCode=\"0" + point);
      formats.append("0".repeat(i / PADDINGS) + "_0".repeat(i % PADDINGS) + "\"/>");
      cells.append(format(164 + i, 0, ""));
    }
    return """
        <styleSheet xmlns="%s"><numFmts>%s</numFmts><fonts><font>%s</font></fonts>\
        <fills><fill><patternFill patternType="none"/></fill>\
        <fill><patternFill patternType="gray125"/></fill></fills>\
        <borders><border/><border><top style="medium"/><bottom style="thin"/></border>\
        <border><top style="medium"/></border></borders>\
        <cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
        <cellXfs>%s</cellXfs></styleSheet>"""
        .formatted(NAMESPACE, formats, FONT, cells);
  }

  private static String format(int number, int border, String alignment) {
    return ("<xf numFmtId=\"" + number + "\" fontId=\"0\" fillId=\"0\" borderId=\"" + border + "\"")
        + " xfId=\"0\" applyNumberFormat=\"1\" applyBorder=\"1\" applyAlignment=\"1\">"
        + ("<alignment" + alignment + "/></xf>");
  }

  /** Starts a row that is so many points high; with 0, as high as usual. */
  void startRow(int height) {
    row = Integer.toString(++rows);
    column = 0;
    xml.append("<row r=\"").append(row);
    xml.append(height > 0 ? "\" ht=\"" + height + "\" customHeight=\"1\">" : "\">");
  }

  void endRow() {
    xml.append("</row>");
    xml.drainTo(out);
  }

  void skip() {
    column++;
  }

  void number(double value, int style) {
    startCell(style).append("><v>").append(value, Numbers.TABLE_DIGITS).append("</v></c>");
  }

  void text(RichText text, int style) {
    startCell(style).append(" t=\"inlineStr\"><is>").append(text.set(Worksheet::run));
    xml.append("</is></c>");
  }

  /** A row of texts, so many points high. */
  void row(List<RichText> texts, int style, int height) {
    startRow(height);
    texts.forEach(text -> text(text, style));
    endRow();
  }

  /** A row of one cell, across the first so many columns. */
  void across(int width, RichText text, int style, int height) {
    row(List.of(text), style, height);
    if (width > 1) {
      merged.add("<mergeCell ref=\"A" + row + ":" + columns.get(width - 1) + row + "\"/>");
    }
  }

  private TextBuffer startCell(int style) {
    xml.append("<c r=\"").append(columns.get(column++)).append(row).append('"');
    return style == PLAIN ? xml : xml.append(" s=\"" + style + "\"");
  }

  private static String run(RichText.Run run) {
    String text = run.text().substring(0, Math.min(MOST_LETTERS, run.text().length()));
    return "<r><rPr>"
        + FONT.replace("name", "rFont")
        + (run.italic() ? "<i/>" : "")
        + (run.subscript() ? "<vertAlign val=\"subscript\"/>" : "")
        + "</rPr><t xml:space=\"preserve\">"
        // _x0041_ would be read as the letter of that code.
        + Markup.escape(text).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_")
        + "</t></r>";
  }

  void finish() {
    xml.append("</sheetData>");
    if (!merged.isEmpty()) {
      xml.append("<mergeCells>" + String.join("", merged) + "</mergeCells>");
    }
    xml.append("<pageSetup paperSize=\"9\" fitToHeight=\"0\"/></worksheet>");
    xml.drainTo(out);
  }
}
