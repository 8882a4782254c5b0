package isdnquote.order;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of one contract, earliest first. It has several if its counts or features changed. */
final class ContractRows {
  /** Facts about the whole contract, which any one of its rows may state. */
  private static final List<OrderKey> STATED_ONCE =
      List.of(
          OrderKey.DISCONNECTED,
          OrderKey.EXTENSIONS,
          OrderKey.AUTO_RENEW,
          OrderKey.PRIOR_MONTHS,
          OrderKey.REPLACEMENT_MONTHLY,
          OrderKey.REPLACEMENT_SETUP,
          OrderKey.REPLACEMENT_FROM,
          OrderKey.LEAVE_BY);

  /** What a later row keeps unless it gives its own. */
  private static final List<OrderKey> CARRIED =
      List.of(OrderKey.NAME, OrderKey.CONTRACT_RATES, OrderKey.BILLED_RATES);

  private final LocalDate start;
  private final List<Fields> rows = new ArrayList<>();
  private final List<Problem> problems;
  private @Nullable LocalDate succeededOn;
  private boolean succeeds;

  ContractRows(Fields first, LocalDate start, List<Problem> problems) {
    this.start = start;
    this.problems = problems;
    rows.add(first);
    if (from(first, start).isBefore(start)) {
      contradiction(
          first,
          OrderKey.SINCE,
          since(first) + " is before the contract's start, " + start + "; correct one of them");
    }
  }

  /** The first day of a row's counts. */
  static LocalDate from(Fields row, LocalDate start) {
    return requireNonNullElse(since(row), start);
  }

  static @Nullable LocalDate since(Fields row) {
    return row.activity() == Activity.EXISTING ? row.find(OrderKey.SINCE, LocalDate.class) : null;
  }

  static List<String> keys(Fields row) {
    return row.list(OrderKey.CIRCUIT, String.class).stream().map(Circuits::key).toList();
  }

  LocalDate start() {
    return start;
  }

  Fields last() {
    return rows.get(rows.size() - 1);
  }

  /** Whether its last row has given up all these circuits by the day. */
  boolean hasDropped(List<String> circuits, LocalDate day) {
    return Collections.disjoint(keys(last()), circuits) && !from(last(), start).isAfter(day);
  }

  /** Adds the next row, and says whether it could be one. */
  boolean amend(Fields row) {
    Fields before = last();
    if (from(row, start).equals(from(before, start))) {
      contradiction(
          row,
          since(row) == null ? OrderKey.CIRCUIT : OrderKey.SINCE,
          "this circuit is also at "
              + before.of(OrderKey.CIRCUIT)
              + (since(row) == null
                  ? "; keep one, or give each of its contracts its own `contract-start`, or each"
                      + " change of counts its `since`"
                  : ", from the same day; keep one, or give each row its own `since`"));
      return false;
    }
    if (Collections.disjoint(keys(row), keys(before))) {
      contradiction(
          row,
          OrderKey.CIRCUIT,
          "the contract's row before this one, at "
              + before.of(OrderKey.CIRCUIT)
              + ", has none of these circuits; list on each row all that the service then has");
      return false;
    }
    if (!agree(OrderKey.SERVICE, before, row) || !agree(OrderKey.TERM, before, row)) {
      return false;
    }
    for (OrderKey key : CARRIED) {
      if (!row.has(key)) {
        row.take(key, before, Fields.Origin.IMPLIED);
      }
    }
    if (!row.has(OrderKey.DISCONNECTED)
        && from(row, start).equals(before.get(OrderKey.DISCONNECTED))) {
      contradiction(
          before,
          OrderKey.DISCONNECTED,
          "this ends the whole contract on the day that its next row begins; remove it if only the"
              + " counts changed");
    }
    rows.add(row);
    return true;
  }

  /** Has a later contract take over this one's circuits. */
  void handOverTo(ContractRows next) {
    Object end = last().get(OrderKey.CONTRACT_END);
    if (since(next.last()) != null
        && end != null
        && end.equals(next.last().get(OrderKey.CONTRACT_END))) {
      // The same end with another length gives another start, which only looks like a renewal.
      agree(OrderKey.TERM, last(), next.last());
    } else if (!from(last(), start).isBefore(next.start)) {
      contradiction(
          last(),
          OrderKey.SINCE,
          "by "
              + since(last())
              + " the contract that begins on "
              + next.start
              + " has taken over; correct the day, or give this row that contract's start and"
              + " term");
    }
    succeededOn = next.start;
    next.succeeds = true;
  }

  /** Shares what the rows state of the contract among them, and gives each its circuits. */
  void link(Map<Fields, Circuits> linked) {
    if (rows.size() > 1) {
      STATED_ONCE.forEach(this::share);
    }
    Circuits.Contract contract =
        new Circuits.Contract(
            keys(rows.get(0)),
            last().find(OrderKey.DISCONNECTED, LocalDate.class),
            succeededOn,
            succeeds);
    for (int i = 0; i < rows.size(); i++) {
      Fields row = rows.get(i);
      linked.put(
          row,
          new Circuits(
              row.list(OrderKey.CIRCUIT, String.class),
              from(row, start).isAfter(start) ? since(row) : null,
              i + 1 < rows.size() ? since(rows.get(i + 1)) : succeededOn,
              i > 0,
              contract));
    }
  }

  private void share(OrderKey key) {
    // A row's own word comes before the order's default, and --set before both.
    rows.stream()
        .filter(row -> row.has(key))
        .max(Comparator.comparing(row -> row.origin(key)))
        .ifPresent(
            stated -> {
              for (Fields row : rows) {
                if (row.origin(key) != stated.origin(key)) {
                  row.take(key, stated, Fields.Origin.IMPLIED);
                } else {
                  agree(key, stated, row);
                }
              }
            });
  }

  private boolean agree(OrderKey key, Fields one, Fields other) {
    boolean same = Objects.equals(one.get(key), other.get(key));
    if (!same) {
      contradiction(
          other,
          key,
          "this row has "
              + Words.quoted(other.text(key))
              + ", and the same contract has "
              + Words.quoted(one.text(key))
              + " at "
              + one.of(key)
              + "; make them agree, or give a new contract its own `contract-start`");
    }
    return same;
  }

  private void contradiction(Fields row, OrderKey key, String message) {
    problems.add(new Problem(Fault.CONTRADICTION, message, row.of(key)));
  }
}
