package isdnquote.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * The list of commands. picocli makes the general help, the completion script and the man pages
 * from it.
 */
@Command(
    name = "isdn-quote",
    mixinStandardHelpOptions = true,
    description = "Prices ISDN orders from AT&T's section A42 tariffs, with USOCs and citations.",
    customSynopsis = {"isdn-quote ORDER", "       isdn-quote COMMAND [OPTIONS]"},
    footer = {
      "",
      "Exit codes: 0 done, 1 findings or differences, 2 invalid input, 3 forbidden by the tariff, 4"
          + " not on file, 70 a bug, 74 a failed write.",
      "",
      "`isdn-quote COMMAND --help` tells more, and `isdn-quote keys` lists what an order may say."
          + " Example:",
      "  isdn-quote quote --set state=KY --set term=36"
    })
public final class Commands {
  /** A job that users come with, and the commands that do it. */
  private record Job(String heading, List<String> commands) {}

  private static final List<Job> JOBS =
      List.of(
          new Job("Quote an order", List.of("quote", "interactive", "batch", "keys")),
          new Job(
              "Plan a contract, or the way out of one",
              List.of("compare", "portfolio", "schedule", "terminate", "change", "design")),
          new Job("Audit bills", List.of("inventory", "audit")),
          new Job(
              "Look up rates and check filings",
              List.of("rates", "tariffs", "diff", "check", "import")));

  static final List<String> NAMES = names();

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Job job : JOBS) {
      names.addAll(job.commands);
    }
    return List.copyOf(names);
  }

  /** The general help, with the commands grouped by job. */
  static String help(CommandLine root) {
    root.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
    root.getHelpSectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
            help -> JOBS.stream().map(job -> list(job, help)).collect(Collectors.joining()));
    return root.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static String list(Job job, CommandLine.Help help) {
    StringBuilder list = new StringBuilder("\n" + job.heading + ":\n");
    for (String name : job.commands) {
      String purpose =
          requireNonNull(help.subcommands().get(name))
              .commandSpec()
              .usageMessage()
              .description()[0];
      list.append("  %-12s %s\n".formatted(name, purpose));
    }
    return list.toString();
  }

  /** A run builds only its own command, which keeps start-up short. */
  static Subcommand named(String name) {
    return switch (name) {
      case "quote" -> new QuoteCommand();
      case "interactive" -> new InteractiveCommand();
      case "batch" -> new BatchCommand();
      case "compare" -> new CompareCommand();
      case "schedule" -> new ScheduleCommand();
      case "terminate" -> new TerminateCommand();
      case "change" -> new ChangeCommand();
      case "portfolio" -> new PortfolioCommand();
      case "design" -> new DesignCommand();
      case "inventory" -> new InventoryCommand();
      case "audit" -> new AuditCommand();
      case "keys" -> new KeysCommand();
      case "rates" -> new RatesCommand();
      case "tariffs" -> new TariffsCommand();
      case "diff" -> new DiffCommand();
      case "check" -> new CheckCommand();
      case "import" -> new ImportCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** picocli calls this as it builds the root command. */
  @CommandLine.Spec
  void addCommands(CommandSpec root) {
    NAMES.forEach(name -> root.addSubcommand(name, named(name).spec()));
  }
}
