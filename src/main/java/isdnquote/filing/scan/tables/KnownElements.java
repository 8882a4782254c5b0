package isdnquote.filing.scan.tables;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.UsState;
import isdnquote.tariff.Catalog;
import isdnquote.tariff.Element;
import isdnquote.tariff.Library;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import isdnquote.tariff.Snapshot;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the tariffs on file know of a USOC: its role, its paragraph and its columns. */
public final class KnownElements {
  private final Catalog catalog;
  private final Tariff tariff;
  private final Snapshot before;

  /**
   * The elements known, the nearest first: the snapshot before, the state's other filings, then
   * other states.
   */
  private final List<Element> known = new ArrayList<>();

  private final int ownState;
  private final UsocSpelling spelling;

  /**
   * A role, and the element that shows its usual columns.
   *
   * @param local whether that element is the same state's, so that its paragraph holds
   */
  record Identity(Role role, @Nullable Element model, boolean local) {}

  public KnownElements(Library library, UsState state, LocalDate effective) {
    this.catalog = library.catalog();
    this.tariff = library.of(state);
    this.before = tariff.at(effective.minusDays(1));
    known.addAll(before.elements());
    tariff.filings().forEach(filing -> known.addAll(tariff.at(filing.effective()).elements()));
    this.ownState = known.size();
    library.states().stream()
        .filter(other -> other != state)
        .forEach(other -> known.addAll(library.of(other).at(LocalDate.MAX).elements()));
    this.spelling =
        new UsocSpelling(
            known.stream().map(Element::usoc).filter(Objects::nonNull).collect(Collectors.toSet()));
  }

  public Snapshot before() {
    return before;
  }

  Catalog catalog() {
    return catalog;
  }

  UsocSpelling spelling() {
    return spelling;
  }

  /** A rule as the state files it. */
  public @Nullable Provision provision(Rule rule) {
    return tariff.provision(rule, before);
  }

  /** A rule that a page states. It keeps the paragraph under which the state has filed it. */
  public Provision restated(
      Rule rule, Map<Setting, Object> settings, Citation printed, Place place) {
    Provision earlier = provision(rule);
    Citation citation = earlier == null ? printed : printed.withParagraph(earlier.paragraph());
    return new Provision(catalog.definition(rule), settings, citation, place);
  }

  /** Every use of a USOC. Rows that have none are the per-minute rates. */
  List<Identity> of(String usoc) {
    Map<String, Identity> byRole = new LinkedHashMap<>();
    for (int i = 0; i < known.size(); i++) {
      Element element = known.get(i);
      boolean matches =
          usoc.equals(RowText.NO_USOC)
              ? element.role().per() == Role.Unit.MINUTE
              : usoc.equals(element.usoc());
      if (matches && element.plansBefore() == null) {
        byRole.putIfAbsent(
            element.role().id(), new Identity(element.role(), element, i < ownState));
      }
    }
    return List.copyOf(byRole.values());
  }

  /** Picks among a USOC's uses by the row's paragraph and wording; null if two fit alike. */
  static @Nullable Identity choose(List<Identity> uses, String paragraph, String label) {
    Set<String> words = words(label);
    ToIntFunction<Identity> fit =
        use ->
            (use.local && use.model != null && use.model.citation().paragraph().equals(paragraph)
                    ? 1
                    : 0)
                + (int) words(use.role.description()).stream().filter(words::contains).count();
    int best = uses.stream().mapToInt(fit).max().orElse(0);
    List<Identity> fitting = uses.stream().filter(use -> fit.applyAsInt(use) == best).toList();
    return fitting.size() == 1 ? fitting.get(0) : null;
  }

  private static Set<String> words(String text) {
    return Arrays.stream(text.toLowerCase(Locale.ROOT).split("[^a-z0-9]+", -1))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toSet());
  }
}
