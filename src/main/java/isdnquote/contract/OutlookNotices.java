package isdnquote.contract;

import static java.util.Objects.requireNonNull;

import isdnquote.money.Decimals;
import isdnquote.order.MonthToMonthRates;
import isdnquote.order.Service;
import isdnquote.pricing.Line;
import isdnquote.pricing.Notice;
import isdnquote.pricing.PricedService;
import isdnquote.pricing.Quote;
import isdnquote.tariff.Column;
import isdnquote.tariff.Provision;
import isdnquote.tariff.RateRise;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a total over many months takes for granted. */
public final class OutlookNotices {
  private static final int YEAR = 12;

  private OutlookNotices() {}

  /**
   * What is assumed of month-to-month rates after the first year; empty if no such month has any.
   */
  public static Optional<Notice> growth(List<Quote> months, Tariff tariff) {
    PricedService monthToMonth =
        months.size() <= YEAR
            ? null
            : Stream.of(months.get(YEAR), months.get(months.size() - 1))
                .flatMap(month -> month.services().stream())
                .filter(priced -> !priced.stage().usesTermRates())
                .findFirst()
                .orElse(null);
    MonthToMonthRates.Growth growth =
        monthToMonth == null ? null : monthToMonth.service().details().monthToMonth().growth();
    if (growth != null) {
      return Optional.of(
          new Notice(
              Notice.Topic.GROWTH_ASSUMED,
              "Month-to-month rates are taken to rise by "
                  + Decimals.percent(growth.percent())
                  + " on each anniversary of "
                  + growth.from()
                  + ". That is an assumption, and no filing says it."));
    }
    return Optional.ofNullable(monthToMonth)
        .flatMap(priced -> priced.lines().stream().filter(Line::showsPlan).findFirst())
        .map(
            line -> {
              RateRise rise =
                  RateRise.of(
                      tariff.filings().stream()
                          .flatMap(filing -> filing.elements().stream())
                          .filter(row -> row.key().equals(requireNonNull(line.role()).id()))
                          .toList(),
                      Column.MONTH_TO_MONTH);
              return new Notice(
                  Notice.Topic.RATES_HELD_FLAT,
                  "Month-to-month rates are held flat. "
                      + (rise == null
                          ? tariff.state().title()
                              + "'s filings on file do not show how fast "
                              + line.usoc()
                              + " has risen."
                          : "In "
                              + tariff.state().title()
                              + "'s filings on file, "
                              + line.usoc()
                              + " "
                              + rise.sentence()
                              + ".")
                      + " `--growth` assumes a yearly rise.");
            });
  }

  /** That a service is discontinued before a day, with no replacement to cost from then. */
  public static Optional<Notice> discontinuance(Service service, Tariff tariff, LocalDate end) {
    Provision rule = tariff.discontinuance(service.kind());
    return rule == null
            || !rule.from().isBefore(end)
            || service.circuits().isDisconnectedOn(rule.from())
        ? Optional.empty()
        : Optional.of(
            new Notice(
                Notice.Topic.SERVICE_DISCONTINUED,
                tariff.state().title()
                    + " discontinues "
                    + service.kind()
                    + " from "
                    + rule.from()
                    + " ("
                    + rule.paragraph()
                    + "). It is costed up to that day, and no replacement is in these figures."));
  }
}
