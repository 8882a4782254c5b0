package isdnquote.report;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One piece of a report. */
public sealed interface Block
    permits Grid,
        Block.Heading,
        Block.Paragraph,
        Block.Facts,
        Block.Bullets,
        Block.Drawing,
        Block.Redline,
        Block.Signature {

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

  /** A picture. Only HTML shows it, so it is not drawn until asked for. */
  record Drawing(String title, Supplier<String> svg) implements Block {}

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
