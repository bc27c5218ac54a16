package org.sonotherm.report.internal.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;
import org.sonotherm.report.internal.summary.IndexPage;

/**
 * Which files of a folder an earlier run wrote. Its summary lists them with their checksums, so a
 * file that the user has changed since is the user's.
 */
public final class EarlierRun {
  public static final String SUMMARY = "summary.json";
  public static final String FORMAT = "sonotherm-summary";

  /** The summary's key for the list. */
  public static final String FILES = "files_crc32";

  /** The table of several cases has no summary beside it, and is known by its header. */
  public static final String CASE_TABLE_HEADER =
      "case,property,source,points,AAD/%,min/%,max/%,paper AAD/%,paper min/%,paper max/%";

  /** Other names in a summary are ignored, so that none can point outside its folder. */
  private static final String NAME = "(figures/)?\\w[\\w.-]*";

  private final Path folder;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, String> checksums = new HashMap<>();

  EarlierRun(Path folder) throws IOException {
    this.folder = folder;
    if (!isFile(SUMMARY)) {
      return;
    }
    try (InputStream in = Files.newInputStream(folder.resolve(SUMMARY));
        JsonParser json = new JsonFactory().createParser(in)) {
      read(json, texts);
    } catch (JsonProcessingException | CharConversionException e) {
      texts.clear();
    } catch (FileSystemException e) {
      throw new StuckFileException(folder.resolve(SUMMARY), e);
    }
  }

  private void read(JsonParser json, Map<String, String> fields) throws IOException {
    if (json.currentToken() == null && json.nextToken() != JsonToken.START_OBJECT) {
      return;
    }
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      if (value == JsonToken.VALUE_STRING) {
        fields.put(key, json.getText());
      } else if (value == JsonToken.START_OBJECT && key.equals(FILES)) {
        read(json, checksums);
      } else {
        json.skipChildren();
      }
    }
  }

  /** Whether the folder holds the summary of a run. */
  boolean exists() {
    return FORMAT.equals(texts.get("format"));
  }

  /** The files that the run may have written. */
  Set<String> names() {
    Set<String> names = new TreeSet<>();
    if (exists()) {
      names.addAll(checksums.isEmpty() ? FirstRelease.names() : checksums.keySet());
      names.removeIf(name -> !name.matches(NAME));
    }
    return names;
  }

  /** Whether the summary lists a file, changed since or not. */
  boolean lists(String name) {
    return exists() && checksums.containsKey(name);
  }

  /** Whether the summary lists a file with the content that this other one has. */
  boolean listsAs(String name, Path file) throws IOException {
    return lists(name) && checksum(file).equals(checksums.get(name));
  }

  /** Whether the run is one of release 0.1.0, whose summary lists no files. */
  boolean isFirstRelease() {
    return exists() && checksums.isEmpty();
  }

  /** Whether a file is there as we wrote it. */
  boolean wrote(String name) throws StuckFileException {
    try {
      return isUnchanged(name);
    } catch (IOException e) {
      throw new StuckFileException(folder.resolve(name), e);
    }
  }

  private boolean isUnchanged(String name) throws IOException {
    if (!isFile(name)) {
      return false;
    }
    if (name.equals("deviations.csv") && head(name).startsWith(CASE_TABLE_HEADER + "\n")) {
      return true;
    }
    if (name.equals(IndexPage.NAME)) {
      return head(name).contains("<title>" + IndexPage.TITLE + "</title>");
    }
    if (!exists() || name.equals(SUMMARY)) {
      return exists();
    }
    if (checksums.isEmpty()) {
      return FirstRelease.wrote(name, head(name), "fit".equals(texts.get("method")));
    }
    return listsAs(name, folder.resolve(name));
  }

  private boolean isFile(String name) {
    return Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  private String head(String name) throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      return new String(in.readNBytes(4096), StandardCharsets.UTF_8);
    }
  }

  private static String checksum(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return text(in.getChecksum());
    }
  }

  static String text(Checksum checksum) {
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
