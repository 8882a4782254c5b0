package isdnquote.pricing;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.money.ContractMonths;
import isdnquote.order.Agreement;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.order.TermRange;
import isdnquote.tariff.Band;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of a contract that a day falls in.
 *
 * @param firstMonth contract months that passed before it began
 * @param endMonth contract months that have passed when it ends; unused for a stage with no end
 * @param rule the provision that brought it about, if any
 * @param unknownEnd for a term that has only a range, what the user must add to give it an end
 */
public record Stage(
    Kind kind,
    int firstMonth,
    int endMonth,
    @Nullable Provision rule,
    @Nullable Problem unknownEnd) {
  private Stage(Kind kind, int firstMonth, int endMonth, @Nullable Provision rule) {
    this(kind, firstMonth, endMonth, rule, null);
  }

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
    if (agreement.range() != null) {
      return ofRange(service, agreement.range(), sheet);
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
    // A later filing does not reach back to a contract that had already ended.
    LocalDate lastDay = ContractMonths.lastDay(agreement.termStart(), end);
    Provision expiry =
        pri
            ? new TariffInForce(sheet.tariff(), lastDay).find(Rule.MONTHLY_EXTENSION)
            : sheet.inForce().find(Rule.RATE_STABILITY);
    boolean extended =
        expiry != null && expiry.rule() == Rule.MONTHLY_EXTENSION && expiry.appliesOn(lastDay);
    return new Stage(extended ? Kind.MONTHLY_EXTENSION : Kind.EXPIRED, end, end, expiry);
  }

  /** A range is taken to be running for as long as any of its terms could be. */
  private static Stage ofRange(Service service, TermRange range, Worksheet sheet) {
    Place place = service.place(OrderKey.TERM);
    LocalDate start = service.agreement().start();
    Problem unknownEnd = service.agreement().lengthMissing(place);
    List<Band> columns = sheet.snapshot().termColumns(service.kind());
    if (!columns.isEmpty() && !columns.contains(new Band(range.shortest(), range.longest()))) {
      sheet.problem(
          Fault.BAD_VALUE,
          range.title()
              + " is not a "
              + service.kind()
              + " rate column; use "
              + Words.list(columns, "or")
              + ", or the contract's real length",
          place);
    } else if (range.expired()) {
      Provision extension = sheet.inForce().find(Rule.MONTHLY_EXTENSION);
      if (start != null) {
        sheet.diagnostics().problem(unknownEnd);
      } else if (service.kind() != ServiceKind.PRI) {
        sheet.problem(
            Fault.DOES_NOT_APPLY,
            "BRI is month-to-month once its term has expired; write that",
            place);
      } else {
        sheet.require(Rule.MONTHLY_EXTENSION, place);
      }
      if (extension != null) {
        return new Stage(Kind.MONTHLY_EXTENSION, 0, 0, extension);
      }
    } else if (start == null) {
      sheet.notice(
          Notice.Topic.CONTRACT_START_UNKNOWN,
          "A term of "
              + range.title()
              + " has no `contract-start`, so it is taken to be running, at that column's rates"
              + " on the day priced.");
    } else {
      int month = ContractMonths.completed(start, sheet.date());
      if (month >= range.longest()) {
        sheet.diagnostics().problem(unknownEnd);
      } else if (month >= range.shortest()) {
        sheet.notice(
            Notice.Topic.CONTRACT_LENGTH_UNKNOWN,
            "A term of "
                + range.title()
                + " from "
                + start
                + " may have ended, and is taken to be running. Give its real length as"
                + " `term`.");
      }
    }
    return new Stage(Kind.TERM, 0, 0, null, unknownEnd);
  }

  /** Whether its last day is known. Whatever needs that day is refused if it is not. */
  public boolean hasKnownEnd() {
    return unknownEnd == null;
  }

  @Override
  public int endMonth() {
    if (unknownEnd != null) {
      throw new Refusal(List.of(unknownEnd));
    }
    return endMonth;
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
    int months = endMonth();
    return ContractMonths.lastDay(agreement.termStart(), months);
  }

  /** For a stage after expiry: "ended on 2019-03-04", or as much of that as is known. */
  public String ended(Agreement agreement) {
    return agreement.range() == null ? "ended on " + lastDay(agreement) : "has ended";
  }

  /** Its months that begin on or after the day. */
  public int monthsRemaining(Agreement agreement, LocalDate day) {
    return endMonth() - ContractMonths.begunBefore(agreement.termStart(), day);
  }

  public String describe(Agreement agreement) {
    String term = agreement.title();
    return switch (kind) {
      case MONTH_TO_MONTH -> term;
      case TERM -> hasKnownEnd() ? term + " to " + lastDay(agreement) : term;
      case EXTENSION -> term + ", extended to " + lastDay(agreement);
      case RENEWAL_YEAR -> term + ", renewed to " + lastDay(agreement);
      case MONTHLY_EXTENSION ->
          agreement.range() == null
              ? "Monthly Extension since " + firstDay(agreement)
              : term + ", on Monthly Extension";
      case EXPIRED -> "month-to-month since " + firstDay(agreement);
    };
  }
}
