package isdnquote.input.printed;

import isdnquote.input.bill.ChargeWording;
import isdnquote.input.bill.Mentions;
import isdnquote.input.printed.PrintedItem.Charge;
import isdnquote.input.printed.PrintedItem.Total;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whether the charges read from a printed bill add up to a total that is printed on it. */
final class TotalProof {
  private static final Pattern OF_A_PAGE = Pattern.compile("(?i)\\b(page|forward)\\b");
  private static final Pattern OF_A_PART =
      Pattern.compile("(?i)\\b(circuit|ckt|sub[- ]?total)|" + Mentions.CIRCUIT.pattern());
  private static final Pattern OF_A_SECTION =
      Pattern.compile("(?i)monthly|recurring|time|other|service|tax|usage|credit|adjust");
  private static final Pattern PAGE_COUNT =
      Pattern.compile("(?i)\\bpage:? +(\\d{1,4}) +of +(\\d{1,4})\\b");

  private final List<PrintedItem> items;
  private final List<Total> totals;
  private final Money whole;

  /** What the charges come to with any of the sorts left out that cannot raise a claim. */
  private final Set<Money> inPart = new HashSet<>();

  private final Money earlier;
  private final boolean pagesMissing;

  private TotalProof(List<PrintedItem> items, Money earlier, boolean pagesMissing) {
    this.items = items;
    this.earlier = earlier;
    this.pagesMissing = pagesMissing;
    totals = items.stream().filter(Total.class::isInstance).map(Total.class::cast).toList();
    whole = OtherReadings.sum(OtherReadings.charges(items));
    inPart.add(whole);
    OtherReadings.charges(items)
        .filter(TotalProof::isAside)
        .collect(Collectors.groupingBy(charge -> charge.wording().nature()))
        .values()
        .forEach(
            sort ->
                List.copyOf(inPart)
                    .forEach(sum -> inPart.add(sum.minus(OtherReadings.sum(sort.stream())))));
  }

  private static boolean isAside(Charge charge) {
    ChargeWording wording = charge.wording();
    return wording.nature().isOutside()
        || wording.kind() == Line.Kind.USAGE
        || (charge.usoc().isEmpty() && wording.nature().isCorrection());
  }

  /**
   * The reading of a bill that its total proves; null if there is none.
   *
   * @param earlier what the bills of the same date above it come to, since one total may cover
   *     several accounts
   */
  static @Nullable List<PrintedItem> reading(
      List<PrintedItem> items, Money earlier, List<LabelledLine> lines) {
    boolean pagesMissing = lacksPages(lines);
    List<TotalProof> tried = new ArrayList<>();
    for (Supplier<List<PrintedItem>> reading : OtherReadings.of(items)) {
      TotalProof proof = new TotalProof(reading.get(), earlier, pagesMissing);
      if (proof.isProvedAt(Set.of(proof.whole))) {
        return proof.items;
      }
      tried.add(proof);
    }
    return tried.stream()
        .filter(proof -> proof.isProvedAt(proof.inPart) || proof.isProvedBySections())
        .map(proof -> proof.items)
        .findFirst()
        .orElse(null);
  }

  private static boolean lacksPages(List<LabelledLine> lines) {
    List<MatchResult> pages =
        lines.stream().flatMap(line -> PAGE_COUNT.matcher(line.line().text()).results()).toList();
    long seen = pages.stream().map(page -> page.group(1)).distinct().count();
    return pages.stream()
        .anyMatch(
            page ->
                Integer.parseInt(page.group(2))
                    > seen + (pages.get(0).group(1).equals("2") ? 1 : 0));
  }

  /**
   * A page's own sum proves nothing of the rest, and a larger total that nothing explains shows
   * that something is missing.
   */
  private boolean isProvedAt(Set<Money> sums) {
    return totals.stream()
        .filter(
            total ->
                !OF_A_PAGE.matcher(total.label()).find()
                    && !(pagesMissing && OF_A_PART.matcher(total.label()).find()))
        .anyMatch(
            total ->
                covers(total, sums)
                    && totals.stream()
                        .allMatch(
                            other ->
                                other.isDue()
                                    || (!total.isDue()
                                        && other.largest().compareTo(total.largest()) <= 0)
                                    || isExplained(other)));
  }

  private boolean covers(Total total, Set<Money> sums) {
    List<Money> balances =
        items.stream()
            .filter(PrintedItem.Balance.class::isInstance)
            .map(item -> ((PrintedItem.Balance) item).amount())
            .toList();
    List<Money> carried = new ArrayList<>(List.of(Money.ZERO));
    if (total.isDue()) {
      carried.addAll(balances);
      IntStream.rangeClosed(2, balances.size())
          .forEach(count -> carried.add(Money.sum(balances.subList(0, count), amount -> amount)));
    }
    return total.readings().stream()
        .anyMatch(
            figure -> carried.stream().anyMatch(balance -> sums.contains(figure.minus(balance))));
  }

  private boolean isExplained(Total total) {
    int at = items.indexOf(total);
    List<PrintedItem> below = new ArrayList<>(items.subList(at + 1, items.size()));
    Collections.reverse(below);
    return total.readings().stream()
        .anyMatch(
            figure ->
                inPart.contains(figure)
                    || figure.equals(earlier.plus(whole))
                    || endsWithRun(items.subList(0, at), figure)
                    || endsWithRun(below, figure)
                    || totals.stream()
                        .anyMatch(
                            other ->
                                !other.equals(total)
                                    && other.figures().contains(figure)
                                    && endsWithRun(
                                        items.subList(0, items.indexOf(other)), figure)));
  }

  /** Whether some number of the last charges add up to a figure. */
  static boolean endsWithRun(List<PrintedItem> items, Money figure) {
    Money sum = Money.ZERO;
    for (int i = items.size() - 1; i >= 0; i--) {
      if (items.get(i) instanceof Charge charge) {
        sum = sum.plus(charge.billed());
        if (sum.equals(figure)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A record may total its monthly and its other charges apart, and print no sum of both. */
  private boolean isProvedBySections() {
    List<Charge> open = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (PrintedItem item : items) {
      if (item instanceof Charge charge) {
        open.add(charge);
      } else if (item instanceof Total total
          && !total.isDue()
          && !OF_A_PART.matcher(total.label()).find()) {
        if (!total.readings().contains(OtherReadings.sum(open.stream()))
            || !OF_A_SECTION.matcher(total.label()).find()
            || !labels.add(total.label().replaceAll("\\P{L}", ""))) {
          return false;
        }
        open.clear();
      }
    }
    return !pagesMissing && !labels.isEmpty() && open.stream().allMatch(TotalProof::isAside);
  }

  /**
   * The total that a bill which is not proved should have reached, as near as can be told; null if
   * it prints none.
   */
  static @Nullable Total expected(List<PrintedItem> items) {
    return items.stream()
        .filter(Total.class::isInstance)
        .map(Total.class::cast)
        .filter(
            total ->
                !OF_A_PAGE.matcher(total.label()).find()
                    && !OF_A_PART.matcher(total.label()).find())
        .max(
            Comparator.comparing((Total total) -> !total.isDue())
                .thenComparing(total -> total.largest().abs()))
        .orElse(null);
  }
}
