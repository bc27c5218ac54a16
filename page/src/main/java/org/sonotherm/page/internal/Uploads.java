package org.sonotherm.page.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import org.sonotherm.io.InputFile;

/**
 * The files that the user has handed in, kept in a share of the heap. A tab that is closed frees
 * nothing, so when the share is full the files longest unused make way.
 */
final class Uploads {
  /** A quarter of the heap, since a file is copied and decoded when it is read. */
  static final long CAPACITY =
      Math.min(4L * InputFile.MAX_BYTES, Runtime.getRuntime().maxMemory() / 4);

  private static final String MORE_MEMORY =
      "start Sonotherm with more memory, as with JAVA_TOOL_OPTIONS=-Xmx4g.";

  private final long capacity;
  private final Store<Upload> store;

  Uploads(long capacity) {
    this.capacity = capacity;
    this.store = new Store<>(upload -> upload.bytes().length, capacity);
  }

  /**
   * Reads and keeps a file, and returns its id.
   *
   * @param length in bytes and within the readers' limit, if the request has declared it
   */
  String add(String name, OptionalLong length, InputStream body) throws IOException {
    Upload.checkName(name);
    checkSize(name, length.orElse(0));
    // Room is made before the file is read. One of the same name is most likely being replaced.
    store.makeRoom(length.orElse(0), upload -> upload.name().equalsIgnoreCase(name));
    try {
      byte[] bytes =
          length.isPresent()
              ? exactly((int) length.getAsLong(), body)
              : body.readNBytes((int) Math.min(capacity, InputFile.MAX_BYTES) + 1);
      checkSize(name, bytes.length);
      return store.add(new Upload(name, bytes));
    } catch (OutOfMemoryError e) {
      throw doesNotFit(name);
    }
  }

  /** Reads into one array, where {@code readNBytes(length)} would need twice the memory. */
  private static byte[] exactly(int length, InputStream body) throws IOException {
    byte[] bytes = new byte[length];
    if (body.readNBytes(bytes, 0, length) < length) {
      throw new EOFException("The upload was broken off.");
    }
    return bytes;
  }

  private void checkSize(String name, long length) {
    if (length > InputFile.MAX_BYTES) {
      throw Refusal.largerThan(InputFile.MAX_BYTES);
    }
    if (length > capacity) {
      throw doesNotFit(name);
    }
  }

  /** The refusal of a file that is too large to keep or to read. */
  static Refusal doesNotFit(String name) {
    return new Refusal(
        Refusal.TOO_LARGE,
        name
            + ": the file does not fit in Java's memory. Make it smaller, remove other files, or "
            + MORE_MEMORY);
  }

  Upload get(String id) {
    return store.get(
        id,
        "A file is no longer kept, since the page has room for only "
            + capacity / 1_000_000
            + " MB of files. Remove the files, and drop them in again. If they are larger than that"
            + " together, "
            + MORE_MEMORY);
  }

  /** Frees a file. One that is gone already is no error. */
  void forget(String id) {
    store.remove(id);
  }
}
