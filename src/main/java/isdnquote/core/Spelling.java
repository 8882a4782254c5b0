package isdnquote.core;

import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Matches what people type against what they meant. */
public final class Spelling {
  private Spelling() {}

  /** Lower-case letters and digits only, so that "B Channels" and "b_channels" are one word. */
  public static String fold(String text) {
    char[] folded = new char[text.length()];
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        folded[length++] = Character.toLowerCase(c);
      }
    }
    return new String(folded, 0, length);
  }

  /** What makes two spellings one account. One that is all punctuation stays as it is. */
  public static String identity(String name) {
    String folded = fold(name);
    return folded.isEmpty() ? name : folded;
  }

  /** A constant's name as files and reports spell it. */
  public static String code(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Folds together the characters that a scan or a reader confuses in a USOC. */
  public static String silhouette(String usoc) {
    return fold(usoc).replace('o', '0').replace('q', '0').replace('i', '1');
  }

  /** The candidate that a mistyped word most likely stands for, if any is close. */
  public static @Nullable String nearest(String word, Iterable<String> candidates) {
    String typed = fold(word);
    String best = null;
    int bestDistance = typed.length() < 3 ? 1 : typed.length() < 6 ? 2 : 3;
    for (String candidate : candidates) {
      int distance =
          silhouette(candidate).equals(silhouette(typed)) ? 0 : distance(typed, fold(candidate));
      if (distance < bestDistance) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best;
  }

  /** A question naming the nearest candidate, or else the fallback. */
  public static String suggest(String word, Iterable<String> candidates, String otherwise) {
    String nearest = nearest(word, candidates);
    return nearest == null ? otherwise : "did you mean `" + nearest + "`?";
  }

  /**
   * Edits between two words, a swap of neighbours counting as one. Far-off lengths are not
   * measured.
   */
  public static int distance(String a, String b) {
    int gap = Math.abs(a.length() - b.length());
    return gap > 3 ? gap : new DamerauLevenshteinDistance().apply(a, b);
  }
}
