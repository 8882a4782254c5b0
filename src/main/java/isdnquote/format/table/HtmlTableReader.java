package isdnquote.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.Limits;
import isdnquote.format.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Reads a web page's tables, which portals often send under the name .xls. They are read as one
 * sheet, since a long table is often cut into several.
 */
final class HtmlTableReader implements WorkbookReader {
  /** The widest span that HTML allows. */
  private static final int WIDEST_SPAN = 1000;

  private final Document page;

  HtmlTableReader(Path file, String head, Place place) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    page =
        Jsoup.parse(new ByteArrayInputStream(bytes), isUtf8(bytes) ? "UTF-8" : "windows-1252", "");
    if (head.contains("MIME-Version:") || page.selectFirst("tr") == null) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this is a web archive, an XML spreadsheet or a web page with no table; open it in a"
              + " spreadsheet and save it as .xlsx or CSV",
          place);
    }
  }

  /** A byte-order mark outranks this guess. */
  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(new Sheet("Table", true, false, this::rows));
  }

  private RowSupplier rows(String name) {
    List<Row> rows = new ArrayList<>();
    List<MergedRows.Merge> merges = new ArrayList<>();
    // By column, the last row that a cell above reaches down to.
    Map<Integer, Integer> coveredTo = new HashMap<>();
    long cellCount = 0;
    for (Element row : page.select("tr")) {
      int number = rows.size() + 1;
      if (row.previousElementSibling() == null) {
        coveredTo.clear();
      }
      SheetRowBuilder cells = new SheetRowBuilder(Place.row(name, number));
      for (Element cell : row.select("> td, > th")) {
        while (coveredTo.getOrDefault(cells.width(), 0) >= number) {
          cells.text("");
        }
        int lastRow = number + rowsBelow(row, span(cell, "rowspan") - 1);
        if (lastRow > number) {
          merges.add(new MergedRows.Merge(number, lastRow, cells.width()));
        }
        for (int i = 0; i < Math.min(WIDEST_SPAN, span(cell, "colspan")); i++) {
          coveredTo.put(cells.width(), lastRow);
          // A table inside the cell has rows of its own.
          cells.text(i == 0 && cell.selectFirst("table") == null ? cell.text() : "");
          if (++cellCount > Limits.WORKBOOK_CELLS) {
            throw Workbooks.tooLarge(Place.of(name), "has too many cells");
          }
        }
      }
      rows.add(
          cells.build(
              row.hasAttr("hidden")
                  || row.attr("style").replace(" ", "").contains("display:none")));
    }
    Iterator<Row> each = rows.iterator();
    return new MergedRows(() -> each.hasNext() ? each.next() : null, merges);
  }

  /** A span ends with its table, however many rows it asks for. */
  private static int rowsBelow(Element row, int asked) {
    int found = 0;
    for (Element next = row; found < asked && next.nextElementSibling() != null; found++) {
      next = requireNonNull(next.nextElementSibling());
    }
    return found;
  }

  private static int span(Element cell, String attribute) {
    String text = cell.attr(attribute).strip();
    return text.length() < 6 && Numbers.isPlain(text) ? Math.max(1, Integer.parseInt(text)) : 1;
  }
}
