package isdnquote.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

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
  static final List<String> NAMES =
      List.of(
          "quote",
          "interactive",
          "batch",
          "compare",
          "schedule",
          "terminate",
          "change",
          "portfolio",
          "design",
          "inventory",
          "audit",
          "keys",
          "rates",
          "tariffs",
          "diff",
          "check",
          "import");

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
