package isdnquote.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A made-up filing that charges for what is free today, so that those counts show in an amount. */
class NewChargesTest {
  private static final String FILING =
      """
      filing: KY-19-0001
      state: KY
      effective: 2019-01-01
      rows:
        - {usoc: 1LN1B, paragraph: A42.3.4, rates: {one-time: 1}}
        - {usoc: M1GNM, paragraph: A42.1.4, rates: {one-time: 2}}
        - {usoc: LQGFX, paragraph: A42.1.4, rates: {one-time: 3}}
      rules:
        inward-allowance: {paragraph: A42.3.4, max: 4}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interfaces: 2, miles: 5 | 1 one-time 1LN1B 10.00
          service: bri, lines: 2, miles: 5 | 1 one-time M1GNM 16.00
          service: bri, activity: existing, lines: 3, added: {b-channels: 2} | 1 one-time LQGFX 6.00
          service: bri, activity: existing, lines: 3, added: {lines: 1} | 1 one-time LQGFX 6.00
          services: [{}, {option: inward-data, interfaces: 2, numbers: 9}] | 2 monthly PR7ZT 20.00
          """)
  void eachCountIsCharged(String order, String line, @TempDir Path folder) throws IOException {
    assertThat(
            Run.piping(
                    "{state: KY, date: 2019-02-01, " + order + "}",
                    "quote - --format json --tariffs {}",
                    Files.writeString(folder.resolve("ky.yaml"), FILING))
                .each("/lines", "service", "kind", "usoc", "amount"))
        .contains(line);
  }
}
