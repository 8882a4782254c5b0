package isdnquote.report.view;

import static java.util.Objects.requireNonNull;

import isdnquote.audit.Audit;
import isdnquote.audit.BillAudit;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.claim.Claim;
import isdnquote.audit.finding.Finding;
import isdnquote.audit.finding.Flaw;
import isdnquote.core.Citation;
import isdnquote.core.Groups;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.report.Columns;
import isdnquote.report.Grid;
import isdnquote.report.Report;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the customer sends to the carrier. It holds no undercharge, no row number, and no claim that
 * is still in doubt.
 */
public record DisputeView(Audit audit, LocalDate today) {

  private List<Claim> sound() {
    return audit.claims().stream().filter(claim -> claim.doubt() == null).toList();
  }

  /** One letter for each account that has a claim. */
  public List<Report> letters() {
    Map<String, BillAudit> accounts = new HashMap<>();
    audit.bills().forEach(bill -> accounts.putIfAbsent(bill.account(), bill));
    List<Report> letters = new ArrayList<>();
    for (List<Claim> claims : Groups.of(sound(), Claim::account)) {
      BillAudit account = requireNonNull(accounts.get(claims.get(0).account()));
      letters.add(DisputeLetter.of(account, claims, audit, today));
    }
    if (letters.isEmpty()) {
      Report none = new Report("Billing dispute");
      none.paragraph("There is no claim to send.");
      letters.add(none);
    }
    return letters;
  }

  /** A row for each claim and invoice. Rates are given where the row is for one USOC. */
  public Grid records() {
    List<Part> parts = new ArrayList<>();
    for (Claim claim : sound()) {
      for (List<Finding> findings : Groups.of(claim.findings(), DisputeLetter::bill)) {
        Claim share = new Claim(findings);
        parts.add(new Part(claim, share, DisputeLetter.ground(share.largest())));
      }
    }
    return new Columns<Part>()
        .with("account", part -> part.whole.account())
        .with("circuit", part -> part.whole.circuit())
        .with("code", part -> part.share.flaw().code())
        .with("invoice", part -> part.first().subject().invoice())
        .with("bill_date", part -> part.first().subject().bill().date())
        .with("from", part -> part.share.period().from())
        .with("thru", part -> part.share.period().thru())
        .with("usocs", part -> String.join("; ", part.share.usocs()))
        .with("billed_rate", part -> part.isSingle() ? part.first().cause().billedRate() : null)
        .with("due_rate", part -> part.isSingle() ? dueRate(part.first()) : null)
        .with("billed", part -> Money.sum(part.share.findings(), Finding::billed))
        .with("due", part -> Money.sum(part.share.findings(), Finding::expected))
        .with("refunded", part -> Money.sum(part.share.findings(), Finding::refunded))
        .with("amount", part -> part.share.amount())
        .with("paragraph", part -> part.ground == null ? null : part.ground.paragraph())
        .with("filing", part -> part.ground == null ? null : part.ground.filing())
        .with("reason", part -> DisputeLetter.cause(part.share, Citation::paragraph))
        .grid(parts);
  }

  /** The share of a claim that is on one invoice. */
  private record Part(Claim whole, Claim share, @Nullable Citation ground) {
    Finding first() {
      return share.findings().get(0);
    }

    boolean isSingle() {
      return share.findings().size() == 1;
    }
  }

  /** Nothing is due for days that were not in service, or that are billed twice. */
  private static BigDecimal dueRate(Finding finding) {
    Line.Price due = finding.grounds().due();
    return due == null || finding.flaw() == Flaw.MISSING_CREDIT ? Money.ZERO.amount() : due.rate();
  }

  /** What the user should know before sending it. */
  public List<String> messages() {
    List<String> messages = new ArrayList<>();
    Money total = Money.sum(sound(), Claim::amount);
    messages.add(
        "The dispute has %s, for %s."
            .formatted(Words.count(sound().size(), "claim"), total.dollars()));
    for (Claim claim : audit.claims()) {
      if (claim.doubt() != null) {
        messages.add(
            "Held back: %s of %s".formatted(claim.amount().dollars(), claim.flaw().code())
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
                .filter(item -> item.sum().signum() < 0 && !item.row().nature().isOutside())
                .toList(),
            UncheckedRow::sum);
    if (!unplaced.isZero()) {
      messages.add(
          "These accounts also have "
              + unplaced.abs().dollars()
              + " of unchecked credits. Make sure that none of it already repays a claim.");
    }
    if (!claiming.isEmpty() && audit.notices().stream().anyMatch(AuditView::doubtsTotal)) {
      messages.add(
          "Not every bill adds up to its total. Make sure that what is missing holds no credit for"
              + " a claim.");
    }
    if (!claiming.isEmpty()
        && (Notice.Topic.RATES_FROM_LATER_FILING.isAmong(audit.notices())
            || Notice.Topic.CONTRACT_START_UNKNOWN.isAmong(audit.notices()))) {
      messages.add(
          "Some term rates are taken from a later filing than the contract's, or without its start."
              + " Check the due rates against the contract.");
    }
    audit.notices().stream()
        .filter(notice -> notice.topic() == Notice.Topic.COUNT_CHANGED)
        .forEach(notice -> messages.add(notice.message()));
    return messages;
  }
}
