package isdnquote.report.view;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.BillAudit;
import isdnquote.audit.BillingPeriod;
import isdnquote.audit.Claim;
import isdnquote.audit.Finding;
import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.report.Block;
import isdnquote.report.Grid;
import isdnquote.report.Report;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One account's claims, as a letter to the carrier. */
final class DisputeLetter {
  private static final DateTimeFormatter LONG_DATE =
      DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US);
  private static final DateTimeFormatter SHORT_DATE =
      DateTimeFormatter.ofPattern("MM/dd/uu", Locale.US);

  private DisputeLetter() {}

  static Report of(BillAudit account, List<Claim> claims, LocalDate today) {
    Money total = Money.sum(claims, Claim::amount);
    String carrier = "AT&T " + requireNonNull(account.state()).title();
    Report letter = new Report("Billing dispute and request for credit");
    letter.fact("Date", LONG_DATE.format(today));
    letter.fact("To", carrier + ", billing disputes");
    letter.fact("From", account.customer().isEmpty() ? null : account.customer());
    letter.fact("Account", account.account().isEmpty() ? null : account.account());
    letter.lead("Please credit " + total.dollars() + " to this account.");
    letter.paragraph(
        "We have checked our ISDN bills against our contracts and section A42 of the "
            + carrier
            + " tariff, and we dispute the "
            + (claims.size() == 1 ? "item" : claims.size() + " items")
            + " set out below. The amounts are before tax and net of the refunds shown.");
    FilingFootnotes sources = new FilingFootnotes();
    for (int i = 0; i < claims.size(); i++) {
      Claim claim = claims.get(i);
      letter.heading(
          (i + 1)
              + ". "
              + (claim.circuit().isEmpty() ? "" : "Circuit " + claim.circuit() + ": ")
              + claim.amount().dollars());
      letter.paragraph(cause(claim, sources::cite) + " " + bills(claim));
      letter.add(items(claim, sources));
    }
    letter.paragraph("Tariff pages: " + String.join("; ", sources.list()) + ".");
    letter.paragraph(
        "Please apply the credit, with the taxes and surcharges billed on these amounts, correct"
            + " the billing from the next invoice, and confirm both in writing. If you disagree"
            + " with any item, please tell us which provision you rely on.");
    letter.add(
        new Block.Signature(
            "Sincerely,", List.of("Signature", "Name and title", "Telephone or email")));
    return letter;
  }

  static String cause(Claim claim, Function<Citation, String> cite) {
    Finding.Grounds grounds = claim.largest().grounds();
    String disconnected =
        grounds.disconnected() == null
            ? ""
            : "Service was disconnected from " + LONG_DATE.format(grounds.disconnected());
    return switch (claim.flaw()) {
      case WRONG_RATE -> wrongRate(grounds, cite);
      case MISSING_DISCOUNT ->
          "The discount that the tariff gives on these charges was not credited in full.";
      case BAD_ARITHMETIC -> "The amount billed is more than the quantity times the rate.";
      case WRONG_QUANTITY -> "More units were billed than are in service.";
      case DUPLICATE -> "The same days were billed twice.";
      case NOT_ORDERED, NOT_BILLED -> "We have no order for these items.";
      case AFTER_DISCONNECT -> disconnected + ", and billing went on.";
      case MISSING_CREDIT ->
          disconnected + ", and the days billed in advance were not credited in full.";
    };
  }

  private static String wrongRate(Finding.Grounds grounds, Function<Citation, String> cite) {
    Citation extension = grounds.extension();
    if (extension != null) {
      return "The term has ended, so Monthly Extension rates apply ("
          + cite.apply(extension)
          + "), and higher rates were billed.";
    }
    Line.Price due = requireNonNull(grounds.due());
    return due.isNegotiated()
        ? "The rate in our contract was not applied."
        : "More was billed than the tariff's rate (" + due.basis() + ").";
  }

  private static String bills(Claim claim) {
    List<String> bills = claim.findings().stream().map(DisputeLetter::bill).distinct().toList();
    return (claim.invoices().isEmpty() ? "Bill" : "Invoice")
        + (bills.size() == 1 ? " " : "s ")
        + (claim.invoices().isEmpty() ? "of " : "")
        + Words.list(bills, "and")
        + ".";
  }

  static String bill(Finding finding) {
    return finding.subject().invoice().isEmpty()
        ? SHORT_DATE.format(finding.subject().billDate())
        : finding.subject().invoice();
  }

  /** Months with the same error share a line. */
  private static Grid items(Claim claim, FilingFootnotes sources) {
    Grid grid =
        new Grid(
            "Item", "Period", "Bills", "Qty", "Billed rate", "Due rate", "Claimed", "Paragraph");
    claim.findings().stream()
        .collect(
            Collectors.groupingBy(
                finding ->
                    Arrays.asList(
                        finding.subject().usoc(),
                        finding.subject().kind(),
                        finding.grounds().quantity(),
                        finding.grounds().billedRate(),
                        dueRate(finding),
                        finding.billed(),
                        finding.expected()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(
            alike -> {
              Claim part = new Claim(alike);
              Finding first = alike.get(0);
              BillingPeriod period = part.period();
              Money refunded = Money.sum(alike, Finding::refunded);
              Line.Price due = first.grounds().due();
              grid.row(
                  first.subject().usoc()
                      + " "
                      + first.subject().item().description()
                      + (first.subject().kind() == Line.Kind.ONE_TIME ? " (one-time)" : ""),
                  SHORT_DATE.format(period.from())
                      + (period.days() == 1 ? "" : "–" + SHORT_DATE.format(period.thru())),
                  alike.size(),
                  first.grounds().quantity(),
                  first.grounds().billedRate(),
                  dueRate(first),
                  part.amount(),
                  due != null && due.isNegotiated() && first.flaw() == Finding.Flaw.WRONG_RATE
                      ? "Our contract"
                      : sources.cite(first.grounds().citation()));
              if (!followsFromRates(first) || !refunded.isZero()) {
                grid.note(
                    (alike.size() == 1 ? "" : "On each bill: ")
                        + arithmetic(first)
                        + (refunded.isZero()
                            ? ""
                            : " " + refunded.dollars() + " has been refunded."));
              }
            });
    return grid;
  }

  private static String arithmetic(Finding finding) {
    return finding.expected().signum() < 0
        ? finding.billed().abs().dollars()
            + " was credited where "
            + finding.expected().abs().dollars()
            + " is due."
        : finding.billed().dollars()
            + " was billed where "
            + finding.expected().dollars()
            + " is due.";
  }

  /** Whether a reader can get the amount from the quantity and the two rates alone. */
  private static boolean followsFromRates(Finding finding) {
    BigDecimal billed = finding.grounds().billedRate();
    return billed != null
        && Money.of(finding.grounds().quantity(), billed.subtract(dueRate(finding)))
            .equals(finding.billed().minus(finding.expected()));
  }

  static BigDecimal dueRate(Finding finding) {
    Line.Price due = finding.grounds().due();
    return due == null ? Money.ZERO.amount() : due.rate();
  }
}
