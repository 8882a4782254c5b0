package isdnquote.filing.scan.tables;

import isdnquote.filing.scan.pages.TextLine;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lines of one page, each with the rows on it, and how a row's label wraps around its figures.
 */
record PageRows(List<TextLine> lines, List<List<RowText>> rows) {
  private static final Pattern OPENS_ITEM = Pattern.compile("(- )?(\\(\\w+\\)|\\w{1,2}\\.|Note).*");
  private static final int LONGEST_LABEL_LINES = 5;
  private static final int LONGEST_LABEL = 70;

  static PageRows of(List<TextLine> lines, RowParser parser) {
    return new PageRows(lines, lines.stream().map(parser::rows).toList());
  }

  /** Whether an (I) or (R) stands alone, and not just under a row. */
  boolean hasLooseMarks() {
    return IntStream.range(0, lines.size())
        .anyMatch(
            i ->
                lines.get(i).marksRate()
                    && lines.get(i).flat().isEmpty()
                    && (i == 0 || rows.get(i - 1).isEmpty()));
  }

  /** The earlier lines of a wrapped label. */
  List<TextLine> labelAbove(int at) {
    for (int first = at; first >= 0 && at - first < LONGEST_LABEL_LINES; first--) {
      TextLine line = lines.get(first);
      if (first < at && (!rows.get(first).isEmpty() || line.flat().isEmpty())) {
        break;
      }
      if (OPENS_ITEM.matcher(line.flat()).matches()) {
        return line.flat().matches("(- )?\\(.*") ? lines.subList(first, at) : List.of();
      }
    }
    return List.of();
  }

  /** The later lines of a wrapped label: one, or as many as stand above a row that is centred. */
  List<TextLine> labelBelow(int at) {
    int most = Math.min(lines.size(), at + 1 + Math.max(1, labelAbove(at).size()));
    int end = at + 1;
    while (end < most
        && rows.get(end).isEmpty()
        && !OPENS_ITEM.matcher(lines.get(end).flat()).matches()
        && lines.get(end).flat().length() < LONGEST_LABEL) {
      end++;
    }
    return lines.subList(at + 1, end);
  }

  /**
   * A row's label with its other lines. A line below may be a caption, unless it plainly runs on.
   */
  String wholeLabel(int at, String own) {
    List<TextLine> above = labelAbove(at);
    Stream<String> below =
        labelBelow(at).stream()
            .map(TextLine::flat)
            .takeWhile(text -> text.matches(above.isEmpty() ? "[a-z].*" : "(?!\\([a-z]).*"));
    return Stream.of(above.stream().map(TextLine::flat), Stream.of(own), below)
        .flatMap(part -> part)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Whether the next line is an item (a) with no sound row of its own. */
  boolean headsBareItem(int at) {
    return at + 1 < lines.size()
        && lines.get(at + 1).flat().startsWith("(a)")
        && rows.get(at + 1).stream().noneMatch(row -> row.damage() == null);
  }
}
