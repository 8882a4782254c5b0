package isdnquote.planning;

import isdnquote.contract.ContractTimeline;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.money.Money;
import isdnquote.order.Order;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The figure that a quote's reader should know beside its own. */
public final class QuoteOutlook {
  private QuoteOutlook() {}

  /**
   * What its month-to-month PRI would cost on the shortest term, and what it costs once its terms
   * end.
   */
  public static List<String> sentences(Quote quote) {
    List<String> sentences = new ArrayList<>();
    for (Function<Quote, Optional<String>> outlook :
        List.<Function<Quote, Optional<String>>>of(
            QuoteOutlook::onShortestTerm, QuoteOutlook::afterTerm)) {
      try {
        outlook.apply(quote).ifPresent(sentences::add);
      } catch (Refusal closedOrNotOnFile) {
        // Then there is no such figure.
      }
    }
    return sentences;
  }

  private static Optional<String> onShortestTerm(Quote quote) {
    Order order = quote.order();
    Worksheet sheet = quote.pricer().worksheet(order);
    PlanCandidates plans =
        PlanCandidates.of(
            order,
            sheet,
            service ->
                service.kind() == ServiceKind.PRI
                    && service.isInServiceOn(order.date())
                    && !Stage.of(service, sheet).usesTermRates());
    if (plans.targets().isEmpty()) {
      return Optional.empty();
    }
    int term = sheet.inForce().findOrAssume(Rule.TERM_LENGTHS).min();
    Money monthly =
        plans
            .timeline(new Plan(Plan.Move.RENEW, term))
            .on(order.date(), quote.pricer())
            .totals()
            .monthly();
    return monthly.compareTo(quote.totals().monthly()) >= 0
        ? Optional.empty()
        : Optional.of(
            (plans.targets().size() == quote.services().size()
                    ? "On"
                    : "With its month-to-month PRI on")
                + " a "
                + term
                + "-month term it would be "
                + monthly.dollars()
                + " a month.");
  }

  private static Optional<String> afterTerm(Quote quote) {
    List<LocalDate> ends =
        quote.services().stream()
            .filter(
                priced -> priced.stage().hasKnownEnd() && priced.service().circuits().continues())
            .flatMap(
                priced ->
                    Stream.ofNullable(
                        ContractTimeline.lastDay(priced.service().agreement(), priced.stage())))
            .distinct()
            .toList();
    if (ends.isEmpty()
        || !quote.order().services().stream().allMatch(service -> service.circuits().continues())) {
      return Optional.empty();
    }
    LocalDate last = Collections.max(ends);
    Quote after = quote.pricer().recurring(quote.order(), last.plusDays(1));
    Money monthly = after.totals().monthly();
    boolean extended =
        after.services().stream()
            .allMatch(priced -> priced.stage().kind() == Stage.Kind.MONTHLY_EXTENSION);
    return monthly.equals(quote.totals().monthly())
        ? Optional.empty()
        : Optional.of(
            "After the "
                + (ends.size() == 1 ? "term" : "last term")
                + " ends on "
                + last
                + ", it is "
                + monthly.dollars()
                + " a month"
                + (extended ? " on Monthly Extension," : "")
                + " unless another is signed.");
  }
}
