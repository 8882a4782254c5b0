package isdnquote.input.layout;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import isdnquote.core.Place;
import isdnquote.format.Node;
import isdnquote.format.Phrases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Kentucky's 36-month rates are 130.00 for a line, 375.00 for an interface and 55.00 for a channel.
 */
class ToldInputTest {
  private static final String CONTRACT = " --state KY --term 36 --contract-start 2018-02-05";

  @TempDir Path folder;

  private Path file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n") + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Site,State,Contract Length,Qty,DIDs / Annex,KY,36,2,5 |
          State,Contract Term,PRIs,Numbers,Zip,Notes / KY,36,2,5,40202,7 |
          State,Term,Trunk groups,Numbers / KY,36,2,5 | --column interfaces=3
          KY,36,2,5 | --column state=1 --column term=2 --column interfaces=3 --column numbers=4
          State,Term,Floor,Numbers / KY,36,9,5 | --ignore Floor --set interfaces=2
          """)
  void aCountIsKnownOrTold(String rows, String options) throws IOException {
    Run run =
        Run.of(
            "quote {} --date 2018-11-15 --format json " + Objects.toString(options, ""),
            file("o.csv", rows));
    // 2 × (130 + 375 + 23 × 55) + 5 × 0.20.
    assertThat(run.at("/totals/monthly")).as(run.err()).isEqualTo("3541.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          State,Term,Trunk groups / KY,36,2 | quote {} | --column "interfaces=Trunk groups"
          State,Term / KY,36 | quote {} --column interfaces=Trunks | Trunks
          State,Term / KY,36 | quote {} --column interfacs=2 | interfaces
          State,Term / KY,36 | quote {} --set miles=2 --set miles=3 | miles
          ID,State,Term,Contract Start,Circuit / A,KY,36,2018-02-05,A-1 / A,KY,mtm,,A-1 | quote {} | contract-start
          USOC,Amount,Share / PR71V,375.00,300.00 / PR71V,375.00,75.00 | audit {} --state KY --term 36 | --ignore Share
          """)
  void aDoubtStopsAndNamesItsCure(String rows, String command, String cure) throws IOException {
    Run run = Run.of(command + " --date 2018-11-15", file("t.csv", rows));
    assertThat(run.exit()).as(run.out()).isEqualTo(2);
    assertThat(run.err()).contains(cure);
  }

  @Test
  void aColumnThatMovesNoMoneyIsANoticeInTheResult() throws IOException {
    Run run =
        Run.of(
            "quote {} --date 2018-11-15 --format json",
            file("o.csv", "State,Term,Status / KY,36,Live"));
    assertThat(run.each("/notices", "code")).contains("column-ignored");
  }

  @Test
  void featuresThatAreSetTwiceAddUp() {
    String quote = "quote --state KY --set term=36 --date 2018-11-15 --format json --set ";
    assertThat(Run.of(quote + "features=calling-name --set features=overflow").out())
        .isEqualTo(Run.of(quote + "features=calling-name;overflow").out())
        .contains("\"ok\"");
  }

  @Test
  void anInventoryThatIsInAFolderTwiceCountsOnce() throws IOException {
    String rows = "id,state,term,contract-start,circuit / A-1,KY,36,2018-02-05,C-1";
    String portfolio = "portfolio {} --date 2019-03-01 --format csv";
    Run once = Run.of(portfolio, file("a.csv", rows));
    file("b.csv", rows.replace("A-1", "a 1"));
    assertThat(Run.of(portfolio, folder).csv()).hasSize(1).isEqualTo(once.csv());
    file("b.csv", rows.replace("36", "24"));
    assertThat(Run.of(portfolio, folder).exit()).isEqualTo(2);
  }

  @Test
  void theOptionsOfARefusalLeadToALetter() throws IOException {
    Path bill =
        file(
            "b.csv",
            "Carrier Account Number,Date,USOC,Qty,Spend / 502-1,03/05/2019,PR7BV,23,1495.00");
    List<String> pasted =
        Pattern.compile("--column \"?(\\w+=[\\w ]+?)\"? if")
            .matcher(Run.of("audit {}" + CONTRACT, bill).err())
            .results()
            .map(option -> option.group(1))
            .toList();
    assertThat(pasted).containsExactly("account=Carrier Account Number", "amount=Spend");
    Path letter = folder.resolve("letter.html");
    Run.of(
        "audit {} --column {} --column {} --dispute {}" + CONTRACT,
        bill,
        pasted.get(0),
        pasted.get(1),
        letter);
    assertThat(letter).content().contains("502-1", "$230.00");
  }

  @Test
  void aLayoutTeachesAPageItsLabelsSectionsAndDescriptions() throws IOException {
    Path page =
        file(
            "p.txt",
            """
            Client Ref: 502-1
            Bill Date: 05/03/2019

            Span: North
            23  Bearer              1,495.00

            Cost allocation
            Surgery                 1,000.00
            Pharmacy                  495.00

            Total current charges   1,495.00
            """);
    Path layout =
        file(
            "l.yaml",
            "dates: day-first / labels: {account: Client Ref, circuit: Span} / skip: Cost"
                + " allocation / descriptions: {Bearer: PR7BV}");
    assertThat(
            Run.of("audit {} --layout {} --format json" + CONTRACT, page, layout)
                .each("/claims", "account", "circuit", "from", "amount"))
        .containsExactly("502-1 North 2019-03-05 230.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          colums: {amount: Cost} | did you mean `columns`
          dates: british | day-first or month-first
          columns: {amont: Cost} | `amount`
          version: 2 | newer release
          columns: [Cost] | keys and values are expected
          """)
  void aBadLayoutNamesItsLineAndCure(String text, String cure) throws IOException {
    Run run =
        Run.of(
            "audit {} --layout {}" + CONTRACT,
            file("b.csv", "usoc,cost / PR71V,375"),
            file("l.yaml", text));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("l.yaml:1", cure);
  }

  @ParameterizedTest
  @EnumSource(Wording.class)
  void everyListOfWordsIsInTheBundledLayout(Wording wording) {
    assertThat(LayoutFile.BUNDLED.words()).containsKey(wording.key());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sum | !lump sum; Sum of charges; true
          sum | !lump sum; Lump sum; false
          sum; Summary; false
          (sub|grand)? total; SUB-TOTAL:; true
          pro rat*; Prorated charge; true
          """)
  void aPatternFindsWholeWords(String pattern, String text, boolean found) {
    assertThat(Phrases.of(List.of(new Node.Scalar(pattern, Place.of("")))).areIn(text))
        .isEqualTo(found);
  }
}
