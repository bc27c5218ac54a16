package org.sonotherm.report.internal.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Files written under hidden names beside their places, and moved there only when all are complete.
 * If the writing fails or the program is stopped, they are removed, with the folders that were made
 * for them.
 */
final class Drafts implements AutoCloseable {
  private final Path folder;
  private final Renames renames;
  private final HiddenNames hidden = new HiddenNames();
  private final Set<Path> places = new LinkedHashSet<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();
  private final Thread onShutdown = new Thread(this::discard);
  private boolean discarded;

  Drafts(Path folder, Renames.Mover mover) {
    this.folder = folder;
    this.renames = new Renames(mover);
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Opens the draft of a file. */
  synchronized OutputStream open(String name) throws IOException {
    requireLive();
    Path place = folder.resolve(name);
    create(Objects.requireNonNull(place.toAbsolutePath().getParent()));
    OutputStream out = Files.newOutputStream(hidden.draft(place), StandardOpenOption.CREATE_NEW);
    places.add(place);
    return new BufferedOutputStream(out, 1 << 16);
  }

  private void create(Path missing) throws IOException {
    if (Files.isDirectory(missing)) {
      return;
    }
    create(Objects.requireNonNullElse(missing.getParent(), Path.of("")));
    try {
      newFolders.push(Files.createDirectory(missing));
    } catch (FileAlreadyExistsException e) {
      // Another writer may have made it meanwhile.
      if (!Files.isDirectory(missing)) {
        throw e;
      }
    }
  }

  /**
   * Moves all drafts to their places and removes the stale files, or changes nothing. A shutdown
   * waits for this.
   *
   * @param stale finds the files to remove, once no other writer can change the folder
   */
  synchronized void commit(Step<List<Path>> stale) throws IOException {
    requireLive();
    FolderLock.holding(folder, () -> replace(stale.take())).forEach(it -> it.toFile().delete());
    places.clear();
    newFolders.clear();
  }

  /** Returns the earlier files, under the hidden names that they have now. */
  private List<Path> replace(Collection<Path> stale) throws IOException {
    try {
      Path summary = folder.resolve(EarlierRun.SUMMARY);
      if (places.contains(summary)) {
        return replaceRun(summary, stale);
      }
      // A file on its own is replaced by one rename, which cannot stop half way.
      for (Path place : places) {
        renames.rename(hidden.draft(place), place, place);
      }
      return List.of();
    } catch (IOException | RuntimeException | Error e) {
      if (!renames.undo()) {
        // The next run needs the drafts to make the folder whole: see Leftovers.
        places.clear();
        throw new IOException(
            "the files could be neither replaced nor put back, and the folder is incomplete"
                + " until Sonotherm is run on it again",
            e);
      }
      throw e;
    }
  }

  /**
   * The earlier summary leaves last, and the new one comes first. So wherever the process is
   * killed, the visible files are of one run, and the summary beside them lists them as ours.
   */
  private List<Path> replaceRun(Path summary, Collection<Path> stale) throws IOException {
    List<Path> others = places.stream().filter(place -> !place.equals(summary)).toList();
    List<Path> leaving = new ArrayList<>(stale);
    leaving.addAll(others);
    leaving.add(summary);
    leaving.removeIf(place -> !Files.exists(place, LinkOption.NOFOLLOW_LINKS));
    for (Path place : leaving) {
      renames.rename(place, hidden.earlier(place), place);
    }
    renames.rename(hidden.draft(summary), summary, summary);
    for (Path place : others) {
      renames.rename(hidden.draft(place), place, place);
    }
    return leaving.stream().map(hidden::earlier).toList();
  }

  private void requireLive() throws IOException {
    if (discarded) {
      throw new InterruptedIOException("the run was interrupted");
    }
  }

  private synchronized void discard() {
    discarded = true;
    places.forEach(place -> hidden.draft(place).toFile().delete());
    newFolders.forEach(made -> made.toFile().delete());
  }

  @Override
  public void close() {
    discard();
    hidden.release();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException e) {
      // The program is ending, and the hook finds nothing left to do.
    }
  }
}
