package isdnquote.cli;

import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.filing.scan.Transcript;
import isdnquote.filing.scan.pages.CoverSheet;
import isdnquote.format.Dates;
import isdnquote.format.Scalars;
import isdnquote.input.Source;
import isdnquote.input.tariff.FilingFiles;
import org.jspecify.annotations.Nullable;

/** A command that reads a filing's text, and so takes the options that stand in for its cover. */
abstract class FilingCommand extends Subcommand {
  private final Argument state =
      option(
          "--state",
          "STATE",
          "The filing's state, in place of its cover sheet's. Where no file is needed, the one"
              + " state to show.");

  private final Argument date =
      option("--date", "DATE", "The effective date, in place of the cover sheet's.");

  private final Argument filing =
      option("--filing", "NUMBER", "The filing's number, in place of the cover sheet's.");

  FilingCommand(String name, String purpose, String example) {
    super(name, purpose, example);
  }

  final @Nullable String state() {
    return state.find();
  }

  final Transcript read(CommandContext context, String file) {
    return read(context, context.source(file));
  }

  /** Whether any option stands in for the cover. */
  final boolean givesCover() {
    return date.find() != null || filing.find() != null;
  }

  final Transcript read(CommandContext context, Source source) {
    CoverSheet given =
        CoverSheet.given(
            filing.find(),
            state.find() == null ? null : Scalars.state(state.text(), Place.of("--state")),
            date.find() == null ? null : Dates.parse(date.text(), "--date"));
    return FilingFiles.read(source, given, context.library());
  }

  /** The options that were given in place of the cover, as a command line would repeat them. */
  final String coverOptions() {
    return written("--state", state) + written("--date", date) + written("--filing", filing);
  }

  private static String written(String name, Argument option) {
    return option.find() == null ? "" : " " + name + " " + Words.forShell(option.text());
  }
}
