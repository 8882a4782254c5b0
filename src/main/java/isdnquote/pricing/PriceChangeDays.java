package isdnquote.pricing;

import static java.util.Objects.requireNonNull;

import isdnquote.order.Circuits;
import isdnquote.order.MonthToMonthRates;
import isdnquote.order.Service;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import isdnquote.tariff.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The days on which an order's monthly charges, or what is said of them, can change. Between two of
 * them one quote stands for every month. Whatever the pricer compares with the day priced must be
 * listed here.
 */
final class PriceChangeDays {
  private final NavigableSet<LocalDate> ofTariff = new TreeSet<>(List.of(LocalDate.MAX));

  PriceChangeDays(Tariff tariff) {
    for (Filing filing : tariff.filings()) {
      ofTariff.add(filing.effective());
      ofTariff.add(TariffInForce.staleFrom(filing));
      filing.pages().forEach(page -> ofTariff.add(page.citation().onFileFrom()));
      TariffInForce inForce = new TariffInForce(tariff, filing.effective());
      for (Rule rule : Rule.values()) {
        Provision provision = inForce.findOrAssume(rule);
        ofTariff.add(provision.citation().onFileFrom());
        if (provision.has(Setting.FROM)) {
          ofTariff.add(provision.from());
        }
      }
    }
  }

  /** The first of them after a quote's date. */
  LocalDate after(Quote quote) {
    LocalDate day = quote.order().date();
    List<@Nullable LocalDate> days = new ArrayList<>();
    for (Service service : quote.order().services()) {
      Circuits circuits = service.circuits();
      MonthToMonthRates.Growth growth = service.details().monthToMonth().growth();
      days.add(growth == null ? null : growth.nextRise(day));
      Collections.addAll(
          days,
          service.agreement().start(),
          circuits.since(),
          circuits.replacedOn(),
          circuits.disconnected());
    }
    for (PricedService priced : quote.services()) {
      if (!priced.stage().hasKnownEnd()) {
        days.add(day.plusDays(1));
      } else if (priced.stage().inContract()) {
        days.add(priced.stage().lastDay(priced.service().agreement()).plusDays(1));
      }
    }
    LocalDate first = requireNonNull(ofTariff.higher(day));
    for (LocalDate each : days) {
      if (each != null && each.isAfter(day) && each.isBefore(first)) {
        first = each;
      }
    }
    return first;
  }

  NavigableSet<LocalDate> ofTariff() {
    return Collections.unmodifiableNavigableSet(ofTariff);
  }
}
