package isdnquote.pricing;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Groups;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.order.Order;
import isdnquote.order.Service;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Something to know before relying on a figure.
 *
 * @param subjects the services that it is about; none if it is about the tariff or the whole order
 */
public record Notice(Topic topic, String text, List<Subject> subjects) {
  private static final int MOST_NAMED = 8;

  public Notice(Topic topic, String text) {
    this(topic, text, List.of());
  }

  /** A service, by its order's id and its own title. Either is empty where it would say nothing. */
  public record Subject(String order, String service) {
    /** None for the lone, unnamed service of an order with no id. */
    public static List<Subject> of(Order order, int number) {
      Service service = order.services().get(number - 1);
      List<String> circuits = service.circuits().ids();
      String title =
          service.details().name() == null && !circuits.isEmpty()
              ? circuits.get(0)
              : service.details().name() != null || order.services().size() > 1
                  ? service.title(number)
                  : "";
      return title.isEmpty() && order.id() == null
          ? List.of()
          : List.of(new Subject(requireNonNullElse(order.id(), ""), title));
    }
  }

  /** The kinds of notice. Their codes are part of the public interface. */
  public enum Topic {
    INFERRED_RATE,
    REVISIONS_MISSING,
    NEWER_FILINGS_LIKELY,
    RATES_FROM_LATER_FILING,
    TERMS_FROM_LATER_FILING,
    TERMS_ASSUMED,
    TERMS_CHANGED,
    USER_FILING,
    USOC_NOT_ON_FILE,
    VH_METHOD,
    ICE_WITHOUT_ANSA,
    ANSA_ASSUMED,
    QUANTITY_UNUSUAL,
    CONTRACT_EXPIRED,
    EXTENSION_RATES_MAY_CHANGE,
    RECOGNITION_CAPPED,
    RECOGNITION_NOT_ON_FILE,
    NO_ACCESS_LINE_TO_MOVE,
    NOTICE_REQUIRED,
    OTHER_SERVICE_UNPRICED,
    CONTRACT_START_UNKNOWN,
    CONTRACT_LENGTH_UNKNOWN,
    CONTRACT_NOT_USED,
    PARTIAL_BILL,
    NOT_IN_SERVICE,
    CONTRACT_RATE_UNUSED,
    PRORATION_ASSUMED,
    NOT_IN_INVENTORY,
    CREDIT_PENDING,
    MINIMUM_PERIOD,
    BILL_MISSING,
    TOTAL_MISMATCH,
    TOTAL_MISSING,
    COPY_SKIPPED,
    BILLING_DAY_ASSUMED,
    INPUT_WARNING,
    COLUMN_IGNORED,
    CIRCUITS_JUDGED_TOGETHER,
    COUNT_CHANGED,
    ADDITIONS_ASSUMED,
    RENEWAL_MISSED,
    SUCCESSOR_SIGNED,
    ORDER_CANCELLED,
    DISCONNECTION_PLANNED,
    BEGINS_ON_ORDER_DATE,
    DAY_ASSUMED,
    CHEAPER_TERM,
    RATES_HELD_FLAT,
    GROWTH_ASSUMED,
    SERVICE_DISCONTINUED,
    USAGE_NOT_GIVEN,
    REPLACEMENT_UNPRICED,
    WAIVER_IN_DOUBT,
    LATER_CUT_UNPRICED,
    DISCONNECTION_CHARGE,
    RENEWAL_STOPPED,
    SERVICE_CHARGE_POSSIBLE;

    private final String code = Spelling.code(this);

    public String code() {
      return code;
    }

    public boolean isAmong(List<Notice> notices) {
      return notices.stream().anyMatch(notice -> notice.topic == this);
    }

    /** Whether it tells of one service, and not of a page or rate that several may share. */
    boolean isAboutOneService() {
      return switch (this) {
        case RATES_FROM_LATER_FILING,
            VH_METHOD,
            ICE_WITHOUT_ANSA,
            ANSA_ASSUMED,
            QUANTITY_UNUSUAL,
            CONTRACT_EXPIRED,
            EXTENSION_RATES_MAY_CHANGE,
            RECOGNITION_CAPPED,
            RECOGNITION_NOT_ON_FILE,
            NO_ACCESS_LINE_TO_MOVE,
            NOTICE_REQUIRED,
            CONTRACT_RATE_UNUSED,
            CONTRACT_START_UNKNOWN,
            CONTRACT_LENGTH_UNKNOWN,
            ADDITIONS_ASSUMED ->
            true;
        default -> false;
      };
    }
  }

  public String code() {
    return topic.code();
  }

  /** The same, about other services, unless it is about the tariff. */
  public Notice about(List<Subject> others) {
    return topic.isAboutOneService() ? new Notice(topic, text, others) : this;
  }

  /** The notices with each text once, naming every service that it was given for. */
  public static List<Notice> merged(Collection<Notice> notices) {
    // One that names no service is kept apart, or a list of names would seem to leave its service
    // out.
    Function<Notice, String> gist =
        notice -> notice.topic.code() + notice.subjects.isEmpty() + notice.text;
    List<Notice> merged = new ArrayList<>();
    for (List<Notice> alike : Groups.by(notices, gist).values()) {
      Notice first = alike.get(0);
      merged.add(
          alike.size() == 1
              ? first
              : new Notice(
                  first.topic,
                  first.text,
                  alike.stream().flatMap(notice -> notice.subjects.stream()).distinct().toList()));
    }
    return merged;
  }

  /** The text, after the services that it is about: "Annex and Lab: The contract ended". */
  public String message() {
    if (subjects.isEmpty()) {
      return text;
    }
    Map<String, List<String>> byOrder = new LinkedHashMap<>();
    for (Subject subject : subjects.subList(0, Math.min(MOST_NAMED, subjects.size()))) {
      byOrder.computeIfAbsent(subject.order, order -> new ArrayList<>()).add(subject.service);
    }
    List<String> names = new ArrayList<>();
    byOrder.forEach(
        (order, services) -> {
          String titles = Words.list(services, "and");
          names.add(
              titles.isEmpty() || order.isEmpty() ? titles + order : titles + " (" + order + ")");
        });
    if (subjects.size() > MOST_NAMED) {
      names.add(Words.count(subjects.size() - MOST_NAMED, "more service"));
    }
    return Words.list(names, "and") + ": " + text;
  }
}
