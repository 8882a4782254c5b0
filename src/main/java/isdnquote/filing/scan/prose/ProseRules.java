package isdnquote.filing.scan.prose;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.filing.FilingReview;
import isdnquote.filing.scan.pages.DateReader;
import isdnquote.filing.scan.pages.NumberWords;
import isdnquote.filing.scan.pages.PrintedFiling;
import isdnquote.filing.scan.pages.PrintedPage;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.filing.scan.tables.KnownElements;
import isdnquote.filing.scan.tables.RateTables;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rules that can be read from a filing's prose: termination, Monthly Extension and closings.
 */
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

  private static final Pattern OBSOLETED_SERVICE =
      Pattern.compile("(?i)\\b(A42\\.\\d)\\.? [^.]{0,60}\\(Obsoleted");

  private final List<Paragraph> paragraphs;
  private final KnownElements known;
  private final Function<PrintedPage, Citation> citations;
  private final RateTables tables;
  private final List<Provision> rules = new ArrayList<>();
  private final Set<Paragraph> understood = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Filing.ChangedWording> unsettled = new ArrayList<>();

  public ProseRules(
      PrintedFiling printed,
      List<Paragraph> paragraphs,
      KnownElements known,
      Function<PrintedPage, Citation> citations,
      RateTables tables) {
    this.paragraphs = paragraphs;
    this.known = known;
    this.citations = citations;
    this.tables = tables;
    tables.discounts().forEach(table -> addWithMarks(table, holding(table.place())));
    PERCENTAGES.forEach(this::readPercentage);
    readChannelExemption();
    printed.body().stream().filter(page -> !page.isContents()).forEach(this::readClosings);
  }

  /** The discount tables, and then the rules that the text changes or the state did not have. */
  public List<Provision> rules() {
    return rules;
  }

  /** The changes that no rule was read from. */
  public List<Filing.ChangedWording> changedWording(DateReader dates) {
    UnmarkedWording unmarked = new UnmarkedWording(known.before(), tables.rows(), dates);
    List<Filing.ChangedWording> changed =
        ChangedProse.in(paragraphs, understood, tables.lines(), unmarked);
    Set<String> said = new HashSet<>();
    return Stream.concat(unsettled.stream(), changed.stream())
        .filter(each -> said.add(each.paragraph() + each.text()))
        .toList();
  }

  /** A service is closed from the day of the page on which its heading is obsoleted. */
  private void readClosings(PrintedPage page) {
    for (TextLine line : page.lines) {
      Matcher heading = OBSOLETED_SERVICE.matcher(line.flat());
      String section = line.obsoletedTo();
      if (section == null || !heading.find()) {
        continue;
      }
      for (ServiceKind service : ServiceKind.values()) {
        Rule rule = Rule.closing(service);
        Citation citation = citations.apply(page).withParagraph(heading.group(1));
        LocalDate from = requireNonNullElse(citation.effective(), citation.onFileFrom());
        Provision closing =
            known.restated(
                rule,
                Map.of(Setting.FROM, from, Setting.MOVED_TO, section),
                citation,
                line.place());
        if (closing.definition().part().section().startsWith(heading.group(1) + ".")
            && known.before().provision(rule) == null
            && rules.stream().noneMatch(read -> read.rule() == rule)) {
          rules.add(closing);
        }
      }
    }
  }

  private void readChannelExemption() {
    if (known.provision(Rule.CHANNEL_TERMINATION) == null) {
      paragraphs.stream()
          .filter(paragraph -> CHANNELS_EXEMPT.matcher(paragraph.text()).find())
          .findFirst()
          .ifPresent(paragraph -> add(Rule.CHANNEL_TERMINATION, Map.of(), List.of(paragraph)));
    }
  }

  private void readPercentage(Rule rule, Pattern pattern) {
    Map<BigDecimal, List<Paragraph>> printed = new TreeMap<>();
    for (Paragraph paragraph : paragraphs) {
      for (MatchResult match : pattern.matcher(paragraph.text()).results().toList()) {
        printed
            .computeIfAbsent(new BigDecimal(match.group(1)), key -> new ArrayList<>())
            .add(paragraph);
      }
    }
    if (printed.isEmpty()) {
      return;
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
              unsettled.add(
                  new Filing.ChangedWording(
                      paragraph.number(), paragraph.text(), paragraph.place())));
      understood.addAll(stating);
      return;
    }
    Provision earlier = known.provision(rule);
    if (earlier == null || earlier.percent().compareTo(percent) != 0) {
      add(rule, Map.of(Setting.PERCENT, percent), stating);
    }
  }

  private void add(Rule rule, Map<Setting, Object> settings, List<Paragraph> stating) {
    understood.addAll(stating);
    Paragraph first = stating.get(0);
    Citation citation = citations.apply(first.page()).withParagraph(first.number());
    addWithMarks(known.restated(rule, settings, citation, first.place()), stating);
  }

  private List<Paragraph> holding(Place place) {
    return paragraphs.stream()
        .filter(each -> each.lines().stream().anyMatch(line -> line.number() == place.line()))
        .toList();
  }

  /** A mark on a paragraph counts for those under it. */
  private void addWithMarks(Provision rule, List<Paragraph> stating) {
    List<String> marks =
        paragraphs.stream()
            .filter(paragraph -> stating.stream().anyMatch(paragraph::covers))
            .flatMap(paragraph -> paragraph.marks().stream())
            .filter(TextLine::isSubstantive)
            .distinct()
            .toList();
    Map<Setting, Object> settings = new EnumMap<>(Setting.class);
    settings.putAll(rule.settings());
    settings.put(
        Setting.MARKS,
        marks.isEmpty()
            ? List.of(tables.looseMarks() ? FilingReview.UNPLACED_MARK : FilingReview.NO_MARK)
            : marks);
    rules.add(new Provision(rule.definition(), settings, rule.citation(), rule.place()));
  }
}
