package isdnquote.audit.simulation;

import java.math.BigDecimal;
import java.time.LocalDate;

/** The rate elements that the simulated carrier sells, copied by hand from Kentucky's pages. */
enum Element {
  // One-time; month-to-month before and from 2018-11-01; 12-23 months; 24-48 months.
  ACCESS_LINE("1LD1E", "Access line", "875 394 453 135 130"),
  INTERFACE("PR71V", "Interface", "110 1116 1283 400 375"),
  B_CHANNEL("PR7BV", "B-channels", "5 208 239 60 55"),
  NUMBER("PR7TF", "Telephone numbers", "0 0.20 0.20 0.20 0.20"),
  CALLING_NAME("PR7CN", "Calling Name Delivery", "0 100 100 85 75"),
  OVERFLOW("PR7OF", "Overflow", "100 30 30 28.50 27"),
  // BRI is on file from 2018-09-15, when its terms were long closed.
  BRI_LINE("LQTTB", "DSL access", "130 551.70 551.70"),
  BRI_CHANNEL("LQGFX", "B channel", "0 164.60 164.60"),
  BRI_PROFILE("LQAFX", "User profile", "10 0 0"),
  CALL_RETURN("NSS", "Call Return", "2 4 4");

  static final LocalDate BRI_ON_FILE = LocalDate.of(2018, 9, 15);
  private static final LocalDate RISE = LocalDate.of(2018, 11, 1);

  final String usoc;
  final String description;
  private final String figures;

  Element(String usoc, String description, String figures) {
    this.usoc = usoc;
    this.description = description;
    this.figures = figures;
  }

  BigDecimal oneTime() {
    return column(0);
  }

  BigDecimal monthToMonth(LocalDate day) {
    return column(day.isBefore(RISE) ? 1 : 2);
  }

  BigDecimal onTerm(int months) {
    return column(months < 24 ? 3 : 4);
  }

  /** The volume discount, in percent, for an account with so many of this element. */
  int discountPercent(int count) {
    return switch (this) {
      case INTERFACE -> count >= 16 ? 10 : count >= 11 ? 7 : count >= 6 ? 4 : 0;
      case B_CHANNEL -> count >= 368 ? 10 : count >= 253 ? 7 : count >= 138 ? 4 : 0;
      default -> 0;
    };
  }

  private BigDecimal column(int index) {
    return new BigDecimal(figures.split(" ", -1)[index]);
  }
}
