package isdnquote.pricing;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.UsState;
import isdnquote.core.Words;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.RateRise;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rate elements and rules that match a USOC, a paragraph or some words.
 *
 * @param date null for a history, which has each filing's own rows
 */
public record RateSearch(
    @Nullable LocalDate date,
    boolean byParagraph,
    List<Match> matches,
    List<RuleMatch> rules,
    List<Notice> notices) {
  /**
   * An element of one state.
   *
   * @param earlier in a history, the same element just before this filing
   */
  public record Match(UsState state, Element element, @Nullable Element earlier) {}

  /** A rule of one state. */
  public record RuleMatch(UsState state, Provision provision) {}

  /** Finds what is in force on a day. With no words, that is every rate. */
  public static RateSearch on(
      LocalDate date, List<Tariff> tariffs, List<String> words, boolean strict) {
    Predicate<Element> wanted = wanted(tariffs, words);
    List<Match> matches = new ArrayList<>();
    List<RuleMatch> rules = new ArrayList<>();
    List<Notice> notices = new ArrayList<>();
    for (Tariff tariff : tariffs) {
      Worksheet sheet = new Worksheet(tariff, date, strict);
      for (Element element : sheet.snapshot().elements()) {
        if (wanted.test(element)) {
          matches.add(new Match(tariff.state(), element, null));
          sheet.checkFreshness(element.role().service(), Place.of("--date"));
          element.cells().forEach(cell -> sheet.read(element, cell, Place.of("rates")));
        }
      }
      Refusal.throwIfAny(sheet.diagnostics().takeProblems());
      notices.addAll(sheet.diagnostics().notices());
      sheet.snapshot().provisions().stream()
          .filter(
              rule ->
                  citesParagraph(words)
                      ? isUnder(rule.citation(), words)
                      : !words.isEmpty()
                          && (!rule.settings().isEmpty() || matches.isEmpty())
                          && mentions(rule.rule().id() + rule.definition().about(), words))
          .forEach(rule -> rules.add(new RuleMatch(tariff.state(), rule)));
    }
    if (matches.isEmpty() && rules.isEmpty()) {
      throw nothing(tariffs, words, " on " + date);
    }
    matches.sort(
        Comparator.comparing(Match::state)
            .thenComparing(match -> match.element.role().service())
            .thenComparing(
                match -> match.element.citation().paragraph(), Citation::inOutlineOrder));
    return new RateSearch(date, citesParagraph(words), matches, rules, notices);
  }

  /** Finds the matching rows of every filing up to a day, oldest first. */
  public static RateSearch history(List<Tariff> tariffs, List<String> words, LocalDate until) {
    Predicate<Element> wanted = wanted(tariffs, words);
    List<Match> matches = new ArrayList<>();
    List<Notice> notices = new ArrayList<>();
    for (Tariff tariff : tariffs) {
      Map<String, List<Match>> byElement = new LinkedHashMap<>();
      for (Filing filing : tariff.filings()) {
        for (Element row : filing.elements()) {
          if (wanted.test(row) && !filing.effective().isAfter(until)) {
            byElement
                .computeIfAbsent(row.key(), key -> new ArrayList<>())
                .add(
                    new Match(
                        tariff.state(),
                        row,
                        tariff.at(filing.effective().minusDays(1)).element(row.key())));
          }
        }
      }
      List<Match> rows = byElement.values().stream().flatMap(List::stream).toList();
      matches.addAll(rows);
      tariff.gaps().stream()
          .filter(
              gap ->
                  rows.stream()
                      .anyMatch(
                          row -> gap.before().source().equals(row.element.citation().source())))
          .forEach(
              gap ->
                  notices.add(
                      new Notice(
                          Notice.Topic.REVISIONS_MISSING,
                          "Filings are missing: " + gap + ". One step here may be several.")));
    }
    if (matches.isEmpty()) {
      throw nothing(tariffs, words, "");
    }
    return new RateSearch(null, citesParagraph(words), matches, List.of(), notices);
  }

  /** In a history, how each figure of an element rose from its first filing to this, its last. */
  public List<RateRise> risesTo(Match last) {
    if (date != null) {
      return List.of();
    }
    List<Element> rows =
        matches.stream()
            .filter(
                match ->
                    match.state == last.state && match.element.key().equals(last.element.key()))
            .map(Match::element)
            .toList();
    if (!rows.get(rows.size() - 1).equals(last.element)) {
      return List.of();
    }
    return last.element.cells().stream()
        .flatMap(cell -> Stream.ofNullable(RateRise.of(rows, cell.column())))
        .filter(rise -> rise.whole().signum() != 0)
        .toList();
  }

  private static Stream<Element> everFiled(List<Tariff> tariffs) {
    return tariffs.stream()
        .flatMap(tariff -> tariff.filings().stream())
        .flatMap(filing -> filing.elements().stream());
  }

  /** Whether the words are a citation, such as "A42.3.4.C.1.(a)" or "A42.3.4.D.8 Note 4". */
  private static boolean citesParagraph(List<String> words) {
    return !words.isEmpty() && words.get(0).matches("(?i)[AB]\\d{1,3}\\.\\d.*");
  }

  private static boolean isUnder(Citation citation, List<String> words) {
    return outline(citation.paragraph()).startsWith(outline(String.join(" ", words)));
  }

  /** A paragraph's number, however its brackets and stops are typed. */
  private static String outline(String paragraph) {
    return (paragraph + ".").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", ".");
  }

  private static Predicate<Element> wanted(List<Tariff> tariffs, List<String> words) {
    if (citesParagraph(words)) {
      return element -> isUnder(element.citation(), words);
    }
    Set<String> asked =
        words.stream().map(word -> word.toUpperCase(Locale.ROOT)).collect(Collectors.toSet());
    if (!asked.isEmpty()
        && everFiled(tariffs).map(Element::label).collect(Collectors.toSet()).containsAll(asked)) {
      return element -> asked.contains(element.usoc());
    }
    return element ->
        mentions(element.label() + element.description() + element.role().id(), words);
  }

  private static boolean mentions(String text, List<String> words) {
    String folded = Spelling.fold(text);
    return words.stream()
        .map(Spelling::fold)
        .allMatch(
            word ->
                folded.contains(
                    word.length() > 3 && word.endsWith("s")
                        ? word.substring(0, word.length() - 1)
                        : word));
  }

  private static Refusal nothing(List<Tariff> tariffs, List<String> words, String when) {
    String query = String.join(" ", words);
    Set<String> known = new LinkedHashSet<>(everFiled(tariffs).map(Element::label).toList());
    everFiled(tariffs)
        .forEach(element -> known.addAll(List.of(element.description().split("[ ,]+", -1))));
    String nearest = Spelling.nearest(query, known);
    String cure =
        nearest == null || nearest.equalsIgnoreCase(query)
            ? "`isdn-quote tariffs` shows what is on file, and --tariffs adds to it"
            : "did you mean `" + nearest + "`?";
    String states = Words.list(tariffs.stream().map(Tariff::state).toList(), "or");
    return new Refusal(
        Fault.PAGE_NOT_ON_FILE,
        (citesParagraph(words) ? "no rate or rule" : "no rate")
            + (words.isEmpty() ? "" : " for " + Words.quoted(query))
            + " is on file for "
            + states
            + when
            + "; "
            + cure,
        Place.of("rates"));
  }
}
