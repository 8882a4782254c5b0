package isdnquote.format.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Limits;
import isdnquote.format.Node;
import isdnquote.format.Scalars;
import isdnquote.format.text.LineFeed;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML or JSON into nodes. Every scalar stays text, since the parsers guess types badly. */
final class TreeReader {
  private final JsonParser parser;
  private final String source;
  private final int firstLine;
  private final Map<String, Anchor> anchors = new HashMap<>();
  private long values;
  private long expanded;

  private record Anchor(Node node, long size) {}

  // It loads only when JSON is read.
  private static final class Json {
    static final JsonFactory FACTORY =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .build();
  }

  TreeReader(JsonParser parser, Place start) {
    this.parser = parser;
    this.source = start.source();
    this.firstLine = start.line();
  }

  /** The values in the text, which begins at the given place. */
  static List<Node> json(Reader text, Place start) {
    List<Node> values = new ArrayList<>();
    try (JsonParser parser = Json.FACTORY.createParser(text)) {
      TreeReader reader = new TreeReader(parser, start);
      while (parser.nextToken() != null) {
        values.add(reader.value(1));
      }
    } catch (IOException e) {
      throw syntax(e, "JSON", start);
    } catch (LineFeed.TooLarge e) {
      throw tooLarge(start);
    }
    return values;
  }

  static Refusal tooLarge(Place start) {
    return new Refusal(List.of(Limits.tooLarge("this document", start)));
  }

  static Refusal syntax(IOException e, String format, Place start) {
    int line = 1;
    String what = String.valueOf(e.getMessage());
    if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
      line = yaml.getProblemMark().getLine() + 1;
      what = yaml.getProblem();
    } else if (e instanceof JsonProcessingException json) {
      line = json.getLocation() == null ? 1 : Math.max(1, json.getLocation().getLineNr());
      what = json.getOriginalMessage();
    }
    String cause = what.split("\n| \\(start marker| \\(for |\\. \\(Do not", -1)[0];
    String cure =
        format.equals("YAML")
            ? "indent with spaces, and put quotes around text that has a colon or bracket"
            : "check its quotes, commas and brackets";
    return new Refusal(
        Fault.UNREADABLE,
        "this is not valid " + format + ": " + cause + "; " + cure,
        Place.line(start.source(), start.line() + line - 1));
  }

  /** The value that begins at the parser's token. */
  Node value(int depth) throws IOException {
    Place place = here();
    if (depth > Limits.NESTING) {
      throw new Refusal(
          Fault.TOO_LARGE,
          "values are nested over " + Limits.NESTING + " deep; check that it is the right file",
          place);
    }
    String anchor = null;
    if (parser instanceof YAMLParser yaml) {
      if (yaml.isCurrentAlias()) {
        return alias(yaml.getText(), place);
      }
      anchor = yaml.getObjectId();
    }
    long before = values++;
    JsonToken token = parser.currentToken();
    Node node =
        token == JsonToken.START_OBJECT
            ? mapping(place, depth)
            : token == JsonToken.START_ARRAY
                ? sequence(place, depth)
                : new Node.Scalar(
                    token == null || token == JsonToken.VALUE_NULL
                        ? ""
                        : Scalars.tidy(parser.getText()),
                    place);
    if (anchor != null) {
      anchors.put(anchor, new Anchor(node, values - before));
    }
    return node;
  }

  private Node alias(String name, Place place) {
    Anchor anchor = anchors.get(name);
    if (anchor == null) {
      throw new Refusal(
          Fault.UNREADABLE,
          "the alias "
              + Words.quoted("*" + name)
              + " has no anchor before it; add one, or put the text in quotes",
          place);
    }
    values += anchor.size;
    expanded += anchor.size;
    if (expanded > Limits.ALIAS_EXPANSION) {
      throw new Refusal(
          Fault.TOO_LARGE,
          "aliases expand to over "
              + Words.count(Limits.ALIAS_EXPANSION, "value")
              + "; write the values out",
          place);
    }
    return anchor.node;
  }

  private Node sequence(Place place, int depth) throws IOException {
    List<Node> items = new ArrayList<>();
    for (JsonToken token = parser.nextToken();
        token != null && token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      items.add(value(depth + 1));
    }
    return new Node.Sequence(items, place);
  }

  private Node mapping(Place place, int depth) throws IOException {
    List<Node.Entry> entries = new ArrayList<>();
    List<Node.Entry> merged = new ArrayList<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      Place where = here();
      if (entries.size() == Limits.ITEMS) {
        throw new Refusal(
            Fault.TOO_LARGE,
            "this has over "
                + Words.count(Limits.ITEMS, "key")
                + " at one level; check that it is the right file",
            where);
      }
      parser.nextToken();
      Node value = value(depth + 1);
      List<Node> sources = value instanceof Node.Sequence list ? list.items() : List.of(value);
      if (key.equals("<<") && sources.stream().allMatch(Node.Mapping.class::isInstance)) {
        sources.forEach(other -> merged.addAll(((Node.Mapping) other).entries()));
      } else {
        entries.add(new Node.Entry(key, where, value));
      }
    }
    if (!merged.isEmpty()) {
      // A mapping's own keys outrank merged ones, and an earlier merge outranks a later.
      Set<String> taken =
          entries.stream()
              .map(entry -> Spelling.fold(entry.key()))
              .collect(Collectors.toCollection(HashSet::new));
      for (Node.Entry entry : merged) {
        if (taken.add(Spelling.fold(entry.key()))) {
          entries.add(entry);
        }
      }
    }
    return new Node.Mapping(entries, place);
  }

  private Place here() {
    return Place.line(
        source, firstLine + Math.max(1, parser.currentTokenLocation().getLineNr()) - 1);
  }
}
