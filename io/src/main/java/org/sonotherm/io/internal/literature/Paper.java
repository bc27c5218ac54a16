package org.sonotherm.io.internal.literature;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.text.FileBytes;
import org.sonotherm.io.internal.text.TextFile;
import org.sonotherm.io.internal.thermoml.Excerpt;

/**
 * What the index knows of one file.
 *
 * @param path from the folder
 * @param stamp by which a change shows
 * @param damage why it cannot be read; empty if it can
 * @param binaries the pairs of compounds on whose mixtures it has data
 */
record Paper(
    String path,
    Paper.Stamp stamp,
    String damage,
    List<Paper.Entry> entries,
    List<List<CompoundId>> binaries) {
  /** A file's size, and its time of change in ns. */
  record Stamp(long size, long modified) {}

  /** The excerpt on one compound. */
  sealed interface Entry {
    CompoundId compound();
  }

  /** An excerpt that was just read from its file. */
  record Fresh(CompoundId compound, Excerpt excerpt) implements Entry {}

  /** An excerpt at a place in the saved index, which is fetched only when it is wanted. */
  record Saved(CompoundId compound, long offset, int length, int checksum) implements Entry {}

  /** Reads a file. A message on damage omits its name, since the folder may be renamed later. */
  static Paper read(Path folder, String path, Stamp stamp) {
    byte[] bytes = FileBytes.read(folder.resolve(path));
    try {
      Excerpt.Contents contents = Excerpt.of(TextFile.of("", bytes, Optional.empty()));
      return new Paper(
          path,
          stamp,
          "",
          contents.excerpts().stream().<Entry>map(it -> new Fresh(it.compound(), it)).toList(),
          contents.binaries());
    } catch (BadDataException e) {
      return new Paper(path, stamp, Message.of(e).statement(), List.of(), List.of());
    }
  }
}
