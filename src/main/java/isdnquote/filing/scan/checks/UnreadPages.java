package isdnquote.filing.scan.checks;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.filing.scan.pages.CoverSheet;
import isdnquote.filing.scan.pages.PrintedFiling;
import isdnquote.filing.scan.tables.StandIns;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Role;
import isdnquote.tariff.Snapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The pages of a filing that could not be read: scans among typed pages, and pages that the cover
 * lists and the text lacks. Whatever they held before may have changed, so it must not stay in
 * force.
 */
public final class UnreadPages {
  private final Snapshot before;
  private final Citation filing;
  private final List<Element> found;
  private final List<Filing.Page> pages = new ArrayList<>();
  private final List<String> descriptions = new ArrayList<>();
  private final List<Filing.ChangedWording> wording = new ArrayList<>();
  private final Set<String> accounted = new HashSet<>();

  /** Decides which pages are missing beside those {@code read}, and what was on them. */
  public UnreadPages(
      PrintedFiling printed, List<Filing.Page> read, Snapshot before, Citation filing) {
    this.before = before;
    this.filing = filing;
    this.found = read.stream().flatMap(page -> page.elements().stream()).toList();
    found.forEach(row -> accounted.add(row.key()));
    List<CoverSheet.Listed> unmatched = printed.unmatched();
    boolean absent = printed.mayLackPages();
    for (CoverSheet.Listed listed : unmatched) {
      Citation page =
          new Citation(
              listed.section(),
              filing.filing(),
              filing.effective(),
              listed.number(),
              listed.revision(),
              filing.onFileFrom(),
              filing.userFile());
      List<Element> earlier =
          before.elements().stream()
              .filter(old -> listed.number().equals(old.citation().page()))
              .filter(old -> old.citation().paragraph().startsWith(listed.section()))
              .toList();
      if (listed.isContents()
          || !absent
          || earlier.stream().anyMatch(old -> accounted.contains(old.key()))) {
        pages.add(new Filing.Page(page, List.of(), List.of()));
      } else {
        lose(
            "page " + listed.number(),
            ", which the cover lists, is not in the text",
            page,
            earlier.isEmpty() && !isOnFile(listed) ? mayBeOnAnyPage(true) : earlier);
      }
    }
    List<Integer> pictures = printed.source().picturePages();
    if (!pictures.isEmpty()) {
      String sheets =
          (pictures.size() == 1 ? "page " : "pages ") + Words.list(pictures, "and") + " of the PDF";
      String why = " could not be read, having no text layer, which a tool such as OCRmyPDF adds";
      // With a cover that accounts for every page, a scan is a letter or some other enclosure.
      boolean wholeCover = !absent && unmatched.stream().allMatch(CoverSheet.Listed::isContents);
      if (descriptions.isEmpty() && !wholeCover) {
        lose(sheets, why, filing, mayBeOnAnyPage(false));
      } else {
        descriptions.add(Words.capitalized(sheets) + why + ".");
      }
    }
  }

  private boolean isOnFile(CoverSheet.Listed listed) {
    return !listed.section().equals(filing.paragraph())
        || before.filings().stream()
            .flatMap(each -> each.pages().stream())
            .anyMatch(page -> listed.number().equals(page.citation().page()));
  }

  /** The rates of the services that the filing is about, or only those whose page has no number. */
  private List<Element> mayBeOnAnyPage(boolean onlyUnnumbered) {
    Set<ServiceKind> services =
        found.stream().map(row -> row.role().service()).collect(Collectors.toSet());
    return before.elements().stream()
        .filter(old -> services.isEmpty() || services.contains(old.role().service()))
        .filter(old -> !onlyUnnumbered || old.citation().page() == null)
        .toList();
  }

  private void lose(String which, String why, Citation page, List<Element> earlier) {
    descriptions.add(Words.capitalized(which) + why + ".");
    Place file = Place.of(String.valueOf(filing.userFile()));
    List<Element> lost =
        earlier.stream()
            .filter(old -> !old.role().has(Role.Trait.NO_CHARGE) && accounted.add(old.key()))
            .map(old -> StandIns.illegible(old, page, file, which + " was not read"))
            .toList();
    pages.add(new Filing.Page(page, lost, List.of()));
    wording.add(
        new Filing.ChangedWording(
            page.paragraph(),
            Words.capitalized(which) + " was not read, so any terms on it are unknown.",
            file));
  }

  /** The cover's pages that the text does not show, with their rates marked illegible. */
  public List<Filing.Page> pages() {
    return pages;
  }

  public List<String> descriptions() {
    return descriptions;
  }

  public List<Filing.ChangedWording> wording() {
    return wording;
  }
}
