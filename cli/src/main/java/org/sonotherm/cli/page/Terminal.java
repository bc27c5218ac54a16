package org.sonotherm.cli.page;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Whether the program was started in a terminal, where the user can see it and stop it. */
final class Terminal {
  private static final Path DESCRIPTORS = Path.of("/proc/self/fd");

  private Terminal() {}

  /** Java's console is absent as soon as one stream is redirected, so it is not asked alone. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  static boolean isPresent() {
    if (Files.isDirectory(DESCRIPTORS)) {
      return Stream.of("0", "1", "2").anyMatch(Terminal::leadsToTerminal);
    }
    return File.separatorChar == '/' ? opensOwnTerminal() : System.console() != null;
  }

  private static boolean leadsToTerminal(String descriptor) {
    try {
      Path target = Files.readSymbolicLink(DESCRIPTORS.resolve(descriptor));
      return target.toString().matches("/dev/(pts/|tty|console).*");
    } catch (IOException e) {
      return false;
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
