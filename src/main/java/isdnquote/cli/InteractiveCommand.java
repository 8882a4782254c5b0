package isdnquote.cli;

import isdnquote.cli.interactive.Conversation;
import isdnquote.cli.interactive.Prompter;
import isdnquote.cli.interactive.TerminalPrompter;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.input.Draft;
import isdnquote.input.Source;
import isdnquote.pricing.Quote;
import isdnquote.report.Format;
import isdnquote.storage.RunFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

final class InteractiveCommand extends PricingCommand {
  private static final int INTERRUPTED = 130;

  private final Argument order = positional("ORDER", "0..1", "A saved order to start from.");

  InteractiveCommand() {
    super(
        "interactive",
        "Answer questions, see the quote, and save the order.",
        "isdn-quote interactive examples/ky-pri.yaml");
  }

  @Override
  int run(CommandContext context) throws IOException {
    if ("-".equals(order.find())) {
      throw new Refusal(
          Fault.USAGE,
          "standard input carries the answers; name a file to start from",
          Place.of("ORDER"));
    }
    Draft saved = order.find() == null ? null : context.draft(order.text(), overrides());
    Refusal.throwIfAny(context.unseenColumns());
    Host host = context.host();
    if (!host.inIsTerminal() || !host.errIsScreen()) {
      return converse(context, new PlainPrompter(host), saved);
    }
    try (TerminalPrompter prompter = TerminalPrompter.open()) {
      return converse(context, prompter, saved);
    } catch (Prompter.Interrupted e) {
      return INTERRUPTED;
    }
  }

  /**
   * A screen gets each quote as it is priced. Anything else gets only the last, so that it holds
   * one result.
   */
  private int converse(CommandContext context, Prompter prompter, @Nullable Draft saved)
      throws IOException {
    Output output = context.output();
    boolean live = output.isScreen() && output.format() == Format.TEXT;
    Consumer<Quote> present =
        quote -> {
          if (!live) {
            prompter.say(
                "Priced: "
                    + quote.totals().oneTime().dollars()
                    + " once and "
                    + quote.totals().monthly().dollars()
                    + " a month. `done` writes the quote.");
            return;
          }
          try {
            prompter.say("");
            show(quote, context);
            prompter.say("");
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    Quote last =
        new Conversation(
                prompter,
                context.library(),
                pricer(context),
                context.today(),
                present,
                file -> requireFree(file, context))
            .run(saved, overrides());
    if (!live) {
      show(last, context);
    }
    return 0;
  }

  /** The order that the questions began from may be saved over, since that is how it is edited. */
  private void requireFree(Path file, CommandContext context) {
    if (order.find() == null || !RunFiles.areSame(file, Source.path(order.text()))) {
      context.files().requireFree(file, Place.of(file.toString()));
    }
  }
}
