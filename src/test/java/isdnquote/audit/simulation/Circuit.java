package isdnquote.audit.simulation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/**
 * One service through time: a flat-rate Voice/Data PRI, or a flat-rate BRI. Both lists are oldest
 * first and begin on the same day. {@code disconnected} is null while service goes on.
 */
public record Circuit(
    String id,
    boolean bri,
    List<Contract> contracts,
    List<Size> sizes,
    boolean callingName,
    int numbers,
    LocalDate disconnected) {
  static final BigDecimal NEGOTIATED_INTERFACE = new BigDecimal("300");

  /** A term of 0 is month-to-month. */
  public record Contract(LocalDate start, int term, boolean negotiated) {}

  /** Units are interfaces or BRI lines. */
  public record Size(LocalDate since, int units, int channels) {}

  LocalDate start() {
    return contracts.get(0).start();
  }

  boolean serves(LocalDate day) {
    return !day.isBefore(start()) && (disconnected == null || day.isBefore(disconnected));
  }

  Contract contract(LocalDate day) {
    return latest(contracts, Contract::start, day);
  }

  Size size(LocalDate day) {
    return latest(sizes, Size::since, day);
  }

  /** The first element is the line, which earns no discount. */
  List<Element> elements() {
    return bri
        ? List.of(Element.BRI_LINE, Element.BRI_CHANNEL, Element.BRI_PROFILE)
        : List.of(
            Element.ACCESS_LINE,
            Element.INTERFACE,
            Element.B_CHANNEL,
            Element.NUMBER,
            Element.CALLING_NAME);
  }

  int count(Element element, LocalDate day) {
    if (!serves(day) || !elements().contains(element)) {
      return 0;
    }
    return switch (element) {
      case B_CHANNEL, BRI_CHANNEL, BRI_PROFILE -> size(day).channels();
      case NUMBER -> numbers;
      case CALLING_NAME -> callingName ? size(day).units() : 0;
      default -> size(day).units();
    };
  }

  boolean negotiated(Element element, LocalDate day) {
    return element == Element.INTERFACE && contract(day).negotiated();
  }

  BigDecimal rate(Element element, LocalDate day) {
    Contract contract = contract(day);
    if (contract.term() == 0 || element == Element.NUMBER) {
      return element.monthToMonth(day);
    }
    BigDecimal rate =
        negotiated(element, day) ? NEGOTIATED_INTERFACE : element.onTerm(contract.term());
    return day.isBefore(contract.start().plusMonths(contract.term()))
        ? rate
        : Row.cents(rate.multiply(new BigDecimal("1.5")));
  }

  private static <T> T latest(List<T> all, Function<T, LocalDate> begins, LocalDate day) {
    return all.stream()
        .filter(each -> !begins.apply(each).isAfter(day))
        .reduce(all.get(0), (earlier, later) -> later);
  }
}
