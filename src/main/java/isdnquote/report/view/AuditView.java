package isdnquote.report.view;

import isdnquote.audit.Audit;
import isdnquote.audit.BillAudit;
import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BillTiming;
import isdnquote.audit.charge.RowCounts;
import isdnquote.audit.charge.UncheckedRow;
import isdnquote.audit.claim.Claim;
import isdnquote.audit.finding.Finding;
import isdnquote.core.Citation;
import isdnquote.core.Groups;
import isdnquote.core.Place;
import isdnquote.core.Status;
import isdnquote.core.UsState;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.report.Grid;
import isdnquote.report.JsonObject;
import isdnquote.report.Report;
import isdnquote.report.SvgBars;
import isdnquote.report.View;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An audit, led by what can be claimed. */
public record AuditView(Audit audit, String file) implements View {
  /** Beyond this many rows, a table of the report points to the formats that have them all. */
  private static final int MOST_SHOWN = 2000;

  private static final int MOST_PLACES = 3;

  /** Text shows this many without being asked to explain. */
  private static final int FEW_FINDINGS = 6;

  @Override
  public boolean leadsWithReport() {
    return true;
  }

  @Override
  public Report report() {
    FilingFootnotes sources = new FilingFootnotes();
    Grid claims = claims(sources);
    Grid findings = findings(audit.findings(), sources);
    Grid settled = findings(audit.settled(), sources);
    Report report = new Report("Bill audit");
    report.lead(
        verdict()
            + (audit.uncheckedRows() == 0 ? "" : " " + unchecked())
            + doubt()
            + judgedTogether());
    report.fact("Bill", file);
    report.fact("Read", read());
    List<String> states =
        audit.bills().stream()
            .map(BillAudit::state)
            .filter(Objects::nonNull)
            .map(UsState::title)
            .distinct()
            .toList();
    if (!states.isEmpty()) {
      report.fact("Tariff", "AT&T " + Words.list(states, "and") + ", section A42");
    }
    report.facts("Filings", sources.list());
    report.table("Claims", claims);
    List<SvgBars.Month> months = months();
    if (months.size() > 1) {
      report.add(SvgBars.of("Billed against due, by month of the bill", months));
    }
    report.detailIf(
        audit.findings().size() > FEW_FINDINGS,
        () -> report.table("Findings (a positive difference is overbilled)", findings));
    report.detail(() -> report.table("Refunded in full", settled));
    report.table("Not checked", uncheckedByReason());
    report.detail(() -> report.table("Bills", bills()));
    if (Math.max(audit.findings().size(), audit.bills().size()) > MOST_SHOWN) {
      report.paragraph(
          "Each table stops at %s. CSV has every finding, and JSON everything."
              .formatted(Words.count(MOST_SHOWN, "row")));
    }
    OrderReportParts.notices(report, audit.notices());
    return report;
  }

  /** A total that does not add up bears on every figure, so it is said first. */
  private String doubt() {
    List<Notice> totals = audit.notices().stream().filter(AuditView::doubtsTotal).toList();
    if (totals.isEmpty()) {
      return "";
    }
    Notice first = totals.get(0);
    String advice =
        "(?s)(?<=\\.) (The rows are audited|No line with|Not understood|Something is counted).*";
    return " Warning (%s): %s".formatted(first.code(), first.message().replaceFirst(advice, ""))
        + (totals.size() == 1 ? "" : " The notices have " + (totals.size() - 1) + " more like it.");
  }

  private String judgedTogether() {
    return Notice.Topic.CIRCUITS_JUDGED_TOGETHER.isAmong(audit.notices())
        ? " Some bills name no circuit, so their account's circuits were judged together."
        : "";
  }

  static boolean doubtsTotal(Notice notice) {
    return notice.topic() == Notice.Topic.TOTAL_MISMATCH
        || notice.topic() == Notice.Topic.TOTAL_MISSING;
  }

  private String read() {
    List<RowCounts> read = audit.paper().read();
    ToLongFunction<ToIntFunction<RowCounts>> sum = role -> read.stream().mapToInt(role).sum();
    long files = read.stream().map(RowCounts::file).distinct().count();
    List<String> counts =
        Stream.of(
                Words.count(sum.applyAsLong(RowCounts::charges), "charge"),
                Words.count(sum.applyAsLong(RowCounts::headings), "heading"),
                Words.count(sum.applyAsLong(RowCounts::totals), "total"),
                Words.count(sum.applyAsLong(RowCounts::copies), "copied row"),
                Words.count(sum.applyAsLong(RowCounts::other), "other row"))
            .filter(count -> !count.startsWith("0"))
            .toList();
    String sheets = read.size() > files ? Words.count(read.size(), "sheet") + " of " : "";
    return Words.list(counts, "and")
        + (read.size() == 1 ? "" : ", in " + sheets + Words.count(files, "file"));
  }

  private String verdict() {
    Money difference = audit.sum(BillAudit::difference);
    String bills = Words.count(audit.bills().size(), "bill");
    if (audit.bills().isEmpty()) {
      return "Nothing was audited.";
    }
    if (audit.findings().isEmpty()) {
      if (audit.status() != Status.OK) {
        return "No findings, but not every bill could be checked.";
      }
      return "No findings: every row checked on %s agrees with the tariff%s."
          .formatted(bills, audit.settled().isEmpty() ? "" : ", or has been refunded");
    }
    if (!audit.unconfirmed().isZero()) {
      return unconfirmed(Words.count(audit.findings().size(), "finding") + " on " + bills);
    }
    String net =
        difference.isZero()
            ? "No net difference"
            : (difference.signum() > 0 ? "Overbilled by " : "Underbilled by ")
                + difference.abs().dollars();
    String findings = Words.count(audit.findings().size(), "finding") + " on " + bills + ".";
    return audit.claims().isEmpty() || audit.claimed().equals(difference)
        ? net + ": " + findings
        : "%s can be claimed. %s after undercharges: %s"
            .formatted(audit.claimed().dollars(), net, findings);
  }

  private String unchecked() {
    Money sum = audit.sum(BillAudit::uncheckedSum);
    return "Not checked: %s, %s."
        .formatted(Words.count(audit.uncheckedRows(), "amount"), sum.dollars());
  }

  private Grid claims(FilingFootnotes sources) {
    Grid grid = new Grid("Circuit", "Cause", "From", "Thru", "Amount", "Citation");
    for (Claim claim : shown(audit.claims())) {
      Citation ground = DisputeLetter.ground(claim.largest());
      BillTiming timing = claim.assumes();
      grid.row(
          claim.circuit().isEmpty() ? "(whole account)" : claim.circuit(),
          claim.flaw().code(),
          claim.period().from(),
          claim.period().thru(),
          claim.amount(),
          ground == null ? null : sources.cite(ground));
      grid.note(
          Words.capitalized(claim.flaw().words())
              + ": "
              + Words.list(claim.usocs(), "and")
              + (claim.invoices().isEmpty()
                  ? ""
                  : ", on " + Words.count(claim.invoices().size(), "invoice"))
              + (claim.account().isEmpty() ? "." : ", account " + claim.account() + ".")
              + (claim.credited().isZero()
                  ? ""
                  : " " + claim.credited().dollars() + " has been credited so far.")
              + (timing == null
                  ? ""
                  : " It takes the bills to be in %s; if they are not, use --billed %s."
                      .formatted(timing.key(), timing.other().key()))
              + (claim.doubt() == null ? "" : " " + claim.doubt()));
    }
    if (audit.claims().size() > 1) {
      grid.total("Total", null, null, null, audit.claimed());
    }
    return grid;
  }

  private Grid findings(List<Finding> findings, FilingFootnotes sources) {
    Grid grid = new Grid("USOC", "Finding", "Billed", "Expected", "Difference", "Citation");
    String previous = "";
    for (Finding finding : shown(findings)) {
      Finding.Subject subject = finding.subject();
      String title =
          (subject.account().isEmpty() ? "Bill" : "Account " + subject.account() + ", bill")
              + " of "
              + subject.bill().date()
              + (subject.invoice().isEmpty() ? "" : ", invoice " + subject.invoice())
              + (subject.circuit().isEmpty() ? "" : ", circuit " + subject.circuit());
      if (!title.equals(previous)) {
        grid.group(title);
      }
      previous = title;
      grid.row(
          subject.usoc(),
          finding.flaw().code(),
          finding.billed(),
          finding.expected(),
          finding.difference(),
          sources.cite(finding.grounds().citation()));
      grid.note(
          (subject.kind() == Line.Kind.ONE_TIME
                  ? "One-time. "
                  : subject.period() == null ? "" : subject.period() + ". ")
              + audit.message(finding)
              + (finding.refunded().isZero()
                  ? ""
                  : " " + finding.refunded().dollars() + " has been refunded.")
              + (subject.rows().isEmpty() ? "" : " See " + places(subject.rows()) + "."));
    }
    return grid;
  }

  /** The first few, each with its file if there are several. */
  private String places(List<Place> places) {
    List<String> names =
        places.stream()
            .map(place -> audit.paper().read().size() > 1 ? place.toString() : place.position())
            .distinct()
            .limit(MOST_PLACES + 1)
            .toList();
    return String.join("; ", names.subList(0, Math.min(MOST_PLACES, names.size())))
        + (names.size() > MOST_PLACES ? "; and more" : "");
  }

  private Grid uncheckedByReason() {
    Grid grid = new Grid("Why", "Count", "Amount", "First at");
    List<UncheckedRow> all =
        audit.bills().stream().flatMap(bill -> bill.unchecked().stream()).toList();
    for (List<UncheckedRow> alike : shown(Groups.of(all, UncheckedRow::reason))) {
      String usocs =
          alike.stream()
              .map(UncheckedRow::row)
              .filter(row -> row.item().nature() != BillRow.Nature.TAX && !row.usoc().isEmpty())
              .map(BillRow::usoc)
              .distinct()
              .limit(8)
              .collect(Collectors.joining(", "));
      grid.row(
          Words.capitalized(alike.get(0).reason()) + (usocs.isEmpty() ? "" : " (" + usocs + ")"),
          alike.size(),
          Money.sum(alike, UncheckedRow::sum),
          places(List.of(alike.get(0).row().place())));
    }
    return grid;
  }

  private static <T> List<T> shown(Collection<T> rows) {
    return rows.stream().limit(MOST_SHOWN).toList();
  }

  /** The bills of each calendar month together. A month with none has no bars. */
  private List<SvgBars.Month> months() {
    List<BillAudit> checked =
        audit.bills().stream().filter(bill -> bill.checkedRows() > 0).toList();
    List<SvgBars.Month> months = new ArrayList<>();
    for (List<BillAudit> bills : Groups.of(checked, bill -> YearMonth.from(bill.date()))) {
      Money billed = Money.sum(bills, BillAudit::billed);
      Money due = Money.sum(bills, BillAudit::expected);
      months.add(new SvgBars.Month(YearMonth.from(bills.get(0).date()), billed, due));
    }
    months.sort(Comparator.comparing(SvgBars.Month::month));
    return months;
  }

  private Grid bills() {
    Grid grid = new Grid("Account", "Date", "Billed", "Expected", "Difference", "Unchecked");
    for (BillAudit bill : shown(audit.bills())) {
      boolean checked = bill.checkedRows() > 0;
      grid.row(
          bill.account(),
          bill.date(),
          checked ? bill.billed() : null,
          checked ? bill.expected() : null,
          checked ? bill.difference() : "not checked",
          bill.uncheckedSum());
    }
    if (audit.bills().size() > 1) {
      grid.total(
          "Total",
          null,
          audit.sum(BillAudit::billed),
          audit.sum(BillAudit::expected),
          audit.sum(BillAudit::difference),
          audit.sum(BillAudit::uncheckedSum));
    }
    return grid;
  }

  @Override
  public Grid records() {
    return new AuditRecords(audit).table();
  }

  @Override
  public List<String> caveats() {
    return Stream.concat(
            // Standard error has had the warnings already.
            audit.notices().stream()
                .filter(notice -> notice.topic() != Notice.Topic.INPUT_WARNING)
                .map(Notice::message),
            audit.uncheckedRows() == 0 ? Stream.empty() : Stream.of(unchecked()))
        .toList();
  }

  @Override
  public JsonObject json() {
    return new AuditRecords(audit).json();
  }

  /** A claim that rests on a doubtful rate is not called overbilled. */
  private String unconfirmed(String findings) {
    Money sound = audit.claimed().minus(audit.unconfirmed());
    List<String> dates =
        audit.claims().stream()
            .flatMap(claim -> claim.findings().stream())
            .filter(finding -> finding.doubt() != null)
            .map(finding -> finding.grounds().citation().onFileFrom().toString())
            .distinct()
            .sorted()
            .toList();
    return (sound.isZero() ? "No claim is confirmed" : sound.dollars() + " can be claimed")
        + ": "
        + findings
        + ". "
        + (sound.isZero() ? "" : "Another ")
        + audit.unconfirmed().dollars()
        + " is billed above rates of "
        + Words.list(dates, "and")
        + " that are stale or inferred. To confirm it, add the current filing with `isdn-quote"
        + " tariffs --add FILE`.";
  }
}
