package isdnquote.audit.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.money.Money;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscountRoundingTest {
  /** At 3% off, 36.05 is 34.9685, and 12.50 is 12.125 after a credit of 0.375. */
  @ParameterizedTest
  @CsvSource({
    "138, 36.05, 4825.65, true",
    "138, 36.05, 4825.86, true",
    "138, 36.05, 4825.70, false",
    "1, 12.50, 12.12, true",
    "1, 12.50, 12.13, true",
    "1, 12.50, 12.14, false"
  })
  void theCreditTheAmountOrTheRateMayBeRounded(
      long quantity, BigDecimal rate, BigDecimal amount, boolean right) {
    assertThat(DiscountRounding.anyGives(new Money(amount), quantity, rate, BigDecimal.valueOf(3)))
        .isEqualTo(right);
  }
}
