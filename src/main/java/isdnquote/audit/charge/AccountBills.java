package isdnquote.audit.charge;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.UsState;
import isdnquote.order.OrderKey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What an audit and an inventory both do with an account's bills before posting them. */
public final class AccountBills {
  private AccountBills() {}

  /** Each account's bills, in order of its name. The queue is emptied, to free the rows. */
  public static Deque<List<Bill>> takeFrom(Deque<Bill> bills) {
    Map<String, List<Bill>> accounts = new TreeMap<>();
    while (!bills.isEmpty()) {
      Bill bill = bills.remove();
      accounts
          .computeIfAbsent(Spelling.fold(bill.account()), account -> new ArrayList<>(1))
          .add(bill);
    }
    return new ArrayDeque<>(accounts.values());
  }

  /** The order must begin with the date. */
  public static Map<BillId, Bill> numbered(Collection<Bill> bills, Comparator<Bill> order) {
    List<Bill> sorted = new ArrayList<>(bills);
    sorted.sort(order);
    Map<BillId, Bill> numbered = new LinkedHashMap<>();
    sorted.forEach(
        bill -> numbered.put(new BillId(numbered.size(), bill.date(), bill.dayKnown()), bill));
    return numbered;
  }

  /** Refuses a row of another state. {@code source} says what gives this one: "the order is". */
  public static void requireState(Collection<Bill> bills, UsState state, String source) {
    for (Bill bill : bills) {
      for (BillRow row : bill.rows()) {
        if (row.contract().state() != null && row.contract().state() != state) {
          throw new Refusal(
              Fault.CONTRADICTION,
              source
                  + " for "
                  + state.title()
                  + "; correct one of them, or add an `account` column",
              row.place().at(OrderKey.STATE.key()));
        }
      }
    }
  }
}
