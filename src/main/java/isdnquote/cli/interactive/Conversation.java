package isdnquote.cli.interactive;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.contract.Horizon;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.InputFile;
import isdnquote.input.Draft;
import isdnquote.input.KeyNames;
import isdnquote.input.OrderFiles;
import isdnquote.input.Overrides;
import isdnquote.input.Reading;
import isdnquote.input.Source;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.planning.Comparison;
import isdnquote.planning.PlanRequest;
import isdnquote.pricing.Pricer;
import isdnquote.pricing.Quote;
import isdnquote.report.Format;
import isdnquote.report.OrderDocument;
import isdnquote.report.TextReport;
import isdnquote.report.view.ComparisonView;
import isdnquote.storage.WholeFile;
import isdnquote.tariff.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An interactive run: the questions, the quote, and what may be done with it afterwards. */
public final class Conversation {
  /** What is wrong with a value given in advance, whatever the answers to come. */
  private static final Set<Fault> INCURABLE =
      EnumSet.of(Fault.BAD_VALUE, Fault.AMBIGUOUS, Fault.TOO_LARGE, Fault.STATE_NOT_ON_FILE);

  private final Prompter prompter;
  private final Interview interview;
  private final Pricer pricer;
  private final LocalDate today;
  private final Consumer<Quote> show;
  private final Consumer<Path> mayReplace;

  /**
   * {@code show} gets each quote, and {@code mayReplace} refuses a file that must not be saved
   * over.
   */
  public Conversation(
      Prompter prompter,
      Library library,
      Pricer pricer,
      LocalDate today,
      Consumer<Quote> show,
      Consumer<Path> mayReplace) {
    this.mayReplace = mayReplace;
    this.prompter = prompter;
    this.interview = new Interview(prompter, library);
    this.pricer = pricer;
    this.today = today;
    this.show = show;
  }

  /**
   * Runs until the user is done, and returns the last quote.
   *
   * @param saved an order to start from, in place of the questions
   * @throws Refusal if the input ends early, or the order is left with no price
   */
  public Quote run(@Nullable Draft saved, Overrides overrides) {
    prompter.say(
        "Enter takes the [default]. Tab completes, ? explains, `back` goes back, and Ctrl-C"
            + " quits.");
    Answers answers =
        saved == null
            ? asked(overrides)
            : new Answers(
                Answers.retyped(valid(new Reading(saved, overrides, today))), pricer, today);
    present(answers);
    try {
      for (String action = next(answers); !"done".equals(action); action = next(answers)) {
        Answers changed = action == null ? change(answers) : act(action, answers);
        if (!changed.equals(answers)) {
          answers = changed;
          present(answers);
        }
      }
    } catch (Interview.Ended afterTheQuote) {
      // The order is complete, so the end of input means "done".
    }
    Refusal.throwIfAny(answers.problems());
    return requireNonNull(answers.quote());
  }

  private static Reading valid(Reading reading) {
    return reading.use(order -> reading);
  }

  private Answers asked(Overrides overrides) {
    Draft draft = Draft.blank(Answers.placeOf(0));
    Refusal.throwIfAny(overrides.applyTo(draft));
    Answers start = new Answers(draft, pricer, today);
    Refusal.throwIfAny(
        start.problems().stream().filter(problem -> INCURABLE.contains(problem.fault())).toList());
    try {
      return requireNonNull(interview.walk(start, overrides::sets));
    } catch (Interview.Ended e) {
      throw new Refusal(
          Fault.MISSING_KEY,
          "the input ended before the order was complete; answer every question, if only with an"
              + " empty line",
          Place.of("interactive"));
    }
  }

  private void present(Answers answers) {
    Quote quote = answers.quote();
    if (quote != null) {
      show.accept(quote);
    }
    answers.problems().forEach(problem -> interview.explain("Not priced: " + problem));
  }

  private @Nullable String next(Answers answers) {
    List<String> actions = new ArrayList<>(List.of("done", "change", "compare", "save", "add"));
    if (answers.services() > 1) {
      actions.add("remove");
    }
    return interview.choose(
        "Next",
        actions,
        "Change an answer and price again, compare terms, save the order as YAML, or add a"
            + " service.");
  }

  private Answers act(String action, Answers answers) {
    switch (action) {
      case "change" -> {
        return change(answers);
      }
      case "add" -> {
        return requireNonNullElse(
            interview.walk(answers.withAnotherService(), key -> false), answers);
      }
      case "remove" -> {
        Integer service = whichService(answers);
        return service == null ? answers : answers.without(service);
      }
      case "compare" -> compare(answers);
      default -> save(answers);
    }
    return answers;
  }

  private Answers change(Answers answers) {
    Integer service = answers.services() == 1 ? Integer.valueOf(0) : whichService(answers);
    if (service == null) {
      return answers;
    }
    Map<String, AnswerSlot> slots = new LinkedHashMap<>();
    for (OrderKey key : OrderKey.values()) {
      AnswerSlot slot = new AnswerSlot(service, key);
      if (key != OrderKey.VERSION && answers.applies(slot)) {
        slots.put(key.key(), slot);
      }
    }
    interview.explain(String.join(", ", slots.keySet()));
    while (true) {
      String text =
          interview.read(
              "Change which answer [none]: ",
              List.copyOf(slots.keySet()),
              () -> "Name one of the keys above.");
      if (text == null || text.isEmpty()) {
        return answers;
      }
      OrderKey key = KeyNames.find(text);
      AnswerSlot slot = key == null ? null : slots.get(key.key());
      if (slot != null) {
        return interview.change(answers, slot);
      }
      interview.explain(
          Words.quoted(text)
              + " is not among them; "
              + Spelling.suggest(text, slots.keySet(), "Tab lists them."));
    }
  }

  private @Nullable Integer whichService(Answers answers) {
    List<String> numbers = new ArrayList<>();
    for (Fields service : answers.reading().services()) {
      numbers.add(Integer.toString(numbers.size() + 1));
      interview.explain(
          numbers.size() + "  " + service.service() + " " + service.text(OrderKey.NAME));
    }
    String number = interview.choose("Which service?", numbers, "Give its number.");
    return number == null ? null : numbers.indexOf(number);
  }

  private void compare(Answers answers) {
    try {
      Comparison plans =
          answers
              .reading()
              .use(order -> Comparison.of(pricer, order, PlanRequest.over(Horizon.USUAL), null));
      prompter.say(TextReport.render(new ComparisonView(plans).report(), false));
    } catch (Refusal refusal) {
      refusal.problems().forEach(problem -> interview.explain("Not compared: " + problem));
    }
  }

  private void save(Answers answers) {
    String text =
        interview.read(
            "Save as [order.yaml]: ",
            List.of(),
            () -> "A YAML file that `isdn-quote quote` prices the same.");
    if (text == null) {
      return;
    }
    String name =
        text.isEmpty()
            ? "order.yaml"
            : text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text;
    try {
      Path file = Source.path(name);
      String extension = InputFile.extension(name);
      if (OrderFiles.EXTENSIONS.contains(extension) && Format.find(extension) != Format.YAML) {
        interview.explain("Not saved: an order is saved as YAML, so end its name in .yaml.");
        return;
      }
      mayReplace.accept(file);
      if (!Files.exists(file) || mayOverwrite()) {
        Reading reading = valid(answers.reading());
        Path kept =
            WholeFile.replaceKeepingOld(
                file, out -> OrderDocument.write(reading.top(), reading.services(), out));
        interview.explain(
            "Saved "
                + name
                + "."
                + (kept == null ? "" : " The earlier one is kept as " + kept + "."));
      }
    } catch (IOException | Refusal e) {
      interview.explain("Not saved: " + e.getMessage());
    }
  }

  private boolean mayOverwrite() {
    String help = "Its present contents would be kept beside it, under a name that ends in .bak.";
    return "yes".equals(interview.yesOrNo("That file exists. Overwrite it?", help));
  }
}
