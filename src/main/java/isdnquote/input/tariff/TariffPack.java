package isdnquote.input.tariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import isdnquote.core.Place;
import isdnquote.format.InputFile;
import isdnquote.format.Node;
import isdnquote.format.tree.Documents;
import isdnquote.tariff.Catalog;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The bundled YAML, parsed at build time into one file per folder of {@code data}. Parsing it at
 * run time would take longer than all the rest of a quote.
 */
public final class TariffPack {
  public static final String COMMON = "common";
  public static final String LAYOUT = "layout";
  public static final String STATES = "states";
  private static final int SCALAR = 0;
  private static final int SEQUENCE = 1;
  private static final int MAPPING = 2;

  private TariffPack() {}

  /**
   * Packs the data folder (first argument) into the output folder (second). The build runs this,
   * and fails on a filing that contradicts itself.
   */
  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    Map<String, Map<String, Node>> folders = new TreeMap<>();
    for (InputFile source : InputFile.under(data, FilingFiles.EXTENSIONS, leftOut -> {})) {
      Path file = data.relativize(requireNonNull(source.file()));
      folders
          .computeIfAbsent(file.getName(0).toString(), folder -> new TreeMap<>())
          .put(
              "data/" + file.toString().replace(File.separatorChar, '/'), Documents.single(source));
    }
    List<String> states = new ArrayList<>(folders.keySet());
    states.removeAll(List.of(COMMON, LAYOUT));
    Map<String, Node> common = requireNonNull(folders.get(COMMON));
    Catalog catalog = CatalogReader.read(common);
    for (String state : states) {
      requireNonNull(folders.get(state))
          .values()
          .forEach(filing -> FilingReader.load(filing, catalog, null));
    }
    common.put(
        STATES,
        new Node.Scalar(String.join(" ", states).toUpperCase(Locale.ROOT), Place.of(STATES)));
    for (Map.Entry<String, Map<String, Node>> folder : folders.entrySet()) {
      try (DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(
                  Files.newOutputStream(Path.of(args[1], folder.getKey() + ".pack"))))) {
        List<String> written = new ArrayList<>();
        out.writeInt(folder.getValue().size());
        for (Map.Entry<String, Node> file : folder.getValue().entrySet()) {
          write(file.getKey(), written, out);
          write(file.getValue(), written, out);
        }
      }
    }
  }

  private static void write(Node node, List<String> written, DataOutputStream out)
      throws IOException {
    out.writeShort(node.place().line());
    if (node instanceof Node.Scalar scalar) {
      out.writeByte(SCALAR);
      write(scalar.text(), written, out);
    } else if (node instanceof Node.Sequence sequence) {
      out.writeByte(SEQUENCE);
      out.writeShort(sequence.items().size());
      for (Node item : sequence.items()) {
        write(item, written, out);
      }
    } else if (node instanceof Node.Mapping mapping) {
      out.writeByte(MAPPING);
      out.writeShort(mapping.entries().size());
      for (Node.Entry entry : mapping.entries()) {
        write(entry.key(), written, out);
        write(entry.value(), written, out);
      }
    }
  }

  /** A text is a number, and only its first use spells it out, so it is decoded and hashed once. */
  private static void write(String text, List<String> written, DataOutputStream out)
      throws IOException {
    int number = written.indexOf(text);
    out.writeShort(number < 0 ? written.size() : number);
    if (number < 0) {
      written.add(text);
      byte[] bytes = text.getBytes(UTF_8);
      out.writeShort(bytes.length);
      out.write(bytes);
    }
  }

  /** The files of one folder, by their path in the project. */
  public static Map<String, Node> read(String folder) {
    // Asked of the class, the search would first go through every module of the JDK.
    try (InputStream in =
        TariffPack.class.getModule().getResourceAsStream("data/" + folder + ".pack")) {
      ByteBuffer bytes =
          ByteBuffer.wrap(requireNonNull(in, "the build packs every data folder").readAllBytes());
      Map<String, Node> files = new LinkedHashMap<>();
      List<String> texts = new ArrayList<>();
      for (int count = bytes.getInt(); count > 0; count--) {
        String name = text(bytes, texts);
        files.put(name, node(bytes, texts, name));
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Node node(ByteBuffer bytes, List<String> texts, String file) {
    Place place = Place.line(file, bytes.getChar());
    int kind = bytes.get();
    if (kind == SCALAR) {
      return new Node.Scalar(text(bytes, texts), place);
    }
    List<Node> items = new ArrayList<>();
    List<Node.Entry> entries = new ArrayList<>();
    for (int count = bytes.getChar(); count > 0; count--) {
      if (kind == SEQUENCE) {
        items.add(node(bytes, texts, file));
      } else {
        String key = text(bytes, texts);
        Node value = node(bytes, texts, file);
        entries.add(new Node.Entry(key, value.place(), value));
      }
    }
    return kind == SEQUENCE ? new Node.Sequence(items, place) : new Node.Mapping(entries, place);
  }

  private static String text(ByteBuffer bytes, List<String> texts) {
    int number = bytes.getChar();
    if (number == texts.size()) {
      byte[] text = new byte[bytes.getChar()];
      bytes.get(text);
      // Interned, a key equals the same word in the code without being compared letter by letter.
      texts.add(new String(text, UTF_8).intern());
    }
    return texts.get(number);
  }
}
