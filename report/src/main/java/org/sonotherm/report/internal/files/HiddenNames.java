package org.sonotherm.report.internal.files;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names under which one writer hides files: {@code .NAME.PROCESS-WRITER.part} for a draft, and
 * the same with {@code .old} for an earlier run's file that has made way for it.
 */
final class HiddenNames {
  /** Releases up to 0.3.0 have no WRITER, and 0.1.0 put a time in the place of the process id. */
  private static final Pattern NAME =
      Pattern.compile("\\.(.+)\\.(-?\\d{1,18})(?:-(\\p{XDigit}{16})\\.(part|old)|\\.part)");

  /** The writers of this process that are at work. */
  private static final Set<String> AT_WORK = ConcurrentHashMap.newKeySet();

  private final String writer = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());

  /**
   * A hidden file whose writer has ended.
   *
   * @param place where it would be if it were not hidden
   * @param earlier whether it is an earlier run's file, and not a draft
   * @param oldStyle whether its name has no WRITER, and so might be a user's by chance
   */
  record Abandoned(Path file, Path place, boolean earlier, boolean oldStyle) {}

  HiddenNames() {
    AT_WORK.add(writer);
  }

  Path draft(Path place) {
    return hidden(place, "part");
  }

  Path earlier(Path place) {
    return hidden(place, "old");
  }

  private Path hidden(Path place, String ending) {
    long process = ProcessHandle.current().pid();
    return place.resolveSibling(
        "." + place.getFileName() + "." + process + "-" + writer + "." + ending);
  }

  /** From now on, any file that is left under these names counts as abandoned. */
  void release() {
    AT_WORK.remove(writer);
  }

  /** Empty for any other file, and for one whose writer is still at work. */
  static Optional<Abandoned> abandoned(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      return Optional.empty();
    }
    String writer = name.group(3);
    if (isOtherProcess(Long.parseLong(name.group(2)))
        || (writer != null && AT_WORK.contains(writer))) {
      return Optional.empty();
    }
    Path place = file.resolveSibling(name.group(1));
    return Optional.of(new Abandoned(file, place, "old".equals(name.group(4)), writer == null));
  }

  /** Our own process id proves nothing: in a container, every run may get that id. */
  private static boolean isOtherProcess(long id) {
    return id > 0
        && id <= Integer.MAX_VALUE
        && id != ProcessHandle.current().pid()
        && ProcessHandle.of(id).isPresent();
  }
}
