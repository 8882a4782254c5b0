package isdnquote.report.view;

import isdnquote.contract.FreeDays;
import isdnquote.contract.ServiceTermination;
import isdnquote.contract.Waiver;
import isdnquote.core.Words;
import isdnquote.money.Money;
import isdnquote.pricing.AutoRenewal;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.report.Grid;
import isdnquote.report.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What terminate and change both say of termination charges. */
final class TerminationTables {
  private static final int MOST_ON_A_SCREEN = 6;

  private TerminationTables() {}

  /** The sentences of a headline that say when there is no charge, and what the figure rests on. */
  static List<String> advice(
      List<ServiceTermination> departures, @Nullable FreeDays free, List<Notice> notices) {
    List<String> sentences = new ArrayList<>();
    boolean charged = departures.stream().anyMatch(departure -> departure.charge() != null);
    if (departures.stream()
        .flatMap(departure -> departure.waivers().stream())
        .anyMatch(Waiver::isGranted)) {
      sentences.add("This counts on the waiver's conditions being met.");
    }
    if (Money.sum(departures, ServiceTermination::due).signum() > 0) {
      sentences.add(freeDays(free));
    } else if (!charged && free != null && free.until() != null) {
      sentences.add("After " + free.until() + " a renewal brings the termination charge back.");
    }
    for (ServiceTermination departure : departures) {
      AutoRenewal stopped = departure.stoppedRenewal();
      if (stopped != null) {
        sentences.add("This holds only with written notice by " + stopped.deadline() + ".");
      }
    }
    if (charged && Notice.Topic.BEGINS_ON_ORDER_DATE.isAmong(notices)) {
      sentences.add(
          "This takes the contract to begin that same day; see the notice on --date and --on.");
    }
    return sentences.stream().distinct().toList();
  }

  private static String freeDays(@Nullable FreeDays free) {
    if (free == null) {
      return "Their renewals leave no day on which all are free of the charge.";
    }
    return free.until() == null
        ? "From " + free.from() + " there is no termination charge."
        : "There is no termination charge from %s to %s, after which a renewal brings it back."
            .formatted(free.from(), free.until());
  }

  /** A row for each service, and as detail its lines and every waiver. */
  static void addTo(
      Report report,
      List<ServiceTermination> departures,
      boolean showsFreeOnes,
      FilingFootnotes sources) {
    Grid grid = new Grid("Service", "Months used", "Months left", "Due", "No charge");
    List<ServiceTermination> shown =
        departures.stream()
            .filter(departure -> showsFreeOnes || departure.charge() != null)
            .sorted(Comparator.comparing(ServiceTermination::due).reversed())
            .toList();
    List<ServiceTermination> largest = shown.subList(0, Math.min(MOST_ON_A_SCREEN, shown.size()));
    for (ServiceTermination departure : departures) {
      Line charge = departure.charge();
      FreeDays free = departure.free();
      grid.row(
          departure.priced().title(),
          departure.monthsUsed(),
          departure.monthsRemaining(),
          departure.due(),
          free.from().equals(free.until())
              ? "on " + free.from()
              : "from " + free.from() + (free.until() == null ? "" : " to " + free.until()));
      grid.detailIf(!largest.contains(departure));
      grid.note(
          (charge == null ? "" : charge.citation().paragraph() + ": ")
              + departure.explanation()
              + departure.waivers().stream()
                  .filter(Waiver::claimed)
                  .map(TerminationTables::standing)
                  .collect(Collectors.joining()));
    }
    if (shown.size() > 1) {
      grid.total("Total", null, null, Money.sum(departures, ServiceTermination::due), null);
      grid.note(
          shown.size() > largest.size()
              ? "This is for all %s. Without --explain, text shows the %s that owe most."
                  .formatted(Words.count(departures.size(), "service"), MOST_ON_A_SCREEN)
              : null);
    }
    report.table("Termination", grid);
    for (ServiceTermination departure : departures) {
      if (departure.charge() != null) {
        String service = departure.priced().title();
        report.detail(() -> report.table("The charge for " + service, charges(departure, sources)));
        report.detail(() -> report.table("Waivers for " + service, waivers(departure, sources)));
      }
    }
  }

  private static String standing(Waiver claimed) {
    Waiver.Standing open =
        claimed.isGranted() ? Waiver.Standing.NOT_CHECKED : Waiver.Standing.NOT_MET;
    List<String> conditions =
        claimed.conditions().stream()
            .filter(condition -> condition.standing() == open)
            .map(Waiver.Condition::text)
            .toList();
    String paragraph = claimed.citation().paragraph();
    return claimed.isGranted()
        ? " Waived under %s, provided that %s.".formatted(paragraph, Words.list(conditions, "and"))
        : " Not waived, since %s has this condition: %s."
            .formatted(paragraph, Words.list(conditions, "and"));
  }

  private static Grid charges(ServiceTermination departure, FilingFootnotes sources) {
    Grid grid = new Grid("USOC", "Description", "Qty", "Rate", "Amount", "Citation");
    for (Line line : departure.lines()) {
      String citation = sources.cite(line.citation());
      grid.row(
          line.usoc(), line.description(), line.quantity(), line.rate(), line.amount(), citation);
    }
    return grid;
  }

  private static Grid waivers(ServiceTermination departure, FilingFootnotes sources) {
    Grid grid = new Grid("Waiver", "Condition", "Met", "Citation");
    for (Waiver waiver : departure.waivers()) {
      boolean first = true;
      for (Waiver.Condition condition : waiver.conditions()) {
        String met =
            switch (condition.standing()) {
              case MET -> "yes";
              case NOT_MET -> "no";
              case NOT_CHECKED -> "unchecked";
            };
        grid.row(
            first ? waiver.reason().key() : null,
            Words.capitalized(condition.text()),
            met,
            first ? sources.cite(waiver.citation()) : null);
        first = false;
      }
    }
    return grid;
  }
}
