package isdnquote.filing.scan.pages;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers that a tariff spells out. */
public final class NumberWords {
  private static final List<String> SMALL =
      List.of(
          "zero",
          "one",
          "two",
          "three",
          "four",
          "five",
          "six",
          "seven",
          "eight",
          "nine",
          "ten",
          "eleven",
          "twelve",
          "thirteen",
          "fourteen",
          "fifteen",
          "sixteen",
          "seventeen",
          "eighteen",
          "nineteen");
  private static final List<String> TENS =
      List.of("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety");
  private static final Map<String, String> IRREGULAR_ORDINALS =
      Map.of(
          "first", "one", "second", "two", "third", "three", "fifth", "five", "eighth", "eight",
          "ninth", "nine", "twelfth", "twelve");
  private static final String WORD =
      "(?:" + String.join("|", SMALL) + "|" + String.join("|", TENS) + "|hundred|thousand)\\b";

  /** A number in words and then in digits: "fifty percent (50%)", "ninety (90)". */
  private static final Pattern BOTH_WAYS =
      Pattern.compile(
          "(?i)(?<![\\w-])("
              + WORD
              + "(?:(?:- ?| and | )"
              + WORD
              + "){0,6})(?: percent| per cent| days?| months?)? \\((\\d{1,3}(?:,?\\d{3})?) ?%?\\)");

  private NumberWords() {}

  /** The phrases in a text whose words and digits are different numbers. */
  public static List<String> conflicts(String text) {
    return BOTH_WAYS
        .matcher(text)
        .results()
        .filter(
            match -> {
              int digits = Integer.parseInt(match.group(2).replace(",", ""));
              // In "between ten and twenty (20)", the digits are only the last number's.
              return !Objects.equals(cardinal(match.group(1)), digits)
                  && !Objects.equals(
                      cardinal(match.group(1).replaceFirst("(?i).*(?<!hundred|thousand) and ", "")),
                      digits);
            })
        .map(MatchResult::group)
        .toList();
  }

  /** "Twenty-First" or "21st"; null for anything else. */
  public static @Nullable Integer ordinal(String words) {
    String text = words.toLowerCase(Locale.ROOT);
    if (text.matches("\\d{1,3}[a-z]*")) {
      return Integer.valueOf(text.replaceAll("\\D", ""));
    }
    String last = text.replaceFirst(".*[- ]", "");
    return cardinal(
        text.substring(0, text.length() - last.length())
            + IRREGULAR_ORDINALS.getOrDefault(
                last, last.replaceFirst("ieth$", "y").replaceFirst("th$", "")));
  }

  private static @Nullable Integer cardinal(String words) {
    int thousands = 0;
    int rest = 0;
    for (String word : words.toLowerCase(Locale.ROOT).split("[- ]+(and )?", -1)) {
      if (word.equals("thousand")) {
        thousands = Math.max(1, rest) * 1000;
        rest = 0;
      } else if (word.equals("hundred")) {
        rest = Math.max(1, rest) * 100;
      } else if (SMALL.contains(word) || TENS.contains(word)) {
        rest += SMALL.contains(word) ? SMALL.indexOf(word) : TENS.indexOf(word) * 10 + 20;
      } else {
        return null;
      }
    }
    return thousands + rest;
  }
}
