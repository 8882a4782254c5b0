package isdnquote.pricing;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.ServiceKind;
import isdnquote.money.Decimals;
import isdnquote.order.OrderKey;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Element;
import isdnquote.tariff.Part;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Snapshot;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One pricing run. It joins the {@link TariffInForce}, which looks things up, to the {@link
 * Diagnostics}, which collect what went wrong: its methods say what it means for a figure when a
 * rule or page is missing, assumed or supplied by the user.
 */
public record Worksheet(TariffInForce inForce, Diagnostics diagnostics) {
  public Worksheet(Tariff tariff, LocalDate date, boolean strict) {
    this(new TariffInForce(tariff, date), new Diagnostics(strict));
  }

  public Tariff tariff() {
    return inForce.tariff();
  }

  public LocalDate date() {
    return inForce.date();
  }

  public Snapshot snapshot() {
    return inForce.snapshot();
  }

  public void notice(Notice.Topic topic, String message) {
    diagnostics.notice(topic, message);
  }

  public void problem(Fault fault, String message, Place place) {
    problem(fault, message, place, null);
  }

  public void problem(Fault fault, String message, Place place, @Nullable Citation citation) {
    diagnostics.problem(new Problem(fault, message, place, citation));
  }

  /** Notes that a figure rests on this provision. */
  public Provision use(Provision provision) {
    Citation citation = provision.citation();
    if (citation.onFileFrom().isAfter(date())) {
      diagnostics.notice(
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
  private void cite(Citation citation) {
    if (citation.userFile() != null) {
      boolean unread =
          tariff().filings().stream()
              .anyMatch(
                  filing ->
                      citation.userFile().equals(filing.userFile()) && !filing.unread().isEmpty());
      diagnostics.notice(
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
      diagnostics.doubt(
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

  /**
   * A rule that a figure cannot do without. If the state lacks it, that is reported as a problem.
   */
  public @Nullable Provision require(Rule rule, Place place) {
    Provision provision = inForce.find(rule);
    if (provision == null) {
      absent(
          rule.id().replace('-', ' '),
          tariff().catalog().definition(rule).part(),
          inForce.hasPagesFor(rule),
          place);
      return null;
    }
    return use(provision);
  }

  /** A limit that every service has. A state with no page for it gets the usual one, in doubt. */
  public Provision limit(Rule rule, Place place) {
    Provision provision = inForce.findOrAssume(rule);
    if (provision.citation().isAssumed()) {
      diagnostics.doubt(
          Notice.Topic.TERMS_ASSUMED,
          "Some "
              + tariff().state().title()
              + " "
              + provision.definition().part().service()
              + " terms are not on file; the limits common to the other states are assumed.",
          place);
    }
    return use(provision);
  }

  /** A limit that a state may not have: null if its pages are on file and lack it. */
  public @Nullable Provision restriction(Rule rule, Place place) {
    Provision provision = inForce.find(rule);
    return provision != null || inForce.hasPagesFor(rule) ? provision : limit(rule, place);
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
    diagnostics.problem(
        citation.isAssumed()
            ? new Problem(
                Fault.PAGE_NOT_ON_FILE,
                "it is assumed, from the other states, that "
                    + wrong
                    + ", since "
                    + tariff().state().title()
                    + "'s own page ("
                    + citation.paragraph()
                    + ") is not on file; supply it with --tariffs, or "
                    + cure,
                place)
            : new Problem(
                fault, wrong + " (" + citation.paragraph() + "); " + cure, place, citation));
  }

  /** Reports something that the tariff lacks: forbidden if its page is there, else not on file. */
  public void absent(String what, Part part, boolean pageOnFile, Place place) {
    String state = tariff().state().title();
    if (pageOnFile) {
      Problem problem =
          new Problem(
              Fault.NOT_OFFERED,
              state
                  + " does not offer "
                  + what.replaceFirst(",$", "")
                  + " ("
                  + part.section()
                  + "); remove it or choose another",
              place,
              snapshot().citationOf(part));
      // One key, such as `billing`, may call for several missing rates. Each feature is its own
      // choice.
      diagnostics.problem(OrderKey.FEATURES.key().equals(place.key()) ? problem : place, problem);
    } else {
      diagnostics.problem(
          part,
          new Problem(
              Fault.PAGE_NOT_ON_FILE,
              what
                  + " is not on file for "
                  + state
                  + " on "
                  + date()
                  + ": "
                  + inForce.coverageOf(part)
                  + "; supply the page with --tariffs",
              place));
    }
  }

  /** Warns if rates of the service may have changed in filings that are not on file. */
  public void checkFreshness(ServiceKind service, Place place) {
    for (Notice notice : inForce.staleness(service)) {
      diagnostics.doubt(notice.topic(), notice.message(), place);
    }
  }

  /** Lists a charge that the rule sends to another section, if the state has that rule. */
  public void exclude(Rule rule) {
    Provision provision = inForce.find(rule);
    if (provision != null) {
      diagnostics.exclude(provision.definition().about(), provision.citation());
    }
  }
}
