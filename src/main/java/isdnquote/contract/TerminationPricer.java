package isdnquote.contract;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.money.ContractMonths;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.order.Agreement;
import isdnquote.order.BriService;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.pricing.AppliedRate;
import isdnquote.pricing.AutoRenewal;
import isdnquote.pricing.Line;
import isdnquote.pricing.MinimumPeriod;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.RateBook;
import isdnquote.pricing.Stage;
import isdnquote.pricing.Totals;
import isdnquote.pricing.Worksheet;
import isdnquote.pricing.bri.BriRoles;
import isdnquote.pricing.pri.PriTerms;
import isdnquote.tariff.Element;
import isdnquote.tariff.Part;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out one service's termination charge on the worksheet's date, the first day without
 * service.
 */
public final class TerminationPricer {
  private final PricedService priced;
  private final Reduction reduction;
  private final Service service;
  private final Agreement agreement;
  private final Stage stage;
  private final Order order;
  private final WaiverRequest claim;
  private final Worksheet sheet;
  private final LocalDate on;
  private final int remaining;

  /** The automatic year that the day falls in, if any. */
  private final @Nullable AutoRenewal year;

  private final @Nullable ChangeFacts facts;

  /**
   * How much of a service is given up.
   *
   * @param monthly the monthly charges that stop, net of credits
   * @param channels the part of them that is for B-channels
   * @param lines the BRI lines that go
   */
  public record Reduction(Money monthly, Money channels, int lines) {
    public static Reduction all(PricedService priced) {
      List<Line> channels =
          priced.lines().stream().filter(line -> line.inFamily(Role.Family.B_CHANNEL)).toList();
      int lines = priced.service() instanceof BriService bri ? bri.lines() : 0;
      return new Reduction(priced.totals().monthly(), Totals.of(channels).monthly(), lines);
    }
  }

  /** The {@code order} is the whole one, whose date says whether a renewal can still be stopped. */
  public TerminationPricer(
      PricedService priced,
      Reduction reduction,
      Order order,
      WaiverRequest claim,
      @Nullable ChangeFacts facts,
      Worksheet sheet) {
    this.order = order;
    this.facts = facts;
    this.reduction = reduction;
    this.priced = priced;
    this.service = priced.service();
    this.agreement = service.agreement();
    this.stage = priced.stage();
    this.claim = claim;
    this.sheet = sheet;
    this.on = sheet.date();
    this.year =
        stage.kind() == Stage.Kind.RENEWAL_YEAR
            ? new AutoRenewal(agreement, stage.firstMonth(), requireNonNull(stage.rule()))
            : null;
    this.remaining = leavesAsItRenews() ? 0 : priced.monthsCommitted(on);
  }

  /** The result is meaningless if the worksheet gained a problem. */
  public ServiceTermination price() {
    sheet.diagnostics().turnTo(order, priced.number());
    noteSuccessor();
    PlannedCounts.noteCancelled(order, priced, sheet);
    return service instanceof PriService pri ? pri(pri) : bri();
  }

  private ServiceTermination pri(PriService pri) {
    Integer newTerm = claim.newTerm();
    if (claim.reason() == WaiverReason.CONVERSION && newTerm != null && newTerm > 0) {
      PriTerms.checkNewTerm(pri, newTerm, Place.of("--new-term"), sheet);
    }
    noteWrittenNotice();
    Provision rule =
        remaining == 0 ? null : sheet.require(Rule.TERMINATION, service.place(OrderKey.TERM));
    if (rule == null) {
      return free();
    }
    Provision exemption = sheet.inForce().find(Rule.CHANNEL_TERMINATION);
    Money channels = exemption == null ? Money.ZERO : reduction.channels;
    Money base = reduction.monthly.minus(channels);
    BigDecimal rate = Decimals.percentOf(base.amount(), rule.percent());
    Money amount = Money.of(remaining, rate);
    String arithmetic =
        Decimals.percent(rule.percent())
            + " x "
            + Words.count(remaining, "month")
            + " x "
            + base.dollars()
            + " = "
            + amount.dollars()
            + "."
            + (exemption == null || channels.isZero()
                ? ""
                : " The base is the monthly "
                    + reduction.monthly.dollars()
                    + " less "
                    + channels.dollars()
                    + " for B-channels ("
                    + exemption.paragraph()
                    + ").");
    boolean inferred = priced.lines().stream().anyMatch(Line::inferred);
    return charged(
        Line.Item.named("Termination liability, per month remaining"),
        remaining,
        new Line.Price(rate, "termination", inferred, rule.citation(), null),
        arithmetic);
  }

  private void noteWrittenNotice() {
    if (stage.kind() == Stage.Kind.EXTENSION) {
      Provision rule = requireNonNull(stage.rule());
      sheet.notice(
          Notice.Topic.NOTICE_REQUIRED,
          "Leaving during an extension takes "
              + Words.count(rule.count(Setting.NOTICE_DAYS), "day")
              + "' notice ("
              + rule.paragraph()
              + ").");
    } else if (year != null && leavesAsItRenews()) {
      sheet.notice(
          Notice.Topic.NOTICE_REQUIRED,
          "The term renews unless written notice is given by "
              + year.deadline()
              + ", "
              + Words.count(year.noticeDays(), "day")
              + " before it ends ("
              + year.rule().paragraph()
              + "). These figures hold only if it is.");
    } else if (year != null
        && year.isMissedOn(order.date())
        && (on.equals(year.firstDay()) || order.date().isBefore(year.firstDay()))) {
      sheet.notice(
          Notice.Topic.RENEWAL_MISSED,
          year.whenMissed(priced.title(), order.date())
              + " If that notice was given, set --date to its day.");
    }
  }

  private void noteSuccessor() {
    LocalDate handover = service.circuits().contract().succeededOn();
    if (handover != null) {
      sheet.notice(
          Notice.Topic.SUCCESSOR_SIGNED,
          priced.title()
              + " has a later contract from "
              + handover
              + ". What is owed for giving that up before it begins is not on file, and is left"
              + " out.");
    }
  }

  /** Service that ends with the old year never enters the new one, if notice can still be given. */
  private boolean leavesAsItRenews() {
    return year != null && on.equals(year.firstDay()) && !year.isMissedOn(order.date());
  }

  private ServiceTermination bri() {
    Role charge = sheet.tariff().catalog().role(BriRoles.MINIMUM_PERIOD_CHARGE);
    Part table = charge.part();
    if (!sheet.snapshot().covers(table)
        && sheet.snapshot().element(BriRoles.MINIMUM_PERIOD_CHARGE.text()) == null) {
      sheet.absent("the BRI termination charge", table, false, service.place(OrderKey.SERVICE));
      return free();
    }
    if (remaining > 0) {
      return rateStability();
    }
    Provision minimum = sheet.inForce().find(Rule.BRI_MINIMUM_PERIOD);
    LocalDate start = requireNonNullElse(agreement.start(), order.date());
    if (minimum == null || ContractMonths.completed(start, on) >= minimum.min()) {
      return free();
    }
    String period =
        "the minimum period of "
            + Words.count(minimum.min(), "month")
            + " ("
            + minimum.paragraph()
            + ")";
    if (agreement.start() == null) {
      return refused(
          Fault.MISSING_KEY,
          "the charge depends on whether " + period + " has passed; add the day service began",
          OrderKey.CONTRACT_START);
    }
    Element row = new RateBook(sheet, service).require(charge, OrderKey.SERVICE);
    return perLine(row, "inside " + period);
  }

  private ServiceTermination rateStability() {
    int used = agreement.term() - remaining;
    for (Element row : sheet.snapshot().elements()) {
      Element.Window window = row.window();
      if (window != null
          && window.plan().contains(agreement.term())
          && window.months().contains(Math.max(1, used))) {
        return perLine(row, "for " + window);
      }
    }
    return refused(
        Fault.PAGE_NOT_ON_FILE,
        "the BRI termination table has no row for month "
            + used
            + " of a "
            + agreement.term()
            + "-month plan; ask the Company, or supply the row with --tariffs",
        OrderKey.TERM);
  }

  private ServiceTermination refused(Fault fault, String message, OrderKey key) {
    sheet.problem(fault, message, service.place(key));
    return free();
  }

  private ServiceTermination perLine(@Nullable Element row, String why) {
    AppliedRate rate =
        row == null ? null : new RateBook(sheet, service).oneTime(row, OrderKey.TERM);
    if (rate == null) {
      return free();
    }
    Money amount = Money.of(reduction.lines, rate.value());
    String arithmetic =
        Words.count(reduction.lines, "line")
            + " x "
            + Decimals.dollars(rate.value())
            + " = "
            + amount.dollars()
            + ", "
            + why
            + ".";
    return charged(
        Line.Item.of(rate.element()).describedAs("Termination charge, per line"),
        reduction.lines,
        new Line.Price(
            rate.value(), "termination", rate.inferred(), rate.cell().citation(), rate.origin()),
        arithmetic);
  }

  private FreeDays freeDays() {
    return leavesAsItRenews()
        ? new FreeDays(on, on)
        : FreeDays.of(service, order, sheet.tariff(), on);
  }

  private ServiceTermination charged(Line.Item item, int count, Line.Price price, String why) {
    Line charge = new Line(priced.number(), Line.Kind.ONE_TIME, item, count, price, () -> why);
    List<Waiver> waivers = Waiver.allFor(service, remaining, claim, facts, sheet);
    return new ServiceTermination(
        priced, used(), remaining, charge, why, waivers, null, freeDays());
  }

  private ServiceTermination free() {
    String why =
        switch (stage.kind()) {
          case MONTH_TO_MONTH -> "the service is month-to-month";
          case TERM, RENEWAL_YEAR ->
              "no month of the term remains, since one that has begun is taken as used";
          case EXTENSION ->
              "the original term has run, and an extension carries no charge ("
                  + requireNonNull(stage.rule()).paragraph()
                  + ")";
          case MONTHLY_EXTENSION, EXPIRED -> "the contract " + stage.ended(agreement);
        };
    return new ServiceTermination(
        priced,
        used(),
        0,
        null,
        "Nothing is due: " + why + "." + minimumMonth(),
        List.of(),
        leavesAsItRenews() ? year : null,
        freeDays());
  }

  /** Empty unless month-to-month PRI leaves inside the period that is paid for in any case. */
  private String minimumMonth() {
    MinimumPeriod minimum = MinimumPeriod.cutShort(service, on, sheet);
    return minimum == null
        ? ""
        : " It is still paid for to %s, the end of its minimum period (%s)."
            .formatted(minimum.lastDay(), minimum.paragraph());
  }

  private @Nullable Integer used() {
    return agreement.start() == null ? null : ContractMonths.begunBefore(agreement.start(), on);
  }
}
