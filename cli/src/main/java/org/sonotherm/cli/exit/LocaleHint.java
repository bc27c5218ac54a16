package org.sonotherm.cli.exit;

import java.io.PrintWriter;

/** The remedy for a path that Java cannot use because the locale has no such letters. */
final class LocaleHint {
  /** What Java puts for the bytes of a name that it cannot decode. */
  private static final String UNDECODED = "\uFFFD";

  private LocaleHint() {}

  /** Prints it after an error, if the error or the working folder shows such a path. */
  static void print(String message, PrintWriter err) {
    // Every place that makes a path passes on Java's own reason, which has these words.
    if (message.contains("unmappable characters")
        || System.getProperty("user.dir", "").contains(UNDECODED)) {
      err.println(
          "A file's or folder's name has letters that the locale lacks. Set LC_ALL to a UTF-8 locale"
              + " that 'locale -a' lists, such as C.UTF-8, or use names in plain ASCII.");
    }
  }
}
