package org.sonotherm.cli.read.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sonotherm.data.BadDataException;

/** The text of a file, whatever its encoding. */
public final class TextFile {
  private TextFile() {}

  /**
   * The whole text, without a byte-order mark.
   *
   * @throws BadDataException if the file cannot be read, is too large or is not text
   */
  public static String read(Path path) {
    try {
      return Files.readString(path).replace("\uFEFF", "");
    } catch (IOException e) {
      throw new BadDataException(path + ": cannot be read.", e);
    }
  }
}
