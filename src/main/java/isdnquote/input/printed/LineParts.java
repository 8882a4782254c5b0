package isdnquote.input.printed;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillingPeriod;
import isdnquote.format.Numbers;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.Mentions;
import isdnquote.input.printed.PageLine.Span;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one line holds, found by shape. Each part is taken out in turn, and what is left is its
 * description.
 */
final class LineParts {
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?i)(?<![^\\s@=:])(?:[-−–]?\\(?-?(?:\\$"
              + " *)?\\(?-?(?:\\d{1,3}(?:,\\d{3})+|\\d{0,12})\\.\\d{2,4}|[-(]?\\$\\d[\\d,]{0,12})\\)?(?:-|"
              + " {0,2}CR\\b)?(?=[*#]?(?:\\s|$)|/(?:mo|ea))");
  private static final Pattern NO_CHARGE =
      Pattern.compile("(?i)(?<= {2})(N/?C|no charge|incl(uded|\\.)?) *$");
  private static final Pattern CIRCUIT_FIELD =
      Pattern.compile(
          "/(?:CLS|CKT) +(?<id>"
              + Mentions.CIRCUIT.pattern()
              + "|\\d\\d [A-Z]{4} \\d{3,6}(?: \\d{1,3})?(?: [A-Z]{2}\\b)?|[^\\s/]+)");
  private static final Pattern OTHER_FIELD =
      Pattern.compile(
          "(?:(?<![^\\s])|(?<=\\b[A-Z\\d]{0,4}\\d[A-Z\\d]{0,4}))/[A-Z]{2,5}\\b(?: [^\\s/a-z]+(?:"
              + " [\\d-]+(?=[\\s/]|$))*)?");
  private static final Pattern TOKEN =
      Pattern.compile("(?<![\\w.,#$-])[A-Z\\d]{3,5}(?![\\w-]|[.,]\\d)");
  private static final Pattern COUNT =
      Pattern.compile("(?<![^\\s(])(?:\\d{1,3},\\d{3}|\\d{1,6})(?=[\\s)@]|x |$)");
  private static final Pattern NAMED_COUNT =
      Pattern.compile(
          "(?i)\\b(?:qty|quantity)[.:= ]+(\\d{1,6})\\b(?!\\.\\d)|(?<![\\w.])(\\d{1,6})"
              + " ?(?:@|x(?=\\s|$)|×|at(?= \\$?\\d*\\.\\d))");
  private static final Pattern PROSE_FOLLOWS =
      Pattern.compile(" ?(?!each|per |ea\\b|mo\\b)\\p{L}{2}");
  private static final int SHORTEST_SENTENCE = 8;

  private final PageLine line;
  private final StringBuilder rest;
  private final List<Span> figures = new ArrayList<>();
  private String circuit = "";
  private boolean hasFields;
  private @Nullable BillingPeriod period;
  private @Nullable Span usoc;
  private @Nullable Long statedCount;
  private @Nullable Long leadingCount;
  private @Nullable Long trailingCount;

  /**
   * @param billDate gives its year to a period that has none
   */
  LineParts(
      PageLine line,
      ColumnHeadings headings,
      Predicate<String> isUsoc,
      @Nullable LocalDate billDate) {
    this.line = line;
    rest = new StringBuilder(line.text());
    takeCircuit(headings);
    PrintedPeriod found = PrintedPeriod.in(rest.toString(), billDate);
    if (found != null) {
      period = found.period();
      take(found.start(), found.end());
    }
    Matcher named = NAMED_COUNT.matcher(rest.toString());
    int usocAt = takeUsoc(headings, isUsoc);
    int firstFigure = takeFigures();
    for (MatchResult field : OTHER_FIELD.matcher(rest.toString()).results().toList()) {
      hasFields = true;
      take(field.start(), field.end());
    }
    if (named.find() && (usoc != null || !figures.isEmpty() || named.group(1) != null)) {
      statedCount = Long.valueOf(requireNonNullElse(named.group(1), named.group(2)));
      take(named.start(), named.end());
    } else {
      takeCounts(headings, usocAt, firstFigure);
    }
  }

  private void take(int start, int end) {
    rest.replace(start, end, " ".repeat(end - start));
  }

  private void takeCircuit(ColumnHeadings headings) {
    Matcher field = CIRCUIT_FIELD.matcher(line.text());
    Matcher shape = Mentions.CIRCUIT.matcher(line.text());
    if (field.find()) {
      hasFields = true;
      circuit = field.group("id");
      take(field.start(), field.end());
    } else if (shape.find()) {
      circuit = shape.group();
      take(shape.start(), shape.end());
    } else if (headings.has(BillColumns.CIRCUIT) && line.cells().size() > 2) {
      line.cells().stream()
          .filter(
              cell ->
                  headings.over(cell).equals(BillColumns.CIRCUIT)
                      && cell.text().matches("\\S*\\d.*|\\S+ \\d+")
                      && !FIGURE.matcher(cell.text()).matches())
          .findFirst()
          .ifPresent(
              cell -> {
                circuit = cell.text();
                take(rest.indexOf(circuit), rest.indexOf(circuit) + circuit.length());
              });
    }
  }

  /** One that the tariff lacks is known by its column, or by its shape at the head of the line. */
  private int takeUsoc(ColumnHeadings headings, Predicate<String> isUsoc) {
    List<MatchResult> tokens = TOKEN.matcher(rest.toString()).results().toList();
    MatchResult found =
        tokens.stream()
            .filter(token -> isUsoc.test(token.group()) || isForeignUsoc(token, headings))
            .findFirst()
            .orElse(null);
    if (found == null) {
      return -1;
    }
    usoc = line.span(found.start(), found.end());
    take(found.start(), found.end());
    return found.start();
  }

  private boolean isForeignUsoc(MatchResult token, ColumnHeadings headings) {
    String before = rest.substring(0, token.start());
    String after = rest.substring(token.end());
    boolean mixed =
        token.group().matches("(?!E?911|\\d+(ST|ND|RD|TH|K|KB|MB)$)(?=.*\\d)(?=.*[A-Z]).*");
    boolean alone =
        (before.matches("[\\d\\s]*") || before.endsWith("  ")) && after.matches("( {2}| ?/).*|");
    boolean charged =
        FIGURE.matcher(after).find() || after.contains("/") || before.matches("\\s*\\d+\\s+");
    return charged
        && ((alone && headings.over(line.span(token.start(), token.end())).equals(BillColumns.USOC))
            ? !Numbers.isPlain(token.group())
            : mixed && (alone || before.matches("[\\d\\s]*")));
  }

  /**
   * A figure in the middle of a phrase, as in "1.544 Mbps", is no amount, nor one that ends a
   * sentence.
   */
  private int takeFigures() {
    String text = rest.toString();
    int first = -1;
    for (MatchResult figure : FIGURE.matcher(text).results().toList()) {
      String before = text.substring(0, figure.start());
      boolean inPhrase =
          PROSE_FOLLOWS.matcher(text.substring(figure.end())).lookingAt()
              && !before.matches("(?i).*(@| at) ?");
      boolean inSentence =
          usoc == null
              && !text.strip().contains("  ")
              && before.strip().split(" ", -1).length >= SHORTEST_SENTENCE;
      if (!inPhrase && !inSentence) {
        figures.add(line.span(figure.start(), figure.end()));
        take(figure.start(), figure.end());
        first = first < 0 ? figure.start() : first;
      }
    }
    Matcher free = NO_CHARGE.matcher(line.text());
    if (figures.isEmpty() && free.find()) {
      Span span = line.span(free.start(), free.end(1));
      figures.add(new Span("0.00", span.left(), span.right()));
      take(free.start(), free.end());
      first = free.start();
    }
    return first;
  }

  /** A number is a count under that heading, next to the USOC, or set apart before the figures. */
  private void takeCounts(ColumnHeadings headings, int usocAt, int firstFigure) {
    String text = rest.toString();
    boolean gaps = line.cells().size() > 1;
    for (MatchResult count : COUNT.matcher(text).results().toList()) {
      Long value = Long.valueOf(count.group().replace(",", ""));
      boolean opensCell = text.substring(0, count.start()).matches("\\s*|.* {2}|.*\\(");
      boolean closesCell = text.substring(count.end()).matches("\\)?( {2}.*|\\s*)");
      if (gaps
          && (opensCell || closesCell)
          && headings.over(line.span(count.start(), count.end())).equals(BillColumns.QUANTITY)) {
        statedCount = value;
      } else if (count.end() <= usocAt
          && (text.substring(count.end(), usocAt).isBlank()
              || text.substring(0, count.start()).isBlank())
          && opensCell) {
        leadingCount = value;
      } else if ((opensCell && closesCell && (usocAt >= 0 || firstFigure >= 0))
          || (usocAt >= 0
              && count.start() > usocAt
              && text.substring(usocAt, count.start()).isBlank()
              && !gaps)
          || (!gaps
              && firstFigure > count.end()
              && text.substring(count.end(), firstFigure).isBlank())) {
        trailingCount = value;
      } else {
        continue;
      }
      take(count.start(), count.end());
    }
    if (gaps && headings.has(BillColumns.QUANTITY) && statedCount != null) {
      leadingCount = null;
      trailingCount = null;
    }
  }

  PageLine line() {
    return line;
  }

  List<Span> figures() {
    return figures;
  }

  String circuit() {
    return circuit;
  }

  /** Whether it has a service record's fields, such as /CLS. */
  boolean hasFields() {
    return hasFields;
  }

  @Nullable BillingPeriod period() {
    return period;
  }

  @Nullable Span usoc() {
    return usoc;
  }

  /** A count that is labelled, or stands after the USOC. */
  @Nullable Long count() {
    return statedCount != null ? statedCount : trailingCount;
  }

  /** A number before the USOC, which is a count unless the lines are numbered. */
  @Nullable Long leadingCount() {
    return leadingCount;
  }

  /** Its description; empty if it has none. */
  String words() {
    Span description = description();
    return description == null ? "" : description.text();
  }

  /** Null if nothing is left for one. */
  @Nullable Span description() {
    String text =
        rest.toString().replaceAll("(?i)\\bUSOC\\b:?|\\(\\s*\\)|(?<!\\S)[@=$](?!\\S)", " ");
    String words = text.strip().replaceAll("\\s+", " ");
    if (words.chars().noneMatch(Character::isLetter)) {
      return null;
    }
    int start = rest.length() - rest.toString().stripLeading().length();
    Span span = line.span(start, rest.toString().stripTrailing().length());
    return new Span(words, span.left(), span.right());
  }
}
