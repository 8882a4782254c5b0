package isdnquote.input.bill;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds each total of a table against the rows that it may cover. */
final class TotalChecks {
  private static final int MOST_NOTICES = 20;

  /** A run of rows that a total may be the sum of. */
  private enum Scope {
    SINCE_TOTAL,
    CIRCUIT_OF_BILL,
    CIRCUIT,
    INVOICE,
    BILL,
    DATE,
    ACCOUNT,
    TABLE
  }

  /** A total may leave out any of these, as one before tax does. */
  private enum Category {
    MONTHLY,
    ONE_TIME,
    USAGE,
    DISCOUNT,
    CREDIT,
    TAX,
    PAYMENT
  }

  private static final Set<Category> CREDITS =
      EnumSet.of(Category.DISCOUNT, Category.CREDIT, Category.PAYMENT);
  private static final Scope[] SCOPES = Scope.values();
  private static final List<Category> CATEGORIES = List.of(Category.values());

  /** Whose rows they are. */
  record Owner(String account, BillKey date, String invoice, String circuit) {
    private boolean shares(Scope scope, Owner other) {
      return switch (scope) {
        case SINCE_TOTAL, TABLE -> true;
        case CIRCUIT_OF_BILL -> equals(other);
        case CIRCUIT -> circuit.equals(other.circuit);
        case INVOICE -> invoice.equals(other.invoice);
        case BILL -> account.equals(other.account) && date.equals(other.date);
        case DATE -> date.equals(other.date);
        case ACCOUNT -> account.equals(other.account);
      };
    }
  }

  /**
   * A run's sums, kept as those of the whole table where it began and ended, so that a row is added
   * only once.
   */
  private final class Sums {
    private final List<Money> start;
    private List<Money> end = soFar;

    Sums(List<Money> start) {
      this.start = start;
    }

    List<Money> byCategory() {
      return IntStream.range(0, start.size())
          .mapToObj(category -> end.get(category).minus(start.get(category)))
          .toList();
    }

    Money whole() {
      return Money.sum(byCategory(), amount -> amount);
    }

    /** A total of zero must leave out none of the rows, unless it says which category it is for. */
    boolean explains(Money total, @Nullable Category named) {
      if (total.isZero()) {
        return (named == null ? whole() : byCategory().get(CATEGORIES.indexOf(named))).isZero();
      }
      Set<Money> sums = new HashSet<>(Set.of(Money.ZERO));
      byCategory().forEach(amount -> List.copyOf(sums).forEach(sum -> sums.add(sum.plus(amount))));
      // "Total credits" says the sign in words.
      return sums.contains(total)
          || (named != null && CREDITS.contains(named) && sums.contains(total.negate()));
    }
  }

  /**
   * A total that the rows so far do not explain.
   *
   * @param sums go on growing with the rows below
   * @param above what they came to where it stands
   */
  private record Open(
      Place place, Money figure, @Nullable Category named, List<Sums> sums, List<Money> above) {}

  private final List<Money> soFar =
      new ArrayList<>(Collections.nCopies(CATEGORIES.size(), Money.ZERO));
  private final Map<Scope, Sums> running = new EnumMap<>(Scope.class);
  private final List<Open> open = new ArrayList<>();
  private final List<Open> awaitingRows = new ArrayList<>();
  private @Nullable Owner latest;
  private boolean totalsLead;

  void add(Owner owner, List<RowAmounts.Part> parts) {
    if (!owner.equals(latest) || !running.containsKey(Scope.SINCE_TOTAL)) {
      List<Money> here = List.copyOf(soFar);
      for (Scope scope : SCOPES) {
        if (latest == null || !running.containsKey(scope) || !owner.shares(scope, latest)) {
          end(scope, here);
          running.put(scope, new Sums(here));
        }
      }
      latest = owner;
      awaitingRows.forEach(total -> total.sums.addAll(running.values()));
      awaitingRows.clear();
    }
    for (RowAmounts.Part part : parts) {
      int category = CATEGORIES.indexOf(category(part));
      soFar.set(category, soFar.get(category).plus(part.amount()));
    }
  }

  private void end(Scope scope, List<Money> here) {
    Sums ended = running.remove(scope);
    if (ended != null) {
      ended.end = here;
    }
  }

  private static Category category(RowAmounts.Part part) {
    return requireNonNullElse(
        category(part.nature().isCorrection() ? BillRow.Nature.CHARGE : part.nature(), part.kind()),
        part.amount().signum() < 0 ? Category.CREDIT : Category.MONTHLY);
  }

  /** Null if only the sign would tell. */
  private static @Nullable Category category(BillRow.Nature nature, Line.@Nullable Kind kind) {
    return switch (nature) {
      case TAX, FOREIGN -> Category.TAX;
      case PAYMENT -> Category.PAYMENT;
      case DISCOUNT -> Category.DISCOUNT;
      default ->
          kind == Line.Kind.USAGE
              ? Category.USAGE
              : kind == Line.Kind.ONE_TIME
                  ? Category.ONE_TIME
                  : nature.isCorrection() ? Category.CREDIT : null;
    };
  }

  /**
   * Whether an amount with no label is the sum of the rows above it. If so, it is taken as a total.
   */
  boolean takeUnlabelled(Money amount) {
    boolean total =
        !amount.isZero() && running.values().stream().anyMatch(sums -> sums.whole().equals(amount));
    if (total) {
      end(Scope.SINCE_TOTAL, List.copyOf(soFar));
    }
    return total;
  }

  /** {@code leads} says that it surely stands above its rows. */
  void check(Place place, ChargeWording label, Money figure, boolean leads) {
    totalsLead |= latest == null;
    List<Sums> sums = new ArrayList<>(leads ? List.of() : running.values());
    Open total =
        new Open(
            place,
            figure,
            category(label.nature(), label.kind()),
            sums,
            sums.stream().map(Sums::whole).toList());
    if (!isExplained(total)) {
      open.add(total);
      if (leads || totalsLead) {
        awaitingRows.add(total);
      }
    }
    end(Scope.SINCE_TOTAL, List.copyOf(soFar));
  }

  private static boolean isExplained(Open total) {
    return total.sums.stream().anyMatch(sums -> sums.explains(total.figure, total.named));
  }

  /** A notice for each total that no run of rows explains. */
  List<Notice> mismatches() {
    List<Open> wrong = open.stream().filter(total -> !isExplained(total)).toList();
    List<String> messages =
        new ArrayList<>(wrong.stream().limit(MOST_NOTICES).map(TotalChecks::message).toList());
    if (wrong.size() > MOST_NOTICES) {
      messages.add(
          wrong.get(MOST_NOTICES).place
              + ": from here on, "
              + Words.count(wrong.size() - MOST_NOTICES, "more total")
              + " differ from their rows.");
    }
    return messages.stream()
        .map(message -> new Notice(Notice.Topic.TOTAL_MISMATCH, message))
        .toList();
  }

  private static String message(Open total) {
    Money rows =
        (total.above.isEmpty() ? total.sums.stream().map(Sums::whole) : total.above.stream())
            .min(Comparator.comparing(sum -> sum.minus(total.figure).abs()))
            .orElse(Money.ZERO);
    return total.place
        + ": the total is "
        + total.figure.dollars()
        + ", but its rows add up to "
        + rows.dollars()
        + ". The rows are audited as they stand, so check that none is missing.";
  }
}
