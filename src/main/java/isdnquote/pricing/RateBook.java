package isdnquote.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.money.Decimals;
import isdnquote.money.Money;
import isdnquote.order.BriService;
import isdnquote.order.MonthToMonthRates;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import isdnquote.tariff.Snapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers which rate applies to one service on the worksheet's date. A term takes the rates of its
 * first day; all else takes those of the date. A null answer has been reported to the worksheet.
 */
public final class RateBook {
  /** The basis of a rate after a contract has expired into Monthly Extension. */
  public static final String MONTHLY_EXTENSION = "Monthly Extension";

  private final Worksheet sheet;
  private final Service service;
  private final Stage stage;
  private final TermColumn termColumn;
  private final List<Snapshot> sinceTermStart;

  public RateBook(Worksheet sheet, Service service) {
    this.sheet = sheet;
    this.service = service;
    this.stage = Stage.of(service, sheet);
    this.termColumn = stage.usesTermRates() ? TermColumn.of(service, sheet) : new TermColumn(0, 0);
    this.sinceTermStart =
        stage.usesTermRates() ? sheet.tariff().between(ratesFixedOn(), sheet.date()) : List.of();
  }

  /** A term whose start is not known takes the rates of the day priced. */
  private LocalDate ratesFixedOn() {
    return requireNonNullElse(service.agreement().start(), sheet.date());
  }

  Service service() {
    return service;
  }

  public Stage stage() {
    return stage;
  }

  /** The element that the service would be billed under, without reporting its absence. */
  public @Nullable Element element(String role) {
    Element current = sheet.snapshot().element(role);
    boolean underContract =
        current == null && stage.usesTermRates() && sheet.snapshot().obsoleted(role) == null;
    return underContract ? sinceTermStart.get(0).element(role) : current;
  }

  /** The element for a role, reporting it if there is none. */
  public @Nullable Element require(Role role, OrderKey key) {
    Element element = element(role.id());
    Element obsolete = element == null ? sheet.snapshot().obsoleted(role.id()) : null;
    if (obsolete != null) {
      ServiceClosure.reportObsolete(obsolete, service, key, sheet);
    } else if (element == null) {
      String name =
          Words.quoted(role.description())
              + (role.usocs().size() == 1 ? ", " + role.usocs().get(0) + "," : "");
      sheet.absent(
          name, role.part(), sheet.snapshot().rulesOut(role.id(), role.part()), service.place(key));
    }
    return element;
  }

  public @Nullable AppliedRate oneTime(Element element, OrderKey key) {
    Cell cell = element.cell(Column.ONE_TIME);
    if (cell == null) {
      // Provisioning codes and single-rate rows may have no such column; a row with term rates
      // always does.
      Cell only = element.cell(Column.MONTHLY);
      return only == null
          ? missing(element, "one-time", key)
          : free(element, only, "one-time", "the tariff has no one-time charge for it");
    }
    if (element.role().has(Role.Trait.INSTALLED_FREE_ON_TERM) && stage.usesTermRates()) {
      return free(
          element, cell, "one-time", "the one-time charge is for month-to-month service only");
    }
    return current(element, cell, key);
  }

  public @Nullable AppliedRate monthly(Element element, OrderKey key) {
    Cell only = element.cell(Column.MONTHLY);
    if (suspensionNames(element.role(), Setting.UNBILLED) && !element.cells().isEmpty()) {
      return free(
          element,
          element.cells().get(0),
          "suspended",
          "it is not billed while the line is suspended");
    }
    BigDecimal negotiated =
        stage.usesTermRates() ? service.agreement().contractRate(element.usoc()) : null;
    if (negotiated != null) {
      AppliedRate own =
          customersOwn(
              element,
              Column.MONTHLY,
              negotiated,
              "negotiated",
              new AppliedRate.Origin.Negotiated());
      // Like any other, it rises on Monthly Extension unless it is a single rate.
      return only != null ? own : atThisStage(own);
    }
    if (only == null && stage.usesTermRates()) {
      return term(element, key);
    }
    MonthToMonthRates.Growth growth = service.details().monthToMonth().growth();
    return only == null && growth != null && growth.rises(sheet.date()) > 0
        ? grown(element, growth, key)
        : ungrown(element, only != null ? only : element.cell(Column.MONTH_TO_MONTH), key);
  }

  /** The rate on the customer's bill if that is given, and otherwise the cell's. */
  private @Nullable AppliedRate ungrown(Element element, @Nullable Cell cell, OrderKey key) {
    BigDecimal billed = service.details().monthToMonth().billedFor(element.usoc());
    if (billed != null) {
      return customersOwn(
          element, Column.MONTH_TO_MONTH, billed, "as billed", new AppliedRate.Origin.Billed());
    }
    return cell == null ? missing(element, "month-to-month", key) : current(element, cell, key);
  }

  /** Growth compounds on the first year's rate, whatever later filings say. */
  private @Nullable AppliedRate grown(
      Element element, MonthToMonthRates.Growth growth, OrderKey key) {
    Element firstYear =
        sheet.tariff().at(growth.from().plusYears(1).minusDays(1)).element(element.key());
    AppliedRate rate =
        ungrown(element, requireNonNullElse(firstYear, element).cell(Column.MONTH_TO_MONTH), key);
    return rate == null
        ? null
        : new AppliedRate(
            element,
            rate.cell(),
            growth.grown(rate.value(), sheet.date()),
            rate.basis() + ", with growth",
            new AppliedRate.Origin.Grown(
                rate.value(), growth.percent(), growth.rises(sheet.date())));
  }

  private static AppliedRate customersOwn(
      Element element, Column column, BigDecimal figure, String basis, AppliedRate.Origin origin) {
    return new AppliedRate(
        element,
        new Cell(column, figure, null, element.citation()),
        element.role().has(Role.Trait.CREDIT) ? figure.negate() : figure,
        basis + ", the customer's own figure",
        origin);
  }

  /** A term's rate, raised if the term has expired into Monthly Extension. */
  private AppliedRate atThisStage(AppliedRate term) {
    if (stage.kind() != Stage.Kind.MONTHLY_EXTENSION) {
      return term;
    }
    Provision extension = requireNonNull(stage.rule());
    return new AppliedRate(
        term.element(),
        term.cell(),
        extended(term.value(), extension),
        MONTHLY_EXTENSION,
        new AppliedRate.Origin.Extended(term.origin(), extension));
  }

  /** The credit that a monthly line at this price earns: for volume, or for suspension. */
  public @Nullable Discount discount(Role role, Line.Price price, Volume volume) {
    if (role.discount() != null) {
      return price.isNegotiated()
          ? null
          : volume.discount(role, sheet, service.place(OrderKey.INTERFACES));
    }
    if (!suspensionNames(role, Setting.REDUCED)) {
      return null;
    }
    Place place = service.place(OrderKey.SUSPENDED);
    Provision suspension = sheet.require(Rule.SUSPENSION, place);
    if (suspension != null && suspension.has(Setting.PERCENT)) {
      return new Discount(
          "Suspension credit",
          BigDecimal.valueOf(100).subtract(suspension.percent()),
          "the line is suspended",
          suspension.citation());
    }
    if (suspension != null) {
      sheet.problem(
          Fault.PAGE_NOT_ON_FILE,
          suspension.citation()
              + " leaves suspension rates to a section that is not on file;"
              + " supply the rule's `percent` with --tariffs",
          place,
          suspension.citation());
    }
    return null;
  }

  /** Whether the service is suspended, and the rule lists the role's family under this setting. */
  private boolean suspensionNames(Role role, Setting families) {
    return service instanceof BriService bri
        && bri.suspended()
        && sheet.inForce().findOrAssume(Rule.SUSPENSION).names(families).stream()
            .anyMatch(role::inFamily);
  }

  private @Nullable AppliedRate current(Element element, Cell cell, OrderKey key) {
    BigDecimal value = read(element, cell, key);
    if (value == null) {
      return null;
    }
    boolean single = cell.column().is(Column.MONTHLY);
    return new AppliedRate(
        element,
        cell,
        element.role().has(Role.Trait.CREDIT) ? value.negate() : value,
        single ? "all plans" : cell.column().name(),
        new AppliedRate.Origin.InForce(sheet.date()));
  }

  private @Nullable AppliedRate term(Element current, OrderKey key) {
    LocalDate start = ratesFixedOn();
    Cell illegible = null;
    for (Snapshot snapshot : sinceTermStart) {
      Element vintage = snapshot.vintage(current.role());
      boolean old =
          vintage != null
              && start.isBefore(requireNonNull(vintage.plansBefore()))
              && vintage.cellForTerm(termColumn.months()) != null;
      Element element = old ? vintage : snapshot.element(current.role().id());
      Cell cell = element == null ? null : element.cellForTerm(termColumn.months());
      if (element != null && cell != null && cell.rate() != null) {
        return contractRate(element, cell, start, key);
      }
      illegible = cell == null ? illegible : cell;
    }
    return illegible == null
        ? missing(current, termColumn.months() + "-month", key)
        : current(current, illegible, key);
  }

  private AppliedRate contractRate(Element element, Cell cell, LocalDate start, OrderKey key) {
    BigDecimal value = requireNonNull(read(element, cell, key));
    LocalDate filed = cell.citation().onFileFrom();
    if (filed.isAfter(start)) {
      sheet
          .diagnostics()
          .doubt(
              Notice.Topic.RATES_FROM_LATER_FILING,
              "The term began on "
                  + start
                  + ", before its rates are on file; those on file from "
                  + filed
                  + " are used. Check them against the contract.",
              service.place(OrderKey.CONTRACT_START));
    }
    if (!requireNonNull(cell.column().term()).contains(termColumn.uncapped())) {
      sheet.notice(
          Notice.Topic.RECOGNITION_CAPPED,
          "The term and earlier service together are counted as "
              + termColumn.months()
              + " months, the longest term then open, though they come to more. The tariff's"
              + " own example has no cap.");
    }
    AppliedRate.Origin.Term term =
        new AppliedRate.Origin.Term(
            service.agreement().start(),
            termColumn.months() > service.agreement().term() ? termColumn.months() : 0);
    String basis =
        element.plansBefore() == null ? cell.column().title() : cell.column().title() + ", vintage";
    return atThisStage(new AppliedRate(element, cell, value, basis, term));
  }

  /** A term rate under Monthly Extension, rounded to the cent. */
  public static BigDecimal extended(BigDecimal termRate, Provision extension) {
    return new Money(Decimals.percentOf(termRate, extension.percent())).amount();
  }

  /** The figure in a cell, with whatever must be said about it. */
  private @Nullable BigDecimal read(Element element, Cell cell, OrderKey key) {
    if (cell.rate() == null) {
      sheet.problem(
          Fault.ILLEGIBLE_RATE,
          "the "
              + cell.column()
              + " rate of "
              + element.label()
              + " is illegible in "
              + cell.citation()
              + ": "
              + cell.doubt()
              + "; supply it with --tariffs",
          service.place(key),
          cell.citation());
      return null;
    }
    if (cell.doubt() != null || cell.citation().userFile() != null) {
      sheet.read(element, cell, service.place(key));
    }
    return cell.rate();
  }

  private static AppliedRate free(Element element, Cell cell, String basis, String why) {
    return new AppliedRate(
        element,
        new Cell(cell.column(), BigDecimal.ZERO, null, cell.citation()),
        Money.ZERO.amount(),
        basis,
        new AppliedRate.Origin.Free(why));
  }

  private @Nullable AppliedRate missing(Element element, String column, OrderKey key) {
    sheet.problem(
        Fault.PAGE_NOT_ON_FILE,
        element.citation()
            + " has no "
            + column
            + " rate for "
            + element.label()
            + "; supply it with --tariffs",
        service.place(key),
        element.citation());
    return null;
  }
}
