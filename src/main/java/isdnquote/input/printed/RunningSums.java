package isdnquote.input.printed;

import isdnquote.money.Money;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells at once whether the charges just above an item, or just below it, add up to a figure. */
final class RunningSums {
  /** For each position, the sum of the charges before it. */
  private final List<Money> before = new ArrayList<>(List.of(Money.ZERO));

  private final Map<Money, Integer> firstAt = new HashMap<>(Map.of(Money.ZERO, 0));
  private final Map<Money, Integer> lastAt = new HashMap<>();

  RunningSums(List<PrintedItem> items) {
    Money sum = Money.ZERO;
    for (PrintedItem item : items) {
      sum = item instanceof PrintedItem.Charge charge ? sum.plus(charge.amount()) : sum;
      firstAt.putIfAbsent(sum, before.size());
      lastAt.put(sum, before.size());
      before.add(sum);
    }
  }

  Money whole() {
    return before.get(before.size() - 1);
  }

  boolean explain(PrintedItem.Total total, int at) {
    return total.readings().anyMatch(figure -> isSumAbove(at, figure) || isSumBelow(at, figure));
  }

  private boolean isSumAbove(int at, Money figure) {
    return firstAt.getOrDefault(before.get(at).minus(figure), Integer.MAX_VALUE) <= at;
  }

  private boolean isSumBelow(int at, Money figure) {
    return lastAt.getOrDefault(before.get(at + 1).plus(figure), -1) > at;
  }
}
