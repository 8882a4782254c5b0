package isdnquote.cli;

import isdnquote.core.Place;
import isdnquote.filing.scan.Cover;
import isdnquote.filing.scan.Transcript;
import isdnquote.input.Dates;
import isdnquote.input.FilingFiles;
import isdnquote.input.Values;
import org.jspecify.annotations.Nullable;

/** A command that reads a filing's text, and so takes the options that stand in for its cover. */
abstract class FilingTask extends Task {
  private final Argument state =
      option("--state", "STATE", "The state, where no cover sheet gives it.");

  private final Argument date =
      option("--date", "DATE", "The effective date, where no cover sheet gives it.");

  private final Argument filing =
      option("--filing", "NUMBER", "The filing's number, where no cover sheet gives it.");

  FilingTask(String name, String purpose, String example) {
    super(name, purpose, example);
  }

  final @Nullable String state() {
    return state.find();
  }

  final Transcript read(Session session, String file) {
    Cover given =
        Cover.given(
            filing.find(),
            state.find() == null ? null : Values.state(state.text(), Place.of("--state")),
            date.find() == null ? null : Dates.parse(date.text(), "--date"));
    return FilingFiles.read(session.source(file), given, session.library());
  }
}
