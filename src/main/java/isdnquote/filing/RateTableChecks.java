package isdnquote.filing;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Place;
import isdnquote.filing.FilingReview.Remark;
import isdnquote.money.Decimals;
import isdnquote.tariff.Band;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Setting;
import isdnquote.tariff.Snapshot;
import isdnquote.tariff.Tier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Checks the shape of a filing's tables: rates fall as terms grow, and bands neither overlap nor
 * skip.
 */
final class RateTableChecks {
  private final List<Remark> findings = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();

  private RateTableChecks() {}

  /** A row is judged with the columns that it inherits, so the snapshot includes the filing. */
  static List<Remark> in(Filing filing, Snapshot after) {
    RateTableChecks tables = new RateTableChecks();
    for (Element row : filing.elements()) {
      Element whole = after.element(row.key());
      if (whole == null) {
        continue;
      }
      tables.rateOrder(row, whole);
      if (row.plansBefore() == null) {
        List<Band> terms =
            whole.cells().stream()
                .map(cell -> cell.column().term())
                .filter(Objects::nonNull)
                .toList();
        // Columns for single terms, such as 12, 24 and 36 months, leave gaps on purpose.
        if (terms.stream().noneMatch(term -> term.from() == term.to())) {
          tables.bands(terms, "The term columns", "months", row.place());
        }
      }
      Element.Window window = whole.window();
      if (window != null) {
        List<Band> months =
            after.elements().stream()
                .map(Element::window)
                .filter(other -> other != null && other.plan().equals(window.plan()))
                .map(Element.Window::months)
                .toList();
        tables.bands(
            months,
            "The termination charges for " + window.plan() + " month plans",
            "months",
            row.place());
      }
    }
    for (Provision provision : filing.provisions()) {
      if (provision.has(Setting.TIERS)) {
        tables.bands(
            provision.tiers().stream().map(Tier::count).toList(),
            "The tiers of `" + provision.rule().id() + "`",
            "counts",
            provision.place());
      }
    }
    return tables.findings;
  }

  private void rateOrder(Element row, Element whole) {
    Cell shorter = null;
    for (Cell cell : whole.cells()) {
      if (cell.rate() == null || cell.column().is(Column.ONE_TIME)) {
        continue;
      }
      if (shorter != null
          && cell.rate().compareTo(requireNonNull(shorter.rate())) > 0
          && reported.add(row.key())) {
        findings.add(
            Remark.on(
                row,
                "rate-order",
                cell.column().title()
                    + " costs "
                    + Decimals.dollars(cell.rate())
                    + ", more than the "
                    + Decimals.dollars(requireNonNull(shorter.rate()))
                    + " for "
                    + shorter.column().title()
                    + "."));
      }
      shorter = cell;
    }
  }

  private void bands(List<Band> bands, String table, String unit, Place place) {
    List<Band> sorted = bands.stream().sorted(Comparator.comparingInt(Band::from)).toList();
    for (int i = 1; i < sorted.size(); i++) {
      Band low = sorted.get(i - 1);
      Band high = sorted.get(i);
      boolean overlap = low.overlaps(high);
      if (overlap || high.from() > low.to() + 1) {
        Band fault =
            overlap
                ? new Band(high.from(), Math.min(low.to(), high.to()))
                : new Band(low.to() + 1, high.from() - 1);
        String message =
            table
                + (overlap ? " overlap at " : " skip ")
                + unit
                + " "
                + fault
                + " ("
                + low
                + ", then "
                + high
                + ").";
        if (reported.add(message)) {
          findings.add(new Remark("table-gap", null, message, place, fault.toString()));
        }
      }
    }
  }
}
