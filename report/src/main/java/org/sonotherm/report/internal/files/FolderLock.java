package org.sonotherm.report.internal.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * Lets one thread or process at a time check a folder or rename its files. Processes take turns by
 * the system's lock on a hidden file, which the system frees if its holder is killed.
 */
final class FolderLock {
  private static final String NAME = ".sonotherm.lock";

  /** The system's lock belongs to a whole process, so its threads take turns by this one. */
  private static final Object THREADS = new Object();

  private FolderLock() {}

  static <T> T holding(Path folder, Step<T> step) throws IOException {
    synchronized (THREADS) {
      // A channel closes at once in an interrupted thread, which would leave the file behind.
      boolean interrupted = Thread.interrupted();
      try {
        return holdingFile(folder.resolve(NAME), step);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  private static <T> T holdingFile(Path file, Step<T> step) throws IOException {
    while (true) {
      Optional<FileChannel> opened = open(file);
      if (opened.isEmpty()) {
        return step.take();
      }
      try (FileChannel channel = opened.get()) {
        if (lock(channel, file)) {
          try {
            return step.take();
          } finally {
            remove(channel, file);
          }
        }
      }
    }
  }

  /** Empty if the folder does not exist yet, or cannot be written. The step then finds that out. */
  private static Optional<FileChannel> open(Path file) {
    try {
      return Optional.of(
          FileChannel.open(
              file,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /**
   * Waits for the lock. False if its last holder has removed the file, so that it guards nothing.
   */
  private static boolean lock(FileChannel channel, Path file) throws IOException {
    try {
      channel.lock();
    } catch (IOException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("the run was interrupted");
      }
      // Some network drives have no locks, and results must be written there all the same.
      return true;
    }
    // A marked file that is still in the folder was not marked by us, and will never go away.
    return channel.size() == 0 || file.toFile().length() > 0;
  }

  /** Removes the file, and then marks it with a byte for those who have it open and are waiting. */
  private static void remove(FileChannel channel, Path file) {
    try {
      Files.delete(file);
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      // The step's work stands, and a file that stays serves the next writer as its lock.
    }
  }
}
