package isdnquote.input.bill;

import isdnquote.audit.charge.Bill;
import isdnquote.audit.charge.BillRow;
import isdnquote.core.Place;
import isdnquote.money.BillingPeriod;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One account's rows for one date, as one file or sheet has them.
 *
 * @param date null if nothing gives it
 * @param rows may be changed until the bill is closed
 */
public record DraftBill(
    String account,
    String customer,
    BillKey key,
    @Nullable LocalDate date,
    List<BillRow> rows,
    RoleTally origin) {
  /** One bill of all their rows, dated by a day or a month. */
  public static DraftBill joined(List<DraftBill> parts, BillKey dayOrMonth) {
    DraftBill first = parts.get(0);
    return new DraftBill(
        first.account,
        first.customer,
        dayOrMonth,
        dayOrMonth instanceof BillKey.Month named
            ? named.month().atDay(1)
            : ((BillKey.Day) dayOrMonth).day(),
        parts.stream()
            .flatMap(part -> part.rows.stream())
            .collect(Collectors.toCollection(ArrayList::new)),
        first.origin);
  }

  /** Where its first row is. */
  public Place place() {
    return rows.get(0).place();
  }

  public boolean hasRow(Predicate<BillRow> test) {
    for (BillRow row : rows) {
      if (test.test(row)) {
        return true;
      }
    }
    return false;
  }

  boolean hasKey(String account, BillKey key) {
    return this.account.equals(account) && this.key.equals(key);
  }

  /** The first day of the latest month that it charges, if its rows say. */
  public Optional<LocalDate> latestPeriod() {
    return rows.stream()
        .map(BillRow::period)
        .filter(Objects::nonNull)
        .map(BillingPeriod::from)
        .max(Comparator.naturalOrder());
  }

  /** An undated bill is taken to be for the latest month that it charges. */
  public Bill close(LocalDate otherwise) {
    if (key instanceof BillKey.Month named) {
      YearMonth month = named.month();
      Optional<LocalDate> day =
          latestPeriod()
              .map(from -> month.atDay(Math.min(from.getDayOfMonth(), month.lengthOfMonth())));
      return new Bill(account, customer, day.orElse(month.atDay(1)), day.isPresent(), rows);
    }
    return new Bill(
        account, customer, date != null ? date : latestPeriod().orElse(otherwise), rows);
  }

  /** For a sentence: "the bill of 2019-01-05 for account 502-1". */
  public String title() {
    return "the bill"
        + (date == null ? "" : " of " + dateAsGiven())
        + (account.isEmpty() ? "" : " for account " + account);
  }

  /** Its date, with no day if it gave none; empty if it has no date. */
  public String dateAsGiven() {
    return key instanceof BillKey.Month named
        ? named.month().toString()
        : Objects.toString(date, "");
  }
}
