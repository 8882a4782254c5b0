package isdnquote.format.pdf;

import isdnquote.core.Words;
import java.util.List;
import java.util.stream.Collectors;

/** Text on a page that is not read as part of its lines. */
public record SetAside(Kind kind, String text) {
  /** Why it is not read. */
  public enum Kind {
    OVERPRINT,
    LINE_NUMBERS,
    HIDDEN
  }

  /** What it is, for a note to the user. */
  public String description() {
    return switch (kind) {
      case OVERPRINT -> "the watermark or stamp " + Words.quoted(text);
      case LINE_NUMBERS -> "the line numbers in the margin";
      case HIDDEN -> Words.quoted(text) + ", which is covered or cannot be seen";
    };
  }

  static SetAside of(Kind kind, List<Run> runs) {
    return new SetAside(kind, runs.stream().map(Run::text).collect(Collectors.joining(" ")));
  }
}
