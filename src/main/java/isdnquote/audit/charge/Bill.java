package isdnquote.audit.charge;

import static java.util.Objects.requireNonNullElse;

import isdnquote.pricing.Line;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/**
 * The rows of one account on one date.
 *
 * @param account empty if the file names none
 * @param customer empty if the file names none
 */
public record Bill(String account, String customer, LocalDate date, List<BillRow> rows) {
  /** Its invoice number, or the lowest if it has several; empty if it has none. */
  public String invoice() {
    return rows.stream()
        .map(row -> row.reference().invoice())
        .filter(number -> !number.isEmpty())
        .min(Comparator.naturalOrder())
        .orElse("");
  }

  /** Whether no monthly charge of it is left to be dated by the bill. */
  public boolean datesEveryMonth() {
    return rows.stream()
        .noneMatch(
            row ->
                row.period() == null
                    && row.nature() == BillRow.Nature.CHARGE
                    && !row.usoc().isEmpty()
                    && requireNonNullElse(row.item().kind(), Line.Kind.MONTHLY)
                        == Line.Kind.MONTHLY);
  }

  public boolean givesPeriods() {
    return rows.stream().anyMatch(row -> row.period() != null);
  }
}
