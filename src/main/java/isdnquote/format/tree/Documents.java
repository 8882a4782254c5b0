package isdnquote.format.tree;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.Node;
import isdnquote.format.OpenFile;
import isdnquote.format.text.DecodedLines;
import isdnquote.format.text.LineFeed;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The YAML documents or JSON values of a text. A bad document or line spoils no other. */
public final class Documents {
  private final DecodedLines lines;
  private final Consumer<Node> found;
  private final Consumer<Refusal> failed;

  public Documents(DecodedLines lines, Consumer<Node> found, Consumer<Refusal> failed) {
    this.lines = lines;
    this.found = found;
    this.failed = failed;
  }

  /** The one YAML or JSON document that a source holds. */
  public static Node single(InputFile source) {
    try (OpenFile file = source.open()) {
      return single(new DecodedLines(file));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  public static Node single(DecodedLines lines) {
    List<Node> nodes = new ArrayList<>();
    new Documents(
            lines,
            nodes::add,
            refusal -> {
              throw refusal;
            })
        .read();
    if (nodes.size() != 1) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this holds " + nodes.size() + " documents; put exactly one in each file",
          lines.source().place());
    }
    return nodes.get(0);
  }

  public void read() {
    List<String> head = new ArrayList<>();
    for (String line : lines.preview(50)) {
      if (!line.isBlank()) {
        head.add(line.strip());
      }
    }
    String extension = lines.source().extension();
    String first = head.isEmpty() ? "" : head.get(0);
    boolean json =
        extension.endsWith("json")
            || extension.equals("jsonl")
            || (first.startsWith("{")
                && String.join("", head).substring(1).strip().startsWith("\""))
            || (first.startsWith("[") && !extension.startsWith("y"));
    boolean oneALine = head.size() > 1 && head.get(1).startsWith("{") && first.startsWith("{");
    boolean namedLines = extension.equals("jsonl") || extension.equals("ndjson");
    if (oneALine || (namedLines && !first.equals("{") && !first.startsWith("["))) {
      eachLine();
    } else if (json) {
      parseJson(new LineFeed(lines, LineFeed::requireFit), 1);
    } else {
      eachDocument();
    }
  }

  private void eachLine() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      parseJson(line.equals(DecodedLines.TOO_LONG) ? null : new StringReader(line), lines.number());
    }
  }

  private void parseJson(@Nullable Reader text, int line) {
    Place start = Place.line(lines.source().name(), line);
    List<Node> values = List.of();
    try {
      if (text == null) {
        throw TreeReader.tooLarge(start);
      }
      values = TreeReader.json(text, start);
    } catch (Refusal refusal) {
      failed.accept(refusal);
    }
    values.forEach(found);
  }

  private void eachDocument() {
    for (boolean more = true; more; ) {
      more = new YamlStream(lines, found, failed).read();
    }
  }
}
