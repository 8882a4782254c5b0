package isdnquote.audit;

import static isdnquote.audit.Bills.HEADER;
import static isdnquote.audit.Bills.table;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The letter as the carrier's clerk reads it. The interface is 375, and the B-channel 55. */
class DisputeLetterTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          months apart            | 2/5,A,PR71V,,,,1,400 / 3/5,A,PR71V,,,,1,375 / 4/5,A,PR71V,,,,1,400 | '' | 02/05/19–03/04/19, 04/05/19–05/04/19 2 1 400.00 375.00 50.00 0.00 50.00 See A42.3.4.C.1.(a)
          partly credited         | 2/5,A,PR71V,,,,1,400 / 3/5,A,PR71V,,,,1,400 / 3/5,A,PR71V,Refund,,,,-30 | '' | 02/05/19–04/04/19 2 1 400.00 375.00 50.00 30.00 20.00
          names its bills         | 2/5,A,PR71V,,,,1,400 / 3/5,A,PR71V,,,,1,400 / 3/5,A,PR71V,Refund,,,,-30 | '' | See the bills of 02/05/19 and 03/05/19.
          negotiated rate         | 2/5,A,PR71V,,,,1,375 | --set contract-rates=PR71V=300 | The rate in our contract was not applied.
          several rows            | 4/5,A,PR71V,,4/5,5/4,1,1283 / 5/5,A,PR71V,Service removed,4/20,5/4,1,-187.50 | '' | $1,283.00 on 04/05/19 and -$187.50 on 05/05/19 come to $1,095.50, where
          missing discount        | 2/5,A,PR71V,,,,6,2250 | '' | 1 6 375.00 90.00 0.00 90.00 0.00 90.00 See A42.3.4.E.1.a
          extra channels          | 2/5,A,PR71V,,,,1,375 / 2/5,A,PR7BV,,,,25,1375 | '' | 1 25 23 55.00 110.00 0.00 110.00
          second bill             | 2/5,A,PR71V,,2/5,3/4,1,375 / 3/5,A,PR71V,,2/5,3/4,1,375 | '' | 1 1 375.00 375.00 0.00 375.00 First billed on 02/05/19.
          same bill               | 2/5,A,PR71V,,,,1,375 / 2/5,A,PR71V,,,,1,375 | '' | First billed on the same bill.
          discounted repeat       | 2/5,A,PR71V,,,,6,2160 / 2/5,A,PR71V,,,,6,2160 | '' | 1 6 360.00 2,160.00 0.00 2,160.00
          after disconnection     | 4/5,A,PR71V,,4/5,5/4,1,375 | --set disconnected=2019-03-20 | 04/05/19–05/04/19 1 1 375.00 375.00 0.00 375.00
          short credit            | 3/5,A,PR71V,,,,1,375 / 4/5,A,PR71V,,3/20,4/4,1,-100 / 5/5,A,PR71V,Refund,,,,-5 | --set disconnected=2019-03-20 | 16 1 375.00 187.50 105.00 82.50 $375.00 a month × 15/30 days, counting every month as 30 days, is $187.50.
          credit for 25 days      | 3/5,A,PR71V,,,,1,375 / 4/5,A,PR71V,Refund,,,,-5 / 5/5,A,PR71V,Refund,,,,-5 | --set disconnected=2019-03-10 | $375.00 a month × 25/30 days
          credit by calendar days | 4/5,A,PR71V,,,,1,375 / 5/5,A,PR71V,Refund,,,,-5 / 6/5,A,PR71V,Refund,,,,-5 | --set disconnected=2019-05-01 | $375.00 a month × 4/31 days is $48.39.
          """)
  void eachCauseShowsTheFiguresThatProveIt(
      String name, String rows, String options, String expected) throws IOException {
    Path letter = folder.resolve("letter.html");
    Run.piping(
        table(HEADER, rows),
        ("audit - --dispute {} " + Bills.CONTRACT + " " + options).strip(),
        letter);
    assertThat(Jsoup.parse(letter).text()).contains(expected);
  }

  @Test
  void theInventoryNamesTheAccountAndTheTerm() throws IOException {
    Path inventory =
        Files.writeString(
            folder.resolve("inventory.yaml"),
            "{id: 502-77, state: KY, circuit: A, term: 36, contract-start: 2018-06-01}");
    Path letter = folder.resolve("letter.html");
    Run.piping(
        Bills.table(Bills.HEADER, "3/5,A,PR71V,,,,1,400"),
        "audit - --order {} --dispute {}",
        inventory,
        letter);
    assertThat(Jsoup.parse(letter).text())
        .contains("502-77", "Our term is 36 months from June 1, 2018.");
  }
}
