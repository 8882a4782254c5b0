package isdnquote.audit;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
  private static final String KY = "--state KY --date 2018-11-15 ";

  /** Rows are separated by " / ". */
  private static Run audit(String header, String rows, String options, Object... values) {
    return Run.piping(
        header + "\n" + rows.replace(" / ", "\n") + "\n",
        "audit - --format json " + options,
        values);
  }

  private static String findings(Run run) {
    return String.join(
        "; ", run.each("/findings", "code", "usoc", "billed", "expected", "difference"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          discount in brackets                 | PR71V,6,375.00,2250.00 / PR71V,6,,(90.00) | ''
          discount in the rate                 | PR71V,6,360.00,2160.00 | ''
          discount in the amount               | PR71V,6,375.00,2160.00 | ''
          one discount for two rows            | PR71V,3,,1125.00 / PR71V,3,,1125.00 / PR71V,,4%,90.00CR | ''
          discount as a negative quantity      | PR71V,6,,2250.00 / PR71V,-6,15.00, | ''
          amounts left empty                   | PR71V,5,375.00, / PR7EX,5,, | ''
          net rate rounded on each unit        | PR71E,6,,2182.50 / PR7BD,138,34.97,4825.86 | ''
          credit rounded once                  | PR71E,6,,2182.50 / PR7BD,138,,4825.65 | ''
          credit rounded on each row           | PR71E,6,,2182.50 / PR7BD,69,,2412.83 / PR7BD,69,,2412.83 | ''
          discount cents short                 | PR71E,6,,2182.50 / PR7BD,138,,4974.90 / PR7BD,1,,-149.04 | missing-discount PR7BD 4974.90 4825.65 0.21
          discount absent                      | PR71V,6,375.00,2250.00 | missing-discount PR71V 2250.00 2160.00 90.00
          tier too high                        | PR71V,6,348.75, | missing-discount PR71V 2092.50 2160.00 -67.50
          discount not earned                  | PR71V,5,375.00, / PR71V,1,,-75.00 | missing-discount PR71V 1800.00 1875.00 -75.00
          credit for a charge with no discount | 1LD1E,1,130.00, / 1LD1E,1,,-5.00 | ''
          rate too low                         | PR71V,1,370.00, | wrong-rate PR71V 370.00 375.00 -5.00
          amount below its product             | PR71V,2,375.00,705.00 | bad-arithmetic PR71V 705.00 750.00 -45.00
          wrong rate shown, right amount       | PR71V,2,357.00,750.00 | ''
          wrong rate and wrong product         | PR71V,2,400.00,810.00 | wrong-rate PR71V 800.00 750.00 50.00; bad-arithmetic PR71V 810.00 800.00 10.00
          full interface                       | PR71V,1,375, / PR7BV,23,55, | ''
          24th channel                         | PR71V,1,375, / PR7BV,24,55, | wrong-quantity PR7BV 1320.00 1265.00 55.00
          extra channels at a wrong rate       | PR71V,1,375, / PR7BV,25,60, | wrong-rate PR7BV 1380.00 1265.00 115.00; wrong-quantity PR7BV 1500.00 1380.00 120.00
          shared D-channel                     | PR71V,2,375, / PR7BV,47,55, | ''
          two D-channels billed                | PR71V,2,375, / PR7BV,47,55, / PR7EX,2,0, | wrong-quantity PR7BV 2585.00 2530.00 55.00
          two NFAS groups                      | PR71V,21,337.50, / PR7BV,503,49.50, | wrong-quantity PR7BV 24898.50 24849.00 49.50
          two kinds of channel                 | PR71V,1,375, / PR7BT,4,32, / PR7BV,20,55, | wrong-quantity PR7BV 1100.00 1045.00 55.00
          both kinds over capacity             | PR71V,1,375, / PR7BT,24,32, / PR7BV,25,55, | wrong-quantity PR7BT 768.00 736.00 32.00; wrong-quantity PR7BV 1375.00 0.00 1375.00
          spare access line                    | PR71V,1,375, / 1LD1E,2,130, | wrong-quantity 1LD1E 260.00 130.00 130.00
          spare interoffice channel            | PR71V,1,375, / 1LN1A,2,65, / 1LN1B,9,22, | wrong-quantity 1LN1A 130.00 65.00 65.00
          miles with no channel                | PR71V,1,375, / 1LN1B,9,22, | wrong-quantity 1LN1B 198.00 0.00 198.00
          third BRI channel                    | LQTTB,1,551.70, / LQGFX,3,164.60, | wrong-quantity LQGFX 493.80 329.20 164.60
          spare BRI circuit                    | LQTTB,2,551.70, / LQGFX,4,164.60, / M1GNC,3,115, / M1GNM,4,0.45, | wrong-quantity M1GNC 345.00 230.00 115.00
          BRI miles with no circuit            | LQTTB,1,551.70, / M1GNM,4,0.45, | wrong-quantity M1GNM 1.80 0.00 1.80
          package credit                       | LQTTB,2,551.70, / LPEO1,2,7.60,-15.20 | ''
          service charge too high              | NRCPB,1,,65.00 | wrong-rate NRCPB 65.00 60.00 5.00
          """)
  void theNetOfEachUsocIsCompared(String name, String rows, String findings) {
    Run run =
        audit(
            "USOC,Qty,Unit Price,Monthly Charge",
            rows,
            KY + "--term 36 --contract-start 2018-01-15");
    assertThat(findings(run)).as(run.err()).isEqualTo(findings);
    assertThat(run.exit()).isEqualTo(findings.isEmpty() ? 0 : 1);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          month-to-month in a term    | 1283 | 2018-11-15 --term 36 | Billed at $1,283.00 each; the tariff has $375.00 (24-48 months). That is the month-to-month rate, billed during a term.
          month-to-month after expiry | 1283 | 2018-11-15 --term 12 --contract-start 2017-03-01 | (Monthly Extension, A42.3.2.A.5). That is the month-to-month rate, billed in place of Monthly Extension.
          another column              | 400 | 2018-11-15 --term 36 | That is the rate for 12-23 months.
          Monthly Extension in a term | 562.50 | 2018-11-15 --term 36 | That is the rate for Monthly Extension after 24-48 months.
          superseded filing           | 1116 | 2018-11-15 --term mtm | That is the month-to-month rate of KY-17-0066, since superseded.
          filing not yet effective    | 1283 | 2018-10-15 --term mtm | That is the month-to-month rate of KY-18-0053, not yet effective: it applies from 2018-11-01.
          one-time rate               | 110 | 2018-11-15 --term mtm | That is the one-time rate of KY-18-0053.
          unknown rate                | 999 | 2018-11-15 --term mtm | the tariff has $1,283.00 (month-to-month).
          stale rate                  | 1500 | 2021-01-15 --term mtm | (newer-filings-likely): confirm it against the current tariff before disputing.
          missing revisions           | 900 | 2016-06-15 --term mtm | (revisions-missing): confirm it against the current tariff before disputing.
          term rate is never stale    | 380 | 2021-01-15 --term 36 --contract-start 2018-12-01 | the tariff has $375.00 (24-48 months).
          other PRI earns a tier      | 2232 | 2018-11-15 --term 36 --set other-interfaces=5 | The volume credit is 4% (6 interfaces in all).
          discount absent             | 375 | 2018-11-15 --term 36 --set other-interfaces=10 | The bill credits $0.00 where $26.25 is due. The volume credit is 7% (11 interfaces in all).
          discount not earned         | 360 | 2018-11-15 --term 36 | The bill credits $15.00 where $0.00 is due. The account's counts reach no discount tier.
          """)
  void aFindingNamesItsLikelyCause(String name, String amount, String options, String ending) {
    assertThat(
            audit("usoc,amount", "PR71V," + amount, "--state KY --date " + options)
                .each("/findings", "message"))
        .singleElement()
        .asString()
        .endsWith(ending);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          discounts named by family         | PR71V,,6,2250 / PR7BV,,138,7590 / ,Interface discount,,(90.00) / ,Volume credit on channels,,(303.60) | '' | 0.00
          bare discount under its charge    | PR71V,,6,2250 / ,Discount,,(90.00) / PR7BV,,138,7286.40 | '' | 0.00
          bare discount under a foreign row | PR71V,,6,2250 / 9ZR,,1,5 / ,Discount,,(90.00) | '' | 5.00
          bare discount too small           | PR71V,,6,2250 / PR7BV,,138,7286.40 / 9ZR,,1,5 / ,Discount,,(80.00) | missing-discount PR71V 2170.00 2160.00 10.00 | 5.00
          goodwill and a fee                | PR71V,,1,375 / ,Goodwill,,(90.00) / ,Discount fee,,1 | '' | -89.00
          installation by its wording       | PR71V,,1,375 / PR71V,Installation charge,1,110 | '' | 0.00
          fields and subtotals              | PR71V/ZCN 1,,1,375 / PR71V,Subtotal,,375 / PR7TF,,5,1 / ,,,376 | '' | 0.00
          account headings                  | Account 502-1,,, / PR71V,,3,1125 / Account 502-2,,, / PR71V,,3,1125 | '' | 0.00
          """)
  void theUsualLayoutsOfABillAreUnderstood(
      String name, String rows, String findings, String unchecked) {
    Run run =
        audit("usoc,description,qty,amount", rows, KY + "--term 36 --contract-start 2018-01-15");
    assertThat(findings(run)).as(run.err()).isEqualTo(findings);
    assertThat(run.at("/totals/unchecked")).isEqualTo(unchecked);
  }

  @Test
  void strictPricingStopsAtAnInferredRate() {
    assertThat(
            audit("usoc,kind,amount", "1LD1E,one-time,875", "--state GA --date 2024-06-01 --strict")
                .err())
        .contains("is inferred");
  }

  @Test
  void rowsOfOneUsocMayBeOnDifferentTerms() {
    assertThat(
            findings(
                audit(
                    "usoc,term,amount",
                    "1LD1E,12,135 / 1LD1E,36,130 / PR71V,12,400 / PR71V,36,400",
                    KY)))
        .isEqualTo("wrong-rate PR71V 400.00 375.00 25.00");
  }

  @Test
  void aDateFlagDoesNotMergeMonths() {
    assertThat(
            audit(
                    "date,usoc,qty,amount",
                    "2018-12-01,PR71V,3,1125 / 2019-01-01,PR71V,3,1125",
                    KY + "--term 36")
                .each("/bills", "totals/difference"))
        .containsExactly("0.00", "0.00");
  }

  @Test
  void aFindingCitesWhatWasBroken() {
    Run run =
        audit(
            "usoc,quantity,amount",
            "PR71V,1,375 / PR7BV,24,1320 / 1LD1E,1,131 / 1LN1B,1,22",
            KY + "--term 36 --set other-interfaces=5 --set other-b-channels=114");
    assertThat(run.each("/findings", "code", "citation/paragraph", "rows/0"))
        .containsExactlyInAnyOrder(
            "missing-discount A42.3.4.E.1.a 2",
            "wrong-quantity A42.3.3 3",
            "wrong-rate A42.3.4.A.1.(a) 4",
            "wrong-quantity A42.3.4.B.1.(b) 5");
    assertThat(run.at("/findings/3/message"))
        .isEqualTo(
            "The bill counts 24 where 23 would be right: 1 interface can carry at most 23"
                + " B-channels.");
    assertThat(run.each("/notices", "code")).containsExactly("contract-start-unknown");
  }

  @Test
  void aCircuitHasOneInterfaceButManyChannelRows() {
    Run run =
        audit(
            "circuit,usoc,quantity,amount",
            "A,PR71V,1,1283 / a,PR71V,1,1283 / B,PR71V,1,1283 / A,PR7BV,10,2390 / A,PR7BV,13,3107",
            "--state KY --date 2021-01-01 --term mtm");
    assertThat(findings(run)).isEqualTo("duplicate PR71V 1283.00 0.00 1283.00");
    assertThat(run.at("/findings/0/message"))
        .isEqualTo(
            "It is billed again for days that the same bill already charges to this circuit.");
  }

  @Test
  void rowsOutsideTheTariffAreUncheckedAndNoFinding() {
    Run run =
        audit(
            "usoc,description,amount,kind",
            "PR7BD,,30, / 9ZR,Line charge,9.50, / ,Tax,3.25, / PR71E,,8999, / PR7BS,,1, / PR7C0,,0,"
                + " / ,Calls,2,usage / Total,,9044.75,",
            "--state GA --date 2024-06-01 --term mtm");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get("totals").toString())
        .isEqualTo(
            "{\"billed\":\"8999.00\",\"expected\":\"8999.00\",\"difference\":\"0.00\",\"unchecked\":\"45.75\",\"claimed\":\"0.00\",\"unconfirmed\":\"0.00\"}");
    assertThat(run.each("/unchecked", "row", "amount", "reason"))
        .hasSize(6)
        .endsWith(
            "3 9.50 not in section A42",
            "4 3.25 taxes and surcharges are not in the tariff",
            "6 1.00 not on file for Georgia on this date",
            "7 0.00 not in section A42; did you mean `PR7CO`?",
            "8 2.00 usage is not audited")
        .first()
        .asString()
        .contains("illegible");
    assertThat(run.at("/bills/0/checked_rows")).isEqualTo("1");
    assertThat(
            Run.piping("usoc,amount\nPR71V,375\n9ZR,9.50", "audit - " + KY + "--term 36").prose())
        .contains("Not checked: 1 amount, $9.50.");
  }

  @Test
  void aBillWithNothingCheckableDoesNotPass() {
    assertThat(audit("usoc,amount", "9ZR,9.50", KY).at("/status")).isEqualTo("not-on-file");
    assertThat(audit("usoc,amount", "HTG,9.50", KY).err()).contains("priced in A3.19");
    assertThat(audit("account,usoc,amount", "A,9ZR,9.50 / B,PR7TF,0.20", KY).exit()).isEqualTo(4);
    assertThat(audit("account,usoc,amount", "A,9ZR,9.50 / B,PR7TF,0.30", KY).exit()).isEqualTo(1);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          most rows match   | PR71V,375 / 1LD1E,130 / PR7BV,60 / PR7TF,0.20 | match 24-48 months on 2 of 3 rows
          Monthly Extension | PR71V,600 | match Monthly Extension after 12-23 months on 1 of 1 row
          net of a tier     | PR71V,348.75 | match 24-48 months on 1 of 1 row
          no plan           | PR71V,1 | match no plan on file
          no BRI plan       | LQTTB,82.50 | match no plan on file
          """)
  void withNoTermItNamesThePlanAndAsks(String name, String rows, String message) {
    Run run = audit("usoc,amount", rows, KY);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message, "--term");
  }

  @Test
  void eachAccountAndDateIsOneBill() {
    Run run =
        audit(
            "BAN,Bill Date,State,Term,USOC,Qty,Amount",
            "A,10/15/2018,KY,mtm,PR71V,3,3348 / ,,,,1LD1E,3,1182 / A,11/15/2018,KY,mtm,PR71V,3,3348"
                + " / B,11/15/2018,KY,mtm,PR71V,3,3849",
            "");
    assertThat(run.each("/bills", "account", "date", "totals/difference"))
        .containsExactly("A 2018-10-15 0.00", "A 2018-11-15 -501.00", "B 2018-11-15 0.00");
    assertThat(
            Run.of(
                    "audit examples/bills/ga-expired.csv --state GA --term 36 --contract-start"
                        + " 2021-01-15")
                .out())
        .startsWith("Bill audit\n\nOverbilled by $47,425.00: 3 findings on 2 bills.");
  }

  @ParameterizedTest
  @CsvSource({"PR7BV, 239", "1LD1E, 453", "LQGFX, 164.60", "M1GNC, 115"})
  void anExtractIsNotFaultedForWhatItLacks(String usoc, String amount) {
    Run run = audit("usoc,amount", usoc + "," + amount, KY + "--term mtm");
    assertThat(run.exit()).isZero();
    assertThat(run.each("/notices", "code")).containsExactly("partial-bill");
  }

  @ParameterizedTest
  @CsvSource({
    "--term 120, 55.00",
    "--term 120 --contract-start 2011-06-01, 55.00",
    "--term 36, 551.70",
    "--term 120 --contract-start 2012-01-01, 551.70"
  })
  void briTakesATermOnlyWhereOneCouldBeRunning(String options, String amount) {
    assertThat(audit("usoc,amount", "LQTTB," + amount, KY + options).exit()).isZero();
  }

  @Test
  void aSuspendedLineBillsHalfItsChannelsAndNoFeatures() {
    Run run =
        audit(
            "usoc,quantity,amount",
            "LQTTB,1,551.70 / LQGMB,2,24.50 / NST,1,4.50",
            KY + "--term mtm --set suspended=true");
    assertThat(findings(run))
        .isEqualTo("missing-discount LQGMB 24.50 12.25 12.25; wrong-rate NST 4.50 0.00 4.50");
  }

  @Test
  void anOrderGivesTheContractAndTheCounts(@TempDir Path folder) throws IOException {
    Path order =
        Files.writeString(
            folder.resolve("o.yaml"),
            "{state: GA, date: 2024-06-01, term: 12, numbers: 50, b-channels: 20, features:"
                + " [PR7CN]}");
    Run later =
        audit(
            "usoc,quantity,amount",
            "1LD1E,1,202.50 / PR71V,1,8999 / PR7BV,19,2280 / PR7OF,1,30 / PR7C1,1,",
            "--date 2025-06-01 --order {}",
            order);
    assertThat(findings(later))
        .isEqualTo(
            "wrong-rate PR71V 8999.00 600.00 8399.00; wrong-quantity PR7BV 2280.00 2400.00 -120.00;"
                + " not-billed PR7CN 0.00 127.50 -127.50; not-ordered PR7OF 30.00 0.00 30.00");
    assertThat(later.at("/findings/0/message"))
        .contains("(Monthly Extension, A42.3.2.A.5)", "in place of Monthly Extension.");
    assertThat(later.each("/notices", "code"))
        .containsExactlyInAnyOrder("contract-expired", "newer-filings-likely", "partial-bill");
    Run first = audit("usoc,kind,amount", "1LD1E,one-time,875", "--order {}", order);
    assertThat(first.each("/findings", "kind", "usoc"))
        .contains("one-time PR71V")
        .doesNotContain("one-time 1LD1E");
    assertThat(first.each("/notices", "code")).containsOnly("inferred-rate");
    assertThat(audit("usoc,amount,state", "1LD1E,135,KY", "--order {}", order).err())
        .contains("the order is for Georgia");
    assertThat(audit("usoc,amount", "9ZR,1", "--order {}", order).exit()).isEqualTo(4);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no state                 | usoc,amount | PR71V,1283 | --term mtm | 2 | the state is missing
          no amount                | usoc,amount | PR71V, | --state KY --term mtm | 2 | row 2: amount: PR71V has neither
          bad amount               | usoc,amount | PR71V,12x | --state KY --term mtm | 2 | row 2: amount: `12x` is not a number
          unquoted comma           | usoc,amount | PR71V,1,283.00 | --state KY --term mtm | 2 | more cells than the header
          misspelt quantity        | usoc,quantty,amount | PR71V,1,1283 | --state KY --term mtm | 2 | could be `quantity`
          unknown count heading    | usoc,# of Units,amount | PR71V,1,1283 | --state KY --term mtm | 2 | could be `quantity`
          unknown one-time heading | usoc,MRC,Other NRC | PR71V,1283,110 | --state KY --term mtm | 2 | could be `one-time`
          two accounts, one order  | account,usoc,amount | A,PR71V,375 / B,PR71V,375 | --order examples/ky-pri.yaml | 2 | an order is one account
          no money column          | usoc,quantity | PR71V,1 | --state KY --term mtm | 2 | needs a `usoc` or `description` column, and `amount` or `rate`
          before the term          | usoc,amount | PR71V,375 | --state KY --date 2018-11-15 --term 36 --contract-start 2019-01-01 | 2 | before the term began
          strict and stale         | usoc,amount | PR71V,1283 | --state KY --term mtm --strict | 4 | probably later ones
          renewal rule not on file | usoc,amount | PR71V,375 | --state GA --term 12 --contract-start 2024-06-01 --set auto-renew=true | 4 | auto renewal is not on file
          """)
  void aBillThatCannotBeAuditedSaysWhy(
      String name, String header, String rows, String options, int exit, String message) {
    Run run = audit(header, rows, options);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(message);
  }
}
