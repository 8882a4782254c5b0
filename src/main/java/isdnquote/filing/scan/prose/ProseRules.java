package isdnquote.filing.scan.prose;

import isdnquote.core.Citation;
import isdnquote.filing.FilingReview;
import isdnquote.filing.scan.pages.NumberWords;
import isdnquote.filing.scan.pages.PrintedPage;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.filing.scan.tables.KnownElements;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules that can be read from a filing's prose: those on termination and Monthly Extension. */
public final class ProseRules {
  private static final Map<Rule, Pattern> PERCENTAGES =
      new EnumMap<>(
          Map.of(
              Rule.TERMINATION,
                  Pattern.compile(
                      "Termination Liability Charge[^%]{0,250}?(?<![\\d.])(\\d{1,3}(?:\\.\\d\\d?)?)"
                          + " ?%\\)? of the (?:\\w+ )?monthly"),
              Rule.MONTHLY_EXTENSION,
                  Pattern.compile(
                      "Monthly Extension rates (?:are|will be|shall"
                          + " be|equal)[^%.]{0,80}?(?<![\\d.])(\\d{1,3}(?:\\.\\d\\d?)?) ?%")));
  private static final Pattern CHANNELS_EXEMPT =
      Pattern.compile(
          "(?i)Termination Liability Charges? (?:shall|will|does|do) not apply[^.]{0,60}B-?"
              + " ?Channels");

  private final List<Paragraph> paragraphs;
  private final KnownElements known;
  private final Function<PrintedPage, Citation> citations;
  private final boolean looseMarks;
  private final List<Provision> rules = new ArrayList<>();
  private final Set<Paragraph> understood = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Filing.ChangedWording> unsettled = new ArrayList<>();

  /** {@code looseMarks} says that the text has change marks apart from the lines they belong to. */
  public ProseRules(
      List<Paragraph> paragraphs,
      KnownElements known,
      Function<PrintedPage, Citation> citations,
      boolean looseMarks) {
    this.paragraphs = paragraphs;
    this.known = known;
    this.citations = citations;
    this.looseMarks = looseMarks;
    read();
  }

  /** The rules that the text changes, or that the state did not have. */
  public List<Provision> rules() {
    return rules;
  }

  /**
   * The changes that no rule was read from.
   *
   * @param tabular the numbers of the lines that belong to rate rows and tables
   */
  public List<Filing.ChangedWording> changedWording(
      Set<Integer> tabular, UnmarkedWording unmarked) {
    return Stream.concat(
            unsettled.stream(), ChangedProse.in(paragraphs, understood, tabular, unmarked).stream())
        .distinct()
        .toList();
  }

  private void read() {
    PERCENTAGES.forEach((rule, pattern) -> percentage(rule, pattern).ifPresent(rules::add));
    if (known.provision(Rule.CHANNEL_TERMINATION) == null) {
      paragraphs.stream()
          .filter(paragraph -> CHANNELS_EXEMPT.matcher(paragraph.text()).find())
          .findFirst()
          .ifPresent(
              paragraph ->
                  rules.add(provision(Rule.CHANNEL_TERMINATION, Map.of(), List.of(paragraph))));
    }
  }

  private Optional<Provision> percentage(Rule rule, Pattern pattern) {
    Map<BigDecimal, List<Paragraph>> printed = new TreeMap<>();
    for (Paragraph paragraph : paragraphs) {
      for (MatchResult match : pattern.matcher(paragraph.text()).results().toList()) {
        printed
            .computeIfAbsent(new BigDecimal(match.group(1)), key -> new ArrayList<>())
            .add(paragraph);
      }
    }
    if (printed.isEmpty()) {
      return Optional.empty();
    }
    BigDecimal percent = printed.keySet().iterator().next();
    List<Paragraph> stating = printed.values().stream().flatMap(List::stream).toList();
    if (printed.size() > 1
        || (rule == Rule.TERMINATION && percent.compareTo(BigDecimal.valueOf(100)) > 0)
        || stating.stream()
            .flatMap(paragraph -> NumberWords.conflicts(paragraph.text()).stream())
            .anyMatch(phrase -> phrase.contains("%"))) {
      // The text gives no one figure, so the earlier one stays until a person settles it.
      stating.forEach(
          paragraph ->
              unsettled.add(new Filing.ChangedWording(paragraph.number(), paragraph.text())));
      understood.addAll(stating);
      return Optional.empty();
    }
    Provision earlier = known.provision(rule);
    return earlier != null && earlier.percent().compareTo(percent) == 0
        ? Optional.empty()
        : Optional.of(provision(rule, Map.of(Setting.PERCENT, percent), stating));
  }

  private Provision provision(Rule rule, Map<Setting, Object> settings, List<Paragraph> stating) {
    understood.addAll(stating);
    Paragraph first = stating.get(0);
    Provision earlier = known.provision(rule);
    return withMarks(
        new Provision(
            known.catalog().definition(rule),
            settings,
            citations
                .apply(first.page())
                .withParagraph(earlier == null ? first.number() : earlier.paragraph()),
            first.place()),
        stating);
  }

  /** A rule with the marks of the paragraph that its line is in. */
  public Provision withMarks(Provision table) {
    return withMarks(
        table,
        paragraphs.stream()
            .filter(
                paragraph ->
                    paragraph.lines().stream()
                        .anyMatch(line -> line.number() == table.place().line()))
            .toList());
  }

  /** A mark on a paragraph counts for those under it. */
  private Provision withMarks(Provision rule, List<Paragraph> stating) {
    List<String> marks =
        paragraphs.stream()
            .filter(
                paragraph ->
                    stating.stream()
                        .anyMatch(
                            own ->
                                own.page().equals(paragraph.page())
                                    && (own.number() + ".").startsWith(paragraph.number() + ".")))
            .flatMap(paragraph -> paragraph.marks().stream())
            .filter(TextLine::isSubstantive)
            .distinct()
            .toList();
    Map<Setting, Object> settings = new EnumMap<>(Setting.class);
    settings.putAll(rule.settings());
    settings.put(
        Setting.MARKS,
        marks.isEmpty()
            ? List.of(looseMarks ? FilingReview.UNPLACED_MARK : FilingReview.NO_MARK)
            : marks);
    return new Provision(rule.definition(), settings, rule.citation(), rule.place());
  }
}
