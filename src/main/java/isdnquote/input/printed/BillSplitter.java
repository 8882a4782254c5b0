package isdnquote.input.printed;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Spelling;
import isdnquote.format.Dates;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.layout.Layout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Divides a file's lines into bills. A new one begins where a label gives another account, date or
 * invoice.
 */
final class BillSplitter {
  /**
   * One bill's lines.
   *
   * @param identity its account, date and invoice, by column
   */
  record BillLines(Map<String, String> identity, List<LabelledLine> lines) {
    String date() {
      return identity.getOrDefault(BillColumns.DATE, "");
    }
  }

  /**
   * What a label last gave, and on which of the bill's lines.
   *
   * @param atFoot whether it first came after a USOC
   */
  private record Given(String value, int line, boolean atFoot) {}

  private final PaperSettings settings;
  private final Consumer<BillLines> found;
  private final Boxes boxes;
  private final List<LabelledLine> lines = new ArrayList<>();
  private final Map<Label, Given> given = new EnumMap<>(Label.class);
  private Map<String, String> before = Map.of();
  private int afterLastAmount;
  private int pageTop;
  private boolean hasUsoc;

  BillSplitter(PaperSettings settings, Consumer<BillLines> found) {
    this.settings = settings;
    this.found = found;
    boxes = new Boxes(settings, this::place);
  }

  void add(PageLine line) {
    boxes.add(line);
  }

  void finish() {
    boxes.finish();
    handOn();
  }

  private void place(PageLine line) {
    LabelledLine labelled =
        LabelledLine.of(line, line.opensPage() || afterLastAmount <= pageTop, settings);
    pageTop = line.opensPage() ? lines.size() : pageTop;
    labelled.identity().entrySet().stream()
        .filter(value -> isOtherBill(value.getKey(), value.getValue()))
        .findFirst()
        .ifPresent(value -> split(requireNonNull(given.get(value.getKey()))));
    note(labelled);
  }

  private void note(LabelledLine line) {
    pageTop = line.line().opensPage() ? lines.size() : pageTop;
    for (Map.Entry<Label, String> label : line.identity().entrySet()) {
      Given first = given.get(label.getKey());
      boolean atFoot = first == null ? hasUsoc : first.atFoot;
      given.put(label.getKey(), new Given(label.getValue(), lines.size(), atFoot));
    }
    lines.add(line);
    afterLastAmount = line.line().hasAmount() ? lines.size() : afterLastAmount;
    hasUsoc = hasUsoc || settings.hasUsoc(line.line().text());
  }

  /** Only the best label that the bill has for a thing can change it. */
  private boolean isOtherBill(Label label, String value) {
    Given earlier = given.get(label);
    if (earlier == null
        || afterLastAmount == 0
        || given.keySet().stream()
            .anyMatch(other -> other.column.equals(label.column) && other.compareTo(label) < 0)) {
      return false;
    }
    return label.column.equals(BillColumns.DATE)
        ? !Objects.equals(Dates.find(earlier.value), Dates.find(value))
            || !Objects.equals(Dates.findMonth(earlier.value), Dates.findMonth(value))
        : !Spelling.fold(earlier.value).equals(Spelling.fold(value));
  }

  /**
   * The new bill takes the page, if the old one's labels are on an earlier page and the page has no
   * charges above the new ones, or if labels stand under their charges. Otherwise it takes the
   * lines since the last amount.
   */
  private void split(Given old) {
    boolean takesPage =
        pageTop > old.line
            && (old.atFoot
                || lines.subList(pageTop, lines.size()).stream()
                    .map(LabelledLine::line)
                    .allMatch(line -> !line.hasAmount() || isOfSummary(line.words())));
    int cut =
        takesPage ? pageTop : old.atFoot ? old.line + 1 : Math.max(old.line + 1, afterLastAmount);
    List<LabelledLine> all = List.copyOf(lines);
    restart(all.subList(0, cut));
    handOn();
    restart(all.subList(cut, all.size()));
  }

  private boolean isOfSummary(String words) {
    Layout layout = settings.layout();
    return SumWording.isBalance(layout, words)
        || (SumWording.isTotal(layout, words) && SumWording.of(layout, words) == SumWording.DUE);
  }

  private void restart(List<LabelledLine> first) {
    lines.clear();
    given.clear();
    afterLastAmount = 0;
    pageTop = 0;
    hasUsoc = false;
    first.forEach(this::note);
  }

  /**
   * A bill that names no account has that of the bill before, and another account may go on under
   * its date.
   */
  private void handOn() {
    Map<String, String> identity = new LinkedHashMap<>();
    given.forEach((label, value) -> identity.putIfAbsent(label.column, value.value));
    String account = before.get(BillColumns.ACCOUNT);
    String date = before.get(BillColumns.DATE);
    if (account != null) {
      identity.putIfAbsent(BillColumns.ACCOUNT, account);
    }
    if (date != null && !Objects.equals(account, identity.get(BillColumns.ACCOUNT))) {
      identity.putIfAbsent(BillColumns.DATE, date);
    }
    before = identity;
    if (!lines.isEmpty()) {
      found.accept(new BillLines(identity, List.copyOf(lines)));
    }
  }
}
