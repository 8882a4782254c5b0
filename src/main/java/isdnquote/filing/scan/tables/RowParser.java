package isdnquote.filing.scan.tables;

import isdnquote.filing.scan.pages.TextLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes a line apart from its right end: USOCs, figures, label. */
final class RowParser {
  private static final Pattern CODE = Pattern.compile("(?=.*[A-Z])[A-Z0-9]{3,5}");
  private static final Set<String> WORDS =
      Set.of(
          "USOC", "ISDN", "EWSD", "5ESS", "DMS", "ATM", "PLUS", "PRI", "DSL", "ERS", "CSPP", "EKTS",
          "PDN", "IBS", "LATA");

  /** A figure, a code, and then the label of another row that has figures. */
  private static final Pattern ROW_END =
      Pattern.compile("(?:\\.\\d\\d|\\s-)\\s+(\\w{3,5})\\s+(?=\\(?\\w{1,2}[.)]\\s.*\\.\\d\\d)");

  /** Dollars that a gap has cut from their cents, behind another cell. */
  private static final Pattern SPLIT_PRICE =
      Pattern.compile("(?<=\\.\\d\\d |\\s- )(\\$?\\d[\\d,]{1,7}) (?=\\.\\d\\d)");

  /** A digit that is either a footnote or the start of the price behind it. */
  private static final Pattern LOOSE_DIGIT =
      Pattern.compile(
          "(?<!\\S)(?:\\$?\\d[\\d,]{0,7} \\.\\d\\d|\\$?\\d{1,3}, \\d{3}\\.\\d\\d)(?!\\S)");

  private static final Pattern LONE_DASH = Pattern.compile("\\s[-_]\\s");

  private final UsocSpelling spelling;
  private final Predicate<String> hasNote;

  /** The codes at a line's end, as mended and as printed. */
  private record Codes(List<String> usocs, List<String> printed) {
    static final Codes NONE = new Codes(List.of(), List.of());
  }

  /** {@code hasNote} says whether the text has a footnote of some number. */
  RowParser(UsocSpelling spelling, Predicate<String> hasNote) {
    this.spelling = spelling;
    this.hasNote = hasNote;
  }

  /**
   * The rows on a line. Prose has none: it has no prices set out as in a table, and does not end in
   * a USOC.
   */
  List<RowText> rows(TextLine line) {
    List<RowText> rows = new ArrayList<>();
    // A row that is marked as new may well have a new code that looks like an old one.
    boolean isNew = line.marks().contains("N");
    int start = 0;
    for (MatchResult end : ROW_END.matcher(line.text()).results().toList()) {
      if (spelling.isKnown(end.group(1))) {
        rows.addAll(parse(line.text().substring(start, end.end(1)), isNew));
        start = end.end();
      }
    }
    rows.addAll(parse(line.text().substring(start), isNew));
    return rows;
  }

  /** The rows that a redline strikes out of a line, if it strikes prices and leaves none. */
  List<RowText> struckOut(TextLine line) {
    // A row whose USOC still stands may have its new figures somewhere that was not understood.
    return CellFigures.MONEY_LIKE.matcher(line.struck()).find()
            && !CellFigures.MONEY_LIKE.matcher(line.flat()).find()
        ? parse(line.struck(), false).stream().filter(row -> !row.usocs().isEmpty()).toList()
        : List.of();
  }

  private List<RowText> parse(String text, boolean isNew) {
    boolean tabbed = text.contains("\t");
    List<String> cells = cells(text, tabbed);
    boolean mayMend = CellFigures.MONEY_LIKE.matcher(text).find() || LONE_DASH.matcher(text).find();
    Codes codes = takeCodes(cells, tabbed, mayMend, isNew);
    List<CellFigures> read = cells.stream().map(cell -> CellFigures.of(cell, hasNote)).toList();
    int sharing = Math.max(1, codes.usocs.size());
    int first = read.size();
    Deque<CellFigures> run = new ArrayDeque<>();
    for (; first > 0; first--) {
      CellFigures cell = read.get(first - 1);
      if (!cell.hasWords() && cell.figures().size() <= sharing) {
        run.addFirst(cell);
      } else if (tabbed || !CellFigures.FOOTNOTE.matcher(cells.get(first - 1)).matches()) {
        break;
      }
    }
    String label = String.join(" ", cells.subList(0, first)).strip().replaceAll("\\s+", " ");
    List<String> usocs =
        Stream.concat(
                Arrays.stream(label.split(" ", -1)).filter(spelling::isKnown), codes.usocs.stream())
            .toList();
    long pricesInLabel = CellFigures.MONEY_LIKE.matcher(label).results().count();
    if (codes.usocs.isEmpty()
        && !looksLikeTable(
            run.stream().mapToLong(CellFigures::prices).sum(),
            pricesInLabel,
            !usocs.isEmpty(),
            tabbed)) {
      return List.of();
    }
    // A cell with a figure too many shows that another row has run into this one, so that even a
    // lone figure may be that row's.
    boolean crowded = read.stream().anyMatch(cell -> cell.prices() > sharing);
    String damage =
        usocs.size() > sharing || crowded || (sharing > 1 && !mostlyFull(read, sharing))
            ? "several rows share the line"
            : codes.usocs.isEmpty() ? "the line does not end in its USOC" : null;
    if (damage != null) {
      return List.of(
          new RowText(label, usocs, null, shares(List.copyOf(run), 0, 1), List.of(), damage, 1));
    }
    return IntStream.range(0, sharing)
        .mapToObj(
            i ->
                new RowText(
                    label,
                    List.of(usocs.get(i)),
                    usocs.get(i).equals(codes.printed.get(i)) ? null : codes.printed.get(i),
                    shares(List.copyOf(run), i, sharing),
                    tabbed ? shares(read, i, sharing) : List.of(),
                    pricesInLabel > 0 ? RowText.MIXED : null,
                    sharing))
        .toList();
  }

  /** Tabs divide cells where a line has them, and spaces where it does not. */
  private static List<String> cells(String text, boolean tabbed) {
    String divided =
        tabbed
            ? text
            : LOOSE_DIGIT
                .matcher(SPLIT_PRICE.matcher(text.strip().replaceAll(" +", " ")).replaceAll("$1"))
                .replaceAll("\uFFFD")
                .replace(' ', '\t');
    return Arrays.stream(divided.split("\t", -1))
        .map(String::strip)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<String> shares(List<CellFigures> cells, int row, int rows) {
    List<String> shares = new ArrayList<>();
    for (CellFigures cell : cells) {
      shares.add(cell.share(row, rows, shares.stream().noneMatch(RowText::isLegible)));
    }
    return shares;
  }

  /** Whether at least half of the cells with figures have one for each row. */
  private static boolean mostlyFull(List<CellFigures> cells, int rows) {
    List<CellFigures> used =
        cells.stream()
            .filter(cell -> !cell.figures().isEmpty() && cell.before().isEmpty())
            .toList();
    return !used.isEmpty()
        && used.stream().filter(cell -> cell.figures().size() == rows).count() * 2 >= used.size();
  }

  /**
   * Whether a line that does not end in a USOC is a damaged row rather than a sentence that names a
   * price. It takes two prices, or one and a USOC, and they must be at its end, between tabs, or
   * many.
   */
  private static boolean looksLikeTable(
      long pricesAtEnd, long pricesInLabel, boolean hasUsoc, boolean tabbed) {
    boolean enough = pricesAtEnd + pricesInLabel >= (hasUsoc ? 1 : 2);
    return enough && (pricesAtEnd > 0 || tabbed || pricesInLabel > 2);
  }

  /** Removes the codes from the end of the cells. */
  private Codes takeCodes(List<String> cells, boolean tabbed, boolean mayMend, boolean isNew) {
    int last = cells.size() - 1;
    String end = cells.get(last);
    UnaryOperator<String> mended =
        code ->
            !mayMend || (isNew && isCode(code))
                ? code
                : Objects.requireNonNullElse(spelling.mend(code), code);
    if (mayMend && last > 0 && !spelling.isKnown(mended.apply(end))) {
      // A gap or a cell's edge may cut a code, and a scan may then misread the stub.
      String stub = cells.get(last - 1);
      String joined = spelling.mend(stub + end);
      String usoc =
          joined == null && tabbed && stub.matches("\\p{L}{0,2}\\.?")
              ? spelling.endingIn(end)
              : joined;
      if (usoc != null) {
        // The stub's cell stays, so that the cells keep their places.
        cells.set(last - 1, "");
        cells.remove(last);
        return new Codes(List.of(usoc), List.of((stub + " " + end).strip()));
      }
    }
    // Words may stray into the cell behind its codes.
    List<String> printed =
        spelling.isKnown(mended.apply(end))
            ? List.of(end)
            : List.of(end.replaceFirst("(?: +[a-z]+){1,9}$", "").split(" +", -1));
    List<String> usocs = printed.stream().map(mended).toList();
    boolean alone = usocs.size() == 1 && printed.get(0).equals(end);
    if (!usocs.stream().allMatch(code -> spelling.isKnown(code) || isCode(code))
        || !(alone || usocs.stream().anyMatch(spelling::isKnown))) {
      return Codes.NONE;
    }
    cells.remove(last);
    return new Codes(usocs, printed);
  }

  static boolean isCode(String word) {
    return word.equals(RowText.NO_USOC) || (CODE.matcher(word).matches() && !WORDS.contains(word));
  }
}
