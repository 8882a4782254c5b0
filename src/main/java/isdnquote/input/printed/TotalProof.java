package isdnquote.input.printed;

import static isdnquote.input.printed.PrintedItem.all;
import static isdnquote.input.printed.SumWording.BARE;
import static isdnquote.input.printed.SumWording.DUE;
import static isdnquote.input.printed.SumWording.PAGE;
import static isdnquote.input.printed.SumWording.PART;
import static isdnquote.input.printed.SumWording.REMARK;
import static isdnquote.input.printed.SumWording.SECTION;
import static isdnquote.input.printed.SumWording.WHOLE;

import isdnquote.input.bill.ChargeWording;
import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.input.printed.PrintedItem.Charge;
import isdnquote.input.printed.PrintedItem.Total;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether one reading of a printed bill adds up to a total that is printed on it. */
final class TotalProof {
  private static final int MOST_BALANCES = 12;

  /**
   * The reading of a bill that its total proves, or else the plain one.
   *
   * @param missed the total that it fails to reach; null if it is proved, or prints none for the
   *     whole of it
   * @param missedPart the first total of a part that fails too, which shows where to look
   */
  record Verdict(
      List<PrintedItem> items,
      Money sum,
      boolean isProved,
      @Nullable Missed missed,
      @Nullable Total missedPart) {}

  /** A total, and what it says that the charges come to once earlier bills are taken out of it. */
  record Missed(Total total, Money charges) {}

  private final List<PrintedItem> items;

  private final boolean pagesMissing;
  private final List<Total> totals;
  private final Money whole;

  /** What the charges come to with any of the sorts left out that cannot raise a claim. */
  private final Set<Money> inPart = new HashSet<>();

  /** What earlier bills may have left owing. */
  private final Set<Money> carried = new LinkedHashSet<>(List.of(Money.ZERO));

  /** The totals that no charges add up to. */
  private final List<Total> unexplained;

  private TotalProof(List<PrintedItem> items, Money earlier, boolean pagesMissing) {
    this.items = items;

    this.pagesMissing = pagesMissing;
    totals = all(items, Total.class).filter(total -> total.scope() != REMARK).toList();
    RunningSums sums = new RunningSums(items);
    whole = sums.whole();
    inPart.add(whole);
    all(items, Charge.class)
        .filter(TotalProof::isAside)
        .collect(Collectors.toMap(charge -> charge.wording().nature(), Charge::amount, Money::plus))
        .values()
        .forEach(sort -> inPart.addAll(inPart.stream().map(sum -> sum.minus(sort)).toList()));
    Money owing = Money.ZERO;
    for (PrintedItem.Balance balance :
        all(items, PrintedItem.Balance.class).limit(MOST_BALANCES).toList()) {
      owing = owing.plus(balance.amount());
      // A payment counts by itself only where no balance stands before it.
      Collections.addAll(carried, balance.amount().signum() > 0 ? balance.amount() : owing, owing);
    }
    Set<Money> explained = new HashSet<>(inPart);
    explained.add(earlier.plus(whole));
    Set<Total> ofRuns = new HashSet<>();
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Total total && sums.explain(total, i)) {
        ofRuns.add(total);
        // A summary may give a section's total again.
        explained.addAll(
            total.scope() == PART || total.scope() == PAGE ? List.of() : total.figures());
      }
    }
    unexplained =
        totals.stream()
            .filter(total -> !ofRuns.contains(total) && !covers(total, explained))
            .toList();
  }

  /**
   * Tries the plain reading, and then each other one by itself.
   *
   * @param earlier what the bills of the same date above it come to, since one total may cover
   *     several accounts
   */
  static Verdict of(List<PrintedItem> items, Money earlier, boolean pagesMissing, Layout layout) {
    TotalProof plain = new TotalProof(items, earlier, pagesMissing);
    if (plain.isProvedAt(Set.of(plain.whole))) {
      return plain.proved();
    }
    for (UnaryOperator<List<PrintedItem>> reading : OtherReadings.ALL) {
      TotalProof other = new TotalProof(reading.apply(items), earlier, pagesMissing);
      if (other.isProvedAt(Set.of(other.whole)) && !other.breaksSubtotalOf(plain)) {
        return other.proved();
      }
    }
    // A total that leaves some charges out proves less, and so proves only the plain reading.
    if (plain.isProvedAt(plain.inPart) || plain.isProvedBySections(layout)) {
      return plain.proved();
    }
    return new Verdict(
        items,
        plain.whole,
        false,
        plain.missed(),
        plain.unexplained.stream().filter(total -> total.scope() == PART).findFirst().orElse(null));
  }

  /** A reading that spoils a subtotal reaches the total only by making up for a lost line. */
  private boolean breaksSubtotalOf(TotalProof plain) {
    Set<Total> met = new HashSet<>(plain.totals);
    plain.unexplained.forEach(met::remove);
    return unexplained.stream().anyMatch(total -> total.scope() == PART && met.contains(total));
  }

  private Verdict proved() {
    return new Verdict(items, whole, true, null, null);
  }

  private static boolean isAside(Charge charge) {
    ChargeWording wording = charge.wording();
    return wording.nature().isOutside()
        || wording.kind() == Line.Kind.USAGE
        || (!charge.isCoded() && wording.nature().isCorrection());
  }

  /** What a total could mean that the charges come to. */
  private Stream<Money> charges(Total total) {
    return total.scope() == DUE
        ? total.readings().flatMap(figure -> carried.stream().map(figure::minus))
        : total.readings();
  }

  private boolean covers(Total total, Set<Money> sums) {
    return charges(total).anyMatch(sums::contains);
  }

  private boolean isProvedAt(Set<Money> sums) {
    Map<SumWording, Total> proofs = new EnumMap<>(SumWording.class);
    totals.stream()
        .filter(total -> covers(total, sums))
        .forEach(total -> proofs.putIfAbsent(total.scope(), total));
    return proofs.values().stream().anyMatch(this::stands);
  }

  /**
   * The less surely a total is of the whole bill, the more the bill's other totals must bear it
   * out.
   */
  private boolean stands(Total proof) {
    Predicate<Total> larger =
        other -> other.scope() != DUE && other.largest().compareTo(proof.largest()) > 0;
    Predicate<Total> ofWhole = other -> other.scope() == WHOLE;
    return switch (proof.scope()) {
      case WHOLE ->
          unexplained.stream().noneMatch(ofWhole.or(larger.and(other -> other.scope() == BARE)));
      case DUE -> unexplained.stream().noneMatch(ofWhole.or(other -> other.scope() == BARE));
      case BARE -> !pagesMissing && unexplained.stream().noneMatch(ofWhole.or(larger));
      case SECTION, PART ->
          !pagesMissing && unexplained.stream().noneMatch(larger) && nothingElseIsMissed();
      case PAGE, REMARK -> false;
    };
  }

  /** A stub may show a second amount due for late payment, so one that is met is enough. */
  private boolean nothingElseIsMissed() {
    List<Total> due = totals.stream().filter(total -> total.scope() == DUE).toList();
    Predicate<Total> grave =
        total -> total.scope() == WHOLE || total.scope() == BARE || total.largest().signum() < 0;
    return unexplained.stream().noneMatch(grave)
        && (due.isEmpty() || due.stream().anyMatch(total -> covers(total, inPart)));
  }

  /** A record may total its monthly and its other charges apart, and print no sum of both. */
  private boolean isProvedBySections(Layout layout) {
    List<Charge> open = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (PrintedItem item : items) {
      if (item instanceof Charge charge) {
        open.add(charge);
      } else if (item instanceof Total total && total.scope() == SECTION) {
        if (total.readings().noneMatch(PrintedItem.sum(open.stream())::equals)
            || !layout.finds(total.label(), Wording.SUM_OF_SECTION)
            || !labels.add(total.label().replaceAll("\\P{L}", ""))) {
          return false;
        }
        open.clear();
      }
    }
    return !pagesMissing
        && !labels.isEmpty()
        && open.stream().allMatch(TotalProof::isAside)
        && nothingElseIsMissed();
  }

  /** The total that the charges should have reached, as near as can be told. */
  private @Nullable Missed missed() {
    Set<Total> failed = new HashSet<>(unexplained);
    boolean oneBare = totals.stream().filter(total -> total.scope() == BARE).count() == 1;
    return totals.stream()
        .filter(total -> !covers(total, inPart))
        .filter(
            total ->
                switch (total.scope()) {
                  case WHOLE, DUE -> true;
                  case BARE -> oneBare || failed.contains(total);
                  case SECTION -> failed.contains(total);
                  case PART, PAGE, REMARK -> false;
                })
        .min(
            Comparator.comparing(Total::scope)
                .thenComparing(total -> total.largest().abs().negate()))
        .map(total -> new Missed(total, nearestCharges(total)))
        .orElse(null);
  }

  private Money nearestCharges(Total total) {
    return charges(total).min(Comparator.comparing(sum -> sum.minus(whole).abs())).orElseThrow();
  }
}
