package isdnquote.input.layout;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Spelling;
import isdnquote.format.table.ColumnName;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The headings by which one kind of table knows its keys, and the words that only hint at them. */
public final class ColumnNames {
  private static final int SHORTEST_NEAR = 4;
  private static final int LONG_NAME = 8;

  /** A heading is measured against names that have up to this many of its words. */
  private static final int MOST_WORDS = 4;

  private final Map<String, ColumnName> byHeading = new HashMap<>();
  private final Map<String, Set<String>> names = new LinkedHashMap<>();
  private final Map<String, Set<String>> hints = new LinkedHashMap<>();

  ColumnNames() {}

  /** An earlier key keeps a name that two have. */
  void name(String key, int rank, Collection<String> folded) {
    names.computeIfAbsent(key, first -> new HashSet<>()).addAll(folded);
    ColumnName name = new ColumnName(key, rank);
    for (String heading : folded) {
      byHeading.putIfAbsent(heading, name);
    }
  }

  void hint(String key, Collection<String> folded) {
    names.computeIfAbsent(key, first -> new HashSet<>());
    hints.computeIfAbsent(key, first -> new HashSet<>()).addAll(folded);
  }

  public Set<String> keys() {
    return Collections.unmodifiableSet(names.keySet());
  }

  public @Nullable ColumnName find(String heading) {
    return byHeading.get(Spelling.fold(heading));
  }

  /** The keys that the whole heading hints at. */
  List<String> hintedBy(String heading) {
    String folded = Spelling.fold(heading);
    return hints.keySet().stream()
        .filter(key -> requireNonNull(hints.get(key)).contains(folded))
        .toList();
  }

  /** Whether a heading holds one of a key's names or hints, or nearly is one. */
  boolean suggests(String heading, String key, Predicate<String> counts) {
    List<String> words =
        Stream.of(heading.split("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})", -1))
            .map(Spelling::fold)
            .filter(word -> !word.isEmpty())
            .toList();
    String folded = String.join("", words);
    Set<String> runs = new HashSet<>();
    for (int first = 0; first < words.size(); first++) {
      for (int end = first + 1; end <= Math.min(words.size(), first + MOST_WORDS); end++) {
        runs.add(String.join("", words.subList(first, end)));
      }
    }
    return Stream.of(names, hints)
        .flatMap(known -> known.getOrDefault(key, Set.of()).stream())
        .filter(counts)
        .anyMatch(
            name ->
                runs.contains(name)
                    || isNear(folded, name)
                    || (name.length() > SHORTEST_NEAR + 1
                        && (folded.contains(name)
                            || runs.stream().anyMatch(run -> isNear(run, name)))));
  }

  private static boolean isNear(String written, String name) {
    int slack = name.length() < SHORTEST_NEAR ? 0 : name.length() < LONG_NAME ? 1 : 2;
    return Math.abs(written.length() - name.length()) <= slack
        && Spelling.distance(written, name) <= slack;
  }
}
