package isdnquote.cli;

import isdnquote.core.Refusal;
import isdnquote.input.Draft;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.order.Order;
import isdnquote.pricing.Quote;
import isdnquote.report.Format;
import isdnquote.report.view.BatchWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

final class BatchCommand extends PricingCommand {
  private final Argument files = positional("FILE", "0..*", OrderStream.FILES_HELP);
  private final Argument lines =
      flag("--lines", "One row for each charge line rather than each order.");
  private final Argument allSheets = allSheetsOption();

  BatchCommand() {
    super(
        "batch",
        "Price many orders, with one result for each, in input order.",
        "isdn-quote batch examples/sites.csv --format csv");
  }

  @Override
  boolean readsAllSheets() {
    return allSheets.isSet();
  }

  @Override
  List<Format> formats() {
    return List.of(Format.TEXT, Format.CSV, Format.JSON, Format.JSONL, Format.XLSX);
  }

  @Override
  int run(CommandContext context) throws IOException {
    OrderStream orders = new OrderStream(context, files.all(), overrides(), draft -> true);
    Function<Order, Quote> pricer = pricer(context)::quote;
    Overrides overrides = overrides();
    List<BatchWriter> begun = new ArrayList<>();
    boolean whole =
        context
            .output()
            .write(
                out -> {
                  BatchWriter writer =
                      new BatchWriter(
                          context.output().format(),
                          lines.isSet(),
                          context.output().explains(),
                          out);
                  begun.add(writer);
                  orders.process(
                      !context.output().isScreen(),
                      drafts -> {
                        BatchWriter.Results results = writer.newResults();
                        for (Draft draft : drafts) {
                          price(new Reading(draft, overrides, context.today()), pricer, results);
                        }
                        return results;
                      },
                      results -> write(results, writer));
                  writer.finish();
                });
    if (whole) {
      context.host().say(begun.get(0).summary());
    }
    return begun.get(0).status().exitCode();
  }

  private static void price(
      Reading reading, Function<Order, Quote> pricer, BatchWriter.Results results) {
    try {
      results.add(reading.use(pricer));
    } catch (Refusal refusal) {
      results.add(reading.top(), refusal);
    }
  }

  private static void write(BatchWriter.Results results, BatchWriter writer) {
    try {
      writer.write(results);
    } catch (IOException e) {
      // Unchecked, so that the reader does not take a failed write for a failed read.
      throw new UncheckedIOException(e);
    }
  }
}
