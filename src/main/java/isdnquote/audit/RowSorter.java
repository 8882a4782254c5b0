package isdnquote.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Spelling;
import isdnquote.order.Circuits;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Tariff;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a bill's rows into charges with their discounts, refunds, and rows that cannot be judged.
 */
final class RowSorter {
  /** A period longer than this is more likely the contract's than the charge's. */
  private static final int LONGEST_PERIOD_DAYS = 365;

  private final Tariff tariff;
  private final BillLedger bill;
  private final List<ChargeGroup> groups = new ArrayList<>();
  private final Map<List<Object>, List<ChargeGroup>> byCircuitAndUsoc = new HashMap<>();
  private final List<BillRow> refunds = new ArrayList<>();
  private final List<BillRow> lumpDiscounts = new ArrayList<>();

  RowSorter(BillLedger bill, Tariff tariff) {
    this.tariff = tariff;
    this.bill = bill;
    List<BillRow> later = new ArrayList<>();
    for (BillRow row : bill.bill().rows()) {
      Element element = element(row);
      String unchecked = element == null ? whyUnknown(row) : whyUnchecked(row, element);
      if (row.item().nature() == BillRow.Nature.DISCOUNT
          && row.usoc().isEmpty()
          && row.billed().signum() < 0) {
        later.add(row);
      } else if (element == null || unchecked != null) {
        bill.setAside(row, requireNonNull(unchecked));
      } else if (row.item().nature() == BillRow.Nature.ADJUSTMENT && row.billed().signum() < 0) {
        refunds.add(row);
      } else if (isReversed(row, element)
          || (row.item().nature() == BillRow.Nature.DISCOUNT
              && !element.role().has(Role.Trait.CREDIT))) {
        later.add(row);
      } else {
        open(
                row,
                element,
                row.period() == null || row.period().isOneMonth()
                    ? ChargeGroup.Extent.WHOLE
                    : ChargeGroup.Extent.PART)
            .charges
            .add(row);
      }
    }
    // Credits wait until every charge is known, since they may stand above their own.
    later.stream()
        .filter(row -> row.item().nature() != BillRow.Nature.DISCOUNT)
        .forEach(this::placeCredit);
    later.stream()
        .filter(row -> row.item().nature() == BillRow.Nature.DISCOUNT)
        .forEach(this::placeCredit);
  }

  /** One for each charge, and one for each credit that has none. */
  List<ChargeGroup> groups() {
    return groups;
  }

  List<BillRow> refunds() {
    return refunds;
  }

  /** Discounts that name no USOC, and may be for several. */
  List<BillRow> lumpDiscounts() {
    return lumpDiscounts;
  }

  private @Nullable Element element(BillRow row) {
    return row.usoc().isEmpty()
        ? null
        : tariff.at(row.period() == null ? bill.date() : row.period().from()).billedAs(row.usoc());
  }

  /** Whether its sign is the opposite of a charge's. A package credit is ordinarily negative. */
  private static boolean isReversed(BillRow row, Element element) {
    return element.role().has(Role.Trait.CREDIT)
        ? row.billed().signum() > 0 && row.period() != null && !row.period().isOneMonth()
        : row.billed().signum() < 0;
  }

  private static Line.Kind kind(BillRow row, Element element) {
    return requireNonNullElse(
        row.item().kind(), element.hasMonthlyRate() ? Line.Kind.MONTHLY : Line.Kind.ONE_TIME);
  }

  private ChargeGroup open(BillRow row, Element element, ChargeGroup.Extent extent) {
    Line.Kind kind = kind(row, element);
    ChargeGroup group =
        new ChargeGroup(
            bill,
            row.circuit(),
            element,
            kind,
            row.period(),
            kind == Line.Kind.MONTHLY ? extent : ChargeGroup.Extent.WHOLE);
    groups.add(group);
    byCircuitAndUsoc
        .computeIfAbsent(List.of(group.circuitKey, row.usoc(), kind), key -> new ArrayList<>(1))
        .add(group);
    return group;
  }

  private void placeCredit(BillRow given) {
    BillRow row = given.usoc().isEmpty() ? withLikelyUsoc(given) : given;
    Element element = element(row);
    if (element == null) {
      lumpDiscounts.add(row);
      return;
    }
    ChargeGroup charge = chargeFor(row, element);
    // A negative row that is not called a discount is one all the same if it is a small part of a
    // charge for the same days.
    boolean discount =
        row.item().nature() == BillRow.Nature.DISCOUNT
            || row.period() == null
            || kind(row, element) != Line.Kind.MONTHLY
            || (charge != null
                && row.item().nature() == BillRow.Nature.CHARGE
                && isTierOf(row, charge));
    if (!discount) {
      open(row, element, ChargeGroup.Extent.REMOVAL).charges.add(row);
    } else {
      (charge == null ? open(row, element, ChargeGroup.Extent.WHOLE) : charge).credits.add(row);
    }
  }

  private boolean isTierOf(BillRow credit, ChargeGroup charge) {
    Rule rule = charge.role().discount();
    Provision table = rule == null ? null : tariff.provision(rule, tariff.at(charge.day()));
    return table != null
        && table.tiers().stream()
            .anyMatch(
                tier ->
                    Discount.credit(BillRow.sum(charge.charges), tier.percent())
                        .equals(credit.billed().negate()));
  }

  /** The charge that a credit reduces: the nearest above it, of those for the same days. */
  private @Nullable ChargeGroup chargeFor(BillRow credit, Element element) {
    ChargeGroup found = null;
    for (ChargeGroup group :
        byCircuitAndUsoc.getOrDefault(
            List.of(Circuits.key(credit.circuit()), credit.usoc(), kind(credit, element)),
            List.of())) {
      boolean sameDays =
          Objects.equals(group.period, credit.period())
              || ((credit.period() == null || group.period == null)
                  && group.extent == ChargeGroup.Extent.WHOLE);
      if (sameDays && (found == null || distance(group, credit) < distance(found, credit))) {
        found = group;
      }
    }
    return found;
  }

  private static long distance(ChargeGroup group, BillRow credit) {
    long rows = credit.place().line() - (long) group.firstRow().place().line();
    return rows >= 0 ? rows : Integer.MAX_VALUE - rows;
  }

  /**
   * A discount with no USOC takes the only one that its wording, or its place under a row, leaves.
   */
  private BillRow withLikelyUsoc(BillRow row) {
    String words = Spelling.fold(row.item().description());
    boolean interfaces = words.contains("interface");
    List<String> meant =
        groups.stream()
            .filter(group -> group.isMonthly() && group.role().discount() != null)
            .filter(
                group ->
                    row.circuit().isEmpty() || group.circuitKey.equals(Circuits.key(row.circuit())))
            .filter(
                group ->
                    !(interfaces || words.contains("channel"))
                        || group.role().inFamily(Role.Family.INTERFACE) == interfaces)
            .map(ChargeGroup::usoc)
            .distinct()
            .toList();
    if (meant.size() == 1) {
      return row.withUsoc(meant.get(0));
    }
    return groups.stream()
        .filter(
            group ->
                meant.contains(group.usoc())
                    && group.firstRow().place().line() == row.place().line() - 1
                    && isTierOf(row, group))
        .findFirst()
        .map(group -> row.withUsoc(group.usoc()))
        .orElse(row);
  }

  private static @Nullable String whyNeverJudged(BillRow row) {
    return switch (row.item().nature()) {
      case TAX -> "taxes and surcharges are not in the tariff";
      case REMAINDER -> "it is the part of a row's total that its other columns do not explain";
      default -> row.item().kind() == Line.Kind.USAGE ? "usage is not audited" : null;
    };
  }

  private static @Nullable String whyUnchecked(BillRow row, Element element) {
    if (whyNeverJudged(row) != null) {
      return whyNeverJudged(row);
    }
    if (element.role().terms().pricedIn() != null) {
      return "priced in " + element.role().terms().pricedIn() + ", which is not on file";
    }
    BillingPeriod period = row.period();
    BillRow.Nature nature = row.item().nature();
    if (nature == BillRow.Nature.ADJUSTMENT
        && row.billed().signum() >= 0
        && (period == null || row.figures().rate() == null)) {
      return "it is an adjustment that does not say what days and rate it is for";
    }
    if (kind(row, element) != Line.Kind.MONTHLY || nature == BillRow.Nature.ADJUSTMENT) {
      return null;
    }
    if (nature == BillRow.Nature.PRORATED && period == null) {
      return "it is prorated and gives no period";
    }
    return period != null && period.days() >= LONGEST_PERIOD_DAYS
        ? "its period is a year or more, and may be the contract's"
        : null;
  }

  private String whyUnknown(BillRow row) {
    if (whyNeverJudged(row) != null || row.usoc().isEmpty()) {
      return requireNonNullElse(whyNeverJudged(row), "it has no USOC");
    }
    if (!tariff.catalog().rolesOf(row.usoc()).isEmpty()) {
      return "not on file for " + tariff.state().title() + " on this date";
    }
    return tariff.at(bill.date()).elements().stream()
        .map(Element::label)
        .filter(usoc -> Spelling.silhouette(usoc).equals(Spelling.silhouette(row.usoc())))
        .findFirst()
        .map(usoc -> "not in section A42; did you mean `" + usoc + "`?")
        .orElse("not in section A42");
  }
}
