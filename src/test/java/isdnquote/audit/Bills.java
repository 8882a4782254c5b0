package isdnquote.audit;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;

/** Short ways to write a bill and to read its audit. */
final class Bills {
  static final String HEADER = "Bill Date,Circuit,USOC,Description,From,Thru,Qty,Amount";
  static final String CONTRACT = "--state KY --term 36 --contract-start 2018-01-15";

  private Bills() {}

  /** Rows are divided by " / ", and a date such as 3/5 is in 2019. */
  static String table(String header, String rows) {
    return header
        + "\n"
        + rows.replace(" / ", "\n").replaceAll("(?<![\\d/])(\\d+/\\d+)(?![\\d/])", "$1/2019")
        + "\n";
  }

  static String outcome(Run run) {
    assertThat(run.exit()).as(run.err()).isNotEqualTo(2);
    return String.join("; ", run.each("/findings", "code", "circuit", "difference"))
        + (run.at("/totals/unchecked").equals("0.00")
            ? ""
            : " unchecked " + run.at("/totals/unchecked"))
        + (run.each("/settled", "code").isEmpty()
            ? ""
            : " settled " + run.each("/settled", "code"));
  }

  static String month(String date, String circuit) {
    return "%1$s,%2$s,1LD1E,,,,1,130 / %1$s,%2$s,PR71V,,,,1,375 / %1$s,%2$s,PR7BV,,,,23,1265"
        .formatted(date, circuit);
  }

  static Run audited(String rows, String options) {
    return Run.piping(
        table(HEADER, rows), ("audit - --format json " + CONTRACT + " " + options).strip());
  }
}
