package isdnquote.pricing;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.money.Decimals;
import isdnquote.order.Agreement;
import isdnquote.order.ContractRate;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.PriService;
import isdnquote.order.Service;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The one pricer. Every method throws a {@link Refusal} that lists all the problems it found. */
public final class Pricer {
  private static final Map<ServiceKind, ServicePricing> KINDS = new EnumMap<>(ServiceKind.class);

  static {
    for (ServicePricing pricing :
        ServiceLoader.load(ServicePricing.class, Pricer.class.getClassLoader())) {
      KINDS.put(pricing.kind(), pricing);
    }
  }

  private final Function<Order, Tariff> tariffs;
  private final boolean strict;
  private final Map<Tariff, PriceChangeDays> changeDays = new ConcurrentHashMap<>();

  public Pricer(Library library, boolean strict) {
    this.tariffs = order -> library.require(order.state(), order.places().of(OrderKey.STATE));
    this.strict = strict;
  }

  /** Prices every order under one tariff. */
  public Pricer(Tariff tariff, boolean strict) {
    this.tariffs = order -> tariff;
    this.strict = strict;
  }

  public Worksheet worksheet(Order order) {
    return new Worksheet(tariffs.apply(order), order.date(), strict);
  }

  public Quote quote(Order order) {
    return price(order, service -> true, Map.of());
  }

  /**
   * Prices an order as a change to service in place: only what is new pays installation.
   *
   * @param before by position in the order, what each service was; empty for one that is added
   */
  public Quote change(Order order, Map<Integer, Optional<Service>> before) {
    return price(order, service -> true, before);
  }

  /** The order's contracts on any day, without one-time charges. */
  public Quote recurring(Order order, LocalDate day) {
    return price(order.on(day), service -> false, Map.of());
  }

  /** The same, with the one-time charges of the rows whose {@code since} is that day. */
  public Quote amendments(Order order, LocalDate day) {
    return price(order.on(day), service -> service.circuits().amendsOn(day), Map.of());
  }

  /** The first later day on which a quote's monthly charges or notices could be different. */
  public LocalDate nextChange(Quote quote) {
    return changeDays
        .computeIfAbsent(tariffs.apply(quote.order()), PriceChangeDays::new)
        .after(quote);
  }

  /** The account's PRI counts: the order's own, and the rest that it declares. */
  public static Volume volume(Order order, Worksheet sheet) {
    long interfaces = order.otherInterfaces();
    long channels = order.otherBChannels();
    for (Service service : order.services()) {
      if (service instanceof PriService pri && service.isInServiceOn(order.date())) {
        interfaces += pri.interfaces();
        channels += ChannelPlan.of(pri, sheet).b();
      }
    }
    return new Volume(interfaces, channels);
  }

  /**
   * The same as {@link #recurring}, for services that stop on that day, which may be the day that
   * they are discontinued.
   */
  public Quote stopping(Order order, LocalDate day) {
    return price(order.on(day), service -> false, Map.of(), day.minusDays(1));
  }

  /** An order in which whatever is discontinued by a day is disconnected then. */
  public Order withoutDiscontinued(Order order, LocalDate day) {
    Tariff tariff = tariffs.apply(order);
    Order left = order;
    for (ServiceKind kind : ServiceKind.values()) {
      Provision end = tariff.discontinuance(kind);
      if (end != null && end.appliesOn(day) && end.from().isAfter(order.date())) {
        left =
            left.withEach(
                row ->
                    row.kind() == kind && !row.circuits().isDisconnectedOn(end.from())
                        ? row.disconnectedOn(end.from())
                        : row);
      }
    }
    return left;
  }

  private Quote price(
      Order order, Predicate<Service> paysOneTime, Map<Integer, Optional<Service>> before) {
    return price(order, paysOneTime, before, order.date());
  }

  private static boolean isDiscontinued(Service service, LocalDate day, Worksheet sheet) {
    Provision end = sheet.tariff().discontinuance(service.kind());
    if (end == null || !end.appliesOn(day)) {
      return false;
    }
    sheet.forbid(
        end.citation(),
        Fault.CLOSED,
        service.place(OrderKey.SERVICE),
        sheet.tariff().state().title() + " discontinued " + service.kind() + " from " + end.from(),
        "use an earlier date");
    return true;
  }

  private Quote price(
      Order order,
      Predicate<Service> paysOneTime,
      Map<Integer, Optional<Service>> before,
      LocalDate servedOn) {
    Worksheet sheet = worksheet(order);
    Volume volume = volume(order, sheet);
    List<PricedService> services = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    if (order.places().ignoredColumns() != null) {
      sheet.notice(Notice.Topic.COLUMN_IGNORED, order.places().ignoredColumns() + ".");
    }
    for (ServicePricing pricing : KINDS.values()) {
      pricing.checkAccount(order, sheet);
    }
    for (int i = 0; i < order.services().size(); i++) {
      Service service = order.services().get(i);
      sheet.diagnostics().turnTo(order, i + 1);
      if (!service.isInServiceOn(order.date())) {
        ServiceDays.noteAbsence(service, i + 1, sheet);
      } else if (!isDiscontinued(service, servedOn, sheet) && isOnFile(service, sheet)) {
        boolean withOneTime = paysOneTime.test(service);
        ServiceDays.noteUnknownPast(service, sheet);
        ServiceCharges charges = new ServiceCharges(sheet, i + 1, service, volume, withOneTime);
        Stage stage = charges.rates().stage();
        if (before.containsKey(i)) {
          requireNonNull(before.get(i))
              .ifPresentOrElse(
                  was -> pricing(service).installChange(was, service, charges),
                  () -> charges.installBeyond(null));
        } else if (withOneTime && service.circuits().amendsOn(order.date())) {
          pricing(service).installChange(order.rowBefore(service).orElseThrow(), service, charges);
          ServiceDays.noteAmendment(service, i + 1, sheet);
        } else if (withOneTime && !service.details().added().isEmpty()) {
          pricing(service).installAdded(service, charges);
        }
        Supplier<String> summary = pricing(service).price(service, charges);
        noteExpiry(service.agreement(), stage, sheet);
        if (service.details().milesFromVh()) {
          sheet.notice(
              Notice.Topic.VH_METHOD,
              "The V and H coordinates give "
                  + Words.count(service.details().miles(), "mile")
                  + " by the usual private-line method. The tariff's own method is not on"
                  + " file.");
        }
        services.add(new PricedService(i + 1, service, stage, charges.lines(), summary));
        lines.addAll(services.get(services.size() - 1).lines());
        PricedService priced = services.get(services.size() - 1);
        checkOwnRates(priced, OrderKey.CONTRACT_RATES, service.agreement().contractRates(), sheet);
        checkOwnRates(
            priced, OrderKey.BILLED_RATES, service.details().monthToMonth().billed(), sheet);
      }
    }
    Refusal.throwIfAny(sheet.diagnostics().takeProblems());
    sheet.diagnostics().exclude("Taxes, fees and surcharges", null);
    return new Quote(
        order,
        List.copyOf(services),
        Collections.unmodifiableList(lines),
        Totals.of(lines),
        sheet.diagnostics().notices(),
        sheet.diagnostics().exclusions(),
        this);
  }

  /**
   * Checks the service against the tariff's limits, and says whether there are rates to price it
   * by.
   */
  private static boolean isOnFile(Service service, Worksheet sheet) {
    ServiceKind kind = service.kind();
    if (ServiceClosure.leavesUnpriced(service, sheet)) {
      return false;
    }
    Filing newest = sheet.tariff().newestFor(kind);
    boolean allowed = newest == null || pricing(service).checkLimits(service, sheet);
    if (sheet.snapshot().hasRatesFor(kind)) {
      sheet.checkFreshness(kind, service.place(OrderKey.DATE));
      return allowed;
    }
    String state = sheet.tariff().state().title();
    String onFile =
        sheet.tariff().filings().stream()
            .filter(filing -> filing.hasRatesFor(kind))
            .findFirst()
            .map(
                first ->
                    " on "
                        + sheet.date()
                        + "; the first on file is "
                        + first.number()
                        + ", from "
                        + first.effective()
                        + ". Use a later date or supply")
            .orElse("; `isdn-quote tariffs` shows what is. Supply");
    sheet.problem(
        Fault.PAGE_NOT_ON_FILE,
        "no " + state + " " + kind + " rates are on file" + onFile + " a filing with --tariffs",
        service.place(newest == null ? OrderKey.SERVICE : OrderKey.DATE));
    return false;
  }

  /** A mistyped USOC would otherwise leave the tariff's rate in place without a sign. */
  private static void checkOwnRates(
      PricedService priced, OrderKey key, List<ContractRate> rates, Worksheet sheet) {
    for (ContractRate own : rates) {
      String usoc = own.usoc();
      if (priced.lines().stream()
          .anyMatch(line -> line.kind() == Line.Kind.MONTHLY && usoc.equals(line.usoc()))) {
        continue;
      }
      Element element = sheet.snapshot().billedAs(usoc);
      if (element != null && element.hasMonthlyRate()) {
        sheet.notice(
            Notice.Topic.CONTRACT_RATE_UNUSED,
            "The service has no " + usoc + ", so its rate in `" + key.key() + "` is not used.");
      } else {
        sheet.problem(
            Fault.BAD_VALUE,
            Words.quoted(usoc)
                + " is not a USOC with a monthly rate; "
                + Spelling.suggest(
                    usoc,
                    priced.lines().stream().map(Line::usoc).filter(Objects::nonNull).toList(),
                    "a quote without `" + key.key() + "` shows the service's USOCs"),
            priced.service().place(key));
      }
    }
  }

  private static void noteExpiry(Agreement agreement, Stage stage, Worksheet sheet) {
    Provision rule = stage.rule();
    if (rule != null && !stage.inContract()) {
      sheet.notice(
          Notice.Topic.CONTRACT_EXPIRED,
          "The contract "
              + stage.ended(agreement)
              + ", so "
              + (stage.kind() == Stage.Kind.EXPIRED
                  ? "month-to-month rates apply"
                  : "Monthly Extension applies: "
                      + Decimals.percent(rule.percent())
                      + " of the term rates")
              + " ("
              + rule.paragraph()
              + ").");
    }
  }

  static ServicePricing pricing(Service service) {
    return requireNonNull(KINDS.get(service.kind()));
  }

  /** The days on which a filing or a rule of an order's state takes effect, or goes stale. */
  public NavigableSet<LocalDate> tariffChanges(Order order) {
    return changeDays.computeIfAbsent(tariffs.apply(order), PriceChangeDays::new).ofTariff();
  }
}
