package isdnquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Status;
import isdnquote.report.CellText;
import isdnquote.report.Wrap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The entry point: picks the command, and turns whatever goes wrong into a message and an exit
 * code.
 */
public final class Main {

  private static final int BUG = 70;
  private static final int FAILED_WRITE = 74;

  private Main() {}

  public static void main(String[] args) {
    // No option needs picocli's converters for these, and finding them is slow.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.*");
    System.setProperty("picocli.disable.closures", "true");
    Locale.setDefault(Locale.US);
    TariffPreloader.start();
    LaunchScript.stopWhenItDoes();
    LaunchScript.dropStaleArchive();
    System.exit(LaunchScript.exitCode(run(List.of(args), Host.system())));
  }

  /** Runs one command line and returns its exit code. */
  public static int run(List<String> arguments, Host host) {
    try {
      return dispatch(
          arguments.isEmpty()
              ? List.of(host.inIsTerminal() && host.outIsTerminal() ? "interactive" : "--help")
              : arguments,
          host);
    } catch (IOException e) {
      return failedWrite(e, host);
    } catch (UncheckedIOException e) {
      return failedWrite(requireNonNull(e.getCause()), host);
    } catch (OutOfMemoryError e) {
      host.say(
          "isdn-quote: the input is too large for the memory given; split it, or raise -Xmx in"
              + " JAVA_OPTS.\n");
      return Status.INVALID.exitCode();
    } catch (RuntimeException | StackOverflowError e) {
      StackTraceElement[] trace = e.getStackTrace();
      host.say(
          "isdn-quote: this is a bug; please report it with the input: "
              + CellText.harmless(e + (trace.length == 0 ? "" : " at " + trace[0]))
              + "\n");
      return BUG;
    }
  }

  private static int failedWrite(IOException e, Host host) {
    String cause = String.valueOf(e.getMessage());
    host.say("isdn-quote: the result could not be written: " + CellText.harmless(cause) + "\n");
    return FAILED_WRITE;
  }

  private static int dispatch(List<String> arguments, Host host) throws IOException {
    List<String> rest = new ArrayList<>(arguments);
    boolean help = rest.get(0).equals("help");
    if (help) {
      rest.remove(0);
      rest.add("--help");
    }
    int at = commandPosition(rest);
    if (at < 0 && (rest.contains("--version") || rest.contains("-V"))) {
      return print("isdn-quote " + version() + "\n", host);
    }
    if (at < 0 && (rest.contains("--help") || rest.contains("-h"))) {
      return print(Commands.help(configured(new CommandLine(new Commands()))), host);
    }
    String name = at < 0 ? "quote" : rest.remove(at);
    Subcommand task = Commands.named(name);
    CommandLine line =
        configured(new CommandLine(task.spec())).setCommandName("isdn-quote " + name);
    try {
      line.parseArgs(rest.toArray(new String[0]));
    } catch (CommandLine.ParameterException e) {
      return Subcommand.refuse(
          usage(e, name, at < 0 ? rest.get(0) : null), null, wantsJson(rest), host);
    }
    return line.isUsageHelpRequested()
        ? print(line.getUsageMessage(CommandLine.Help.Ansi.OFF), host)
        : task.start(host);
  }

  /** The position of the command's name, which may follow its options; -1 if there is none. */
  private static int commandPosition(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (Commands.NAMES.contains(arguments.get(i))
          && (i == 0 || areOnlyOptions(arguments.subList(0, i), arguments.get(i)))) {
        return i;
      }
    }
    return -1;
  }

  /** Whether the words are whole options. In "--output batch", the name is only a value. */
  private static boolean areOnlyOptions(List<String> words, String command) {
    CommandLine line = configured(new CommandLine(Commands.named(command).spec()));
    line.getCommandSpec().parser().collectErrors(true);
    CommandLine.ParseResult parsed = line.parseArgs(words.toArray(new String[0]));
    OptionSpec last = line.getCommandSpec().findOption(words.get(words.size() - 1));
    boolean awaitsValue =
        last != null && words.get(words.size() - 1).startsWith("-") && last.arity().min() > 0;
    return words.get(0).startsWith("-") && parsed.matchedPositionals().isEmpty() && !awaitsValue;
  }

  private static String version() throws IOException {
    try (InputStream in =
        requireNonNull(Main.class.getResourceAsStream("/isdnquote/version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    }
  }

  private static CommandLine configured(CommandLine line) {
    return line.setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(Wrap.PAGE);
  }

  private static Refusal usage(
      CommandLine.ParameterException e, String command, @Nullable String firstWord) {
    String cure = "see `isdn-quote " + command + " --help`";
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()) {
      cure =
          Spelling.suggest(
              unmatched.getUnmatched().get(0),
              e.getCommandLine().getCommandSpec().optionsMap().keySet(),
              cure);
    } else if (e instanceof CommandLine.UnmatchedArgumentException && command.equals("quote")) {
      cure = "use `isdn-quote batch` for several orders";
    }
    return new Refusal(
        Fault.USAGE,
        e.getMessage()
            + "; "
            + (firstWord == null ? cure : Spelling.suggest(firstWord, Commands.NAMES, cure)),
        Place.of(command));
  }

  private static boolean wantsJson(List<String> arguments) {
    return String.join(" ", arguments)
        .replace('=', ' ')
        .toLowerCase(Locale.ROOT)
        .contains("--format json");
  }

  private static int print(String text, Host host) throws IOException {
    StandardOutput.write(out -> out.write(text.getBytes(UTF_8)), host);
    return 0;
  }
}
