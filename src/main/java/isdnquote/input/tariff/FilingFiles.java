package isdnquote.input.tariff;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.filing.scan.Recognizer;
import isdnquote.filing.scan.Transcript;
import isdnquote.filing.scan.pages.Cover;
import isdnquote.filing.scan.pages.SourceText;
import isdnquote.format.Dates;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.pdf.PdfLine;
import isdnquote.format.pdf.PdfText;
import isdnquote.format.pdf.Redlines;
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
    byte[] bytes = bytes(source);
    if (!PdfText.isPdf(bytes)) {
      DecodedLines lines = lines(source, bytes);
      if (EXTENSIONS.contains(source.extension())
          || lines.preview(Table.HEADER_SEARCH).stream()
              .anyMatch(line -> line.matches("\\s*\"?filing\"?:.*"))) {
        return new Transcript(
            FilingReader.read(DocumentSplitter.single(lines), library.catalog(), source.name()),
            List.of(),
            List.of());
      }
    }
    return Recognizer.read(text(source, bytes), given, library, FilingFiles::date);
  }

  /** The words of a text or PDF, whether or not it is a whole filing. */
  public static SourceText text(InputFile source) {
    if (EXTENSIONS.contains(source.extension())) {
      throw new Refusal(
          Fault.USAGE,
          "a YAML filing has no wording; give the filing's text or PDF",
          source.place());
    }
    return text(source, bytes(source));
  }

  private static SourceText text(InputFile source, byte[] bytes) {
    List<SourceText.SourceLine> lines = new ArrayList<>();
    List<Integer> pictures = new ArrayList<>();
    if (PdfText.isPdf(bytes)) {
      PdfText.read(
          bytes,
          source.place(),
          page -> {
            if (page.isPicture()) {
              pictures.add(page.number());
            } else if (lines.size() <= Limits.DOCUMENT_LINES) {
              for (PdfLine line : Redlines.lines(page)) {
                lines.add(new SourceText.SourceLine(line.text(), line.struck(), page.number()));
              }
            }
          });
    } else {
      DecodedLines text = lines(source, bytes);
      for (String line = text.next();
          line != null && lines.size() <= Limits.DOCUMENT_LINES;
          line = text.next()) {
        lines.add(new SourceText.SourceLine(line, "", 0));
      }
    }
    if (lines.size() > Limits.DOCUMENT_LINES) {
      throw new Refusal(
          Fault.TOO_LARGE,
          "this has over "
              + Words.count(Limits.DOCUMENT_LINES, "line")
              + "; keep only the pages of section A42",
          source.place());
    }
    return new SourceText(source.name(), lines, pictures);
  }

  private static DecodedLines lines(InputFile source, byte[] bytes) {
    return new DecodedLines(source, new BufferedInputStream(new ByteArrayInputStream(bytes)));
  }

  private static byte[] bytes(InputFile source) {
    try (BufferedInputStream in = source.open()) {
      if (source.extension().matches("docx?|odt|rtf")
          || source.peek(in, 5).matches("(?s)PK\3\4.|\\{\\\\rtf")) {
        throw new Refusal(
            Fault.UNREADABLE,
            "this is a word processor's file; export a PDF from it, with any tracked changes"
                + " showing, and give that",
            source.place());
      }
      return bounded(in, source);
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

  private static @Nullable LocalDate date(String text) {
    try {
      return Dates.parse(text, "");
    } catch (Refusal notADate) {
      return null;
    }
  }
}
