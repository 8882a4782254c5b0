package isdnquote.input.bill;

import isdnquote.money.Money;
import java.util.HashMap;
import java.util.Map;

/** Notices a row with nothing but an amount, which is the sum of the rows above it. */
final class UnlabelledTotals {
  /** The running sums: of the whole file, and since each of these last changed. */
  private final Map<String, Money> sums = new HashMap<>();

  private final Map<String, String> latest = new HashMap<>();

  boolean isTotal(Money amount) {
    if (amount.isZero() || !sums.containsValue(amount)) {
      return false;
    }
    sums.remove("since the last total");
    return true;
  }

  void add(Money amount, String account, String bill, String circuit) {
    Map.of(
            "file",
            "",
            "since the last total",
            "",
            "account",
            account,
            "bill",
            account + bill,
            "circuit",
            account + bill + circuit)
        .forEach(
            (scope, value) -> {
              if (!value.equals(latest.put(scope, value))) {
                sums.remove(scope);
              }
              sums.merge(scope, amount, Money::plus);
            });
  }
}
