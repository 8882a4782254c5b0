package isdnquote.cli.interactive;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Choice;
import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.ServiceKind;
import isdnquote.core.UsState;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.order.Fields;
import isdnquote.order.OrderKey;
import isdnquote.pricing.OrderedFeatures;
import isdnquote.pricing.Quote;
import isdnquote.pricing.Totals;
import isdnquote.pricing.Worksheet;
import isdnquote.report.CellText;
import isdnquote.report.Wrap;
import isdnquote.tariff.Element;
import isdnquote.tariff.Library;
import isdnquote.tariff.Part;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import isdnquote.tariff.Rule;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One question, with the choices that the pricer accepts given the other answers. */
final class Question {
  /** Lengths worth showing a price for. Any other may be typed. */
  private static final List<String> TERMS =
      List.of("month-to-month", "12", "24", "36", "48", "60", "72", "120");

  private final AnswerSlot slot;
  private final Answers answers;
  private final Library library;
  private final Predicate<AnswerSlot> stillToAsk;
  private final Map<String, Answers> choices = new LinkedHashMap<>();

  /** A problem that a question still to come can cure does not count against an answer. */
  Question(AnswerSlot slot, Answers answers, Library library, Predicate<AnswerSlot> stillToAsk) {
    this.slot = slot;
    this.answers = answers;
    this.library = library;
    this.stillToAsk = stillToAsk;
    for (String candidate : candidates()) {
      Answers tried = answers.with(slot, withCompanion(candidate));
      // A count limit on one feature may be met by adding others.
      if (objections(tried).stream()
          .allMatch(
              problem -> slot.key() == OrderKey.FEATURES && problem.fault() == Fault.CAPACITY)) {
        choices.put(candidate, tried);
      }
    }
  }

  private List<String> candidates() {
    OrderKey key = slot.key();
    return switch (key) {
      case STATE -> library.states().stream().map(UsState::key).toList();
      case TERM -> TERMS;
      case FEATURES -> features().stream().map(Role::name).toList();
      case PACKAGE ->
          Stream.concat(Stream.of("none"), key.choices().stream().map(Choice::key)).toList();
      default ->
          key.shape() == OrderKey.Shape.FLAG
              ? List.of("no", "yes")
              : key.choices().stream().map(Choice::key).toList();
    };
  }

  private List<Role> features() {
    Worksheet sheet = worksheet();
    return sheet == null
        ? List.of()
        : OrderedFeatures.offered(sheet.snapshot(), answers.fields(slot).service()).stream()
            .map(Element::role)
            .toList();
  }

  /** A feature that needs another is tried together with it. */
  private String withCompanion(String name) {
    for (Role role : slot.key() == OrderKey.FEATURES ? features() : List.<Role>of()) {
      if (role.name().equals(name) && role.terms().needs() != null) {
        return name + "; " + library.catalog().role(requireNonNull(role.terms().needs())).name();
      }
    }
    return name;
  }

  private @Nullable Worksheet worksheet() {
    Fields top = answers.reading().top();
    UsState state = top.find(OrderKey.STATE, UsState.class);
    LocalDate date = top.find(OrderKey.DATE, LocalDate.class);
    return state == null || date == null ? null : new Worksheet(library.of(state), date, false);
  }

  private boolean isList() {
    return slot.key() == OrderKey.FEATURES || slot.key() == OrderKey.CHANGES;
  }

  /** Why the answers, once this one is given, will not do. */
  List<Problem> objections(Answers tried) {
    AnswerSlot service = new AnswerSlot(slot.service(), OrderKey.SERVICE);
    if (slot.key() == OrderKey.DATE && stillToAsk.test(service) && !tried.problems().isEmpty()) {
      // A date will do if either kind of service has rates on it.
      List<List<Problem>> byKind =
          Arrays.stream(ServiceKind.values())
              .map(kind -> blamed(tried.with(service, kind.key()), service))
              .toList();
      return byKind.stream().anyMatch(List::isEmpty)
          ? List.of()
          : byKind.stream().flatMap(List::stream).distinct().toList();
    }
    return blamed(tried, slot);
  }

  private List<Problem> blamed(Answers tried, AnswerSlot settled) {
    return tried.problems().stream().filter(problem -> isBlamed(problem, tried, settled)).toList();
  }

  private boolean isBlamed(Problem problem, Answers tried, AnswerSlot settled) {
    AnswerSlot cause = tried.slotOf(problem);
    if (slot.key() == OrderKey.CONTRACT_START
        && problem.fault() == Fault.MISSING_KEY
        && stillToAsk.test(new AnswerSlot(slot.service(), OrderKey.CONTRACT_END))) {
      // The term's last day will do in place of its first.
      return false;
    }
    if (slot.equals(cause)
        || settled.equals(cause)
        || (settled.key() == OrderKey.SERVICE && cause != null && cause.key() == OrderKey.DATE)) {
      return true;
    }
    boolean first = slot.key() == OrderKey.STATE && !answers.reading().top().has(OrderKey.STATE);
    return !first
        && !answers.problems().contains(problem)
        && problem.fault() != Fault.MISSING_KEY
        && (cause == null || !stillToAsk.test(cause));
  }

  /** Whether there is anything to decide. */
  boolean isOpen() {
    if (!answers.applies(slot)) {
      return false;
    }
    if (isList()) {
      return !choices.isEmpty();
    }
    if (!candidates().isEmpty()) {
      return choices.size() != 1;
    }
    String current = answers.fields(slot).text(slot.key());
    String probe = slot.key() == OrderKey.EXTENSIONS ? "12" : current.equals("0") ? "1" : null;
    return probe == null || objections(answers.with(slot, probe)).isEmpty();
  }

  /** What Enter gives: the present value, or the first choice if that one is not allowed. */
  Answers byDefault() {
    boolean allowed =
        choices.isEmpty()
            || isList()
            || !answers.applies(slot)
            || objections(answers).isEmpty()
            || slot.key() == OrderKey.STATE;
    return allowed ? answers : choices.values().iterator().next();
  }

  boolean offersDesign() {
    return slot.key() == OrderKey.INTERFACES && answers.fields(slot).activity().installs();
  }

  Answers designed(String text, Consumer<String> explain) {
    return DesignOffer.apply(text, answers, slot.service(), explain);
  }

  Answers answered(String text) {
    boolean clears =
        text.equals("-")
            || (text.equalsIgnoreCase("none") && slot.key().shape() != OrderKey.Shape.TEXT);
    return text.isEmpty() ? byDefault() : answers.with(slot, clears ? "" : text);
  }

  List<String> completions() {
    return List.copyOf(choices.keySet());
  }

  String prompt() {
    String value = byDefault().fields(slot).text(slot.key());
    String shown =
        slot.key().shape() == OrderKey.Shape.FLAG
            ? (value.equals("true") ? "yes" : "no")
            : !value.isEmpty()
                ? value
                : slot.key() == OrderKey.B_CHANNELS ? "all that fit" : "none";
    String options =
        choices.isEmpty() || !listing().isEmpty()
            ? ""
            : " (" + String.join(", ", choices.keySet()) + ")";
    return QuestionWording.label(slot.key())
        + options
        + (slot.key() == OrderKey.STATE && value.isEmpty()
            ? ""
            : " [" + CellText.harmless(Words.shortened(shown)) + "]")
        + ": ";
  }

  /** The choices with their prices, where those differ or the names are too many for the prompt. */
  List<String> listing() {
    Map<String, String> prices = new LinkedHashMap<>();
    Quote without = isList() ? answers.with(slot, "").quote() : null;
    Totals base = without == null ? Totals.ZERO : without.totals();
    choices.forEach((name, tried) -> prices.put(name, price(tried, base)));
    boolean helps =
        slot.key() != OrderKey.STATE
            && slot.key() != OrderKey.ACTIVITY
            && new HashSet<>(prices.values()).size() > 1;
    if (!helps && !isList() && String.join(", ", choices.keySet()).length() < 45) {
      return List.of();
    }
    if (!helps) {
      return List.of(Wrap.hanging("  ", String.join(", ", choices.keySet())));
    }
    int width = choices.keySet().stream().mapToInt(String::length).max().orElse(0);
    return prices.keySet().stream()
        .map(name -> "  " + name + " ".repeat(width - name.length()) + prices.get(name))
        .map(String::stripTrailing)
        .toList();
  }

  private static String price(Answers tried, Totals base) {
    Quote with = tried.quote();
    if (with == null) {
      return "";
    }
    Money once = with.totals().oneTime().minus(base.oneTime());
    return String.format(
            Locale.ROOT, "%14s a month", with.totals().monthly().minus(base.monthly()).dollars())
        + (once.isZero() ? "" : ", " + once.dollars() + " once");
  }

  /** What the question means, and where the tariff deals with it. */
  String help() {
    Worksheet sheet = worksheet();
    ServiceKind service = answers.reading().services().get(slot.service()).service();
    Rule rule = QuestionWording.rule(slot.key(), service);
    Provision provision = sheet == null || rule == null ? null : sheet.inForce().find(rule);
    Part part = library.catalog().parts().get(QuestionWording.part(slot.key(), service));
    String source =
        provision != null
            ? " " + provision.definition().about() + ": " + provision.citation() + "."
            : slot.key().shape() == OrderKey.Shape.TEXT || slot.key() == OrderKey.CIRCUIT
                ? ""
                : " See section " + (part == null ? "A42" : part.section()) + " of the tariff.";
    return slot.key().help()
        + (isList() || slot.key() == OrderKey.ADDED
            ? " Separate them with semicolons, as in `first; second=3`."
            : "")
        + source;
  }
}
