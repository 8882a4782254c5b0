package isdnquote.cli.interactive;

import isdnquote.contract.Horizon;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.format.Node;
import isdnquote.input.Draft;
import isdnquote.input.KeyNames;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.order.Applicability;
import isdnquote.order.ContractDates;
import isdnquote.order.Fields;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.planning.DesignSearch;
import isdnquote.planning.Traffic;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The answers so far, and what the pricer makes of them. It never changes; a new answer gives a new
 * one.
 */
final class Answers {
  private final Draft draft;
  private final Pricer pricer;
  private final LocalDate today;
  private final Reading reading;
  private final @Nullable Quote quote;
  private final List<Problem> problems;

  /**
   * The date is fixed to today if the draft has none, so that a saved order prices the same later.
   */
  Answers(Draft draft, Pricer pricer, LocalDate today) {
    this.draft = draft;
    this.pricer = pricer;
    this.today = today;
    if (draft.top().get(OrderKey.DATE) == null) {
      draft.top().put(OrderKey.DATE, new Node.Scalar(today.toString(), draft.top().place()));
    }
    this.reading = new Reading(draft, Overrides.NONE, today);
    Quote priced = null;
    List<Problem> found = List.of();
    try {
      priced = reading.use(pricer::quote);
    } catch (Refusal refusal) {
      found = refusal.problems();
    }
    this.quote = priced;
    this.problems = found;
  }

  /** Each service has a place of its own, by which a problem is traced to its answer. */
  static Place placeOf(int service) {
    return Place.of("service " + (service + 1));
  }

  /**
   * A saved order's values as if they had been typed, with its shared keys moved into each service.
   */
  static Draft retyped(Reading saved) {
    Draft draft = Draft.blank(Place.of("order"));
    draft.services().clear();
    retype(saved.top(), draft.top(), true);
    for (Fields fields : saved.services()) {
      Draft.Level service = new Draft.Level(placeOf(draft.services().size()));
      retype(fields, service, false);
      draft.services().add(service);
    }
    return draft;
  }

  private static void retype(Fields fields, Draft.Level level, boolean top) {
    for (OrderKey key : fields.keys()) {
      if (top == (key.scope() == OrderKey.Scope.ORDER)) {
        level.put(key, new Node.Scalar(fields.text(key), level.place()));
      }
    }
  }

  Reading reading() {
    return reading;
  }

  @Nullable Quote quote() {
    return quote;
  }

  List<Problem> problems() {
    return problems;
  }

  int services() {
    return draft.services().size();
  }

  Fields fields(AnswerSlot slot) {
    return slot.ofOrder() ? reading.top() : reading.services().get(slot.service());
  }

  boolean applies(AnswerSlot slot) {
    return slot.ofOrder() || Applicability.objection(slot.key(), fields(slot)) == null;
  }

  /** The answer to blame for a problem. */
  @Nullable AnswerSlot slotOf(Problem problem) {
    OrderKey key = KeyNames.find(String.valueOf(problem.where().key()));
    int service =
        IntStream.range(0, services())
            .filter(i -> placeOf(i).source().equals(problem.where().source()))
            .findFirst()
            .orElse(0);
    return key == null ? null : new AnswerSlot(service, key);
  }

  /**
   * These answers with one changed, less any others that it makes pointless. Empty text clears it.
   */
  Answers with(AnswerSlot slot, String text) {
    Draft changed = draft.copy();
    Draft.Level level = slot.ofOrder() ? changed.top() : changed.services().get(slot.service());
    if (text.isEmpty()) {
      level.remove(slot.key());
    } else if (ContractDates.KEYS.contains(slot.key())) {
      level.override(slot.key(), new Node.Scalar(text, level.place()));
    } else {
      level.put(slot.key(), new Node.Scalar(text, level.place()));
    }
    if (slot.key() == OrderKey.SERVICE
        && level.kind() != fields(slot).service()
        && fields(slot).has(OrderKey.SERVICE)) {
      // The two kinds share no features, and hardly a term.
      List.of(
              OrderKey.FEATURES,
              OrderKey.ADDED,
              OrderKey.TERM,
              OrderKey.ACTIVITY,
              OrderKey.CONTRACT_START,
              OrderKey.CONTRACT_END)
          .forEach(level::remove);
    }
    Answers next = new Answers(changed, pricer, today);
    if (ContractDates.KEYS.contains(slot.key())) {
      // A contract date that this answer has displaced must not come back with the next one.
      Fields read = next.fields(slot);
      ContractDates.KEYS.stream()
          .filter(key -> key != slot.key() && read.origin(key) == Fields.Origin.IMPLIED)
          .forEach(level::remove);
      if (read.has(OrderKey.ACTIVITY)) {
        level.put(OrderKey.ACTIVITY, new Node.Scalar(read.text(OrderKey.ACTIVITY), level.place()));
      }
    }
    List<OrderKey> pointless =
        level.keys().stream()
            .filter(key -> !slot.ofOrder() && key != slot.key())
            .filter(key -> applies(new AnswerSlot(slot.service(), key)))
            .filter(key -> !next.applies(new AnswerSlot(slot.service(), key)))
            .toList();
    pointless.forEach(level::remove);
    return pointless.isEmpty() ? next : new Answers(changed, pricer, today);
  }

  /** The cheapest design for one service, with the rest of the answers as they stand. */
  DesignSearch design(int service, Traffic traffic) {
    Order order = reading.use(read -> read);
    Order alone = order.with(List.of(order.services().get(service)));
    Fields open =
        reading
            .services()
            .get(service)
            .copy(key -> key != OrderKey.INTERFACES && key != OrderKey.B_CHANNELS);
    return DesignSearch.of(pricer, alone, reading.top(), open, traffic, Horizon.USUAL);
  }

  Answers withAnotherService() {
    Draft changed = draft.copy();
    changed.services().add(new Draft.Level(placeOf(services())));
    return new Answers(changed, pricer, today);
  }

  Answers without(int service) {
    Draft changed = draft.copy();
    changed.services().remove(service);
    return new Answers(retyped(new Reading(changed, Overrides.NONE, today)), pricer, today);
  }
}
