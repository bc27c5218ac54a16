package org.sonotherm.report.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;

/** A series of renames that can be undone. */
final class Renames {
  /** Renames one file. Tests put in one that fails. */
  @FunctionalInterface
  interface Mover {
    void move(Path from, Path to) throws IOException;
  }

  static final Mover ATOMIC = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

  private record Rename(Path from, Path to) {}

  private final Mover mover;
  private final Deque<Rename> done = new ArrayDeque<>();

  Renames(Mover mover) {
    this.mover = mover;
  }

  /** Renames a file. A failure names {@code visible}, whichever of the two paths is not hidden. */
  void rename(Path from, Path to, Path visible) throws StuckFileException {
    try {
      mover.move(from, to);
    } catch (IOException e) {
      throw new StuckFileException(visible, e);
    }
    done.push(new Rename(from, to));
  }

  /**
   * Undoes them, the last first, and tells whether all were undone. It stops at a failure, since to
   * go on would put files of two runs side by side.
   */
  boolean undo() {
    try {
      while (!done.isEmpty()) {
        Rename last = done.pop();
        mover.move(last.to(), last.from());
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
