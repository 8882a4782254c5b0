package isdnquote.audit.simulation;

import isdnquote.audit.simulation.Circuit.Contract;
import isdnquote.audit.simulation.Circuit.Size;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Makes up what a customer has, and what it orders while the bills run. */
final class Customer {
  /** Nothing is ordered after this month, so that every credit falls due within the bills. */
  private static final int LAST_ORDER = Practice.BILLS - 4;

  private static final LocalDate EARLIEST_CONTRACT = LocalDate.of(2017, 12, 1);

  private final Practice practice;
  private final Random random;
  private final boolean resizes;

  Customer(Practice practice, Random random) {
    this.practice = practice;
    this.random = random;
    this.resizes = random.nextInt(4) > 0;
  }

  /** The first circuit is always in service, the second is new, and the next two are cut off. */
  List<Circuit> circuits() {
    return IntStream.range(0, 6).mapToObj(this::circuit).toList();
  }

  private Circuit circuit(int index) {
    boolean bri = !practice.start(0).isBefore(Element.BRI_ON_FILE) && random.nextInt(3) == 0;
    LocalDate start =
        index == 1 ? day(1, 3) : plain(EARLIEST_CONTRACT.plusDays(random.nextInt(120)));
    LocalDate disconnected = index == 2 || index == 3 ? day(2, LAST_ORDER) : null;
    // A full month on each side of a change lets the bills alone show the counts.
    int first = index == 1 ? practice.monthOf(start) + 2 : 1;
    int last = disconnected == null ? LAST_ORDER : practice.monthOf(disconnected) - 2;
    List<Contract> contracts =
        bri ? List.of(new Contract(start, 0, false)) : contracts(start, first, disconnected);
    List<Size> sizes = new ArrayList<>(List.of(size(start, bri, 1 + random.nextInt(4))));
    if (resizes && first <= last && random.nextBoolean()) {
      int busy = first + random.nextInt(last - first + 1);
      TreeSet<LocalDate> days = new TreeSet<>();
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        days.add(random.nextInt(3) == 0 ? day(first, last) : day(busy, busy));
      }
      contracts.forEach(contract -> days.remove(contract.start()));
      for (LocalDate since : days) {
        int units = sizes.get(sizes.size() - 1).units() + random.nextInt(4) - 1;
        sizes.add(size(since, bri, Math.max(1, units)));
      }
    }
    return new Circuit(
        "51.IPZX.60010" + index,
        bri,
        contracts,
        List.copyOf(sizes),
        !bri && random.nextInt(3) == 0,
        !bri && random.nextInt(3) == 0 ? 20 * (1 + random.nextInt(5)) : 0,
        disconnected);
  }

  private List<Contract> contracts(LocalDate start, int firstMonth, LocalDate disconnected) {
    int term = List.of(0, 0, 12, 12, 12, 24, 36).get(random.nextInt(7));
    Contract first = new Contract(start, term, term > 0 && random.nextInt(4) == 0);
    LocalDate end = start.plusMonths(term);
    LocalDate renewed =
        term == 0
            ? day(firstMonth, LAST_ORDER)
            : random.nextBoolean() ? end : plain(end.plusDays(5 + random.nextInt(50)));
    if (first.negotiated()) {
      // The discount starts with the renewal, and a row for only the difference cannot show that.
      renewed = practice.start(practice.monthOf(renewed) + 1);
    }
    boolean renews =
        random.nextBoolean()
            && practice.monthOf(renewed) < Practice.BILLS - 1
            && (disconnected == null || renewed.isBefore(disconnected));
    return renews
        ? List.of(first, new Contract(renewed, 12 * (1 + random.nextInt(3)), false))
        : List.of(first);
  }

  private Size size(LocalDate since, boolean bri, int units) {
    int channels = bri ? 2 * units : 23 * units - (random.nextInt(3) == 0 ? random.nextInt(12) : 0);
    return new Size(since, units, channels);
  }

  private LocalDate day(int firstMonth, int lastMonth) {
    int month = firstMonth + random.nextInt(lastMonth - firstMonth + 1);
    LocalDate start = practice.start(month);
    if (random.nextInt(6) == 0) {
      return start;
    }
    LocalDate day = start.plusDays(random.nextInt((int) practice.days(month)));
    return plain(day).isBefore(start) ? start : plain(day);
  }

  /** On a late cycle, February 28 to March 27 would be both a part month and exactly one month. */
  private LocalDate plain(LocalDate day) {
    return practice.cycleDay() > 28 ? day.withDayOfMonth(Math.min(27, day.getDayOfMonth())) : day;
  }
}
