package isdnquote.filing.scan;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.filing.Review;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Walks a filing's pages line by line, gathering their rows and tables. */
final class PageRecognizer {
  private static final Pattern DELETED = Pattern.compile("(?i)\\((deleted|obsoleted)");

  private final KnownElements identities;
  private final List<PrintedPage> leaves;
  private final String source;
  private final Outline outline = new Outline();
  private final ProseRules wording = new ProseRules();
  private final RowRecognizer rows;
  private final List<String> unread = new ArrayList<>();
  private final DiscountTables discounts;
  private final Set<String> notes = new HashSet<>();
  private final Set<String> deleted = new HashSet<>();
  private final List<Element> found = new ArrayList<>();
  private final List<Provision> tables = new ArrayList<>();
  private final boolean looseMarks;

  PageRecognizer(
      KnownElements identities,
      List<PrintedPage> leaves,
      String source,
      Function<String, @Nullable LocalDate> dates) {
    this.identities = identities;
    this.leaves = leaves;
    this.source = source;
    this.rows = new RowRecognizer(identities, outline, dates);
    this.discounts = new DiscountTables(identities.catalog(), unread);
    Pattern note = Pattern.compile("Note (\\d)");
    leaves.forEach(
        leaf ->
            leaf.lines.forEach(
                line ->
                    note.matcher(line.text())
                        .results()
                        .forEach(match -> notes.add(match.group(1)))));
    this.looseMarks =
        leaves.stream()
            .anyMatch(
                leaf ->
                    IntStream.range(0, leaf.lines.size())
                        .anyMatch(
                            i ->
                                leaf.lines.get(i).marksRate()
                                    && leaf.lines.get(i).flat().isEmpty()
                                    && (i == 0 || row(leaf.lines.get(i - 1)) == null)));
  }

  List<String> unread() {
    return unread;
  }

  /** The pages that have a number, a row or a table. */
  List<Filing.Page> read(Function<PrintedPage, Citation> citations, List<String> remarks) {
    for (PrintedPage leaf : leaves) {
      Citation page = citations.apply(leaf);
      for (int i = 0; i < leaf.lines.size(); i++) {
        line(leaf.lines.subList(i, leaf.lines.size()), page);
      }
      if (!leaf.lines.isEmpty()) {
        discounts.finish(Place.line(source, leaf.lines.get(leaf.lines.size() - 1).number()));
      }
    }
    List<Element> all = new ArrayList<>(distinct());

    all.addAll(OmittedRows.beside(all, identities.before(), deleted, !unread.isEmpty(), remarks));
    tables.addAll(ProseRules.percentages(leaves, identities, citations, unread));
    wording.remark(remarks);
    all.sort(Comparator.comparingInt(row -> row.place().line()));
    List<Filing.Page> pages = new ArrayList<>();
    for (PrintedPage leaf : leaves) {
      Set<Integer> lines = leaf.lines.stream().map(TextLine::number).collect(Collectors.toSet());
      Filing.Page page =
          new Filing.Page(
              null,
              citations.apply(leaf),
              all.stream().filter(row -> lines.contains(row.place().line())).toList(),
              tables.stream().filter(table -> lines.contains(table.place().line())).toList());
      if (!page.elements().isEmpty()
          || !page.provisions().isEmpty()
          || (leaf.number != null && !leaf.isContents())) {
        pages.add(page);
      }
    }
    return pages;
  }

  private @Nullable RowText row(TextLine line) {
    return RowText.of(line, identities.usocs(), notes::contains);
  }

  /** Reads the first of the page's remaining lines. */
  private void line(List<TextLine> rest, Citation page) {
    TextLine line = rest.get(0);
    Place place = Place.line(source, line.number());
    outline.follow(line);
    RowText row = row(line);
    if (row == null) {
      rows.follow(line);
      wording.follow(line);
      table(line, page, place);
      if (outline.opened() >= 0 && DELETED.matcher(line.text()).find()) {
        deleted.add(outline.paragraph());
      }
      for (String word : line.flat().split("[ ():]+", -1)) {
        if (identities.usocs().contains(word)) {
          identities.of(word).stream()
              .filter(use -> use.role().has(Role.Trait.NO_CHARGE))
              .forEach(use -> found.add(rows.provisioning(use, word, page, place)));
        }
      }
      return;
    }
    TextLine next = rest.size() > 1 ? rest.get(1) : TextLine.of(0, "");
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
    List<Element> elements = rows.read(new RowRecognizer.Site(row, marks(line, next), page, place));
    found.addAll(elements);
    if (elements.isEmpty()
        && (!row.filled().isEmpty()
            || row.damage() != null
            || identities.usocs().containsAll(row.usocs()))) {
      unread.add(
          "Line "
              + line.number()
              + " looks like rates, and could not be placed: "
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
      Provision known = identities.provision(table.rule());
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

  /** A row's own marks, and those on the line below if that only finishes its label. */
  private List<String> marks(TextLine line, TextLine next) {
    Set<String> marks = new LinkedHashSet<>(line.marks());
    if (row(next) == null && !next.flat().matches("(- )?(\\(\\w+\\)|\\w{1,2}\\.|Note).*")) {
      marks.addAll(next.marks());
    }
    if (looseMarks && !marks.contains("I") && !marks.contains("R")) {
      marks.add(Review.UNPLACED_MARK);
    }
    return List.copyOf(marks);
  }

  /**
   * One row for each rate. A clean row outranks a damaged one, and two clean ones that disagree are
   * both in doubt.
   */
  private List<Element> distinct() {
    List<Element> kept = new ArrayList<>();
    for (Element row : found) {
      int at =
          IntStream.range(0, kept.size())
              .filter(i -> rivals(kept.get(i), row))
              .findFirst()
              .orElse(-1);
      Element first = at < 0 ? null : kept.get(at);
      if (first == null) {
        kept.add(row);
      } else if (row.note() == null
          && first.note() != null
          && !first.note().startsWith("another")) {
        kept.set(at, row);
      } else if (row.note() == null
          && first.note() == null
          && !figures(first).equals(figures(row))) {
        String why = "another row, on line " + row.place().line() + ", gives it other rates";
        kept.set(
            at,
            new Element(
                first.role(),
                first.usoc(),
                first.plansBefore(),
                first.cells().stream()
                    .map(cell -> new Cell(cell.column(), null, why, cell.citation()))
                    .toList(),
                first.window(),
                false,
                first.marks(),
                why,
                first.citation(),
                first.place()));
      }
    }
    return kept;
  }

  private static boolean rivals(Element a, Element b) {
    return a.key().equals(b.key())
        && a.cells().stream()
            .anyMatch(
                cell ->
                    b.cells().stream()
                        .anyMatch(other -> other.column().competesWith(cell.column())));
  }

  private static List<BigDecimal> figures(Element row) {
    return row.cells().stream()
        .map(Cell::rate)
        .filter(rate -> rate != null && rate.signum() != 0)
        .toList();
  }
}
