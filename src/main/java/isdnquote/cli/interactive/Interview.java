package isdnquote.cli.interactive;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.report.Wrap;
import isdnquote.tariff.Library;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Walks through the questions: a short common path, and the rest behind "more options?". */
final class Interview {
  private static final List<OrderKey> COMMON =
      List.of(
          OrderKey.STATE,
          OrderKey.DATE,
          OrderKey.SERVICE,
          OrderKey.ACTIVITY,
          OrderKey.CONTRACT_START,
          OrderKey.INTERFACES,
          OrderKey.LINES,
          OrderKey.PLAN,
          OrderKey.TERM,
          OrderKey.CONTRACT_END,
          OrderKey.NUMBERS,
          OrderKey.PACKAGE,
          OrderKey.MILES);

  /** Every other key: the service's own, then those that depend on them, then the order's. */
  private static final List<OrderKey> MORE =
      Arrays.stream(OrderKey.values())
          .filter(key -> key != OrderKey.VERSION && !COMMON.contains(key))
          .sorted(
              Comparator.comparingInt(
                  key ->
                      switch (key.scope()) {
                        case PRI, BRI -> 0;
                        case ANY -> 1;
                        case ORDER -> 2;
                      }))
          .toList();

  private static final int GATE = COMMON.size();
  private static final int ANOTHER = GATE + 1 + MORE.size();

  private final Prompter prompter;
  private final Library library;

  /** A point in the walk: the step to take next, and for which service. */
  private record Position(int service, int step, Answers answers) {
    Position next(Answers given) {
      return new Position(service, step + 1, given);
    }
  }

  /** The input ended with a question open. */
  static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  Interview(Prompter prompter, Library library) {
    this.prompter = prompter;
    this.library = library;
  }

  /**
   * Asks for the last service of the answers, and any that the user adds. Null if the user goes
   * back past the first question of an added service.
   *
   * @param given the keys of the first service that were answered in advance
   */
  @Nullable Answers walk(Answers start, Predicate<OrderKey> given) {
    Deque<Position> asked = new ArrayDeque<>();
    Position at = new Position(start.services() - 1, 0, start);
    while (at.step <= ANOTHER) {
      int service = at.service;
      Predicate<OrderKey> skipped =
          key -> service == 0 ? given.test(key) : key.scope() == OrderKey.Scope.ORDER;
      boolean forks = at.step == GATE || at.step == ANOTHER;
      Question question = forks ? null : question(at, skipped);
      if (!forks && (question == null || !question.isOpen())) {
        at = at.next(question == null ? at.answers : question.byDefault());
        continue;
      }
      Position next = question == null ? fork(at) : answer(at, question);
      if (next != null) {
        asked.push(at);
        at = next;
      } else if (!asked.isEmpty()) {
        at = asked.pop();
      } else if (start.services() > 1) {
        return null;
      }
    }
    return completed(at.answers);
  }

  private @Nullable Question question(Position at, Predicate<OrderKey> skipped) {
    AnswerSlot slot =
        new AnswerSlot(
            at.service, at.step < GATE ? COMMON.get(at.step) : MORE.get(at.step - GATE - 1));
    if (skipped.test(slot.key()) || !at.answers.applies(slot) || isNeedless(slot, at.answers)) {
      return null;
    }
    Predicate<AnswerSlot> stillToAsk =
        later ->
            later.service() == at.service
                && COMMON.indexOf(later.key()) > at.step
                && !skipped.test(later.key());
    return new Question(slot, at.answers, library, stillToAsk);
  }

  /** A term's last day is asked for only in place of its first. */
  private static boolean isNeedless(AnswerSlot slot, Answers answers) {
    Fields service = answers.fields(slot);
    return slot.key() == OrderKey.CONTRACT_END
        && (service.has(OrderKey.CONTRACT_START) || service.count(OrderKey.TERM) == 0);
  }

  private @Nullable Position answer(Position at, Question question) {
    Answers answers = ask(question);
    return answers == null ? null : at.next(answers);
  }

  private @Nullable Position fork(Position at) {
    boolean gate = at.step == GATE;
    String answer =
        gate
            ? yesOrNo(
                "More options?",
                "Features, signaling, usage, moves, the rest of the account, and further services.")
            : yesOrNo(
                "Add another service?", "Services on one account share its volume discounts.");
    if (answer == null) {
      return null;
    }
    if (answer.equals("no")) {
      return new Position(at.service, ANOTHER + 1, at.answers);
    }
    return gate
        ? at.next(at.answers)
        : new Position(at.service + 1, 0, at.answers.withAnotherService());
  }

  /** Asks one question again, and any that its answer makes necessary. */
  Answers change(Answers answers, AnswerSlot slot) {
    Answers changed = ask(new Question(slot, answers, library, later -> false));
    return changed == null ? answers : completed(changed);
  }

  private Answers completed(Answers answers) {
    for (Problem problem : answers.problems()) {
      AnswerSlot slot = answers.slotOf(problem);
      if (problem.fault() == Fault.MISSING_KEY && slot != null) {
        Answers filled = ask(new Question(slot, answers, library, later -> false));
        return filled == null ? answers : completed(filled);
      }
    }
    return answers;
  }

  /** Asks until the answer will do. Null for "back". */
  private @Nullable Answers ask(Question question) {
    question.listing().forEach(prompter::say);
    if (question.offersDesign()) {
      explain(DesignOffer.HINT);
    }
    while (true) {
      String text = read(question.prompt(), question.completions(), question::help);
      if (text == null) {
        return null;
      }
      if (question.offersDesign() && DesignOffer.isTakenBy(text)) {
        try {
          return question.designed(text, this::explain);
        } catch (Refusal refusal) {
          explain(Words.capitalized(refusal.problems().get(0).message()));
          continue;
        }
      }
      Answers tried = question.answered(text);
      List<Problem> objections = question.objections(tried);
      if (objections.isEmpty()) {
        return tried;
      }
      objections.forEach(problem -> explain(Words.capitalized(problem.message())));
    }
  }

  @Nullable String yesOrNo(String question, String help) {
    return choose(question, List.of("no", "yes"), help);
  }

  /** One of some words, the first by default; a prefix will do. Null for "back". */
  @Nullable String choose(String question, List<String> words, String help) {
    String prompt = question + " (" + String.join(", ", words) + ") [" + words.get(0) + "]: ";
    while (true) {
      String text = read(prompt, words, () -> help);
      if (text == null || text.isEmpty()) {
        return text == null ? null : words.get(0);
      }
      List<String> meant =
          words.stream().filter(word -> word.startsWith(text.toLowerCase(Locale.ROOT))).toList();
      if (meant.size() == 1 || words.contains(text)) {
        return meant.size() == 1 ? meant.get(0) : text;
      }
      explain("Answer " + Words.list(words, "or") + ".");
    }
  }

  /** A line of input, after showing the help as often as it is asked for. Null for "back". */
  @Nullable String read(String prompt, List<String> completions, Supplier<String> help) {
    while (true) {
      String text = prompter.ask(prompt, completions);
      if (text == null) {
        throw new Ended();
      }
      if (!text.equals("?")) {
        return text.equalsIgnoreCase("back") ? null : text;
      }
      explain(help.get());
    }
  }

  void explain(String text) {
    prompter.say(Wrap.hanging("  ", text));
  }
}
