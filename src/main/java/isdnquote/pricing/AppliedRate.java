package isdnquote.pricing;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Words;
import isdnquote.money.Decimals;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Provision;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The unit rate that applies, and the figure it comes from. */
public record AppliedRate(
    Element element, Cell cell, BigDecimal value, String basis, Origin origin) {
  /** Why this figure and no other. */
  public sealed interface Origin {
    /** The tariff of the day priced. */
    record InForce(LocalDate day) implements Origin {}

    /**
     * The tariff of a term's first day. {@code recognized} is its length with earlier service, or
     * 0.
     */
    record Term(@Nullable LocalDate start, int recognized) implements Origin {}

    /** The customer's own contract. */
    record Negotiated() implements Origin {}

    /** The customer's own bill. */
    record Billed() implements Origin {}

    /** A month-to-month rate of the first year, after the rises that the user assumes. */
    record Grown(BigDecimal firstYear, BigDecimal percent, int rises) implements Origin {}

    /** A multiple of the rate that an expired term had. */
    record Extended(Origin expired, Provision rule) implements Origin {}

    /** Nothing is charged, whatever the figure. */
    record Free(String why) implements Origin {}
  }

  public boolean inferred() {
    return cell.doubt() != null;
  }

  /** This rate as a line shows it. */
  public Line.Price price() {
    return new Line.Price(value, basis, inferred(), cell.citation(), origin);
  }

  public String why() {
    if (origin instanceof Origin.InForce current) {
      return (cell.column().is(Column.MONTHLY)
              ? "the one rate for every plan"
              : "the " + cell.column() + " rate")
          + " in force on "
          + current.day();
    }
    if (origin instanceof Origin.Billed) {
      return "the customer's own figure from `billed-rates`";
    }
    if (origin instanceof Origin.Grown grown) {
      return Decimals.dollars(grown.firstYear())
          + " after "
          + Words.count(grown.rises(), "yearly rise")
          + " of "
          + Decimals.percent(grown.percent());
    }
    if (origin instanceof Origin.Extended extended) {
      return Decimals.percent(extended.rule().percent())
          + " ("
          + extended.rule().paragraph()
          + ") of "
          + Decimals.dollars(requireNonNull(cell.rate()))
          + ", "
          + why(extended.expired());
    }
    return why(origin);
  }

  private String why(Origin simple) {
    if (simple instanceof Origin.Term term) {
      return why(term);
    }
    return simple instanceof Origin.Free free
        ? free.why()
        : "the customer's own figure from `contract-rates`, which earns no volume credit";
  }

  private String why(Origin.Term term) {
    return "the "
        + (element.plansBefore() == null ? "" : "vintage ")
        + "rate for "
        + cell.column().title()
        + (term.start() == null
            ? " on the day priced, since the term's start is not known"
            : ", fixed when the term began on " + term.start())
        + (term.recognized() == 0
            ? ""
            : " (earlier service brings the term to " + term.recognized() + " months)");
  }
}
