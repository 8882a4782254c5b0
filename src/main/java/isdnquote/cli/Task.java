package isdnquote.cli;

import isdnquote.core.Refusal;
import isdnquote.report.Format;
import isdnquote.report.Json;
import isdnquote.report.view.Failures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has: the tariffs, a format and somewhere to write. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Task {
  static final int FINDINGS = 1;
  static final String EXAMPLE = "%nExample:%n";

  @Option(
      names = "--format",
      order = 90,
      paramLabel = "FORMAT",
      description =
          "text, json, csv, html or xlsx. For batch: text, csv, jsonl or xlsx. For import: yaml or"
              + " json.")
  private @Nullable String format;

  @Option(
      names = {"--output", "-o"},
      order = 91,
      paramLabel = "FILE",
      description = "Write here. The extension picks the format.")
  private @Nullable String output;

  @Option(
      names = "--tariffs",
      order = 92,
      paramLabel = "PATH",
      description =
          "A YAML filing, or a folder of them, to lay over the bundled ones. Also"
              + " ISDN_QUOTE_TARIFFS.")
  private List<String> tariffs = new ArrayList<>();

  @SuppressWarnings("UnusedVariable") // picocli reads it.
  @Option(
      names = {"--help", "-h"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  /** Does the work and returns the exit code. */
  abstract int run(Session session) throws IOException;

  /** The formats that the command writes, its default first. */
  List<Format> formats() {
    return List.of(Format.TEXT, Format.JSON, Format.CSV, Format.HTML, Format.XLSX);
  }

  final int start(Host host) throws IOException {
    Session session = null;
    try {
      session = new Session(host, new Output(host, format, output, formats()), tariffs);
      return run(session);
    } catch (Refusal refusal) {
      Format asked =
          session == null ? Format.find(String.valueOf(format)) : session.output().format();
      return refuse(
          refusal,
          session == null ? null : session.orderId(),
          asked == Format.JSON || asked == Format.JSONL,
          host);
    }
  }

  static int refuse(Refusal refusal, @Nullable String id, boolean json, Host host)
      throws IOException {
    host.say(Failures.text(refusal));
    if (json) {
      Json.write(Failures.json(refusal, id), true, host.out());
      host.out().flush();
    }
    return refusal.status().exitCode();
  }
}
