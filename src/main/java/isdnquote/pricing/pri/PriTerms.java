package isdnquote.pricing.pri;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which PRI contracts may be signed, and when. Closing dates are tested against the first day. */
public final class PriTerms {
  private final PriService service;
  private final Agreement agreement;
  private final Worksheet sheet;

  private PriTerms(PriService service, Worksheet sheet) {
    this.service = service;
    this.agreement = service.agreement();
    this.sheet = sheet;
  }

  /** Reports every closed or impossible choice. False if the term has no rate column at all. */
  static boolean check(PriService service, Worksheet sheet) {
    PriTerms terms = new PriTerms(service, sheet);
    if (service.option() == PriService.Option.DIGITAL_DATA_ONLY) {
      terms.digitalData();
    }
    if (!terms.agreement.hasTerm()) {
      return true;
    }
    terms.extensions();
    terms.autoRenewal();
    return terms.length(service.place(OrderKey.TERM));
  }

  /** Reports a term of this length that could not begin on the worksheet's date. */
  public static void checkNewTerm(PriService service, int months, Place place, Worksheet sheet) {
    new PriTerms(
            service.with(
                new Agreement(months, Activity.CONVERSION, sheet.date(), List.of(), false, 0)),
            sheet)
        .length(place);
  }

  /** Reports an option that takes no more interfaces on the worksheet's date. */
  static void checkOptionIsOpen(PriService service, Place place, Worksheet sheet) {
    Provision closed =
        service.option() == PriService.Option.DIGITAL_DATA_ONLY
            ? new PriTerms(service, sheet).closedBy(Rule.DATA_CLOSED, sheet.date())
            : null;
    if (closed != null) {
      sheet.forbid(
          closed.citation(),
          Fault.CLOSED,
          place,
          "no Digital Data Only interface may be added on or after " + closed.from(),
          "add Voice/Data instead");
    }
  }

  private boolean length(Place place) {
    Provision lengths = sheet.limit(Rule.TERM_LENGTHS, place);
    Provision closed = closedBy(Rule.LONG_TERMS_CLOSED, agreement.start());
    int term = agreement.term();
    int longest = closed == null ? lengths.max() : Math.min(closed.max(), lengths.max());
    if (term >= lengths.min() && term <= longest) {
      return true;
    }
    String cure = "use " + lengths.min() + " to " + longest + " months, or month-to-month";
    if (closed == null || term < lengths.min() || term > lengths.max()) {
      sheet.forbid(
          lengths.citation(),
          Fault.TERM_LENGTH,
          place,
          "PRI terms run " + lengths.min() + " to " + lengths.max() + " months",
          cure);
      return false;
    }
    sheet.forbid(
        closed.citation(),
        Fault.CLOSED,
        place,
        "no term over " + closed.max() + " months may begin on or after " + closed.from(),
        cure);
    return true;
  }

  private void digitalData() {
    Provision closed = closedBy(Rule.DATA_CLOSED, agreement.start());
    Provision longTerms = closedBy(Rule.DATA_LONG_TERMS_CLOSED, agreement.start());
    if (closed != null) {
      closed(
          closed,
          OrderKey.OPTION,
          "Digital Data Only cannot be added or renewed",
          "use `option: voice-data`, or `activity: existing` for service from before then");
    } else if (longTerms != null && agreement.term() > longTerms.max()) {
      closed(
          longTerms,
          OrderKey.TERM,
          "no Digital Data Only term over " + longTerms.max() + " months may begin",
          "use a shorter term");
    }
    if (agreement.autoRenew()) {
      sheet.forbid(
          Rule.DATA_CLOSED,
          Fault.CLOSED,
          service.place(OrderKey.AUTO_RENEW),
          "Digital Data Only terms cannot be renewed",
          "remove `auto-renew`");
    }
    LocalDate extended = agreement.lastExtensionStart();
    if (extended != null) {
      Provision extension = closedBy(Rule.DATA_CLOSED, extended);
      if (extension != null) {
        closed(
            extension,
            OrderKey.EXTENSIONS,
            "no Digital Data Only extension may begin",
            "remove it");
      }
    }
  }

  private void extensions() {
    if (agreement.extensions().isEmpty()) {
      return;
    }
    Provision rule = sheet.require(Rule.EXTENSION, service.place(OrderKey.EXTENSIONS));
    if (rule == null) {
      return;
    }
    if (!rule.lengths().containsAll(agreement.extensions())) {
      sheet.forbid(
          rule.citation(),
          Fault.TERM_LENGTH,
          service.place(OrderKey.EXTENSIONS),
          "an extension runs " + Words.list(rule.lengths(), "or") + " months",
          "use one of those");
    }
    sheet.notice(
        Notice.Topic.EXTENSION_RATES_MAY_CHANGE,
        "Extensions are priced at the term's rates, which the Company may change during an"
            + " extension ("
            + rule.paragraph()
            + ").");
  }

  private void autoRenewal() {
    if (!agreement.autoRenew()) {
      return;
    }
    Provision rule = sheet.require(Rule.AUTO_RENEWAL, service.place(OrderKey.AUTO_RENEW));
    if (rule != null && agreement.start() != null && !rule.appliesOn(agreement.start())) {
      sheet.forbid(
          rule.citation(),
          Fault.CLOSED,
          service.place(OrderKey.AUTO_RENEW),
          "only contracts begun on or after " + rule.from() + " renew automatically",
          "remove `auto-renew`");
    }
  }

  /** The closing rule, if it had taken effect by the day. Service of unknown age passes. */
  private @Nullable Provision closedBy(Rule rule, @Nullable LocalDate day) {
    Provision provision = sheet.restriction(rule, service.place(OrderKey.TERM));
    return provision != null && day != null && provision.appliesOn(day) ? provision : null;
  }

  private void closed(Provision rule, OrderKey key, String wrong, String cure) {
    sheet.forbid(
        rule.citation(),
        Fault.CLOSED,
        service.place(key),
        wrong + " on or after " + rule.from(),
        cure);
  }
}
