package isdnquote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import isdnquote.cli.Host;
import isdnquote.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One run of the program, as a user would see it. */
public record Run(int exit, String out, String err) {
  public static final LocalDate TODAY = LocalDate.of(2026, 12, 20);
  public static final ObjectMapper JSON = new ObjectMapper();

  /** Runs a command line, split at spaces, with each {} replaced by the next value. */
  public static Run of(String line, Object... values) {
    return piping(new byte[0], line, values);
  }

  public static Run piping(String input, String line, Object... values) {
    return piping(input.getBytes(UTF_8), line, values);
  }

  public static Run piping(byte[] input, String line, Object... values) {
    return on(input, Map.of(), "", arguments(line, values));
  }

  public static Run on(
      byte[] input, Map<String, String> environment, String terminals, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            arguments,
            new Host(
                new ByteArrayInputStream(input),
                out,
                err,
                environment::get,
                () -> TODAY,
                terminals));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  public static List<String> arguments(String line, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    return Arrays.stream(line.split(" ", -1))
        .filter(word -> !word.isEmpty())
        .map(word -> word.equals("{}") ? next.next().toString() : word)
        .toList();
  }

  /** Quotes an order given as the inside of a YAML flow mapping. */
  public static Run quote(String order) {
    return piping("{" + order + "}", "quote - --format json");
  }

  public JsonNode json() {
    try {
      return JSON.readTree(out);
    } catch (IOException e) {
      throw new AssertionError("not JSON: " + out + err, e);
    }
  }

  public String at(String pointer) {
    return json().at(pointer).asText();
  }

  /** The given fields of each item of an array, joined by spaces. */
  public List<String> each(String pointer, String... fields) {
    return json()
        .at(pointer)
        .valueStream()
        .map(
            item ->
                Arrays.stream(fields)
                    .map(field -> item.at("/" + field).asText())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  public List<Map<String, String>> csv() throws IOException {
    return new CsvMapper()
        .readerForMapOf(String.class)
        .with(CsvSchema.emptySchema().withHeader())
        .<Map<String, String>>readValues(out)
        .readAll();
  }

  /** Standard output with its wrapping undone. */
  public String prose() {
    return out.replaceAll("\\s+", " ");
  }
}
