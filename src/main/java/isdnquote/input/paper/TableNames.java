package isdnquote.input.paper;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Groups;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.Dates;
import isdnquote.format.InputFile;
import isdnquote.input.bill.BillKey;
import isdnquote.input.bill.DraftBill;
import isdnquote.input.bill.Mentions;
import isdnquote.input.layout.Layout;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes from the name of a file or sheet the date or circuit that its table does not give. */
final class TableNames {
  /** A name whose date is further than this from the bill's periods is about something else. */
  private static final int MOST_MONTHS_BILLED_LATE = 12;

  private static final int MOST_PERIODS = 5;
  private static final int HALF_A_YEAR = 6;
  private static final Pattern YEAR =
      Pattern.compile("(?i)(?<!\\d|FY ?)(?:19|20)\\d\\d(?!\\d|-\\d\\d\\b)");

  private final String file;
  private final Layout layout;
  private @Nullable YearMonth previousSheet;

  TableNames(InputFile source, Layout layout) {
    this.layout = layout;
    file =
        source.file() == null
            ? ""
            : String.valueOf(source.file().getFileName()).replaceFirst("\\.\\p{L}+$", "");
  }

  /** {@code sheet} is null for a file that has none. */
  List<DraftBill> applyTo(List<DraftBill> bills, @Nullable String sheet) {
    List<String> circuits = Mentions.circuits(file + " " + requireNonNullElse(sheet, ""));
    if (circuits.size() == 1
        && bills.stream().noneMatch(bill -> bill.hasRow(row -> !row.circuit().isEmpty()))) {
      bills.forEach(bill -> bill.rows().replaceAll(row -> row.onCircuit(circuits.get(0))));
    }
    Collection<List<DraftBill>> accounts = Groups.of(bills, DraftBill::account);
    // A file of many bills may be named for the day on which it was made.
    if (bills.isEmpty()
        || bills.stream().anyMatch(bill -> bill.date() != null)
        || !accounts.stream().allMatch(TableNames::couldBeOneBill)) {
      return bills;
    }
    BillKey date = sheet == null ? null : dateOfSheet(sheet, bills.get(0));
    BillKey named = date != null ? date : Mentions.dateInName(layout, file);
    if (named == null) {
      return bills;
    }
    List<DraftBill> dated = accounts.stream().map(parts -> DraftBill.joined(parts, named)).toList();
    return dated.stream().allMatch(TableNames::fitsItsPeriods) ? dated : bills;
  }

  /**
   * A sheet that is named for a month alone takes the file's year, if there can be no doubt of it.
   */
  private @Nullable BillKey dateOfSheet(String sheet, DraftBill bill) {
    BillKey date = Mentions.dateInName(layout, sheet);
    if (date != null
        || Dates.findMonth(sheet + " 2000") == null
        || bill.latestPeriod().isPresent()) {
      return date;
    }
    List<String> years = YEAR.matcher(file).results().map(MatchResult::group).distinct().toList();
    YearMonth month = years.size() == 1 ? Dates.findMonth(sheet + " " + years.get(0)) : null;
    if (month == null
        || (previousSheet != null
            && previousSheet.getMonthValue() - month.getMonthValue() > HALF_A_YEAR)) {
      throw new Refusal(
          Fault.AMBIGUOUS,
          "nothing shows which year this month is in; add the year to each sheet's name",
          Place.of(bill.place().source()));
    }
    previousSheet = month;
    return new BillKey.Month(month);
  }

  private static boolean fitsItsPeriods(DraftBill bill) {
    LocalDate date = requireNonNull(bill.date());
    LocalDate from = bill.latestPeriod().orElse(date);
    return Math.abs(ChronoUnit.MONTHS.between(from, date)) <= MOST_MONTHS_BILLED_LATE;
  }

  /**
   * With no date or invoice, rows were parted by their periods. One bill has a few, or is mostly of
   * one.
   */
  private static boolean couldBeOneBill(List<DraftBill> parts) {
    IntSummaryStatistics sizes =
        parts.stream().mapToInt(part -> part.rows().size()).summaryStatistics();
    return parts.size() == 1
        || (parts.stream()
                .allMatch(
                    part -> part.key() instanceof BillKey.Day || part.key().equals(BillKey.NONE))
            && (parts.size() <= MOST_PERIODS || sizes.getMax() * 3L > sizes.getSum()));
  }
}
