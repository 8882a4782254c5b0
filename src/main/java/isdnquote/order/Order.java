package isdnquote.order;

import isdnquote.core.UsState;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One billing account's services, priced on one day. */
public record Order(
    @Nullable String id,
    @Nullable String customer,
    UsState state,
    LocalDate date,
    int otherInterfaces,
    int otherBChannels,
    List<Service> services,
    Places places) {

  /** The same contracts, seen on another day. */
  public Order on(LocalDate day) {
    return new Order(id, customer, state, day, otherInterfaces, otherBChannels, services, places);
  }

  /** The same request, made on another day: whatever is new begins then. */
  public Order placedOn(LocalDate day) {
    return on(day)
        .with(
            services.stream()
                .map(
                    service -> {
                      Agreement old = service.agreement();
                      return old.activity() == Activity.EXISTING
                          ? service
                          : service.with(old.as(old.activity(), day));
                    })
                .toList());
  }

  public Order with(List<Service> others) {
    return new Order(id, customer, state, date, otherInterfaces, otherBChannels, others, places);
  }

  /** The same order, with other counts of the PRI that it does not price. */
  public Order withOtherPri(long interfaces, long bChannels) {
    return new Order(
        id,
        customer,
        state,
        date,
        Math.toIntExact(interfaces),
        Math.toIntExact(bChannels),
        services,
        places);
  }

  public Order in(UsState other) {
    return new Order(id, customer, other, date, otherInterfaces, otherBChannels, services, places);
  }

  /** How many contracts it has, however many rows each takes. */
  public int contractCount() {
    return (int) services.stream().filter(service -> !service.circuits().amends()).count();
  }

  /** The row of the same contract that a service's {@code since} replaces. */
  public Optional<Service> rowBefore(Service row) {
    return services.stream()
        .filter(
            other ->
                other.sharesContractWith(row)
                    && Objects.equals(other.circuits().replacedOn(), row.circuits().since()))
        .findFirst();
  }

  /** The services in place on the order's date. */
  public List<Service> inService() {
    return services.stream().filter(service -> service.isInServiceOn(date)).toList();
  }

  /** The same, with each service changed alike. */
  public Order withEach(UnaryOperator<Service> change) {
    return with(services.stream().map(change).toList());
  }

  /**
   * The same, with month-to-month rates rising on each anniversary of a day. A null holds them
   * flat.
   */
  public Order growing(@Nullable BigDecimal percent, LocalDate from) {
    return percent == null
        ? this
        : withEach(
            service ->
                service.with(
                    service
                        .details()
                        .with(
                            new MonthToMonthRates(
                                service.details().monthToMonth().billed(),
                                new MonthToMonthRates.Growth(percent, from)))));
  }
}
