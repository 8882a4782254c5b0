package isdnquote.audit;

import static isdnquote.audit.Bills.HEADER;
import static isdnquote.audit.Bills.table;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Kentucky's access line, interface and B-channel are 130, 375 and 55 under T36, and 135, 400 and
 * 60 under T12. Six interfaces, or 138 channels, earn 4%.
 */
class InventoryTest {
  @TempDir Path folder;

  private Run audit(String services, String header, String rows) throws IOException {
    return auditAgainst(
        "{id: X, state: KY, date: 2019-03-01, services: [" + services + "]}", header, rows);
  }

  private Run auditAgainst(String orders, String header, String rows) throws IOException {
    Path inventory =
        Files.writeString(
            folder.resolve("i.yaml"),
            orders.replaceAll("T(\\d\\d)", "term: $1, contract-start: 2018-06-01"));
    return Run.piping(table(header, rows), "audit - --format json --order {}", inventory);
  }

  /** The findings on one USOC, since these bills leave the others out. */
  private static String on(String usoc, Run run) {
    assertThat(run.exit()).as(run.err()).isLessThan(2);
    return run.each("/findings", "usoc", "code", "circuit", "difference").stream()
        .filter(finding -> finding.startsWith(usoc))
        .map(finding -> finding.substring(usoc.length() + 1))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          by rate and count             | {T36, b-channels: 10}, {T12, b-channels: 20} | 3/5,B,PR7BV,,,,20,1200 / 3/5,A,PR7BV,,,,10,550 | ''
          both short                    | {T36, b-channels: 10}, {T12, b-channels: 20} | 3/5,B,PR7BV,,,,15,900 / 3/5,A,PR7BV,,,,8,440 | wrong-quantity A -110.00; wrong-quantity B -300.00
          first short                   | {T36, b-channels: 10}, {T36, b-channels: 20} | 3/5,B,PR7BV,,,,20,1100 / 3/5,A,PR7BV,,,,8,440 | wrong-quantity A -110.00
          second short                  | {T36, b-channels: 10}, {T36, b-channels: 20} | 3/5,B,PR7BV,,,,15,825 / 3/5,A,PR7BV,,,,10,550 | wrong-quantity B -275.00
          no quantity                   | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,,1100 | ''
          no quantity, one extra        | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,,1155 | wrong-quantity A 55.00
          no quantity, wrong rate       | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,,1200 | wrong-rate A 100.00
          billed as nothing             | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,,0 | wrong-rate A -1100.00
          one service absent            | {T36, b-channels: 10}, {T12, b-channels: 20} | 3/5,,PR7BV,,,,10,570 | wrong-quantity null -1180.00
          half at a wrong rate          | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,10,600 | wrong-quantity A -500.00
          two rows over                 | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,21,1155 / 3/5,A,PR7BV,,,,2,110 | wrong-quantity A 165.00
          two rows with no quantity     | {T36, circuit: A, b-channels: 20} | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR7BV,North,,,,555 / 3/5,A,PR7BV,South,,,,556 | ''
          two rows over at a wrong rate | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,,,21,1260 / 3/5,A,PR7BV,,,,2,120 | wrong-rate A 100.00; wrong-quantity A 180.00
          part month short              | {T36, b-channels: 10}, {T36, b-channels: 10} | 3/5,,PR7BV,,3/5,4/4,4,220 / 3/5,,PR7BV,,3/5,3/19,6,165 | wrong-quantity null -715.00
          part month with no quantity   | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,3/5,3/19,,550 / 3/5,A,1LD1E,,3/5,4/4,1,130 | ''
          all that fit                  | {T36, circuit: A, interfaces: 6} | 3/5,A,PR7BV,,,,,7286.40 | ''
          fewer than fit                | {T36, circuit: A, interfaces: 6} | 3/5,A,PR7BV,,,,130,7150 | ''
          fewer, with a discount        | {T36, circuit: A, interfaces: 6} | 3/5,A,PR7BV,,,,130,6864 | missing-discount A -286.00
          more than given               | {T36, circuit: A, interfaces: 6, b-channels: 130}, {service: bri, circuit: Z} | 3/5,A,PR7BV,,,,138,7286.40 | wrong-quantity A 136.40
          two kinds                     | {T36, circuit: A, interfaces: 6, b-channels: 130}, {service: bri, circuit: Z} | 3/5,A,PR7BV,,,,130,6864 / 3/5,A,PR7BT,,,,8,245.76 | missing-discount A -286.00
          split month short             | {T36, circuit: A, b-channels: 23} | 3/5,A,PR7BV,,3/5,4/4,10,550 / 3/5,A,PR7BV,,3/5,3/19,6,165 / 3/5,A,PR7BV,,3/20,4/4,6,176 | wrong-quantity A -374.00
          two equal halves              | {T36, circuit: A, b-channels: 20} | 3/5,A,PR7BV,,3/5,4/4,10,550 / 3/5,A,PR7BV,,3/5,4/4,10,550 | ''
          one too many in a repeat      | {T36, circuit: A, b-channels: 19} | 3/5,A,PR7BV,,3/5,4/4,10,550 / 3/5,A,PR7BV,,3/5,4/4,10,550 | duplicate A 55.00
          repeat with no count          | {T36, circuit: A} | 3/5,A,PR7BV,,3/5,4/4,10,550 / 3/5,A,PR7BV,,3/5,4/4,10,550 | duplicate A 550.00
          repeat on a shared service    | {T36, circuit: A;B, interfaces: 2} | 3/5,A,PR7BV,,,,23,1265 / 3/5,A,PR7BV,,,,23,1265 | duplicate A 1265.00
          """)
  void channelsAreSharedOutAmongTheRows(String name, String services, String rows, String findings)
      throws IOException {
    assertThat(on("PR7BV", audit(services, HEADER, rows))).isEqualTo(findings);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open counts                 | {T36}, {T12} | 3/5,A,PR71V,,,,1,375 / 3/5,B,PR71V,,,,1,400 / 3/5,C,PR71V,,,,1,400 / 3/5,D,PR71V,,,,1,410 | wrong-rate D 35.00
          by rate                     | {T36}, {T12} | 3/5,A,PR71V,,,,1,375 / 3/5,B,PR71V,,,,1,410 | wrong-rate B 10.00
          no quantity on a circuit    | {T36, circuit: A, interfaces: 2} | 3/5,A,PR71V,,,,,400 | wrong-quantity A -350.00
          no quantity or circuit      | {T36, circuit: A, interfaces: 2} | 3/5,,PR71V,,,,,800 | wrong-rate null 50.00
          two rows with neither       | {T36, interfaces: 2} | 3/5,,PR71V,,,,,400 / 3/5,,PR71V,,,,,400 | wrong-rate null 50.00
          tier from the bill          | {T36, circuit: A} | 3/5,A,PR71V,,,,6,2160 | ''
          its discount absent         | {T36, circuit: A} | 3/5,A,PR71V,,,,6,2250 | missing-discount A 90.00
          its discount short          | {T36, circuit: A} | 3/5,A,PR71V,,,,6,2250 / 3/5,A,PR71V,Discount,,,,-80 | missing-discount A 10.00
          stranger sets the tier      | {T36, circuit: A, interfaces: 1} | 3/5,A,PR71V,,,,1,360 / 3/5,Z,PR71V,,,,5,1800 | ''
          unordered row does not      | {T36, circuit: A, interfaces: 5}, {service: bri, circuit: Z} | 3/5,A,PR71V,,,,5,1800 / 3/5,A,PR71E,,,,1,375 | missing-discount A -75.00
          account's discount          | {T36, circuit: A, interfaces: 3}, {T36, circuit: B, interfaces: 3} | 3/5,A,PR71V,,,,3,1125 / 3/5,B,PR71V,,,,3,1125 / 3/5,,PR71V,Discount,,,,-90 | ''
          another circuit's discount  | {T36, circuit: A, interfaces: 3}, {T36, circuit: B, interfaces: 3} | 3/5,A,PR71V,,,,3,1125 / 3/5,B,PR71V,,,,3,1125 / 3/5,B,PR71V,Discount,,,,-90 | missing-discount A 45.00; missing-discount B -45.00
          same service's discount     | {T36, circuit: A;B, interfaces: 6} | 3/5,A,PR71V,,,,3,1125 / 3/5,B,PR71V,,,,3,1125 / 3/5,B,PR71V,Discount,,,,-90 | ''
          one row names no circuit    | {T36, circuit: A, interfaces: 1}, {T36, circuit: B, interfaces: 1} | 3/5,,PR71V,,,,1,375 / 3/5,A,PR71V,,,,1,375 | ''
          circuit not billed          | {T36, circuit: A, interfaces: 1}, {T36, circuit: B, interfaces: 1} | 3/5,A,PR71V,,,,1,375 | not-billed B -375.00
          unnamed row for two         | {T36, circuit: A, interfaces: 1}, {T36, circuit: B, interfaces: 1} | 3/5,,PR71V,,,,1,375 | wrong-quantity null -375.00
          circuit that ends           | {T36, circuit: A, interfaces: 1}, {T36, circuit: B, interfaces: 1, disconnected: 2019-03-20} | 3/5,A,PR71V,,,,1,375 | ''
          account's discount short    | {T36, circuit: A, interfaces: 3}, {T36, circuit: B, interfaces: 3} | 3/5,A,PR71V,,,,3,1125 / 3/5,B,PR71V,,,,3,1125 / 3/5,,PR71V,Discount,,,,-50 | missing-discount A 20.00; missing-discount B 20.00
          spare unnamed row           | {T36, circuit: A, interfaces: 1} | 3/5,A,PR71V,,,,1,375 / 3/5,,PR71V,,,,1,375 | wrong-quantity null 375.00
          repeat                      | {T36, circuit: A, interfaces: 1} | 3/5,A,PR71V,,,,1,375 / 3/5,A,PR71V,,,,1,375 | duplicate A 375.00
          unit short                  | {T36, circuit: A, interfaces: 2} | 3/5,A,PR71V,,,,1,375 | wrong-quantity A -375.00
          split with no quantity      | {T36, circuit: A, interfaces: 1} | 3/5,A,1LD1E,,3/5,4/4,1,130 / 3/5,A,PR71V,,3/5,3/19,,187.50 / 3/5,A,PR71V,,3/20,4/4,,200 | ''
          vague row may be it         | {T36, circuit: A, interfaces: 1} | 3/5,A,1LD1E,,,,1,130 / 3/5,A,PR71V,Prorated,,,1,200 | ''
          unnamed vague row may be it | {T36, circuit: A, interfaces: 1} | 3/5,A,1LD1E,,,,1,130 / 3/5,,PR71V,Prorated,,,1,200 | ''
          another circuit's may not   | {T36, circuit: A, interfaces: 1} | 3/5,A,1LD1E,,,,1,130 / 3/5,B,PR71V,Prorated,,,1,200 | not-billed A -375.00
          a tax may not               | {T36, circuit: A, interfaces: 1} | 3/5,A,1LD1E,,,,1,130 / 3/5,A,,Federal line charge,,,1,200 | not-billed A -375.00
          month whose bill is absent  | {T36, circuit: A, interfaces: 1} | 3/5,A,1LD1E,,1/5,2/4,1,130 | ''
          one of two still serves     | {T36, disconnected: 2019-02-01}, {T36, disconnected: 2019-03-20} | 3/5,,PR71V,,3/5,4/4,1,375 | ''
          both have ended             | {T36, disconnected: 2019-03-20}, {T36, disconnected: 2019-02-01} | 3/5,,PR71V,,3/5,4/4,1,375 / 4/5,,PR71V,,4/5,5/4,1,375 | after-disconnect null 375.00
          """)
  void interfacesAreHeldAgainstTheInventory(
      String name, String services, String rows, String findings) throws IOException {
    assertThat(on("PR71V", audit(services, HEADER, rows))).isEqualTo(findings);
  }

  /** The second contract begins on March 1. Half of a 28-day month at each rate is 387.50. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          each right                 | 2/5,A,PR71V,,2/5,3/4,1,400 / 3/5,A,PR71V,,3/5,4/4,1,375 | ''
          each wrong                 | 2/5,A,PR71V,,2/5,3/4,1,365 / 3/5,A,PR71V,,3/5,4/4,1,400 | wrong-rate A -3.39; wrong-rate A 25.00
          split between them         | 2/15,A,PR71V,,2/15,3/14,1,387.50 | ''
          part month at the old rate | 4/5,A,PR71V,,3/5,3/19,1,200 | wrong-rate A 12.50
          """)
  void eachDayIsUnderItsOwnContract(String name, String rows, String findings) throws IOException {
    String services =
        "{circuit: A, interfaces: 1, term: 12, contract-start: 2018-03-01}, {circuit: A,"
            + " interfaces: 1, term: 36, contract-start: 2019-03-01}";
    assertThat(on("PR71V", audit(services, HEADER, rows))).isEqualTo(findings);
  }

  /** Installation is 875, 110 and 5, a translation 60, and a BRI profile 10. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rest of the installation            | {circuit: A, interfaces: 1, contract-start: 2019-02-20} | PR71V | 3/5,A,1LD1E,Install,2/15,,1,875 | not-billed A -110.00
          rest, with no circuit               | {circuit: A, interfaces: 1, contract-start: 2019-02-20} | PR71V | 3/5,,1LD1E,Install,,,1,875 | not-billed null -110.00
          service charge is no installation   | {circuit: A, interfaces: 1, contract-start: 2019-02-20} | PR71V | 3/5,A,NRCPB,,,,1,60 | ''
          bills of other charges do not count | {circuit: A, interfaces: 1, contract-start: 2019-02-20} | PR71V | 2/5,A,9ZR,,,,1,1 / 2/25,A,9ZR,,,,1,1 / 3/5,A,PR71V,Install,,,1,115 | wrong-rate A 5.00
          third bill                          | {circuit: A, interfaces: 1, contract-start: 2019-02-20} | PR71V | 2/21,A,PR71V,,,,1,1283 / 3/21,A,PR71V,,,,1,1283 / 4/21,A,PR71V,Install,,,1,110 | not-ordered A 110.00
          more than was added                 | {T36, circuit: A, interfaces: 2, added: {interfaces: 1}} | PR71V | 3/5,A,PR71V,Install,,,2,220 | wrong-quantity A 110.00
          more than was ordered               | {T36, circuit: A, changes: [translation]} | NRCPB | 3/5,A,NRCPB,,,,2,120 | wrong-quantity A 60.00
          ordered and not billed              | {T36, circuit: A, changes: [translation]} | NRCPB | 3/5,A,NRCPT,,,,1,8 | not-billed A -60.00
          unlisted work at a wrong rate       | {T36, circuit: A} | NRCPB | 3/5,A,NRCPB,,,,1,65 | wrong-rate A 5.00
          unlisted work with no circuits      | {T36} | NRCPB | 3/5,,NRCPB,,,,1,60 | not-ordered null 60.00
          open count of profiles              | {service: bri, lines: 1} | LQAFX | 3/5,,LQAFX,Install,,,3,30 | ''
          given count of profiles             | {service: bri, lines: 1, profiles-per-line: 2} | LQAFX | 3/5,,LQAFX,Install,,,3,30 | wrong-quantity null 10.00
          open count of channels              | {service: bri, lines: 1} | LQGFX | 3/5,,LQGFX,,,,1,164.60 | ''
          given count of channels             | {service: bri, lines: 1, b-channels-per-line: 2} | LQGFX | 3/5,,LQGFX,,,,1,164.60 | wrong-quantity null -164.60
          PRI number on a BRI                 | {service: bri, lines: 1} | PR7TF | 3/5,,PR7TF,,,,5,1 | not-ordered null 1.00
          """)
  void otherChargesAreHeldAgainstWhatWasOrdered(
      String name, String services, String usoc, String rows, String findings) throws IOException {
    assertThat(on(usoc, audit(services, HEADER, rows))).isEqualTo(findings);
  }

  @Test
  void whatIsNotBilledIsDatedByTheMonthThatTheBillIsFor() throws IOException {
    String service = "{T36, circuit: a-1, interfaces: 1}";
    assertThat(
            audit(service, HEADER, "4/5,A 1,1LD1E,,3/5,4/4,1,130")
                .each("/findings", "circuit", "from", "thru"))
        .containsOnly("A 1 2019-03-05 2019-04-04");
    assertThat(audit(service, HEADER, "4/5,A 1,1LD1E,,,,1,130").each("/findings", "from"))
        .containsOnly("null");
  }

  @Test
  void aCircuitThatTheBillDisconnectsIsNotMissedLater() throws IOException {
    String rows = "2/5,A,PR71V,,,,1,375, / 2/5,B,PR71V,,,,1,375,3/5 / 3/5,A,PR71V,,,,1,375,";
    for (String services : List.of("{T36, circuit: A}, {T36, circuit: B}", "{T36}, {T36}")) {
      assertThat(on("PR71V", audit(services, HEADER + ",Disconnect Date", rows))).isEmpty();
    }
  }

  @Test
  void aServiceWhoseRateIsIllegibleIsUncheckedAndSpoilsNoOther() throws IOException {
    Run run =
        auditAgainst(
            "{state: GA, date: 2024-06-01, activity: existing, services: [{circuit: A, option:"
                + " inward-data}, {circuit: B}]}",
            HEADER,
            "6/5/2024,A,PR71E,,,,1,1 / 6/5/2024,B,PR71V,,,,1,9000");
    assertThat(run.each("/unchecked", "usoc", "reason"))
        .singleElement()
        .asString()
        .startsWith("PR71E")
        .contains("illegible");
    // The month-to-month interface is 8,999.
    assertThat(on("PR71", run)).isEqualTo(" wrong-rate B 1.00");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          by circuit               | {state: KY, T36, circuit: A}, {state: KY, T12, circuit: B} | P,A,375 / Q,B,375 | 1 | wrong-rate B -25.00
          by id                    | {id: P, state: KY, T36, circuit: A}, {id: R, state: KY, T12, circuit: B} | P,A,375 / Q,B,375 | 1 | ''
          two states               | {state: KY, T36, circuit: A}, {state: GA, circuit: B} | P,A,400 / P,B,375 | 1 | wrong-rate A 25.00
          by circuit, other id     | {id: X, state: KY, T12, circuit: A} | P,A,375 | 1 | wrong-rate A -25.00
          only order, no circuit   | {id: X, state: KY, T12, circuit: A} | P,,375 | 1 | wrong-rate null -25.00
          only order lists none    | {id: X, state: KY, T12} | P,B,375 | 1 | wrong-rate B -25.00
          unknown account          | {id: X, state: KY, T12, circuit: A} | P,B,375 | 4 | no account `P`
          unknown circuit          | {id: X, state: KY, T12, circuit: A} | ,B,375 | 4 | no circuit `B`
          id twice                 | {id: X, state: KY, T12}, {id: x, state: KY, T36} | X,A,375 | 2 | this account is also at
          circuit again with no id | {id: X, state: KY, T12, circuit: A}, {state: KY, T12, circuit: A} | X,A,375 | 2 | in an earlier order too
          circuit again with an id | {state: KY, T12, circuit: A}, {id: X, state: KY, T12, circuit: A} | X,A,375 | 2 | in an earlier order too
          id outranks circuit      | {id: X, state: KY, T12, circuit: A}, {id: Y, state: KY, T36, circuit: A} | Y,A,400 | 1 | wrong-rate A 25.00
          """)
  void aBillFindsItsOrderByAccountOrCircuit(
      String name, String orders, String rows, int exit, String result) throws IOException {
    Run run =
        auditAgainst(
            orders.replace("}, {", "}\n---\n{"),
            "BAN,Circuit,Amount,USOC,Bill Date",
            rows.replace(" / ", ",PR71V,3/5 / ") + ",PR71V,3/5");
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    if (exit == 1) {
      assertThat(on("PR71V", run)).isEqualTo(result);
    } else {
      assertThat(run.err()).contains(result);
    }
  }

  @Test
  void anInstallationIsPricedOnItsOwnDayAndNotOnTheInventorys() throws IOException {
    // Installing an access line is 875, until this filing raises it five days too late.
    Path filing =
        Files.writeString(
            folder.resolve("f.yaml"),
            """
            filing: KY-19-0001
            state: KY
            effective: 2019-02-25
            rows:
              - {usoc: 1LD1E, paragraph: A42.3.4.A.1.(a), rates: {one-time: 900.00}}
            """);
    Path inventory =
        Files.writeString(
            folder.resolve("i.yaml"),
            "{state: KY, date: 2019-03-01, term: 36, contract-start: 2019-02-20, circuit: A}");
    Run run =
        Run.piping(
            table(
                "Bill Date,Circuit,USOC,Kind,Amount",
                "3/5,A,1LD1E,monthly,130 / 3/5,A,1LD1E,one-time,900"),
            "audit - --format json --order {} --tariffs {}",
            inventory,
            filing);
    assertThat(on("1LD1E", run)).isEqualTo("wrong-rate A 25.00");
  }

  @Test
  void aCircuitsNameDoesNotChooseTheAdvice() throws IOException {
    Run run = audit("{T36, circuit: A}", HEADER, "3/5,no quantity,PR71V,,,,1,375");
    assertThat(run.at("/errors/0/message"))
        .contains("check the state, the date and any inventory")
        .doesNotContain("add a `quantity` column");
  }
}
