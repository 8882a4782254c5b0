package isdnquote.input.paper;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The record's second circuit is $25.00 a month over the Kentucky rate for its interface. */
class LumpsTest {
  private static final String RECORD =
      """
      CUSTOMER SERVICE RECORD
      Account 502-1      Record date 06/05/2019
      Circuit 51.IPZX.000001..SC
        1  1LD1E  Access line        130.00
        1  PR71V  Interface          375.00
       10  PR7BV  B-channels         550.00
      Circuit 51.IPZX.000002..SC
        1  1LD1E  Access line        130.00
        1  PR71V  Interface          400.00
        5  PR7BV  B-channels         275.00
        5  9ZR    Federal charge      46.00
      Total monthly charges        1,906.00
      """;
  private static final String CONTRACT =
      " --state KY --term 36 --contract-start 2018-01-15 --format json";
  private static final String HEADER = "account,date,circuit,usoc,description,from,thru,amount\n";

  @TempDir Path folder;

  private Run audit(String bills, String... records) throws IOException {
    for (int i = 0; i < records.length; i++) {
      Files.writeString(folder.resolve("record-" + (char) ('a' + i) + ".txt"), records[i]);
    }
    return Run.piping(bills, "audit - --record {}" + CONTRACT, folder);
  }

  private static String printed(String date, String charges, String total) {
    return "Account 502-1      Bill date "
        + date
        + "\n"
        + charges
        + "Total current charges      "
        + total
        + "\n\f";
  }

  @Test
  void aCircuitsSumMayBeCalledByItsService() throws IOException {
    String charges =
        """
        Circuit 51.IPZX.000001..SC
          Primary Rate ISDN      1,055.00
        Circuit 51.IPZX.000002..SC
          Primary Rate ISDN        851.00
        """;
    assertThat(
            audit(printed("03/05/2019", charges, "1,906.00"), RECORD)
                .each("/claims", "circuit", "amount"))
        .containsExactly("51.IPZX.000002..SC 25.00");
  }

  @Test
  void eachLumpIsJudgedAsTheRecordOnItsOwnDate() throws IOException {
    String charges = "Monthly service      1,906.00\nState sales tax      114.36\n";
    Run run =
        audit(
            printed("03/05/2019", charges, "2,020.36") + printed("04/05/2019", charges, "2,020.36"),
            RECORD);
    assertThat(run.each("/claims", "circuit", "from", "thru", "amount"))
        .containsExactly("51.IPZX.000002..SC 2019-03-05 2019-05-04 50.00");
    assertThat(run.each("/findings", "message"))
        .hasSize(2)
        .allMatch(message -> message.contains("service record"));
  }

  @Test
  void aCircuitsLumpTakesThatCircuitsLines() throws IOException {
    String charges =
        """
        Circuit 51.IPZX.000001..SC
          Monthly service      1,055.00
        Circuit 51.IPZX.000002..SC
          Monthly service        851.00
        """;
    assertThat(audit(printed("03/05/2019", charges, "1,906.00"), RECORD).at("/totals/claimed"))
        .isEqualTo("25.00");
  }

  @Test
  void aLumpInASummaryAndAgainInTheDetailIsOneLump() throws IOException {
    String charges =
        """
        Plans and services      1,906.00
        Taxes                     114.36
        Current charges         2,020.36

        Monthly service - Mar 5 thru Apr 4      1,906.00
        State sales tax                           114.36
        """;
    assertThat(audit(printed("03/05/2019", charges, "2,020.36"), RECORD).at("/totals/claimed"))
        .isEqualTo("25.00");
  }

  @Test
  void eachLumpFindsTheRecordThatAddsUpToIt() throws IOException {
    String later =
        RECORD
            .replace("06/05", "09/05")
            .replace("400.00", "410.00")
            .replace("1,906.00", "1,916.00");
    Run run =
        audit(
            HEADER
                + "502-1,2019-08-05,,,Monthly service,,,1906.00\n"
                + "502-1,2019-09-05,,,Monthly service,,,1916.00\n",
            RECORD,
            later);
    assertThat(run.each("/findings", "difference")).containsExactly("25.00", "35.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          502-1,2019-03-05,,,Monthly service,,,1918.34 | $12.34 more than the service record's $1,906.00
          502-1,2019-03-05,,,Monthly service,,,1860.00 | $46.00 less than the service record's $1,906.00
          502-2,2019-03-05,,,Monthly service,,,1906.00 | no service record is for its account
          502-1,2019-03-05,51.IPZX.000009,,Monthly service,,,851.00 | no service record is for its circuit
          502-1,2019-03-05,,,Monthly service,2019-03-05,2019-05-04,1906.00 | not one month
          """)
  void anyOtherLumpIsUncheckedAndSaysWhy(String row, String reason) throws IOException {
    Run run = audit(HEADER + row + "\n", RECORD);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.json().path("claims")).isEmpty();
    assertThat(run.out()).contains(reason);
  }

  @Test
  void aLumpBesideItsOwnDetailIsNoDuplicate() throws IOException {
    Run run =
        audit(
            HEADER
                + "502-1,2019-03-05,,,Monthly service,,,1906.00\n"
                + "502-1,2019-03-05,51.IPZX.000001..SC,1LD1E,,,,130.00\n",
            RECORD);
    assertThat(run.json().path("claims")).isEmpty();
    assertThat(run.out()).contains("what other rows of the bill itemize");
  }

  @Test
  void aRecordThatDoesNotAddUpItemizesNothing() throws IOException {
    Run run =
        audit(
            HEADER + "502-1,2019-03-05,,,Monthly service,,,1906.00\n",
            RECORD.replace("1,906.00", "2,036.00"));
    assertThat(run.each("/notices", "code")).contains("total-mismatch");
    assertThat(run.json().path("claims")).isEmpty();
  }

  @Test
  void aRecordIsAMonthsBillOnlyWhenItStandsAlone() {
    assertThat(Run.piping(RECORD, "audit -" + CONTRACT).at("/totals/claimed")).isEqualTo("25.00");
    String bill = printed("03/05/2019", "Monthly service      1,906.00\n", "1,906.00");
    assertThat(Run.piping(bill + RECORD, "audit -" + CONTRACT).each("/claims", "from", "amount"))
        .containsExactly("2019-03-05 25.00");
    assertThat(Run.piping(bill, "audit -" + CONTRACT).out())
        .contains("give the service record behind it with --record");
  }
}
