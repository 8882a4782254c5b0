package isdnquote.contract;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.order.Circuits;
import isdnquote.order.Order;
import isdnquote.order.Service;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the service that a user means by a word. */
public final class NamedService {
  private static final Comparator<Service> EARLIEST_FIRST =
      Comparator.comparing(row -> requireNonNullElse(row.agreement().start(), LocalDate.MIN));

  private NamedService() {}

  /**
   * A test for the rows of one service, and of the contracts that follow it. The word is its name,
   * its number in the order, one of its circuits, or its kind where no other has that.
   */
  public static Predicate<Service> in(Order order, String word, Place place) {
    List<Service> services = order.services();
    String folded = Spelling.fold(word);
    List<IntPredicate> readings =
        List.of(
            i ->
                services.get(i).details().name() != null
                    && Spelling.fold(services.get(i).title(i + 1)).equals(folded),
            i -> word.equals(Integer.toString(i + 1)),
            i -> services.get(i).circuits().keys().contains(Circuits.key(word)),
            i -> Spelling.fold(services.get(i).kind().name()).equals(folded));
    for (IntPredicate reading : readings) {
      List<Service> found =
          IntStream.range(0, services.size()).filter(reading).mapToObj(services::get).toList();
      if (!found.isEmpty()) {
        Predicate<Service> same = withItsContracts(order, Collections.min(found, EARLIEST_FIRST));
        if (!found.stream().allMatch(same)) {
          throw new Refusal(
              Fault.USAGE,
              found.size()
                  + " services are named "
                  + Words.quoted(word)
                  + "; give its number in the order instead",
              place);
        }
        return same;
      }
    }
    List<String> names =
        IntStream.range(0, services.size())
            .mapToObj(
                i -> requireNonNullElse(services.get(i).details().name(), Integer.toString(i + 1)))
            .distinct()
            .toList();
    throw new Refusal(
        Fault.USAGE,
        "no service is named "
            + Words.quoted(word)
            + "; "
            + Spelling.suggest(word, names, "use " + Words.list(names, "or")),
        place);
  }

  /** A test for the rows of a service's contract and of those that follow it. */
  public static Predicate<Service> withItsContracts(Order order, Service service) {
    Service next = ContractTimeline.successor(order, service);
    Predicate<Service> own = service::sharesContractWith;
    return next == null ? own : own.or(withItsContracts(order, next));
  }
}
