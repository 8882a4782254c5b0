package isdnquote.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import isdnquote.Golden;
import isdnquote.MadeUp;
import isdnquote.Orders;
import isdnquote.Run;
import isdnquote.audit.finding.Flaw;
import isdnquote.report.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemasTest {
  private static Path path(String name) {
    return Path.of("docs/schema", name + ".schema.json");
  }

  private static List<?> errors(String schema, String document) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(schema)
        .validate(document, document.startsWith("{\"") ? InputFormat.JSON : InputFormat.YAML);
  }

  private static List<String> yamlIn(String... folders) throws IOException {
    List<String> texts = new ArrayList<>();
    for (String folder : folders) {
      for (File file : new File(folder).listFiles((parent, name) -> name.endsWith(".yaml"))) {
        texts.add(Files.readString(file.toPath()));
      }
    }
    return texts;
  }

  @Test
  void theOrderSchemaIsTheListOfKeys() throws IOException {
    Golden.assertMatches(path("order"), Json.document(Schemas.order()));
    String schema = Files.readString(path("order"));
    assertThat(yamlIn("examples"))
        .isNotEmpty()
        .allSatisfy(order -> assertThat(errors(schema, order)).isEmpty());
    assertThat(
            List.of(
                "{state: KY, interfacs: 2}",
                "{term: 36}",
                "{state: KY, services: [{option: voice}]}"))
        .allSatisfy(order -> assertThat(errors(schema, order)).isNotEmpty());
  }

  @Test
  void anInventorysOrdersFitTheOrderSchema() throws IOException {
    String schema = Files.readString(path("order"));
    assertThat(
            Run.of("inventory examples/bills/year.csv --state KY --format json")
                .json()
                .get("orders"))
        .isNotEmpty()
        .allSatisfy(order -> assertThat(errors(schema, order.toString())).isEmpty());
  }

  @Test
  void theFilingSchemaTakesTheBundledDataAndAnImport() throws IOException {
    Golden.assertMatches(path("filing"), Json.document(Schemas.filing()));
    String schema = Files.readString(path("filing"));
    assertThat(yamlIn("data/ky", "data/ga", "data/tn", "examples/filings"))
        .hasSizeGreaterThan(8)
        .allSatisfy(filing -> assertThat(errors(schema, filing)).isEmpty());
    assertThat(
            errors(
                schema,
                Run.piping(MadeUp.WHOLE_PAGE.replace("\t60.00\t55", "\t55"), "import -").out()))
        .isEmpty();
    assertThat(
            errors(
                schema,
                "{filing: X, state: KY, effective: 2027-01-01, rows: [{paragraph: A, rates:"
                    + " {yearly: 1}}]}"))
        .isNotEmpty();
  }

  /** A published schema stays open to later fields; closed, it must still fit. */
  private static String closed(String name) throws IOException {
    return Files.readString(path(name))
        .replace("\"type\": \"object\",", "\"type\": \"object\", \"additionalProperties\": false,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "audit examples/bills/year.csv --order examples/inventory.csv",
        "audit examples/bills/ga-expired.csv --state GA --term 36 --contract-start 2021-01-15",
        "audit examples/bills/printed --record examples/record.txt --state KY",
        "audit examples/bills/printed --order examples/inventory.csv",
        "audit examples/bills/year.csv",
        "inventory examples/record.txt --state KY",
        "inventory examples/bills/year.csv --state KY",
        "inventory examples/bills/ga-expired.csv --state GA",
        "inventory examples/bills/printed --state KY"
      })
  void theSchemasOfPaperNameEveryFieldOfTheOutput(String command) throws IOException {
    String schema = closed(command.substring(0, command.indexOf(' ')));
    String output = Run.of(command + " --format json").json().toString();
    assertThat(errors(schema, output)).isEmpty();
    assertThat(errors(schema, output.replaceFirst("\"status\"", "\"state\""))).isNotEmpty();
  }

  @Test
  void theAuditSchemaListsEveryCode() throws IOException {
    assertThat(
            Run.JSON
                .readTree(path("audit").toFile())
                .at("/$defs/code/enum")
                .valueStream()
                .map(JsonNode::asText))
        .containsExactlyElementsOf(Stream.of(Flaw.values()).map(Flaw::code).toList());
  }

  @Test
  void theQuoteSchemaNamesEveryFieldOfTheOutput() throws IOException {
    String closed = closed("quote");
    List<Run> runs =
        new ArrayList<>(List.of(Run.quote("state: KY, term: 48, bad: 1"), Run.quote("state: FL")));
    LongStream.range(0, 25)
        .forEach(
            seed ->
                runs.add(
                    Run.piping(
                        Orders.json(Orders.random(seed)),
                        "quote - --format json" + (seed % 2 == 0 ? " --explain" : ""))));
    assertThat(runs).allSatisfy(run -> assertThat(errors(closed, run.json().toString())).isEmpty());
    assertThat(errors(closed, "{\"version\": 1, \"status\": \"ok\", \"id\": null}")).isNotEmpty();
  }

  @Test
  void theLayoutSchemaTakesTheBundledLayoutAndTheExample() throws IOException {
    Golden.assertMatches(path("layout"), Json.document(Schemas.layout()));
    String schema = Files.readString(path("layout"));
    assertThat(yamlIn("data/layout", "examples/layouts"))
        .hasSize(2)
        .allSatisfy(layout -> assertThat(errors(schema, layout)).isEmpty());
    assertThat(List.of("{colums: {amount: Cost}}", "{dates: british}", "{words: {totl: sum}}"))
        .allSatisfy(layout -> assertThat(errors(schema, layout)).isNotEmpty());
  }
}
