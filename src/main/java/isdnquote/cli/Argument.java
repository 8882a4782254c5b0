package isdnquote.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.contract.Horizon;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.format.Scalars;
import isdnquote.input.OrderValues;
import java.math.BigDecimal;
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

  /**
   * The value as a percentage from 0 to 100. One under 1 needs its sign, or it may be a fraction.
   */
  @Nullable BigDecimal percent(String option) {
    String text = find();
    if (text == null) {
      return null;
    }
    Node.Scalar value = new Node.Scalar(text.strip().replaceFirst(" ?%$", ""), Place.of(option));
    BigDecimal percent = Numbers.signed(value, new Dialect());
    if (percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
      throw Scalars.bad(value, "is out of range; use a percentage from 0% to 100%");
    }
    if (!text.strip().endsWith("%")
        && percent.signum() > 0
        && percent.compareTo(BigDecimal.ONE) < 0) {
      throw new Refusal(
          Fault.AMBIGUOUS,
          Words.quoted(text) + " may be a fraction or a percentage; write it with %, such as 1%",
          value.place());
    }
    return percent;
  }
}
