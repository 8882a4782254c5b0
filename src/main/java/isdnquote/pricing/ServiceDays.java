package isdnquote.pricing;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.order.Circuits;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import java.time.LocalDate;

/** What a quote says about the days on which a service's row does and does not apply. */
final class ServiceDays {
  private ServiceDays() {}

  /** Says why a row is not priced. That its counts have since changed needs no word. */
  static void noteAbsence(Service service, int number, Worksheet sheet) {
    Circuits circuits = service.circuits();
    LocalDate day = sheet.date();
    String why;
    if (!circuits.standsForContractOn(day)) {
      if (!circuits.isPendingOn(day) || circuits.isDisconnectedOn(day)) {
        return;
      }
      why =
          circuits.isDisconnectedOn(requireNonNull(circuits.since()))
              ? " is disconnected before its change of "
                  + circuits.since()
                  + ", which is never priced."
              : " has other counts or features from "
                  + circuits.since()
                  + ", which are not priced before then.";
    } else if (circuits.isDisconnectedOn(day)) {
      why =
          " is disconnected from "
              + circuits.disconnected()
              + ", and is not priced from then. `terminate` gives any charge for leaving early.";
    } else if (circuits.isReplacedOn(day)) {
      why = " is not priced from " + circuits.replacedOn() + ", when a later contract takes over.";
    } else if (!service.contractHasBegunBy(day)) {
      why = " is not priced before its contract begins, on " + service.agreement().start() + ".";
    } else {
      // The contract is running and is billed for something, so to leave it out would be wrong.
      sheet.problem(
          Fault.MISSING_KEY,
          "these counts apply from "
              + circuits.since()
              + ", and nothing gives those on "
              + day
              + "; add a row for them with the same `circuit` and `contract-start`, or use"
              + " a later date",
          service.place(OrderKey.SINCE));
      return;
    }
    sheet.notice(Notice.Topic.NOT_IN_SERVICE, service.title(number) + why);
  }

  static void noteUnknownPast(Service service, Worksheet sheet) {
    Circuits circuits = service.circuits();
    if (circuits.since() != null && !circuits.amends()) {
      sheet.notice(
          Notice.Topic.ADDITIONS_ASSUMED,
          "The service has had these counts since "
              + circuits.since()
              + ". No row with the same `circuit` and `contract-start` gives the earlier ones,"
              + " so installing what was added then is not priced.");
    }
  }

  static void noteAmendment(Service service, int number, Worksheet sheet) {
    sheet.notice(
        Notice.Topic.SERVICE_CHARGE_POSSIBLE,
        service.title(number)
            + " changes on "
            + sheet.date()
            + ", and pays to install whatever it adds. A service change charge may apply too."
            + " Any termination charge for what it drops is left out; `change` gives that.");
  }
}
