package isdnquote.input.printed;

import isdnquote.format.Numbers;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.Mentions;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.input.printed.PageLine.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes apart the boxes at the head of a bill, so that each label and its value have a line to
 * themselves.
 */
final class Boxes {

  private final PaperSettings settings;
  private final Layout layout;
  private final Consumer<PageLine> next;

  /** A line of labels whose values may be on the next. */
  private @Nullable PageLine held;

  /** Their second halves, where they take two lines. */
  private @Nullable PageLine wrapped;

  Boxes(PaperSettings settings, Consumer<PageLine> next) {
    this.settings = settings;
    this.layout = settings.layout();
    this.next = next;
  }

  void add(PageLine line) {
    PageLine labels = held;
    if (labels != null
        && line.hasDigit()
        && !settings.hasUsoc(line.text())
        && !SumWording.isSum(layout, line.words())
        && !LabelledLine.of(line, false, settings).hasLabels()) {
      unstack(labels, line);
      held = null;
      wrapped = null;
      return;
    }
    if (labels != null
        && wrapped == null
        && line.isClose()
        && !line.hasDigit()
        && labels.cells().size() > 2
        && line.cells().size() == labels.cells().size()
        && headsNoCharges(line)) {
      wrapped = line;
      return;
    }
    finish();
    if (isLabelsAlone(line)) {
      held = line;
    } else {
      part(line);
    }
  }

  void finish() {
    if (held != null) {
      next.accept(held);
      held = null;
    }
    if (wrapped != null) {
      next.accept(wrapped);
      wrapped = null;
    }
  }

  private boolean isLabelsAlone(PageLine line) {
    if (line.hasDigit()
        || layout.words(Wording.DOCUMENT).include(line.words())
        || headsOpenItems(line)) {
      return false;
    }
    List<String> cells = line.cellTexts();
    return (cells.stream().anyMatch(cell -> LabelledLine.isLabel(cell, settings))
            || cells.stream().filter(cell -> SumWording.isSum(layout, cell)).count() > 1)
        && headsNoCharges(line);
  }

  /** Over a list of unpaid invoices, whose numbers and dates are not this bill's. */
  private boolean headsOpenItems(PageLine line) {
    return line.says(Wording.INVOICE)
        && line.says(Wording.OPEN_ITEMS)
        && !line.says(Wording.NOT_OPEN_ITEMS);
  }

  private boolean headsNoCharges(PageLine line) {
    return line.cellTexts().stream()
        .map(settings.columns()::match)
        .noneMatch(
            column -> BillColumns.USOC.equals(column) || BillColumns.DESCRIPTION.equals(column));
  }

  private void unstack(PageLine labels, PageLine line) {
    List<Span> names = labels.cells();
    List<Span> values = line.cells();
    boolean paired = names.size() == values.size();
    for (int i = 0; i < values.size(); i++) {
      Span value = values.get(i);
      Span name =
          paired
              ? names.get(i)
              : Collections.min(names, Comparator.comparingDouble(value::distanceFrom));
      String rest = wrapped == null ? "" : " " + wrapped.cellTexts().get(names.indexOf(name));
      String label = paired || name.distanceFrom(value) < 1 ? name.text() + rest + "  " : "";
      next.accept(
          line.retyped(
              label + value.text(),
              i == 0 && labels.opensPage() ? PageLine.NEW_PAGE : PageLine.GAP));
    }
  }

  /** A sum may have another beside it, or a label, or a column of news. */
  private void part(PageLine line) {
    List<String> cells = line.cellTexts();
    if (cells.size() < 3
        || !line.hasAmount()
        || !SumWording.isSum(layout, line.words())
        || settings.hasUsoc(line.text())
        || line.says(Wording.CIRCUIT)
        || Mentions.CIRCUIT.matcher(line.text()).find()) {
      next.accept(line);
      return;
    }
    int start = 0;
    for (int end = 1; end <= cells.size(); end++) {
      String piece = String.join("  ", cells.subList(start, end));
      if (end == cells.size() || endsBox(piece, cells.get(end - 1), cells.get(end))) {
        next.accept(
            start == 0 && end == cells.size()
                ? line
                : line.retyped(piece, start == 0 ? line.drop() : PageLine.GAP));
        start = end;
      }
    }
  }

  private boolean endsBox(String piece, String last, String following) {
    if (!Numbers.hasDigit(last)
        || !Character.isLetter(following.charAt(0))
        || following.equalsIgnoreCase("CR")) {
      return false;
    }
    if (PageLine.hasAmount(last)) {
      return piece.chars().anyMatch(Character::isLetter);
    }
    // An invoice beside a balance is an earlier one.
    return Character.isLetter(piece.charAt(0))
        && !SumWording.isSum(layout, piece)
        && (SumWording.isTotal(layout, following)
            || (SumWording.isBalance(layout, following)
                && !layout.words(Wording.INVOICE).open(piece)));
  }
}
