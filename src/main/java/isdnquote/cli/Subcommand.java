package isdnquote.cli;

import isdnquote.contract.Horizon;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.report.Format;
import isdnquote.report.Json;
import isdnquote.report.view.RefusalReport;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What every command has: the tariffs, a format and somewhere to write. Options are declared by
 * calls, because reading annotations would take longer than pricing a quote.
 */
abstract class Subcommand {
  static final int FINDINGS = 1;

  private final CommandSpec spec = CommandSpec.create();
  private final Argument format =
      option(
          "--format", "FORMAT", "Write " + Format.list(formats()) + ". The first is the default.");
  private final Argument output =
      add(
          valued("--output", "FILE", "Write here. The extension picks the format.")
              .names("-o", "--output"));
  private final Argument explain =
      flag("--explain", "Show the detail and the reasons that a text report leaves out.");
  private final Argument byteOrderMark =
      flag("--bom", "Begin CSV with a byte order mark, so that Excel keeps its accents.");
  private final Argument tariffs =
      options(
          "--tariffs",
          "PATH",
          "A filing as YAML, text or PDF, or a folder of YAML ones, to use in this run.");
  private final Argument bundledOnly =
      flag("--bundled-only", "Ignore the filings that you have added, and ISDN_QUOTE_TARIFFS.");

  Subcommand(String name, String purpose, String example) {
    spec.name(name)
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    spec.usageMessage()
        .description(purpose)
        .abbreviateSynopsis(true)
        .footerHeading("%nExample:%n")
        .footer("  " + example);
  }

  /** Does the work and returns the exit code. */
  abstract int run(CommandContext context) throws IOException;

  /**
   * The formats that the command writes, its default first. It is asked before any field is set.
   */
  List<Format> formats() {
    return List.of(Format.TEXT, Format.JSON, Format.CSV, Format.HTML, Format.XLSX);
  }

  /** The sheets to read from a workbook, if the command reads any and the user named some. */
  List<String> sheets() {
    return List.of();
  }

  /** Whether every visible sheet is read when none is named. */
  boolean readsAllSheets() {
    return false;
  }

  final Argument allSheetsOption() {
    return flag("--all-sheets", "Read every visible sheet of a workbook that holds orders.");
  }

  /** Null if the command reads no orders or bills. */
  @Nullable LayoutOptions layoutOptions() {
    return null;
  }

  TariffOptions tariffOptions() {
    return new TariffOptions(tariffs.all(), bundledOnly.isSet());
  }

  final Argument horizonOption() {
    return option("--months", "N", "How far to look ahead. " + Horizon.USUAL + " if left out.");
  }

  final Argument sheetOption() {
    return options(
        "--sheet",
        "NAME",
        "A sheet to read from a workbook. If left out, bills are read from every visible sheet, and"
            + " orders from the one with the most known headings.");
  }

  final CommandSpec spec() {
    return spec;
  }

  final Argument option(String name, String label, String help) {
    return add(valued(name, label, help));
  }

  /** An option that may be repeated. */
  final Argument options(String name, String label, String help) {
    return add(valued(name, label, help).type(List.class).auxiliaryTypes(String.class));
  }

  final Argument flag(String name, String help) {
    return add(OptionSpec.builder(name).description(help));
  }

  final Argument positional(String label, String arity, String help) {
    boolean many = arity.endsWith("*");
    PositionalParamSpec parameter =
        PositionalParamSpec.builder()
            .paramLabel(label)
            .arity(arity)
            .required(arity.equals("1"))
            .description(help)
            .index(many ? "0..*" : Integer.toString(spec.positionalParameters().size()))
            .type(many ? List.class : String.class)
            .auxiliaryTypes(String.class)
            .build();
    spec.addPositional(parameter);
    return new Argument(parameter);
  }

  private static OptionSpec.Builder valued(String name, String label, String help) {
    return OptionSpec.builder(name).paramLabel(label).type(String.class).description(help);
  }

  private Argument add(OptionSpec.Builder builder) {
    OptionSpec option = builder.build();
    spec.addOption(option);
    return new Argument(option);
  }

  final int start(Host host) throws IOException {
    Format asked = Format.find(String.valueOf(format.find()));
    CommandContext context = null;
    try {
      requireSoundArguments();
      Output destination =
          new Output(
              host, "--output", format.find(), output.find(), formats(), byteOrderMark.isSet());
      if (explain.isSet()) {
        destination.explain();
      }
      asked = destination.format();
      context = new CommandContext(host, destination, this);
      return run(context);
    } catch (Refusal refusal) {
      return refuse(
          refusal,
          context == null ? null : context.orderId(),
          asked != null && asked.isJson(),
          host);
    }
  }

  /** An empty value is usually a script's unset variable, and must not stand for a default. */
  private void requireSoundArguments() {
    for (ArgSpec argument : spec.args()) {
      Place place =
          Place.of(
              argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel());
      List<String> values = argument.originalStringValues();
      if (values.stream().anyMatch(String::isBlank) && !argument.paramLabel().contains("WORD")) {
        throw new Refusal(Fault.USAGE, "this is empty; give it a value, or leave it out", place);
      }
      if (!argument.isMultiValue() && Set.copyOf(values).size() > 1) {
        throw new Refusal(
            Fault.USAGE,
            "this is given as "
                + Words.list(values.stream().distinct().map(Words::quoted).toList(), "and as")
                + "; keep one",
            place);
      }
    }
  }

  static int refuse(Refusal refusal, @Nullable String id, boolean json, Host host)
      throws IOException {
    host.say(RefusalReport.text(refusal));
    if (json) {
      StandardOutput.write(out -> Json.write(RefusalReport.json(refusal, id), out), host);
    }
    return refusal.status().exitCode();
  }

  final Argument growthOption() {
    return option(
        "--growth",
        "PERCENT",
        "Raise month-to-month rates by this much each year, as in 15%%. They are held flat if left"
            + " out.");
  }
}
