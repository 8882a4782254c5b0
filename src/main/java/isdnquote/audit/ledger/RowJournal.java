package isdnquote.audit.ledger;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.core.Spelling;
import isdnquote.money.BillingPeriod;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Line;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An account's rows, each turned into a posting or set aside.
 *
 * @param unplaced those set aside that are for service, but do not say which or when
 * @param itemized the bills with a row that has a USOC and a place, even one that was reversed
 */
record RowJournal(
    List<Posting> postings,
    List<UncheckedRow> unchecked,
    List<UncheckedRow> unplaced,
    Set<BillId> itemized) {
  /** A period longer than this is more likely the contract's than the charge's. */
  private static final int LONGEST_PERIOD_DAYS = 365;

  static RowJournal of(
      Map<BillId, Bill> bills, Map<BillId, BillingPeriod> impliedMonths, Tariff tariff) {
    List<Posting> postings = new ArrayList<>();
    List<UncheckedRow> unchecked = new ArrayList<>();
    Set<BillId> itemized = new HashSet<>();
    bills.forEach(
        (id, bill) -> {
          for (BillRow row : bill.rows()) {
            BillingPeriod month = requireNonNullElse(row.period(), impliedMonths.get(id));
            Element element = element(row, month, id, tariff);
            String reason = whyOutside(row, element, tariff, id.date());
            if (reason != null) {
              unchecked.add(new UncheckedRow(id, row, reason));
              continue;
            }
            Posting posting = posting(id, row, element, month);
            postings.add(posting);
            // Asked of the row as written, since its reversal may take it away or date another.
            if (element != null
                && !itemized.contains(id)
                && !posting.isVagueProration()
                && whyUnplaced(posting) == null) {
              itemized.add(id);
            }
          }
        });
    postings.sort(Posting.ORDER);
    List<Posting> placed = new ArrayList<>();
    List<UncheckedRow> unplaced = new ArrayList<>();
    for (Posting posting : Reversals.without(postings)) {
      String reason = whyUnplaced(posting);
      if (reason == null) {
        placed.add(posting);
      } else {
        unchecked.add(posting.unchecked(reason));
        if (posting.element() != null
            || posting.row().nature().isProrated()
            || (posting.row().nature() == BillRow.Nature.CHARGE && posting.amount().signum() > 0)) {
          unplaced.add(posting.unchecked(reason));
        }
      }
    }
    return new RowJournal(placed, unchecked, unplaced, itemized);
  }

  private static @Nullable Element element(
      BillRow row, BillingPeriod month, BillId bill, Tariff tariff) {
    if (row.usoc().isEmpty()) {
      return null;
    }
    return tariff
        .at(
            row.period() == null && row.item().kind() == Line.Kind.ONE_TIME
                ? bill.date()
                : month.from())
        .billedAs(row.usoc());
  }

  private static Posting posting(
      BillId bill, BillRow row, @Nullable Element element, BillingPeriod month) {
    Line.Kind kind =
        requireNonNullElse(
            row.item().kind(),
            element == null || element.hasMonthlyRate() ? Line.Kind.MONTHLY : Line.Kind.ONE_TIME);
    LocalDate day = row.period() == null ? bill.date() : month.from();
    return new Posting(
        bill,
        row,
        element,
        kind,
        effect(row, element),
        kind == Line.Kind.MONTHLY ? month : new BillingPeriod(day, day));
  }

  private static Posting.Effect effect(BillRow row, @Nullable Element element) {
    BillRow.Nature nature = row.nature();
    int sign = row.billed().signum();
    if (element != null && element.role().has(Role.Trait.CREDIT)) {
      // A package's credit is its charge, so its signs are the other way round.
      if (sign > 0) {
        return row.period() == null ? Posting.Effect.CORRECTION : Posting.Effect.REMOVAL;
      }
      return nature == BillRow.Nature.ADJUSTMENT ? Posting.Effect.REFUND : Posting.Effect.CHARGE;
    }
    // One element's own name, Discount Usage, makes its charge read as a discount.
    boolean ownName =
        sign > 0 && element != null && element.role().id().contains(OrderKey.DISCOUNT_USAGE.key());
    if (nature == BillRow.Nature.DISCOUNT && !ownName) {
      return Posting.Effect.DISCOUNT;
    }
    if (sign >= 0) {
      return nature.isCorrection() ? Posting.Effect.CORRECTION : Posting.Effect.CHARGE;
    }
    return nature.isCorrection()
        ? Posting.Effect.REFUND
        : nature == BillRow.Nature.REMOVED ? Posting.Effect.REMOVAL : Posting.Effect.CREDIT;
  }

  /** Why a row is no business of section A42; null if it may be. */
  private static @Nullable String whyOutside(
      BillRow row, @Nullable Element element, Tariff tariff, LocalDate day) {
    return switch (row.nature()) {
      case TAX -> "taxes and surcharges are not in the tariff";
      case PAYMENT -> "it is a payment, a balance or a late fee";
      case FOREIGN -> "not in section A42";
      case OUTAGE -> "it is a credit for an outage, which repays no overcharge";
      case REMAINDER -> "it is the part of a row's total that its other columns do not explain";
      default -> {
        if (row.item().kind() == Line.Kind.USAGE) {
          yield "usage is not audited";
        }
        if (element == null) {
          yield row.usoc().isEmpty() ? null : whyUnknown(row.usoc(), tariff, day);
        }
        String section = element.role().terms().pricedIn();
        yield section == null ? null : "priced in " + section + ", which is not on file";
      }
    };
  }

  private static String whyUnknown(String usoc, Tariff tariff, LocalDate day) {
    if (!tariff.catalog().rolesOf(usoc).isEmpty()) {
      return "not on file for " + tariff.state().title() + " on this date";
    }
    String shape = Spelling.silhouette(usoc);
    return tariff.at(day).elements().stream()
        .map(Element::label)
        .filter(known -> Spelling.silhouette(known).equals(shape))
        .findFirst()
        .map(known -> "not in section A42; did you mean `" + known + "`?")
        .orElse("not in section A42");
  }

  private static @Nullable String whyUnplaced(Posting posting) {
    BillingPeriod period = posting.row().period();
    if (posting.isCredit()
        && posting.row().nature().isProrated()
        && posting.amount().signum() < 0) {
      return null;
    }
    if (posting.element() == null) {
      boolean credit = posting.effect() == Posting.Effect.REFUND || posting.isDiscount();
      return credit && posting.amount().signum() < 0 ? null : "it has no USOC";
    }
    if (posting.effect() == Posting.Effect.CORRECTION && period == null) {
      return "it is an adjustment that does not say what days it is for";
    }
    if (!posting.isMonthly() || posting.effect() == Posting.Effect.REFUND) {
      return null;
    }
    if (period == null) {
      return posting.row().nature().isProrated() ? "it is prorated and gives no period" : null;
    }
    return period.days() >= LONGEST_PERIOD_DAYS && posting.effect() != Posting.Effect.CREDIT
        ? "its period is a year or more, and may be the contract's"
        : null;
  }
}
