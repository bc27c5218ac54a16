package org.sonotherm.report.internal.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sonotherm.report.internal.files.Content;
import org.sonotherm.report.internal.table.StateTable;
import org.sonotherm.report.internal.text.RichText;

/**
 * results.xlsx: the paper's table, and the full table as numbers. It is written directly, because
 * the small libraries have no subscripts and stamp each file with the time.
 */
public final class Workbook {
  /** A spreadsheet is of little use beyond this, and the file would dwarf the others. */
  static final int MOST_ROWS = 100_000;

  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";
  private static final int COLUMN_LETTERS = 18;
  private static final int LINE_POINTS = 14;

  private static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

  private static final String TYPES =
      """
      <Types xmlns="%1$spackage/2006/content-types">\
      <Default Extension="rels" \
      ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
      <Default Extension="xml" ContentType="application/xml"/>\
      <Override PartName="/xl/workbook.xml" ContentType="%2$s.sheet.main+xml"/>\
      <Override PartName="/xl/styles.xml" ContentType="%2$s.styles+xml"/>\
      <Override PartName="/xl/worksheets/sheet1.xml" ContentType="%2$s.worksheet+xml"/>\
      <Override PartName="/xl/worksheets/sheet2.xml" ContentType="%2$s.worksheet+xml"/></Types>"""
          .formatted(SCHEMAS, "application/vnd.openxmlformats-officedocument.spreadsheetml");

  private static final String SHEETS =
      """
      <workbook xmlns="%s" xmlns:r="%s"><bookViews><workbookView/></bookViews><sheets>\
      <sheet name="Table" sheetId="1" r:id="rId1"/>\
      <sheet name="Full precision" sheetId="2" r:id="rId2"/></sheets></workbook>"""
          .formatted(Worksheet.NAMESPACE, RELATIONSHIPS);

  private static final String PACKAGE_PARTS =
      """
      <Relationships xmlns="%spackage/2006/relationships">\
      <Relationship Id="rId1" Type="%s/officeDocument" Target="xl/workbook.xml"/></Relationships>"""
          .formatted(SCHEMAS, RELATIONSHIPS);

  private static final String WORKBOOK_PARTS =
      """
      <Relationships xmlns="%1$spackage/2006/relationships">\
      <Relationship Id="rId1" Type="%2$s/worksheet" Target="worksheets/sheet1.xml"/>\
      <Relationship Id="rId2" Type="%2$s/worksheet" Target="worksheets/sheet2.xml"/>\
      <Relationship Id="rId3" Type="%2$s/styles" Target="styles.xml"/></Relationships>"""
          .formatted(SCHEMAS, RELATIONSHIPS);

  private Workbook() {}

  /** Writes the workbook, and leaves the stream open. */
  public static void write(List<PaperTable> paper, StateTable full, OutputStream out)
      throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    part(zip, "[Content_Types].xml", xml -> xml.write(TYPES));
    part(zip, "_rels/.rels", xml -> xml.write(PACKAGE_PARTS));
    part(zip, "xl/workbook.xml", xml -> xml.write(SHEETS));
    part(zip, "xl/_rels/workbook.xml.rels", xml -> xml.write(WORKBOOK_PARTS));
    part(zip, "xl/styles.xml", xml -> xml.write(Worksheet.styles()));
    part(zip, "xl/worksheets/sheet1.xml", xml -> printed(paper, xml));
    part(zip, "xl/worksheets/sheet2.xml", xml -> full(full, xml));
    zip.finish();
  }

  private static void part(ZipOutputStream zip, String name, Content.Text text) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write(DECLARATION.getBytes(StandardCharsets.UTF_8));
    Content.text(text).writeTo(zip);
  }

  private static void printed(List<PaperTable> tables, Writer xml) {
    int widest = tables.stream().mapToInt(it -> it.headers().size()).max().orElseThrow();
    Worksheet sheet = new Worksheet(xml, widest + 1, COLUMN_LETTERS, tables.size() == 1 ? 2 : 0);
    tables.forEach(table -> printed(table, sheet));
    sheet.finish();
  }

  private static void printed(PaperTable table, Worksheet sheet) {
    int width = table.headers().size();
    paragraph(sheet, width, table.caption());
    sheet.row(
        table.headers().stream().map(PaperTable.Header::inLine).toList(), Worksheet.HEADER, 22);
    for (PaperTable.Block block : table.blocks()) {
      if (!block.heading().runs().isEmpty()) {
        sheet.across(width, block.heading(), Worksheet.CENTRED, 20);
      }
      block.lines().forEach(line -> line(sheet, line, table.places()));
    }
    sheet.row(Collections.nCopies(width, RichText.plain("")), Worksheet.RULE, 6);
    table.footnotes().forEach(note -> paragraph(sheet, width, note));
  }

  private static void line(Worksheet sheet, PaperTable.Line line, List<Integer> places) {
    sheet.startRow(0);
    for (int i = 0; i < places.size(); i++) {
      String cell = line.cells().get(i);
      int decimals = PaperTable.decimals(cell);
      if (cell.isEmpty()) {
        sheet.skip();
      } else {
        sheet.number(
            Double.parseDouble(cell), Worksheet.decimals(decimals, places.get(i) - decimals));
      }
    }
    if (line.flagged()) {
      sheet.text(RichText.plain(PaperTable.MARK), Worksheet.PLAIN);
    }
    sheet.endRow();
  }

  /** Spreadsheets do not fit a row's height to a merged cell. */
  private static void paragraph(Worksheet sheet, int width, RichText text) {
    int lines = 1 + text.set(RichText.Run::text).length() / (width * COLUMN_LETTERS);
    sheet.across(width, text, Worksheet.PARAGRAPH, 4 + LINE_POINTS * Math.min(lines, 25));
  }

  private static void full(StateTable table, Writer xml) {
    List<String> headers = table.headers();
    Worksheet sheet = new Worksheet(xml, headers.size(), 19, 1);
    sheet.row(headers.stream().map(RichText::plain).toList(), Worksheet.HEADER, 0);
    for (int i = 0; i < Math.min(MOST_ROWS, table.size()); i++) {
      StateTable.Row row = table.row().apply(i);
      sheet.startRow(0);
      for (OptionalDouble cell : row.numbers()) {
        cell.ifPresentOrElse(value -> sheet.number(value, Worksheet.PLAIN), sheet::skip);
      }
      if (!row.flag().isEmpty()) {
        sheet.text(RichText.plain(row.flag()), Worksheet.PLAIN);
      }
      sheet.endRow();
    }
    if (table.size() > MOST_ROWS) {
      String note = "These are the first " + MOST_ROWS + " rows. properties.csv has all.";
      sheet.across(1, RichText.plain(note), Worksheet.PLAIN, 0);
    }
    sheet.finish();
  }
}
