package isdnquote.report.view;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.Audit;
import isdnquote.audit.BillAudit;
import isdnquote.audit.BillRow;
import isdnquote.audit.BillingPeriod;
import isdnquote.audit.Claim;
import isdnquote.audit.Finding;
import isdnquote.core.Citation;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.report.Block;
import isdnquote.report.Grid;
import isdnquote.report.Report;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the customer sends to the carrier. It holds no undercharge, no row number, and no claim that
 * is still in doubt.
 */
public record DisputeView(Audit audit, LocalDate today) {
  private static final DateTimeFormatter LONG_DATE =
      DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US);
  private static final DateTimeFormatter SHORT_DATE =
      DateTimeFormatter.ofPattern("MM/dd/uu", Locale.US);

  private List<Claim> sound() {
    return audit.claims().stream().filter(claim -> claim.doubt() == null).toList();
  }

  /** One letter for each account that has a claim. */
  public List<Report> letters() {
    Map<String, BillAudit> accounts = new HashMap<>();
    audit.bills().forEach(bill -> accounts.putIfAbsent(bill.account(), bill));
    List<Report> letters = new ArrayList<>();
    sound().stream()
        .collect(Collectors.groupingBy(Claim::account, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (account, claims) ->
                letters.add(letter(requireNonNull(accounts.get(account)), claims)));
    if (letters.isEmpty()) {
      Report none = new Report("Billing dispute");
      none.paragraph("There is no claim to send.");
      letters.add(none);
    }
    return letters;
  }

  private Report letter(BillAudit account, List<Claim> claims) {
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
      letter.paragraph(cause(claim, sources) + " " + bills(claim));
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

  private static String cause(Claim claim, FilingFootnotes sources) {
    Finding.Grounds grounds = claim.largest().grounds();
    String disconnected =
        grounds.disconnected() == null
            ? ""
            : "Service was disconnected from " + LONG_DATE.format(grounds.disconnected());
    return switch (claim.flaw()) {
      case WRONG_RATE -> wrongRate(grounds, sources);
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

  private static String wrongRate(Finding.Grounds grounds, FilingFootnotes sources) {
    Citation extension = grounds.extension();
    if (extension != null) {
      return "The term has ended, so Monthly Extension rates apply ("
          + sources.cite(extension)
          + "), and higher rates were billed.";
    }
    Line.Price due = requireNonNull(grounds.due());
    return due.isNegotiated()
        ? "The rate in our contract was not applied."
        : "More was billed than the tariff's rate (" + due.basis() + ").";
  }

  private static String bills(Claim claim) {
    List<String> bills = claim.findings().stream().map(DisputeView::bill).distinct().toList();
    return (claim.invoices().isEmpty() ? "Bill" : "Invoice")
        + (bills.size() == 1 ? " " : "s ")
        + (claim.invoices().isEmpty() ? "of " : "")
        + Words.list(bills, "and")
        + ".";
  }

  private static String bill(Finding finding) {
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

  private static BigDecimal dueRate(Finding finding) {
    Line.Price due = finding.grounds().due();
    return due == null ? Money.ZERO.amount() : due.rate();
  }

  /** A row for each claim and invoice. Rates are given where the row is for one USOC. */
  public Grid records() {
    Grid grid =
        new Grid(
            "account",
            "circuit",
            "code",
            "invoice",
            "bill_date",
            "from",
            "thru",
            "usocs",
            "billed_rate",
            "due_rate",
            "billed",
            "due",
            "refunded",
            "amount",
            "paragraph",
            "filing",
            "reason");
    for (Claim claim : sound()) {
      claim.findings().stream()
          .collect(
              Collectors.groupingBy(DisputeView::bill, LinkedHashMap::new, Collectors.toList()))
          .values()
          .forEach(
              findings -> {
                Claim part = new Claim(findings);
                Finding first = findings.get(0);
                Citation citation = part.largest().grounds().citation();
                boolean one = findings.size() == 1;
                grid.row(
                    claim.account(),
                    claim.circuit(),
                    first.code(),
                    first.subject().invoice(),
                    first.subject().billDate(),
                    part.period().from(),
                    part.period().thru(),
                    String.join("; ", part.usocs()),
                    one ? first.grounds().billedRate() : null,
                    one ? dueRate(first) : null,
                    Money.sum(findings, Finding::billed),
                    Money.sum(findings, Finding::expected),
                    Money.sum(findings, Finding::refunded),
                    part.amount(),
                    citation.paragraph(),
                    citation.filing(),
                    cause(part, new FilingFootnotes()).replace(" [1]", ""));
              });
    }
    return grid;
  }

  /** What the user should know before sending it. */
  public List<String> messages() {
    List<String> messages =
        new ArrayList<>(
            List.of(
                "The dispute has "
                    + Words.count(sound().size(), "claim")
                    + ", for "
                    + Money.sum(sound(), Claim::amount).dollars()
                    + "."));
    for (Claim claim : audit.claims()) {
      if (claim.doubt() != null) {
        messages.add(
            "Held back: "
                + claim.amount().dollars()
                + " of "
                + Spelling.code(claim.flaw())
                + (claim.circuit().isEmpty() ? "" : " on circuit " + claim.circuit())
                + (claim.account().isEmpty() ? "" : ", account " + claim.account())
                + ". "
                + claim.doubt());
      }
    }
    Set<String> claiming = sound().stream().map(Claim::account).collect(Collectors.toSet());
    Money unplaced =
        Money.sum(
            audit.bills().stream()
                .filter(bill -> claiming.contains(bill.account()))
                .flatMap(bill -> bill.unchecked().stream())
                .map(BillAudit.Unchecked::row)
                .filter(
                    row -> row.billed().signum() < 0 && row.item().nature() != BillRow.Nature.TAX)
                .toList(),
            BillRow::billed);
    if (!unplaced.isZero()) {
      messages.add(
          "These accounts also have "
              + unplaced.abs().dollars()
              + " of unchecked credits. Make sure that none of it already repays a claim.");
    }
    if (!claiming.isEmpty()
        && audit.notices().stream()
            .anyMatch(
                notice ->
                    notice.topic() == Notice.Topic.RATES_FROM_LATER_FILING
                        || notice.topic() == Notice.Topic.CONTRACT_START_UNKNOWN)) {
      messages.add(
          "Some term rates are taken from a later filing than the contract's, or without its start."
              + " Check the due rates against the contract.");
    }
    return messages;
  }
}
