package isdnquote.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a quote says beside its amounts. */
class QuoteDetailsTest {
  private static final String KY = "state: KY, date: 2018-11-15, ";
  private static final String TN = "state: TN, date: 2019-10-01, service: bri, ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          term: 36, interfaces: 6, signaling: nfas | 6 Voice/Data PRI, 143B+D, NFAS, 36 months to 2021-11-14, flat rate, new
          transport: atm, miles: 1 | 1 Voice/Data PRI, 23B+D, FAS, month-to-month, flat rate, over ATM, 1 mile, new
          transport: other, ansa: true | 1 Voice/Data PRI, 23B+D, FAS, month-to-month, flat rate, other transport, ANSA, new
          term: 12, contract-start: 2017-01-01, extensions: [12] | 1 Voice/Data PRI, 23B+D, FAS, 12 months, extended to 2018-12-31, flat rate, existing
          term: 12, contract-start: 2016-03-01, auto-renew: true | 1 Voice/Data PRI, 23B+D, FAS, 12 months, renewed to 2019-02-28, flat rate, auto-renewing, existing
          term: 12, contract-start: 2017-03-01 | 1 Voice/Data PRI, 23B+D, FAS, Monthly Extension since 2018-03-01, flat rate, existing
          term: 12, contract-start: 2016-03-01 | 1 Voice/Data PRI, 23B+D, FAS, month-to-month since 2017-03-01, flat rate, existing
          service: bri, package: EZ1 | 1 BRI line, 2B+D, 2 profiles, flat rate, 5ESS, National ISDN, month-to-month, package EZ1, new
          service: bri, multiserv: plus, activity: existing, suspended: true | 1 BRI line, 2B+D, 2 profiles, flat rate, 5ESS, National ISDN, month-to-month, MultiServ PLUS, suspended, existing
          """)
  void theSummarySaysWhatWasPriced(String order, String summary) {
    assertThat(Run.quote(KY + order).at("/services/0/summary")).isEqualTo(summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          term: 0 | Special; Toll; Taxes
          option: inward-data | Special; Taxes
          transport: atm | ATM; Special; Toll; Taxes
          transport: other | The other transport; Special; Toll; Taxes
          billing: usage-sensitive | Special; Toll; Operator; Local usage; Taxes
          billing: usage-sensitive, usage-abc: 1 | Special; Toll; Operator; Taxes
          billing: usage-sensitive, usage-other: 1 | Special; Toll; Operator; Taxes
          features: [PR7SN] | An additional listing; Special; Toll; Taxes
          services: [{}, {}] | Special; Toll; Taxes
          service: bri, features: [hunting] | Hunting; Service charges; Federal; Taxes
          service: bri, multiserv: multiserv | Service charges; Federal; MultiServ; Taxes
          service: bri, multiserv: plus | Service charges; Federal; MultiServ; Network Access; Taxes
          service: bri, plan: usage-a | Service charges; Federal; Plan A minutes; Taxes
          service: bri, plan: usage-a, minutes-per-line: 1 | Service charges; Federal; Taxes
          service: bri, plan: usage-b | Service charges; Federal; Plan B toll; Taxes
          service: bri, plan: usage-b, toll-minutes: 1 | Service charges; Federal; Taxes
          """)
  void whatIsPricedElsewhereIsListed(String order, String starts) {
    assertThat(Run.quote(KY + order).each("/not_included", "description"))
        .zipSatisfy(
            List.of(starts.split("; ", -1)), (text, start) -> assertThat(text).startsWith(start));
  }

  @Test
  void measuredUsageIsListedAndHuntingIsNeverALineOfZero() {
    assertThat(Run.quote(TN + "plan: measured").each("/not_included", "description"))
        .contains("RegionServ usage (A3)");
    assertThat(Run.quote(KY + "service: bri, features: [HTG]").each("/lines", "usoc"))
        .doesNotContain("HTG");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          term: 0 | PR7BV | All that fit on 1 interface with FAS; the month-to-month rate in force on 2018-11-15.
          b-channels: 5 | PR7BV | As ordered; the month-to-month rate in force on 2018-11-15.
          term: 0 | PR7EX | One for each interface; the one rate for every plan in force on 2018-11-15.
          signaling: nfas | PR7EX | Shared under NFAS; the one rate
          term: 24, interfaces: 2, miles: 2.1 | 1LN1B | 2 channels x 3 miles, rounded up; the rate for 24-48 months, fixed when the term began on 2018-11-15.
          term: 12, activity: term-conversion, prior-months: 15 | PR71V | on 2018-11-15 (earlier service brings the term to 27 months).
          term: 12, contract-start: 2017-03-01 | PR71V | 150% (A42.3.2.A.5) of $400.00, the rate for 12-23 months, fixed when the term began on 2017-03-01.
          term: 60, contract-start: 2007-05-01, auto-renew: true | PR71V | the vintage rate for 49-72 months
          activity: existing, added: {b-channels: 3} | PR7BV | 3 of 23 being installed now
          option: inward-data, numbers: 3 | PR7ZT | Numbers beyond the allowance of 1 (A42.3.4.C.9 Note 4)
          option: inward-data, numbers: 3 | PR7TF | Numbers up to the allowance of 1
          option: ers-final | PR7L2 | As ordered
          outward-numbers: 2 | PR7TO | As ordered
          features: [calling-name] | PR7CN | One for each interface
          features: [overflow] | PR7OF | One, as no quantity was given
          changes: {due-date-change: 3} | PR7DD | 3 requests, less 1 at no charge (A42.3.4.H.1)
          changes: [expedite] | PR7EP | As ordered
          activity: existing, changes: [inside-move] | NRCPC | One visit for all the lines moved (A42.3.4.F.1)
          service: bri, package: EZ1, features: [DS1FG] | DS1FG | 2 on each of 1 line in package EZ1, and 1 more
          service: bri, minutes-per-line: 19300 | null | 100 on each of 1 line above the 19,200 minutes included (A42.1.1.A)
          service: bri, plan: usage-b, toll-minutes: 5 | null | As ordered
          service: bri, multiserv: plus, activity: existing, suspended: true, features: [NST] | NST | it is not billed while the line is suspended
          billing: usage-sensitive, b-channels: 10, usage-abc: 700.01 | null | 50% of $700.01 is $350.005; less 10 x $25.00 allowance leaves $100.005; the cap is 10 x $20.00 = $200.00.
          billing: usage-sensitive, usage-abc: 1, resold: true | null | resold service has no cap
          """)
  void explainSaysWhy(String order, String usoc, String reason) {
    Run run = Run.piping("{" + KY + order + "}", "quote - --explain --format json");
    assertThat(run.each("/lines", "usoc", "explanation"))
        .anyMatch(line -> line.startsWith(usoc) && line.contains(reason));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          term: 0 | month-to-month
          term: 23 | 12-23 months
          term: 12, contract-start: 2017-03-01 | Monthly Extension
          term: 60, contract-start: 2007-05-01, auto-renew: true | 49-72 months, vintage
          """)
  void aLineNamesItsBasis(String order, String basis) {
    assertThat(Run.quote(KY + order).each("/lines", "kind", "usoc", "basis"))
        .contains("monthly PR71V " + basis, "monthly PR7TF all plans");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          term: 36 | 1100 + 36 x 1770.20 | 64827.20
          term: 0 | one-time only | 1100.00
          term: 36, contract-start: 2016-01-15 | 2 x 1770.20 | 3540.40
          term: 12, contract-start: 2017-01-01, extensions: [12] | an extension binds no one | 0.00
          term: 36, contract-start: 2016-01-15, auto-renew: true | notice is due this very day | 3540.40
          term: 36, contract-start: 2016-01-14, auto-renew: true | a day late: (1 + 12) x 1770.20 | 23012.60
          term: 24, contract-start: 2016-01-01, extensions: [12], auto-renew: true | only the renewal: 12 x 1770.20 | 21242.40
          term: 36, contract-start: 2016-01-14, auto-renew: true, disconnected: 2019-01-14 | it leaves: 1 x 1770.20 | 1770.20
          term: 36, contract-start: 2016-06-01, services: [{circuit: A}, {circuit: A, interfaces: 2, since: 2019-02-16}] | 3 x 1770.20 + 3 x 3540.20 + 1100 | 17031.20
          term: 36, contract-start: 2016-06-01, services: [{circuit: A}, {circuit: A, interfaces: 2, since: 2019-06-01}] | added after the term: 6 x 1770.20 | 10621.20
          term: 36, contract-start: 2016-06-01, services: [{circuit: A, interfaces: 2}, {circuit: A, since: 2019-03-01}] | 3 x 3540.20 + 3 x 1770.20 | 15931.20
          """)
  void theCommitmentCoversTheMonthsStillBound(String order, String working, String commitment) {
    assertThat(Run.quote(KY + order).at("/commitment")).as(working).isEqualTo(commitment);
  }

  @Test
  void theCommitmentIsWhatTheScheduleBillsOverItsMonths() {
    Random random = new Random(25);
    for (int i = 0; i < 20; i++) {
      // Both contracts have one month left and then a renewal, and their counts share a discount.
      String order =
          "{state: KY, date: 2018-12-01, term: 36, contract-start: 2016-01-01, auto-renew: true, services: [{circuit: A, interfaces: %d}, {circuit: A, interfaces: %d, since: %s}, {circuit: B, interfaces: 3}]}"
              .formatted(
                  1 + random.nextInt(6),
                  1 + random.nextInt(6),
                  LocalDate.of(2018, 12, 2).plusDays(random.nextInt(395)));
      Run quote = Run.piping(order, "quote - --format json");
      assertThat(quote.each("/services", "months_committed")).containsExactly("13", "13");
      assertThat(quote.at("/commitment"))
          .as(order)
          .isEqualTo(Run.piping(order, "schedule - --months 13 --format json").at("/total"));
    }
  }

  @Test
  void aLaterRowThatCannotBePricedLeavesTheCommitmentUnknown() {
    String order =
        KY
            + "term: 36, contract-start: 2018-01-01, services: [{circuit: A}, {circuit: A,"
            + " b-channels: 40, since: 2020-02-16}]";
    assertThat(Run.quote(order).json().get("commitment").isNull()).isTrue();
    assertThat(Run.piping("{" + order + "}", "quote -").prose())
        .contains("not known for its later months: FAS carries at most 23");
  }

  @Test
  void theCommitmentShowsItsWorking() {
    String order =
        "{"
            + KY
            + "term: 36, contract-start: 2016-01-01, auto-renew: true, services: [{circuit: A,"
            + " interfaces: 2}, {circuit: A, since: 2019-01-01}]}";
    assertThat(Run.piping(order, "quote -").prose())
        .contains(
            "1 remaining month x $3,540.20 + 12 months x $1,770.20 for a renewal that it is too"
                + " late to stop, without any termination charge for the later cut");
  }

  @Test
  void aPageIsCitedByItsOwnFilingOrEdition() {
    assertThat(
            Run.quote(KY + "service: bri, package: EZ1")
                .each("/lines", "usoc", "citation/filing", "citation/effective"))
        .contains(
            "LQTTB KY-18-0046 2018-09-15",
            "LPEO1 KY2006-079 2007-06-29",
            "DS1FN KY-guidebook-2018 null");
    assertThat(
            Run.quote("state: GA, date: 2024-06-01")
                .each("/lines", "kind", "usoc", "inferred", "citation/page", "citation/revision"))
        .contains("one-time 1LD1E true 30 23", "monthly 1LD1E false 30 23");
    assertThat(Run.quote(KY + "service: bri, miles: 3").each("/lines", "kind", "usoc", "inferred"))
        .contains("monthly M1GNC true", "monthly M1GNM true");
    assertThat(Run.quote(TN + "miles: 3").each("/lines", "inferred")).containsOnly("false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          features: {calling-name: 2} | quantity-unusual
          features: {calling-name: 1} |
          features: {calling-name: 0} |
          term: 12, contract-start: 2017-03-01 | contract-expired
          term: 12, contract-start: 2018-03-01 |
          services: [{vh: [1, 1, 9, 9]}, {vh: [1, 1, 9, 9]}] | vh-method
          """)
  void noticesAreFewAndSaidOnce(String order, String code) {
    assertThat(Run.quote(KY + order).each("/notices", "code"))
        .isEqualTo(code == null ? List.of() : List.of(code));
  }

  @Test
  void everyProblemIsListedInOnePassWithItsLine() {
    Run run =
        Run.piping(
            """
            state: KY
            date: 2018-11-15
            numbrs: 2
            term: 48
            b-channels: 24
            miles: far
            features: [caling-name]
            """,
            "quote - --format json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.each("/errors", "code", "where"))
        .containsExactly(
            "unknown-key standard input:3: numbrs",
            "closed standard input:4: term",
            "capacity standard input:5: b-channels",
            "bad-value standard input:6: miles",
            "bad-value standard input:7: features");
    assertThat(run.err())
        .contains(
            "did you mean `numbers`?",
            "did you mean `calling-name`?",
            "FAS carries at most 23 B-channels per interface (A42.3.3)");
    assertThat(run.json().has("totals")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          state: KY, date: 2018-11-15, interfacs: 2, b-channels: 46 | unknown-key | did you mean `interfaces`?
          state: KY, date: 2018-11-15, interfaces: 2, b-channels: 47 | capacity | `signaling: nfas` would carry them all
          state: KY, date: 2018-11-15, b-channels: 24 | capacity | lower `b-channels` to 23 or fewer
          state: KY, date: 2018-11-15, term: 11 | term-length | use 12 to 36 months
          state: KY, date: 2018-11-15, features: [PR7CN, calling-name] | repeated-key | listed twice
          state: KY, date: 2018-11-15, features: [NST] | does-not-apply | is a BRI feature
          state: KY, date: 2018-11-15, features: [PR7C0] | bad-value | is not a PRI feature
          state: KY, date: 2018-11-15, features: [PR7NZ] | not-offered | PR7NZ
          state: KY, date: 2018-11-15, service: bri, plan: measured | not-offered | Kentucky does not offer
          state: KY, date: 2018-11-15, service: bri, activity: renewal | closed | activity: no Rate Stability Plan may begin
          state: KY, date: 2016-06-01, features: [PR7CN, PR7OF] | page-not-on-file | is on file from 2017-12-01 (KY-17-0066)
          state: KY, date: 2014-04-30 | page-not-on-file | date: no Kentucky PRI rates are on file on 2014-04-30; the first on file is KY-14-0023
          state: TN, date: 2019-10-01 | page-not-on-file | service: no Tennessee PRI rates are on file; `isdn-quote tariffs`
          state: TN, date: 2019-10-01, service: bri, features: [NST] | page-not-on-file | no Tennessee filing on file has A42.1.5
          state: GA, date: 2024-06-01, billing: usage-sensitive | not-offered | Georgia does not offer
          state: GA, date: 2024-06-01, option: inward-data | illegible-rate | month-to-month rate of PR7BD is illegible
          state: GA, date: 2024-06-01, service: bri, activity: existing | page-not-on-file | moved its BRI rates to A142.4
          state: Florida | state-not-on-file | only GA, KY and TN
          state: Kentuky | bad-value | did you mean `Kentucky`?
          """)
  void oneMistakeGivesOneMessageWithItsCure(String order, String code, String message) {
    Run run = Run.quote(order);
    assertThat(run.each("/errors", "code")).containsExactly(code);
    assertThat(run.err()).contains(message);
  }

  @Test
  void strictPricingRefusesEachDoubtOnce() {
    assertThat(
            Run.piping(
                    "{state: GA, date: 2026-01-01, services: [{}, {}]}",
                    "quote - --strict --format json")
                .each("/errors", "code"))
        .containsExactly("uncertain-rate", "uncertain-rate");
  }

  @Test
  void setReachesTheServicesThatAKeyIsFor() {
    Run run =
        Run.of(
            "examples/ky-campus.yaml --set term=12 --set lines=3 --set 1.name=Desk --date"
                + " 2018-12-01 --format json");
    assertThat(run.each("/services", "name", "summary"))
        .satisfiesExactly(
            pri ->
                assertThat(pri).startsWith("Desk 2 Voice/Data").contains("12 months to 2019-11-30"),
            bri -> assertThat(bri).startsWith("Studio 3 BRI lines").contains("month-to-month"));
    assertThat(Run.of("examples/ky-pri.yaml --set 2.term=12").err()).contains("no service 2");
    assertThat(Run.of("quote --set state=KY --format json").at("/date"))
        .isEqualTo(Run.TODAY.toString());
  }

  @Test
  void aNewPriNamesWhatElseTheTariffAttachesToIt() {
    String order = "{state: GA, date: 2024-06-01, option: ers-final, activity: %s}";
    Run fresh = Run.piping(order.formatted("new"), "quote - --explain --format json");
    assertThat(fresh.each("/not_included", "citation/paragraph")).contains("A42.3.1.D");
    assertThat(fresh.each("/conditions", "citation/paragraph"))
        .containsExactly(
            "A42.3.1.B",
            "A42.3.2.BB",
            "A42.3.2.BB",
            "A42.3.2.L",
            "A42.3.2.Z",
            "A42.3.4.C.7 Note 2");
    assertThat(Run.piping(order.formatted("existing"), "quote - --explain").out())
        .doesNotContain("Special", "Conditions");
  }

  @Test
  void aLimitThatIsOnlyAssumedForbidsNothing(@TempDir Path folder) throws IOException {
    Path filing =
        Files.writeString(
            folder.resolve("al.yaml"),
            "{filing: AL-1, state: AL, effective: 2020-01-01, rows: [{usoc: PR71V, paragraph: A,"
                + " rates: {24-48: 375}}]}");
    Run run = Run.of("quote --set state=AL --set term=48 --date 2020-06-01 --tariffs {}", filing);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("it is assumed").doesNotContain("does not allow");
  }
}
