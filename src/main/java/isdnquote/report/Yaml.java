package isdnquote.report;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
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
 * Writes as YAML the trees that {@link Json} builds. Text is quoted wherever it could be taken for
 * something else.
 */
public final class Yaml {
  private static final Resolver TYPES = new Resolver();

  private Yaml() {}

  /** {@code tables} names the lists and objects whose entries each stay on one line. */
  public static String document(Object tree, Set<String> tables) {
    DumperOptions layout = new DumperOptions();
    layout.setSplitLines(false);
    layout.setIndicatorIndent(2);
    layout.setIndentWithIndicator(true);
    StringWriter text = new StringWriter();
    new org.yaml.snakeyaml.Yaml(layout).serialize(node(tree, FlowStyle.BLOCK, false, tables), text);
    return text.toString();
  }

  private static Node node(
      @Nullable Object value, FlowStyle style, boolean table, Set<String> tables) {
    FlowStyle inner = table ? FlowStyle.FLOW : style;
    if (value instanceof Map<?, ?> object) {
      return new MappingNode(
          Tag.MAP,
          object.entrySet().stream()
              .map(
                  entry ->
                      new NodeTuple(
                          scalar(entry.getKey()),
                          node(
                              entry.getValue(),
                              inner,
                              tables.contains(String.valueOf(entry.getKey())),
                              tables)))
              .toList(),
          style);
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
