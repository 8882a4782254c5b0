package isdnquote.contract;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
  private static Run schedule(String order, String options) {
    return Run.piping("{" + order + "}", "schedule - --format json " + options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          term: 0 | 12
          term: 24 | 36
          term: 12, extensions: [24] | 48
          term: 12, contract-start: 2018-01-20 | 15
          term: 12, contract-start: 2018-01-16 | 15
          term: 12, contract-start: 2018-01-15 | 14
          term: 12, contract-start: 2017-01-15 | 12
          term: 12, contract-start: 2016-01-15, auto-renew: true | 14
          services: [{term: 24}, {term: 12}] | 36
          """)
  void byDefaultItRunsAYearPastTheContract(String order, int months) {
    assertThat(schedule("state: KY, date: 2018-11-15, " + order, "").json().get("months"))
        .hasSize(months);
  }

  @Test
  void eachPhaseSaysWhyItBegins() {
    Run run = schedule("state: KY, date: 2018-11-15, term: 12, extensions: [12, 24]", "");
    // 1915.20 a month under contract; 1.5 x 1915 + 0.20 after it.
    assertThat(
            run.each(
                "/phases",
                "first_month",
                "last_month",
                "total",
                "causes/0/description",
                "causes/0/citation/paragraph"))
        .containsExactly(
            "1 12 24082.40 The 12-month term, to 2019-11-14 A42.3.4.C.1.(a)",
            "13 24 22982.40 A 12-month extension, to 2020-11-14 A42.3.2.A.4",
            "25 48 45964.80 A 24-month extension, to 2022-11-14 A42.3.2.A.4",
            "49 60 34472.40 The contract ended on 2022-11-14; Monthly Extension applies"
                + " A42.3.2.A.5");
    assertThat(run.each("/notices", "code"))
        .containsExactlyInAnyOrder("extension-rates-may-change", "newer-filings-likely");
  }

  @Test
  void aNewFilingBeginsAPhaseAndRenewalYearsShareOne() {
    Run run =
        schedule(
            "state: KY, date: 2018-08-10, services: [{name: Old}, {name: New, term: 12, auto-renew:"
                + " true}]",
            "--months 40");
    assertThat(run.each("/phases", "first_month", "causes/0/description"))
        .containsExactly(
            "1 Old: month-to-month service",
            "4 Filing KY-18-0053 changes the rates from 2018-11-01",
            "13 New: automatic renewal each year from 2019-08-10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          state: KY, date: 2018-11-15, term: 12, auto-renew: true | 2019-08-17 A42.3.2.A.4; 2019-09-15 B2.4.9.A.7.a.(4); 2019-11-14 A42.3.2.A
          state: GA, date: 2024-06-01, term: 12 | 2025-05-31 A42.3.2.A; 2025-05-31 A42.3.2.A.4
          state: KY, date: 2018-11-15, service: bri, term: 120, contract-start: 2011-06-01 | 2021-05-31 A42.1.4 Note 1
          state: KY, date: 2018-11-15, option: digital-data-only, term: 72, contract-start: 2013-01-01 | 2018-12-31 A42.3.2.A
          state: KY, date: 2018-11-15 | ''
          """)
  void theDatesThatMatterAreListed(String order, String dates) {
    assertThat(String.join("; ", schedule(order, "").each("/dates", "date", "citation/paragraph")))
        .isEqualTo(dates);
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "1, 0", "1200, 0", "1201, 2", "many, 2"})
  void theHorizonIsBounded(String months, int exit) {
    assertThat(schedule("state: KY", "--months " + months).exit()).isEqualTo(exit);
  }
}
