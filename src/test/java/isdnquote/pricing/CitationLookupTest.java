package isdnquote.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CitationLookupTest {
  @ParameterizedTest
  @ValueSource(strings = {"ky-campus.yaml", "ga-move.yaml", "ky-pri.yaml"})
  void everyParagraphThatAQuoteCitesCanBeLookedUp(String example) {
    Run quote = Run.of("quote examples/" + example + " --explain --format json");
    List<String> cited = new ArrayList<>(quote.each("/lines", "citation/paragraph"));
    cited.addAll(quote.each("/conditions", "citation/paragraph"));
    assertThat(cited)
        .isNotEmpty()
        .allSatisfy(
            paragraph ->
                assertThat(
                        Run.of(
                                "rates {} --state {} --date {}",
                                paragraph,
                                quote.at("/state"),
                                quote.at("/date"))
                            .out())
                    .contains(paragraph));
  }

  @ParameterizedTest
  @CsvSource({
    "a42.3.4.c.1.a, PR71V",
    "A42.3.4.C.1., PR71E",
    "A42.3.2.A.2, percent 50%",
    "A42.3.2.K, outage",
    "outage, A42.3.2.K",
    "guarantee, A42.3.2.Z",
    "operator, A42.3.2.V.5",
    "cancelling, A42.3.2.AB"
  })
  void aParagraphOrAWordLeadsToWhatItSets(String query, String shown) {
    assertThat(Run.of("rates {} --state KY --date 2019-01-01", query).prose()).contains(shown);
  }

  @Test
  void aParagraphIsNotAPrefixOfAnother() {
    assertThat(Run.of("rates A42.3.2.A --state KY --date 2019-01-01").out())
        .contains("A42.3.2.A.2")
        .doesNotContain("A42.3.2.AB");
  }

  @Test
  void aHistoryGivesTheWholeRise() {
    Run run = Run.of("rates PR71V --state KY --history --format json");
    // From 673 to 1,283 in 54 months.
    assertThat(run.each("/rises", "column", "percent", "percent_a_year"))
        .containsExactly("month-to-month 90.6 15.4");
    assertThat(Run.of("rates PR71V --state KY --history").prose())
        .contains("In all, the month-to-month rate rose", "a year");
  }
}
