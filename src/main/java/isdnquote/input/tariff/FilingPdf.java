package isdnquote.input.tariff;

import isdnquote.core.Words;
import isdnquote.filing.scan.pages.SourceText;
import isdnquote.filing.scan.tables.RateTableHeading;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.pdf.PdfLine;
import isdnquote.format.pdf.PdfPage;
import isdnquote.format.pdf.PdfText;
import isdnquote.format.pdf.PdfWord;
import isdnquote.format.pdf.Redlines;
import isdnquote.format.pdf.SetAside;
import isdnquote.format.pdf.WrappedCells;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the lines of a filing's PDF, and notes what is set aside from them. */
final class FilingPdf {
  private static final Pattern PRICE = Pattern.compile("\\d*\\.\\d\\d(?![.\\d])");
  private static final int MOST_NOTES = 20;

  private final List<SourceText.SourceLine> lines = new ArrayList<>();
  private final List<Integer> pictures = new ArrayList<>();
  private final Map<String, Set<Integer>> pagesBySetAside = new LinkedHashMap<>();

  private FilingPdf() {}

  static SourceText text(InputFile source, byte[] bytes) {
    FilingPdf pdf = new FilingPdf();
    PdfText.read(bytes, source.place(), pdf::take);
    return new SourceText(source.name(), pdf.lines, pdf.pictures, pdf.notes());
  }

  private void take(PdfPage page) {
    if (page.isPicture()) {
      pictures.add(page.number());
    } else if (lines.size() <= Limits.DOCUMENT_LINES) {
      for (PdfLine line : WrappedCells.join(Redlines.lines(page), FilingPdf::isHeading)) {
        lines.add(new SourceText.SourceLine(line.text(), line.struck(), page.number()));
      }
      page.setAside().forEach(aside -> note(aside, page.number()));
    }
  }

  private static boolean isHeading(String phrase) {
    return RateTableHeading.isHeadingLine(phrase.replace('\u2013', '-'));
  }

  private void note(SetAside aside, int page) {
    pagesBySetAside.computeIfAbsent(aside.description(), what -> new TreeSet<>()).add(page);
    // Prices that can be seen must not vanish: as a line with no clear figure, they go to a person.
    if (aside.kind() == SetAside.Kind.OVERPRINT && PRICE.matcher(aside.text()).find()) {
      lines.add(
          new SourceText.SourceLine(
              PRICE.matcher(aside.text()).replaceAll(PdfWord.BLOT), "", page));
    }
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    pagesBySetAside.forEach(
        (what, pages) ->
            notes.add(
                "Set aside on " + describe(List.copyOf(pages)) + " of the PDF: " + what + "."));
    return notes.size() <= MOST_NOTES
        ? notes
        : Stream.concat(
                notes.stream().limit(MOST_NOTES),
                Stream.of(
                    "More text is set aside in "
                        + Words.count(notes.size() - MOST_NOTES, "other place")
                        + "."))
            .toList();
  }

  private static String describe(List<Integer> pages) {
    int first = pages.get(0);
    int last = pages.get(pages.size() - 1);
    return first == last
        ? "page " + first
        : "pages "
            + (pages.size() > 2 && last - first + 1 == pages.size()
                ? first + " to " + last
                : Words.list(pages, "and"));
  }
}
