package isdnquote.order;

import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One PRI arrangement or one group of like BRI lines. */
public sealed interface Service permits PriService, BriService {
  ServiceDetails details();

  ServiceKind kind();

  Service with(Agreement agreement);

  Service with(ServiceDetails details);

  default Circuits circuits() {
    return details().circuits();
  }

  /** The same service with another first day without service, or with none. */
  default Service disconnectedOn(@Nullable LocalDate day) {
    return with(details().with(circuits().disconnectedOn(day)));
  }

  /** Whether its contract has begun, and its own counts with it. */
  default boolean hasBegunBy(LocalDate day) {
    return contractHasBegunBy(day) && !circuits().isPendingOn(day);
  }

  /** New month-to-month service has no first day that matters, so it counts as begun on any. */
  default boolean contractHasBegunBy(LocalDate day) {
    Agreement agreement = agreement();
    return agreement.start() == null
        || !agreement.start().isAfter(day)
        || (!agreement.hasTerm()
            && agreement.activity() != Activity.EXISTING
            && !circuits().succeeds());
  }

  /** Whether it has begun, and has been neither disconnected nor replaced by a later row. */
  default boolean isInServiceOn(LocalDate day) {
    return hasBegunBy(day) && !circuits().isDisconnectedOn(day) && !circuits().isReplacedOn(day);
  }

  /** Whether the other is this service, or a row that gives its counts for other days. */
  default boolean sharesContractWith(Service other) {
    return circuits().ids().isEmpty()
        ? equals(other)
        : circuits().contract().equals(other.circuits().contract());
  }

  /** What a report calls it, given its number in the order. */
  default String title(int number) {
    String name = details().name();
    return name == null ? "Service " + number : name;
  }

  default Agreement agreement() {
    return details().agreement();
  }

  default Place place(OrderKey key) {
    return details().places().of(key);
  }
}
