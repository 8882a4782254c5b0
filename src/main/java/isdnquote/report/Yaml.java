package isdnquote.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * The one writer of YAML, for orders and filings alike. It takes the trees that {@link Json}
 * builds. Text is quoted wherever it could be taken for something else.
 */
public final class Yaml {
  private static final Resolver TYPES = new Resolver();

  private Yaml() {}

  /** Writes each tree as a document. */
  public static void write(List<JsonObject> trees, OutputStream out) throws IOException {
    String start = trees.size() > 1 ? "---\n" : "";
    for (JsonObject tree : trees) {
      out.write((start + document(List.of(), tree, Set.of())).getBytes(UTF_8));
    }
  }

  /** {@code tables} names the lists and objects whose entries each stay on one line. */
  public static String document(List<String> comments, JsonObject tree, Set<String> tables) {
    DumperOptions layout = new DumperOptions();
    layout.setSplitLines(false);
    layout.setIndicatorIndent(2);
    layout.setIndentWithIndicator(true);
    StringWriter text = new StringWriter();
    comments.forEach(comment -> text.write("# " + CellText.harmless(comment) + "\n"));
    new org.yaml.snakeyaml.Yaml(layout).serialize(node(tree, FlowStyle.BLOCK, false, tables), text);
    return text.toString();
  }

  private static Node node(
      @Nullable Object value, FlowStyle style, boolean table, Set<String> tables) {
    FlowStyle inner = table ? FlowStyle.FLOW : style;
    if (value instanceof JsonObject object) {
      List<NodeTuple> entries = new ArrayList<>();
      object.forEach(
          (key, item) ->
              entries.add(
                  new NodeTuple(scalar(key), node(item, inner, tables.contains(key), tables))));
      return new MappingNode(Tag.MAP, entries, style);
    }
    if (value instanceof List<?> list) {
      return new SequenceNode(
          Tag.SEQ, list.stream().map(item -> node(item, inner, false, tables)).toList(), style);
    }
    return scalar(value);
  }

  private static Node scalar(@Nullable Object value) {
    String text = CellText.harmless(CellText.plain(value));
    Tag plain = TYPES.resolve(NodeId.scalar, text, true);
    return new ScalarNode(
        value instanceof String && !plain.equals(Tag.TIMESTAMP) ? Tag.STR : plain,
        text,
        null,
        null,
        ScalarStyle.PLAIN);
  }
}
