package isdnquote.cli;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Dialect;
import isdnquote.format.Limits;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.input.Reading;
import isdnquote.planning.DesignSearch;
import isdnquote.planning.Traffic;
import isdnquote.report.Format;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import isdnquote.report.OrderDocument;
import isdnquote.report.Yaml;
import isdnquote.report.view.DesignView;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

final class DesignCommand extends PricingCommand {
  private static final BigDecimal ALL = BigDecimal.valueOf(100);

  private final Argument order =
      positional(
          "ORDER",
          "0..1",
          "What is already decided, such as the state or the term. May be left out if --set gives"
              + " it.");
  private final Argument calls = option("--calls", "N", "The most calls at once.");
  private final Argument erlangs =
      option("--erlangs", "E", "Busy-hour traffic, in place of --calls.");
  private final Argument blocking =
      option(
          "--blocking",
          "PERCENT",
          "The share of busy-hour calls that may find no channel. 1%% if left out.");
  private final Argument months = horizonOption();
  private final Argument save =
      option("--save", "FILE", "Write the cheapest design as an order, in YAML or JSON.");

  DesignCommand() {
    super(
        "design",
        "Find the cheapest PRI that carries a load.",
        "isdn-quote design --calls 135 --set state=KY --date 2019-01-01");
  }

  @Override
  int run(CommandContext context) throws IOException {
    Traffic traffic = traffic();
    int horizon = months.horizon();
    Output saved =
        save.find() == null
            ? null
            : context
                .secondOutput("--save", save.text(), List.of(Format.YAML, Format.JSON))
                .editable();
    Reading reading = context.order(order.find(), overrides());
    DesignSearch search =
        DesignSearch.of(
            pricer(context),
            reading.use(read -> read),
            reading.top(),
            reading.services().get(0),
            traffic,
            horizon);

    if (saved != null) {
      JsonObject best = OrderDocument.tree(search.best().top(), search.best().services());
      saved.write(
          saved.format() == Format.JSON
              ? out -> Json.write(best, out)
              : out -> Yaml.write(List.of(best), out));
    }
    context.output().show(new DesignView(search));
    return 0;
  }

  private Traffic traffic() {
    if ((calls.find() == null) == (erlangs.find() == null)
        || (calls.find() != null && blocking.find() != null)) {
      throw new Refusal(
          Fault.USAGE,
          "give the traffic one way: --calls N, or --erlangs E with any --blocking",
          Place.of("design"));
    }
    if (calls.find() != null) {
      Place place = Place.of("--calls");
      return Traffic.ofCalls(
          Numbers.count(new Node.Scalar(calls.text(), place), new Dialect(), Limits.MINUTES),
          place);
    }
    Place place = Place.of("--erlangs");
    return Traffic.ofErlangs(
        Numbers.decimal(new Node.Scalar(erlangs.text(), place), new Dialect(), Limits.MINUTES),
        blocking(),
        place);
  }

  private BigDecimal blocking() {
    BigDecimal percent = requireNonNullElse(blocking.percent("--blocking"), BigDecimal.ONE);
    if (percent.signum() == 0 || percent.compareTo(ALL) == 0) {
      throw new Refusal(
          Fault.BAD_VALUE,
          Words.quoted(blocking.text()) + " is out of range; use more than 0% and less than 100%",
          Place.of("--blocking"));
    }
    return percent;
  }
}
