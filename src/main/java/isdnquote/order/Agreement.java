package isdnquote.order;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The payment plan of one service.
 *
 * @param term months; 0 for month-to-month
 * @param start the first day of the term or service; null only for existing month-to-month service
 *     whose start was not given
 */
public record Agreement(
    int term,
    Activity activity,
    @Nullable LocalDate start,
    List<Integer> extensions,
    boolean autoRenew,
    int priorMonths,
    List<ContractRate> contractRates) {

  /** An agreement at the tariff's rates. */
  public Agreement(
      int term,
      Activity activity,
      @Nullable LocalDate start,
      List<Integer> extensions,
      boolean autoRenew,
      int priorMonths) {
    this(term, activity, start, extensions, autoRenew, priorMonths, List.of());
  }

  /** The same plan, as another activity or from another day. */
  public Agreement as(Activity other, @Nullable LocalDate from) {
    return new Agreement(term, other, from, extensions, autoRenew, priorMonths, contractRates);
  }

  public Agreement withExtensions(List<Integer> others) {
    return new Agreement(term, activity, start, others, autoRenew, priorMonths, contractRates);
  }

  public Agreement withContractRates(List<ContractRate> others) {
    return new Agreement(term, activity, start, extensions, autoRenew, priorMonths, others);
  }

  /** The negotiated rate for a USOC; null if the tariff's applies. */
  public @Nullable BigDecimal contractRate(@Nullable String usoc) {
    for (ContractRate each : contractRates) {
      if (each.usoc().equals(usoc)) {
        return each.rate();
      }
    }
    return null;
  }

  public boolean hasTerm() {
    return term > 0;
  }

  /** The first day of an agreement that has a term. */
  public LocalDate termStart() {
    return requireNonNull(start, "a term always has a start");
  }

  /** The term and every extension signed, in months. */
  public int signedMonths() {
    int months = term;
    for (int extension : extensions) {
      months += extension;
    }
    return months;
  }

  public static String title(int term) {
    return term == 0 ? "month-to-month" : Words.count(term, "month");
  }
}
