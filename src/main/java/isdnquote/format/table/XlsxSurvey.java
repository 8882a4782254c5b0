package isdnquote.format.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * What the xlsx library does not report: merged cells, and whether the formulas were ever
 * calculated. Merges are listed after a sheet's rows, so this takes a pass of its own.
 */
final class XlsxSurvey {
  static final String STRICT = "http://purl.oclc.org/ooxml";

  /** The facts of one sheet. {@code hasResults} says that some formula has a real saved result. */
  record SheetSurvey(
      List<MergedRows.Merge> merges, boolean hasResults, boolean hasUnsavedResults) {}

  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, SheetSurvey> sheetsByPart = new HashMap<>();
  private boolean unusual;
  private boolean daysFrom1904;
  private boolean awaitsCalculation;
  private boolean savedBySpreadsheet;

  XlsxSurvey(Path file) throws IOException, XMLStreamException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String part = lastName(entry.getName());
        savedBySpreadsheet |= part.equals("calcChain.xml");
        if (entry.getName().contains("worksheets/") && part.endsWith(".xml")) {
          sheetsByPart.put(part, sheet(xml(zip, entry)));
        } else if (part.startsWith("workbook")) {
          workbook(xml(zip, entry));
        }
      }
    }
  }

  static XMLStreamReader xml(ZipFile zip, ZipEntry entry) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(zip.getInputStream(entry));
  }

  private void workbook(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      switch (xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "") {
        case "Relationship" -> {
          partsById.put(attribute(xml, "Id"), lastName(attribute(xml, "Target")));
          unusual |= attribute(xml, "Type").startsWith(STRICT);
        }
        case "workbookPr" -> daysFrom1904 |= isTrue(attribute(xml, "date1904"));
        case "fileVersion" -> savedBySpreadsheet |= attribute(xml, "appName").equals("Calc");
        case "calcPr" -> awaitsCalculation = isTrue(attribute(xml, "fullCalcOnLoad"));
        default -> {}
      }
    }
  }

  private SheetSurvey sheet(XMLStreamReader xml) throws XMLStreamException {
    List<MergedRows.Merge> merges = new ArrayList<>();
    boolean formula = false;
    boolean text = false;
    boolean hasResults = false;
    boolean hasUnsaved = false;
    while (xml.hasNext()) {
      switch (xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "") {
        case "c" -> {
          formula = false;
          text = attribute(xml, "t").equals("str");
          unusual |= attribute(xml, "t").equals("d");
        }
        case "f" -> formula = true;
        case "v" -> {
          if (formula) {
            String saved = xml.getElementText();
            hasResults |= !isPlaceholder(saved);
            hasUnsaved |= saved.isEmpty() && !text;
          }
        }
        case "mergeCell" -> {
          CellRangeAddress range = CellRangeAddress.valueOf(attribute(xml, "ref"));
          merges.add(
              new MergedRows.Merge(
                  range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn()));
        }
        default -> {}
      }
    }
    return new SheetSurvey(merges, hasResults, hasUnsaved);
  }

  /** The sheet that the workbook knows by this relationship id. */
  SheetSurvey of(String id) {
    return sheetsByPart.getOrDefault(
        partsById.getOrDefault(id, ""), new SheetSurvey(List.of(), false, false));
  }

  /** Whether a formula's saved 0, or saved empty text, can be taken for its result. */
  boolean wasCalculated(SheetSurvey sheet) {
    return !awaitsCalculation
        && !sheet.hasUnsavedResults
        && (savedBySpreadsheet || sheet.hasResults);
  }

  boolean isStrictOrHasIsoDates() {
    return unusual;
  }

  boolean daysFrom1904() {
    return daysFrom1904;
  }

  static boolean isPlaceholder(String saved) {
    return saved.isEmpty() || saved.equals("0") || saved.equals("0.0");
  }

  private static boolean isTrue(String attribute) {
    return attribute.equals("1") || attribute.equals("true");
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private static String lastName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
