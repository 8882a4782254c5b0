package isdnquote.pricing;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.ServiceKind;
import isdnquote.money.Decimals;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Part;
import isdnquote.tariff.Provision;
import isdnquote.tariff.RevisionGap;
import isdnquote.tariff.Rule;
import isdnquote.tariff.RuleDefinition;
import isdnquote.tariff.Snapshot;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pricing run: the tariff on its date, and the problems and notices found along the way. */
public final class Worksheet {
  private final Tariff tariff;
  private final LocalDate date;
  private final Snapshot snapshot;
  private final boolean strict;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private final List<Exclusion> exclusions = new ArrayList<>();
  private final Set<String> missingParts = new HashSet<>();

  /** With {@code strict}, whatever is in doubt is a problem and not a notice. */
  public Worksheet(Tariff tariff, LocalDate date, boolean strict) {
    this.tariff = tariff;
    this.date = date;
    this.snapshot = tariff.at(date);
    this.strict = strict;
  }

  public Tariff tariff() {
    return tariff;
  }

  public LocalDate date() {
    return date;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  public List<Exclusion> exclusions() {
    return List.copyOf(exclusions);
  }

  /** The problems found since the last call. */
  public List<Problem> takeProblems() {
    List<Problem> taken = List.copyOf(problems);
    problems.clear();
    missingParts.clear();
    return taken;
  }

  /** A rule in force, or where its page is missing the state's next filing of it. */
  public @Nullable Provision find(Rule rule) {
    return tariff.provision(rule, snapshot);
  }

  /** Notes that a figure rests on this provision. */
  public Provision use(Provision provision) {
    Citation citation = provision.citation();
    if (citation.onFileFrom().isAfter(date)) {
      notice(
          Notice.Topic.TERMS_FROM_LATER_FILING,
          citation.paragraph()
              + " is not on file for this date and is read from "
              + citation.filing()
              + ".");
    }
    cite(citation);
    return provision;
  }

  /** Notes that a figure comes from this page. */
  public void cite(Citation citation) {
    if (citation.userFile() != null) {
      boolean unread =
          tariff.filings().stream()
              .anyMatch(
                  filing ->
                      citation.userFile().equals(filing.userFile()) && !filing.unread().isEmpty());
      notice(
          Notice.Topic.USER_FILING,
          "Uses your filing "
              + citation.filing()
              + " ("
              + citation.userFile()
              + "), laid over the bundled tariff."
              + (unread ? " Some of its lines are still listed as unread." : ""));
    }
  }

  /** Notes that a figure comes from this cell, and says so if it is inferred. */
  void read(Element element, Cell cell, Place place) {
    if (cell.rate() != null && cell.doubt() != null) {
      doubt(
          Notice.Topic.INFERRED_RATE,
          "The "
              + cell.column()
              + " rate of "
              + element.label()
              + ", "
              + Decimals.dollars(cell.rate())
              + ", is inferred: "
              + cell.doubt()
              + ".",
          place);
    }
    cite(cell.citation());
  }

  /** A rule that a figure cannot do without; null, with a problem, if the state has none. */
  public @Nullable Provision need(Rule rule, Place place) {
    Provision provision = find(rule);
    if (provision != null) {
      return use(provision);
    }
    RuleDefinition definition = tariff.catalog().definition(rule);
    absent(
        rule.id().replace('-', ' '), definition.part(), snapshot.covers(definition.part()), place);
    return null;
  }

  /**
   * A limit that every service has. A state with no page for it gets the common one, with a notice.
   */
  public Provision limit(Rule rule, Place place) {
    Provision provision = find(rule);
    if (provision != null) {
      return use(provision);
    }
    RuleDefinition definition = tariff.catalog().definition(rule);
    doubt(
        Notice.Topic.TERMS_ASSUMED,
        "Some "
            + tariff.state().title()
            + " "
            + definition.part().service()
            + " terms are not on file; the limits common to the other states are assumed.",
        place);
    Citation assumed = Citation.assumed(definition.part().section(), date);
    return new Provision(definition, definition.defaults(), assumed, place);
  }

  /** A limit that a state may not have: null if its pages are on file and lack it. */
  public @Nullable Provision restriction(Rule rule, Place place) {
    Provision provision = find(rule);
    return provision != null || snapshot.covers(tariff.catalog().definition(rule).part())
        ? provision
        : limit(rule, place);
  }

  /** Reports a broken restriction, if the state has it. */
  public void forbid(Rule rule, Fault fault, Place place, String wrong, String cure) {
    Provision provision = restriction(rule, place);
    if (provision != null) {
      forbid(provision.citation(), fault, place, wrong, cure);
    }
  }

  /** Reports a broken limit. One that is only assumed does not show that the tariff forbids it. */
  public void forbid(Citation citation, Fault fault, Place place, String wrong, String cure) {
    problem(
        citation.isAssumed()
            ? new Problem(
                Fault.PAGE_NOT_ON_FILE,
                "it is assumed, from the other states, that "
                    + wrong
                    + ", since "
                    + tariff.state().title()
                    + "'s own page ("
                    + citation.paragraph()
                    + ") is not on file; supply it with --tariffs, or "
                    + cure,
                place)
            : new Problem(
                fault, wrong + " (" + citation.paragraph() + "); " + cure, place, citation));
  }

  /**
   * Reports something that the snapshot lacks: forbidden if its page is there, else not on file.
   */
  public void absent(String what, Part part, boolean pageOnFile, Place place) {
    String state = tariff.state().title();
    if (!pageOnFile) {
      if (missingParts.add(part.id())) {
        Filing first = tariff.firstFilingOf(part);
        String onFile =
            first == null
                ? "no " + state + " filing on file has " + part.section()
                : first.effective().isAfter(date)
                    ? part.section()
                        + " is on file from "
                        + first.effective()
                        + " ("
                        + first.number()
                        + ")"
                    : "only some of " + part.section() + " is on file";
        problem(
            new Problem(
                Fault.PAGE_NOT_ON_FILE,
                what
                    + " is not on file for "
                    + state
                    + " on "
                    + date
                    + ": "
                    + onFile
                    + "; supply the page with --tariffs",
                place));
      }
    } else if (problems.stream()
        .noneMatch(
            problem ->
                problem.fault() == Fault.NOT_OFFERED
                    && problem.where().equals(place)
                    && !"features".equals(place.key()))) {
      problem(
          new Problem(
              Fault.NOT_OFFERED,
              state
                  + " does not offer "
                  + what
                  + " ("
                  + part.section()
                  + "); remove it or choose another",
              place,
              snapshot.citationOf(part)));
    }
  }

  public void problem(Problem problem) {
    if (!problems.contains(problem)) {
      problems.add(problem);
    }
  }

  public void notice(Notice.Topic topic, String message) {
    for (Notice notice : notices) {
      if (notice.topic() == topic && notice.message().equals(message)) {
        return;
      }
    }
    notices.add(new Notice(topic, message));
  }

  /** A notice about a figure that may be wrong, which strict pricing refuses. */
  public void doubt(Notice.Topic topic, String message, Place place) {
    if (!strict) {
      notice(topic, message);
    } else if (problems.stream().noneMatch(problem -> problem.message().startsWith(message))) {
      problem(
          new Problem(
              Fault.UNCERTAIN_RATE,
              message + " Supply the page with --tariffs, or price it without --strict.",
              place));
    }
  }

  /** Warns if rates of the service may have changed in filings that are not on file. */
  public void checkFreshness(ServiceKind service, Place place) {
    for (Notice notice : staleness(service)) {
      doubt(notice.topic(), notice.message(), place);
    }
  }

  /** The reasons to think that the service's rates on file are not those of the date. */
  public List<Notice> staleness(ServiceKind service) {
    List<Notice> reasons = new ArrayList<>();
    String risk = " Month-to-month rates are the most likely to have changed.";
    for (RevisionGap gap : tariff.gaps()) {
      if (gap.service() == service && gap.includes(date) && reasons.isEmpty()) {
        reasons.add(
            new Notice(
                Notice.Topic.REVISIONS_MISSING,
                "Filings are missing around this date: " + gap + "." + risk));
      }
    }
    Filing newest = tariff.newestFor(service);
    if (newest != null && date.isAfter(newest.effective().plusYears(1))) {
      reasons.add(
          new Notice(
              Notice.Topic.NEWER_FILINGS_LIKELY,
              "The newest "
                  + tariff.state().title()
                  + " "
                  + service
                  + " filing on file is "
                  + newest.number()
                  + " of "
                  + newest.effective()
                  + "; there are probably later ones."
                  + risk));
    }
    return reasons;
  }

  /** Lists a charge that the rule sends to another section, if the state has that rule. */
  public void exclude(Rule rule) {
    Provision provision = find(rule);
    if (provision != null) {
      exclude(provision.definition().about(), provision.citation());
    }
  }

  public void exclude(String description, @Nullable Citation citation) {
    for (Exclusion exclusion : exclusions) {
      if (exclusion.description().equals(description)) {
        return;
      }
    }
    exclusions.add(new Exclusion(description, citation));
  }
}
