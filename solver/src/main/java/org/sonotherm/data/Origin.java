package org.sonotherm.data;

/**
 * Where a measurement was read, so that a message can point to it.
 *
 * @param file the file's name, or empty for a value that came from no file
 * @param line the line or row, from 1; 0 where there is none
 */
public record Origin(String file, int line) {
  /** The origin of a value that came from no file. */
  public static final Origin NONE = new Origin("", 0);

  @Override
  public String toString() {
    return line > 0 ? file + ", line " + line : file;
  }
}
