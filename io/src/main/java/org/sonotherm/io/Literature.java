package org.sonotherm.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.data.Options;
import org.sonotherm.io.internal.literature.Index;
import org.sonotherm.io.internal.literature.IndexFile;
import org.sonotherm.io.internal.reading.BinaryReader;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.Compound;
import org.sonotherm.io.model.LiteratureSet;

/**
 * A folder of ThermoML files, such as NIST's archive, searched by compound. The first opening reads
 * every file and saves an index outside the folder; later ones read only the files that changed.
 * Nothing is written into the folder, and no network is used. See docs/literature.md.
 */
public final class Literature {
  /** Follows the reading of new and changed files. */
  @FunctionalInterface
  public interface Progress {
    /** So many of the files are read. An exception thrown here ends the scan. */
    void scanned(int done, int total);
  }

  private final Index index;

  private Literature(Index index) {
    this.index = index;
  }

  /**
   * Opens a folder, with its index in {@code $SONOTHERM_CACHE}, or else in the user's cache folder.
   *
   * @throws BadDataException if it is no folder, or holds no XML or JSON file
   * @throws CancellationException if the thread is interrupted
   */
  public static Literature open(Path folder, Progress progress) {
    return open(folder, IndexFile.defaultFolder(), progress);
  }

  /** The same, with the index in a folder of the caller's choice. */
  public static Literature open(Path folder, Path cacheFolder, Progress progress) {
    return new Literature(new Index(folder, cacheFolder, progress::scanned));
  }

  /** The files that are damaged and were skipped, and a failure to save the index. */
  public List<Finding> findings() {
    return index.findings();
  }

  /**
   * The compound with this name, CAS number or InChIKey.
   *
   * @throws BadDataException if the folder has no data on it, or the name is that of several
   */
  public Compound compound(String identifier) {
    return index.compound(identifier);
  }

  /**
   * Every set of sound speeds, densities or heat capacities of the pure liquid, in the order of the
   * files' names. A set that several files hold is given once.
   *
   * @param compound from {@link #compound}, or from a file that was read
   */
  public List<LiteratureSet> sets(Compound compound) {
    return index.sets((CompoundId) compound);
  }

  /**
   * What each paper has on the mixtures of two compounds, with its own values of the pure liquids.
   * The compounds need molar masses, and x1 refers to the first.
   *
   * @param own lends the pure liquids' densities to a paper that has excess volumes without them
   * @param skipped told of each paper that cannot be read
   */
  public List<BinaryData> mixtures(
      Compound first, Compound second, BinaryData own, Consumer<Finding> skipped) {
    List<BinaryData> papers = new ArrayList<>();
    for (Path file : index.files((CompoundId) first, (CompoundId) second)) {
      try {
        papers.add(
            BinaryReader.further(
                new BinaryReader.Input(InputFile.of(file).source(), Options.NONE),
                List.of(first, second),
                own));
      } catch (BadDataException e) {
        skipped.accept(Message.LITERATURE_FILE_SKIPPED.with(Message.of(e).statement()));
      }
    }
    return papers;
  }
}
