package isdnquote.pricing;

import isdnquote.core.ServiceKind;
import isdnquote.money.ContractMonths;
import isdnquote.order.Agreement;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of a contract that a day falls in.
 *
 * @param firstMonth contract months that passed before it began
 * @param endMonth contract months that have passed when it ends; unused for a stage with no end
 * @param rule the provision that brought it about, if any
 */
public record Stage(Kind kind, int firstMonth, int endMonth, @Nullable Provision rule) {
  /** The stages in the order that a contract passes through them. */
  public enum Kind {
    MONTH_TO_MONTH,
    TERM,
    EXTENSION,
    RENEWAL_YEAR,
    MONTHLY_EXTENSION,
    EXPIRED
  }

  /** Finds the stage on the worksheet's date, reporting any rule it needs that is not on file. */
  public static Stage of(Service service, Worksheet sheet) {
    Agreement agreement = service.agreement();
    if (!agreement.hasTerm()) {
      return new Stage(Kind.MONTH_TO_MONTH, 0, 0, null);
    }
    int month = ContractMonths.completed(agreement.termStart(), sheet.date());
    int end = agreement.term();
    if (month < end) {
      return new Stage(Kind.TERM, 0, end, null);
    }
    for (int extension : agreement.extensions()) {
      end += extension;
      if (month < end) {
        return new Stage(
            Kind.EXTENSION, end - extension, end, sheet.inForce().find(Rule.EXTENSION));
      }
    }
    if (agreement.autoRenew()) {
      sheet.require(Rule.AUTO_RENEWAL, service.place(OrderKey.AUTO_RENEW));
    }
    Provision renewal = sheet.inForce().find(Rule.AUTO_RENEWAL);
    if (agreement.autoRenew() && renewal != null) {
      int length = renewal.count(Setting.MONTHS);
      int first = month - (month - end) % length;
      return new Stage(Kind.RENEWAL_YEAR, first, first + length, renewal);
    }
    boolean pri = service.kind() == ServiceKind.PRI;
    if (pri) {
      sheet.require(Rule.MONTHLY_EXTENSION, service.place(OrderKey.TERM));
    }
    Provision expiry = sheet.inForce().find(pri ? Rule.MONTHLY_EXTENSION : Rule.RATE_STABILITY);
    boolean extended =
        expiry != null
            && expiry.rule() == Rule.MONTHLY_EXTENSION
            && expiry.appliesOn(ContractMonths.lastDay(agreement.termStart(), end));
    return new Stage(extended ? Kind.MONTHLY_EXTENSION : Kind.EXPIRED, end, end, expiry);
  }

  /** Whether a contract is running. */
  public boolean inContract() {
    return binds() || kind == Kind.EXTENSION;
  }

  /** Whether leaving before its end carries a charge. */
  public boolean binds() {
    return kind == Kind.TERM || kind == Kind.RENEWAL_YEAR;
  }

  /** Whether its rates come from a term column. */
  public boolean usesTermRates() {
    return inContract() || kind == Kind.MONTHLY_EXTENSION;
  }

  public LocalDate firstDay(Agreement agreement) {
    return agreement.termStart().plusMonths(firstMonth);
  }

  /** Its last day; after expiry, the contract's. */
  public LocalDate lastDay(Agreement agreement) {
    return ContractMonths.lastDay(agreement.termStart(), endMonth);
  }

  /** Its months that begin on or after the day. */
  public int monthsRemaining(Agreement agreement, LocalDate day) {
    return endMonth - ContractMonths.begunBefore(agreement.termStart(), day);
  }

  public String describe(Agreement agreement) {
    String term = Agreement.title(agreement.term());
    return switch (kind) {
      case MONTH_TO_MONTH -> term;
      case TERM -> term + " to " + lastDay(agreement);
      case EXTENSION -> term + ", extended to " + lastDay(agreement);
      case RENEWAL_YEAR -> term + ", renewed to " + lastDay(agreement);
      case MONTHLY_EXTENSION -> "Monthly Extension since " + firstDay(agreement);
      case EXPIRED -> "month-to-month since " + firstDay(agreement);
    };
  }
}
