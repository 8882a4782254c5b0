package isdnquote.format.pdf;

import java.util.List;
import java.util.stream.Collectors;

/** Text on a page that is not read as part of its lines. */
public record SetAside(Kind kind, String text) {
  /** Why it is not read. */
  public enum Kind {
    OVERPRINT("a watermark or stamp"),
    LINE_NUMBERS("line numbers in the margin"),
    HIDDEN("text that is covered or cannot be seen");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }

  static SetAside of(Kind kind, List<Run> runs) {
    return new SetAside(kind, runs.stream().map(Run::text).collect(Collectors.joining(" ")));
  }
}
