package org.sonotherm.page.internal;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file that the user handed in. Its name is safe to unpack on any system. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Upload(String name, byte[] bytes) {
  private static final int LONGEST_NAME = 200;

  /** The most that Linux allows, in UTF-8. */
  private static final int MOST_NAME_BYTES = 255;

  private static final Pattern PLAIN = Pattern.compile("[^/\\\\:#<>\"|?*\\p{Cc}]+(?<![. ])");

  /** The names of Windows' devices, which no file can have, whatever its ending. */
  private static final Pattern DEVICE =
      Pattern.compile("(?is)(CON|PRN|AUX|NUL|CONIN\\$|CONOUT\\$|(COM|LPT)[0-9¹²³]) *(\\..*)?");

  /** Refuses a path, and a name that the download could not hold. */
  static String checkName(String name) {
    if (name.length() > LONGEST_NAME
        || name.getBytes(StandardCharsets.UTF_8).length > MOST_NAME_BYTES) {
      throw new Refusal(Refusal.MALFORMED, name + ": the name is too long. Rename the file.");
    }
    if (!PLAIN.matcher(name).matches()) {
      throw new Refusal(
          Refusal.MALFORMED,
          name
              + ": so that the download unpacks on any system, a file's name must have none of"
              + " / \\ : # < > \" | ? and *, and not end in a dot or a space. Rename the file.");
    }
    if (DEVICE.matcher(name).matches()) {
      throw new Refusal(
          Refusal.MALFORMED,
          name
              + ": Windows keeps this name for a device, and could not unpack the download. Rename the file.");
    }
    if (Stream.of(Run.CASE_FILE, Run.RESULTS).anyMatch(name::equalsIgnoreCase)) {
      throw new Refusal(
          Refusal.MALFORMED, name + ": the download needs this name itself. Rename the file.");
    }
    return name;
  }
}
