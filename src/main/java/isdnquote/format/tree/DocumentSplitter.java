package isdnquote.format.tree;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.Node;
import isdnquote.format.text.DecodedLines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts a text into its YAML documents or JSON values, so that a bad one spoils no other. */
public final class DocumentSplitter {
  private final DecodedLines lines;
  private final Consumer<Node> found;
  private final Consumer<Refusal> failed;

  public DocumentSplitter(DecodedLines lines, Consumer<Node> found, Consumer<Refusal> failed) {
    this.lines = lines;
    this.found = found;
    this.failed = failed;
  }

  /** The one YAML or JSON document that a source holds. */
  public static Node single(InputFile source) {
    try (BufferedInputStream in = source.open()) {
      return single(new DecodedLines(source, in));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  public static Node single(DecodedLines lines) {
    List<Node> nodes = new ArrayList<>();
    new DocumentSplitter(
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
    } else {
      eachDocument(json);
    }
  }

  private void eachLine() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      parse(line.equals(DecodedLines.TOO_LONG) ? null : line, lines.number(), true);
    }
  }

  private void eachDocument(boolean json) {
    StringBuilder text = new StringBuilder();
    int start = 1;
    boolean fits = true;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.equals("---") || line.startsWith("--- ") || line.equals("...")) {
        parse(fits ? text.toString() : null, start, json);
        text.setLength(0);
        text.append(line.substring(3)).append('\n');
        start = lines.number();
        fits = true;
      } else {
        fits =
            fits
                && !line.equals(DecodedLines.TOO_LONG)
                && text.length() + line.length() <= Limits.RECORD_SIZE;
        text.append(fits && !line.startsWith("%YAML") && !line.startsWith("%TAG") ? line : "")
            .append(fits ? "\n" : "");
      }
    }
    parse(fits ? text.toString() : null, start, json);
  }

  /** Parses one stretch of text; null stands for one that was too large to keep. */
  private void parse(@Nullable String text, int line, boolean json) {
    Place start = Place.line(lines.source().name(), line);
    List<Node> nodes = List.of();
    try {
      if (text == null) {
        throw new Refusal(List.of(Limits.tooLarge("this document", start)));
      }
      nodes =
          text.isBlank()
              ? nodes
              : json ? TreeReader.json(text, start) : TreeReader.yaml(text, start);
    } catch (Refusal refusal) {
      failed.accept(refusal);
    }
    nodes.forEach(found);
  }
}
