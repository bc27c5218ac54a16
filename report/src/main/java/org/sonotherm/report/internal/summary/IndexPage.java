package org.sonotherm.report.internal.summary;

import java.util.List;
import org.sonotherm.study.outcome.Version;

/** The page that lists several systems with their verdicts. */
public final class IndexPage {
  public static final String NAME = "index.html";

  /** The page has no summary beside it, and is known by its title. */
  public static final String TITLE = "Sonotherm: the systems in your files";

  /**
   * One system, or a table that none takes.
   *
   * @param folder empty if nothing was written
   * @param verdict or the reason why there is no result
   */
  public record Line(
      String name,
      String kind,
      List<String> sound,
      int points,
      long usable,
      String folder,
      String verdict,
      List<String> remarks,
      List<String> warnings) {
    /** Whether it has a point that can be used. */
    public boolean isDerived() {
      return usable > 0;
    }
  }

  private IndexPage() {}

  /** Its text. */
  public static String of(List<Line> lines) {
    Page page = new Page(TITLE);
    page.element("p class=\"brand\"", "Sonotherm " + Version.number());
    page.element("h1", "The systems in your files");
    page.element(
        "p class=\"lead\"",
        lines.stream().filter(Line::isDerived).count()
            + " of "
            + lines.stream().filter(it -> !it.sound.isEmpty()).count()
            + " were derived.");
    for (Line line : lines) {
      String state = !line.isDerived() ? "bad" : line.warnings.isEmpty() ? "good" : "caution";
      page.within("div class=\"verdict " + state + "\"", () -> add(line, page));
    }
    return page.finish();
  }

  private static void add(Line line, Page page) {
    page.within(
        "strong",
        () ->
            page.element(
                line.folder.isEmpty() ? "span" : "a href=\"" + line.folder + "/report.html\"",
                line.name));
    page.element("span", " · " + line.kind);
    page.element("div", line.verdict);
    line.remarks.forEach(remark -> page.element("div", remark));
    if (!line.warnings.isEmpty()) {
      page.folded(
          line.warnings.size() == 1 ? "1 warning" : line.warnings.size() + " warnings",
          () -> page.list(line.warnings));
    }
    page.element("small", String.join(", ", line.sound));
  }
}
