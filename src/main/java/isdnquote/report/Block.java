package isdnquote.report;

import isdnquote.money.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One piece of a report. */
public sealed interface Block
    permits Grid,
        Block.Heading,
        Block.Paragraph,
        Block.Facts,
        Block.Bullets,
        Block.Chart,
        Block.Timeline,
        Block.BilledAgainstDue,
        Block.Redline,
        Block.Signature {

  /** Whether it is a picture, which only HTML draws. */
  default boolean isDrawing() {
    return this instanceof Chart || this instanceof Timeline || this instanceof BilledAgainstDue;
  }

  /** The title of what follows. */
  record Heading(String text) implements Block {}

  /** Running text; a lead is the sentence that the reader came for. */
  record Paragraph(String text, boolean lead) implements Block {}

  /** Labelled values. */
  record Facts(List<Fact> facts) implements Block {}

  /** One labelled value. An empty label continues the one before. */
  record Fact(String label, String value) {}

  /** A list. */
  record Bullets(List<String> items) implements Block {}

  /** Amounts month by month. Cumulative ones start from zero. */
  record Chart(String title, Map<String, List<Money>> series, boolean cumulative)
      implements Block {}

  /** A pair of bars for each month, oldest first. */
  record BilledAgainstDue(String title, List<BilledMonth> months) implements Block {}

  /** One month's pair of bars. */
  record BilledMonth(YearMonth month, Money billed, Money due) {}

  /** Bars that run from one day. */
  record Timeline(String title, LocalDate from, List<Bar> bars) implements Block {}

  /** One bar of a timeline, with a deadline marked on it. */
  record Bar(String label, LocalDate deadline, LocalDate end) {}

  /** The close of a letter, with labelled lines to fill in by hand. Only HTML draws it. */
  record Signature(String closing, List<String> blanks) implements Block {}

  /** A paragraph with what is struck out of it and what is put in. */
  record Redline(List<Stretch> stretches) implements Block {
    /** For formats with no strike-through: {@code [-old-] {+new+}}. */
    public String plain() {
      return stretches.stream()
          .map(
              each ->
                  each.isUnchanged()
                      ? each.after
                      : ((each.before.isEmpty() ? "" : "[-" + each.before + "-] ")
                              + (each.after.isEmpty() ? "" : "{+" + each.after + "+}"))
                          .strip())
          .collect(Collectors.joining(" "));
    }
  }

  /** Some words of a redline, as they were and as they are. Either may be empty. */
  record Stretch(String before, String after) {
    boolean isUnchanged() {
      return before.equals(after);
    }
  }
}
