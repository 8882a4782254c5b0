package isdnquote.core;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/** Small pieces of English for messages, the same in every locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /** A count and its noun: "1 line", "1,200 lines". */
  public static String count(long count, String noun) {
    return (count < 1000 ? Long.toString(count) : grouped(Long.toString(count)))
        + " "
        + (count == 1 ? noun : noun + "s");
  }

  /** A plain decimal with commas between its thousands. */
  public static String grouped(String number) {
    StringBuilder text = new StringBuilder(number);
    int point = number.indexOf('.');
    int first = number.startsWith("-") ? 1 : 0;
    for (int i = (point < 0 ? number.length() : point) - 3; i > first; i -= 3) {
      text.insert(i, ',');
    }
    return text.toString();
  }

  public static String join(Collection<?> items, String separator) {
    StringJoiner text = new StringJoiner(separator);
    for (Object item : items) {
      text.add(item.toString());
    }
    return text.toString();
  }

  /** Items as a sentence lists them: "a, b or c". */
  public static String list(Collection<?> items, String conjunction) {
    List<?> all = List.copyOf(items);
    int last = all.size() - 1;
    return last < 1
        ? join(all, "")
        : join(all.subList(0, last), ", ") + " " + conjunction + " " + all.get(last);
  }

  /** What a user wrote, marked off and short enough for a message. */
  public static String quoted(String text) {
    return "`" + shortened(text) + "`";
  }

  public static String shortened(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  public static String capitalized(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** "1st", "22nd", "46th". */
  public static String ordinal(int number) {
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  /**
   * One word of a command to paste. Double quotes suit every shell, unless the text has a mark that
   * some shell reads within them.
   */
  public static String forShell(String text) {
    return text.matches("[\\w=./-]+")
        ? text
        : text.matches("[^$`\"\\\\!]*") ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
  }
}
