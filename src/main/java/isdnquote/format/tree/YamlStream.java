package isdnquote.format.tree;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.Node;
import isdnquote.format.text.DecodedLines;
import isdnquote.format.text.LineFeed;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;

/** Reads YAML documents as the library finds them, until one is broken. */
final class YamlStream {
  private final DecodedLines lines;
  private final LineFeed feed;
  private final Place start;
  private final Consumer<Node> found;
  private final Consumer<Refusal> failed;

  /** The first line of the document that is being read. */
  private int documentLine;

  /** Whether the library has passed the end of the last document that it gave. */
  private boolean ended;

  YamlStream(DecodedLines lines, Consumer<Node> found, Consumer<Refusal> failed) {
    this.lines = lines;
    this.found = found;
    this.failed = failed;
    feed = new LineFeed(lines, line -> withoutTabs(LineFeed.requireFit(line)));
    documentLine = lines.number() + 1;
    start = Place.line(lines.source().name(), documentLine);
  }

  /** YAML allows a tab anywhere but in the indentation, and the library does not. */
  private static String withoutTabs(String line) {
    return line.indexOf('\t') < 0
        ? line
        : line.isBlank() ? "" : line.replaceAll("(?<=\\S)[ \\t]*\\t", " ");
  }

  /** Says whether documents remain after a broken one. */
  boolean read() {
    Node last = null;
    JsonParser parser = null;
    while (true) {
      Node next = null;
      Refusal broken = null;
      ended = false;
      try {
        parser = parser == null ? new Factory().createParser(feed) : parser;
        next = parser.nextToken() == null ? null : new TreeReader(parser, start).value(1);
      } catch (IOException e) {
        broken = TreeReader.syntax(e, "YAML", start);
      } catch (LineFeed.TooLarge e) {
        broken = TreeReader.tooLarge(Place.line(start.source(), documentLine));
      } catch (Refusal refusal) {
        broken = refusal;
      }
      // Lines that are indented wrongly end a document early, so it is whole only if its end is.
      if (last != null && ended && !last.isBlank()) {
        found.accept(last);
      }
      if (broken != null) {
        failed.accept(broken);
        return skipToNextDocument();
      } else if (next == null) {
        return false;
      }
      last = next;
    }
  }

  private boolean skipToNextDocument() {
    feed.rewind(documentLine + 1);
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.matches("---(\\s.*)?")) {
        lines.unread(List.of(line));
        return true;
      }
    }
    return false;
  }

  private void follow(@Nullable Event event) {
    if (event instanceof DocumentStartEvent) {
      documentLine = start.line() + event.getEndMark().getLine();
      feed.release(documentLine);
    }
    ended |=
        event instanceof DocumentStartEvent
            || event instanceof StreamEndEvent
            || (event instanceof DocumentEndEvent end && end.getExplicit());
  }

  private final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    @Override
    protected YAMLParser _createParser(Reader reader, IOContext context) {
      return new YAMLParser(
          context, _parserFeatures, _yamlParserFeatures, _loaderOptions, _objectCodec, reader) {
        @Override
        protected Event getEvent() throws IOException {
          Event event = super.getEvent();
          follow(event);
          return event;
        }

        /** The library's own answer leaves out the anchors of single values. */
        @Override
        public @Nullable String getObjectId() {
          return _lastEvent instanceof NodeEvent event ? event.getAnchor() : null;
        }
      };
    }
  }
}
