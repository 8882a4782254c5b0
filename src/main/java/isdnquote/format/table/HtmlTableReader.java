package isdnquote.format.table;

import static java.util.Objects.requireNonNull;

import isdnquote.format.Limits;
import isdnquote.format.OpenFile;
import isdnquote.format.table.WebStyles.Effect;
import isdnquote.storage.ScratchFolder;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * Reads a web page's tables, which portals often send under the name .xls. They are read as one
 * sheet, since a long table is often cut into several. Each row leaves the parser's tree once it is
 * read, so a page of any length takes little memory.
 */
final class HtmlTableReader {
  /** A table within a cell waits for the row around it, unless it grows longer than this. */
  private static final int LONG_TABLE = 200;

  private final WebStyles styles;
  private final WebSheet sheet;
  private final WebText prose;
  private final WorkbookFaults faults;
  private @Nullable Element lastGroup;
  private long heldCharacters;
  private long heldTags;

  private HtmlTableReader(WebStyles styles, SpooledSheets sheets, WorkbookFaults faults) {
    this.styles = styles;
    this.sheet = new WebSheet(sheets, faults);
    this.prose = new WebText(styles);
    this.faults = faults;
  }

  static WorkbookReader read(OpenFile file, ScratchFolder scratch, WorkbookFaults faults)
      throws IOException {
    WebStyles styles = new WebStyles(faults);
    SpooledSheets.Pass<IOException> pass =
        sheets -> new HtmlTableReader(styles, sheets, faults).read(file.text());
    SpooledSheets sheets = SpooledSheets.of(scratch.newFile("rows"), faults, pass);
    if (!styles.cameLate()) {
      return sheets;
    }
    sheets.close();
    return SpooledSheets.of(scratch.newFile("restyled-rows"), faults, pass);
  }

  private void read(Reader text) throws IOException {
    try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(limited(text), "")) {
      for (Iterator<Element> closed = parser.iterator(); closed.hasNext(); ) {
        Element element = closed.next();
        styles.learn(element, lastGroup != null);
        if (element.nameIs("tr") && isReady(element)) {

          lastGroup = element.parent();
          consume(element, readAbove(element));
          heldCharacters = 0;
          heldTags = 0;
        }
      }
      visit(parser.document(), Set.of());
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    if (!sheet.finish()) {
      throw faults.noTable();
    }
  }

  private Reader limited(Reader text) {
    return new FilterReader(text) {
      @Override
      public int read(char[] chars, int offset, int length) throws IOException {
        int count = super.read(chars, offset, length);
        for (int i = 0; i < count; i++) {
          heldTags += chars[offset + i] == '<' ? 1 : 0;
        }
        heldCharacters += count;
        faults.limitSize(
            heldCharacters, Limits.HELD_MARKUP, "has a row, or a gap between rows, of");
        faults.limitCount(heldTags, Limits.HELD_TAGS, "successive tag");
        return count;
      }
    };
  }

  /** A footer may come first in the file, but is shown last. */
  private boolean isReady(Element row) {
    Element group = row.parent();
    return group != null
        && (group.equals(lastGroup)
            || group.childNodeSize() > LONG_TABLE
            || (!group.nameIs("tfoot") && group.closest("tr") == null));
  }

  /** Reads all that comes before an element, and gives the effects of the elements around it. */
  private Set<Effect> readAbove(Element element) throws IOException {
    Element parent = element.parent();
    if (parent == null) {
      return Set.of();
    }
    Set<Effect> effects = within(readAbove(parent), parent);
    for (int i = 0; !parent.childNode(i).equals(element); ) {
      if (parent.childNode(i).nameIs("tfoot")) {
        i++;
      } else {
        consume(parent.childNode(i), effects);
      }
    }
    return effects;
  }

  private void consume(Node node, Set<Effect> around) throws IOException {
    visit(node, around);
    node.remove();
  }

  private void visit(Node node, Set<Effect> around) throws IOException {
    if (!(node instanceof Element element)
        || !(WebText.breaksLine(element) || element.childrenSize() > 0)
        || element.nameIs("select")
        || element.nameIs("button")) {
      if (!WebStyles.hide(around) && !around.contains(Effect.STRUCK)) {
        prose.add(node);
      }
    } else if (element.nameIs("tr")) {
      row(element, around);
    } else if (!element.nameIs("template")) {
      block(element, within(around, element));
    }
  }

  private void block(Element element, Set<Effect> effects) throws IOException {
    boolean ownLine = WebText.breaksLine(element) || element.nameIs("caption");
    // A term and its definition are a label and its value.
    if (element.nameIs("dd")) {
      prose.add(new TextNode(" "));
    } else if (ownLine) {
      sheet.addLine(prose.take());
    }
    List<Node> children = new ArrayList<>(element.childNodes());
    children.sort(Comparator.comparing(child -> child.nameIs("tfoot")));
    for (Node child : children) {
      visit(child, effects);
    }
    if (ownLine && !element.nameIs("dt")) {
      sheet.addLine(prose.take());
    }
  }

  private void row(Element row, Set<Effect> around) throws IOException {
    sheet.addLine(prose.take());
    Set<Effect> effects = within(around, row);
    Map<Element, Set<Effect>> cells = new LinkedHashMap<>();
    boolean allHidden = true;
    for (Element cell = row.firstElementChild(); cell != null; cell = cell.nextElementSibling()) {
      if (cell.nameIs("td") || cell.nameIs("th")) {
        Set<Effect> own = styles.of(cell);
        cells.put(cell, own);
        allHidden &= WebStyles.hide(own);
      }
    }
    List<WebSheet.Cell> shown = new ArrayList<>();
    List<Element> holdingTables = new ArrayList<>();
    boolean anyStruck = false;
    for (Map.Entry<Element, Set<Effect>> each : cells.entrySet()) {
      Element cell = each.getKey();
      Set<Effect> own = each.getValue();
      boolean holdsTable = holdsTable(cell);
      if (holdsTable) {
        holdingTables.add(cell);
      }
      // A hidden row counts, so its cells are read as they would be shown.
      if (allHidden || !own.contains(Effect.REMOVED)) {
        boolean struck = effects.contains(Effect.STRUCK) || own.contains(Effect.STRUCK);
        boolean blank = holdsTable || struck || (!allHidden && WebStyles.hide(own));
        SavedCell seen = blank ? SavedCell.EMPTY : prose.cell(cell, own);
        anyStruck |= blank ? struck && cell.hasText() : prose.leftOutStruckText();
        shown.add(new WebSheet.Cell(seen, span(cell, "colspan"), span(cell, "rowspan")));
      }
    }
    boolean struckWhole = anyStruck && shown.stream().allMatch(cell -> cell.value().isEmpty());
    sheet.addRow(
        requireNonNull(row.parent()),
        shown,
        struckWhole
            ? Row.Appearance.STRUCK
            : Row.Appearance.hiddenIf(allHidden || WebStyles.hide(effects)));
    for (Element cell : holdingTables) {
      block(cell, within(effects, cell));
    }
  }

  /** A table of one or two cells only lays out its text, as in a dollar sign and an amount. */
  private static boolean holdsTable(Element cell) {
    if (cell.firstElementChild() == null) {
      return false;
    }
    List<Element> rows = cell.getElementsByTag("tr");
    return rows.size() > 1 || (rows.size() == 1 && rows.get(0).childrenSize() > 2);
  }

  private Set<Effect> within(Set<Effect> around, Element element) {
    Set<Effect> own = styles.of(element);
    if (own.isEmpty()) {
      return around;
    }
    Set<Effect> both = EnumSet.copyOf(own);
    both.addAll(around);
    return both;
  }

  /** Browsers read the digits that a span begins with. */
  private static int span(Element cell, String attribute) {
    String text = cell.attr(attribute).strip();
    int digits = 0;
    while (digits < Math.min(9, text.length())
        && text.charAt(digits) >= '0'
        && text.charAt(digits) <= '9') {
      digits++;
    }
    return digits == 0 ? 1 : Integer.parseInt(text, 0, digits, 10);
  }
}
