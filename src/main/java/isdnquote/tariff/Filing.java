package isdnquote.tariff;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.core.UsState;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One layer of a state's tariff: the pages that came into force, or on file, on one day.
 *
 * @param covers the ids of the parts that it holds whole
 * @param unread lines of its source that look like rates but could not be placed
 * @param changedWording changes to its terms that are not yet stated as rules
 * @param userFile where the user supplied it; null for a bundled filing
 */
public record Filing(
    String number,
    UsState state,
    LocalDate effective,
    @Nullable String purpose,
    List<String> covers,
    List<Page> pages,
    List<Defect> defects,
    List<String> unread,
    List<ChangedWording> changedWording,
    @Nullable String userFile,
    Place place) {

  /**
   * A page, or several that are cited alike.
   *
   * @param citation the page's own citation, with its section in place of a paragraph
   */
  public record Page(Citation citation, List<Element> elements, List<Provision> provisions) {
    /** Whether both are revisions of one numbered page. */
    public boolean sameNumber(Page other) {
      return citation.page() != null
          && citation.page().equals(other.citation.page())
          && citation.paragraph().equals(other.citation.paragraph());
    }
  }

  /**
   * A fault of the tariff's own text.
   *
   * @param subject the months, date or paragraph at fault
   * @param known whether someone has reviewed and accepted it
   */
  public record Defect(String code, String subject, String note, boolean known, Place place) {}

  /** A paragraph that the filing changes, in words that only a person can apply. */
  public record ChangedWording(String paragraph, String text, Place place) {
    /** One that names no subsection may concern either service. */
    public boolean concerns(ServiceKind service, Catalog catalog) {
      return !paragraph.contains(".") || catalog.partOf(paragraph).service() == service;
    }
  }

  public List<Element> elements() {
    List<Element> all = new ArrayList<>();
    for (Page page : pages) {
      all.addAll(page.elements);
    }
    return all;
  }

  public List<Provision> provisions() {
    List<Provision> all = new ArrayList<>();
    for (Page page : pages) {
      all.addAll(page.provisions);
    }
    return all;
  }

  /**
   * Whether this is another copy of the same filing, which sets every row and rule that it does.
   */
  public boolean restates(Filing other) {
    return number.equalsIgnoreCase(other.number) && subjects().containsAll(other.subjects());
  }

  private Set<String> subjects() {
    Set<String> subjects = new HashSet<>();
    for (Element row : elements()) {
      subjects.add(row.key());
      row.cells().stream()
          .filter(cell -> cell.rate() != null)
          .forEach(cell -> subjects.add(row.key() + " " + cell.column()));
    }
    provisions().forEach(provision -> subjects.add(provision.rule().id()));
    return subjects;
  }

  public boolean hasRatesFor(ServiceKind service) {
    for (Element element : elements()) {
      if (element.role().service() == service) {
        return true;
      }
    }
    return false;
  }
}
