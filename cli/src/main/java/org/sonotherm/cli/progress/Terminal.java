package org.sonotherm.cli.progress;

import java.io.Console;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;

/** Whether a person sits at the other end of the standard streams. */
public final class Terminal {
  private static final Path DESCRIPTORS = Path.of("/proc/self/fd");

  private Terminal() {}

  /** Whether the program was started in a terminal, where the user can see it and stop it. */
  public static boolean isPresent() {
    return (Files.isDirectory(DESCRIPTORS) || File.separatorChar != '/')
        ? IntStream.of(0, 1, 2).anyMatch(Terminal::isAt)
        : opensOwnTerminal();
  }

  /** Standard output where a person reads it. Any other writer gets what a program can read. */
  public static final class Screen extends PrintWriter {
    /** One that writes to a stream. */
    public Screen(Writer out) {
      super(out);
    }
  }

  /** A writer of standard output: a {@link Screen} if a person reads it. */
  public static PrintWriter output(Writer out) {
    return isAt(1) ? new Screen(out) : new PrintWriter(out);
  }

  /** Java's console is absent as soon as one stream is redirected; Linux tells of each. */
  static boolean isAt(int descriptor) {
    return target(descriptor)
        .map(it -> it.matches("/dev/(pts/|tty|console).*"))
        .orElseGet(Terminal::hasConsole);
  }

  /** From Java 22 there may be a console though the streams are redirected, and it tells if so. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return e instanceof NoSuchMethodException;
    }
  }

  /** Where a file descriptor leads, on a system that tells. */
  static Optional<String> target(int descriptor) {
    try {
      return Optional.of(
          Files.readSymbolicLink(DESCRIPTORS.resolve(String.valueOf(descriptor))).toString());
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  /** On macOS and the BSDs, only a process with a terminal can open this device. */
  private static boolean opensOwnTerminal() {
    try {
      new FileInputStream("/dev/tty").close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
