package isdnquote.format.table;

import static java.util.Objects.requireNonNullElse;

import isdnquote.format.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The parts of an .xlsx or .ods, which are zip files of XML. */
final class ZippedParts implements Closeable {
  /** Left on, the parser reports bad XML late, and by an unchecked exception. */
  private static final String LAZY_PARSING = "com.ctc.wstx.lazyParsing";

  private final ZipFile zip;
  private final WorkbookFaults faults;

  /** The case of a part's name means nothing. */
  private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  ZippedParts(Path file, WorkbookFaults faults) {
    this.zip = faults.fromLibrary(() -> new ZipFile(file.toFile()));
    this.faults = faults;
    faults
        .fromLibrary(() -> zip.stream().toList())
        .forEach(entry -> entries.put(entry.getName(), entry));
  }

  List<String> names() {
    return List.copyOf(entries.keySet());
  }

  boolean has(String name) {
    return find(name) != null;
  }

  private @Nullable ZipEntry find(String name) {
    return entries.getOrDefault(name, entries.get(name.replaceFirst("^/", "")));
  }

  long size(String name) {
    return entry(name).getSize();
  }

  InputStream open(String name) throws IOException {
    return zip.getInputStream(entry(name));
  }

  private ZipEntry entry(String name) {
    ZipEntry entry = find(name);
    if (entry == null) {
      throw faults.damaged();
    }
    return entry;
  }

  /** Refuses a file that is too large, or whose parts are not what it says they are. */
  void check() throws IOException {
    long total = 0;
    for (String name : names()) {
      total += Math.min(Integer.MAX_VALUE, Math.max(0, size(name)));
      faults.limitSize(total, Limits.UNPACKED_SIZE, "unpacks to");
    }
    byte[] chunk = new byte[1 << 16];
    for (String name : names()) {
      check(name, chunk);
    }
  }

  /** Java checks neither a part's stated size nor its checksum. */
  private void check(String name, byte[] chunk) throws IOException {
    ZipEntry entry = entry(name);
    CRC32 checksum = new CRC32();
    long size = 0;
    long sinceTag = 0;
    try (InputStream part = open(name)) {
      for (int count = part.read(chunk);
          count >= 0 && size <= entry.getSize();
          count = part.read(chunk)) {
        checksum.update(chunk, 0, count);
        size += count;
        int end = count;
        while (end > 0 && chunk[end - 1] != '<') {
          end--;
        }
        sinceTag = end > 0 || !name.endsWith(".xml") ? 0 : sinceTag + count;
        faults.limitSize(sinceTag, Limits.HELD_MARKUP, "has one text of");
      }
    }
    if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
      throw faults.damaged();
    }
  }

  XMLStreamReader xml(String name) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    if (factory.isPropertySupported(LAZY_PARSING)) {
      factory.setProperty(LAZY_PARSING, false);
    }
    return factory.createXMLStreamReader(open(name));
  }

  /** Moves on, and gives the name of the element that begins there, or else empty text. */
  static String nextTag(XMLStreamReader xml) throws XMLStreamException {
    return xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
  }

  static String attribute(XMLStreamReader xml, String name) {
    return requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
