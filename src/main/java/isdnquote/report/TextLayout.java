package isdnquote.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The column widths of a text table: as wide as its cells, narrowed at the widest text until it
 * fits.
 */
final class TextLayout {
  private static final int GAP = 2;
  private static final int LONGEST_UNBROKEN = 24;

  private final List<String> columns;
  private final int[] widths;
  private final boolean[] right;

  TextLayout(Grid grid) {
    columns = grid.columns();
    widths = new int[columns.size()];
    right = new boolean[columns.size()];
    int[] floors = new int[columns.size()];
    for (int i = 0; i < widths.length; i++) {
      right[i] = grid.isNumeric(i);
      floors[i] = longestWord(columns.get(i));
      widths[i] = columns.get(i).length();
      for (Grid.Entry row : grid.rows()) {
        String text = row.spans() ? "" : CellText.shown(row.cell(i));
        widths[i] = Math.max(widths[i], Math.min(Wrap.PAGE, Wrap.width(text)));
        floors[i] =
            Math.max(
                floors[i],
                Math.min(LONGEST_UNBROKEN, text.endsWith("]") ? text.length() : longestWord(text)));
      }
    }
    // Headings over figures give way first, then running text, and only then single words.
    for (int i = 0; i < widths.length && width() > Wrap.PAGE; i++) {
      widths[i] = right[i] ? floors[i] : widths[i];
    }
    narrow(floors, false);
    Arrays.fill(floors, GAP * 2);
    narrow(floors, false);
    narrow(floors, true);
  }

  private void narrow(int[] floors, boolean figuresToo) {
    while (width() > Wrap.PAGE) {
      int widest = -1;
      for (int i = 0; i < widths.length; i++) {
        if (widths[i] > floors[i]
            && (figuresToo || !right[i])
            && (widest < 0 || widths[i] > widths[widest])) {
          widest = i;
        }
      }
      if (widest < 0) {
        return;
      }
      widths[widest]--;
    }
  }

  private static int longestWord(String text) {
    int longest = 0;
    for (String word : text.split(" ", -1)) {
      longest = Math.max(longest, Wrap.width(word));
    }
    return longest;
  }

  int count() {
    return widths.length;
  }

  int width() {
    int total = -GAP;
    for (int width : widths) {
      total += width + GAP;
    }
    return total;
  }

  /** Where a note under a row begins: under the second column, if that is near the margin. */
  int noteIndent() {
    return widths[0] > 12 ? GAP : widths[0] + GAP;
  }

  String header() {
    return row(new ArrayList<@Nullable Object>(columns));
  }

  String rule() {
    return "-".repeat(width());
  }

  /** The lines of one row, without a final line end. */
  String row(List<@Nullable Object> cells) {
    List<List<String>> wrapped = new ArrayList<>();
    int height = 1;
    for (int i = 0; i < widths.length; i++) {
      wrapped.add(Wrap.lines(i < cells.size() ? CellText.shown(cells.get(i)) : "", widths[i]));
      height = Math.max(height, wrapped.get(i).size());
    }
    StringJoiner lines = new StringJoiner("\n");
    for (int line = 0; line < height; line++) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        text.append(
                Wrap.pad(
                    line < wrapped.get(i).size() ? wrapped.get(i).get(line) : "",
                    widths[i],
                    right[i]))
            .append(" ".repeat(GAP));
      }
      lines.add(text.toString().stripTrailing());
    }
    return lines.toString();
  }
}
