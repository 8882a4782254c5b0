package isdnquote.report.view;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Totals;
import isdnquote.report.Json;
import isdnquote.report.Report;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a change of tariff does to a set of orders, all told. Only those priced on both sides count.
 */
record FilingImpact(int orders, List<DiffView.Effect> priced) {
  private static final int LARGEST = 5;
  private static final int MONTHS_A_YEAR = 12;

  FilingImpact(List<DiffView.Effect> effects) {
    this(
        effects.size(),
        effects.stream().filter(effect -> effect.change(Totals::monthly) != null).toList());
  }

  private static Money change(DiffView.Effect effect) {
    return requireNonNull(effect.change(Totals::monthly));
  }

  private long affected() {
    return priced.stream().filter(effect -> !change(effect).isZero()).count();
  }

  private List<DiffView.Effect> largestRises() {
    return priced.stream()
        .filter(effect -> change(effect).signum() > 0)
        .sorted(Comparator.comparing(FilingImpact::change).reversed())
        .limit(LARGEST)
        .toList();
  }

  /** Null if no order could be priced on both sides. */
  private @Nullable Money total(int months) {
    return priced.isEmpty() ? null : Money.sum(priced, FilingImpact::change).times(months);
  }

  void addTo(Report report) {
    report.heading("Impact");
    Money monthly = total(1);
    report.lead(
        monthly == null ? "No order could be priced on both sides." : verdict(monthly) + leftOut());
    report.list(
        "Largest rises",
        largestRises().stream()
            .map(effect -> effect.order() + ": " + change(effect).dollars() + " a month")
            .toList());
  }

  private String verdict(Money monthly) {
    long affected = affected();
    if (affected == 0) {
      return "No order's monthly charge changes.";
    }
    String verb = affected == 1 ? "is" : "are";
    String way = monthly.signum() < 0 ? "fall" : "rise";
    Money size = monthly.abs();
    return "%s of %s %s affected.".formatted(affected, Words.count(orders, "order"), verb)
        + " Together they %s by %s a month, or %s a year."
            .formatted(way, size.dollars(), size.times(MONTHS_A_YEAR).dollars());
  }

  private String leftOut() {
    String count = Words.count(orders - priced.size(), "order");
    return priced.size() == orders
        ? ""
        : " That leaves out " + count + " that could not be priced.";
  }

  Object json() {
    return Json.object()
        .with("orders", orders)
        .with("affected", affected())
        .with("unpriced", orders - priced.size())
        .with("monthly_change", total(1))
        .with("annual_change", total(MONTHS_A_YEAR))
        .with(
            "largest_rises",
            Json.each(
                largestRises(),
                effect -> Json.object("id", effect.order(), "monthly_change", change(effect))));
  }
}
