package isdnquote.format.table;

import static isdnquote.format.table.ZippedParts.attribute;
import static isdnquote.format.table.ZippedParts.nextTag;
import static java.util.Objects.requireNonNullElse;

import isdnquote.format.Limits;
import isdnquote.money.Decimals;
import isdnquote.storage.ScratchFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads an OpenDocument (.ods) workbook in one pass over its XML. */
final class OdsReader {

  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

  /** A spreadsheet marks each value that it saves with a type in this namespace. */
  private static final String CALC =
      "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

  private static final Pattern FORMULA_PREFIX = Pattern.compile("^(\\w+:)?=");
  private static final Pattern WHITE_SPACE = Pattern.compile("[ \\t\\r\\n]+");
  private static final Set<String> ASIDES = Set.of("note", "ruby-text");
  private static final int LONGEST_GAP = 100;

  private final XMLStreamReader xml;
  private final SpooledSheets sheets;
  private final WorkbookFaults faults;
  private SavedResults results = new SavedResults();
  private long rowsAbove;

  private OdsReader(XMLStreamReader xml, SpooledSheets sheets, WorkbookFaults faults) {
    this.xml = xml;
    this.sheets = sheets;
    this.faults = faults;
  }

  static WorkbookReader read(ZippedParts parts, ScratchFolder scratch, WorkbookFaults faults)
      throws IOException, XMLStreamException {
    String manifest = "META-INF/manifest.xml";
    if (parts.has(manifest)) {
      for (XMLStreamReader xml = parts.xml(manifest); xml.hasNext(); ) {
        if (nextTag(xml).equals("encryption-data")) {
          throw faults.locked();
        }
      }
    }
    XMLStreamReader content = parts.xml("content.xml");
    return SpooledSheets.of(
        scratch.newFile("rows"),
        faults,
        sheets -> new OdsReader(content, sheets, faults).document());
  }

  private void document() throws IOException, XMLStreamException {
    Set<String> hiddenStyles = new HashSet<>();
    String style = "";
    while (xml.hasNext()) {
      switch (nextTag(xml)) {
        case "style" -> style = attribute(xml, "name");
        case "table-properties" -> {
          if (attribute(xml, "display").equals("false")) {
            hiddenStyles.add(style);
          }
        }
        case "table" -> {
          String name = attribute(xml, "name");
          boolean visible = !hiddenStyles.contains(attribute(xml, "style-name"));
          results = new SavedResults();
          rowsAbove = 0;
          rows();
          sheets.endSheet(name, visible, results);
        }
        case "text", "dde-links", "tracked-changes" -> skip();
        default -> {}
      }
    }
  }

  /** Reads to the end of a sheet, through any groups of rows. */
  private void rows() throws IOException, XMLStreamException {
    for (int depth = 0; depth >= 0; ) {
      if (!nextChild()) {
        depth--;
        continue;
      }
      switch (xml.getLocalName()) {
        case "table-row" -> row();
        case "table-rows", "table-header-rows", "table-row-group" -> depth++;
        default -> skip();
      }
    }
  }

  private void row() throws IOException, XMLStreamException {
    int number = rowNumber(rowsAbove + 1);
    int times = count("number-rows-repeated");
    String visibility = attribute(xml, "visibility");
    List<SavedCell> cells = new ArrayList<>();
    long column = 0;
    long size = 0;
    while (nextChild()) {
      int repeats = count("number-columns-repeated");
      int height = count("number-rows-spanned");
      SavedCell cell = SavedCell.EMPTY;
      if (xml.getLocalName().equals("table-cell")) {
        cell = cell();
      } else {
        skip();
      }
      // Empty cells and rows are repeated to the edge of the sheet, so they are only counted.
      if (!cell.isEmpty() && size <= Limits.RECORD_SIZE) {
        faults.limitCount(column + repeats, Limits.COLUMNS, "column");
        while (cells.size() < column) {
          cells.add(SavedCell.EMPTY);
        }
        for (int i = 0; i < repeats && size <= Limits.RECORD_SIZE; i++) {
          cells.add(cell);
          size += cell.size();
        }
        if (height > 1) {
          sheets.add(new MergedRows.Merge(number, rowNumber(rowsAbove + height), (int) column));
        }
      }
      column += repeats;
    }
    rowsAbove += times;
    if (!cells.isEmpty()) {
      boolean hidden = visibility.equals("collapse") || visibility.equals("filter");
      sheets.add(new SavedRow(number, cells, Row.Appearance.hiddenIf(hidden)), times);
    }
  }

  private SavedCell cell() throws XMLStreamException {
    String type = office("value-type");
    String formula = xml.getAttributeValue(null, "formula");
    String calculatedType = xml.getAttributeValue(CALC, "value-type");
    String value =
        switch (type) {
          case "float", "currency", "percentage" -> office("value");
          case "date", "boolean", "string" -> office(type + "-value");
          default -> "";
        };
    String shown = shownText();
    SavedCell cell;
    if (value.isEmpty() || "error".equals(calculatedType)) {
      cell =
          SavedCell.of(
              shown == null && (calculatedType != null || type.equals("string")) ? "" : shown);
    } else {
      cell =
          switch (type) {
            case "float", "currency" ->
                ShownValues.number(number(value), requireNonNullElse(shown, ""));
            case "percentage" -> SavedCell.of(Decimals.percent(number(value).movePointRight(2)));
            case "date" -> ShownValues.date(day(value), requireNonNullElse(shown, ""));
            default -> SavedCell.of(value);
          };
    }
    if (calculatedType != null) {
      results.savedBySpreadsheet();
    }
    if (formula == null) {
      return cell;
    }
    results.add(cell.text());
    // A formula may be repeated across a row, and a message quotes only its start.
    return cell.resultOf(
        FORMULA_PREFIX
            .matcher(formula.substring(0, Math.min(formula.length(), Limits.ITEMS)))
            .replaceFirst(""));
  }

  /** A cell's paragraphs, without its comments and drawings; null if it has none. */
  private @Nullable String shownText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int paragraphs = 0;
    for (int depth = 0; depth >= 0; ) {
      int event = xml.next();
      String piece = "";
      if (event == XMLStreamReader.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamReader.START_ELEMENT
          && (!TEXT.equals(xml.getNamespaceURI()) || ASIDES.contains(xml.getLocalName()))) {
        skip();
      } else if (event == XMLStreamReader.START_ELEMENT) {
        depth++;
        piece =
            switch (xml.getLocalName()) {
              case "p", "h" -> paragraphs++ == 0 ? "" : "\n";
              case "line-break" -> "\n";
              case "tab" -> "\t";
              case "s" -> " ".repeat(Math.min(LONGEST_GAP, count("c")));
              default -> "";
            };
      } else if (depth > 0 && event != XMLStreamReader.COMMENT && xml.hasText()) {
        // Any run of white space in the XML is one space. More are written as elements.
        piece = WHITE_SPACE.matcher(xml.getText()).replaceAll(" ");
        piece =
            text.isEmpty() || text.charAt(text.length() - 1) <= ' ' ? piece.stripLeading() : piece;
      }
      text.append(text.length() > Limits.RECORD_SIZE ? "" : piece);
    }
    return paragraphs == 0 ? null : text.toString();
  }

  /** Moves to the next element within this one, or else to the end of this one. */
  private boolean nextChild() throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamReader.START_ELEMENT && event != XMLStreamReader.END_ELEMENT) {
      event = xml.next();
    }
    return event == XMLStreamReader.START_ELEMENT;
  }

  private void skip() throws XMLStreamException {
    for (int depth = 0; depth >= 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  private String office(String name) {
    return requireNonNullElse(xml.getAttributeValue(OFFICE, name), "");
  }

  private BigDecimal number(String text) {
    return faults.fromLibrary(() -> BigDecimal.valueOf(Double.parseDouble(text)));
  }

  /** The day as it is written, whatever time and zone follow it. */
  private LocalDate day(String text) {
    return faults.fromLibrary(
        () ->
            LocalDate.from(
                DateTimeFormatter.ISO_LOCAL_DATE.parse(text.strip(), new ParsePosition(0))));
  }

  private int count(String attribute) {
    String text = attribute(xml, attribute);
    return text.isEmpty() ? 1 : Math.max(1, faults.fromLibrary(() -> Integer.valueOf(text)));
  }

  private int rowNumber(long number) {
    faults.limitCount(number, Limits.WORKBOOK_CELLS, "row");
    return (int) number;
  }
}
