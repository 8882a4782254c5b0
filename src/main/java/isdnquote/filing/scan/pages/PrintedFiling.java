package isdnquote.filing.scan.pages;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A filing's text cut into pages, and how those stand against the list on its cover.
 *
 * @param pages the first is what precedes the first title: the cover, if there is one
 */
public record PrintedFiling(
    SourceText source, CoverSheet cover, List<PrintedPage> pages, DateReader dates) {

  public static PrintedFiling read(SourceText source, DateReader dates) {
    List<PrintedPage> pages = PrintedPage.split(source.textLines(), dates);
    CoverSheet cover = CoverSheet.read(pages.get(0).lines, dates);
    PrintedFiling filing = new PrintedFiling(source, cover, pages, dates);
    filing.numberPages();
    pages.forEach(PrintedPage::labelPlaces);
    return filing;
  }

  /** Numbers the pages from the cover's list, if the two agree in length. */
  private void numberPages() {
    List<PrintedPage> typed = typed();
    List<CoverSheet.Listed> listed = listed();
    for (int i = 0; typed.size() == listed.size() && i < typed.size(); i++) {
      PageHeader header = typed.get(i).header;
      if (header.number == null) {
        header.number = listed.get(i).number();
        header.revision = listed.get(i).revision();
      }
    }
  }

  /** The pages in the text, without the cover and the contents. */
  private List<PrintedPage> typed() {
    return pages.stream().skip(1).filter(page -> !page.isContents()).toList();
  }

  /** The pages that the cover lists, without the contents. */
  private List<CoverSheet.Listed> listed() {
    return cover.pages().stream().filter(page -> !page.isContents()).toList();
  }

  /** The cover's pages that no page of the text is numbered as. */
  public List<CoverSheet.Listed> unmatched() {
    List<PrintedPage> typed = typed();
    return cover.pages().stream()
        .filter(
            listed ->
                listed.isContents()
                    || typed.stream().noneMatch(page -> listed.number().equals(page.header.number)))
        .toList();
  }

  /** Whether no cover lists the pages, or the text has fewer than it lists, or other ones. */
  public boolean mayLackPages() {
    List<PrintedPage> typed = typed();
    return cover.pages().isEmpty()
        || typed.size() < listed().size()
        || (!unmatched().stream().allMatch(CoverSheet.Listed::isContents)
            && typed.stream().allMatch(page -> page.header.number != null));
  }

  /** Whether its pages come from many filings. */
  public boolean isGuidebook() {
    return cover.number() == null
        && headers().map(header -> header.filing).filter(Objects::nonNull).distinct().count() > 1;
  }

  /** The pages after the cover; a text with no page title is one page, and has no cover. */
  public List<PrintedPage> body() {
    return pages.subList(pages.size() > 1 ? 1 : 0, pages.size());
  }

  public Stream<PageHeader> headers() {
    return pages.stream().map(page -> page.header);
  }

  public Stream<TextLine> lines() {
    return pages.stream().flatMap(page -> page.lines.stream());
  }
}
