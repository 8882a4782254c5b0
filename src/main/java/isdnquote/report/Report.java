package isdnquote.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A titled run of blocks. Some may be detail, which text shows only when asked to explain. */
public final class Report {
  public static final String NOTICES = "Notices";
  static final String DISCLAIMER =
      "Prepared with isdn-quote from the tariff pages cited. Not an offer, and not from AT&T.";

  private final String title;
  private final List<Block> blocks = new ArrayList<>();

  private final Set<Object> details = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean addingDetail;
  private boolean withholds;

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
    blocks.add(marked(block));
  }

  /** Makes detail of the blocks and facts that {@code additions} adds. Notices are never detail. */
  public void detail(Runnable additions) {
    detailIf(true, additions);
  }

  public void detailIf(boolean isDetail, Runnable additions) {
    boolean before = addingDetail;
    addingDetail |= isDetail;
    additions.run();
    addingDetail = before;
  }

  /** Says that the report would have been built with more in it, had it been asked to explain. */
  public void withholdDetail() {
    withholds = true;
  }

  boolean withholdsDetail() {
    return withholds;
  }

  private <T> T marked(T part) {
    if (addingDetail) {
      details.add(part);
    }
    return part;
  }

  /** The blocks less their detail. A table with no row left goes, and its heading with it. */
  List<Block> brief() {
    List<Block> brief = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = brief(blocks.get(i));
      if (block != null) {
        brief.add(block);
      } else if (isEmptyHeading(i - 1)) {
        brief.remove(brief.size() - 1);
      }
    }
    return brief;
  }

  /** Whether a heading that is shown stands over nothing but the one block after it. */
  private boolean isEmptyHeading(int at) {
    return at >= 0
        && blocks.get(at) instanceof Block.Heading
        && !details.contains(blocks.get(at))
        && (at + 2 == blocks.size()
            || blocks.get(at + 2) instanceof Block.Heading
            || blocks.get(at + 1) instanceof Grid);
  }

  private @Nullable Block brief(Block block) {
    if (block instanceof Block.Facts facts) {
      List<Block.Fact> kept = new ArrayList<>(facts.facts());
      kept.removeIf(details::contains);
      return kept.isEmpty() ? null : new Block.Facts(kept);
    }
    return details.contains(block) ? null : block instanceof Grid grid ? grid.brief() : block;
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

  /** Puts a paragraph of further sentences straight under the opening one. */
  public void openWith(String text, List<String> further) {
    openWith(text);
    if (!further.isEmpty()) {
      blocks.add(1, new Block.Paragraph(String.join(" ", further), false));
    }
  }

  public void paragraph(String text) {
    add(new Block.Paragraph(text, false));
  }

  /** Adds a labelled value to the facts just before it. A null is left out. */
  public void fact(String label, @Nullable Object value) {
    if (value == null) {
      return;
    }
    Block.Fact fact = marked(new Block.Fact(label, value.toString()));
    if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Block.Facts open) {
      open.facts().add(fact);
    } else {
      blocks.add(new Block.Facts(new ArrayList<>(List.of(fact))));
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
      List<Block> list = List.of(new Block.Heading(heading), new Block.Bullets(items));
      for (Block block : list) {
        blocks.add(heading.equals(NOTICES) ? block : marked(block));
      }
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
