package isdnquote.order;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.money.ContractMonths;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A contract's {@code term}, {@code contract-start} and {@code contract-end}: two give the third.
 */
public final class ContractDates {
  /** The three keys, in the order in which they give way to one that is set over them. */
  public static final List<OrderKey> KEYS =
      List.of(OrderKey.CONTRACT_END, OrderKey.CONTRACT_START, OrderKey.TERM);

  /** Starts on the 28th to the 31st can all end on one day of February. */
  private static final int MOST_STARTS = 4;

  private final Fields service;
  private final LocalDate end;

  private ContractDates(Fields service, LocalDate end) {
    this.service = service;
    this.end = end;
  }

  /**
   * Fills in the {@code term} or {@code contract-start} that a service's {@code contract-end}
   * gives. Where the three disagree, a key from the command line displaces one from the file, and a
   * service's own key displaces a default of the order.
   *
   * @throws Refusal if they contradict each other, or do not settle the contract
   */
  public static void complete(Fields service) {
    LocalDate end = service.find(OrderKey.CONTRACT_END, LocalDate.class);
    if (end != null && service.activity() == Activity.EXISTING) {
      new ContractDates(service, end).complete();
    }
  }

  private void complete() {
    int term = service.count(OrderKey.TERM);
    LocalDate start = service.find(OrderKey.CONTRACT_START, LocalDate.class);
    TermRange range = service.termRange();
    if (range != null) {
      narrow(range, start);
    } else if (term == 0 && (start == null || !outranks(OrderKey.CONTRACT_END, OrderKey.TERM))) {
      withoutTerm();
    } else if (start == null) {
      imply(OrderKey.CONTRACT_START, start(term));
    } else if (term == 0) {
      imply(OrderKey.TERM, term(start));
    } else if (!ContractMonths.lastDay(start, term).equals(end)) {
      displaceOne(start, term);
    }
  }

  /** Two dates give the length that a range leaves open. */
  private void narrow(TermRange range, @Nullable LocalDate start) {
    if (start == null) {
      throw new Refusal(
          Fault.MISSING_KEY,
          "a `contract-end` and a range do not say how long the contract is; give its real length"
              + " as `term`, or add `contract-start`",
          service.of(OrderKey.TERM));
    }
    int months = term(start);
    if (!range.contains(months)) {
      throw refusal(
          Fault.CONTRADICTION,
          "the dates make a term of "
              + Agreement.title(months)
              + ", which is not within "
              + range.title()
              + "; correct a date, or `term`");
    }
    imply(OrderKey.TERM, months);
  }

  private void withoutTerm() {
    if (outranks(OrderKey.TERM, OrderKey.CONTRACT_END)
        || (service.origin(OrderKey.CONTRACT_END) == Fields.Origin.ORDER_DEFAULT
            && service.service() == ServiceKind.BRI)) {
      // The end was meant for services on a term. It still shows that this one is in place.
      service.put(OrderKey.ACTIVITY, Activity.EXISTING, service.of(OrderKey.CONTRACT_END));
      service.remove(OrderKey.CONTRACT_END);
    } else if (service.has(OrderKey.TERM)) {
      throw refusal(
          Fault.CONTRADICTION,
          "month-to-month service has no last day; give the contract's length as `term`, or remove"
              + " this");
    } else {
      throw new Refusal(
          Fault.MISSING_KEY,
          "a `contract-end` alone does not say how long the contract is; add `term` or"
              + " `contract-start`",
          service.of(OrderKey.TERM));
    }
  }

  private LocalDate start(int term) {
    LocalDate earliest = end.plusDays(1).minusMonths(term);
    List<LocalDate> starts =
        Stream.iterate(earliest, day -> day.plusDays(1))
            .limit(MOST_STARTS)
            .filter(day -> ContractMonths.lastDay(day, term).equals(end))
            .toList();
    if (starts.isEmpty()) {
      throw refusal(
          Fault.CONTRADICTION,
          "no term of "
              + Agreement.title(term)
              + " ends on "
              + end
              + ": "
              + span(earliest, term)
              + ", and "
              + span(earliest.plusDays(1), term)
              + "; correct the day, or give `contract-start` in its place");
    }
    if (starts.size() > 1) {
      throw refusal(
          Fault.AMBIGUOUS,
          "a term of "
              + Agreement.title(term)
              + " that ends on "
              + end
              + " may have begun on "
              + Words.list(starts, "or")
              + "; add `contract-start`");
    }
    return starts.get(0);
  }

  private int term(LocalDate start) {
    if (end.isBefore(start)) {
      throw refusal(
          Fault.CONTRADICTION,
          end + " is before the `contract-start`, " + start + "; correct one of them");
    }
    int months = Math.max(1, ContractMonths.completed(start, end.plusDays(1)));
    if (!ContractMonths.lastDay(start, months).equals(end)) {
      throw refusal(
          Fault.CONTRADICTION,
          end
              + " is not the last day of a whole number of months: "
              + span(start, months)
              + ", and "
              + span(start, months + 1)
              + "; correct one of the dates");
    }
    return months;
  }

  private void displaceOne(LocalDate start, int term) {
    OrderKey weakest = Collections.min(KEYS, Comparator.comparing(service::origin));
    if (KEYS.stream().noneMatch(key -> outranks(key, weakest))) {
      throw refusal(
          Fault.CONTRADICTION,
          span(start, term)
              + ", not on "
              + end
              + "; correct or remove one of `term`, `contract-start` and `contract-end`"
              + (service.says(OrderKey.EXTENSIONS) || service.says(OrderKey.AUTO_RENEW)
                  ? ", which is the last day before any extension or renewal"
                  : ""));
    }
    service.remove(weakest);
    complete(service);
  }

  private boolean outranks(OrderKey one, OrderKey other) {
    return service.origin(one).compareTo(service.origin(other)) > 0;
  }

  private static String span(LocalDate start, int term) {
    return Agreement.title(term)
        + " from "
        + start
        + (term == 1 ? " ends on " : " end on ")
        + ContractMonths.lastDay(start, term);
  }

  private void imply(OrderKey key, Object value) {
    service.put(key, value, service.of(OrderKey.CONTRACT_END), Fields.Origin.IMPLIED);
  }

  private Refusal refusal(Fault fault, String message) {
    return new Refusal(fault, message, service.of(OrderKey.CONTRACT_END));
  }
}
