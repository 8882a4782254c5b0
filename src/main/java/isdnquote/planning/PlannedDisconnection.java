package isdnquote.planning;

import isdnquote.contract.ServiceTermination;
import isdnquote.contract.Termination;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Refusal;
import isdnquote.order.Order;
import isdnquote.order.Service;
import isdnquote.pricing.Notice;
import isdnquote.pricing.Pricer;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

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
    BiFunction<Notice.Topic, String, Notice> notice =
        (topic, outcome) -> new Notice(topic, "Disconnecting on " + day + outcome, subject);
    try {
      Termination leaving =
          Termination.of(
              pricer, order, day, row -> row.sharesContractWith(service), WaiverRequest.NONE);
      if (!leaving.total().isZero()) {
        String outcome =
            " brings a termination charge of "
                + leaving.total().dollars()
                + ", which these figures leave out.";
        return Optional.of(notice.apply(Notice.Topic.DISCONNECTION_CHARGE, outcome));
      }
      return leaving.departures().stream()
          .map(ServiceTermination::stoppedRenewal)
          .filter(Objects::nonNull)
          .findFirst()
          .map(stopped -> " is free only with written notice by " + stopped.deadline() + ".")
          .map(outcome -> notice.apply(Notice.Topic.NOTICE_REQUIRED, outcome));
    } catch (Refusal notPriced) {
      String outcome =
          " may bring a termination charge, which could not be priced; `terminate` says why.";
      return Optional.of(notice.apply(Notice.Topic.DISCONNECTION_CHARGE, outcome));
    }
  }
}
