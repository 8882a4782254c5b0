package isdnquote.input.printed;

import static isdnquote.input.bill.BillColumns.VOCABULARY;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Spelling;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.printed.PageLine.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
  record Column(String name, Span span) {
    boolean isTax() {
      return name.startsWith(BillColumns.TAX);
    }

    boolean holdsMoney() {
      return !name.equals(BillColumns.QUANTITY) && VOCABULARY.isNumeric(name);
    }
  }

  /** Null unless the line is made of headings. They may begin on the line above it. */
  static @Nullable ColumnHeadings of(PageLine line, @Nullable PageLine above) {
    if (line.hasDigit()) {
      return null;
    }
    List<Span> upper =
        new ArrayList<>(
            above == null
                    || above.hasDigit()
                    || (above.cells().size() < 2 && above.left() < line.left() + NEAR)
                ? List.of()
                : above.cells());
    List<Column> columns = new ArrayList<>();
    for (Span cell : line.cells()) {
      Span over =
          upper.stream().filter(each -> each.distanceFrom(cell) < 0).findFirst().orElse(null);
      String name = over == null ? null : name(over.text() + " " + cell.text());
      upper.remove(over);
      columns.addAll(name == null ? inCell(line, cell) : List.of(new Column(name, cell)));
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
    upper.forEach(cell -> columns.add(new Column(requireNonNullElse(name(cell.text()), ""), cell)));
    columns.sort(Comparator.comparingDouble(column -> column.span.left()));
    // "One-time charges" at the head of the descriptions names the section.
    if (Section.titled(columns.get(0).span.text()) != null) {
      columns.remove(0);
    }
    return new ColumnHeadings(columns);
  }

  /** Narrow columns may be only a space apart, as in "QTY USOC". */
  private static List<Column> inCell(PageLine line, Span cell) {
    int offset = line.text().indexOf(cell.text());
    List<MatchResult> words = WORD.matcher(cell.text()).results().toList();
    List<Column> columns = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
      int end = Math.min(words.size(), at + LONGEST_HEADING);
      while (end > at + 1
          && name(cell.text().substring(words.get(at).start(), words.get(end - 1).end())) == null) {
        end--;
      }
      Span span =
          end - at == words.size()
              ? cell
              : line.span(offset + words.get(at).start(), offset + words.get(end - 1).end());
      columns.add(new Column(requireNonNullElse(name(span.text()), ""), span));
      at = end;
    }
    boolean divided =
        columns.stream().filter(column -> !column.name.isEmpty()).count() * 2 > columns.size();
    return divided || columns.size() == 1
        ? columns
        : List.of(
            new Column(cell.text().matches("(?i).*desc.*") ? BillColumns.DESCRIPTION : "", cell));
  }

  private static @Nullable String name(String heading) {
    return switch (Spelling.fold(heading)) {
      case "code" -> BillColumns.USOC;
      case "each", "unit" -> BillColumns.RATE;
      case "extension", "extended", "ext" -> BillColumns.AMOUNT;
      case "qt", "qnt", "noofunits" -> BillColumns.QUANTITY;
      case "line", "lineno", "ln", "item", "itemno", "seq", "ref", "term", "order", "orderno" ->
          NUMBERING;
      default -> VOCABULARY.match(heading);
    };
  }

  boolean has(String name) {
    return columns.stream().anyMatch(column -> column.name.equals(name));
  }

  /** The name of the column that a span stands under; empty if none. */
  String over(Span span) {
    return columns.stream()
        .filter(column -> column.span.distanceFrom(span) < NEAR)
        .min(Comparator.comparingDouble(column -> column.span.distanceFrom(span)))
        .map(Column::name)
        .orElse("");
  }

  /** The column of each of a line's figures; none if the headings do not tell them apart. */
  List<String> of(List<Span> figures) {
    List<Column> money = new ArrayList<>(columns.stream().filter(Column::holdsMoney).toList());
    if (money.size() > figures.size()) {
      // A record's tax column may hold only codes.
      money.removeIf(
          column ->
              column.isTax()
                  && figures.stream().noneMatch(figure -> column.span.distanceFrom(figure) < NEAR));
    }
    if (money.size() <= figures.size()) {
      return money.size() == figures.size() ? money.stream().map(Column::name).toList() : List.of();
    }
    List<String> names =
        figures.stream()
            .map(
                figure ->
                    Collections.min(
                            money,
                            Comparator.comparingDouble(column -> column.span.distanceFrom(figure)))
                        .name)
            .toList();
    return Set.copyOf(names).size() == names.size() ? names : List.of();
  }
}
