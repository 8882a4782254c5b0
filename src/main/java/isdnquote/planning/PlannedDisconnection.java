package isdnquote.planning;

import isdnquote.contract.ServiceTermination;
import isdnquote.contract.Termination;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Refusal;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.AutoRenewal;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What an order's own {@code disconnected} will cost, which no plan's total holds. */
final class PlannedDisconnection {
  private PlannedDisconnection() {}

  /** Empty if the service is not to be disconnected, or can go for nothing and with no notice. */
  static Optional<Notice> notice(
      Pricer pricer, Order order, Service service, List<Notice.Subject> subject) {
    LocalDate day = service.circuits().disconnected();
    if (day == null || !day.isAfter(order.date())) {
      return Optional.empty();
    }
    String text = "Disconnecting on " + day;
    try {
      Termination leaving =
          Termination.of(
              pricer, order, day, row -> row.sharesContractWith(service), WaiverRequest.NONE);
      if (!leaving.total().isZero()) {
        return Optional.of(
            new Notice(
                Notice.Topic.DISCONNECTION_CHARGE,
                text
                    + " brings a termination charge of "
                    + leaving.total().dollars()
                    + ", which these figures leave out.",
                subject));
      }
      for (ServiceTermination departure : leaving.departures()) {
        AutoRenewal stopped = departure.stoppedRenewal();
        if (stopped != null) {
          return Optional.of(
              new Notice(
                  Notice.Topic.NOTICE_REQUIRED,
                  text + " is free only with written notice by " + stopped.deadline() + ".",
                  subject));
        }
      }
      return Optional.empty();
    } catch (Refusal notPriced) {
      return Optional.of(
          new Notice(
              Notice.Topic.DISCONNECTION_CHARGE,
              text
                  + " may bring a termination charge, which could not be priced; `terminate` says"
                  + " why.",
              subject));
    }
  }
}
