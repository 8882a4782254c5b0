package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;

/** Tells a workbook's format by its first bytes, and opens it. */
final class Workbooks {
  private static final String ZIP = "PK\3\4";
  private static final String OLD_OFFICE = "\u00D0\u00CF\u0011";
  private static final int SNIFFED = 2048;

  private Workbooks() {}

  static boolean holds(InputFile source, BufferedInputStream in) {
    String head = source.peek(in, SNIFFED);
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
  static void read(InputFile source, BufferedInputStream in, Consumer<List<Sheet>> use)
      throws IOException {
    String head = source.peek(in, SNIFFED);
    // A workbook is read out of order, which a pipe does not allow.
    Path copy = Files.createTempFile("isdn-quote", ".workbook");
    try {
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      try (WorkbookReader book = open(copy, head, source)) {
        List<Sheet> sheets = book.sheets();
        if (sheets.stream().noneMatch(Sheet::visible)) {
          throw new WorkbookFaults(source.place()).damaged();
        }
        use.accept(sheets);
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private static WorkbookReader open(Path file, String head, InputFile source) throws IOException {
    WorkbookFaults faults = new WorkbookFaults(source.place());
    if (head.startsWith(OLD_OFFICE)) {
      faults.limitSize(Files.size(file), Limits.XLS_SIZE, "is an .xls of");
      return new XlsReader(file, faults);
    }
    if (!head.startsWith(ZIP)) {
      faults.limitSize(Files.size(file), Limits.WEB_PAGE_SIZE, "is a web page of");
      if (head.contains("MIME-Version:")) {
        throw faults.noTable();
      }
      return HtmlTableReader.read(file, source, faults);
    }
    try (ZippedParts parts = new ZippedParts(file, faults)) {
      if (parts.has("xl/workbook.bin") || parts.has("word/document.xml")) {
        throw new Refusal(
            Fault.UNREADABLE,
            "this is a binary (.xlsb) workbook or a Word document; save its table as .xlsx or CSV",
            source.place());
      }
      parts.check();
      return parts.has("content.xml") || parts.has("encrypted-package")
          ? OdsReader.read(parts, faults)
          : new XlsxReader(file, parts, faults);
    } catch (ZipException | EOFException | XMLStreamException e) {
      throw faults.damaged();
    }
  }
}
