package isdnquote.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.contract.Horizon;
import isdnquote.core.Place;
import isdnquote.format.Dates;
import isdnquote.input.OrderValues;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;

/** An option or parameter of a command, and after parsing its value. */
record Argument(ArgSpec spec) {
  @Nullable String find() {
    return spec.getValue();
  }

  /** The value of one that is required. */
  String text() {
    return requireNonNull(find());
  }

  /** The value as a number of months to look ahead. */
  @Nullable Integer months() {
    String text = find();
    Place place = Place.of("--months");
    return text == null ? null : Horizon.check(OrderValues.term(text, place), place);
  }

  /** The same, or the usual number if none is given. */
  int horizon() {
    return requireNonNullElse(months(), Horizon.USUAL);
  }

  /** The value as a day, which may be the word "today". */
  @Nullable LocalDate day(String option, LocalDate today) {
    String text = find();
    return text == null
        ? null
        : text.strip().equalsIgnoreCase("today") ? today : Dates.parse(text, option);
  }

  List<String> all() {
    return spec.stringValues();
  }

  boolean isSet() {
    return Boolean.TRUE.equals(spec.getValue());
  }
}
