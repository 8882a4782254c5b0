package isdnquote.input.bill;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.input.layout.Layout;
import isdnquote.input.layout.Wording;
import isdnquote.order.Circuits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the inventory's circuits in running text, whatever the shape of their IDs. */
public final class KnownCircuits {
  /** A shorter ID, such as "A" or "12", could be any word or count, and must stand alone. */
  private static final int SHORTEST_WITHIN_TEXT = 4;

  private static final Pattern WORD = Pattern.compile("[^\\s(),:;]+");
  private static final Pattern TELEPHONE =
      Pattern.compile(
          "(?<![\\w-])\\(?\\d{3}\\)?[-. ]?\\d{3}[-. ]\\d{4}(?![\\w-]| \\d{3}\\b(?![.,]))");

  private final Map<String, String> byKey = new HashMap<>();
  private final Layout layout;
  private final boolean numbersAreCircuits;
  private int longest;

  /** A circuit, and where in a text it is named. */
  public record Named(String circuit, int start, int end) {}

  /** {@code ids} is null if there is no inventory. */
  KnownCircuits(@Nullable List<String> ids, Layout layout) {
    this.layout = layout;
    for (String id : requireNonNullElse(ids, List.<String>of())) {
      byKey.putIfAbsent(Circuits.key(id), id);
      longest = Math.max(longest, Circuits.key(id).length());
    }
    // Beside an inventory that has other IDs, a telephone number would only look like a stranger.
    numbersAreCircuits =
        ids == null || byKey.keySet().stream().anyMatch(key -> key.matches("\\d{10}"));
  }

  /** The one circuit that a text names; null if it names none, or several. */
  public @Nullable Named in(String text) {
    List<Named> named = byKey.isEmpty() ? List.of() : listed(text);
    if (named.isEmpty() && numbersAreCircuits) {
      int end = layout.words(Wording.CHARGES_FOR_NUMBER).endOfOpening(text);
      Matcher number = TELEPHONE.matcher(text);
      return end >= 0 && number.find(end) && text.substring(end, number.start()).isBlank()
          ? new Named(number.group(), number.start(), number.end())
          : null;
    }
    return named.stream().map(Named::circuit).distinct().count() == 1 ? named.get(0) : null;
  }

  /** Its ID; empty if the text names none, or several. */
  public String idIn(String text) {
    Named named = in(text);
    return named == null ? "" : named.circuit;
  }

  private List<Named> listed(String text) {
    List<MatchResult> words =
        WORD.matcher(text).results().filter(word -> !Circuits.key(word.group()).isEmpty()).toList();
    List<Named> named = new ArrayList<>();
    for (int first = 0; first < words.size(); first++) {
      Named best = null;
      String key = "";
      for (int last = first; last < words.size() && key.length() < longest; last++) {
        int start = words.get(first).start();
        int end = words.get(last).end();
        // A wide gap divides columns, so "PRI  2" is a description and a count.
        if (text.substring(start, end).contains("  ")) {
          break;
        }
        key += Circuits.key(words.get(last).group());
        boolean alone = first == 0 && last == words.size() - 1;
        if (byKey.containsKey(key)
            && (alone || key.length() >= SHORTEST_WITHIN_TEXT)
            && !Mentions.hasAmount(text.substring(start, end))) {
          best = new Named(requireNonNull(byKey.get(key)), start, end);
        }
      }
      if (best != null && (named.isEmpty() || named.get(named.size() - 1).end <= best.start)) {
        named.add(best);
      }
    }
    return named;
  }
}
