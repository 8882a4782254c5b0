package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.format.Limits;
import isdnquote.format.OpenFile;
import isdnquote.storage.ScratchFolder;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;

/** Tells a workbook's format by its first bytes, and opens it. */
final class Workbooks {
  private static final String ZIP = "PK\3\4";
  private static final String OLD_OFFICE = "\u00D0\u00CF\u0011";

  private Workbooks() {}

  static boolean holds(String head) {
    return head.startsWith(ZIP) || head.startsWith(OLD_OFFICE) || isMarkup(head);
  }

  /** Whether the text opens with a tag, after any byte-order mark and in any encoding. */
  private static boolean isMarkup(String head) {
    int start = 0;
    while (start < head.length() && (head.charAt(start) <= ' ' || head.charAt(start) > '~')) {
      start++;
    }
    return head.startsWith("MIME-Version:", start)
        || (head.startsWith("<", start)
            && Pattern.compile(
                    "(?i)<(\\?xml|!doctype|!--|html|head|meta|style|body|div|table|h\\d|workbook)\\b")
                .matcher(head.replace("\0", ""))
                .find());
  }

  /** Hands on the workbook's sheets, which can be read until {@code use} returns. */
  static void read(OpenFile file, Consumer<List<Sheet>> use) throws IOException {
    WorkbookFaults faults = new WorkbookFaults(file.source().place());
    try (ScratchFolder scratch = ScratchFolder.create();
        WorkbookReader book = open(file, scratch, faults)) {
      List<Sheet> sheets = book.sheets();
      if (sheets.stream().noneMatch(Sheet::visible)) {
        throw faults.damaged();
      }
      use.accept(sheets);
    }
  }

  private static WorkbookReader open(OpenFile input, ScratchFolder scratch, WorkbookFaults faults)
      throws IOException {
    Path file = input.path();
    String head = input.head();
    if (head.startsWith(OLD_OFFICE)) {
      faults.limitSize(Files.size(file), Limits.XLS_SIZE, "is an .xls of");
      return new XlsReader(file, faults);
    }
    if (!head.startsWith(ZIP)) {
      faults.limitSize(Files.size(file), Limits.WEB_PAGE_SIZE, "is a web page of");
      if (head.contains("MIME-Version:")) {
        throw faults.noTable();
      }
      return HtmlTableReader.read(input, scratch, faults);
    }
    try (ZippedParts parts = new ZippedParts(file, faults)) {
      if (parts.has("xl/workbook.bin") || parts.has("word/document.xml")) {
        throw new Refusal(
            Fault.UNREADABLE,
            "this is a binary (.xlsb) workbook or a Word document; save its table as .xlsx or CSV",
            faults.place());
      }
      parts.check();
      return parts.has("content.xml") || parts.has("encrypted-package")
          ? OdsReader.read(parts, scratch, faults)
          : new XlsxReader(file, parts, scratch, faults);
    } catch (ZipException | EOFException | XMLStreamException e) {
      throw faults.damaged();
    }
  }
}
