package isdnquote.input.printed;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.MadeUp;
import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages that must not be believed, and what the user is told of them. */
class ProofTest {
  @TempDir Path folder;

  /** The one notice about its total. */
  private String leftOut(SamplePage layout) throws IOException {
    Run run = layout.read(folder).run();
    assertThat(run.exit()).as(run.err()).isEqualTo(4);
    assertThat(run.json().path("claims")).isEmpty();
    List<String> notices =
        run.each("/notices", "code", "message").stream()
            .filter(notice -> notice.startsWith("total-"))
            .toList();
    assertThat(notices).hasSize(1);
    return notices.get(0);
  }

  @Test
  void aSmudgedFigureIsNamedWithTheDifference() throws IOException {
    assertThat(leftOut(SamplePage.named("summary-first").with("1,265.00", "1,2G5.OO")))
        .startsWith("total-mismatch")
        .contains(
            "add up to $771.85",
            "is $2,036.85",
            "out by $1,265.00",
            "Not understood",
            "PR7BV B-Channel Voice/Data 23 1,2G5.OO");
  }

  @Test
  void aSubtotalThatFailsShowsWhereToLook() throws IOException {
    assertThat(leftOut(SamplePage.named("dot-leaders").with("Calling name.*\n", "")))
        .contains("out by $75.00", "subtotal of $1,960.00 on line 8");
  }

  @Test
  void aLostLineIsNotMadeUpByReadingAnotherAtItsUnitRate() throws IOException {
    // Five at 200.00 would be the 800.00 more that the second circuit's interfaces came to.
    String page =
        """
        Account 502-555-1204        Bill date 2019-01-06

        Circuit 51.IPZX.600100
        PR71V    1   2018-12-06 - 2019-01-05   Interface        375.00     375.00
        PR7BV    5   2018-12-17 - 2019-01-05   Service added               200.00
        Subtotal                                                           575.00
        Circuit 51.IPZX.600102
        1LD1E    2   2018-12-06 - 2019-01-05   Access line      135.00     270.00
        Subtotal                                                         1,070.00
        Total amount due                                                 1,645.00
        """;
    assertThat(leftOut(new SamplePage("lost line", page, "36", List.of())))
        .contains("out by $800.00");
  }

  @Test
  void halfAMonthOfTwoUnitsIsNotReadBackwards() throws IOException {
    String page =
        """
        Account 502-555-1298        Bill date 2019-05-05

        PR7BV   B-channels                                 23   55.00   1,265.00
        PR7BV   Service added   04/30/2019 - 05/04/2019     2   55.00      18.33
        PR71V   Service added   04/27/2019 - 05/04/2019     2  375.00     187.50
        Invoice total                                                   1,470.83
        """;
    assertThat(new SamplePage("half month", page, "36", List.of()).read(folder).outline())
        .contains("PR71V 2 187.50 2019-04-27 2019-05-04")
        .noneMatch(line -> line.startsWith("total-"));
  }

  @Test
  void aPaymentDoesNotMakeRoomForTheSameMoneyTwice() throws IOException {
    assertThat(SamplePage.named("remarks-on-circuits").read(folder).run().at("/totals/unchecked"))
        .isEqualTo("0.00");
  }

  @Test
  void aSummaryThatAddsAcrossIsNotCountedTwice() throws IOException {
    String page =
        """
        Account 502-555-1300        Bill date 2019-05-05

        Circuit ID              Monthly      Taxes      Total
        51.IPZX.600101..SC       375.00      22.50     397.50
        Total                    375.00      22.50     397.50

        Circuit ID: 51.IPZX.600101..SC
            1  PR71V  Interface                        375.00
               Taxes                                    22.50
        Total current charges                          397.50
        """;
    assertThat(
            new SamplePage("summary", page, "36", List.of())
                .read(folder)
                .run()
                .at("/totals/unchecked"))
        .isEqualTo("22.50");
  }

  @Test
  void aLineTooManyIsNamed() throws IOException {
    assertThat(
            leftOut(
                SamplePage.named("stacked-labels")
                    .with("(?m)^Numbers", "Wire plan        7.77\nNumbers")))
        .contains("out by $7.77", "`Wire plan`");
  }

  @Test
  void aSectionsTotalDoesNotHideALostCredit() throws IOException {
    SamplePage lost =
        SamplePage.named("part-months")
            .with(
                "(?s)OTHER CHARGES.*TOTAL CURRENT CHARGES +1,997.97",
                "TOTAL CURRENT CHARGES      1,730.00");
    assertThat(leftOut(lost)).contains("out by $40.00");
    assertThat(leftOut(lost.with("TOTAL CURRENT CHARGES", "Amount due"))).contains("out by $40.00");
  }

  @Test
  void aPagesOwnSumProvesNothing() throws IOException {
    assertThat(leftOut(SamplePage.named("carried-forward").with("(?s)\f.*", "")))
        .startsWith("total-missing");
  }

  @Test
  void pageNumbersShowThatASectionIsNotTheWhole() throws IOException {
    assertThat(
            leftOut(SamplePage.named("part-months").with("(?s)OTHER CHARGES.*", "Page 1 of 2\n")))
        .startsWith("total-missing")
        .contains("a page is missing");
  }

  @Test
  void twoColumnsOfChargesAreLeftOutAndNotMisread() throws IOException {
    assertThat(leftOut(SamplePage.named("bri-lines").with("551.70\n", "551.70    ")))
        .startsWith("total-mismatch");
  }

  @Test
  void aPageThatIsThereTwiceIsReadOnce() throws IOException {
    Run run = SamplePage.named("summary-first").with("\f[^\f]*", "$0$0").read(folder).run();
    assertThat(run.at("/totals/claimed")).isEqualTo("100.00");
    assertThat(run.each("/notices", "code")).contains("copy-skipped");
  }

  @Test
  void aBillThatIsLeftOutTakesNoOtherWithIt() throws IOException {
    Run run = SamplePage.named("many-accounts").with("5 PR7BV.*\n", "").read(folder).run();
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.at("/totals/claimed")).isEqualTo("10.00");
    assertThat(run.out()).contains("the bill of 2019-01-05 for account 502 555-0001 is left out");
  }

  @Test
  void theTableOfChargesHasALeftOutBillWithItsTotalToBeMended() throws IOException {
    Reading reading = SamplePage.named("stacked-labels").with("2,622.00", "2,022.00").read(folder);
    assertThat(reading.run().exit()).isEqualTo(4);
    assertThat(reading.charges().get(reading.charges().size() - 1))
        .containsEntry("description", "Total")
        .containsEntry("amount", "3858.40");
    String table = Files.readString(folder.resolve("charges.csv"));
    Path file = folder.resolve("mended.csv");
    assertThat(
            Reading.of(Files.writeString(file, table), "36", folder).run().each("/notices", "code"))
        .contains("total-mismatch");
    assertThat(
            Reading.of(Files.writeString(file, table.replace("2022.00", "2622.00")), "36", folder)
                .outline())
        .isEqualTo(SamplePage.named("stacked-labels").outline());
  }

  @Test
  void aPictureOfAPageIsNamed() throws IOException {
    String head = "Account 502-1\t\tBill date 03/05/2019\n";
    byte[] pdf =
        MadeUp.pdf(
            head
                + "PR71V\tInterface\t1\t475.00\n\f"
                + MadeUp.SCAN
                + "\f"
                + head
                + "Total\t\t\t605.00");
    Run run = Reading.of(Files.write(folder.resolve("bill.pdf"), pdf), "36", folder).run();
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.out()).contains("page 2 is only a picture", "out by $130.00");
  }

  @Test
  void aFileOfPicturesIsRefused() throws IOException {
    Run run = Run.piping(MadeUp.pdf(MadeUp.SCAN), "audit - --state KY --term mtm");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("OCR");
  }

  @Test
  void aDateUnderAnUnknownLabelIsNotPassedOverInSilence() throws IOException {
    assertThat(
            SamplePage.named("dot-leaders")
                .with("Statement date", "Cycle")
                .read(folder)
                .run()
                .out())
        .contains("give that with --date");
  }
}
