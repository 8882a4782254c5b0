package isdnquote.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders a report for a terminal or a plain file. */
public final class TextReport {

  private static final String BOLD = "1";
  private static final String DIM = "2";
  private static final String TITLE = "1;36";

  private final StringBuilder out = new StringBuilder();
  private final boolean colour;

  private TextReport(boolean colour) {
    this.colour = colour;
  }

  /** Everything, detail included. */
  public static String render(Report report, boolean colour) {
    return render(report.title(), report.blocks(), colour).out.toString();
  }

  /** The report less its detail, and a last line that says so if it has any. */
  public static String brief(Report report, boolean colour) {
    List<Block> brief = report.brief();
    TextReport text = render(report.title(), brief, colour);
    if (report.withholdsDetail() || !brief.equals(report.blocks())) {
      text.out.append('\n');
      text.line("Add --explain to see more detail.", DIM);
    }
    return text.out.toString();
  }

  private static TextReport render(String title, List<Block> blocks, boolean colour) {
    TextReport text = new TextReport(colour);
    text.line(Wrap.hanging("", title), TITLE);
    boolean afterHeading = false;
    for (Block block : blocks) {
      if (!(block instanceof Block.Drawing)) {
        text.out.append(afterHeading ? "" : "\n");
        text.block(block);
        afterHeading = block instanceof Block.Heading;
      }
    }
    return text;
  }

  private void block(Block block) {
    if (block instanceof Block.Heading heading) {
      line(Wrap.hanging("", heading.text()), TITLE);
    } else if (block instanceof Block.Paragraph paragraph) {
      line(Wrap.hanging("", paragraph.text()), paragraph.lead() ? BOLD : null);
    } else if (block instanceof Block.Redline redline) {
      line(Wrap.hanging("", redline.plain()), null);
    } else if (block instanceof Block.Bullets bullets) {
      for (String item : bullets.items()) {
        line(Wrap.hanging("- ", item), null);
      }
    } else if (block instanceof Block.Facts facts) {
      facts(facts.facts());
    } else if (block instanceof Grid grid) {
      grid(grid);
    }
  }

  private void facts(List<Block.Fact> facts) {
    int width = 0;
    for (Block.Fact fact : facts) {
      width = Math.max(width, fact.label().length());
    }
    for (Block.Fact fact : facts) {
      line(Wrap.hanging(Wrap.pad(fact.label(), width + 2, false), fact.value()), null);
    }
  }

  private void grid(Grid grid) {
    TextLayout layout = new TextLayout(grid);
    boolean sectioned = !grid.rows().isEmpty() && grid.rows().get(0).style() == Grid.Style.SECTION;
    if (!sectioned) {
      header(layout);
    }
    Grid.Style previous = Grid.Style.SECTION;
    for (Grid.Entry row : grid.rows()) {
      out.append(row.spans() && previous != Grid.Style.SECTION ? "\n" : "");
      switch (row.style()) {
        case SECTION -> {
          line(Wrap.hanging("", row.title()), TITLE);
          note(row, 0, null);
          header(layout);
        }
        case GROUP -> line(Wrap.hanging("", row.title()), BOLD);
        case PLAIN, TOTAL -> {
          line(layout.row(row.cells()), row.style() == Grid.Style.TOTAL ? BOLD : null);
          note(row, layout.noteIndent(), DIM);
        }
      }
      previous = row.style();
    }
  }

  private void header(TextLayout layout) {
    line(layout.header(), null);
    line(layout.rule(), DIM);
  }

  private void note(Grid.Entry row, int indent, @Nullable String style) {
    if (row.note() != null) {
      line(Wrap.hanging(" ".repeat(indent), row.note()), style);
    }
  }

  private void line(String text, @Nullable String style) {
    out.append(colour && style != null ? "\033[" + style + "m" + text + "\033[0m" : text)
        .append('\n');
  }
}
