package isdnquote.input.printed;

import isdnquote.core.Spelling;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.PaperSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Divides a file's lines into bills. A new one begins where a label gives another account, date or
 * invoice.
 */
final class BillSplitter {
  private static final List<String> IDENTITY =
      List.of(
          BillColumns.ACCOUNT,
          BillColumns.BTN,
          BillColumns.INVOICE,
          BillColumns.DATE,
          BillColumns.AS_OF);

  /**
   * @param identity its account, date and invoice, by column
   */
  record BillLines(Map<String, String> identity, List<LabelledLine> lines) {
    String account() {
      return identity.getOrDefault(BillColumns.ACCOUNT, identity.getOrDefault(BillColumns.BTN, ""));
    }

    String date() {
      return identity.getOrDefault(BillColumns.DATE, identity.getOrDefault(BillColumns.AS_OF, ""));
    }
  }

  private final BillColumns vocabulary = new BillColumns();
  private final PaperSettings settings;
  private final Consumer<BillLines> found;
  private Map<String, String> identity = new LinkedHashMap<>();
  private Map<String, String> inherited = Map.of();
  private List<LabelledLine> lines = new ArrayList<>();

  /** A line of labels whose values may be on the next. */
  private @Nullable PageLine held;

  BillSplitter(PaperSettings settings, Consumer<BillLines> found) {
    this.settings = settings;
    this.found = found;
  }

  void add(PageLine line) {
    PageLine labels = held;
    held = null;
    if (labels != null
        && line.hasDigit()
        && LabelledLine.of(line, vocabulary, settings).values().isEmpty()) {
      lines.add(new LabelledLine(labels, Map.of()));
      List<PageLine.Span> names = labels.cells();
      List<PageLine.Span> values = line.cells();
      for (int i = 0; i < values.size(); i++) {
        PageLine.Span value = values.get(i);
        PageLine.Span name =
            names.size() == values.size()
                ? names.get(i)
                : Collections.min(names, Comparator.comparingDouble(value::distanceFrom));
        boolean under = names.size() == values.size() || name.distanceFrom(value) < 1;
        place(
            PageLine.typed(
                line.place(),
                (under ? name.text() + "  " : "") + value.text(),
                PageLine.Spacing.GAP));
      }
      return;
    }
    if (labels != null) {
      place(labels);
    }
    if (isLabelsAlone(line)) {
      held = line;
    } else {
      place(line);
    }
  }

  private boolean isLabelsAlone(PageLine line) {
    if (line.hasDigit()) {
      return false;
    }
    List<String> cells = line.cellTexts();
    return cells.stream()
            .map(cell -> vocabulary.labelled("", cell))
            .anyMatch(
                column ->
                    column != null
                        && IDENTITY.contains(column)
                        && !column.equals(BillColumns.AS_OF))
        && cells.stream()
            .map(vocabulary::match)
            .noneMatch(
                column -> BillColumns.USOC.equals(column) || BillColumns.DESCRIPTION.equals(column))
        && !line.words().equalsIgnoreCase("invoice");
  }

  private void place(PageLine line) {
    LabelledLine labelled = LabelledLine.of(line, vocabulary, settings);
    if (labelled.values().entrySet().stream()
        .anyMatch(value -> isOtherBill(value.getKey(), value.getValue()))) {
      split();
    }
    note(labelled);
  }

  private void note(LabelledLine line) {
    lines.add(line);
    IDENTITY.stream()
        .filter(line.values()::containsKey)
        .forEach(column -> identity.put(column, line.values().getOrDefault(column, "")));
  }

  private boolean isOtherBill(String column, String value) {
    String earlier = identity.get(column);
    if (earlier == null
        || (column.equals(BillColumns.BTN) && identity.containsKey(BillColumns.ACCOUNT))
        || (column.equals(BillColumns.AS_OF) && identity.containsKey(BillColumns.DATE))) {
      return false;
    }
    if (vocabulary.isDate(column)) {
      return !Objects.equals(Dates.find(earlier, new Dialect()), Dates.find(value, new Dialect()))
          || !Objects.equals(Dates.findMonth(earlier), Dates.findMonth(value));
    }
    return !Spelling.fold(earlier).equals(Spelling.fold(value));
  }

  /**
   * The new bill takes the lines since the last amount, or since the top of the page if it has a
   * box of sums there.
   */
  private void split() {
    int cut = lines.size();
    while (cut > 0 && !lines.get(cut - 1).hasAmount()) {
      cut--;
    }
    if (cut == 0) {
      return;
    }
    int top = lines.size() - 1;
    while (top > 0 && lines.get(top).line().spacing() != PageLine.Spacing.NEW_PAGE) {
      top--;
    }
    if (top > 0
        && top < cut
        && lines.subList(top, cut).stream()
            .allMatch(
                line ->
                    !line.hasAmount()
                        || line.line().text().matches("(?i).*\\b(due|balance|payments?)\\b.*"))
        && lines.subList(top, cut).stream().allMatch(line -> line.values().isEmpty())) {
      cut = top;
    } else if (top > cut) {
      cut = top;
    }
    List<LabelledLine> next = List.copyOf(lines.subList(cut, lines.size()));
    List<LabelledLine> own = List.copyOf(lines.subList(0, cut));
    lines = new ArrayList<>();
    identity = new LinkedHashMap<>();
    own.forEach(this::note);
    finish();
    next.forEach(this::note);
  }

  /**
   * Hands on the bill so far. What it does not name is as the bill before had it, the invoice
   * aside.
   */
  void finish() {
    if (held != null) {
      lines.add(new LabelledLine(held, Map.of()));
      held = null;
    }
    BillLines own = new BillLines(identity, lines);
    Map<String, String> whole = new LinkedHashMap<>(inherited);
    whole.remove(BillColumns.INVOICE);
    Map.of(
            BillColumns.ACCOUNT,
            own.account(),
            BillColumns.DATE,
            own.date(),
            BillColumns.INVOICE,
            identity.getOrDefault(BillColumns.INVOICE, ""))
        .forEach(
            (column, value) -> {
              if (!value.isEmpty()) {
                whole.put(column, value);
              }
            });
    inherited = whole;
    found.accept(new BillLines(whole, lines));
    lines = new ArrayList<>();
    identity = new LinkedHashMap<>();
  }
}
