package isdnquote.tariff;

import isdnquote.core.Citation;
import isdnquote.core.ServiceKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A state's filings up to some date, laid over one another. */
public final class Snapshot {
  static final Snapshot EMPTY = new Snapshot();

  private final List<Filing> filings = new ArrayList<>();
  private final Map<String, Element> elements = new LinkedHashMap<>();
  private final Map<Rule, Provision> provisions = new EnumMap<>(Rule.class);
  private final Set<String> covered = new HashSet<>();
  private final Set<ServiceKind> priced = EnumSet.noneOf(ServiceKind.class);

  private final Map<String, Element> vintageByRole = new HashMap<>();

  private final Map<String, Element> byUsoc = new HashMap<>();

  private Snapshot() {}

  public Snapshot with(Filing filing) {
    Snapshot next = new Snapshot();
    next.filings.addAll(filings);
    next.elements.putAll(elements);
    next.provisions.putAll(provisions);
    next.covered.addAll(covered);
    next.priced.addAll(priced);
    next.lay(filing);
    return next;
  }

  private void lay(Filing filing) {
    filings.add(filing);
    covered.addAll(filing.covers());
    elements.values().removeIf(element -> filing.covers().contains(element.role().part().id()));
    for (Element row : filing.elements()) {
      Element earlier = elements.get(row.key());
      elements.put(
          row.key(), earlier == null || earlier.withdrawn() ? row : laid(row, earlier, filing));
      priced.add(row.role().service());
    }
    for (Element element : elements.values()) {
      if (element.plansBefore() != null && !element.withdrawn()) {
        vintageByRole.put(element.role().id(), element);
      } else if (element.usoc() != null && !element.withdrawn()) {
        byUsoc.merge(
            element.usoc(),
            element,
            (first, later) ->
                first.role().inFamily(Role.Family.FEATURE)
                        && !later.role().inFamily(Role.Family.FEATURE)
                    ? later
                    : first);
      }
    }
    for (Provision provision : filing.provisions()) {
      Provision earlier = provisions.get(provision.rule());
      provisions.put(
          provision.rule(),
          provision.over(earlier == null ? provision.definition().defaults() : earlier.settings()));
    }
  }

  /** The row over the earlier one, but no illegible cell over a figure of the same filing. */
  private Element laid(Element row, Element earlier, Filing filing) {
    Element merged = row.over(earlier);
    if (filing.userFile() == null) {
      return merged;
    }
    List<Cell> supplied =
        earlier.cells().stream()
            .filter(
                old -> old.rate() != null && isSameFiling(old.citation(), row.citation(), filing))
            .filter(
                old ->
                    row.cells().stream()
                        .noneMatch(
                            cell ->
                                cell.rate() != null && cell.column().competesWith(old.column())))
            .toList();
    return merged.with(supplied).over(merged);
  }

  /** Two files of the user's for one day count as one filing, since they must agree. */
  private boolean isSameFiling(Citation old, Citation page, Filing filing) {
    return old.filing().equals(page.filing())
        || (old.onFileFrom().equals(filing.effective())
            && (old.userFile() != null
                || filings.stream()
                    .anyMatch(
                        other ->
                            other.userFile() == null && other.number().equals(filing.number()))));
  }

  public List<Filing> filings() {
    return Collections.unmodifiableList(filings);
  }

  /** The elements on offer, in the order of their filings. */
  public List<Element> elements() {
    List<Element> offered = new ArrayList<>(elements.values());
    offered.removeIf(Element::withdrawn);
    return offered;
  }

  /** The term lengths that head the columns of a service's rate tables, the shortest first. */
  public List<Band> termColumns(ServiceKind service) {
    return elements.values().stream()
        .filter(element -> element.role().service() == service && !element.withdrawn())
        .flatMap(element -> element.cells().stream())
        .map(cell -> cell.column().term())
        .filter(Objects::nonNull)
        .distinct()
        .sorted(Comparator.comparingInt(Band::from))
        .toList();
  }

  public Collection<Provision> provisions() {
    return Collections.unmodifiableCollection(provisions.values());
  }

  /**
   * The element with this {@link Element#key}, which for all but vintage rates is its role's id.
   */
  public @Nullable Element element(String key) {
    Element element = elements.get(key);
    return element == null || element.withdrawn() ? null : element;
  }

  /** The row that moved an element to another section, if one did. */
  public @Nullable Element obsoleted(String key) {
    Element element = elements.get(key);
    return element == null || element.movedTo() == null ? null : element;
  }

  /** A role's rates for contracts begun before some date, if it has any. */
  public @Nullable Element vintage(Role role) {
    return vintageByRole.get(role.id());
  }

  /**
   * The element that a USOC on a bill stands for: its first use, and a feature only if none other.
   */
  public @Nullable Element billedAs(String usoc) {
    return byUsoc.get(usoc);
  }

  public @Nullable Provision provision(Rule rule) {
    return provisions.get(rule);
  }

  public boolean covers(Part part) {
    return covered.contains(part.id());
  }

  /**
   * Whether an element's absence means that it is not offered, rather than that its page is
   * missing.
   */
  public boolean rulesOut(String key, Part part) {
    return element(key) == null && (covers(part) || elements.containsKey(key));
  }

  public boolean hasRatesFor(ServiceKind service) {
    return priced.contains(service);
  }

  /** The newest page of a part, cited by the part's section. */
  public @Nullable Citation citationOf(Part part) {
    List<Citation> found = new ArrayList<>();
    elements.values().stream()
        .filter(element -> element.role().part().id().equals(part.id()))
        .forEach(element -> found.add(element.citation()));
    if (found.isEmpty()) {
      provisions.values().stream()
          .filter(provision -> provision.definition().part().id().equals(part.id()))
          .forEach(provision -> found.add(provision.citation()));
    }
    return found.stream()
        .max(Comparator.comparing(Citation::onFileFrom))
        .map(page -> page.withParagraph(part.section()))
        .orElse(null);
  }
}
