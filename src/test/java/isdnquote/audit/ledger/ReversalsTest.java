package isdnquote.audit.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.audit.charge.BillId;
import isdnquote.audit.charge.BillRow;
import isdnquote.core.Place;
import isdnquote.money.BillingPeriod;
import isdnquote.money.Money;
import isdnquote.pricing.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which row a reversal takes with it. */
class ReversalsTest {
  private static LocalDate day(String monthAndDay) {
    return LocalDate.parse(monthAndDay + "/2019", DateTimeFormatter.ofPattern("M/d/yyyy"));
  }

  /** A bill's date, a sort and an amount, and then any of "once", a first day and "x2". */
  private static Posting posting(int line, String text) {
    List<String> words = List.of(text.split(" ", -1));
    List<String> more = words.subList(3, words.size());
    LocalDate date = day(words.get(0));
    boolean once = more.contains("once");
    Optional<LocalDate> from =
        more.stream().filter(word -> word.contains("/")).map(ReversalsTest::day).findAny();
    Optional<Long> quantity =
        more.stream()
            .filter(word -> word.startsWith("x"))
            .map(word -> Long.valueOf(word.substring(1)))
            .findAny();
    LocalDate first = from.orElse(date);
    BillingPeriod days = once ? new BillingPeriod(first, first) : BillingPeriod.monthFrom(first);
    return new Posting(
        new BillId(date.getMonthValue(), date, true),
        new BillRow(
            Place.row("bill", line),
            new BillRow.Reference("", "A", ""),
            new BillRow.Item(
                "PR71V", "", once ? Line.Kind.ONE_TIME : null, BillRow.Nature.CHARGE, null),
            from.isPresent() ? days : null,
            new BillRow.Figures(
                quantity.orElse(1L),
                quantity.isPresent(),
                null,
                new Money(new BigDecimal(words.get(2)))),
            null),
        null,
        once ? Line.Kind.ONE_TIME : Line.Kind.MONTHLY,
        Posting.Effect.valueOf(words.get(1).toUpperCase(Locale.ROOT)),
        days);
  }

  private static List<Posting> standing(String rows) {
    String[] texts = rows.split(" / ", -1);
    return Reversals.without(
        IntStream.range(0, texts.length)
            .mapToObj(i -> posting(i + 1, texts[i]))
            .sorted(Posting.ORDER)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3/5 charge 375 / 3/5 credit -375 | []
          3/5 credit -375 / 4/5 charge 375 | [1, 2]
          3/5 charge 375 x2 / 4/5 credit -375 x1 | [1, 2]
          3/5 charge 375 x1 / 4/5 refund -375 | [1, 2]
          3/5 charge 375 x1 / 4/5 credit -375 | []
          3/5 charge 110 / 4/5 credit -110 once | [1, 2]
          3/5 charge 110 once / 4/5 credit -110 | []
          3/5 charge 375 3/5 / 4/5 credit -375 / 5/5 credit -375 3/5 | [2]
          3/5 charge 110 once 2/20 / 3/5 charge 110 once 2/25 / 4/5 credit -110 once 2/20 | [2]
          3/5 charge 400 / 4/5 credit -400 / 4/5 charge 375 | [3]
          3/5 charge 400 / 4/5 credit -400 / 4/5 charge 375 / 4/5 charge 375 | [1, 2, 3, 4]
          3/5 charge 375 / 3/5 charge 375 / 4/5 charge 375 / 5/5 credit -375 | [1, 3]
          3/5 charge 375 / 3/5 charge 400 / 4/5 charge 375 / 5/5 credit -375 | [2, 3]
          3/5 charge 2250 / 3/5 discount -90 / 4/5 discount -90 / 5/5 discount 90 | [1, 2]
          3/5 charge 2250 / 3/5 discount -90 / 4/5 charge 2250 / 4/5 discount -90 / 5/5 discount 90 | [1, 2, 3, 4, 5]
          3/5 discount 90 / 4/5 discount -90 | []
          """)
  void aReversalTakesARowThatItsMonthCanSpare(String rows, String lines) {
    assertThat(standing(rows).stream().map(each -> each.row().place().line()).sorted().toList())
        .hasToString(lines);
  }

  @Test
  void aRebilledInstallationKeepsTheDayOfTheWork() {
    assertThat(standing("3/5 charge 150 once / 4/5 credit -150 once / 4/5 charge 110 once"))
        .extracting(each -> each.days().from())
        .containsExactly(day("3/5"));
  }
}
