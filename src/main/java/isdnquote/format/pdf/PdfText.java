package isdnquote.format.pdf;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.Scalars;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** The text layer of a PDF, page by page. */
public final class PdfText extends PDFTextStripper {

  /** A scanned page may still have this many characters of typed header or stamp. */
  private static final int STAMP_LENGTH = 400;

  private final List<PdfPage> pages = new ArrayList<>();
  private final List<List<List<TextPosition>>> lines = new ArrayList<>();
  private boolean lineEnded;

  private PdfText() {
    setSortByPosition(true);
  }

  public static List<PdfPage> pages(byte[] bytes, Place place) {

    PdfText text = new PdfText();
    try (PDDocument document = Loader.loadPDF(bytes)) {
      text.writeText(document, Writer.nullWriter());
    } catch (InvalidPasswordException e) {
      throw new Refusal(
          Fault.UNREADABLE, "this PDF needs a password; save a copy without one", place);
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this PDF is damaged; get a fresh copy, or save its text to a file",
          place);
    }
    if (text.pages.stream().allMatch(page -> page.lines().isEmpty())) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this PDF has no text layer, only pictures of pages; run it through OCR first, or type"
              + " its rates into a YAML filing",
          place);
    }
    return text.pages;
  }

  @Override
  protected void writeString(String text, List<TextPosition> glyphs) {
    if (lineEnded || lines.isEmpty()) {
      lines.add(new ArrayList<>());
      lineEnded = false;
    }
    List<List<TextPosition>> words = lines.get(lines.size() - 1);
    words.add(new ArrayList<>());
    for (TextPosition glyph : glyphs) {
      if (Scalars.tidy(glyph.getUnicode()).isEmpty()) {
        words.add(new ArrayList<>());
      } else {
        words.get(words.size() - 1).add(glyph);
      }
    }
    words.removeIf(List::isEmpty);
  }

  @Override
  protected void writeLineSeparator() {
    lineEnded = true;
  }

  @Override
  protected void endPage(PDPage page) throws IOException {
    PageDrawings drawings = new PageDrawings(page);
    lines.removeIf(List::isEmpty);
    List<List<PrintedWord>> words = new ArrayList<>();
    for (List<List<TextPosition>> line : Baselines.regroup(lines)) {
      TextPosition body = Baselines.body(line);
      words.add(
          line.stream()
              .map(glyphs -> PrintedWord.of(glyphs, body, drawings.rules()))
              .collect(Collectors.toCollection(ArrayList::new)));
    }
    lines.clear();
    PageLayout.raiseStackedFigures(words);
    PageLayout.spellChangeBars(words, drawings.rules(), page.getCropBox().getHeight());
    List<PdfPage.PrintedLine> printed =
        words.stream()
            .filter(line -> !line.isEmpty())
            .map(
                line ->
                    new PdfPage.PrintedLine(
                        joined(line, PrintedWord::text), joined(line, PrintedWord::struck)))
            .toList();
    int length = printed.stream().mapToInt(line -> line.text().length()).sum();
    pages.add(
        new PdfPage(
            getCurrentPageNo(), printed, length < STAMP_LENGTH && drawings.isMostlyPicture()));
  }

  private static String joined(List<PrintedWord> line, Function<PrintedWord, String> part) {
    return line.stream().map(part).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
  }
}
