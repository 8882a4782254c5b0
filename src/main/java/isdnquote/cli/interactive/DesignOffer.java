package isdnquote.cli.interactive;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.order.OrderKey;
import isdnquote.planning.DesignSearch;
import isdnquote.planning.PriDesign;
import isdnquote.planning.Traffic;
import isdnquote.report.view.DesignView;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Lets someone who knows their calls answer the question about interfaces with those. */
final class DesignOffer {
  static final String HINT =
      "If you know only your busiest moment, answer like `47 calls` for the cheapest design.";

  private static final Pattern CALLS = Pattern.compile("(?i)(\\d{1,9}) ?calls?");

  private DesignOffer() {}

  static boolean isTakenBy(String text) {
    return CALLS.matcher(text).matches();
  }

  /**
   * The answers with the cheapest design's term, interfaces, signaling and channels.
   *
   * @throws Refusal if there is none that one service can hold
   */
  static Answers apply(String text, Answers answers, int service, Consumer<String> explain) {
    Place place = Answers.placeOf(service);
    DesignSearch search =
        answers.design(
            service,
            Traffic.ofCalls(Long.parseLong(CALLS.matcher(text).replaceFirst("$1")), place));
    if (search.best().services().size() > 1) {
      throw new Refusal(
          Fault.TOO_LARGE,
          "that takes several signaling groups; `isdn-quote design --save` writes such an order",
          place);
    }
    DesignView view = new DesignView(search);
    explain.accept(view.verdict() + " " + String.join(" ", view.reasons()));
    PriDesign.Layout layout = search.best().layout();
    return answers
        .with(new AnswerSlot(service, OrderKey.TERM), Integer.toString(search.best().term()))
        .with(new AnswerSlot(service, OrderKey.INTERFACES), Integer.toString(layout.interfaces()))
        .with(new AnswerSlot(service, OrderKey.SIGNALING), layout.signaling().key())
        .with(new AnswerSlot(service, OrderKey.B_CHANNELS), Integer.toString(layout.bChannels()));
  }
}
