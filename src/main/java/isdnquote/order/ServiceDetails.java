package isdnquote.order;

import isdnquote.core.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What PRI and BRI services have in common.
 *
 * @param miles whole airline miles, already rounded up
 * @param milesFromVh whether they were worked out from coordinates
 */
public record ServiceDetails(
    @Nullable String name,
    Agreement agreement,
    int miles,
    boolean milesFromVh,
    boolean ansa,
    List<Item> features,
    List<Item> added,
    Circuits circuits,
    MonthToMonthRates monthToMonth,
    @Nullable Replacement replacement,
    Places places) {
  /** The closing words of a service's summary: mileage, renewals and activity. */
  public List<String> particulars() {
    List<String> parts = new ArrayList<>();
    if (miles > 0) {
      parts.add(Words.count(miles, "mile"));
    }
    if (ansa) {
      parts.add("ANSA");
    }
    if (agreement.autoRenew()) {
      parts.add("auto-renewing");
    }
    parts.add(agreement.activity().key());
    return parts;
  }

  public ServiceDetails with(Agreement other) {
    return new ServiceDetails(
        name,
        other,
        miles,
        milesFromVh,
        ansa,
        features,
        added,
        circuits,
        monthToMonth,
        replacement,
        places);
  }

  public ServiceDetails with(Circuits others) {
    return new ServiceDetails(
        name,
        agreement,
        miles,
        milesFromVh,
        ansa,
        features,
        added,
        others,
        monthToMonth,
        replacement,
        places);
  }

  public ServiceDetails with(MonthToMonthRates other) {
    return new ServiceDetails(
        name,
        agreement,
        miles,
        milesFromVh,
        ansa,
        features,
        added,
        circuits,
        other,
        replacement,
        places);
  }
}
