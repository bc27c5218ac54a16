package org.sonotherm.io.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.internal.data.Limits;
import org.sonotherm.io.internal.data.Message;
import org.sonotherm.io.internal.text.FileBytes;
import org.sonotherm.io.internal.text.TextFile;
import org.sonotherm.io.internal.text.Xml;

/** The XML files in a workbook's zip archive, unpacked within the limits. */
public final class Workbook {
  /** No spreadsheet has rows beyond this. */
  static final int LAST_ROW = 1 << 24;

  /** Reacts to a parser's events. */
  interface Visitor {
    /** Takes the start of an element, and may read on to its end. False stops the parser. */
    boolean element(XMLStreamReader xml) throws XMLStreamException;
  }

  final String name;
  private final Map<String, byte[]> entries = new HashMap<>();

  private Workbook(String name, byte[] bytes) {
    this.name = name;
    long size = 0;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Limits.checkBytes(name, size + entry.getSize());
        // Workbooks use no other compression, and the library lacks the code for some.
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
          throw new IOException("Unknown compression of " + entry.getName());
        }
        try (InputStream in = zip.getInputStream(entry)) {
          // The size that an archive declares may be false.
          byte[] content = in.readNBytes((int) (Limits.BYTES - size + 1));
          size += content.length;
          Limits.checkBytes(name, size);
          if (Integer.toUnsignedLong(FileBytes.checksum(content)) != entry.getCrc()) {
            throw new IOException("Wrong checksum of " + entry.getName());
          }
          entries.put(key(entry.getName()), content);
        }
      }
    } catch (BadDataException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Message.WORKBOOK_DAMAGED.causedBy(e, Message.in(name));
    }
  }

  /** The sheets of an xlsx or ods file, in order. */
  public static List<Sheet> sheets(String name, byte[] bytes) {
    Workbook book = new Workbook(name, bytes);
    List<Sheet> sheets = book.has(Ods.CONTENT) ? new Ods(book).sheets() : new Xlsx(book).sheets();
    if (sheets.isEmpty()) {
      throw book.damaged();
    }
    return sheets;
  }

  boolean has(String path) {
    return entries.containsKey(key(path));
  }

  /** Whether a file may hold this word, which is quicker to tell than by parsing it. */
  boolean mentions(String path, String word) {
    return has(path) && text(path).text().contains(word);
  }

  /** Gives each element of a file to the visitor; none if there is no such file. */
  void parse(String path, Visitor visitor) {
    if (!has(path)) {
      return;
    }
    try {
      XMLStreamReader xml = Xml.parser(text(path).open());
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && !visitor.element(xml)) {
          return;
        }
      }
    } catch (XMLStreamException e) {
      throw Message.WORKBOOK_DAMAGED.causedBy(e, Message.in(name));
    }
  }

  BadDataException damaged() {
    return Message.WORKBOOK_DAMAGED.error(Message.in(name));
  }

  /** A whole number in an attribute, or a default if there is none. */
  int count(XMLStreamReader xml, String attribute, int absent) {
    String text = attribute(xml, attribute);
    if (text.length() > 9 || !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw damaged();
    }
    return text.isEmpty() ? absent : Integer.parseInt(text);
  }

  /** An attribute in whichever namespace, as Strict Open XML has its own; empty if absent. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  /** Moves to the element's next child; false at its end. Each child must be read to its end. */
  static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = xml.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /**
   * Reads to the element's end, and returns the text within it. Comments and phonetic guides are
   * left out, and paragraphs and spaces that are elements become spaces.
   */
  static String content(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    Deque<String> open = new ArrayDeque<>(List.of(xml.getLocalName()));
    int hidden = 0;
    while (!open.isEmpty()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        // The text of a drawing that is anchored to a cell is not the cell's.
        open.push(
            String.valueOf(xml.getNamespaceURI()).contains(":drawing:")
                ? "frame"
                : xml.getLocalName());
        hidden += isHidden(open.element()) ? 1 : 0;
        text.append(Set.of("p", "s", "tab", "line-break").contains(open.element()) ? " " : "");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        hidden -= isHidden(open.pop()) ? 1 : 0;
      } else if (hidden == 0
          && Xml.isText(event)
          && !Set.of("si", "is", "r", "rPr").contains(open.element())) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  private static boolean isHidden(String element) {
    return element.equals("rPh") || element.equals("annotation") || element.equals("frame");
  }

  private TextFile text(String path) {
    return TextFile.of(name, entries.getOrDefault(key(path), new byte[0]), Optional.empty());
  }

  private static String key(String path) {
    return path.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }
}
