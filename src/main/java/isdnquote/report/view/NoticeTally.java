package isdnquote.report.view;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Words;
import isdnquote.pricing.Notice;
import isdnquote.report.CellText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many orders of a batch carry each notice, and which are the first of them. */
final class NoticeTally {
  private static final int MOST_NAMED = 5;

  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, List<String>> firstOrders = new HashMap<>();

  void add(String order, List<Notice> notices) {
    notices.stream().map(Notice::code).distinct().forEach(code -> add(code, 1, List.of(order)));
  }

  /** Takes in the tally of later orders. */
  void addAll(NoticeTally later) {
    later.counts.forEach(
        (code, count) -> add(code, count, requireNonNull(later.firstOrders.get(code))));
  }

  private void add(String code, long count, List<String> orders) {
    counts.merge(code, count, Long::sum);
    List<String> named = firstOrders.computeIfAbsent(code, first -> new ArrayList<>());
    orders.stream().limit(MOST_NAMED - (long) named.size()).forEach(named::add);
  }

  /** The text that follows the table; empty if no order has a notice. */
  String text(long priced) {
    if (counts.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("\nNotices\n");
    counts.forEach(
        (code, count) -> text.append("- " + code + ": " + which(code, count, priced) + "\n"));
    return text + "\nAdd --explain to see each order's notices in words.\n";
  }

  private String which(String code, long count, long priced) {
    if (count == priced && priced > 1) {
      return "every order that is priced";
    }
    String named = CellText.harmless(String.join(", ", requireNonNull(firstOrders.get(code))));
    return count > MOST_NAMED ? named + " and " + Words.count(count - MOST_NAMED, "other") : named;
  }
}
