package isdnquote.input.printed;

import static java.util.Objects.requireNonNullElse;

import isdnquote.format.Dialect;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.ChargeWording;
import isdnquote.input.bill.KnownCircuits;
import isdnquote.input.bill.Mentions;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.bill.WrittenPeriod;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.input.printed.PageLine.Span;
import isdnquote.money.BillingPeriod;
import isdnquote.order.OrderKey;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one line holds, found by shape. Each part is taken out in turn, and what is left is its
 * description.
 */
final class LineParts {
  private static final String DOLLARS = "(?:\\d{1,3}(?:,\\d{3}){1,3}|\\d{0,12})";
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?i)(?<![^\\s@=:])"
              + ("(?:[-−–]?\\(?-?(?:\\$ *)?\\(?-?"
                  + DOLLARS
                  + "\\.\\d{2,4}|[-(]?\\$(?=\\d)"
                  + DOLLARS
                  + ")")
              + "\\)?(?:-| {0,2}CR\\b)?(?=[*#]?(?:\\s|$)|/(?:mo|ea))");

  /** A tax code or a currency after the last amount. */
  private static final Pattern FLAG =
      Pattern.compile("(?<=\\.\\d\\d|\\.\\d\\dCR) *+(?!CR)(?:[A-Z]{1,2}|USD|[†‡])(?= *$)");

  private static final Pattern LAST_CELL = Pattern.compile("(?<= {2})\\S+(?: \\S+)*(?= *$)");
  private static final Pattern ITEM_NUMBER = Pattern.compile("^ *+\\d{1,4}[.)](?= )");
  private static final Pattern CIRCUIT_FIELD =
      Pattern.compile(
          "/(?<name>[A-Z]{2,5}) +(?<id>"
              + Mentions.CIRCUIT.pattern()
              + "|\\d\\d [A-Z]{4} \\d{3,6}(?: \\d{1,3})?(?:"
              + " [A-Z]{2}\\b)?|(?![\\d,]*\\.\\d\\d(?!\\S))[^\\s/]+)");
  private static final Pattern TERM_FIELD =
      Pattern.compile(
          "/(?<name>[A-Z]{2,5}) +(?<months>\\d{1,3})(?:,"
              + " *(?<start>\\d\\d?[-/]\\d\\d?[-/](?:\\d{4}|\\d\\d)))?(?![\\d.])");
  private static final Pattern CIRCUIT_CELL = Pattern.compile("\\S*\\d.*|\\S+ \\d+");
  private static final Pattern OTHER_FIELD =
      Pattern.compile(
          "(?=/)(?:(?<!\\S)|(?<=\\b[A-Z\\d]{0,4}\\d[A-Z\\d]{0,4}))/[A-Z]{2,5}\\b"
              + "(?: [^\\s/a-z]+(?: [\\d-]+(?=[\\s/]|$))*)?");

  /** What could be a USOC, unless it is the value of a field. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<![\\w.,#$-])(?=[A-Z\\d])(?<!(?<![A-Z])/[A-Z]{2,5} )[A-Z\\d]{3,5}(?![\\w-]|[.,]\\d)");

  private static final Pattern LETTERS_AND_DIGITS =
      Pattern.compile("(?!E?911|\\d+(ST|ND|RD|TH|K|KB|MB)$)(?=.*\\d)(?=.*[A-Z]).*");
  private static final Pattern COUNT =
      Pattern.compile("(?<![^\\s(])(\\d{1,3},\\d{3}|\\d{1,6})(\\.0+)?(?=[\\s)@]|x |$)");
  private static final Pattern NAMED_COUNT =
      Pattern.compile(
          "(?i)(?<=\\p{L} | {2})[x×] ?(\\d{1,6})\\b(?![.,]\\d)"
              + "|(?<![\\w.])(\\d{1,6}) ?(?:@|x(?=\\s|$)|×|at(?= \\$?\\d*\\.\\d))");
  private static final Pattern WORD_FOLLOWS = Pattern.compile(" ?\\p{L}{2}");
  private static final Pattern ONE_SPACE = Pattern.compile(" \\S");
  private static final Pattern LABELLED_COUNT =
      Pattern.compile("\\b\\p{L}+[.:= ]+(\\d{1,6})\\b(?![.,]\\d)");
  private static final Pattern FILLER =
      Pattern.compile("(?<!\\S):|\\(\\s*\\)|(?<!\\S)[@=$](?!\\S)");
  private static final int SHORTEST_SENTENCE = 8;

  private final PageLine line;
  private final ColumnHeadings headings;
  private final Layout layout;
  private final RemainingText rest;
  private final Map<String, String> contract = new HashMap<>();
  private final List<Span> figures = new ArrayList<>();
  private final @Nullable Span description;
  private String circuit = "";
  private String halfPeriod = "";
  private boolean halfIsHeaded;
  private boolean hasFields;
  private @Nullable BillingPeriod period;
  private @Nullable Span usoc;
  private int usocAt = -1;
  private int figuresAt = -1;
  private @Nullable Long count;
  private @Nullable Long leadingCount;

  /** The bill's date gives its year to a period that has none. */
  LineParts(
      LabelledLine labelled,
      ColumnHeadings headings,
      PaperSettings settings,
      @Nullable LocalDate billDate) {
    this.line = labelled.line();
    this.layout = settings.layout();
    this.headings = headings;
    rest = new RemainingText(line.text());
    if (line.hasDigit()) {
      takeCircuit();
      takeContract();
      takePeriod(billDate);
      rest.all(ITEM_NUMBER).forEach(rest::take);
      rest.all(FLAG).forEach(rest::take);
    }
    if (circuit.isEmpty()
        && labelled.identity().isEmpty()
        && !isSentence()
        && !line.says(Wording.CROSS_REFERENCE)) {
      takeListedCircuit(settings.circuits());
    }
    if (!isSentence() || !line.says(Wording.SPEECH)) {
      takeUsoc(settings.isUsoc());
      MatchResult named =
          Stream.concat(
                  rest.all(LABELLED_COUNT).stream()
                      .filter(count -> layout.words(Wording.QUANTITY).open(count.group())),
                  rest.all(NAMED_COUNT).stream())
              .findFirst()
              .orElse(null);
      takeCountUnderHeading();
      takeFigures();
      takeFields();
      takeCounts(named);
    }
    description = whatIsLeft();
  }

  private boolean isFollowedBy(MatchResult part, Wording wording) {
    return layout.words(wording).open(rest.after(part));
  }

  private boolean isFollowedByUnit(MatchResult part) {
    return rest.isFollowedBy(part, ONE_SPACE) && isFollowedBy(part, Wording.UNIT);
  }

  /** A record's first field of this shape and name; null if the line has none. */
  private @Nullable Matcher field(Pattern shape, Wording name) {
    Matcher field = shape.matcher(line.text());
    for (int from = 0; field.find(from); from = field.end("name")) {
      if (layout.words(name).include(field.group("name"))) {
        return field;
      }
    }
    return null;
  }

  private boolean isSentence() {
    return line.cells().size() == 1 && line.words().split(" ", -1).length > SHORTEST_SENTENCE;
  }

  private void takeCircuit() {
    Matcher field = field(CIRCUIT_FIELD, Wording.CIRCUIT_FIELD);
    Matcher shape = Mentions.CIRCUIT.matcher(line.text());
    if (field != null) {
      hasFields = true;
      circuit = field.group("id");
      rest.take(field);
    } else if (shape.find()) {
      circuit = shape.group();
      rest.take(shape);
    } else if (line.cells().size() > 2 && headings.has(BillColumns.CIRCUIT)) {
      circuit =
          line.cells().stream()
              .filter(cell -> headings.over(cell).equals(BillColumns.CIRCUIT))
              .map(Span::text)
              .filter(
                  cell -> CIRCUIT_CELL.matcher(cell).matches() && !FIGURE.matcher(cell).matches())
              .findFirst()
              .orElse("");
      rest.take(rest.text().indexOf(circuit), rest.text().indexOf(circuit) + circuit.length());
    }
  }

  private void takeListedCircuit(KnownCircuits circuits) {
    KnownCircuits.Named named = circuits.in(rest.text());
    if (named != null) {
      circuit = named.circuit();
      rest.take(named.start(), named.end());
    }
  }

  /** "/TA 36, 02-05-18" is a term and its first day. */
  private void takeContract() {
    Matcher field = field(TERM_FIELD, Wording.TERM_FIELD);
    if (field != null) {
      hasFields = true;
      contract.put(OrderKey.TERM.key(), field.group("months"));
      contract.put(OrderKey.CONTRACT_START.key(), requireNonNullElse(field.group("start"), ""));
      rest.take(field);
    }
  }

  private void takePeriod(@Nullable LocalDate billDate) {
    WrittenPeriod found = WrittenPeriod.in(rest.text(), billDate);
    if (found != null) {
      period = found.period();
      rest.take(found.start(), found.end());
    } else if (!hasFields) {
      for (MatchResult half : rest.all(WrittenPeriod.HALF).stream().limit(1).toList()) {
        halfPeriod = half.group();
        halfIsHeaded = isUnder(half, BillColumns.FROM) || isUnder(half, BillColumns.PERIOD);
      }
    }
  }

  /**
   * Of several, the one under that heading is the line's own, or else one that is set apart, or
   * else the first.
   */
  private void takeUsoc(Predicate<String> isUsoc) {
    rest.all(TOKEN).stream()
        .filter(token -> isUsoc.test(token.group()) || isForeignUsoc(token))
        .min(
            Comparator.comparing((MatchResult token) -> !isUnder(token, BillColumns.USOC))
                .thenComparing(token -> !(isUsoc.test(token.group()) && rest.opensCell(token))))
        .ifPresent(
            token -> {
              usoc = line.span(token);
              usocAt = token.start();
              rest.take(token);
            });
  }

  private boolean isUnder(MatchResult part, String column) {
    return line.cells().size() > 1 && headings.over(line.span(part)).equals(column);
  }

  /** One that the tariff lacks is known by its column, or by its shape at the head of the line. */
  private boolean isForeignUsoc(MatchResult token) {
    String before = rest.before(token);
    String after = rest.after(token);
    boolean first = before.chars().allMatch(c -> c == ' ' || Character.isDigit(c));
    boolean alone =
        (first || rest.opensCell(token))
            && (rest.closesCell(token) || after.stripLeading().startsWith("/"));
    boolean shaped =
        (alone && isUnder(token, BillColumns.USOC))
            ? !Numbers.isPlain(token.group()) && !SumWording.isSum(layout, token.group())
            : (alone || first) && LETTERS_AND_DIGITS.matcher(token.group()).matches();
    // A record's column of codes also holds the labels of its circuits.
    return shaped
        && !layout.words(Wording.CIRCUIT_FIELD).include(token.group())
        && (FIGURE.matcher(after).find() || after.contains("/") || (first && !before.isBlank()));
  }

  /** There a count may have decimals, as in "23.00", unless it is the line's last figure. */
  private void takeCountUnderHeading() {
    for (MatchResult number : rest.all(COUNT)) {
      boolean isAmount = number.group(2) != null && !PageLine.hasAmount(rest.after(number));
      if (count == null
          && !isAmount
          && (rest.opensCell(number) || rest.closesCell(number))
          && isUnder(number, BillColumns.QUANTITY)) {
        count = value(number);
        rest.take(number);
      }
    }
  }

  private static Long value(MatchResult number) {
    return Long.valueOf(number.group(number.group(1) == null ? 2 : 1).replace(",", ""));
  }

  /**
   * A figure in the middle of a phrase, as in "1.544 Mbps", is no amount, nor one that ends a
   * sentence.
   */
  private void takeFigures() {
    if (usoc == null && isSentence()) {
      return;
    }
    for (MatchResult figure : rest.all(FIGURE)) {
      boolean isPrice =
          rest.before(figure).matches("(?i).*(@| at) ?")
              || (usoc != null
                  && rest.opensCell(figure)
                  && PageLine.hasAmount(figure.group())
                  && !isFollowedByUnit(figure));
      boolean inPhrase =
          (rest.isFollowedBy(figure, WORD_FOLLOWS) && !isFollowedBy(figure, Wording.PER_UNIT))
              || (!PageLine.hasAmount(figure.group())
                  && !figure.group().contains("$")
                  && !rest.opensCell(figure)
                  && rest.closesCell(figure));
      if (isPrice || !inPhrase) {
        // One bracket belongs to a phrase, as in "(1 @ $75.00)", and makes no credit.
        String text = figure.group();
        addFigure(
            figure, text.contains("(") == text.contains(")") ? text : text.replaceAll("[()]", ""));
      }
    }
    if (figures.isEmpty()) {
      rest.all(LAST_CELL).stream()
          .filter(cell -> layout.words(Wording.NO_CHARGE).include(cell.group()))
          .forEach(free -> addFigure(free, "0.00"));
    }
  }

  private void addFigure(MatchResult part, String figure) {
    figuresAt = figures.isEmpty() ? part.start() : figuresAt;
    figures.add(new Span(figure, line.span(part).left(), line.span(part).right()));
    rest.take(part);
  }

  private void takeFields() {
    for (MatchResult field : rest.all(OTHER_FIELD)) {
      hasFields = true;
      halfPeriod = "";
      rest.take(field);
    }
    if (!halfPeriod.isEmpty()) {
      rest.all(WrittenPeriod.HALF).stream().limit(1).forEach(rest::take);
    }
  }

  /**
   * With no heading over it, a number is a count if it is called one, is next to the USOC, or is
   * set apart.
   */
  private void takeCounts(@Nullable MatchResult named) {
    boolean isCharge = usoc != null || !figures.isEmpty();
    if (count == null && named != null && (isCharge || named.group(1) != null)) {
      count = value(named);
      rest.take(named);
    }
    boolean stated = count != null;
    for (MatchResult number : rest.all(COUNT)) {
      boolean apart =
          rest.isInBrackets(number) || (rest.opensCell(number) && rest.closesCell(number));
      if (!isCharge || number.group(2) != null) {
        continue;
      }
      if (stated || isUnder(number, ColumnHeadings.NUMBERING) || endsDatedLine(number)) {
        if (apart) {
          rest.take(number);
        }
      } else if (leadsUsoc(number) || leadsDescription(number)) {
        leadingCount = value(number);
        rest.take(number);
      } else if (apart || isBetweenWords(number)) {
        count = value(number);
        rest.take(number);
      }
    }
  }

  /** After a record's amounts and its date of last change comes an order's number. */
  private boolean endsDatedLine(MatchResult number) {
    return number.start() > figuresAt
        && rest.after(number).isBlank()
        && Mentions.DAY.matcher(line.text()).region(Math.max(0, figuresAt), number.start()).find();
  }

  /** As in "23 B-Channel", and not in "911 Service" or "2 Way". */
  private boolean leadsDescription(MatchResult number) {
    return usoc == null
        && line.text().substring(0, number.start()).isBlank()
        && rest.isFollowedBy(number, ONE_SPACE)
        && !isFollowedByUnit(number)
        && !layout.words(Wording.FOREIGN).include(number.group());
  }

  private boolean leadsUsoc(MatchResult number) {
    return number.end() <= usocAt
        && rest.opensCell(number)
        && (rest.isBlank(number.end(), usocAt)
            || (rest.isBlank(0, number.start()) && !isFollowedByUnit(number)));
  }

  /** A line with no wide gaps has its count just after the USOC, or just before the figures. */
  private boolean isBetweenWords(MatchResult number) {
    return line.cells().size() == 1
        && ((usocAt >= 0 && number.start() > usocAt && rest.isBlank(usocAt, number.start()))
            || (figuresAt > number.end() && rest.isBlank(number.end(), figuresAt)));
  }

  private @Nullable Span whatIsLeft() {
    String left = rest.text();
    String words =
        FILLER
            .matcher(layout.words(Wording.USOC).blanked(left))
            .replaceAll(" ")
            .strip()
            .replaceAll("\\s+", " ");
    if (words.chars().noneMatch(Character::isLetter)) {
      return null;
    }
    Span span =
        line.span(left.length() - left.stripLeading().length(), left.stripTrailing().length());
    return new Span(words, span.left(), span.right());
  }

  PageLine line() {
    return line;
  }

  List<BigDecimal> figures() {
    return figures.stream()
        .map(figure -> new Node.Scalar(figure.text().replace(" ", ""), line.place(), true))
        .map(figure -> Numbers.signed(figure, new Dialect()))
        .toList();
  }

  boolean hasAmount() {
    return !figures.isEmpty();
  }

  /** The column of each figure; none if the headings do not tell them apart. */
  List<String> figureColumns() {
    return headings.of(figures);
  }

  ColumnHeadings headings() {
    return headings;
  }

  String circuit() {
    return circuit;
  }

  /** The term and first day that its fields give, by column; none if they give none. */
  Map<String, String> contract() {
    return contract;
  }

  /** What its words call it. */
  ChargeWording wording(boolean hasUsoc) {
    return ChargeWording.of(layout, words(), hasUsoc);
  }

  /** Whether it has a service record's fields, such as /CLS. */
  boolean hasFields() {
    return hasFields;
  }

  @Nullable BillingPeriod period() {
    return period;
  }

  /** A date that is in no period, with any word that would join it to one on another line. */
  String halfPeriod() {
    return halfPeriod;
  }

  /** Whether that date stands where the headings say that periods begin. */
  boolean halfIsHeaded() {
    return halfIsHeaded;
  }

  @Nullable Span usoc() {
    return usoc;
  }

  /** A count that is labelled, or stands after the USOC. */
  @Nullable Long count() {
    return count;
  }

  /** A number before the USOC, which is a count unless the lines are numbered. */
  @Nullable Long leadingCount() {
    return leadingCount;
  }

  /** Null if nothing is left for one. */
  @Nullable Span description() {
    return description;
  }

  /** Its description; empty if it has none. */
  String words() {
    return description == null ? "" : description.text();
  }

  /** Whether its words begin in the middle of a phrase. */
  boolean goesOn() {
    return description != null && Character.isLowerCase(description.text().charAt(0));
  }
}
