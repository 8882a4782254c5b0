package isdnquote.report.view;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.Audit;
import isdnquote.audit.BillAudit;
import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.claim.Claim;
import isdnquote.audit.finding.Cause;
import isdnquote.audit.finding.Finding;
import isdnquote.audit.finding.Flaw;
import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.report.Block;
import isdnquote.report.Report;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One account's claims, as a letter to the carrier. */
final class DisputeLetter {
  private static final DateTimeFormatter LONG_DATE =
      DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US);

  private DisputeLetter() {}

  static Report of(BillAudit account, List<Claim> claims, Audit audit, LocalDate today) {
    Money total = Money.sum(claims, Claim::amount);
    String carrier = "AT&T " + requireNonNull(account.state()).title();
    Report letter = new Report("Billing dispute and request for credit");
    letter.fact("Date", LONG_DATE.format(today));
    letter.fact("To", carrier + ", billing disputes");
    letter.fact("From", account.customer().isEmpty() ? null : account.customer());
    letter.fact("Account", account.name().isEmpty() ? null : account.name());
    letter.lead("Please credit " + total.dollars() + " to this account.");
    letter.paragraph(
        "We have checked our ISDN bills against our contracts and section A42 of the "
            + carrier
            + " tariff, and we dispute the "
            + (claims.size() == 1 ? "item" : claims.size() + " items")
            + " set out below. The amounts are before tax, and allow for the credits that you have"
            + " already given.");
    FilingFootnotes sources = new FilingFootnotes();
    for (int i = 0; i < claims.size(); i++) {
      Claim claim = claims.get(i);
      String flaw = claim.flaw().words();
      String title =
          claim.circuit().isEmpty()
              ? Words.capitalized(flaw)
              : "Circuit " + claim.circuit() + ", " + flaw;
      letter.heading((i + 1) + ". " + title + ": " + claim.amount().dollars());
      letter.paragraph(
          cause(claim, sources::cite)
              + contracts(claim)
              + " "
              + bills(claim)
              + timing(claim)
              + itemizing(claim, audit));
      letter.add(ClaimProof.table(claim, sources));
    }
    if (!sources.list().isEmpty()) {
      letter.paragraph("Tariff pages: " + String.join("; ", sources.list()) + ".");
    }
    letter.paragraph(
        "Please apply the credit, with the taxes and surcharges billed on these amounts, correct"
            + " the billing from the next invoice, and confirm both in writing. If you disagree"
            + " with any item, please tell us which provision you rely on.");
    letter.add(
        new Block.Signature(
            "Sincerely,", List.of("Signature", "Name and title", "Telephone or email")));
    return letter;
  }

  /** The paragraph that supports a finding's cause; null where the facts or the contract do. */
  static @Nullable Citation ground(Finding finding) {
    Line.Price due = finding.grounds().due();
    boolean limited =
        finding.flaw() == Flaw.WRONG_QUANTITY
            && due != null
            && !due.citation().equals(finding.grounds().citation());
    return limited || (finding.flaw().restsOnRate() && due != null && !due.isNegotiated())
        ? finding.grounds().citation()
        : null;
  }

  static String cause(Claim claim, Function<Citation, String> cite) {
    Finding largest = claim.largest();
    Cause cause = largest.cause();
    if (cause instanceof Cause.AfterDisconnect after) {
      return "The service was disconnected by "
          + LONG_DATE.format(after.disconnected())
          + ", so nothing is owed from that day, but billing went on.";
    }
    if (cause instanceof Cause.MissingCredit missing) {
      return (missing.ended()
              ? "The service was disconnected by "
              : "The service was reduced from ")
          + LONG_DATE.format(missing.unused().from())
          + ". The rest of that month had been billed in advance, and the next two bills did not"
          + " credit it in full. We ask for the least that any usual way of counting days gives.";
    }
    if (cause instanceof Cause.WrongQuantity count) {
      return "More units were billed than "
          + (ground(largest) == null
              ? "were in service."
              : "can be in service: " + count.why() + ".");
    }
    if (cause instanceof Cause.WrongRate wrong && wrong.prorated() && wrong.billedRate() == null) {
      return "The charges and credits for part of a month come to more than the rate due gives, by"
          + " any usual way of counting days.";
    }
    return switch (claim.flaw()) {
      case WRONG_RATE -> wrongRate(largest.grounds(), cite);
      case MISSING_DISCOUNT ->
          "The discount that the tariff gives on these charges was not credited in full.";
      case BAD_ARITHMETIC ->
          "The amount billed is more than the bill's own quantity times its own rate.";
      case DUPLICATE -> "The same days were billed twice.";
      default -> "We have no order for these items.";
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
    List<String> bills = claim.history().stream().map(DisputeLetter::bill).distinct().toList();
    String plural = bills.size() == 1 ? "" : "s";
    String which = claim.invoices().isEmpty() ? "the bill" + plural + " of" : "invoice" + plural;
    return "See " + which + " " + Words.list(bills, "and") + ".";
  }

  /** The clerk will not find on the bill a USOC that it does not show. */
  private static String itemizing(Claim claim, Audit audit) {
    return claim.findings().stream()
        .map(audit::remark)
        .filter(remark -> !remark.isEmpty())
        .distinct()
        .map(remark -> " " + remark)
        .collect(Collectors.joining());
  }

  private static String timing(Claim claim) {
    return claim.assumes() == null
        ? ""
        : " We take a charge that shows no period to be for the month that "
            + (claim.assumes() == BillTiming.ADVANCE
                ? "begins on its bill's date."
                : "ends the day before its bill's date.");
  }

  static String bill(Finding finding) {
    return finding.subject().invoice().isEmpty()
        ? ClaimProof.SHORT_DATE.format(finding.subject().bill().date())
        : finding.subject().invoice();
  }

  /** The clerk needs them to find the rates that are due. */
  private static String contracts(Claim claim) {
    List<String> terms =
        claim.findings().stream()
            .filter(finding -> finding.flaw().restsOnRate())
            .flatMap(finding -> Stream.ofNullable(finding.grounds().contract()))
            .map(
                term ->
                    term.title()
                        + (term.start() == null ? "" : " from " + LONG_DATE.format(term.start())))
            .distinct()
            .toList();
    return terms.isEmpty() ? "" : " Our term is " + String.join(", and then ", terms) + ".";
  }
}
