package isdnquote.report;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NoticesTest {
  private static final String EXPIRED = "term: 12, contract-start: 2017-12-01";

  @Test
  void aNoticeStandsOnceAndNamesOnlyTheServicesThatItIsAbout() {
    Run run =
        Run.quote(
            "state: KY, date: 2019-06-01, services: [{name: Annex, %s}, {name: Lab}, {%s}]"
                .formatted(EXPIRED, EXPIRED));
    assertThat(run.each("/notices", "code", "message"))
        .filteredOn(notice -> notice.startsWith("contract-expired"))
        .singleElement()
        .asString()
        .startsWith("contract-expired Annex and Service 3: The contract ended on 2018-11-30");
  }

  @Test
  void aLongListOfServicesIsCutShortExceptInJson() {
    String orders =
        "id,state,term,contract-start\n"
            + IntStream.range(0, 10)
                .mapToObj(i -> "A" + i + ",KY,12,2017-12-01\n")
                .collect(Collectors.joining());
    Run run = Run.piping(orders, "portfolio - --date 2019-06-01 --format json");
    assertThat(run.each("/notices", "code", "services/9/id", "message"))
        .anyMatch(
            notice -> notice.contains(" A9 A0, A1, A2, A3, A4, A5, A6, A7 and 2 more services: "));
  }

  @Test
  void htmlSetsWhatIsTypedAsCodeAndLeavesNamesAsWritten() throws IOException {
    Report report = new Report("A `title`");
    report.fact("Customer", "The `Best` Inn");
    report.list(Report.NOTICES, List.of("Set `term` (or `<b>$1`), Ma`am and O`Neil."));
    assertThat(HtmlReport.render(report))
        .contains(
            "<h1>A `title`</h1>",
            "<dd>The `Best` Inn</dd>",
            "<li>Set <code>term</code> (or <code>&lt;b&gt;$1</code>), Ma`am and O`Neil.</li>");
  }
}
