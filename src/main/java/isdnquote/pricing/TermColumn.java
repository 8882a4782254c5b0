package isdnquote.pricing;

import isdnquote.core.Place;
import isdnquote.order.Activity;
import isdnquote.order.Agreement;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;

/**
 * The length that chooses a term's rate column: the term itself plus any earlier service
 * recognized.
 *
 * @param uncapped the same before the cap on term lengths
 */
record TermColumn(int months, int uncapped) {
  static TermColumn of(Service service, Worksheet sheet) {
    Agreement agreement = service.agreement();
    int term = agreement.term();
    if (agreement.priorMonths() == 0 || agreement.range() != null) {
      return new TermColumn(term, term);
    }
    Provision recognition = sheet.inForce().find(Rule.RECOGNITION);
    if (recognition == null) {
      sheet.notice(
          Notice.Topic.RECOGNITION_NOT_ON_FILE,
          "The rule that counts earlier service toward the rate column is not on file for "
              + sheet.tariff().state().title()
              + ", so the term alone chose it.");
    }
    if (recognition == null
        || (agreement.activity() == Activity.RENEWAL && term < sheet.use(recognition).min())) {
      return new TermColumn(term, term);
    }
    sheet.use(recognition);
    Place place = service.place(OrderKey.PRIOR_MONTHS);
    Provision closed = sheet.restriction(Rule.LONG_TERMS_CLOSED, place);
    int cap =
        closed != null && closed.appliesOn(agreement.termStart())
            ? closed.max()
            : sheet.limit(Rule.TERM_LENGTHS, place).max();
    int sum = term + agreement.priorMonths();
    return new TermColumn(Math.max(term, Math.min(sum, cap)), sum);
  }
}
