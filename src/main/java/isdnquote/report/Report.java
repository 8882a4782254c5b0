package isdnquote.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A titled run of blocks. */
public final class Report {
  public static final String NOTICES = "Notices";
  static final String DISCLAIMER =
      "Prepared with isdn-quote from the tariff pages cited. Not an offer, and not from AT&T.";

  private final String title;
  private final List<Block> blocks = new ArrayList<>();

  public Report(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  public void add(Block block) {
    blocks.add(block);
  }

  public void heading(String text) {
    add(new Block.Heading(text));
  }

  public void lead(String text) {
    add(new Block.Paragraph(text, true));
  }

  /** Puts the sentence that the reader came for above everything else. */
  public void openWith(String text) {
    blocks.add(0, new Block.Paragraph(text, true));
  }

  public void paragraph(String text) {
    add(new Block.Paragraph(text, false));
  }

  /** Adds a labelled value to the facts just before it. A null is left out. */
  public void fact(String label, @Nullable Object value) {
    if (value == null) {
      return;
    }
    if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Block.Facts open) {
      open.facts().add(new Block.Fact(label, value.toString()));
    } else {
      add(new Block.Facts(new ArrayList<>(List.of(new Block.Fact(label, value.toString())))));
    }
  }

  /** Adds several values under one label. */
  public void facts(String label, List<String> values) {
    for (int i = 0; i < values.size(); i++) {
      fact(i == 0 ? label : "", values.get(i));
    }
  }

  /** Adds a headed list, unless it is empty. */
  public void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      heading(heading);
      add(new Block.Bullets(items));
    }
  }

  List<String> listUnder(String heading) {
    int at = blocks.indexOf(new Block.Heading(heading));
    return at >= 0 && blocks.get(at + 1) instanceof Block.Bullets bullets
        ? bullets.items()
        : List.of();
  }

  /** Adds a headed table, unless it is empty. */
  public void table(String heading, Grid grid) {
    if (!grid.rows().isEmpty()) {
      heading(heading);
      add(grid);
    }
  }
}
