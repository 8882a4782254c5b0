package isdnquote.input.tariff;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.filing.scan.Cover;
import isdnquote.filing.scan.Recognizer;
import isdnquote.filing.scan.Transcript;
import isdnquote.format.Dates;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.pdf.PdfText;
import isdnquote.format.table.Table;
import isdnquote.format.text.DecodedLines;
import isdnquote.format.tree.DocumentSplitter;
import isdnquote.tariff.Library;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one filing from YAML, text or PDF. */
public final class FilingFiles {
  /** The files that hold a filing ready to load. */
  public static final Set<String> EXTENSIONS = Set.of("yaml", "yml", "json");

  private FilingFiles() {}

  /**
   * A YAML filing comes back with no text. Overlapping bands are kept, for {@code check} to report.
   */
  public static Transcript read(InputFile source, Cover given, Library library) {
    try (BufferedInputStream in = source.open()) {
      if (source.peek(in, 1024).contains("%PDF-")) {
        return recognize(
            PdfText.lines(bounded(in, source), source.place()), source, given, library);
      }
      DecodedLines lines =
          new DecodedLines(
              source, new BufferedInputStream(new ByteArrayInputStream(bounded(in, source))));
      if (EXTENSIONS.contains(source.extension())
          || lines.preview(Table.HEADER_SEARCH).stream()
              .anyMatch(line -> line.matches("\\s*\"?filing\"?:.*"))) {
        return new Transcript(
            FilingReader.read(DocumentSplitter.single(lines), library.catalog(), source.name()),
            List.of(),
            List.of());
      }
      List<String> text = new ArrayList<>();
      for (String line = lines.next(); line != null; line = lines.next()) {
        text.add(line);
      }
      return recognize(text, source, given, library);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static byte[] bounded(InputStream in, InputFile source) throws IOException {
    byte[] bytes = in.readNBytes(Limits.DOCUMENT_SIZE + 1);
    if (bytes.length > Limits.DOCUMENT_SIZE) {
      throw new Refusal(
          Fault.TOO_LARGE,
          "this is over "
              + (Limits.DOCUMENT_SIZE >> 20)
              + " MB; keep only the pages of section A42",
          source.place());
    }
    return bytes;
  }

  private static Transcript recognize(
      List<String> text, InputFile source, Cover given, Library library) {
    if (text.size() > Limits.DOCUMENT_LINES) {
      throw new Refusal(
          Fault.TOO_LARGE,
          "this has over "
              + Words.count(Limits.DOCUMENT_LINES, "line")
              + "; keep only the pages of section A42",
          source.place());
    }
    return Recognizer.read(text, source.name(), given, library, FilingFiles::date);
  }

  private static @Nullable LocalDate date(String text) {
    try {
      return Dates.parse(text, "");
    } catch (Refusal notADate) {
      return null;
    }
  }
}
