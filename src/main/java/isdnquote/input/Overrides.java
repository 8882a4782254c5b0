package isdnquote.input;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
import isdnquote.format.Dialect;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.format.Scalars;
import isdnquote.order.OrderKey;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values from the command line, which replace an order's own. */
public final class Overrides {
  public static final Overrides NONE = new Overrides(List.of());

  private static final Set<OrderKey.Shape> LISTS =
      EnumSet.of(
          OrderKey.Shape.COUNTS,
          OrderKey.Shape.CALL_TYPES,
          OrderKey.Shape.ITEMS,
          OrderKey.Shape.CHANGES,
          OrderKey.Shape.TEXTS,
          OrderKey.Shape.RATES);

  /** One value. Service 0 stands for every service that the key is for. */
  private record Assignment(int service, OrderKey key, Node.Scalar value) {}

  private final List<Assignment> assignments;

  private Overrides(List<Assignment> assignments) {
    this.assignments = assignments;
  }

  /** Reads {@code KEY=VALUE}, or {@code 2.KEY=VALUE} for the second service alone. */
  public static Overrides parse(List<String> texts) {
    return parse(texts, Place.of("--set"));
  }

  /** The same, for values that another option gave. */
  public static Overrides parse(List<String> texts, Place place) {
    List<Assignment> assignments = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();

    for (String text : texts) {
      int sign = text.indexOf('=');
      String name = sign < 0 ? text : text.substring(0, sign);
      int dot = name.indexOf('.');
      boolean numbered = dot > 0 && dot < 5 && Numbers.isPlain(name.substring(0, dot));
      OrderKey key = KeyNames.find(numbered ? name.substring(dot + 1) : name);
      if (key == null) {
        problems.add(KeyNames.unknown(name, KeyNames.all(), place));
      } else if (sign < 0) {
        problems.add(
            new Problem(Fault.USAGE, Words.quoted(text) + " has no value; write KEY=VALUE", place));
      } else {
        add(
            assignments,
            new Assignment(
                numbered ? Integer.parseInt(name.substring(0, dot)) : 0,
                key,
                new Node.Scalar(Scalars.tidy(text.substring(sign + 1)), place)));
      }
    }
    Refusal.throwIfAny(problems);
    return new Overrides(assignments);
  }

  /** These and one more, from an option of its own, if it was given. */
  public Overrides and(OrderKey key, @Nullable String value) {
    if (value == null) {
      return this;
    }
    List<Assignment> all = new ArrayList<>(assignments);
    add(
        all,
        new Assignment(0, key, new Node.Scalar(Scalars.tidy(value), Place.of("--" + key.key()))));
    return new Overrides(all);
  }

  /** A key that is given again adds to its list or map, and must otherwise have the same value. */
  private static void add(List<Assignment> all, Assignment next) {
    OrderKey key = next.key;
    if (key == OrderKey.DATE && next.value.isBlank()) {
      throw new Refusal(
          Fault.USAGE, "the date is empty; write one, or leave the option out", next.value.place());
    }
    for (int i = 0; i < all.size(); i++) {
      Node.Scalar earlier = all.get(i).value;
      if (all.get(i).key != key || all.get(i).service != next.service) {
        continue;
      }
      if (LISTS.contains(key.shape()) && key != OrderKey.VH) {
        boolean again =
            key.shape() != OrderKey.Shape.COUNTS && earlier.text().equals(next.value.text());
        all.set(
            i,
            again
                ? next
                : new Assignment(
                    next.service,
                    key,
                    new Node.Scalar(earlier.text() + "; " + next.value.text(), earlier.place())));
      } else if (!earlier.text().equals(next.value.text())
          && !OrderValues.of(key, earlier, new Dialect())
              .equals(OrderValues.of(key, next.value, new Dialect()))) {
        throw new Refusal(
            Fault.CONTRADICTION,
            "this is given as "
                + Words.quoted(earlier.text())
                + " and as "
                + Words.quoted(next.value.text())
                + "; keep one",
            next.value.place().at(key.key()));
      }
      return;
    }
    all.add(next);
  }

  public Overrides without(OrderKey key) {
    return new Overrides(assignments.stream().filter(assignment -> assignment.key != key).toList());
  }

  public boolean isEmpty() {
    return assignments.isEmpty();
  }

  /** The text that a key was last set to; null if it was not. */
  public @Nullable String text(OrderKey key) {
    String text = null;
    for (Assignment assignment : assignments) {
      text = assignment.key == key ? assignment.value.text() : text;
    }
    return text;
  }

  public boolean sets(OrderKey key) {
    return assignments.stream().anyMatch(assignment -> assignment.key == key);
  }

  /** Changes the draft, and returns what could not be placed. */
  public List<Problem> applyTo(Draft draft) {
    List<Problem> problems = new ArrayList<>();
    // The kind of each service decides where the other keys go, so it is set first.
    for (Assignment assignment : assignments) {
      if (assignment.service > draft.services().size()) {
        problems.add(
            new Problem(
                Fault.USAGE,
                "the order has no service "
                    + assignment.service
                    + "; use 1 to "
                    + draft.services().size(),
                assignment.value.place()));
      } else if (assignment.key == OrderKey.SERVICE) {
        apply(assignment, draft);
      }
    }
    for (Assignment assignment : assignments) {
      if (assignment.service <= draft.services().size() && assignment.key != OrderKey.SERVICE) {
        apply(assignment, draft);
      }
    }
    return problems;
  }

  private static void apply(Assignment assignment, Draft draft) {
    OrderKey key = assignment.key;
    if (key.scope() == OrderKey.Scope.ORDER) {
      // A date that the order has stays its own, though this one replaces it.
      if (draft.top().get(key) == null) {
        draft.top().override(key, assignment.value);
      } else {
        draft.top().put(key, assignment.value);
      }
      return;
    }
    List<Draft.Level> targets = new ArrayList<>();
    for (Draft.Level service : draft.services()) {
      // BRI terms are closed, so a term set on a mixed order is meant for its PRI.
      if ((key == OrderKey.TERM || key == OrderKey.CONTRACT_END)
          ? service.kind() == ServiceKind.PRI
          : key.isFor(service.kind())) {
        targets.add(service);
      }
    }
    if (assignment.service > 0) {
      targets = List.of(draft.services().get(assignment.service - 1));
    }
    for (Draft.Level service : targets.isEmpty() ? draft.services() : targets) {
      if (key == OrderKey.MILES || key == OrderKey.VH) {
        service.remove(key == OrderKey.MILES ? OrderKey.VH : OrderKey.MILES);
      }
      service.override(key, assignment.value);
    }
  }
}
