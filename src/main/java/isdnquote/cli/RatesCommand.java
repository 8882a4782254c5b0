package isdnquote.cli;

import isdnquote.input.Dates;
import isdnquote.pricing.RateSearch;
import isdnquote.report.view.RatesView;
import isdnquote.tariff.Tariff;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rates",
    description = "Look up rates by USOC or by words.",
    footerHeading = Task.EXAMPLE,
    footer = {"  isdn-quote rates PR71V --state KY --history"})
final class RatesCommand extends Task {
  @Parameters(
      paramLabel = "USOC|WORD",
      description = "USOCs, or words that must all match. With none, every rate.")
  private List<String> query = new ArrayList<>();

  @Option(
      names = "--state",
      order = 1,
      paramLabel = "STATE",
      description = "One state. All of them if left out.")
  private @Nullable String state;

  @Option(
      names = "--date",
      order = 2,
      paramLabel = "DATE",
      description = "The day. Today if left out.")
  private @Nullable String date;

  @Option(
      names = "--history",
      order = 3,
      description = "Show each filing's rates, with the changes in percent.")
  private boolean history;

  @Option(
      names = "--strict",
      order = 4,
      description = "Refuse an inferred figure, or a rate that may be stale.")
  private boolean strict;

  @Override
  int run(Session session) throws IOException {
    List<Tariff> tariffs = session.tariffs(state);
    List<String> words =
        Arrays.stream(String.join(" ", query).split(" ", -1))
            .filter(word -> !word.isEmpty())
            .toList();
    LocalDate day = date == null ? session.today() : Dates.parse(date, "--date");
    session
        .output()
        .show(
            new RatesView(
                history
                    ? RateSearch.history(tariffs, words, date == null ? LocalDate.MAX : day)
                    : RateSearch.on(day, tariffs, words, strict)));
    return 0;
  }
}
