package isdnquote.format.table;

import static isdnquote.format.table.ZippedParts.attribute;
import static isdnquote.format.table.ZippedParts.nextTag;

import isdnquote.format.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * What the xlsx library does not report: merged cells, whether the formulas were ever calculated,
 * and whether it will fit in memory. Merges follow a sheet's rows, so this takes a pass of its own.
 */
final class XlsxSurvey {
  static final String STRICT = "http://purl.oclc.org/ooxml";

  record SheetSurvey(List<MergedRows.Merge> merges, SavedResults results) {}

  private final WorkbookFaults faults;
  private final Map<String, SheetSurvey> sheetsById = new HashMap<>();
  private boolean strictOrHasIsoDates;
  private boolean hasStyles;
  private boolean hasSharedTexts;
  private boolean awaitsCalculation;
  private boolean savedBySpreadsheet;
  private long mergeCount;

  XlsxSurvey(ZippedParts parts, WorkbookFaults faults) throws IOException, XMLStreamException {
    this.faults = faults;
    String workbook = "xl/workbook.xml";
    // The library finds these parts by their types, and the sheets by the workbook's links.
    for (XMLStreamReader xml = parts.xml("[Content_Types].xml"); xml.hasNext(); ) {
      String type = nextTag(xml).equals("Override") ? attribute(xml, "ContentType") : "";
      String part = type.isEmpty() ? "" : attribute(xml, "PartName");
      hasStyles |= type.endsWith("spreadsheetml.styles+xml") && parts.has(part);
      savedBySpreadsheet |= type.endsWith(".calcChain+xml");
      if (type.endsWith(".main+xml")) {
        workbook = part;
      } else if (type.endsWith(".sharedStrings+xml") && parts.has(part)) {
        hasSharedTexts = true;
        faults.limitSize(parts.size(part), Limits.SHARED_TEXT_SIZE, "has shared text of");
        countSharedTexts(parts.xml(part));
      }
    }
    workbook(parts.xml(workbook));
    String folder = workbook.substring(0, workbook.lastIndexOf('/') + 1);
    for (XMLStreamReader xml =
            parts.xml(folder + "_rels/" + workbook.substring(folder.length()) + ".rels");
        xml.hasNext(); ) {
      String type = nextTag(xml).equals("Relationship") ? attribute(xml, "Type") : "";
      strictOrHasIsoDates |= type.startsWith(STRICT);
      if (type.endsWith("/worksheet")) {
        String target = attribute(xml, "Target");
        faults.limitCount(sheetsById.size() + 1L, Limits.ITEMS, "sheet");
        sheetsById.put(
            attribute(xml, "Id"),
            sheet(parts.xml(target.startsWith("/") ? target : folder + target)));
      }
    }
    for (SheetSurvey sheet : sheetsById.values()) {
      if (savedBySpreadsheet) {
        sheet.results.savedBySpreadsheet();
      }
      if (awaitsCalculation) {
        sheet.results.asksToBeCalculated();
      }
    }
  }

  private void countSharedTexts(XMLStreamReader xml) throws XMLStreamException {
    for (long count = 0; xml.hasNext(); ) {
      count += nextTag(xml).equals("si") ? 1 : 0;
      faults.limitCount(count, Limits.SHARED_TEXTS, "different text");
    }
  }

  private void workbook(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      switch (nextTag(xml)) {
        case "fileVersion" -> savedBySpreadsheet |= attribute(xml, "appName").equals("Calc");
        case "calcPr" -> awaitsCalculation = isTrue(attribute(xml, "fullCalcOnLoad"));
        default -> {}
      }
    }
  }

  private SheetSurvey sheet(XMLStreamReader xml) throws XMLStreamException {
    SheetSurvey sheet = new SheetSurvey(new ArrayList<>(), new SavedResults());
    boolean formula = false;
    String type = "";
    int columns = 0;
    while (xml.hasNext()) {
      switch (nextTag(xml)) {
        case "row" -> columns = 0;
        case "c" -> {
          faults.limitCount(++columns, Limits.COLUMNS, "column");
          formula = false;
          type = attribute(xml, "t");
          strictOrHasIsoDates |= type.equals("d");
          if (type.equals("s") && !hasSharedTexts) {
            // The library would read the cell as empty.
            throw faults.damaged();
          }
        }
        case "f" -> formula = true;
        case "v" -> {
          if (formula) {
            String saved = xml.getElementText();
            sheet.results.add(saved.isEmpty() && !type.equals("str") ? null : saved);
          }
        }
        case "mergeCell" -> merge(attribute(xml, "ref"), sheet);
        default -> {}
      }
    }
    return sheet;
  }

  private void merge(String cells, SheetSurvey sheet) {
    CellRangeAddress range = faults.fromLibrary(() -> CellRangeAddress.valueOf(cells));
    if (range.getLastRow() > range.getFirstRow()) {
      faults.limitCount(++mergeCount, Limits.MERGES, "merged cell");
      sheet.merges.add(
          new MergedRows.Merge(
              range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn()));
    }
  }

  /** The sheet that the workbook knows by this relationship id. */
  SheetSurvey of(String id) {
    return sheetsById.getOrDefault(id, new SheetSurvey(List.of(), new SavedResults()));
  }

  boolean isStrictOrHasIsoDates() {
    return strictOrHasIsoDates;
  }

  boolean hasStyles() {
    return hasStyles;
  }

  private static boolean isTrue(String attribute) {
    return attribute.equals("1") || attribute.equals("true");
  }
}
