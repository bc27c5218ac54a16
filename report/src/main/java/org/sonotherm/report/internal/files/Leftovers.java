package org.sonotherm.report.internal.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.sonotherm.report.internal.files.HiddenNames.Abandoned;

/**
 * Tidies a folder after a writer was killed. The summary decides which run the folder holds: a
 * hidden file that this run lacks is moved to its place, and the other hidden files are removed.
 */
final class Leftovers {
  private Leftovers() {}

  /**
   * The caller holds the {@link FolderLock}.
   *
   * @param names the files that are about to be written
   */
  static void settle(Path folder, Collection<String> names) throws IOException {
    List<Abandoned> beside = in(folder);
    List<Abandoned> figures = in(folder.resolve(OutputFolder.FIGURES));
    if (beside.isEmpty() && figures.isEmpty()) {
      return;
    }
    for (Abandoned one : beside) {
      // The writer was killed after the earlier summary had left, and before its own came.
      if (one.earlier() && name(one).equals(EarlierRun.SUMMARY) && isMissing(one)) {
        restore(one);
      }
    }
    EarlierRun run = new EarlierRun(folder);
    for (Abandoned one : beside) {
      String name = name(one);
      if (!one.oldStyle() || names.contains(name) || FirstRelease.names().contains(name)) {
        settle(one, name, run);
      }
    }
    for (Abandoned one : figures) {
      if (name(one).endsWith(".svg")) {
        settle(one, OutputFolder.FIGURES + "/" + name(one), run);
      }
    }
  }

  private static void settle(Abandoned one, String name, EarlierRun run) throws IOException {
    if (isMissing(one) && (run.isFirstRelease() ? one.earlier() : run.listsAs(name, one.file()))) {
      restore(one);
    } else {
      // One that cannot be removed is in nobody's way.
      one.file().toFile().delete();
    }
  }

  private static void restore(Abandoned one) throws IOException {
    new Renames(Renames.ATOMIC).rename(one.file(), one.place(), one.place());
  }

  private static boolean isMissing(Abandoned one) {
    return !Files.exists(one.place(), LinkOption.NOFOLLOW_LINKS);
  }

  private static String name(Abandoned one) {
    return String.valueOf(one.place().getFileName());
  }

  private static List<Abandoned> in(Path folder) throws IOException {
    List<Abandoned> found = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> hidden = Files.newDirectoryStream(folder, ".*.{part,old}")) {
        for (Path file : hidden) {
          try {
            HiddenNames.abandoned(file).ifPresent(found::add);
          } catch (InvalidPathException e) {
            // Our names are ASCII, so one that the locale cannot spell is somebody else's.
          }
        }
      }
    }
    return found;
  }
}
