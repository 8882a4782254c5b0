package isdnquote.input.printed;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Made-up pages in AT&T's styles. At 36 months Kentucky's B-channel is 55.00 and its interface
 * 375.00.
 */
class CarrierPagesTest {
  @TempDir Path folder;

  private Run audit(String name, String page, String... circuits) throws IOException {
    Path inventory =
        Files.writeString(
            folder.resolve("inventory.csv"),
            Stream.of(circuits)
                .map(circuit -> "859 555-0110,KY,36,2018-02-05," + circuit + "\n")
                .collect(Collectors.joining("", "id,state,term,contract-start,circuit\n", "")));
    return Run.of(
        "audit {} --order {} --format json",
        Files.writeString(folder.resolve(name), page),
        inventory);
  }

  @Test
  void twoColumnsAreReadLeftAndThenRight() throws IOException {
    Run run =
        audit(
            "bill.txt",
            """
            Account Number 859 555-0110
            Billing Date Apr 5, 2019

            Bill-At-A-Glance                                  Charges for 859 555-0112
            Plans and Services                   3,678.00     1   PRI Access Line                  130.00
            Total Current Charges                3,678.00     1   PRI Interface                    375.00
                                                              23  B-Channel                      1,311.00
            Charges for 859 555-0111                          5   Federal Subscriber Line Charge    46.00
            1   PRI Access Line                    130.00     Total Billed for 859 555-0112      1,862.00
            1   PRI Interface                      375.00
            23  B-Channel                        1,265.00
            5   Federal Subscriber Line Charge      46.00
            Total Billed for 859 555-0111        1,816.00
            """,
            "859 555-0111",
            "859 555-0112");
    assertThat(run.each("/claims", "circuit", "amount"))
        .as(run.out())
        .containsExactly("859 555-0112 46.00");
  }

  private static final String BY_SITE =
      """
      Account: 859 555-0110
      Bill Date: 04/05/2019

      PRI #1 Clinic                   1,770.00
        1LD1E  Access line      1       130.00
        PR71V  Interface        1       375.00
        PR7BV  B-channel       23     1,265.00
      PRI #2 Annex                    1,795.00
        1LD1E  Access line      1       130.00
        PR71V  Interface        1       400.00
        PR7BV  B-channel       23     1,265.00

      Total current charges           3,565.00
      """;

  @Test
  void theInventoryNamesTheCircuitsAndASumIsNoCharge() throws IOException {
    assertThat(audit("bill.txt", BY_SITE, "PRI #1", "PRI #2").each("/claims", "circuit", "amount"))
        .containsExactly("PRI #2 25.00");
  }

  @Test
  void circuitsThatNoChargeNamesAreSaidToBeJudgedTogether() throws IOException {
    assertThat(audit("bill.txt", BY_SITE, "North", "South").each("/notices", "code"))
        .contains("circuits-judged-together");
  }

  @Test
  void aSumThatIsTooHighSuggestsNoMissingPage() throws IOException {
    assertThat(audit("bill.txt", BY_SITE.replace("1,795.00", "1,799.00"), "PRI #1", "PRI #2").out())
        .contains("total-mismatch", "twice")
        .doesNotContain("may be missing");
  }

  @Test
  void aBoxedRecordGivesItsTerm() throws IOException {
    Path record =
        Files.writeString(
            folder.resolve("csr.txt"),
            """
            ! CUSTOMER SERVICE RECORD                          !
            ! ACCOUNT 859 555-0110       DATE 04/05/2019       !
            !  1 PR71V  /CLS 51.IPZX.700001..SC        400.00  !
            !           /TA 36, 02-05-18/CD 01-09-12           !
            ! TOTAL MONTHLY CHARGES                    400.00  !
            """);
    assertThat(Run.of("audit {} --state KY --format json", record).each("/claims", "amount"))
        .containsExactly("25.00");
  }
}
