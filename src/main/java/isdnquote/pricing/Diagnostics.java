package isdnquote.pricing;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.order.Order;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The problems, notices and exclusions of one pricing run, each kept once. */
public final class Diagnostics {
  private final boolean strict;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Object> causes = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private final Map<String, List<Notice>> noticesByService = new HashMap<>();
  private final List<Exclusion> exclusions = new ArrayList<>();
  private @Nullable Order order;
  private int service;

  /** With {@code strict}, whatever is in doubt is a problem and not a notice. */
  Diagnostics(boolean strict) {
    this.strict = strict;
  }

  public void problem(Problem problem) {
    problem(problem, problem);
  }

  /** Reports a problem unless one with the same cause has been, such as the same missing page. */
  void problem(Object cause, Problem problem) {
    if (!causes.contains(cause)) {
      causes.add(cause);
      problems.add(problem);
    }
  }

  /** Says which service, by its number in the order, the notices that follow are about. */
  public void turnTo(Order order, int number) {
    this.order = order;
    this.service = number;
  }

  public void notice(Notice.Topic topic, String message) {
    add(
        new Notice(
            topic,
            message,
            order != null && topic.isAboutOneService()
                ? Notice.Subject.of(order, service)
                : List.of()));
  }

  /** Takes over the notices of another run. */
  public void keep(List<Notice> others) {
    others.forEach(this::add);
  }

  private void add(Notice notice) {
    // Searching them all would take a large order quadratic time.
    List<Notice> alike =
        noticesByService.computeIfAbsent(
            notice.subjects().isEmpty() ? "" : notice.subjects().get(0).service(),
            service -> new ArrayList<>());
    for (Notice had : alike) {
      // A record's own equals is slow to link at start-up.
      if (had.topic() == notice.topic()
          && had.text().equals(notice.text())
          && had.subjects().equals(notice.subjects())) {
        return;
      }
    }
    alike.add(notice);
    notices.add(notice);
  }

  /** A notice about a figure that may be wrong, which strict pricing refuses. */
  public void doubt(Notice.Topic topic, String message, Place place) {
    if (strict) {
      problem(
          message,
          new Problem(
              Fault.UNCERTAIN_RATE,
              message + " Supply the page with --tariffs, or price it without --strict.",
              place));
    } else {
      notice(topic, message);
    }
  }

  /** Lists a charge that comes with the order and is priced elsewhere. */
  public void exclude(String description, @Nullable Citation citation) {
    for (Exclusion exclusion : exclusions) {
      if (exclusion.description().equals(description)) {
        return;
      }
    }
    exclusions.add(new Exclusion(description, citation));
  }

  /** The problems found since the last call. */
  public List<Problem> takeProblems() {
    List<Problem> taken = List.copyOf(problems);
    problems.clear();
    causes.clear();
    return taken;
  }

  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  public List<Exclusion> exclusions() {
    return List.copyOf(exclusions);
  }
}
