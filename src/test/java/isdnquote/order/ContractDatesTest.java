package isdnquote.order;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Orders;
import isdnquote.Run;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ContractDatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          term: 36, contract-start: 2018-01-15, contract-end: 2021-01-15 | 36 months from 2018-01-15 end on 2021-01-14
          contract-start: 2018-01-15, contract-end: 2021-01-15           | 36 months from 2018-01-15 end on 2021-01-14
          contract-start: 2018-01-15, contract-end: 2017-01-14           | is before the `contract-start`
          term: 36, contract-end: 2019-02-27                             | 2016-02-28 or 2016-02-29
          term: 36, contract-end: 2020-02-28, auto-renew: true           | from 2017-03-01 end on 2020-02-29
          contract-end: 2020-12-31, extensions: [12]                     | add `term` or `contract-start`
          term: mtm, contract-start: 2018-01-01, contract-end: 2019-12-31 | has no last day
          term: 12, contract-end: 2021-12-31                             | 2021-01-01, is after the date priced
          term: 12, contract-end: 2019-12-31, activity: renewal          | only with `activity: existing`
          term: 3x, contract-end: 2019-12-31                             | 3x
          term: 36, contract-end: soon, activity: existing               | soon
          """)
  void oneMistakeGivesOneError(String keys, String words) {
    Run run = Run.quote("state: KY, date: 2019-06-01, " + keys);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.each("/errors", "message")).singleElement().asString().contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          contract-start: 2018-01-01, contract-end: 2020-12-31           | term=24                   | 24 months to 2019-12-31
          term: 36, contract-start: 2018-01-01, contract-end: 2020-12-31 | term=24                   | 24 months to 2019-12-31
          term: 36, contract-end: 2020-12-31                             | term=24                   | 24 months to 2020-12-31
          term: 36, contract-end: 2020-12-31                             | contract-start=2018-03-01 | 36 months to 2021-02-28
          term: 36, contract-start: 2018-01-01                           | contract-end=2021-02-28   | 36 months to 2021-02-28
          contract-start: 2018-01-01, contract-end: 2020-12-31           | contract-end=2019-12-31   | 24 months to 2019-12-31
          term: 36, contract-end: 2020-12-31                             | term=mtm                  | month-to-month, flat rate, existing
          """)
  void aKeyThatIsSetWinsOverTheFile(String keys, String set, String summary) {
    assertThat(
            Run.piping("{state: KY, date: 2019-06-01, " + keys + "}", "quote - --set {}", set)
                .prose())
        .contains(summary);
  }

  @Test
  void aTableMayGiveEachRowAnyTwo() {
    Run run =
        Run.piping(
            """
            ID,State,Term,Contract Start Date,Contract End Date,Contract ID
            A,KY,36,,1/14/2021,C-7
            A,KY,,1/15/2019,1/14/2020,C-8
            """,
            "quote - --date 2019-06-01 --format json");
    // 130 + 375 + 23×55 + 0.20, and 135 + 400 + 23×60 + 0.20.
    assertThat(run.at("/totals/monthly")).isEqualTo("3685.40");
    assertThat(run.err()).doesNotContain("the term is empty");
  }

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aContractGivenByItsEndPricesAsByItsStart(long seed) {
    Map<String, Object> order = Orders.random(seed);
    List<Map<String, Object>> services = Orders.services(order);
    services.forEach(service -> service.putIfAbsent("contract-start", order.get("date")));
    order.put("services", services);
    Run byStart = Run.piping(Orders.json(order), "schedule - --format json");
    for (Map<String, Object> service : services) {
      if (service.get("term") instanceof Integer term && term > 0) {
        LocalDate start = LocalDate.parse(String.valueOf(service.get("contract-start")));
        service.put("contract-end", start.plusMonths(term).minusDays(1).toString());
        // From the 28th on, several starts may share an end.
        service.remove(seed % 3 == 0 || start.getDayOfMonth() >= 28 ? "term" : "contract-start");
      }
    }
    assertThat(byStart.exit()).isZero();
    assertThat(Run.piping(Orders.json(order), "schedule - --format json").out())
        .isEqualTo(byStart.out());
  }
}
