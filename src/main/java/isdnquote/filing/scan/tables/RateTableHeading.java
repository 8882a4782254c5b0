package isdnquote.filing.scan.tables;

import isdnquote.filing.scan.pages.TextLine;
import isdnquote.tariff.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that the last table heading announced. A heading may run over several lines. */
public final class RateTableHeading {
  private static final Pattern BAND =
      Pattern.compile(
          "(?<![\\d.$/-])(\\d{1,3}) ?(?:to|thru|through|-) ?(\\d{2,4})(?:,\\d){0,3}(?![\\d/-])");
  private static final Pattern START =
      Pattern.compile("(?i)non-?rec|nstallation|\\binstall\\b|one-time|\\bNRC\\b");
  private static final Pattern WORDS = Pattern.compile("(?i)month|mos\\.|usoc|charge|plan|year");
  private static final Pattern LONE_TERM =
      Pattern.compile("(?i)(?<![\\w.,])\\d{2,3}(?![\\w.,])|\\d[- ]?(year|yr)");
  private static final int LONGEST_TERM = 120;

  /** A line with nothing on it but the words and numbers of a heading. "Nonrecurring" may wrap. */
  private static final Pattern ONLY_HEADING =
      Pattern.compile(
          "(?i)(?:(?:non-?(?:rec\\w*)?|recurring|rring|ing|ng|g|installation|one-?|time|charges?|monthly|months?|mos\\.?|rates?|to|thru|through|years?|terms?|plans?|usoc|\\d{1,4}(?:,\\d){0,3})(?:["
              + " -]+|$)){1,40}");

  private static final Pattern YEARS = Pattern.compile("(?i)\\b(\\d)[- ]?years?");
  private static final Pattern MONTHS = Pattern.compile("(?<![\\d,])(\\d{2,4})(?:,\\d){0,3}");

  /** The lines just read that hold nothing but a heading. */
  private final List<String> block = new ArrayList<>();

  private final List<Band> bands = new ArrayList<>();
  private boolean monthly;
  private boolean open;
  private @Nullable String oddColumns;
  private @Nullable String oddTerms;

  /** Takes in a line that is not a rate row, if it is part of a heading. */
  void follow(TextLine line) {
    followLine(line.flat());
    if (isHeadingLine(line.flat())) {
      block.add(line.flat());
      readBlock();
    } else if (!line.flat().isEmpty()) {
      block.clear();
    }
  }

  private void followLine(String text) {
    List<Band> found = bandsIn(text);
    long proseWords =
        Arrays.stream(text.split(" ", -1))
            .filter(word -> word.matches("[a-z]{3,}"))
            .filter(word -> !word.matches("thru|through|months?|charge|rate"))
            .count();
    boolean terse = proseWords < 3;
    Matcher start = START.matcher(text);
    boolean starts = start.find() && (terse || text.endsWith("USOC"));
    if (starts || (found.size() > 1 && !bands.isEmpty() && terse)) {
      bands.clear();
      monthly = false;
      open = true;
      oddTerms = null;
      oddColumns =
          starts && text.substring(0, start.start()).contains("Month")
              ? "its heading has the columns in an unusual order"
              : null;
    } else if (!open && terse && text.endsWith("USOC")) {
      oddColumns = "its heading does not name the usual columns";
    }
    if (open && (starts || terse) && (WORDS.matcher(text).find() || !found.isEmpty())) {
      bands.addAll(found);
      monthly |= text.contains("Month");
      if (LONE_TERM.matcher(BAND.matcher(text).replaceAll("")).find()) {
        oddTerms = "its heading has terms that are not ranges of months";
      } else if (IntStream.range(1, bands.size())
          .anyMatch(i -> bands.get(i).from() < bands.get(i - 1).from())) {
        oddTerms = "its heading has the terms in an unusual order";
      }
    }
  }

  /** Whether a line is a heading, or has one in its last cells beside a caption or debris. */
  static boolean hasHeadingCells(TextLine line) {
    List<String> cells = Arrays.stream(line.text().split("\t", -1)).map(String::strip).toList();
    return isHeadingLine(line.flat())
        || (cells.size() > 1
            && !line.flat().matches(".*[a-z]{3}\\. .*[a-z]{3} [a-z]{3}.*")
            && cells.stream()
                .skip(1)
                .anyMatch(
                    cell ->
                        cell.equals("USOC")
                            || (START.matcher(cell).find() && isHeadingLine(cell))));
  }

  public static boolean isHeadingLine(String text) {
    return ONLY_HEADING.matcher(text).matches();
  }

  /**
   * A row ends the heading above it. One with no figures shows that it headed a mere list of codes.
   */
  void close(boolean figureless) {
    oddColumns = figureless && !open ? null : oddColumns;
    open = false;
    block.clear();
  }

  /**
   * Reads the block as a whole, for what no one line shows: ranges that wrap, as "12 to" above
   * "23", and columns for single terms.
   */
  private void readBlock() {
    String all = String.join(" ", block).replaceAll("(?i)non-? ", "non");
    Matcher start =
        START.matcher(
            block.stream().filter(line -> START.matcher(line).find()).findFirst().orElse(all));
    if (!start.find()
        || (block.size() == 1 && block.get(0).substring(0, start.start()).contains("Month"))) {
      return;
    }
    List<Band> whole = new ArrayList<>();
    List<List<Integer>> loose = new ArrayList<>();
    for (String line : block) {
      // In "12 to 24 to 49 to", the numbers only begin their ranges.
      boolean wraps = line.matches("(?i).*\\d to \\d+ to\\b.*|(?:.* )?to \\d+ to \\d.*");
      if (!wraps) {
        whole.addAll(bandsIn(line));
      }
      String rest =
          YEARS
              .matcher(wraps ? line : BAND.matcher(line).replaceAll(""))
              .replaceAll(years -> Integer.toString(12 * Integer.parseInt(years.group(1))));
      List<Integer> numbers = months(rest);
      if (!numbers.isEmpty()) {
        loose.add(numbers);
      }
    }
    List<Band> terms =
        termsOf(loose, whole.isEmpty() && !all.matches("(?i).*\\d ?(to|thru|through|- ).*"));
    List<Band> columns =
        terms == null ? List.of() : Stream.concat(whole.stream(), terms.stream()).toList();
    if (columns.isEmpty()) {
      columns = adjoining(all);
    }
    List<Band> sorted = columns.stream().sorted(Comparator.comparingInt(Band::from)).toList();
    // Ranges on one line show their own order, and it must be the usual one.
    boolean inOrder =
        columns.equals(sorted) || (!whole.isEmpty() && terms != null && !terms.isEmpty());
    if (!columns.isEmpty()
        && inOrder
        && block.stream().noneMatch(line -> line.matches("(?i).*month to month.*non-?rec.*"))) {
      bands.clear();
      bands.addAll(sorted);
      monthly = true;
      oddColumns = null;
      oddTerms = null;
    }
  }

  /**
   * Cells that wrap each in their own way scatter their numbers over the lines. If each line has
   * its numbers in rising order, and all pair off into ranges that adjoin, those are the terms.
   */
  private List<Band> adjoining(String all) {
    List<Integer> ends = months(all).stream().sorted().toList();
    boolean fits =
        ends.size() > 2
            && ends.size() % 2 == 0
            && block.stream()
                .map(RateTableHeading::months)
                .allMatch(line -> line.equals(line.stream().sorted().toList()))
            && IntStream.range(1, ends.size() / 2)
                .allMatch(i -> ends.get(2 * i) == ends.get(2 * i - 1) + 1);
    return IntStream.range(0, fits ? ends.size() / 2 : 0)
        .mapToObj(i -> new Band(ends.get(2 * i), ends.get(2 * i + 1)))
        .toList();
  }

  private static List<Integer> months(String text) {
    return MONTHS
        .matcher(text)
        .results()
        .map(match -> withoutFootnote(Integer.parseInt(match.group(1))))
        .toList();
  }

  /** The terms that a heading's loose numbers make, line by line; null if they make none. */
  private static @Nullable List<Band> termsOf(List<List<Integer>> loose, boolean single) {
    if (loose.isEmpty()) {
      return List.of();
    }
    List<Integer> from = loose.get(0);
    List<Integer> to = loose.get(loose.size() - 1);
    boolean fits =
        from.size() == to.size()
            && (loose.size() == 2 || (loose.size() == 1 && single))
            && IntStream.range(0, from.size()).allMatch(i -> from.get(i) <= to.get(i));
    return fits
        ? IntStream.range(0, from.size()).mapToObj(i -> new Band(from.get(i), to.get(i))).toList()
        : null;
  }

  /** "12 to 234" is 23 with footnote 4. */
  private static int withoutFootnote(int months) {
    return months > LONGEST_TERM ? withoutFootnote(months / 10) : months;
  }

  /** Why a row's figures cannot be taken in the usual order; null if they can. */
  @Nullable String oddity(List<String> figures) {
    boolean hasTermRates =
        figures.stream().skip(2).anyMatch(figure -> !figure.equals(RowText.DASH));
    return figures.size() < 2 ? null : oddColumns == null && hasTermRates ? oddTerms : oddColumns;
  }

  private static List<Band> bandsIn(String text) {
    return BAND.matcher(text)
        .results()
        .map(RateTableHeading::band)
        .filter(Objects::nonNull)
        .toList();
  }

  private static @Nullable Band band(MatchResult match) {
    int from = Integer.parseInt(match.group(1));
    int to = withoutFootnote(Integer.parseInt(match.group(2)));
    return from < to ? new Band(from, to) : null;
  }

  /**
   * The term columns of a row. The heading's are trusted unless they look like the damaged remains
   * of the ones that the element had before.
   */
  List<Band> terms(List<Band> before, int termFigures) {
    List<Band> printed = bands.stream().distinct().toList();
    boolean remains =
        printed.size() < before.size()
            && (printed.isEmpty() || printed.stream().anyMatch(before::contains));
    boolean shortened =
        remains
            && !printed.isEmpty()
            && termFigures == printed.size()
            && before.subList(0, printed.size()).equals(printed);
    return remains && !shortened ? before : printed;
  }

  boolean hasMonthly() {
    return monthly;
  }
}
