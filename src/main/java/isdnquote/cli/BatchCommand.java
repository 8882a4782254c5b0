package isdnquote.cli;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.input.Draft;
import isdnquote.input.OrderFiles;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.pricing.Pricer;
import isdnquote.report.Format;
import isdnquote.report.view.BatchWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

final class BatchCommand extends PricingCommand {
  private final Argument files =
      positional(
          "FILE",
          "0..*",
          "CSV, workbook, JSON Lines or YAML files, folders of them, or - for standard input.");
  private final Argument lines =
      flag("--lines", "One row for each charge line rather than each order.");

  BatchCommand() {
    super(
        "batch",
        "Price many orders, with one result for each, in input order.",
        "isdn-quote batch examples/sites.csv --format csv");
  }

  @Override
  List<Format> formats() {
    return List.of(Format.TEXT, Format.CSV, Format.JSONL, Format.XLSX);
  }

  @Override
  int run(CommandContext context) throws IOException {
    if (files.all().isEmpty() && context.host().inIsTerminal()) {
      throw new Refusal(
          Fault.USAGE,
          "no orders were given; name a file or folder, or pipe them in",
          Place.of("FILE"));
    }
    List<Source> sources = new ArrayList<>();
    for (String name : files.all().isEmpty() ? List.of("-") : files.all()) {
      sources.addAll(context.orderSources(name));
    }
    Overrides overrides = overrides();
    List<BatchWriter> finished = new ArrayList<>();
    context
        .output()
        .write(
            out -> {
              BatchWriter writer = new BatchWriter(context.output().format(), lines.isSet(), out);
              priceAll(sources, overrides, context, writer);
              writer.finish();
              finished.add(writer);
            });
    context.host().say(finished.get(0).summary());
    return finished.get(0).status().exitCode();
  }

  private void priceAll(
      List<Source> sources, Overrides overrides, CommandContext context, BatchWriter writer) {
    Pricer pricer = pricer(context);
    try (Progress progress = new Progress(context.host(), sources, !context.output().isScreen());
        Pipeline<Draft, BatchWriter.Result> pipeline =
            new Pipeline<>(
                draft -> price(new Reading(draft, overrides, context.today()), pricer, writer),
                result -> write(result, writer))) {
      List<Problem> unopened = new ArrayList<>();
      boolean anyOpened = false;
      for (Source source : sources) {
        List<Problem> problems =
            OrderFiles.read(
                source,
                context.host()::warn,
                draft -> {
                  pipeline.add(draft, draft.weight());
                  progress.step();
                });
        anyOpened |= problems.isEmpty();
        unopened.addAll(problems);
      }
      if (!anyOpened && context.output().isFile()) {
        throw new Refusal(unopened);
      }
      unopened.forEach(problem -> context.host().warn(problem.toString()));
      pipeline.finish();
    }
  }

  private static BatchWriter.Result price(Reading reading, Pricer pricer, BatchWriter writer) {
    try {
      return writer.priced(reading.use(pricer::quote));
    } catch (Refusal refusal) {
      return writer.refused(reading.top(), refusal);
    }
  }

  private static void write(BatchWriter.Result result, BatchWriter writer) {
    try {
      writer.write(result);
    } catch (IOException e) {
      // Unchecked, so that the reader does not take a failed write for a failed read.
      throw new UncheckedIOException(e);
    }
  }
}
