package isdnquote.input;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.order.Fields;
import isdnquote.order.Order;
import isdnquote.order.OrderAssembler;
import isdnquote.order.OrderKey;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One order as read: as much of it as made sense, and everything that did not. */
public final class Reading {
  private static final int MOST_SERVICES = 10_000;

  private final Place place;
  private final Fields top;
  private final List<Fields> services = new ArrayList<>();
  private final List<Problem> problems;
  private final Set<String> unjudged = new HashSet<>();
  private final @Nullable Order order;

  /** Reads a draft, after applying the overrides to it. */
  public Reading(Draft draft, Overrides overrides, LocalDate today) {
    place = draft.top().place();
    problems = new ArrayList<>(draft.problems());
    if (draft.services().size() > MOST_SERVICES) {
      problems.add(
          new Problem(
              Fault.TOO_LARGE,
              "the order has over "
                  + Words.count(MOST_SERVICES, "service")
                  + "; merge like ones by raising `interfaces` or `lines`",
              place));
      draft.services().clear();
    }
    if (!draft.services().isEmpty()) {
      problems.addAll(overrides.applyTo(draft));
    }
    for (OrderKey key : draft.misspelt()) {
      doubt(key);
    }
    Consumer<OrderKey> doubt = this::doubt;
    top = draft.top().read(draft.dialect(), problems, doubt);
    for (Draft.Level service : draft.services()) {
      services.add(service.read(draft.dialect(), problems, doubt));
    }
    checkLevels();
    List<Problem> found = new ArrayList<>();
    order = services.isEmpty() ? null : OrderAssembler.assemble(top, services, today, found);
    addJudgeable(found, problems);
    for (Problem problem : found) {
      OrderKey key = KeyNames.find(String.valueOf(problem.where().key()));
      if (key != null && problem.fault() != Fault.DOES_NOT_APPLY) {
        doubt(key);
      }
    }
  }

  private void checkLevels() {
    for (OrderKey key : top.keys()) {
      if (key.scope() != OrderKey.Scope.ORDER && !key.isShared() && top.says(key)) {
        misplaced(key, top, "with `services`, this key belongs inside a service; move it there");
      }
    }
    for (Fields service : services) {
      for (OrderKey key : service.keys()) {
        if (key.scope() == OrderKey.Scope.ORDER && service.says(key)) {
          misplaced(key, service, "this key is for the whole order; move it above `services`");
        }
      }
    }
  }

  private void misplaced(OrderKey key, Fields level, String message) {
    problems.add(new Problem(Fault.DOES_NOT_APPLY, message, level.of(key)));
    doubt(key);
  }

  /**
   * Notes that a key could not be read, so that the keys which depend on it are not judged. With
   * "term: 3x", for example, it would be wrong to add that {@code auto-renew} needs a term.
   */
  private void doubt(OrderKey key) {
    unjudged.add(key.key());
    for (OrderKey governed : key.governs()) {
      unjudged.add(governed.key());
    }
  }

  private void addJudgeable(List<Problem> found, List<Problem> all) {
    for (Problem problem : found) {
      if (!unjudged.contains(problem.where().key())) {
        all.add(problem);
      }
    }
  }

  public Place place() {
    return place;
  }

  /** The order's own keys, for naming it even when it cannot be priced. */
  public Fields top() {
    return top;
  }

  /** Each service's keys, with the order's defaults and without those that do not apply. */
  public List<Fields> services() {
    return Collections.unmodifiableList(services);
  }

  public @Nullable String id() {
    return top.find(OrderKey.ID, String.class);
  }

  /**
   * Does work on the order.
   *
   * @throws Refusal with the reading's problems and the work's together
   */
  public <T> T use(Function<Order, T> work) {
    if (problems.isEmpty()) {
      return work.apply(requireNonNull(order));
    }
    List<Problem> all = new ArrayList<>(problems);
    try {
      if (order != null) {
        T unused = work.apply(order);
      }
    } catch (Refusal refusal) {
      addJudgeable(refusal.problems(), all);
    }
    all.sort(Comparator.comparingInt(problem -> problem.where().line()));
    throw new Refusal(all);
  }
}
