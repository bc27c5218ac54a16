package org.sonotherm.report;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sonotherm.data.BadDataException;
import org.sonotherm.report.internal.files.Content;
import org.sonotherm.report.internal.files.OutputFolder;

/**
 * A folder for the results of one run. The files are written together or not at all. Those of an
 * earlier run are replaced or removed; no other file is, nor one that was changed since. Threads
 * and processes that write to one folder take turns, and the last one's results stay.
 */
public final class ResultFolder {
  private final Path path;
  private final OutputFolder folder;

  private ResultFolder(Path path, Collection<Path> inputs) {
    this.path = path;
    this.folder = new OutputFolder(path, inputs);
  }

  /**
   * Checks a folder before a run. No results are written yet, but if a process was killed while it
   * replaced the files, the folder is made whole again.
   *
   * @param inputs the files that the run reads
   * @throws BadDataException if an input or another file of the user's is in the way
   */
  public static ResultFolder at(Path path, Collection<Path> inputs) {
    ResultFolder results = new ResultFolder(path, inputs);
    results.folder.check(Report.ALWAYS);
    return results;
  }

  /** Whether it holds the results of a run. */
  public boolean holdsResults() {
    return folder.holdsRun();
  }

  /** The file to open in a browser. */
  public Path report() {
    return path.resolve(Report.HTML);
  }

  /**
   * Writes all the results.
   *
   * @throws BadDataException if that fails; the folder is then left as it was
   */
  public void write(Report report) {
    folder.writeRun(report.contents(), report::summary);
  }

  /** The same with the case file that repeats them. */
  void write(Report report, String caseFile) {
    Map<String, Content> files = new LinkedHashMap<>(report.contents());
    files.put("case.toml", Content.text(out -> out.write(caseFile)));
    folder.writeRun(files, report::summary);
  }
}
