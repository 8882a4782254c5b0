package isdnquote.filing.scan.pages;

import isdnquote.core.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One page of the tariff in a filing's text. In a PDF it may run over several sheets. */
public final class PrintedPage {
  public static final Pattern TITLE = Pattern.compile("^(?:A?42|B\\d+)\\. [A-Z]{3,} [A-Z]{3,}.*");

  public final List<TextLine> lines = new ArrayList<>();
  public PageHeader header = new PageHeader();
  public String section = "A42";

  /** Cuts a text at each page title. What precedes the first is a page too. */
  static List<PrintedPage> split(List<TextLine> lines, DateReader dates) {
    Set<Integer> titledSheets =
        lines.stream()
            .filter(PrintedPage::isTitle)
            .map(TextLine::pdfPage)
            .collect(Collectors.toSet());
    List<PrintedPage> pages = new ArrayList<>(List.of(new PrintedPage()));
    PageHeader coming = new PageHeader();
    boolean headerMayFollow = false;
    for (TextLine line : lines) {
      PrintedPage current = pages.get(pages.size() - 1);
      if (isTitle(line)) {
        headerMayFollow = coming.line == null;
        pages.add(begin(line, coming));
        coming = new PageHeader();
        continue;
      }
      // A header stands just above its title or just below it. In a PDF, one that follows the
      // title on the same sheet is that page's footer.
      boolean own =
          line.pdfPage() > 0
              ? pages.size() > 1 && current.lines.get(0).pdfPage() == line.pdfPage()
              : headerMayFollow;
      if ((own ? current.header : coming).read(line, dates)) {
        continue;
      }
      if (line.pdfPage() > 0 && coming.number != null && !titledSheets.contains(line.pdfPage())) {
        // A sheet with a header and no title is a new page, unless it repeats the last one's
        // number.
        if (coming.number.equals(current.header.number)) {
          current.lines.add(line);
        } else {
          pages.add(begin(line, coming));
        }
        coming = new PageHeader();
        continue;
      }
      current.lines.add(line);
      headerMayFollow &= line.flat().isEmpty();
    }
    // A stamp after the last title is that page's footer.
    PageHeader last = pages.get(pages.size() - 1).header;
    if (last.filing == null && last.effective == null && coming.line != null) {
      last.filing = coming.filing;
      last.effective = coming.effective;
      last.line = coming.line;
    }
    return pages;
  }

  private static boolean isTitle(TextLine line) {
    return TITLE.matcher(line.flat()).matches();
  }

  private static PrintedPage begin(TextLine first, PageHeader header) {
    PrintedPage page = new PrintedPage();
    if (isTitle(first) && first.flat().startsWith("B")) {
      page.section = first.flat().substring(0, first.flat().indexOf('.'));
    }
    page.header = header;
    page.lines.add(first);
    return page;
  }

  /** Gives each line of a PDF its sheet and, where known, this page's number as its place. */
  void labelPlaces() {
    lines.replaceAll(this::labelled);
    header.line = header.line == null ? null : labelled(header.line);
  }

  private TextLine labelled(TextLine line) {
    String number = header.number == null ? "" : " (tariff page " + header.number + ")";
    return line.pdfPage() == 0 ? line : line.at(line.place().onPage(line.pdfPage() + number));
  }

  /** Whether a place is one of its lines. */
  public boolean holds(Place place) {
    return !lines.isEmpty()
        && lines.get(0).number() <= place.line()
        && place.line() <= lines.get(lines.size() - 1).number();
  }

  public boolean isContents() {
    return lines.stream().anyMatch(line -> line.flat().equals("CONTENTS"));
  }
}
