package isdnquote.audit;

import isdnquote.core.Citation;
import isdnquote.core.Spelling;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import isdnquote.pricing.Worksheet;
import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that one bill says about one USOC and kind, beside what is due for it. */
final class UsocCharges {
  final String usoc;
  final Line.Kind kind;
  final Element element;
  final List<BillRow> charges = new ArrayList<>();
  final List<BillRow> credits = new ArrayList<>();
  final List<BillRow> duplicates = new ArrayList<>();
  final List<ExpectedCharge> dues = new ArrayList<>();
  private final Set<String> circuits = new HashSet<>();

  /** Why less or more is due than the bill counts; null when the count stands. */
  @Nullable Excess excess;

  /** A count that cannot be right, and the paragraph that says so. */
  record Excess(long units, String why, Citation citation) {}

  UsocCharges(String usoc, Line.Kind kind, Element element) {
    this.usoc = usoc;
    this.kind = kind;
    this.element = element;
  }

  Role role() {
    return element.role();
  }

  @Nullable Provision discountTable(Worksheet sheet) {
    return role().discount() == null || kind != Line.Kind.MONTHLY
        ? null
        : sheet.inForce().find(role().discount());
  }

  boolean hasOneRate() {
    return dues.stream().allMatch(due -> due.rate().compareTo(dues.get(0).rate()) == 0);
  }

  void add(BillRow row) {
    boolean reduces =
        row.billed().signum() < 0
            || (row.billed().isZero()
                && row.description().toLowerCase(Locale.ROOT).contains("discount")
                && role().discount() != null);
    if (reduces && !role().has(Role.Trait.CREDIT)) {
      credits.add(row);
    } else if (role().has(Role.Trait.ONCE_PER_CIRCUIT)
        && !row.circuit().isEmpty()
        && !circuits.add(Spelling.fold(row.circuit()))) {
      duplicates.add(row);
    } else {
      charges.add(row);
    }
  }

  /** Units of service billed. Credits and duplicates are not more service. */
  long quantity() {
    return charges.stream().mapToLong(BillRow::quantity).sum();
  }

  long allowed() {
    return quantity() - (excess == null ? 0 : excess.units);
  }

  List<BillRow> rows() {
    return Stream.of(charges, credits, duplicates)
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(row -> row.place().line()))
        .toList();
  }

  static Money sum(List<BillRow> rows) {
    return rows.stream().map(BillRow::billed).reduce(Money.ZERO, Money::plus);
  }
}
