package isdnquote.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import isdnquote.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases in src/test/resources/cases, whose amounts are worked out from the tariff. */
class CasesTest {
  @TestFactory
  List<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      for (Path file : files.sorted().toList()) {
        for (JsonNode each :
            new YAMLMapper()
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .readTree(file.toFile())) {
          tests.add(
              dynamicTest(
                  file.getFileName() + ": " + each.get("name").asText(), () -> check(each)));
        }
      }
    }
    return tests;
  }

  private static void check(JsonNode test) {
    String command = test.path("command").asText("quote");
    Run run = Run.piping(test.get("order").toString(), command + " - --format json");
    JsonNode expect = test.get("expect");
    String status = expect.path("status").asText("ok");
    String name = test.get("name").asText() + "\n" + run.err();
    assertThat(run.at("/status")).as(name).isEqualTo(status);
    assertThat(run.exit())
        .isEqualTo(Map.of("ok", 0, "invalid", 2, "forbidden", 3, "not-on-file", 4).get(status));
    expect
        .properties()
        .forEach(
            entry -> {
              JsonNode value = entry.getValue();
              List<String> words = value.valueStream().map(JsonNode::asText).toList();
              switch (entry.getKey()) {
                case "status" ->
                    assertThat(run.json().has("errors")).isEqualTo(!status.equals("ok"));
                case "one-time", "monthly", "usage" ->
                    assertThat(run.at("/totals/" + entry.getKey().replace('-', '_')))
                        .as(name)
                        .isEqualTo(dollars(value));
                case "total" -> assertThat(run.at("/total")).as(name).isEqualTo(dollars(value));
                case "notices" ->
                    assertThat(run.each("/notices", "code")).as(name).containsAll(words);
                case "no-notices" ->
                    assertThat(run.each("/notices", "code"))
                        .as(name)
                        .doesNotContainAnyElementsOf(words);
                case "cites" ->
                    assertThat(run.each("/errors", "citation/paragraph"))
                        .as(name)
                        .anyMatch(paragraph -> paragraph.startsWith(value.asText()));
                case "plans" ->
                    assertThat(run.each("/plans", "choice", "term", "total"))
                        .as(name)
                        .containsExactlyInAnyOrderElementsOf(
                            value
                                .propertyStream()
                                .map(plan -> plan.getKey() + " " + dollars(plan.getValue()))
                                .toList());
                case "quantities" ->
                    value
                        .properties()
                        .forEach(
                            usoc ->
                                assertThat(quantity(run, usoc.getKey()))
                                    .as(name + usoc.getKey())
                                    .isEqualTo(usoc.getValue().asLong()));
                default -> throw new AssertionError("unknown expectation " + entry.getKey());
              }
            });
  }

  private static String dollars(JsonNode amount) {
    return new BigDecimal(amount.asText()).setScale(2).toPlainString();
  }

  private static long quantity(Run run, String usoc) {
    return run.json()
        .get("lines")
        .valueStream()
        .filter(
            line ->
                line.get("usoc").asText().equals(usoc)
                    && line.get("kind").asText().equals("monthly")
                    && !line.has("percent"))
        .mapToLong(line -> line.get("quantity").asLong())
        .sum();
  }
}
