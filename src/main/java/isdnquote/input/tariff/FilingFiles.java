package isdnquote.input.tariff;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.filing.FilingReview;
import isdnquote.filing.scan.FilingRecognizer;
import isdnquote.filing.scan.Transcript;
import isdnquote.filing.scan.pages.CoverSheet;
import isdnquote.filing.scan.pages.SourceText;
import isdnquote.format.Dates;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.OpenFile;
import isdnquote.format.pdf.PdfText;
import isdnquote.format.table.Table;
import isdnquote.format.text.DecodedLines;
import isdnquote.format.tree.Documents;
import isdnquote.tariff.Contradictions;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one filing from YAML, text or PDF. */
public final class FilingFiles {
  /** The files that hold a filing ready to load. */
  public static final Set<String> EXTENSIONS = Set.of("yaml", "yml", "json");

  private FilingFiles() {}

  /**
   * A YAML filing comes back with no text. Overlapping bands are kept, for {@code check} to report.
   */
  public static Transcript read(InputFile source, CoverSheet given, Library library) {
    try (OpenFile file = source.open()) {
      return read(file, given, library);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static Transcript read(OpenFile file, CoverSheet given, Library library)
      throws IOException {
    InputFile source = file.source();
    byte[] bytes = bytes(file);
    if (!PdfText.isPdf(file)) {
      DecodedLines lines = new DecodedLines(file);
      if (EXTENSIONS.contains(source.extension())
          || lines.preview(Table.HEADER_SEARCH).stream()
              .anyMatch(line -> line.matches("\\s*\"?filing\"?:.*"))) {
        return new Transcript(
            FilingReader.read(Documents.single(lines), library.catalog(), source.name()),
            List.of(),
            List.of());
      }
    }
    return FilingRecognizer.read(text(file, bytes), given, library, FilingFiles::date);
  }

  /** The day on which a text's filing takes effect. */
  public static LocalDate effective(SourceText text, Library library) {
    return recognize(text, library).filing().effective();
  }

  private static Transcript recognize(SourceText text, Library library) {
    try {
      return FilingRecognizer.read(
          text, CoverSheet.given(null, null, null), library, FilingFiles::date);
    } catch (Refusal refusal) {
      throw refusal.problems().get(0).fault() != Fault.MISSING_KEY
          ? refusal
          : new Refusal(
              Fault.BAD_FILING,
              "the text has no cover sheet that gives its state, effective date and number; give"
                  + " them to `isdn-quote tariffs --add` or `isdn-quote import` with --state,"
                  + " --date and --filing",
              Place.of(text.name()));
    }
  }

  /**
   * A text's filing, to price by with no person's review. What a review would show is told.
   *
   * @throws Refusal if the filing is doubtful
   */
  public static Filing load(SourceText text, Library library, Consumer<String> warnings) {
    Transcript transcript = recognize(text, library);
    Filing filing = transcript.filing();
    Refusal.throwIfAny(Contradictions.repeatsWithin(filing));
    Refusal.throwIfAny(Contradictions.overlapsWithin(filing));
    FilingReview review = transcript.review(library.of(filing.state()));
    if (!review.doubts().isEmpty()) {
      List<Problem> problems = new ArrayList<>();
      review
          .doubts()
          .forEach(
              doubt ->
                  problems.add(
                      new Problem(
                          Fault.BAD_FILING, review.located(doubt), Place.of(text.name()), null)));
      problems.add(
          new Problem(
              Fault.BAD_FILING,
              "a doubtful filing prices nothing; if it is right as read, keep it with `"
                  + acceptCommand(text.name())
                  + "`, and otherwise correct the YAML that `isdn-quote import` writes",
              Place.of(text.name()),
              null));
      throw new Refusal(problems);
    }
    transcript.remarks().forEach(remark -> warnings.accept(text.name() + ": " + remark));
    int findings = review.findings().size();
    if (findings > 0) {
      warnings.accept(
          text.name()
              + ": this filing has "
              + Words.count(findings, "finding")
              + " for a person to look at; run `isdn-quote check` on it");
    }
    return filing;
  }

  /** The command that keeps a doubtful filing as it was read. */
  public static String acceptCommand(String file) {
    return "isdn-quote tariffs --add " + Words.forShell(file) + " --accept";
  }

  /** The words of a text or PDF, whether or not it is a whole filing. */
  public static SourceText text(InputFile source) {
    if (EXTENSIONS.contains(source.extension())) {
      throw new Refusal(
          Fault.USAGE,
          "a YAML filing has no wording; give the filing's text or PDF",
          source.place());
    }
    try (OpenFile file = source.open()) {
      return text(file, bytes(file));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static SourceText text(OpenFile file, byte[] bytes) throws IOException {
    InputFile source = file.source();
    SourceText text =
        PdfText.isPdf(file) ? FilingPdf.text(source, bytes) : plainText(new DecodedLines(file));
    if (text.lines().size() > Limits.DOCUMENT_LINES
        || text.lines().stream().mapToLong(line -> line.text().length()).sum()
            > Limits.DOCUMENT_TEXT) {
      throw new Refusal(
          Fault.TOO_LARGE,
          "this has over "
              + Words.count(Limits.DOCUMENT_LINES, "line")
              + " or "
              + (Limits.DOCUMENT_TEXT >> 20)
              + " MB of text; keep only the pages of section A42",
          source.place());
    }
    return text;
  }

  private static SourceText plainText(DecodedLines text) {
    List<SourceText.SourceLine> lines = new ArrayList<>();

    for (String line = text.next();
        line != null && lines.size() <= Limits.DOCUMENT_LINES;
        line = text.next()) {
      lines.add(new SourceText.SourceLine(line, "", 0));
    }
    return new SourceText(text.source().name(), lines, List.of(), List.of());
  }

  /** The whole of a filing's file. */
  public static byte[] bytes(InputFile source) {
    try (OpenFile file = source.open()) {
      return bytes(file);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static byte[] bytes(OpenFile file) throws IOException {
    InputFile source = file.source();
    if (source.extension().matches("docx?|odt|rtf")
        || file.head().matches("(?s)(PK\3\4|\\{\\\\rtf|\u00D0\u00CF\u0011).*")) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this is a word processor's file; export a PDF from it, with any tracked changes showing,"
              + " and give that",
          source.place());
    }
    byte[] bytes = file.firstBytes(Limits.DOCUMENT_SIZE + 1);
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
