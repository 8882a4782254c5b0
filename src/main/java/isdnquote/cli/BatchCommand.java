package isdnquote.cli;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Status;
import isdnquote.core.Words;
import isdnquote.input.OrderFiles;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.report.Format;
import isdnquote.report.view.BatchWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

final class BatchCommand extends PricingTask {
  private final Argument files = positional("FILE", "0..*", "CSV, TSV, xlsx, JSON Lines or YAML files, folders of them, or - for standard input.");

  private final Argument lines = flag("--lines", "One row for each charge line rather than each order.");

  BatchCommand() { super("batch", "Price many orders, with one result for each, in input order.", "isdn-quote batch examples/sites.csv --format csv"); }

  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private Totals totals = Totals.ZERO;

  @Override
  List<Format> formats() {
    return List.of(Format.TEXT, Format.CSV, Format.JSONL, Format.XLSX);
  }

  @Override
  int run(Session session) throws IOException {
    if (files.all().isEmpty() && session.host().inIsTerminal()) {
      throw new Refusal(
          Fault.USAGE,
          "no orders were given; name a file or folder, or pipe them in",
          Place.of("FILE"));
    }
    List<Source> sources = new ArrayList<>();
    for (String name : files.all().isEmpty() ? List.of("-") : files.all()) {
      sources.addAll(session.orderSources(name));
    }
    Overrides overrides = overrides();
    Pricer pricer = pricer(session);
    session
        .output()
        .write(
            out -> {
              BatchWriter writer = new BatchWriter(session.output().format(), lines.isSet(), out);
              try (Progress progress =
                  new Progress(session.host(), sources, !session.output().isScreen())) {
                for (Source source : sources) {
                  OrderFiles.read(
                      source,
                      session.host()::warn,
                      draft -> {
                        price(new Reading(draft, overrides, session.today()), pricer, writer);
                        progress.step();
                      });
                }
              }
              writer.finish();
            });
    session.host().say(summary());
    return counts.keySet().stream().reduce(Status.OK, Status::and).exitCode();
  }

  private void price(Reading reading, Pricer pricer, BatchWriter writer) {
    try {
      try {
        Quote quote = reading.use(pricer::quote);
        writer.priced(quote);
        totals = totals.plus(quote.totals());
        counts.merge(Status.OK, 1L, Long::sum);
      } catch (Refusal refusal) {
        writer.refused(reading.top(), refusal);
        counts.merge(refusal.status(), 1L, Long::sum);
      }
    } catch (IOException e) {
      // Unchecked, so that the reader does not take a failed write for a failed read.
      throw new UncheckedIOException(e);
    }
  }

  private String summary() {
    long all = counts.values().stream().mapToLong(Long::longValue).sum();
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (status, count) -> parts.add(Words.grouped(count.toString()) + " " + status.label()));
    String sums =
        !counts.containsKey(Status.OK)
            ? ""
            : "The priced orders come to "
                + totals.oneTime().dollars()
                + " one-time, "
                + totals.monthly().dollars()
                + " monthly and "
                + totals.usage().dollars()
                + " usage.\n";
    return Words.count(all, "order") + ": " + String.join(", ", parts) + ".\n" + sums;
  }
}
