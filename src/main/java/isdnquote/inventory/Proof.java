package isdnquote.inventory;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.finding.KnownRates.Plan;
import isdnquote.audit.ledger.Posting;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.pricing.RateBook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One circuit's month as billed, beside the quote of the row that was written for it.
 *
 * @param circuits empty if the paper names none
 * @param summary what the row is, or why there is none
 */
public record Proof(List<String> circuits, String summary, List<Proof.Charge> charges) {
  /** One USOC, net of its discount. {@code reason} says why the amounts differ, if they do. */
  public record Charge(
      @Nullable String usoc,
      String description,
      long billedQuantity,
      Money billed,
      long pricedQuantity,
      Money priced,
      @Nullable String reason) {}

  public Money billed() {
    return Money.sum(charges, Charge::billed);
  }

  public Money priced() {
    return Money.sum(charges, Charge::priced);
  }

  public boolean agrees() {
    return charges.stream().allMatch(charge -> charge.reason == null);
  }

  static Proof of(
      BilledService service, String summary, List<Line> quote, Plan plan, BilledRates rates) {
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (Posting posting : service.postings()) {
      descriptions.putIfAbsent(posting.usoc(), requireNonNull(posting.element()).description());
    }
    quote.stream()
        .filter(line -> line.usoc() != null && !line.amount().isZero())
        .forEach(line -> descriptions.putIfAbsent(line.usoc(), line.description()));
    List<Charge> charges = new ArrayList<>();
    descriptions.forEach(
        (usoc, description) -> {
          List<Posting> postings =
              service.postings().stream().filter(posting -> posting.usoc().equals(usoc)).toList();
          List<Posting> billed = postings.stream().filter(Posting::isCharge).toList();
          List<Line> lines = quote.stream().filter(line -> usoc.equals(line.usoc())).toList();
          long units = billed.stream().mapToLong(charge -> rates.quantity(charge, plan)).sum();
          long pricedUnits = BilledUnits.quoted(lines).getOrDefault(usoc, 0L);
          Money amount = Money.sum(postings, Posting::amount);
          Money priced = Money.sum(lines, Line::amount);
          boolean agrees = amount.equals(priced) && !lines.isEmpty();
          String reason = agrees ? null : reason(billed, units, lines, pricedUnits, rates);
          charges.add(new Charge(usoc, description, units, amount, pricedUnits, priced, reason));
        });
    return new Proof(service.circuits(), summary, charges);
  }

  private static String reason(
      List<Posting> billed, long units, List<Line> lines, long pricedUnits, BilledRates rates) {
    if (lines.isEmpty()) {
      return "It has no place in this service's order, and is left out.";
    }
    if (billed.isEmpty()) {
      return "The tariff requires it, and it is not billed.";
    }
    if (billed.stream().anyMatch(charge -> charge.effect() == Posting.Effect.REPEAT)) {
      return "It is billed more than once, and is counted once.";
    }
    if (units > 0 && units != pricedUnits) {
      return "The row has "
          + pricedUnits
          + ", since the quantity billed does not fit the rest. If unlike services are billed"
          + " together, give each its own row.";
    }
    return rateReason(billed, lines.get(0), rates);
  }

  private static String rateReason(List<Posting> billed, Line priced, BilledRates rates) {
    for (Posting charge : billed) {
      long units = charge.isCounted() ? charge.quantity() : priced.quantity();
      if (charge.amount().equals(Money.of(units, priced.rate()))) {
        continue;
      }
      List<BilledRates.Match> matches = rates.matches(charge);
      String row =
          " The row's rate is " + Decimals.dollars(priced.rate()) + " (" + priced.basis() + ").";
      if (matches.isEmpty()) {
        return "Its rate matches no column of the tariff." + row;
      }
      BilledRates.Match match = matches.get(0);
      String column = match.plan().column().title();
      boolean extended = match.plan().extended();
      if (match.filing() != null
          || !priced.basis().equals(extended ? RateBook.MONTHLY_EXTENSION : column)) {
        return "It is billed at the "
            + (extended ? "Monthly Extension rate after " + column : column + " rate")
            + (match.filing() == null ? "" : " of filing " + match.filing())
            + "."
            + row;
      }
    }
    return "Its discount is not the one that the account earns.";
  }

  /** Discounts that the bill gives the account as a whole, beside those that the quote gives. */
  static Proof ofDiscounts(List<Posting> billed, List<Line> earned) {
    Money amount = Money.sum(billed, Posting::amount);
    Money priced = Money.sum(earned, Line::amount);
    String reason = amount.equals(priced) ? null : "They are not those that the account earns.";
    Charge credits = new Charge(null, "Volume credits", 1, amount, 1, priced, reason);
    return new Proof(List.of(), "Discounts on the whole account", List.of(credits));
  }
}
