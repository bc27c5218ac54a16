package org.sonotherm.report.internal.summary;

import java.util.List;
import java.util.Map;
import org.sonotherm.internal.text.Resource;
import org.sonotherm.report.internal.figure.Figure;
import org.sonotherm.report.internal.paper.PaperTable;
import org.sonotherm.report.internal.text.Markup;
import org.sonotherm.report.internal.text.RichText;

/** An HTML page that needs no other file. All text given to it is escaped. */
public final class Page {
  private final StringBuilder html = new StringBuilder();
  private int figures;

  Page(String title) {
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        """);
    element("title", title);
    html.append("<style>\n").append(style()).append("</style>\n</head>\n<body>\n");
  }

  /** The style sheet. */
  public static String style() {
    return Resource.text(Page.class, "report.css");
  }

  /** An element that holds text. The tag may have attributes, and is not escaped. */
  void element(String tag, String text) {
    within(tag, () -> html.append(Markup.escape(text)));
  }

  /** An element that holds text with italics and subscripts. */
  void rich(String tag, RichText text) {
    within(tag, () -> html.append(Markup.html(text)));
  }

  /** An element that holds whatever is added meanwhile. */
  void within(String tag, Runnable content) {
    html.append('<').append(tag).append('>');
    content.run();
    html.append("</").append(tag.split(" ", -1)[0]).append(">\n");
  }

  /** A part that is closed until the reader opens it. */
  void folded(String summary, Runnable content) {
    within(
        "details",
        () -> {
          element("summary", summary);
          content.run();
        });
  }

  void list(List<String> items) {
    if (!items.isEmpty()) {
      within("ul", () -> items.forEach(item -> element("li", item)));
    }
  }

  void coefficients(Map<String, ?> named) {
    within(
        "ul class=\"coefficients\"",
        () -> named.forEach((name, value) -> element("li", name + " = " + value)));
  }

  /** Rows under their header row; nothing if there is only that. The first columns hold names. */
  void table(List<List<String>> rows, int names) {
    if (rows.size() > 1) {
      within("div class=\"scroll\"", () -> within("table", () -> cells(rows, names)));
    }
  }

  /** A paper's table. A long one scrolls under its header. */
  void table(PaperTable table) {
    rich("p class=\"caption\"", table.caption());
    within(
        "div class=\"scroll printed\" tabindex=\"0\"", () -> within("table", () -> cells(table)));
    table.footnotes().forEach(note -> rich("p class=\"footnote\"", note));
  }

  private void cells(PaperTable table) {
    int width = table.headers().size();
    html.append("<tr>");
    table.headers().forEach(header -> rich("th", header.inLine()));
    html.append("<th></th></tr>\n");
    for (PaperTable.Block block : table.blocks()) {
      if (!block.heading().runs().isEmpty()) {
        within(
            "tr",
            () -> rich("td class=\"block\" colspan=\"" + (width + 1) + "\"", block.heading()));
      }
      for (PaperTable.Line line : block.lines()) {
        html.append("<tr>");
        for (int i = 0; i < width; i++) {
          html.append("<td>").append(line.cells().get(i));
          String padding = table.padding(i, line.cells().get(i));
          html.append(padding.isEmpty() ? "" : "<s>" + padding + "</s>");
        }
        html.append("<td>").append(line.flagged() ? PaperTable.MARK : "").append("</tr>\n");
      }
    }
  }

  private void cells(List<List<String>> rows, int names) {
    String tag = "th";
    for (List<String> row : rows) {
      html.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        element(i < names ? tag + " class=\"name\"" : tag, row.get(i));
      }
      html.append("</tr>\n");
      tag = "td";
    }
  }

  void figures(List<Figure> all) {
    within("div class=\"figures\"", () -> all.forEach(this::figure));
  }

  private void figure(Figure figure) {
    figures++;
    html.append("<figure id=\"" + figure.name() + "\">\n").append(figure.withTargets());
    html.append("<figcaption><b>Figure " + figures + ".</b> " + Markup.escape(figure.caption()));
    html.append(" <code>" + figure.file() + "</code></figcaption></figure>\n");
  }

  String finish() {
    return html + "</body>\n</html>\n";
  }
}
