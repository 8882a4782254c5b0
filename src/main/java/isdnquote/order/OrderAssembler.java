package isdnquote.order;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.UsState;
import isdnquote.core.Words;
import isdnquote.money.Mileage;
import isdnquote.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds an order from its fields: fills in defaults, and finds keys that contradict or do not
 * apply.
 */
public final class OrderAssembler {
  private final LocalDate date;
  private final List<Problem> problems;

  private OrderAssembler(LocalDate date, List<Problem> problems) {
    this.date = date;
    this.problems = problems;
  }

  /**
   * Returns the order, leaving out whatever it reports as a problem so that the rest can still be
   * checked against the tariff. Null if there is no state.
   *
   * @param services the fields of each service; they gain the shared keys of {@code top}
   */
  public static @Nullable Order assemble(
      Fields top, List<Fields> services, LocalDate today, List<Problem> problems) {
    OrderAssembler assembler =
        new OrderAssembler(
            requireNonNullElse(top.find(OrderKey.DATE, LocalDate.class), today), problems);
    if (top.says(OrderKey.VERSION)) {
      assembler.problem(
          Fault.BAD_VALUE,
          top,
          OrderKey.VERSION,
          "this release reads version 1 only; set `version: 1` or use a newer release");
    }
    UsState state = top.find(OrderKey.STATE, UsState.class);
    if (state == null) {
      assembler.problem(
          Fault.MISSING_KEY, top, OrderKey.STATE, "the state is missing; add it, by code or name");
    }
    List<Service> built = new ArrayList<>();
    List<Problem> unsettled = new ArrayList<>();
    for (Fields service : services) {
      // The term is settled before the keys that need one.
      inherit(top, service, key -> !key.needsPriTerm());
      try {
        ContractDates.complete(service);
      } catch (Refusal refusal) {
        unsettled.addAll(refusal.problems());
      }
      if (service.service() == ServiceKind.PRI && service.count(OrderKey.TERM) > 0) {
        inherit(top, service, OrderKey::needsPriTerm);
      }
    }
    List<Circuits> circuits =
        SuccessiveContracts.link(
            services,
            assembler.date,
            top.origin(OrderKey.DATE) == Fields.Origin.WRITTEN
                || (top.has(OrderKey.DATE)
                    && services.stream().anyMatch(row -> row.says(OrderKey.ACTIVITY))),
            problems);
    for (int i = 0; i < services.size(); i++) {
      built.add(assembler.service(services.get(i), circuits.get(i)));
    }
    if (!unsettled.isEmpty()) {
      // One mistake gives one error, so nothing that rests on the contract's dates is judged.
      List<String> resting = OrderKey.CONTRACT_END.governs().stream().map(OrderKey::key).toList();
      problems.removeIf(
          problem -> resting.stream().anyMatch(key -> key.equals(problem.where().key())));
      problems.addAll(unsettled.stream().distinct().toList());
    }
    return state == null
        ? null
        : new Order(
            top.find(OrderKey.ID, String.class),
            top.find(OrderKey.CUSTOMER, String.class),
            state,
            assembler.date,
            top.count(OrderKey.OTHER_INTERFACES),
            top.count(OrderKey.OTHER_B_CHANNELS),
            List.copyOf(built),
            top);
  }

  /**
   * Builds one service from fields that code has set.
   *
   * @throws Refusal if they do not go together
   */
  public static Service service(Fields fields, LocalDate date) {
    List<Problem> problems = new ArrayList<>();
    Service service = new OrderAssembler(date, problems).service(fields, Circuits.NONE);
    Refusal.throwIfAny(problems);
    return service;
  }

  private static void inherit(Fields top, Fields service, Predicate<OrderKey> reaches) {
    for (OrderKey key : top.keys()) {
      if (key.isShared() && reaches.test(key) && !service.has(key)) {
        service.take(key, top, Fields.Origin.ORDER_DEFAULT);
      }
    }
  }

  private Service service(Fields fields, Circuits circuits) {
    for (OrderKey key : fields.keys()) {
      String objection = Applicability.objection(key, fields);
      if (objection != null) {
        // A zero in a column that is for other rows asks for nothing either.
        if (fields.says(key) && !Integer.valueOf(0).equals(fields.get(key))) {
          problem(Fault.DOES_NOT_APPLY, fields, key, objection);
        }
        fields.remove(key);
      }
    }
    ServiceDetails details = details(fields, circuits);
    return fields.service() == ServiceKind.PRI ? pri(fields, details) : bri(fields, details);
  }

  private ServiceDetails details(Fields fields, Circuits circuits) {
    List<Integer> vh = fields.list(OrderKey.VH, Integer.class);
    int miles = Mileage.roundUp(fields.get(OrderKey.MILES, BigDecimal.class));
    if (vh.size() == 4) {
      miles = Mileage.between(vh.get(0), vh.get(1), vh.get(2), vh.get(3));
    } else if (!vh.isEmpty()) {
      problem(
          Fault.BAD_VALUE,
          fields,
          OrderKey.VH,
          "found "
              + Words.count(vh.size(), "number")
              + "; give four: V and H of one office, then of the other");
    }
    return new ServiceDetails(
        fields.find(OrderKey.NAME, String.class),
        agreement(fields, circuits),
        miles,
        vh.size() == 4,
        fields.flag(OrderKey.ANSA),
        fields.list(OrderKey.FEATURES, Item.class),
        fields.list(OrderKey.ADDED, Item.class),
        circuits,
        fields.has(OrderKey.BILLED_RATES)
            ? new MonthToMonthRates(fields.list(OrderKey.BILLED_RATES, ContractRate.class), null)
            : MonthToMonthRates.OF_TARIFF,
        fields.has(OrderKey.REPLACEMENT_MONTHLY) ? replacement(fields) : null,
        fields);
  }

  private Replacement replacement(Fields fields) {
    LocalDate from = fields.find(OrderKey.REPLACEMENT_FROM, LocalDate.class);
    LocalDate leaveBy = fields.find(OrderKey.LEAVE_BY, LocalDate.class);
    if (from != null && leaveBy != null && leaveBy.isBefore(from)) {
      problem(
          Fault.CONTRADICTION,
          fields,
          OrderKey.LEAVE_BY,
          leaveBy + " is before the replacement is ready, on " + from + "; correct one of them");
    }
    return new Replacement(
        new Money(fields.get(OrderKey.REPLACEMENT_MONTHLY, BigDecimal.class)),
        new Money(fields.get(OrderKey.REPLACEMENT_SETUP, BigDecimal.class)),
        from,
        leaveBy);
  }

  private Agreement agreement(Fields fields, Circuits circuits) {
    int term = fields.count(OrderKey.TERM);
    Activity activity = fields.activity();
    LocalDate start =
        activity == Activity.EXISTING
            ? fields.find(OrderKey.CONTRACT_START, LocalDate.class)
            : date;
    if (!activity.isFor(fields.service())) {
      problem(
          Fault.DOES_NOT_APPLY,
          fields,
          OrderKey.ACTIVITY,
          "`" + activity.key() + "` is not for " + fields.service() + "; use `new` or `existing`");
      activity = Activity.NEW;
    } else if (activity.recommits() && term == 0 && fields.service() == ServiceKind.PRI) {
      problem(
          Fault.MISSING_KEY,
          fields,
          OrderKey.TERM,
          "`activity: "
              + activity.key()
              + "` begins a new term; add its length, such as `term: 24`");
    } else if (fields.termRange() != null && activity != Activity.EXISTING) {
      problem(
          Fault.CONTRADICTION,
          fields,
          OrderKey.TERM,
          "a range stands for a contract that is already running; give the new term's length, such"
              + " as `36`, or use `activity: existing`");
    } else if (start == null && term > 0 && fields.termRange() == null) {
      problem(
          Fault.MISSING_KEY,
          fields,
          OrderKey.CONTRACT_START,
          "an existing term needs its first day; add `contract-start`, or its last as"
              + " `contract-end`");
      start = date;
    } else if (start != null
        && circuits.disconnected() != null
        && activity == Activity.EXISTING
        && circuits.disconnected().isBefore(start)) {
      problem(
          Fault.CONTRADICTION,
          fields,
          OrderKey.DISCONNECTED,
          circuits.disconnected()
              + " is before the `contract-start`, "
              + start
              + "; correct one of them");
    } else if (start != null && start.isAfter(date) && !circuits.succeeds()) {
      boolean implied = fields.origin(OrderKey.CONTRACT_START) == Fields.Origin.IMPLIED;
      problem(
          Fault.CONTRADICTION,
          fields,
          implied ? OrderKey.CONTRACT_END : OrderKey.CONTRACT_START,
          (implied ? "the first day that this and the term give, " + start + "," : start)
              + " is after the date priced, "
              + date
              + "; correct one, or quote it as new service");
      start = date;
    }
    return Agreement.of(fields, activity, start);
  }

  private PriService pri(Fields fields, ServiceDetails details) {
    int interfaces = atLeastOne(fields, OrderKey.INTERFACES);
    List<PriService.CallType> callTypes =
        fields.list(OrderKey.CALL_TYPES, PriService.CallType.class);
    PriService.Numbers numbers =
        new PriService.Numbers(
            fields.count(OrderKey.NUMBERS),
            fields.count(OrderKey.OUTWARD_NUMBERS),
            fields.count(OrderKey.REMOTE_NUMBERS),
            fields.count(OrderKey.FINAL_NUMBERS));
    PriService.Usage usage =
        new PriService.Usage(
            fields.get(OrderKey.USAGE_ABC, BigDecimal.class),
            fields.get(OrderKey.USAGE_OTHER, BigDecimal.class),
            fields.flag(OrderKey.RESOLD));
    return new PriService(
        details,
        fields.option(),
        interfaces,
        fields.get(OrderKey.SIGNALING, PriService.Signaling.class),
        fields.find(OrderKey.B_CHANNELS, Integer.class),
        fields.get(OrderKey.BILLING, PriService.Billing.class),
        fields.get(OrderKey.TRANSPORT, PriService.Transport.class),
        callTypes,
        numbers,
        usage,
        changes(fields, interfaces));
  }

  private Map<PriService.Change, Integer> changes(Fields fields, int interfaces) {
    Map<PriService.Change, Integer> changes = new EnumMap<>(PriService.Change.class);
    for (Item item : fields.list(OrderKey.CHANGES, Item.class)) {
      PriService.Change change = PriService.Change.of(item.name());
      int count = requireNonNullElse(item.quantity(), 1);
      if (change.isMove() && fields.activity() != Activity.EXISTING) {
        problem(
            Fault.DOES_NOT_APPLY,
            fields,
            OrderKey.CHANGES,
            "`" + change.key() + "` moves a service in place; add `activity: existing`");
      } else if (change.isMove() && change != PriService.Change.OFFICE_MOVE && count > interfaces) {
        problem(
            Fault.CONTRADICTION,
            fields,
            OrderKey.CHANGES,
            "`"
                + change.key()
                + "` moves "
                + count
                + " access lines, and the service has "
                + interfaces
                + "; lower the count");
      } else if (change == PriService.Change.ERS_REARRANGEMENT && !fields.option().isErs()) {
        problem(
            Fault.DOES_NOT_APPLY,
            fields,
            OrderKey.CHANGES,
            "`" + change.key() + "` is only for the ERS options; use `redesign` or `translation`");
      } else {
        changes.put(change, count);
      }
    }
    return changes;
  }

  private BriService bri(Fields fields, ServiceDetails details) {
    return new BriService(
        details,
        atLeastOne(fields, OrderKey.LINES),
        fields.get(OrderKey.PLAN, BriService.Plan.class),
        fields.get(OrderKey.SWITCH, BriService.Switch.class),
        fields.get(OrderKey.ISDN_TYPE, BriService.IsdnType.class),
        fields.count(OrderKey.B_CHANNELS_PER_LINE),
        fields.count(OrderKey.PROFILES_PER_LINE),
        fields.get(OrderKey.MULTISERV, BriService.MultiServ.class),
        fields.find(OrderKey.PACKAGE, BriService.FeaturePackage.class),
        fields.flag(OrderKey.DISCOUNT_USAGE),
        fields.get(OrderKey.MINUTES_PER_LINE, Long.class),
        fields.get(OrderKey.TOLL_MINUTES, Long.class),
        fields.flag(OrderKey.SUSPENDED));
  }

  private int atLeastOne(Fields fields, OrderKey key) {
    if (fields.count(key) == 0) {
      problem(
          Fault.BAD_VALUE,
          fields,
          key,
          "a service needs at least 1; raise it or remove the service");
    }
    return Math.max(1, fields.count(key));
  }

  private void problem(Fault fault, Fields fields, OrderKey key, String message) {
    problems.add(new Problem(fault, message, fields.of(key)));
  }
}
