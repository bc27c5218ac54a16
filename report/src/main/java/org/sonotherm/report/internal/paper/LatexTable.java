package org.sonotherm.report.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.sonotherm.report.internal.text.Latex;

/** A {@link PaperTable} as floats of a page each, which need only the package booktabs. */
public final class LatexTable {
  /** With the caption and the footnotes, so many lines fill a page of the article class. */
  private static final int LINES_ON_A_PAGE = 38;

  /** Older kernels can hold back only 18 floats. */
  private static final int FLOATS_HELD_BACK = 12;

  private static final String OPENING =
      """
      % Written by Sonotherm. Compile this file as it is, or \\input it in a paper that has
      % \\usepackage{booktabs}. The first lines and the last act only when it stands alone.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\let\\sonothermbegin\\relax \\let\\sonothermend\\relax
      \\else
        \\def\\sonothermbegin{\\documentclass{article}\\usepackage{booktabs}\\begin{document}}
        \\def\\sonothermend{\\end{document}}
      \\fi
      \\sonothermbegin
      """;

  private final PaperTable table;
  private final int width;
  private final int[] wholeDigits;
  private final boolean marks;

  private LatexTable(PaperTable table) {
    this.table = table;
    width = table.headers().size();
    List<PaperTable.Line> lines =
        table.blocks().stream().flatMap(block -> block.lines().stream()).toList();
    marks = lines.stream().anyMatch(PaperTable.Line::flagged);
    wholeDigits = new int[width];
    Arrays.setAll(
        wholeDigits,
        i -> lines.stream().mapToInt(line -> wholeDigits(line.cells().get(i))).max().orElse(0));
  }

  private static int wholeDigits(String number) {
    return (number + ".").indexOf('.') - (number.startsWith("-") ? 1 : 0);
  }

  private static String unseen(String text) {
    return text.isEmpty() ? "" : "\\phantom{" + text + "}";
  }

  /** The text of table.tex. */
  public static String of(List<PaperTable> tables) {
    StringBuilder text = new StringBuilder(OPENING);
    int floats = 0;
    for (PaperTable table : tables) {
      LatexTable latex = new LatexTable(table);
      List<List<String>> pages = latex.pages();
      for (int i = 0; i < pages.size(); i++, floats++) {
        text.append(floats > 0 && floats % FLOATS_HELD_BACK == 0 ? "\n\\clearpage\n" : "\n");
        text.append(latex.page(pages.get(i), i == 0, i == pages.size() - 1));
      }
    }
    return text.append("\n\\sonothermend\n").toString();
  }

  /** A block is split only if it is longer than a page, and then its heading is repeated. */
  private List<List<String>> pages() {
    List<List<String>> pages = new ArrayList<>();
    List<String> page = new ArrayList<>();
    for (PaperTable.Block block : table.blocks()) {
      for (int from = 0; from < block.lines().size(); from += LINES_ON_A_PAGE) {
        List<PaperTable.Line> lines =
            block.lines().subList(from, Math.min(block.lines().size(), from + LINES_ON_A_PAGE));
        if (!page.isEmpty() && page.size() + lines.size() > LINES_ON_A_PAGE) {
          pages.add(page);
          page = new ArrayList<>();
        }
        if (!block.heading().runs().isEmpty()) {
          page.add(
              (page.isEmpty() ? "" : "\\addlinespace\n")
                  + ("\\multicolumn{" + width + "}{c}{" + Latex.of(block.heading()))
                  + "} \\\\");
        }
        page.addAll(lines.stream().map(this::line).toList());
      }
    }
    pages.add(page);
    return pages;
  }

  private String line(PaperTable.Line line) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      String number = line.cells().get(i);
      // All numbers of a column are made equally wide, so that they line up when centred.
      cells.add(
          number.isEmpty()
              ? ""
              : unseen("0".repeat(wholeDigits[i] - wholeDigits(number)))
                  + number.replace("-", "\\llap{$-$}")
                  + unseen(table.padding(i, number)));
    }
    return String.join(" & ", cells) + (line.flagged() ? " & " + PaperTable.MARK : "") + " \\\\";
  }

  private String page(List<String> lines, boolean first, boolean last) {
    List<String> text = new ArrayList<>(List.of("\\begin{table*}[tp]"));
    text.add(
        first
            ? "\\caption{" + Latex.of(table.caption()) + "}\\smallskip"
            : "\\noindent\\tablename~\\thetable{} (continued)\\par\\smallskip");
    text.add("\\footnotesize\\setlength{\\tabcolsep}{5pt}");
    text.add("\\noindent\\makebox[\\linewidth]{%");
    text.add("\\begin{tabular}{" + "c".repeat(width) + (marks ? "@{}l}" : "}"));
    text.add("\\toprule");
    text.add(
        table.headers().stream()
            .map(LatexTable::header)
            .collect(Collectors.joining(" &\n", "", " \\\\[2ex]")));
    text.add("\\midrule");
    text.addAll(lines);
    text.add("\\bottomrule");
    text.add("\\end{tabular}}");
    if (last) {
      table.footnotes().forEach(note -> text.add("\\par\\smallskip\\noindent " + Latex.of(note)));
    }
    text.add("\\end{table*}\n");
    return String.join("\n", text);
  }

  private static String header(PaperTable.Header header) {
    String quantity = Latex.of(header.quantity());
    String fraction = "$\\displaystyle\\frac{\\mbox{%s}}{\\mbox{%s}}$";
    return header.unit().isEmpty()
        ? quantity
        : fraction.formatted(quantity, Latex.escape(header.unit()));
  }
}
