package isdnquote.filing.scan.tables;

import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.filing.FilingReview;
import isdnquote.filing.scan.pages.ParagraphNumbering;
import isdnquote.filing.scan.pages.PrintedFiling;
import isdnquote.filing.scan.pages.PrintedPage;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.filing.scan.tables.RowRecognizer.PlacedRow;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Walks a filing's pages line by line, gathering their rows and tables. */
public final class RateTableReader {
  private static final Pattern DELETED = Pattern.compile("(?i)\\((deleted|obsoleted)");
  private static final Pattern NOTE = Pattern.compile("Note (\\d)");

  private final KnownElements known;
  private final RowParser parser;
  private final ParagraphNumbering outline = new ParagraphNumbering();
  private final RowRecognizer recognizer;
  private final List<String> unread = new ArrayList<>();
  private final DiscountTables discounts;
  private final NamedUsocs named;
  private final Set<Integer> tabular = new HashSet<>();
  private final Set<String> deleted = new HashSet<>();
  private final Map<String, Obsoleted> obsoleted = new LinkedHashMap<>();
  private final Set<String> mended = new LinkedHashSet<>();
  private final List<Element> found = new ArrayList<>();
  private boolean looseMarks;

  /** A paragraph's line that points to the section to which it has moved. */
  private record Obsoleted(String section, Citation page, TextLine line) {}

  private RateTableReader(PrintedFiling printed, KnownElements known) {
    Set<String> notes =
        printed
            .lines()
            .flatMap(line -> NOTE.matcher(line.text()).results())
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    this.known = known;
    this.parser = new RowParser(known.spelling(), notes::contains);
    this.recognizer = new RowRecognizer(known, outline, printed.dates());
    this.discounts = new DiscountTables(known, unread);
    this.named = new NamedUsocs(known);
  }

  public static RateTables read(
      PrintedFiling printed, KnownElements known, Function<PrintedPage, Citation> citations) {
    return new RateTableReader(printed, known).read(printed, citations);
  }

  private RateTables read(PrintedFiling printed, Function<PrintedPage, Citation> citations) {
    List<PrintedPage> pages = printed.pages();
    List<PageRows> parsed = pages.stream().map(page -> PageRows.of(page.lines, parser)).toList();
    looseMarks = parsed.stream().anyMatch(PageRows::hasLooseMarks);
    for (int i = 0; i < pages.size(); i++) {
      page(parsed.get(i), citations.apply(pages.get(i)));
    }
    for (PrintedPage page : printed.body()) {
      Citation citation = citations.apply(page);
      page.lines.forEach(line -> named.take(line, citation));
    }
    List<String> remarks = new ArrayList<>();
    if (!mended.isEmpty()) {
      remarks.add(
          "These USOCs are split or misspelled, and only one on file fits each: "
              + String.join(", ", mended)
              + ".");
    }
    List<Element> rows = new ArrayList<>(DuplicateRows.settle(found));
    rows.addAll(underObsoletedParagraphs(rows));
    rows.addAll(named.lackingIn(rows, unread));
    rows.addAll(new OmittedRows(rows, deleted, !unread.isEmpty(), remarks).from(known.before()));
    rows.sort(Comparator.comparingInt(row -> row.place().line()));
    return new RateTables(rows, discounts.tables(), unread, tabular, looseMarks, remarks);
  }

  private List<Element> underObsoletedParagraphs(List<Element> printed) {
    Set<String> settled =
        printed.stream().map(Element::key).collect(Collectors.toCollection(HashSet::new));
    List<Element> moved = new ArrayList<>();
    obsoleted.forEach(
        (paragraph, at) ->
            known.before().elements().stream()
                .filter(old -> (old.citation().paragraph() + ".").startsWith(paragraph + "."))
                .filter(old -> settled.add(old.key()))
                .map(old -> StandIns.withdrawn(old, at.page, at.line.place(), at.line.marks(), ""))
                .forEach(row -> moved.add(row.obsoletedTo(at.section))));
    return moved;
  }

  private void page(PageRows page, Citation citation) {
    ColumnPlaces columns = new ColumnPlaces(page.rows().stream().flatMap(List::stream));
    for (int at = 0; at < page.lines().size(); at++) {
      TextLine line = page.lines().get(at);
      outline.follow(line);
      List<RowText> struckOut = parser.struckOut(line);
      if (!struckOut.isEmpty()) {
        tabular.add(line.number());
        for (RowText row : struckOut) {
          PlacedRow placed = new PlacedRow(row, line.marks(), columns, citation, line.place());
          found.addAll(recognizer.withdraw(placed, "it is struck out"));
        }
      } else if (page.rows().get(at).isEmpty()) {
        otherLine(line, citation);
      } else {
        rowLine(page, at, columns, citation);
      }
    }
    if (!page.lines().isEmpty()) {
      discounts.finish(page.lines().get(page.lines().size() - 1).place());
    }
  }

  private void otherLine(TextLine line, Citation page) {
    recognizer.follow(line);
    if (RateTableHeading.hasHeadingCells(line) || DiscountTables.isTableLine(line.flat())) {
      tabular.add(line.number());
    }
    discounts.follow(line, page.withParagraph(outline.paragraph()));
    if (outline.opened() >= 0 && DELETED.matcher(line.text()).find()) {
      deleted.add(outline.paragraph());
      String section = line.obsoletedTo();
      // A whole service is closed by a rule, and not row by row.
      if (section != null && !outline.paragraph().matches("\\w+(\\.\\d+)?")) {
        obsoleted.putIfAbsent(outline.paragraph(), new Obsoleted(section, page, line));
      }
    }
    for (String usoc : known.spelling().namedIn(line.text())) {
      known.of(usoc).stream()
          .filter(use -> use.role().has(Role.Trait.NO_CHARGE))
          .forEach(use -> found.add(recognizer.provisioning(use, usoc, page, line.place())));
    }
  }

  /** Reads the rows on a line. Its neighbours may hold the rest of its label, or its marks. */
  private void rowLine(PageRows page, int at, ColumnPlaces columns, Citation citation) {
    TextLine line = page.lines().get(at);
    List<TextLine> own = Stream.concat(page.labelAbove(at).stream(), Stream.of(line)).toList();
    List<TextLine> all = Stream.concat(own.stream(), page.labelBelow(at).stream()).toList();
    all.forEach(each -> tabular.add(each.number()));
    List<String> ownMarks = own.stream().flatMap(each -> each.marks().stream()).toList();
    List<RowText> rows = page.rows().get(at);
    List<String> marks = marks(all, rows.size());
    boolean deletes =
        Collections.frequency(ownMarks, "D") >= rows.size()
            && ownMarks.stream().filter(TextLine::isSubstantive).allMatch("D"::equals);
    for (RowText printed : rows) {
      RowText row =
          rows.size() == 1 ? printed.labelled(page.wholeLabel(at, printed.label())) : printed;
      if (!deletes && ownMarks.contains("D")) {
        row =
            row.damaged(
                rows.size() > 1
                    ? "a (D) stands on a line of several rows"
                    : "it is marked both as deleted and as changed");
      } else if (!outline.openedItem() && outline.opened() >= 0 && page.headsBareItem(at)) {
        row = row.damaged("its figures stand on the heading above the row");
      }
      PlacedRow placed = new PlacedRow(row, marks, columns, citation, line.place());
      String section = rows.size() == 1 ? line.obsoletedTo() : null;
      List<Element> elements =
          section != null
              ? recognizer.withdraw(placed, "").stream()
                  .map(each -> each.obsoletedTo(section))
                  .toList()
              : deletes ? recognizer.withdraw(placed, "it is marked (D)") : recognizer.read(placed);
      found.addAll(elements);
      if (row.misspelling() != null) {
        mended.add("`" + row.misspelling() + "` is " + row.usocs().get(0));
      }
      if (!deletes
          && elements.isEmpty()
          && (!row.filled().isEmpty()
              || row.damage() != null
              || row.usocs().stream().allMatch(known.spelling()::isKnown))) {
        unread.add(
            Words.capitalized(line.place().position())
                + " has rates that could not be placed: "
                + Words.shortened(line.flat()));
        named.unplaced(row.usocs(), line, citation);
      }
    }
  }

  /** Rows that share a line have a mark only if it is printed once for each. */
  private List<String> marks(List<TextLine> lines, int rows) {
    List<String> printed = lines.stream().flatMap(line -> line.marks().stream()).toList();
    Set<String> marks = new LinkedHashSet<>();
    for (String mark : printed) {
      boolean placed =
          Collections.frequency(printed, mark) >= rows || !TextLine.isSubstantive(mark);
      marks.add(placed ? mark : FilingReview.UNPLACED_MARK);
    }
    if (looseMarks && !marks.contains("I") && !marks.contains("R")) {
      marks.add(FilingReview.UNPLACED_MARK);
    }
    return List.copyOf(marks);
  }
}
