package isdnquote.input.paper;

import isdnquote.audit.charge.BillRow;
import isdnquote.core.Fault;
import isdnquote.core.Groups;
import isdnquote.core.Problem;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.input.bill.DraftBill;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What two places have of one bill, compared circuit by circuit on the facts that both give. */
final class Overlap {
  /** The rows that are compared together. {@code outside} is null for those of section A42. */
  private record Group(String invoice, BillRow.@Nullable Nature outside, String circuitKey) {}

  /** What both places must give for a row to be the same. */
  private record Charge(String usoc, Money amount, @Nullable BillingPeriod period) {}

  private final DraftBill kept;
  private final DraftBill other;
  private final boolean byInvoice;
  private final boolean byCircuit;
  private final boolean byPeriod;
  private final List<BillRow> fresh = new ArrayList<>();
  private final List<Problem> disagreements = new ArrayList<>();

  Overlap(DraftBill kept, DraftBill other) {
    this.kept = kept;
    this.other = other;
    byInvoice = inBoth(row -> !row.reference().invoice().isEmpty());
    byCircuit = inBoth(row -> !row.circuit().isEmpty());
    byPeriod = inBoth(row -> row.period() != null);
    Map<Group, List<BillRow>> earlier = Groups.by(kept.rows(), this::group);
    Groups.by(other.rows(), this::group)
        .forEach((group, rows) -> compare(earlier.getOrDefault(group, List.of()), rows));
  }

  private boolean inBoth(Predicate<BillRow> fact) {
    return kept.hasRow(fact) && other.hasRow(fact);
  }

  /**
   * Taxes and payments go together whatever their circuit, since each kind of paper divides them
   * differently.
   */
  private Group group(BillRow row) {
    String invoice = byInvoice ? Spelling.fold(row.reference().invoice()) : "";
    return row.nature().isOutside()
        ? new Group(invoice, row.nature(), "")
        : new Group(invoice, null, byCircuit ? row.circuitKey() : "");
  }

  private void compare(List<BillRow> earlier, List<BillRow> later) {
    if (!earlier.isEmpty() && earlier.get(0).nature().isOutside()) {
      return;
    }
    List<BillRow> onlyEarlier = unmatched(earlier, later);
    List<BillRow> onlyLater = unmatched(later, earlier);
    fresh.addAll(onlyLater);
    boolean shared = onlyLater.size() < later.size();
    BillRow changed =
        Stream.concat(
                onlyLater.stream().filter(row -> hasRival(row, shared ? earlier : onlyEarlier)),
                onlyEarlier.stream().filter(row -> hasRival(row, later)))
            .findFirst()
            .orElse(null);
    if (changed == null && shared) {
      changed =
          !onlyLater.isEmpty() && !mayBeCut(kept, earlier)
              ? onlyLater.get(0)
              : !onlyEarlier.isEmpty() && !mayBeCut(other, later) ? onlyEarlier.get(0) : null;
    }
    if (changed != null) {
      BillRow row = changed;
      disagreements.add(
          new Problem(
              Fault.AMBIGUOUS,
              "this and "
                  + like(row, earlier).place()
                  + " disagree about "
                  + (row.usoc().isEmpty() ? Words.quoted(row.item().description()) : row.usoc())
                  + (row.circuit().isEmpty() ? "" : " on circuit " + row.circuit())
                  + ", in "
                  + kept.title()
                  + "; leave out the one that is wrong, or if they are different bills, give each"
                  + " its own account, date or invoice",
              like(row, later).place()));
    }
  }

  private static BillRow like(BillRow row, List<BillRow> rows) {
    return rows.stream()
        .filter(each -> each.usoc().equals(row.usoc()))
        .findFirst()
        .orElse(rows.get(0));
  }

  private List<BillRow> unmatched(List<BillRow> rows, List<BillRow> others) {
    Map<Charge, Integer> left = new HashMap<>();
    others.forEach(row -> left.merge(charge(row), 1, Integer::sum));
    List<BillRow> unmatched = new ArrayList<>();
    for (BillRow row : rows) {
      if (left.merge(charge(row), -1, Integer::sum) < 0) {
        unmatched.add(row);
      }
    }
    return unmatched;
  }

  private Charge charge(BillRow row) {
    return new Charge(
        row.usoc(),
        row.billed(),
        byPeriod && row.item().kind() != Line.Kind.ONE_TIME ? row.period() : null);
  }

  /** Whether one of the rows is for the same thing, so that both cannot be on the bill. */
  private boolean hasRival(BillRow row, List<BillRow> rows) {
    return rows.stream()
        .anyMatch(
            each ->
                each.usoc().equals(row.usoc())
                    && each.nature() == row.nature()
                    && (each.item().kind() == Line.Kind.ONE_TIME)
                        == (row.item().kind() == Line.Kind.ONE_TIME)
                    && (!byPeriod || Objects.equals(each.period(), row.period()))
                    && (!row.usoc().isEmpty()
                        || each.item().description().equalsIgnoreCase(row.item().description())));
  }

  /**
   * An export may begin or end in the middle of a circuit, and may leave out any of the account's
   * own rows.
   */
  private boolean mayBeCut(DraftBill bill, List<BillRow> rows) {
    return !byCircuit
        || rows.get(0).circuit().isEmpty()
        || rows.stream().anyMatch(row -> bill.origin().isAtEdge(row.place()));
  }

  /** The rows that only the other place has. */
  List<BillRow> fresh() {
    return fresh;
  }

  List<Problem> disagreements() {
    return disagreements;
  }

  boolean isWhole() {
    return fresh.isEmpty() && kept.rows().size() == other.rows().size();
  }
}
