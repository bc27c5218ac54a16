package org.sonotherm.page.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.ZipOutputStream;

/**
 * Writes a zip whose entries say that they come from Unix. Java marks them as from MS-DOS, and
 * Debian's unzip then reads their names in a DOS code page, although they are flagged as UTF-8.
 */
final class UnixZip {
  // A record of the zip's central directory: its signature, and the offsets of its fields.
  private static final int SIGNATURE = 0x02014b50;
  private static final int SYSTEM = 5;
  private static final int NAME_LENGTH = 28;
  private static final int EXTRA_LENGTH = 30;
  private static final int COMMENT_LENGTH = 32;
  private static final int ATTRIBUTES = 38;
  private static final int NAME = 46;

  private static final byte UNIX = 3;

  /** A regular file with the mode rw-r--r--. The mode takes the upper half of the attributes. */
  private static final int PLAIN_FILE = 0100644 << 16;

  /** Adds the files of a zip. */
  @FunctionalInterface
  interface Entries {
    void addTo(ZipOutputStream zip) throws IOException;
  }

  private UnixZip() {}

  /** The central directory is written only if all entries were. The stream is left open. */
  static void write(OutputStream out, Entries entries) throws IOException {
    ByteArrayOutputStream directory = new ByteArrayOutputStream();
    Switch target = new Switch(out);
    try (ZipOutputStream zip = new ZipOutputStream(target)) {
      try {
        entries.addTo(zip);
        zip.closeEntry();
      } finally {
        // Closing the zip writes its directory, even after a failure.
        target.out = directory;
      }
    }
    out.write(marked(directory.toByteArray()));
  }

  private static byte[] marked(byte[] directory) {
    ByteBuffer bytes = ByteBuffer.wrap(directory).order(ByteOrder.LITTLE_ENDIAN);
    int at = 0;
    while (bytes.getInt(at) == SIGNATURE) {
      bytes.put(at + SYSTEM, UNIX).putInt(at + ATTRIBUTES, PLAIN_FILE);
      at +=
          NAME
              + Short.toUnsignedInt(bytes.getShort(at + NAME_LENGTH))
              + Short.toUnsignedInt(bytes.getShort(at + EXTRA_LENGTH))
              + Short.toUnsignedInt(bytes.getShort(at + COMMENT_LENGTH));
    }
    return directory;
  }

  /** Passes bytes on to a stream that can be exchanged, and neither flushes nor closes that. */
  private static final class Switch extends OutputStream {
    private OutputStream out;

    Switch(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int one) throws IOException {
      out.write(one);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }
  }
}
