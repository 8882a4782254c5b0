package isdnquote.input.printed;

import static java.util.Objects.requireNonNullElse;

import isdnquote.format.table.ColumnName;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.BillVocabulary;
import isdnquote.input.layout.Layout;
import isdnquote.input.printed.PageLine.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The headings over a page's columns, which say which figure is which. */
record ColumnHeadings(List<Column> columns) {
  static final ColumnHeadings NONE = new ColumnHeadings(List.of());

  /** A column that numbers the lines, or holds some other number that is no count. */
  static final String NUMBERING = "numbering";

  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final int LONGEST_HEADING = 3;
  private static final int NEAR = 3;

  /**
   * @param name as {@link BillColumns} has it; empty for a heading that it does not know
   */
  record Column(String name, Span span, boolean holdsMoney) {
    Column(String name, Span span, BillVocabulary known) {
      this(name, span, !name.equals(BillColumns.QUANTITY) && known.isNumeric(name));
    }

    boolean isTax() {
      return name.startsWith(BillColumns.TAX);
    }

    boolean isNear(Span other) {
      return span.distanceFrom(other) < NEAR;
    }
  }

  /** Null unless the line is made of headings. They may begin on the line above it. */
  static @Nullable ColumnHeadings of(
      PageLine line, @Nullable PageLine above, BillVocabulary vocabulary) {
    if (line.hasDigit()) {
      return null;
    }
    List<Span> upper = new ArrayList<>();
    if (above != null
        && !above.hasDigit()
        && (above.cells().size() > 1 || above.left() >= line.left() + NEAR)) {
      upper.addAll(above.cells());
    }
    List<Column> columns = new ArrayList<>();
    for (Span cell : line.cells()) {
      Span over =
          upper.stream().filter(each -> each.distanceFrom(cell) < 0).findFirst().orElse(null);
      String name = over == null ? "" : name(over.text() + " " + cell.text(), vocabulary);
      upper.remove(over);
      columns.addAll(
          name.isEmpty()
              ? inCell(line, cell, vocabulary)
              : List.of(new Column(name, cell, vocabulary)));
    }
    long known =
        columns.stream().map(Column::name).filter(name -> !name.isEmpty()).distinct().count();
    if (known < 2
        || known * (line.cells().size() > 3 ? 3 : 2) < columns.size()
        || (line.cells().size() == 1 && known < 3)
        || columns.stream()
            .noneMatch(column -> column.holdsMoney() || column.name.equals(BillColumns.USOC))) {
      return null;
    }
    upper.forEach(cell -> columns.add(new Column(name(cell.text(), vocabulary), cell, vocabulary)));
    columns.sort(Comparator.comparingDouble(column -> column.span.left()));
    // "One-time charges" at the head of the descriptions names the section.
    if (Section.titled(line.layout(), columns.get(0).span.text()) != null) {
      columns.remove(0);
    }
    return new ColumnHeadings(columns);
  }

  /** Narrow columns may be only a space apart, as in "QTY USOC". */
  private static List<Column> inCell(PageLine line, Span cell, BillVocabulary vocabulary) {
    int offset = line.text().indexOf(cell.text());
    List<MatchResult> words = WORD.matcher(cell.text()).results().toList();
    List<Column> columns = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
      int start = words.get(at).start();
      int last = Math.min(words.size(), at + LONGEST_HEADING) - 1;
      while (last > at
          && name(cell.text().substring(start, words.get(last).end()), vocabulary).isEmpty()) {
        last--;
      }
      boolean whole = at == 0 && last == words.size() - 1;
      Span span = whole ? cell : line.span(offset + start, offset + words.get(last).end());
      columns.add(new Column(name(span.text(), vocabulary), span, vocabulary));
      at = last + 1;
    }
    boolean divided =
        columns.stream().filter(column -> !column.name.isEmpty()).count() * 2 > columns.size();
    return divided || columns.size() == 1
        ? columns
        : List.of(
            new Column(
                columns.stream().anyMatch(column -> column.name.equals(BillColumns.DESCRIPTION))
                    ? BillColumns.DESCRIPTION
                    : "",
                cell,
                vocabulary));
  }

  /**
   * Empty for a heading that is not known. What is told outranks a page's own names, and those a
   * table's.
   */
  private static String name(String heading, BillVocabulary vocabulary) {
    ColumnName own =
        vocabulary.isTold(heading)
            ? null
            : vocabulary.layout().names(Layout.TableKind.PAGES).find(heading);
    return own != null ? own.key() : requireNonNullElse(vocabulary.match(heading), "");
  }

  boolean has(String name) {
    return columns.stream().anyMatch(column -> column.name.equals(name));
  }

  /** The name of the column that a span stands under; empty if none. */
  String over(Span span) {
    return nearest(columns, span)
        .filter(column -> column.isNear(span))
        .map(Column::name)
        .orElse("");
  }

  private static Optional<Column> nearest(List<Column> columns, Span span) {
    return columns.stream()
        .min(Comparator.comparingDouble(column -> column.span.distanceFrom(span)));
  }

  /** The column of each of a line's figures; none if the headings do not tell them apart. */
  List<String> of(List<Span> figures) {
    List<Column> money = new ArrayList<>(columns.stream().filter(Column::holdsMoney).toList());
    if (money.size() > figures.size()) {
      // A record's tax column may hold only codes.
      money.removeIf(column -> column.isTax() && figures.stream().noneMatch(column::isNear));
    }
    if (money.size() <= figures.size()) {
      return money.size() == figures.size() ? money.stream().map(Column::name).toList() : List.of();
    }
    List<String> names =
        figures.stream().map(figure -> nearest(money, figure).orElseThrow().name).toList();
    return Set.copyOf(names).size() == names.size() ? names : List.of();
  }
}
