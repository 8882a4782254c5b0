package isdnquote.input.layout;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.Numbers;
import isdnquote.format.Scalars;
import org.jspecify.annotations.Nullable;

/**
 * What a user says of one column.
 *
 * @param key null if it is to be left out
 * @param heading or the column's number from 1
 * @param required whether it is a mistake if no input has it
 */
public record ToldColumn(@Nullable String key, String heading, Place place, boolean required) {
  /** Reads {@code KEY=HEADING}. */
  public static ToldColumn parse(String text, Place place) {
    int sign = text.indexOf('=');
    if (sign <= 0 || text.substring(sign + 1).isBlank()) {
      throw new Refusal(
          Fault.USAGE,
          Words.quoted(text)
              + " does not name a key and a column; write KEY=HEADING, or KEY=NUMBER",
          place);
    }
    return new ToldColumn(
        text.substring(0, sign).strip(), Scalars.tidy(text.substring(sign + 1)), place, true);
  }

  /** 0 if it is told by its heading. */
  int number() {
    return heading.length() <= 5 && Numbers.isPlain(heading) ? Integer.parseInt(heading) : 0;
  }

  /** What makes two spellings one heading. A percent sign counts, since "Tax %" is not "Tax". */
  static String fold(String heading) {
    String folded = Spelling.fold(heading);
    return folded.isEmpty() ? heading.strip() : heading.indexOf('%') < 0 ? folded : folded + "%";
  }
}
