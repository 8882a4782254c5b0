package isdnquote.filing.scan.tables;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.filing.Review;
import isdnquote.filing.scan.pages.ParagraphNumbering;
import isdnquote.filing.scan.pages.PrintedPage;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks a filing's pages line by line, gathering their rows and tables. */
public final class RateTableReader {
  private static final Pattern DELETED = Pattern.compile("(?i)\\((deleted|obsoleted)");

  private static final Pattern OPENS_ITEM = Pattern.compile("(- )?(\\(\\w+\\)|\\w{1,2}\\.|Note).*");
  private static final int LONGEST_LABEL_LINES = 4;
  private static final int LONGEST_LABEL = 70;

  private final KnownElements knownElements;
  private final List<PrintedPage> printedPages;
  private final Function<PrintedPage, Citation> citations;

  /** The numbers of the lines that belong to rate rows and tables, and so are not prose. */
  private final Set<Integer> tabular = new HashSet<>();

  private final ParagraphNumbering outline = new ParagraphNumbering();

  private final RowRecognizer rows;
  private final List<String> unread = new ArrayList<>();
  private final DiscountTables discounts;
  private final Set<String> notes = new HashSet<>();
  private final Set<String> deleted = new HashSet<>();
  private final List<Element> found = new ArrayList<>();
  private final List<Provision> tables = new ArrayList<>();
  private final boolean looseMarks;

  public RateTableReader(
      KnownElements knownElements,
      List<PrintedPage> printedPages,
      Function<PrintedPage, Citation> citations,
      Function<String, @Nullable LocalDate> dates) {
    this.knownElements = knownElements;
    this.printedPages = printedPages;
    this.citations = citations;
    this.rows = new RowRecognizer(knownElements, outline, dates);
    this.discounts = new DiscountTables(knownElements.catalog(), unread);
    Pattern note = Pattern.compile("Note (\\d)");
    printedPages.forEach(
        printedPage ->
            printedPage.lines.forEach(
                line ->
                    note.matcher(line.text())
                        .results()
                        .forEach(match -> notes.add(match.group(1)))));
    this.looseMarks =
        printedPages.stream()
            .anyMatch(
                printedPage ->
                    IntStream.range(0, printedPage.lines.size())
                        .anyMatch(
                            i ->
                                printedPage.lines.get(i).marksRate()
                                    && printedPage.lines.get(i).flat().isEmpty()
                                    && (i == 0 || row(printedPage.lines.get(i - 1)) == null)));
  }

  public Set<Integer> tabular() {
    return tabular;
  }

  public boolean looseMarks() {
    return looseMarks;
  }

  public List<Provision> discountTables() {
    return tables;
  }

  public List<String> unread() {
    return unread;
  }

  /** The rows, in the order of their lines. */
  public List<Element> read(List<String> remarks) {
    for (PrintedPage printedPage : printedPages) {
      Citation page = citations.apply(printedPage);
      for (int i = 0; i < printedPage.lines.size(); i++) {
        line(printedPage.lines, i, page);
      }
      if (!printedPage.lines.isEmpty()) {
        discounts.finish(printedPage.lines.get(printedPage.lines.size() - 1).place());
      }
    }
    List<Element> all = new ArrayList<>(DuplicateRows.settle(found));

    all.addAll(
        OmittedRows.beside(all, knownElements.before(), deleted, !unread.isEmpty(), remarks));
    all.sort(Comparator.comparingInt(row -> row.place().line()));
    return all;
  }

  private @Nullable RowText row(TextLine line) {
    return RowText.of(line, knownElements.usocs(), notes::contains);
  }

  /** Reads one of a page's lines. Its neighbours may hold the rest of its label, or its marks. */
  private void line(List<TextLine> lines, int at, Citation page) {
    TextLine line = lines.get(at);
    Place place = line.place();
    outline.follow(line);
    RowText row = row(line);
    RowText struckOut = RowText.struckOut(line, knownElements.usocs(), notes::contains);
    if (struckOut != null) {
      tabular.add(line.number());
      found.addAll(
          rows.withdraw(
              new RowRecognizer.Site(struckOut, line.marks(), page, place), "it is struck out"));
      return;
    }
    if (row == null) {
      rows.follow(line);
      if (RateTableHeading.isHeadingLine(line.flat()) || DiscountTables.isTableLine(line.flat())) {
        tabular.add(line.number());
      }
      table(line, page, place);
      if (outline.opened() >= 0 && DELETED.matcher(line.text()).find()) {
        deleted.add(outline.paragraph());
      }
      for (String word : line.flat().split("[ ():]+", -1)) {
        if (knownElements.usocs().contains(word)) {
          knownElements.of(word).stream()
              .filter(use -> use.role().has(Role.Trait.NO_CHARGE))
              .forEach(use -> found.add(rows.provisioning(use, word, page, place)));
        }
      }
      return;
    }
    TextLine next = at + 1 < lines.size() ? lines.get(at + 1) : TextLine.EMPTY;
    List<TextLine> label = labelAbove(lines, at);
    Stream.concat(label.stream(), Stream.of(line, finishesLabel(next) ? next : line))
        .forEach(each -> tabular.add(each.number()));
    List<String> ownMarks =
        Stream.concat(label.stream(), Stream.of(line))
            .flatMap(each -> each.marks().stream())
            .toList();
    if (ownMarks.contains("D")) {
      if (ownMarks.stream().filter(TextLine::isSubstantive).allMatch("D"::equals)) {
        found.addAll(
            rows.withdraw(new RowRecognizer.Site(row, ownMarks, page, place), "it is marked (D)"));
        return;
      }
      row =
          new RowText(
              row.label(),
              row.usocs(),
              row.figures(),
              "it is marked both as deleted and as changed");
    }
    if (row.damage() == null
        && !outline.openedItem()
        && outline.opened() >= 0
        && next.flat().startsWith("(a)")
        && !isSound(next)) {
      row =
          new RowText(
              row.label(),
              row.usocs(),
              row.figures(),
              "its figures stand on the heading above the row");
    }
    List<Element> elements =
        rows.read(new RowRecognizer.Site(row, marks(ownMarks, next), page, place));
    found.addAll(elements);
    if (elements.isEmpty()
        && (!row.filled().isEmpty()
            || row.damage() != null
            || knownElements.usocs().containsAll(row.usocs()))) {
      unread.add(
          Words.capitalized(place.position())
              + " has rates that could not be placed: "
              + Words.shortened(line.flat()));
    }
  }

  private boolean isSound(TextLine line) {
    RowText row = row(line);
    return row != null && row.damage() == null;
  }

  private void table(TextLine line, Citation page, Place place) {
    Provision table = discounts.follow(line, page.withParagraph(outline.paragraph()), place);
    if (table != null) {
      Provision known = knownElements.provision(table.rule());
      tables.add(
          known == null
              ? table
              : new Provision(
                  table.definition(),
                  table.settings(),
                  page.withParagraph(known.paragraph()),
                  place));
    }
  }

  /** The earlier lines of a wrapped label whose figures stand on its last line. */
  private List<TextLine> labelAbove(List<TextLine> lines, int at) {
    for (int first = at; first >= 0 && at - first < LONGEST_LABEL_LINES; first--) {
      TextLine line = lines.get(first);
      if (first < at && (row(line) != null || line.flat().isEmpty())) {
        break;
      }
      if (OPENS_ITEM.matcher(line.flat()).matches()) {
        return line.flat().matches("(- )?\\(.*") ? lines.subList(first, at) : List.of();
      }
    }
    return List.of();
  }

  private boolean finishesLabel(TextLine next) {
    return row(next) == null
        && !OPENS_ITEM.matcher(next.flat()).matches()
        && (next.flat().length() < LONGEST_LABEL || next.marks().isEmpty());
  }

  /** A row's own marks, and those on the line below if that only finishes its label. */
  private List<String> marks(List<String> own, TextLine next) {
    Set<String> marks = new LinkedHashSet<>(own);
    if (finishesLabel(next)) {
      marks.addAll(next.marks());
    }
    if (looseMarks && !marks.contains("I") && !marks.contains("R")) {
      marks.add(Review.UNPLACED_MARK);
    }
    return List.copyOf(marks);
  }
}
