package isdnquote.report.view;

import isdnquote.audit.claim.Claim;
import isdnquote.audit.due.Proration;
import isdnquote.audit.finding.Cause;
import isdnquote.audit.finding.Finding;
import isdnquote.audit.finding.Flaw;
import isdnquote.core.Citation;
import isdnquote.core.Groups;
import isdnquote.core.Words;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.Discount;
import isdnquote.pricing.Line;
import isdnquote.report.Grid;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of a letter that lets the carrier's clerk work one claim out again. */
final class ClaimProof {
  static final DateTimeFormatter SHORT_DATE = DateTimeFormatter.ofPattern("MM/dd/uu", Locale.US);

  private ClaimProof() {}

  /** Months with the same error share a line, and its amounts are for them all. */
  static Grid table(Claim claim, FilingFootnotes sources) {
    List<Finding> findings = claim.history();
    boolean unused = claim.flaw() == Flaw.MISSING_CREDIT;
    List<String> columns = new ArrayList<>(List.of("Item", "Period"));
    columns.addAll(figures(findings.get(0), 1).keySet());
    columns.addAll(List.of(unused ? "Credit due" : "Overbilled", "Credited", "Claimed"));

    Grid grid = new Grid(columns);
    for (List<Finding> alike : Groups.of(findings, ClaimProof::error)) {
      Finding first = alike.get(0);
      List<@Nullable Object> cells = new ArrayList<>(List.of(item(first), periods(alike)));
      cells.addAll(figures(first, alike.size()).values());
      cells.addAll(amounts(alike));
      grid.add(cells);
      grid.note((source(first, sources) + working(first)).strip());
    }
    if (grid.rows().size() > 1) {
      List<@Nullable Object> total = new ArrayList<>(Collections.nCopies(columns.size() - 3, null));
      total.set(0, "Total");
      total.addAll(amounts(findings));
      grid.total(total.toArray());
    }
    return grid;
  }

  /** What two findings share when they are the same error. */
  private static Object error(Finding finding) {
    Finding.Subject subject = finding.subject();
    return List.of(
        subject.usoc(), subject.kind(), figures(finding, 1), finding.billed(), finding.expected());
  }

  /** What was wrong, what has been given back, and what is left. */
  private static List<Money> amounts(List<Finding> findings) {
    Money claimed = Money.sum(findings, Finding::difference);
    Money credited = Money.sum(findings, Finding::credited);
    return List.of(claimed.plus(credited), credited, claimed);
  }

  /** The figures that prove a cause, under their headings. */
  private static JsonObject figures(Finding finding, int bills) {
    Cause cause = finding.cause();
    long quantity = cause.quantity();
    BigDecimal rate = cause.billedRate();
    if (cause instanceof Cause.MissingCredit missing) {
      return Json.object(
          "Days", missing.unused().days(), "Qty", quantity, "Monthly rate billed", rate);
    }
    JsonObject figures = Json.object("Bills", bills);
    if (cause instanceof Cause.WrongQuantity count) {
      return figures
          .with("Qty billed", quantity)
          .with("Qty in service", count.inService())
          .with("Rate billed", rate);
    }
    figures.put("Qty", quantity);
    if (cause instanceof Cause.MissingDiscount missing) {
      return figures
          .with("Rate", rate)
          .with("Discount due per bill", missing.owed())
          .with("Given per bill", missing.given());
    }
    if (cause instanceof Cause.BadArithmetic slip) {
      return figures.with("Rate", rate).with("Amount billed", slip.amount());
    }
    figures.put("Rate billed", rate);
    return cause instanceof Cause.WrongRate wrong
        ? figures.with("Rate due", wrong.due().get(0).rate())
        : figures;
  }

  /**
   * The paragraph to look up, and which of its rates is meant; empty if no paragraph is the ground.
   */
  private static String source(Finding finding, FilingFootnotes sources) {
    Citation ground = DisputeLetter.ground(finding);
    String basis =
        finding.cause() instanceof Cause.WrongRate wrong ? ": " + basis(wrong.due().get(0)) : "";
    return ground == null ? "" : "See " + sources.cite(ground) + basis + ". ";
  }

  private static String basis(Line.Price due) {
    return due.origin() instanceof AppliedRate.Origin.Extended extended
        ? Decimals.percent(extended.rule().percent()) + " of the term rate"
        : due.basis();
  }

  /** What a reader needs besides the figures to get the amount; empty if nothing. */
  private static String working(Finding finding) {
    Cause cause = finding.cause();
    if (cause instanceof Cause.MissingDiscount missing) {
      Discount discount = missing.discount();
      return discount.name()
          + " of "
          + Decimals.percent(discount.percent())
          + (discount.earnedBy().isEmpty() ? "." : ": " + discount.earnedBy() + ".")
          + (missing.owed() == null ? " " + billedAndDue(finding) + "." : "");
    }
    BigDecimal rate = cause.billedRate();
    BigDecimal excess =
        cause instanceof Cause.WrongRate wrong && rate != null
            ? rate.subtract(wrong.due().get(0).rate())
            : rate;
    long units =
        cause.quantity() - (cause instanceof Cause.WrongQuantity count ? count.inService() : 0);
    Money over =
        cause instanceof Cause.MissingCredit
            ? finding.expected().negate()
            : finding.billed().minus(finding.expected());
    String first =
        cause instanceof Cause.Duplicate twice
            ? "First billed on "
                + (twice.first() == null
                    ? "the same bill"
                    : twice.firstInvoice().isEmpty()
                        ? SHORT_DATE.format(twice.first())
                        : "invoice " + twice.firstInvoice())
                + ". "
            : "";
    if (cause instanceof Cause.BadArithmetic
        || (excess != null && Money.of(units, excess).equals(over))) {
      return first.strip();
    }
    if (cause instanceof Cause.MissingCredit && excess == null) {
      return "The credit due is the unused days' share of what was billed.";
    }
    if (cause instanceof Cause.WrongRate || excess == null || Money.of(units, excess).isZero()) {
      return first
          + billedAndDue(finding)
          + (cause instanceof Cause.WrongRate wrong && wrong.discount().percent().signum() != 0
              ? ", after a discount of " + Decimals.percent(wrong.discount().percent()) + "."
              : ".");
    }
    Money month = Money.of(units, excess);
    String days = dayCount(finding.subject().days(), month, over);
    if (days != null) {
      return first + month.dollars() + " a month × " + days + " is " + over.dollars() + ".";
    }
    BigDecimal share =
        over.amount().movePointRight(2).divide(month.amount(), 2, RoundingMode.HALF_UP);
    return first
        + "%s is %s of a month's %s"
            .formatted(over.dollars(), Decimals.percent(share), month.dollars())
        + (finding.subject().days().isOneMonth()
            ? ", which allows for discounts and other corrections."
            : ".");
  }

  private static String billedAndDue(Finding finding) {
    String billed = finding.billed().dollars();
    String due = finding.expected().dollars();
    List<Finding.RowAmount> rows = finding.subject().amounts();
    if (rows.size() > 1 && Money.sum(rows, Finding.RowAmount::amount).equals(finding.billed())) {
      String each = Words.list(rows.stream().map(ClaimProof::onItsBill).toList(), "and");
      return "For %s, %s come to %s, where %s is due for the days in service"
          .formatted(period(finding.subject().days()), each, billed, due);
    }
    BigDecimal rate = finding.cause().billedRate();
    boolean asPrinted =
        finding.subject().rows().size() == 1
            && (rate == null
                || !finding.subject().days().isOneMonth()
                || Money.of(finding.cause().quantity(), rate).equals(finding.billed()));
    String apart = asPrinted ? "" : ", apart from credits and this letter's other items,";
    return "Each time, " + billed + " was billed" + apart + " where " + due + " is due";
  }

  private static String onItsBill(Finding.RowAmount row) {
    return row.amount().dollars()
        + " on "
        + (row.invoice().isEmpty() ? SHORT_DATE.format(row.billDate()) : row.invoice());
  }

  /** The count of days that turns a month's amount into a part's; null if no simple one does. */
  private static @Nullable String dayCount(BillingPeriod period, Money month, Money part) {
    BiPredicate<Long, Integer> gives =
        (days, length) ->
            month
                    .times(days)
                    .amount()
                    .divide(BigDecimal.valueOf(length), 2, RoundingMode.HALF_UP)
                    .compareTo(part.amount())
                == 0;
    for (int length : List.of(30, 31, 28, 29)) {
      if (gives.test(period.days(), length)) {
        return period.days() + "/" + length + " days";
      }
    }
    long days = Proration.days360(period);
    return gives.test(days, 30) ? days + "/30 days, counting every month as 30 days," : null;
  }

  /** Their days, with each unbroken run given once. */
  private static String periods(List<Finding> findings) {
    Deque<BillingPeriod> runs = new ArrayDeque<>();
    for (BillingPeriod days :
        findings.stream().map(finding -> finding.subject().days()).sorted().toList()) {
      runs.add(
          runs.isEmpty() || days.from().isAfter(runs.getLast().end())
              ? days
              : runs.removeLast().spanning(days));
    }
    return runs.stream().map(ClaimProof::period).collect(Collectors.joining(", "));
  }

  private static String item(Finding finding) {
    Finding.Subject subject = finding.subject();
    return subject.usoc()
        + " "
        + subject.element().role().description()
        + (subject.kind() == Line.Kind.ONE_TIME ? " (one-time)" : "");
  }

  private static String period(BillingPeriod days) {
    return SHORT_DATE.format(days.from())
        + (days.days() == 1 ? "" : "–" + SHORT_DATE.format(days.thru()));
  }
}
