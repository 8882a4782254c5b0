package isdnquote.cli;

import isdnquote.core.Place;
import isdnquote.filing.scan.Cover;
import isdnquote.filing.scan.Transcript;
import isdnquote.input.Dates;
import isdnquote.input.FilingFiles;
import isdnquote.input.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads a filing's text, and so takes the options that stand in for its cover. */
abstract class FilingTask extends Task {
  @Option(
      names = "--state",
      order = 1,
      paramLabel = "STATE",
      description = "The state, where no cover sheet gives it.")
  private @Nullable String state;

  @Option(
      names = "--date",
      order = 2,
      paramLabel = "DATE",
      description = "The effective date, where no cover sheet gives it.")
  private @Nullable String date;

  @Option(
      names = "--filing",
      order = 3,
      paramLabel = "NUMBER",
      description = "The filing's number, where no cover sheet gives it.")
  private @Nullable String filing;

  final @Nullable String state() {
    return state;
  }

  final Transcript read(Session session, String file) {
    Cover given =
        Cover.given(
            filing,
            state == null ? null : Values.state(state, Place.of("--state")),
            date == null ? null : Dates.parse(date, "--date"));
    return FilingFiles.read(session.source(file), given, session.library());
  }
}
