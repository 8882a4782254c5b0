package isdnquote.order;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The payment plan of one service.
 *
 * @param term months; 0 for month-to-month, and for a range its shortest
 * @param range the term's rate column, if that is all that is known of its length
 * @param start the first day of the term or service; null only for existing service that is
 *     month-to-month or has a range
 */
public record Agreement(
    int term,
    @Nullable TermRange range,
    Activity activity,
    @Nullable LocalDate start,
    List<Integer> extensions,
    boolean autoRenew,
    int priorMonths,
    List<ContractRate> contractRates) {

  /** An agreement of known length, at the tariff's rates. */
  public Agreement(
      int term,
      Activity activity,
      @Nullable LocalDate start,
      List<Integer> extensions,
      boolean autoRenew,
      int priorMonths) {
    this(term, null, activity, start, extensions, autoRenew, priorMonths, List.of());
  }

  /** The plan that a service's keys describe. */
  public static Agreement of(Fields service, Activity activity, @Nullable LocalDate start) {
    return new Agreement(
        service.count(OrderKey.TERM),
        service.termRange(),
        activity,
        start,
        service.list(OrderKey.EXTENSIONS, Integer.class),
        service.flag(OrderKey.AUTO_RENEW),
        service.count(OrderKey.PRIOR_MONTHS),
        service.list(OrderKey.CONTRACT_RATES, ContractRate.class));
  }

  /** The same plan, as another activity or from another day. */
  public Agreement as(Activity other, @Nullable LocalDate from) {
    return new Agreement(
        term, range, other, from, extensions, autoRenew, priorMonths, contractRates);
  }

  public Agreement withExtensions(List<Integer> others) {
    return new Agreement(
        term, range, activity, start, others, autoRenew, priorMonths, contractRates);
  }

  public Agreement withoutAutoRenewal() {
    return new Agreement(
        term, range, activity, start, extensions, false, priorMonths, contractRates);
  }

  public Agreement withContractRates(List<ContractRate> others) {
    return new Agreement(term, range, activity, start, extensions, autoRenew, priorMonths, others);
  }

  /** The negotiated rate for a USOC; null if the tariff's applies. */
  public @Nullable BigDecimal contractRate(@Nullable String usoc) {
    return ContractRate.among(contractRates, usoc);
  }

  public boolean hasTerm() {
    return term > 0;
  }

  /**
   * The first day of an agreement that has a term.
   *
   * @throws Refusal if it has a range and no start
   */
  public LocalDate termStart() {
    if (start == null) {
      throw new Refusal(List.of(lengthMissing(Place.of(OrderKey.TERM.key()))));
    }
    return start;
  }

  /** What to tell a user who needs the last day of a term that has only a range. */
  public Problem lengthMissing(Place place) {
    return new Problem(
        Fault.MISSING_KEY,
        "the contract's last day is not known, since "
            + title()
            + " is only its rate column; give its real length as `term`"
            + (start == null ? ", and its first day as `contract-start`" : ""),
        place);
  }

  /** The term and every extension signed, in months. */
  public int signedMonths() {
    int months = term;
    for (int extension : extensions) {
      months += extension;
    }
    return months;
  }

  public String title() {
    return range == null ? title(term) : range.title();
  }

  public static String title(int term) {
    return term == 0 ? "month-to-month" : Words.count(term, "month");
  }

  /** The first day of its last extension; null if it has none, or its term is only a range. */
  public @Nullable LocalDate lastExtensionStart() {
    return extensions.isEmpty() || range != null
        ? null
        : termStart().plusMonths(signedMonths() - (long) extensions.get(extensions.size() - 1));
  }
}
