package isdnquote.format.pdf;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.Scalars;
import java.io.IOException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.text.PDFTextStripper;

/** The text layer of a PDF, line by line. */
public final class PdfText {
  /** Held here, or its level would be forgotten. The library's warnings mean nothing to a user. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.apache");

  private PdfText() {}

  public static List<String> lines(byte[] bytes, Place place) {
    LIBRARY_LOG.setLevel(Level.OFF);
    String text;
    try (PDDocument document = Loader.loadPDF(bytes)) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setSortByPosition(true);
      stripper.setLineSeparator("\n");
      text = stripper.getText(document);
    } catch (InvalidPasswordException e) {
      throw new Refusal(
          Fault.UNREADABLE, "this PDF needs a password; save a copy without one", place);
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this PDF is damaged; get a fresh copy, or save its text to a file",
          place);
    }
    if (text.isBlank()) {
      throw new Refusal(
          Fault.UNREADABLE,
          "this PDF has no text layer, only pictures of pages; run it through OCR first, or type"
              + " its rates into a YAML filing",
          place);
    }
    return text.lines().map(Scalars::tidy).toList();
  }
}
