package isdnquote.cli;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.filing.SnapshotDifference;
import isdnquote.filing.scan.pages.CoverSheet;
import isdnquote.filing.scan.prose.WordingDifference;
import isdnquote.format.Dates;
import isdnquote.format.Scalars;
import isdnquote.input.InventoryCopies;
import isdnquote.input.OrderFiles;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.input.tariff.FilingFiles;
import isdnquote.order.Order;
import isdnquote.order.OrderKey;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Totals;
import isdnquote.report.view.DiffView;
import isdnquote.report.view.WordingView;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Library;
import isdnquote.tariff.Snapshot;
import isdnquote.tariff.Tariff;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

final class DiffCommand extends Subcommand {
  private final Argument first =
      positional("A", "1", "The old side: a filing number, STATE@DATE, or a filing's file.");

  private final Argument second = positional("B", "1", "The new side, likewise.");

  private final Argument orders =
      option("--orders", "FILE", "Also price these orders under both sides.");

  private final Argument sheet = sheetOption();
  private final LayoutOptions layout = new LayoutOptions(this);
  private final Argument wording =
      flag(
          "--wording", "Compare the words of two documents, text or PDF, in place of their rates.");

  DiffCommand() {
    super(
        "diff",
        "Compare two snapshots, across dates or states, or the wording of two documents.",
        "isdn-quote diff KY-17-0066 KY-18-0053");
  }

  @Override
  List<String> sheets() {
    return sheet.all();
  }

  @Override
  LayoutOptions layoutOptions() {
    return layout;
  }

  /** A state's tariff as it stood on a day. */
  private record Side(Tariff tariff, LocalDate date, @Nullable String filing) {
    Side {
      tariff = tariff.frozenAt(date);
    }

    Snapshot snapshot() {
      return tariff.at(date);
    }

    /** Both sides price the same day, late enough for each, so that only the tariff differs. */
    Totals totals(Order order, Side a, Side b) {
      if (order.state() != a.tariff.state() && order.state() != b.tariff.state()) {
        throw new Refusal(
            Fault.DOES_NOT_APPLY,
            "the order is for " + order.state().title() + ", which neither side is",
            order.places().of(OrderKey.STATE));
      }
      LocalDate day = Collections.max(List.of(order.date(), a.date, b.date));
      return new Pricer(tariff, false).quote(order.in(tariff.state()).placedOn(day)).totals();
    }

    String title() {
      return tariff.state().title() + " on " + date + (filing == null ? "" : " (" + filing + ")");
    }
  }

  @Override
  int run(CommandContext context) throws IOException {
    if (wording.isSet()) {
      return compareWording(context);
    }
    Side a = side(first.text(), context);
    Side b = side(second.text(), context);
    List<DiffView.Effect> effects = new ArrayList<>();
    InventoryCopies copies = new InventoryCopies(context.host()::warn);
    for (Source source :
        orders.find() == null ? List.<Source>of() : context.orderSources(orders.text())) {
      OrderFiles.read(
          source,
          context.orderSettings(Overrides.NONE),
          draft -> {
            if (copies.keepsAnyOf(draft)) {
              effects.add(effect(new Reading(draft, Overrides.NONE, context.today()), a, b));
            }
          });
    }
    Refusal.throwIfAny(context.unseenColumns());
    SnapshotDifference difference = SnapshotDifference.between(a.snapshot(), b.snapshot());
    context.output().show(new DiffView(a.title(), b.title(), difference, effects));
    return difference.count() == 0 ? 0 : FINDINGS;
  }

  private int compareWording(CommandContext context) throws IOException {
    if (orders.find() != null) {
      throw new Refusal(
          Fault.USAGE,
          "wording prices nothing; run diff again without --wording for the orders",
          Place.of("--orders"));
    }
    WordingDifference difference =
        WordingDifference.between(
            FilingFiles.text(context.source(first.text())),
            FilingFiles.text(context.source(second.text())));
    context.output().show(new WordingView(difference));
    return difference.changes().isEmpty() ? 0 : FINDINGS;
  }

  private static Side side(String name, CommandContext context) {
    Library library = context.library();
    List<Filing> all =
        context.tariffs(null).stream().flatMap(tariff -> tariff.filings().stream()).toList();
    for (Filing filing : all) {
      if (filing.number().equalsIgnoreCase(name)) {
        return new Side(library.of(filing.state()), filing.effective(), filing.number());
      }
    }
    if (name.equals("-") || Files.exists(Source.path(name))) {
      Filing filing =
          FilingFiles.read(context.source(name), CoverSheet.given(null, null, null), library)
              .filing();
      return new Side(library.of(filing.state()).with(filing), filing.effective(), filing.number());
    }
    int at = name.indexOf('@');
    Place place = Place.of(name);
    if (at < 0) {
      throw new Refusal(
          name.matches("[A-Za-z]{2}-?\\d+-\\d+") ? Fault.PAGE_NOT_ON_FILE : Fault.USAGE,
          "this is no filing on file, no file and not STATE@DATE; "
              + Spelling.suggest(
                  name,
                  all.stream().map(Filing::number).toList(),
                  "`isdn-quote tariffs` lists the filings"),
          place);
    }
    Side side =
        new Side(
            library.require(Scalars.state(name.substring(0, at), place), place),
            Dates.parse(name.substring(at + 1), name),
            null);
    if (side.snapshot().filings().isEmpty()) {
      throw new Refusal(
          Fault.PAGE_NOT_ON_FILE,
          "nothing is on file for that day; use "
              + side.tariff.filings().get(0).effective()
              + " or later, or supply a filing with --tariffs",
          place);
    }
    return side;
  }

  private static DiffView.Effect effect(Reading reading, Side a, Side b) {
    List<@Nullable Totals> totals = new ArrayList<>();
    Set<String> messages = new LinkedHashSet<>();
    for (Side side : List.of(a, b)) {
      try {
        totals.add(reading.use(order -> side.totals(order, a, b)));
      } catch (Refusal refusal) {
        totals.add(null);
        refusal.problems().forEach(problem -> messages.add(problem.message()));
      }
    }
    return new DiffView.Effect(
        requireNonNullElse(reading.id(), reading.place().toString()),
        totals.get(0),
        totals.get(1),
        messages.isEmpty() ? null : "Not priced: " + String.join(". ", messages));
  }
}
