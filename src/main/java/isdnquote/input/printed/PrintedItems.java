package isdnquote.input.printed;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Place;
import isdnquote.format.Dates;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.ChargeWording;
import isdnquote.input.bill.Mentions;
import isdnquote.input.bill.WrittenPeriod;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.input.printed.PrintedItem.Charge;
import isdnquote.input.printed.SortedLine.Purpose;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one bill's lines from the top down, and gives each its role. */
final class PrintedItems {
  private static final String PRORATED = "prorated";
  private static final int FEWEST_NUMBERED = 3;

  private final List<PrintedItem> items = new ArrayList<>();
  private final Surroundings surroundings = new Surroundings();
  private final @Nullable LocalDate date;
  private final Layout layout;

  /** Whether the numbers before the USOCs count the lines and not the units. */
  private final boolean numbered;

  /** The USOCs that have an amount somewhere. */
  private final Set<String> priced;

  /** The line of a USOC that heads one line for each circuit, while those go on. */
  private @Nullable SortedLine usocOverCircuits;

  private PrintedItems(List<List<SortedLine>> groups, @Nullable LocalDate date, Layout layout) {
    this.date = date;
    this.layout = layout;
    List<Long> leading =
        groups.stream().flatMap(group -> found(group, LineParts::leadingCount)).toList();
    long steps =
        IntStream.range(1, leading.size())
            .filter(i -> leading.get(i) == leading.get(i - 1) + 1)
            .count();
    numbered = leading.size() >= FEWEST_NUMBERED && steps * 3 > (leading.size() - 1) * 2L;
    priced =
        groups.stream()
            .filter(group -> group.stream().anyMatch(line -> line.parts().hasAmount()))
            .map(PrintedItems::usoc)
            .collect(Collectors.toSet());
  }

  static List<PrintedItem> of(List<SortedLine> lines, @Nullable LocalDate date, Layout layout) {
    List<List<SortedLine>> groups = ChargeLines.group(Outline.of(lines));
    PrintedItems reader = new PrintedItems(groups, date, layout);
    int accountFrom = accountChargesFrom(groups);
    for (int i = 0; i < groups.size(); i++) {
      if (i == accountFrom) {
        reader.surroundings.endCircuit();
      }
      if (isCharge(groups.get(i))) {
        reader.readCharge(groups.get(i));
      } else {
        Purpose purpose = groups.get(i).get(0).purpose();
        reader.usocOverCircuits =
            purpose == Purpose.TOTAL || purpose == Purpose.TEXT ? null : reader.usocOverCircuits;
        reader.read(groups.get(i).get(0), i == 0 ? null : groups.get(i - 1).get(0));
      }
    }
    return withLastDays(reader.items);
  }

  private static boolean isCharge(List<SortedLine> group) {
    return group.stream().anyMatch(SortedLine::isCharge);
  }

  private static <T> Stream<T> found(
      List<SortedLine> group, Function<LineParts, @Nullable T> part) {
    return group.stream().flatMap(line -> Stream.ofNullable(part.apply(line.parts())));
  }

  private static String usoc(List<SortedLine> group) {
    return found(group, LineParts::usoc).map(PageLine.Span::text).findFirst().orElse("");
  }

  private static String joined(List<SortedLine> group, Function<LineParts, String> part) {
    return group.stream()
        .map(SortedLine::parts)
        .map(part)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /**
   * Nothing marks the end of the last circuit. It ends where the bill first does what it did under
   * no earlier circuit: begins a section, or lists an amount with no USOC.
   */
  private static int accountChargesFrom(List<List<SortedLine>> groups) {
    List<SortedLine> firsts = groups.stream().map(group -> group.get(0)).toList();
    int[] headings =
        IntStream.range(0, groups.size())
            .filter(
                i ->
                    firsts.get(i).purpose() == Purpose.HEADING
                        && !firsts.get(i).circuit().isEmpty())
            .toArray();
    if (IntStream.of(headings).mapToObj(i -> firsts.get(i).circuit()).distinct().count() < 2) {
      return -1;
    }
    int last = headings[headings.length - 1];
    if (firsts.subList(last, firsts.size()).stream().anyMatch(PrintedItems::endsCircuit)) {
      return -1;
    }
    Set<String> usual =
        groups.subList(headings[0], last).stream()
            .map(PrintedItems::novelty)
            .collect(Collectors.toSet());
    boolean charged = false;
    for (int i = last + 1; i < groups.size(); i++) {
      String novelty = novelty(groups.get(i));
      if (charged && !novelty.isEmpty() && !usual.contains(novelty)) {
        return i;
      }
      charged |= !usoc(groups.get(i)).isEmpty();
    }
    return -1;
  }

  private static String novelty(List<SortedLine> group) {
    SortedLine first = group.get(0);
    if (isCharge(group)) {
      return usoc(group).isEmpty() ? "an amount with no USOC" : "";
    }
    return first.section() == null || first.line().isContinued() ? "" : first.parts().words();
  }

  private static boolean endsCircuit(SortedLine line) {
    return line.purpose() == Purpose.TOTAL
        && (!line.circuit().isEmpty() || line.line().says(Wording.CIRCUIT));
  }

  private void read(SortedLine line, @Nullable SortedLine above) {
    Place place = line.line().place();
    List<Money> figures = line.parts().figures().stream().map(Money::new).toList();
    String label = LineSorter.label(line.parts(), above);
    boolean other = false;
    if (line.purpose() == Purpose.TOTAL) {
      SumWording scope = endsCircuit(line) ? SumWording.PART : SumWording.of(layout, label);
      items.add(new PrintedItem.Total(place, label, scope, figures));
      surroundings.followTotal(layout, label, endsCircuit(line));
    } else if (line.purpose() == Purpose.RESTATED && !figures.isEmpty()) {
      items.add(new PrintedItem.Total(place, label, SumWording.REMARK, figures));
    } else if (line.purpose() == Purpose.BALANCE) {
      Money amount = figures.get(figures.size() - 1);
      items.add(
          new PrintedItem.Balance(
              place, layout.finds(label, Wording.PAYMENT) ? amount.abs().negate() : amount));
    } else if (line.purpose() == Purpose.HEADING || Surroundings.givesPeriod(line.parts())) {
      surroundings.followHeading(line);
      if (!figures.isEmpty() && line.purpose() == Purpose.HEADING) {
        SumWording scope = line.circuit().isEmpty() ? SumWording.SECTION : SumWording.PART;
        items.add(new PrintedItem.Total(place, label, scope, figures));
      }
    } else {
      items.add(new PrintedItem.Other(place, line.line().words()));
      other = true;
    }
    if (!line.parts().contract().isEmpty()) {
      items.add(new PrintedItem.Contract(place, surroundings.circuit(), line.parts().contract()));
    }
    if (!other && (figures.isEmpty() || !line.values().isEmpty())) {
      items.add(new PrintedItem.Heading(place, line.values()));
    }
  }

  /** A bill that is grouped by USOC gives each once, over a line for each circuit. */
  private List<SortedLine> withUsocAbove(List<SortedLine> group) {
    SortedLine last = group.get(group.size() - 1);
    boolean ofCircuit =
        last.purpose() == Purpose.AMOUNT
            && !last.circuit().isEmpty()
            && last.parts().words().isEmpty();
    if (ofCircuit && group.size() == 1 && usocOverCircuits != null) {
      return List.of(last, usocOverCircuits);
    }
    SortedLine first = group.get(0);
    usocOverCircuits =
        ofCircuit
                && group.size() == 2
                && first.purpose() == Purpose.CODED
                && first.parts().count() == null
                && first.parts().leadingCount() == null
            ? first
            : null;
    return group;
  }

  private static SortedLine lead(List<SortedLine> group) {
    return group.stream()
        .filter(SortedLine::isCharge)
        .min(Comparator.comparing(SortedLine::purpose))
        .orElseThrow();
  }

  private void readCharge(List<SortedLine> group) {
    // A USOC that is borrowed from above is not where the charge stands.
    Place place = lead(group).line().place();
    List<SortedLine> lines = withUsocAbove(group);
    SortedLine lead = lead(lines);
    String description = joined(lines, LineParts::words);
    String usoc = usoc(lines).isEmpty() ? layout.usocDescribedAs(description) : usoc(lines);
    Stream<Long> leading = numbered ? Stream.empty() : found(lines, LineParts::leadingCount);
    ChargeFigures figures =
        ChargeFigures.of(lines, Stream.concat(found(lines, LineParts::count), leading).toList());
    if (figures.amounts().isEmpty()) {
      items.add(new PrintedItem.Other(place, lead.line().words()));
      // A USOC with no amount costs nothing, unless it is only mentioned, as in a glossary.
      if (figures.quantity() == null || priced.contains(usoc)) {
        return;
      }
    }
    surroundings.followCharge(!usoc.isEmpty());
    String circuit =
        lines.stream()
            .map(SortedLine::circuit)
            .filter(id -> !id.isEmpty())
            .findFirst()
            .orElse(surroundings.circuit());
    lines.stream()
        .map(line -> line.parts().contract())
        .filter(contract -> !contract.isEmpty())
        .forEach(contract -> items.add(new PrintedItem.Contract(place, circuit, contract)));
    String halves = joined(lines, LineParts::halfPeriod);
    Map<String, Money> amounts =
        figures.amounts().isEmpty() ? Map.of("", Money.ZERO) : figures.amounts();
    boolean first = true;
    for (Map.Entry<String, Money> amount : amounts.entrySet()) {
      String kind =
          amount.getKey().isEmpty() && surroundings.section() == Section.ONE_TIME
              ? BillColumns.ONE_TIME
              : amount.getKey();
      ChargeWording wording = wording(kind, description, usoc);
      BillingPeriod own =
          found(lines, LineParts::period)
              .findFirst()
              .orElseGet(() -> period(halves, wording, lead.parts().halfIsHeaded()));
      boolean lostPeriod = own == null && WrittenPeriod.isBegun(halves);
      BillingPeriod period =
          own != null || lostPeriod ? own : surroundings.period(isRegular(wording));
      // Among other charges, one with no period is not known to be for a whole month.
      if ((lostPeriod || surroundings.section() == Section.IRREGULAR)
          && (kind.isEmpty() || kind.equals(BillColumns.MONTHLY))
          && period == null
          && !usoc.isEmpty()
          && amount.getValue().signum() > 0) {
        kind = PRORATED;
      }
      items.add(
          new Charge(
              place,
              usoc,
              description,
              kind,
              wording(kind, description, usoc),
              circuit,
              period,
              first || kind.equals(BillColumns.ONE_TIME) ? figures.quantity() : null,
              first ? figures.rate() : null,
              amount.getValue()));
      first = false;
    }
  }

  /**
   * As in a table, one date is the day of a one-time charge, or under its heading the first day of
   * a month.
   */
  private @Nullable BillingPeriod period(String halves, ChargeWording wording, boolean isHeaded) {
    if (WrittenPeriod.isBegun(halves)) {
      WrittenPeriod whole = WrittenPeriod.in(halves, date);
      return whole == null ? null : whole.period();
    }
    List<String> days = Mentions.dates(halves);
    LocalDate day = days.size() == 1 ? Dates.find(days.get(0)) : null;
    if (day != null && wording.kind() == Line.Kind.ONE_TIME) {
      return new BillingPeriod(day, day);
    }
    return day != null && isHeaded && isRegular(wording) && surroundings.section().isRegular()
        ? BillingPeriod.monthFrom(day)
        : null;
  }

  private ChargeWording wording(String kind, String description, String usoc) {
    return requireNonNull(ChargeWording.of(layout, kind, description, !usoc.isEmpty()));
  }

  private static boolean isRegular(ChargeWording wording) {
    return requireNonNullElse(wording.kind(), Line.Kind.MONTHLY) == Line.Kind.MONTHLY
        && (wording.nature() == BillRow.Nature.CHARGE
            || wording.nature() == BillRow.Nature.DISCOUNT);
  }

  /**
   * A bill whose months all run from the 5th to the 5th does not charge for the last day that it
   * shows.
   */
  private static List<PrintedItem> withLastDays(List<PrintedItem> items) {
    List<BillingPeriod> periods =
        PrintedItem.all(items, Charge.class)
            .flatMap(charge -> Stream.ofNullable(charge.period()))
            .toList();
    if (periods.stream().anyMatch(BillingPeriod::isOneMonth)) {
      return items;
    }
    Set<LocalDate> cycleDays =
        periods.stream()
            .filter(WrittenPeriod::endsLate)
            .flatMap(period -> Stream.of(period.from(), period.thru()))
            .collect(Collectors.toSet());
    return PrintedItem.each(
        items,
        (at, charge) ->
            charge.period() != null
                    && charge.period().days() > 1
                    && cycleDays.contains(charge.period().thru())
                ? charge.during(BillingPeriod.until(charge.period().from(), charge.period().thru()))
                : charge);
  }
}
