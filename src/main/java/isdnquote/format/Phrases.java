package isdnquote.format;

import isdnquote.core.Spelling;
import isdnquote.core.Words;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Some phrases, to be found as whole words in a text whatever its case, spaces and punctuation. In
 * their patterns | divides phrases, (a|b) is a choice, ? makes one optional, * ends a stem, and !
 * begins a phrase within which the others do not count.
 */
public final class Phrases {
  public static final Phrases NONE = new Phrases(Set.of(), null);

  private static final int MOST = 10_000;
  private static final int LETTERS = 128;

  private final Set<String> whole = new HashSet<>();
  private final List<String> stems = new ArrayList<>();
  private final Set<String> all;
  private final @Nullable Phrases exceptions;

  /** The first two characters of each, which rule out nearly every word at once. */
  private final BitSet openings = new BitSet();

  private final BitSet initials = new BitSet();

  private int longest;
  private int shortest = Integer.MAX_VALUE;

  /** Where a phrase stands in a text. */
  public record Found(int start, int end) {}

  private Phrases(Set<String> folded, @Nullable Phrases exceptions) {
    this.all = folded;
    this.exceptions = exceptions;
    for (String phrase : folded) {
      if (phrase.endsWith("*")) {
        stems.add(phrase.substring(0, phrase.length() - 1));
      } else {
        whole.add(phrase);
      }
      longest = Math.max(longest, phrase.length());
      shortest = Math.min(shortest, phrase.replace("*", "").length());
      initials.set(initial(phrase, 0));
      openings.set(
          opening(phrase, 0, phrase.endsWith("*") ? phrase.length() - 1 : phrase.length()));
    }
  }

  /** Each text as it stands, with no pattern in it. */
  public static Phrases literal(Collection<String> texts) {
    Set<String> folded =
        texts.stream().map(Spelling::fold).collect(Collectors.toCollection(HashSet::new));
    folded.remove("");
    return new Phrases(folded, null);
  }

  /**
   * The phrases that some patterns stand for.
   *
   * @throws Refusal if a pattern's brackets do not match, or it stands for too many phrases
   */
  public static Phrases of(List<Node.Scalar> patterns) {
    Set<String> phrases = new HashSet<>();
    Set<String> excepted = new HashSet<>();
    for (Node.Scalar pattern : patterns) {
      for (String phrase : expand(pattern)) {
        (phrase.startsWith("!") ? excepted : phrases).add(phrase.replace("!", ""));
      }
    }
    List.of("", "*").forEach(phrases::remove);
    List.of("", "*").forEach(excepted::remove);
    return new Phrases(phrases, excepted.isEmpty() ? null : new Phrases(excepted, null));
  }

  /** Every phrase of a pattern, folded. */
  public static List<String> expand(Node.Scalar pattern) {
    CharBuffer text = CharBuffer.wrap(pattern.text() + ")");
    List<String> phrases = choices(text, pattern);
    if (text.hasRemaining()) {
      throw Scalars.bad(pattern, "closes a bracket that it did not open; correct it");
    }
    return phrases;
  }

  /** Reads up to the bracket that closes them. */
  private static List<String> choices(CharBuffer text, Node.Scalar pattern) {
    List<String> done = new ArrayList<>();
    List<String> begun = List.of("");
    StringBuilder word = new StringBuilder();
    while (text.hasRemaining()) {
      char c = text.get();
      if (c != '(' && c != ')' && c != '|') {
        word.append(
            Character.isLetterOrDigit(c) || c == '*' || c == '!'
                ? String.valueOf(Character.toLowerCase(c))
                : "");
        continue;
      }
      begun = joined(begun, List.of(word.toString()), pattern);
      word.setLength(0);
      if (c == '(') {
        List<String> inner = choices(text, pattern);
        if (text.hasRemaining() && text.charAt(0) == '?') {
          inner.add("");
        }
        begun = joined(begun, inner, pattern);
      } else {
        done.addAll(begun);
        begun = List.of("");
        if (c == ')') {
          return done;
        }
      }
    }
    throw Scalars.bad(pattern, "opens a bracket that it does not close; correct it");
  }

  private static List<String> joined(List<String> heads, List<String> tails, Node.Scalar pattern) {
    if ((long) heads.size() * tails.size() > MOST) {
      throw Scalars.bad(
          pattern, "stands for over " + Words.count(MOST, "phrase") + "; use fewer choices");
    }
    List<String> both = new ArrayList<>();
    for (String head : heads) {
      for (String tail : tails) {
        both.add(head.concat(tail));
      }
    }
    return both;
  }

  /** A word of one character is looked up by that alone. */
  private static int opening(String text, int start, int end) {
    int second = end - start > 1 ? Character.toLowerCase(text.charAt(start + 1)) % LETTERS : 0;
    return initial(text, start) * LETTERS + second;
  }

  private static int initial(String text, int start) {
    return Character.toLowerCase(text.charAt(start)) % LETTERS;
  }

  /** The phrases without case, spaces or punctuation. */
  public Set<String> folded() {
    return Collections.unmodifiableSet(all);
  }

  /** Each place where one stands, from the left, and the longest where several begin together. */
  public List<Found> in(String text) {
    List<Found> found = List.of();
    for (int at = nextWord(text, 0); at <= text.length() - shortest; ) {
      int end = initials.get(initial(text, at)) ? endOfPhrase(text, at) : at;
      if (end > at) {
        found = found.isEmpty() ? new ArrayList<>() : found;
        found.add(new Found(at, end));
      }
      at = nextWord(text, end > at ? end : endOfWord(text, at));
    }
    if (exceptions != null && !found.isEmpty()) {
      List<Found> excepted = exceptions.in(text);
      found.removeIf(
          one ->
              excepted.stream().anyMatch(other -> other.start < one.end && one.start < other.end));
    }
    return found;
  }

  private int endOfPhrase(String text, int start) {
    int end = endOfWord(text, start);
    if (end - start > 1 && !openings.get(opening(text, start, end))) {
      return start;
    }
    int best = start;
    String run = "";
    for (int word = start;
        word < text.length() && run.length() < longest;
        word = nextWord(text, end)) {
      end = endOfWord(text, word);
      int before = run.length();
      run += Spelling.fold(text.substring(word, end));
      best = whole.contains(run) || hasStem(run, before) ? end : best;
    }
    return best;
  }

  /** The stem must reach into the last word, which begins at {@code lastWord}. */
  private boolean hasStem(String run, int lastWord) {
    for (String stem : stems) {
      if (stem.length() > lastWord && run.startsWith(stem)) {
        return true;
      }
    }
    return false;
  }

  private static int nextWord(String text, int from) {
    int at = from;
    while (at < text.length() && !Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int endOfWord(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public boolean areIn(String text) {
    return !in(text).isEmpty();
  }

  /** Where the one that the text begins with ends; -1 if it begins with none. */
  public int endOfOpening(String text) {
    List<Found> found = in(text);
    return !found.isEmpty() && found.get(0).start == nextWord(text, 0) ? found.get(0).end : -1;
  }

  public boolean open(String text) {
    return endOfOpening(text) >= 0;
  }

  public boolean close(String text) {
    List<Found> found = in(text);
    return !found.isEmpty() && nextWord(text, found.get(found.size() - 1).end) == text.length();
  }

  /** Whether the text is one of them and nothing else. */
  public boolean include(String text) {
    int end = endOfOpening(text);
    return end >= 0 && nextWord(text, end) == text.length();
  }

  /** The text with spaces in their place. */
  public String blanked(String text) {
    StringBuilder rest = new StringBuilder(text);
    in(text).forEach(one -> rest.replace(one.start, one.end, " ".repeat(one.end - one.start)));
    return rest.toString();
  }

  /** Whether the text has no other words. */
  public boolean makeUp(String text) {
    return Spelling.fold(blanked(text)).isEmpty();
  }
}
