package isdnquote.pricing;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.ServiceKind;
import isdnquote.core.Words;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One state's tariff on one day. It only looks things up, and reports nothing. */
public record TariffInForce(Tariff tariff, LocalDate date, Snapshot snapshot) {
  public TariffInForce(Tariff tariff, LocalDate date) {
    this(tariff, date, tariff.at(date));
  }

  /**
   * A rule in force. If its page is missing for the day, it comes from the state's next filing that
   * has it. Null if no filing of the state has it.
   */
  public @Nullable Provision find(Rule rule) {
    return tariff.provision(rule, snapshot);
  }

  /** Whether the pages that would state the rule are on file, so that its absence means "no". */
  public boolean hasPagesFor(Rule rule) {
    return snapshot.covers(tariff.catalog().definition(rule).part());
  }

  /** The state's own rule, or failing that the settings that the states on file share. */
  public Provision findOrAssume(Rule rule) {
    Provision own = find(rule);
    if (own != null) {
      return own;
    }
    RuleDefinition definition = tariff.catalog().definition(rule);
    return new Provision(
        definition,
        definition.defaults(),
        Citation.assumed(definition.part().section(), date),
        Place.of(rule.id()));
  }

  /** The reasons to think that the service's rates or terms on file are not those of the day. */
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
    for (Filing filing : snapshot.filings()) {
      if (!filing.changedWording().isEmpty()) {
        List<String> paragraphs =
            filing.changedWording().stream()
                .filter(changed -> changed.concerns(service, tariff.catalog()))
                .map(Filing.ChangedWording::paragraph)
                .distinct()
                .toList();
        if (!paragraphs.isEmpty()) {
          reasons.add(
              new Notice(
                  Notice.Topic.TERMS_CHANGED,
                  filing.number()
                      + " changes the wording of "
                      + Words.shortened(Words.list(paragraphs, "and"))
                      + ", and that is not applied here. Read its `changed-wording`, state any"
                      + " effect under `rules`, and delete the entry."));
        }
      }
    }
    Filing newest = tariff.newestFor(service);
    if (newest != null && !date.isBefore(staleFrom(newest))) {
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
                  + risk
                  + " `isdn-quote tariffs --add FILE` adds a filing."));
    }
    return reasons;
  }

  /** The day from which a filing is too old to be taken for the newest. */
  static LocalDate staleFrom(Filing filing) {
    return filing.effective().plusYears(1).plusDays(1);
  }

  /** How much of a part is on file, for a message that says it is not all there. */
  String coverageOf(Part part) {
    Filing first = tariff.firstFilingOf(part);
    if (first == null) {
      return "no " + tariff.state().title() + " filing on file has " + part.section();
    }
    return first.effective().isAfter(date)
        ? part.section() + " is on file from " + first.effective() + " (" + first.number() + ")"
        : "only some of " + part.section() + " is on file";
  }
}
