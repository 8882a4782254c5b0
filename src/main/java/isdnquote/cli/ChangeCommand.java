package isdnquote.cli;

import isdnquote.contract.NamedService;
import isdnquote.contract.WaiverRequest;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.ServiceKind;
import isdnquote.core.Spelling;
import isdnquote.format.Node;
import isdnquote.input.Draft;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.order.Applicability;
import isdnquote.order.Fields;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.order.Service;
import isdnquote.planning.ChangePricer;
import isdnquote.planning.ChangeRequest;
import isdnquote.report.view.ChangeView;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

final class ChangeCommand extends PricingCommand {
  private final Argument order =
      positional(
          "ORDER",
          "0..1",
          "The service as it is, or - for standard input. May be left out if --set describes it.");
  private final Argument wanted =
      positional("NEW", "0..1", "The service as it should be, if that is a file of its own.");
  private final Argument to =
      options(
          "--to",
          "KEY=VALUE",
          "A key's value after the change; --set then describes the service as it is."
              + " NAME.KEY=VALUE reaches one service, named as for --remove. With an ORDER"
              + " and no --to, --set is the change.");
  private final Argument remove =
      options(
          "--remove",
          "NAME",
          "Disconnect a service, by its name, its circuit, its number in the order, or as `bri` or"
              + " `pri`.");
  private final Argument add =
      options(
          "--add",
          "KEY=VALUE",
          "Add one new service: `--add pri` or `--add bri`, and then an --add for each of its"
              + " keys.");
  private final Argument on =
      option(
          "--on", "DATE", "The first day of the change, or `today`. The order's date if left out.");
  private final WaiverOptions waiver = new WaiverOptions(this);

  ChangeCommand() {
    super(
        "change",
        "Price adding to, cutting or converting service in place.",
        "isdn-quote change examples/ky-pri.yaml --to interfaces=4 --on 2019-11-15");
  }

  @Override
  int run(CommandContext context) throws IOException {
    WaiverRequest claim = waiver.request();
    LocalDate asked = on.day("--on", context.today());
    checkUsage();
    boolean setIsTheChange = order.find() != null && to.all().isEmpty();
    Draft present =
        order.find() == null
            ? Draft.blank(Place.of("--set"))
            : context.draft(order.text(), setIsTheChange ? stateAndDate() : overrides());
    Order before =
        new Reading(present, setIsTheChange ? stateAndDate() : overrides(), context.today())
            .use(read -> read);
    LocalDate day = asked == null ? before.date() : asked;
    Draft future =
        wanted.find() == null
            ? withoutPastWork(present.copy())
            : context.draft(wanted.text(), stateAndDate());
    Refusal.throwIfAny(context.unseenColumns());
    Overrides changes =
        setIsTheChange
            ? overrides()
            : Overrides.parse(numbered(to.all(), before), Place.of("--to"));
    if (wanted.find() == null) {
      dropUsageOfOldPlan(future, changes);
      dateNewTerms(before, future, changes, day);
    }
    Reading after = new Reading(future, changes, before.date().isAfter(day) ? before.date() : day);
    if (wanted.find() == null) {
      requireSameKinds(before, future);
    }
    ChangeRequest request =
        new ChangeRequest(
            after.use(read -> read),
            remove.all(),
            added(before, day),
            claim,
            changes.sets(OrderKey.TERM));
    context
        .output()
        .show(new ChangeView(ChangePricer.price(pricer(context), before, asked, request)));
    return 0;
  }

  private void checkUsage() {
    if (order.find() == null
        && (overrides().without(OrderKey.DATE).isEmpty()
            || Stream.of(to, remove, add).allMatch(option -> option.all().isEmpty()))) {
      throw new Refusal(
          Fault.USAGE,
          "with no file, describe the service as it is with --set, and the change with --to,"
              + " --remove or --add, as in `--set state=KY --set interfaces=3 --to interfaces=2`",
          Place.of("ORDER"));
    }
    if (wanted.find() != null && !remove.all().isEmpty()) {
      throw new Refusal(
          Fault.USAGE,
          "NEW already says what stays; leave the service out of it, or leave NEW out",
          Place.of("--remove"));
    }
  }

  private static void requireSameKinds(Order before, Draft future) {
    for (int i = 0; i < future.services().size(); i++) {
      ServiceKind was = before.services().get(i).kind();
      ServiceKind is = future.services().get(i).kind();
      if (was != is) {
        throw new Refusal(
            Fault.CONTRADICTION,
            was
                + " cannot become "
                + is
                + "; to replace it, use `--remove "
                + (i + 1)
                + " --add "
                + Spelling.code(is)
                + "`, and an --add for each key of the new service",
            Place.of("service"));
      }
    }
  }

  /**
   * Read on its own, so that it takes none of the old contracts' keys from the top of the order.
   */
  private List<Service> added(Order account, LocalDate day) {
    if (add.all().isEmpty()) {
      return List.of();
    }
    Place place = Place.of("--add");
    Overrides keys =
        Overrides.parse(
            add.all().stream()
                .map(text -> text.matches("(?i)[bp]ri") ? "service=" + text : text)
                .toList(),
            place);
    if (add.all().stream().filter(text -> text.matches("(?i)(service=)?[bp]ri")).count() > 1) {
      throw new Refusal(
          Fault.USAGE,
          "this adds one service; for several, write the new order as a second file",
          place);
    }
    for (OrderKey key : OrderKey.values()) {
      if (key.scope() == OrderKey.Scope.ORDER && keys.sets(key)) {
        throw new Refusal(
            Fault.DOES_NOT_APPLY,
            "this key is for the whole order; give it with --set",
            place.at(key.key()));
      }
    }
    return new Reading(Draft.blank(place), keys.and(OrderKey.STATE, account.state().name()), day)
        .use(Order::services);
  }

  /**
   * Usage that only the old way of billing counts is what the change saves, and no error in the new
   * order.
   */
  private static void dropUsageOfOldPlan(Draft future, Overrides changes) {
    for (OrderKey plan : List.of(OrderKey.BILLING, OrderKey.PLAN)) {
      if (changes.sets(plan) && changes.applyTo(future).isEmpty()) {
        for (Draft.Level service : future.services()) {
          Fields fields = service.read(future.dialect(), new ArrayList<>(), unreadable -> {});
          plan.governs().stream()
              .filter(
                  key ->
                      fields.has(plan)
                          && !changes.sets(key)
                          && Applicability.objection(key, fields) != null)
              .forEach(service::remove);
        }
      }
    }
  }

  /** The moves and additions that the order lists were made when it was placed. */
  private static Draft withoutPastWork(Draft draft) {
    for (Draft.Level service : draft.services()) {
      service.remove(OrderKey.CHANGES);
      service.remove(OrderKey.ADDED);
    }
    return draft;
  }

  /**
   * Each NAME.KEY=VALUE, for every row of the service that it names. A circuit may have dots of its
   * own.
   */
  private static List<String> numbered(List<String> assignments, Order order) {
    List<String> numbered = new ArrayList<>();
    for (String text : assignments) {
      int dot = text.lastIndexOf('.', text.indexOf('='));
      if (dot <= 0 || text.substring(0, dot).matches("\\d{1,4}")) {
        numbered.add(text);
        continue;
      }
      Predicate<Service> named = NamedService.in(order, text.substring(0, dot), Place.of("--to"));
      IntStream.range(0, order.services().size())
          .filter(i -> named.test(order.services().get(i)))
          .forEach(i -> numbered.add((i + 1) + text.substring(dot)));
    }
    return numbered;
  }

  /**
   * Service of unknown age has no first day for a term to be read with, so it is given the
   * change's.
   */
  private static void dateNewTerms(Order before, Draft future, Overrides changes, LocalDate day) {
    if (changes.sets(OrderKey.TERM) && changes.applyTo(future).isEmpty()) {
      for (int i = 0; i < before.services().size(); i++) {
        Draft.Level service = future.services().get(i);
        Fields fields = service.read(future.dialect(), new ArrayList<>(), unreadable -> {});
        if (before.services().get(i).agreement().start() == null
            && fields.count(OrderKey.TERM) > 0
            && fields.termRange() == null) {
          service.put(OrderKey.CONTRACT_START, new Node.Scalar(day.toString(), Place.of("--on")));
        }
      }
    }
  }
}
