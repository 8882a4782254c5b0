package isdnquote.format.pdf;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Limits;
import isdnquote.format.OpenFile;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDVariableText;

/** Reads the text of a PDF, a page at a time. */
public final class PdfText {
  /** A scanned page may still have this many characters of typed header or stamp. */
  private static final int STAMP_LENGTH = 400;

  private PdfText() {}

  public static boolean isPdf(OpenFile file) {
    return file.head().contains("%PDF-");
  }

  /**
   * Hands on each page in turn, and keeps none.
   *
   * @throws Refusal if the file is damaged, locked or too long, or, after its last page, if it had
   *     no text at all
   */
  public static void read(byte[] bytes, Place place, Consumer<PdfPage> use) {
    boolean hasText = false;
    boolean garbled = false;
    try (PDDocument document = parse(() -> Loader.loadPDF(bytes), place)) {
      Queue<PDPage> pages = parse(() -> pages(document), place);
      if (pages.size() > Limits.PDF_PAGES) {
        throw new Refusal(
            Fault.TOO_LARGE,
            "this PDF has over "
                + Words.count(Limits.PDF_PAGES, "page")
                + "; split it, or save only the pages that are needed",
            place);
      }
      Layers layers = parse(() -> asOpened(document), place);
      for (int number = 1; !pages.isEmpty(); number++) {
        // A page that has been painted holds on to its fonts, so the list lets go of it.
        PDPage next = pages.remove();
        PagePainter painter = parse(() -> new PagePainter(next, layers), place);
        PdfPage page = layOut(parse(painter::paint, place), painter, number);
        garbled |= painter.isGarbled();
        hasText |= !page.lines().isEmpty();
        use.accept(page);
      }
    } catch (IOException e) {
      throw damaged(place);
    }
    if (!hasText) {
      throw new Refusal(
          Fault.UNREADABLE,
          (garbled
                  ? "this PDF's fonts do not say which characters they draw"
                  : "this PDF has no text layer, only pictures of pages")
              + "; run it through a tool such as OCRmyPDF first, or type in its figures",
          place);
    }
  }

  /**
   * Draws the form fields whose values a viewer would have to, and gives the layers that it shows.
   */
  private static Layers asOpened(PDDocument document) throws IOException {
    // Asking for the form redraws every field, if the file says that they need it.
    PDAcroForm form = document.getDocumentCatalog().getAcroForm();
    if (form != null) {
      form.refreshAppearances(
          StreamSupport.stream(form.getFieldTree().spliterator(), false)
              .filter(
                  field -> field instanceof PDVariableText && !field.getValueAsString().isEmpty())
              .filter(
                  field ->
                      field.getWidgets().stream()
                          .anyMatch(widget -> widget.getAppearance() == null))
              .toList());
    }
    return new Layers(document.getDocumentCatalog().getOCProperties());
  }

  /** No more than one past the limit. The count that the file states may be false. */
  private static Queue<PDPage> pages(PDDocument document) {
    return StreamSupport.stream(document.getPages().spliterator(), false)
        .limit(Limits.PDF_PAGES + 1)
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  private static PdfPage layOut(Sheet sheet, PagePainter painter, int number) {
    if (painter.isGarbled()) {
      // It is no more use than a picture.
      return new PdfPage(number, true, List.of(), List.of(), List.of());
    }
    Sheet.Text text = sheet.text(new Rectangle2D.Double(0, 0, painter.width(), painter.height()));
    Tilt tilt = Tilt.of(text.seen(), painter.width(), painter.height());
    Overprint parted = Overprint.of(text.seen().stream().map(tilt::level).toList());
    List<Line2D> rules = sheet.rules().stream().map(tilt::level).toList();
    List<PdfLine> lines = Baselines.lines(parted.own(), rules);
    List<SetAside> setAside = new ArrayList<>(parted.setAside());
    if (!text.hidden().isEmpty()) {
      setAside.add(SetAside.of(SetAside.Kind.HIDDEN, text.hidden()));
    }
    boolean isPicture =
        painter.isMostlyPicture()
            && !painter.hasOcrLayer()
            && lines.stream().mapToInt(line -> line.text().length()).sum() < STAMP_LENGTH;
    return new PdfPage(number, isPicture, lines, rules, List.copyOf(setAside));
  }

  /** Calls the library, which fails in many ways on a damaged file. */
  private static <T> T parse(Callable<T> parsing, Place place) {
    try {
      return parsing.call();
    } catch (InvalidPasswordException e) {
      throw new Refusal(
          Fault.UNREADABLE, "this PDF needs a password; save a copy without one", place);
    } catch (Exception | NoClassDefFoundError e) {
      // The library lacks the optional classes for certificates, or finds that it was given none.
      if (e instanceof NoClassDefFoundError
          || String.valueOf(e.getMessage()).contains("decryption material")) {
        throw new Refusal(
            Fault.UNREADABLE,
            "this PDF is locked by a certificate; open it where that is installed, and print it to"
                + " a new PDF",
            place);
      }
      throw damaged(place);
    }
  }

  private static Refusal damaged(Place place) {
    return new Refusal(
        Fault.UNREADABLE,
        "this PDF is damaged; get a fresh copy, or save its text to a file",
        place);
  }
}
