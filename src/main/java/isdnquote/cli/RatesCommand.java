package isdnquote.cli;

import static java.util.Objects.requireNonNullElse;

import isdnquote.pricing.RateSearch;
import isdnquote.report.view.RatesView;
import isdnquote.tariff.Tariff;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

final class RatesCommand extends Subcommand {
  private final Argument query =
      positional(
          "USOC|PARAGRAPH|WORD",
          "0..*",
          "USOCs, a cited paragraph, or words that must all match. With none, every rate.");

  private final Argument state = option("--state", "STATE", "One state. All of them if left out.");

  private final Argument date = option("--date", "DATE", "The day. Today if left out.");

  private final Argument history =
      flag("--history", "Show each filing's rates, with each change and the whole rise.");

  private final Argument strict =
      flag("--strict", "Refuse an inferred figure, or a rate that may be stale.");

  RatesCommand() {
    super(
        "rates",
        "Look up rates and rules by USOC, paragraph or words.",
        "isdn-quote rates PR71V --state KY --history");
  }

  @Override
  int run(CommandContext context) throws IOException {
    List<Tariff> tariffs = context.tariffs(state.find());
    List<String> words =
        Arrays.stream(String.join(" ", query.all()).split(" ", -1))
            .filter(word -> !word.isEmpty())
            .toList();
    LocalDate day = date.day("--date", context.today());
    RateSearch found =
        history.isSet()
            ? RateSearch.history(tariffs, words, requireNonNullElse(day, LocalDate.MAX))
            : RateSearch.on(
                requireNonNullElse(day, context.today()), tariffs, words, strict.isSet());
    context.output().show(new RatesView(found));
    return 0;
  }
}
