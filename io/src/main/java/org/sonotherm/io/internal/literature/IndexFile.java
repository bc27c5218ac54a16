package org.sonotherm.io.internal.literature;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.sonotherm.io.internal.data.CompoundId;
import org.sonotherm.io.internal.text.FileBytes;
import org.sonotherm.io.internal.thermoml.Excerpt;

/**
 * The saved index of one folder: the excerpts, then a directory, and last the directory's length
 * and CRC-32. The directory holds a name and version, the compounds, and each paper with the place
 * and CRC-32 of its excerpts and with its binary mixtures. It is only a cache, so what is damaged
 * or of another version is made anew.
 */
public final class IndexFile {
  private static final String FORMAT = "sonotherm-literature";

  /** Raise it whenever an {@link Excerpt} would keep other elements or data sets than before. */
  private static final int VERSION = 2;

  final Path path;

  IndexFile(Path folder, Path cacheFolder) throws IOException {
    String name =
        UUID.nameUUIDFromBytes(folder.toRealPath().toString().getBytes(StandardCharsets.UTF_8))
            .toString();
    path = cacheFolder.resolve("literature-" + name + ".index");
  }

  /** Where this system keeps a user's caches. */
  public static Path defaultFolder() {
    String home = variable("HOME").orElse(System.getProperty("user.home"));
    return variable("SONOTHERM_CACHE")
        .map(Path::of)
        .orElseGet(
            () ->
                variable("XDG_CACHE_HOME")
                    .or(() -> variable("LOCALAPPDATA"))
                    .map(Path::of)
                    .orElse(Path.of(home, ".cache"))
                    .resolve("sonotherm"));
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(it -> !it.isBlank());
  }

  /** The papers by their paths; none if the index cannot be used. */
  Map<String, Paper> load() {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      long end = file.length() - 2 * Integer.BYTES;
      file.seek(end);
      int length = file.readInt();
      int checksum = file.readInt();
      return fetch(file, end - length, length, checksum)
          .map(ByteBuffer::wrap)
          .map(IndexFile::directory)
          .orElse(Map.of());
    } catch (IOException e) {
      return Map.of();
    }
  }

  /** An entry's excerpt; none if the index is damaged there, or another run has replaced it. */
  Optional<Excerpt> excerpt(Paper.Entry entry) {
    if (!(entry instanceof Paper.Saved saved)) {
      return Optional.of(((Paper.Fresh) entry).excerpt());
    }
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      return fetch(file, saved.offset(), saved.length(), saved.checksum())
          .map(bytes -> new Excerpt(saved.compound(), bytes));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<byte[]> fetch(
      RandomAccessFile file, long offset, int length, int checksum) throws IOException {
    if (offset < 0 || length <= 0) {
      return Optional.empty();
    }
    byte[] bytes = new byte[length];
    file.seek(offset);
    file.readFully(bytes);
    return FileBytes.checksum(bytes) == checksum ? Optional.of(bytes) : Optional.empty();
  }

  private static Map<String, Paper> directory(ByteBuffer in) {
    Map<String, Paper> papers = new HashMap<>();
    if (!text(in).equals(FORMAT) || in.getInt() != VERSION) {
      return papers;
    }
    List<CompoundId> compounds = new ArrayList<>();
    for (int count = in.getInt(); count > 0; count--) {
      compounds.add(compound(in));
    }
    for (int count = in.getInt(); count > 0; count--) {
      String name = text(in);
      Paper.Stamp stamp = new Paper.Stamp(in.getLong(), in.getLong());
      String damage = text(in);
      List<Paper.Entry> entries = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        entries.add(
            new Paper.Saved(compounds.get(in.getInt()), in.getLong(), in.getInt(), in.getInt()));
      }
      List<List<CompoundId>> binaries = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        binaries.add(List.of(compounds.get(in.getInt()), compounds.get(in.getInt())));
      }
      papers.put(name, new Paper(name, stamp, damage, entries, binaries));
    }
    return papers;
  }

  /**
   * Replaces the index in one step, so that another run sees the old one or the new.
   *
   * @param excerpts gives those of a paper
   * @return the papers as they are saved
   */
  List<Paper> save(List<Paper> papers, Function<Paper, List<Excerpt>> excerpts) throws IOException {
    Path folder =
        Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
    Path draft = Files.createTempFile(folder, "literature-", ".part");
    draft.toFile().deleteOnExit();
    List<Paper> saved = new ArrayList<>();
    Map<CompoundId, CompoundId> shared = new HashMap<>();
    try {
      try (DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
        long offset = 0;
        for (Paper paper : papers) {
          List<Paper.Entry> entries = new ArrayList<>();
          for (Excerpt excerpt : excerpts.apply(paper)) {
            CompoundId compound = shared.computeIfAbsent(excerpt.compound(), it -> it);
            byte[] packed = excerpt.packed();
            entries.add(
                new Paper.Saved(compound, offset, packed.length, FileBytes.checksum(packed)));
            out.write(packed);
            offset += packed.length;
          }
          List<List<CompoundId>> binaries =
              paper.binaries().stream()
                  .map(
                      pair ->
                          pair.stream().map(one -> shared.computeIfAbsent(one, it -> it)).toList())
                  .toList();
          saved.add(new Paper(paper.path(), paper.stamp(), paper.damage(), entries, binaries));
        }
        byte[] directory = directory(saved, List.copyOf(shared.keySet()));
        out.write(directory);
        out.writeInt(directory.length);
        out.writeInt(FileBytes.checksum(directory));
      }
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
      return saved;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static byte[] directory(List<Paper> papers, List<CompoundId> compounds)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    write(FORMAT, out);
    out.writeInt(VERSION);
    out.writeInt(compounds.size());
    Map<CompoundId, Integer> numbers = new HashMap<>();
    for (CompoundId compound : compounds) {
      numbers.put(compound, numbers.size());
      write(String.join("\n", compound.names()), out);
      for (Optional<String> identifier :
          List.of(compound.inchiKey(), compound.inchi(), compound.cas(), compound.formula())) {
        write(identifier.orElse(""), out);
      }
      out.writeDouble(compound.molarMass().orElse(0));
    }
    out.writeInt(papers.size());
    for (Paper paper : papers) {
      write(paper.path(), out);
      out.writeLong(paper.stamp().size());
      out.writeLong(paper.stamp().modified());
      write(paper.damage(), out);
      out.writeInt(paper.entries().size());
      for (Paper.Entry entry : paper.entries()) {
        Paper.Saved saved = (Paper.Saved) entry;
        out.writeInt(Objects.requireNonNull(numbers.get(saved.compound())));
        out.writeLong(saved.offset());
        out.writeInt(saved.length());
        out.writeInt(saved.checksum());
      }
      out.writeInt(paper.binaries().size());
      for (CompoundId compound : paper.binaries().stream().flatMap(List::stream).toList()) {
        out.writeInt(Objects.requireNonNull(numbers.get(compound)));
      }
    }
    return bytes.toByteArray();
  }

  private static CompoundId compound(ByteBuffer in) {
    List<String> names = List.of(text(in).split("\n", -1));
    String inchiKey = text(in);
    String inchi = text(in);
    String cas = text(in);
    String formula = text(in);
    return CompoundId.of(names, inchiKey, inchi, cas, formula).withMolarMass(in.getDouble());
  }

  private static void write(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
