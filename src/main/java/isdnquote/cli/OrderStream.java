package isdnquote.cli;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.input.Draft;
import isdnquote.input.OrderFiles;
import isdnquote.input.OrderSettings;
import isdnquote.input.Overrides;
import isdnquote.input.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the orders of many files and works on them in parallel, with a progress bar. */
final class OrderStream {
  static final String FILES_HELP =
      "CSV, workbook, JSON Lines or YAML files, folders of them, or - for standard input.";

  private final CommandContext context;
  private final OrderSettings settings;
  private final Predicate<Draft> kept;
  private final List<Source> sources = new ArrayList<>();

  /** Only the orders that pass {@code kept} are worked on. */
  OrderStream(
      CommandContext context, List<String> names, Overrides overrides, Predicate<Draft> kept) {
    this.context = context;
    this.settings = context.orderSettings(overrides);
    this.kept = kept;
    if (names.isEmpty() && context.host().inIsTerminal()) {
      throw new Refusal(
          Fault.USAGE,
          "no orders were given; name a file or folder, or pipe them in",
          Place.of("FILE"));
    }
    for (String name : names.isEmpty() ? List.of("-") : names) {
      sources.addAll(context.orderSources(name));
    }
  }

  /**
   * Hands on a result for each run of orders, in input order. {@code work} may run on any thread.
   *
   * @param screenIsFree whether no result is being written to the terminal meanwhile
   * @throws Refusal if no input could be opened and the result would replace a file
   */
  <R> void process(boolean screenIsFree, Function<List<Draft>, R> work, Consumer<R> results) {
    try (Progress progress = new Progress(context.host(), sources, screenIsFree);
        OrderedWorkPool<Draft, R> pipeline =
            new OrderedWorkPool<>(
                work,
                (result, orders) -> {
                  results.accept(result);
                  progress.step(orders);
                })) {
      List<Problem> unopened = new ArrayList<>();
      boolean anyOpened = false;
      for (Source source : sources) {
        List<Problem> problems =
            OrderFiles.read(
                source,
                settings,
                draft -> {
                  if (kept.test(draft)) {
                    pipeline.add(draft, draft.weight());
                  }
                });
        anyOpened |= problems.isEmpty();
        unopened.addAll(problems);
      }
      if (!context.unseenColumns().isEmpty()) {
        throw new Refusal(
            Stream.concat(context.unseenColumns().stream(), unopened.stream()).toList());
      }
      if (!anyOpened && context.output().isFile()) {
        throw new Refusal(unopened);
      }
      unopened.forEach(problem -> context.host().warn(problem.toString()));
      pipeline.finish();
    }
  }
}
