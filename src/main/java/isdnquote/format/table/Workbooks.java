package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Tells a workbook's format by its first bytes, and opens it. */
final class Workbooks {
  private static final String ZIP = "PK\3\4";
  private static final String OLD_OFFICE = "\u00D0\u00CF\u0011";
  private static final int SNIFFED = 2048;

  private final InputFile source;

  private Workbooks(InputFile source) {
    this.source = source;
  }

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
      Workbooks workbooks = new Workbooks(source);
      try (WorkbookReader book = workbooks.guarded(() -> workbooks.open(copy, head))) {
        if (book.sheets().stream().noneMatch(Sheet::visible)) {
          throw workbooks.damaged();
        }
        use.accept(
            book.sheets().stream()
                .map(
                    sheet ->
                        new Sheet(
                            sheet.name(),
                            sheet.visible(),
                            sheet.daysFrom1904(),
                            name -> workbooks.rows(sheet, name)))
                .toList());
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private WorkbookReader open(Path file, String head) throws IOException, XMLStreamException {
    if (!head.startsWith(ZIP)) {
      if (Files.size(file) > Limits.WORKBOOK_PART) {
        throw tooLarge(source.place(), "is over " + (Limits.WORKBOOK_PART >> 20) + " MB");
      }
      return head.startsWith(OLD_OFFICE)
          ? new XlsReader(file, source.place())
          : new HtmlTableReader(file, head, source.place());
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      checkInflation(zip, Files.size(file));
      if (zip.getEntry("content.xml") != null) {
        return new OdsReader(file, zip, source.place());
      }
      if (zip.getEntry("xl/workbook.bin") != null || zip.getEntry("word/document.xml") != null) {
        throw new Refusal(
            Fault.UNREADABLE,
            "this is a binary (.xlsb) workbook or a Word document; save its table as .xlsx or CSV",
            source.place());
      }
    }
    return new XlsxReader(file);
  }

  /** The sizes that a zip file states cannot be trusted, so each part is measured. */
  private void checkInflation(ZipFile zip, long packed) throws IOException {
    long room = Math.max(Limits.SMALL_WORKBOOK, packed * Limits.INFLATION);
    for (ZipEntry entry : Collections.list(zip.entries())) {
      // The sheets of an xlsx are streamed; every other part is held in memory.
      long limit =
          entry.getName().contains("worksheets/") ? room : Math.min(room, Limits.WORKBOOK_PART);
      try (InputStream part = zip.getInputStream(entry)) {
        long size = part.skip(limit + 1);
        if (size > limit) {
          throw tooLarge(source.place(), "inflates past all reason");
        }
        room -= size;
      }
    }
  }

  static Refusal tooLarge(Place place, String how) {
    return new Refusal(Fault.TOO_LARGE, "this workbook " + how + "; save its table as CSV", place);
  }

  private RowSupplier rows(Sheet sheet, String name) {
    RowSupplier rows = guarded(() -> sheet.rows().apply(name));
    return () -> guarded(() -> Optional.ofNullable(rows.next())).orElse(null);
  }

  /** The libraries meet a damaged file with whatever exception comes first. */
  private <T> T guarded(Callable<T> step) {
    try {
      return step.call();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception e) {
      throw damaged();
    }
  }

  private Refusal damaged() {
    return new Refusal(
        Fault.UNREADABLE,
        "this is not a readable workbook; open it in a spreadsheet and save it again as .xlsx or"
            + " CSV",
        source.place());
  }
}
