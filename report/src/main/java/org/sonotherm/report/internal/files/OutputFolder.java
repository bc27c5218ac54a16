package org.sonotherm.report.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.sonotherm.data.BadDataException;

/**
 * A folder in which files are written together, whole or not at all. Only what an earlier run wrote
 * is replaced or removed, and never an input.
 */
public final class OutputFolder {
  static final String FIGURES = "figures";
  private static final int MOST_NAMED = 6;

  private final Path folder;
  private final List<Path> inputs;
  private final Renames.Mover mover;

  /** Touches nothing yet. */
  public OutputFolder(Path folder, Collection<Path> inputs) {
    this(folder, inputs, Renames.ATOMIC);
  }

  OutputFolder(Path folder, Collection<Path> inputs, Renames.Mover mover) {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
    this.mover = mover;
  }

  /** Whether it holds the results of a run. */
  public boolean holdsRun() {
    return attempt(() -> FolderLock.holding(folder, () -> new EarlierRun(folder).exists()));
  }

  /**
   * Refuses if one of these files may not be written, so that a caller knows before a long run.
   * What a killed run has left is tidied first.
   */
  public void check(Collection<String> names) {
    attempt(() -> FolderLock.holding(folder, () -> checked(names)));
  }

  /** The caller holds the lock, or else another writer's files might seem to be the user's. */
  private EarlierRun checked(Collection<String> names) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadDataException(
          folder + " is a file, and the results need a folder. Choose another.");
    }
    Leftovers.settle(folder, names);
    EarlierRun earlier = new EarlierRun(folder);
    List<String> inTheWay = new ArrayList<>();
    for (String name : names) {
      Path file = folder.resolve(name);
      if (isInput(file)) {
        throw new BadDataException(
            file + " is an input, and would be overwritten. Choose another place for the output.");
      }
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !earlier.wrote(name)) {
        inTheWay.add(name + (earlier.lists(name) ? " (changed since the last run)" : ""));
      }
    }
    Path figures = folder.resolve(FIGURES);
    if (names.contains(EarlierRun.SUMMARY)
        && Files.exists(figures, LinkOption.NOFOLLOW_LINKS)
        && !Files.isDirectory(figures)) {
      inTheWay.add(FIGURES);
    }
    if (!inTheWay.isEmpty()) {
      throw refusal(inTheWay);
    }
    return earlier;
  }

  private BadDataException refusal(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return new BadDataException(
        folder
            + ": the results would replace what Sonotherm did not write: "
            + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
            + (more > 0 ? " and " + more + " more" : "")
            + ". Move or rename "
            + (names.size() == 1 ? "it" : "them")
            + ", or choose another folder.");
  }

  /** Writes one file, and leaves the rest of the folder alone. */
  public void write(String name, Content content) {
    check(List.of(name));
    attempt(
        () -> {
          try (Drafts drafts = new Drafts(folder, mover)) {
            String checksum = draft(drafts, name, content);
            drafts.commit(
                () -> {
                  checked(List.of(name));
                  return List.of();
                });
            return checksum;
          }
        });
  }

  /**
   * Writes the files of a run, and removes the other files of an earlier run.
   *
   * @param summary makes the summary from the checksums of the other files
   */
  public void writeRun(Map<String, Content> files, Function<Map<String, String>, Content> summary) {
    List<String> names = new ArrayList<>(files.keySet());
    names.add(EarlierRun.SUMMARY);
    check(names);
    attempt(
        () -> {
          try (Drafts drafts = new Drafts(folder, mover)) {
            Map<String, String> checksums = new LinkedHashMap<>();
            for (Map.Entry<String, Content> file : files.entrySet()) {
              checksums.put(file.getKey(), draft(drafts, file.getKey(), file.getValue()));
            }
            draft(drafts, EarlierRun.SUMMARY, summary.apply(checksums));
            // Checks again, since the user may have saved a file here while the table was written.
            drafts.commit(() -> stale(checked(names), files.keySet()));
            return checksums;
          }
        });
  }

  /** The checksum by which a summary lists a file. */
  public static String checksum(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return EarlierRun.text(checksum);
  }

  /** Writes a file's content, and returns the checksum by which a summary lists it. */
  public static String writeWithChecksum(Content content, OutputStream out) throws IOException {
    CRC32 checksum = new CRC32();
    content.writeTo(new CheckedOutputStream(out, checksum));
    return EarlierRun.text(checksum);
  }

  private static String draft(Drafts drafts, String name, Content content) throws IOException {
    try (OutputStream out = drafts.open(name)) {
      return writeWithChecksum(content, out);
    }
  }

  private List<Path> stale(EarlierRun earlier, Set<String> written) throws IOException {
    List<Path> stale = new ArrayList<>();
    for (String name : earlier.names()) {
      if (!written.contains(name) && earlier.wrote(name) && !isInput(folder.resolve(name))) {
        stale.add(folder.resolve(name));
      }
    }
    return stale;
  }

  private boolean isInput(Path file) throws IOException {
    for (Path input : Files.exists(file) ? inputs : List.<Path>of()) {
      if (Files.exists(input) && Files.isSameFile(file, input)) {
        return true;
      }
    }
    return false;
  }

  private <T> T attempt(Step<T> step) {
    try {
      return step.take();
    } catch (IOException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw failure(e.getCause());
    }
  }

  private BadDataException failure(@Nullable IOException error) {
    if (error instanceof StuckFileException stuck) {
      return new BadDataException(
          "Cannot replace "
              + stuck.file()
              + ": "
              + cause(stuck.getCause())
              + ". If it is open in another program, such as Excel, close it and run again."
              + " Otherwise choose another place for the output.",
          stuck);
    }
    return new BadDataException(
        "Cannot write to "
            + folder
            + ": "
            + cause(error)
            + ". Choose another place for the output.");
  }

  private static String cause(@Nullable Throwable error) {
    if (error instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (error instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    } else if (error instanceof FileSystemException system && system.getReason() != null) {
      // Windows ends its reasons with a full stop.
      return system.getReason().replaceFirst("[.\\s]+$", "");
    }
    return error == null ? "the cause is unknown" : String.valueOf(error.getMessage());
  }
}
