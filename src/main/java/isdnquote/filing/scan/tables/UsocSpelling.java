package isdnquote.filing.scan.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which USOC on file a printed code is. A code is mended only if exactly one fits it. */
final class UsocSpelling {
  /** Letters that a scan takes for others, the Cyrillic and Greek ones among them. */
  private static final String LOOKS = "OQIlSZАВСЕНКМОРТХУЅΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";

  private static final String LIKE = "001152ABCEHKM0PTXY5ABE2H1KMN0PTYX";

  /** A shorter piece of text may be part of a word by chance. */
  private static final int DISTINCTIVE = 4;

  private final Set<String> known;
  private final Map<String, List<String>> byShape;

  UsocSpelling(Set<String> known) {
    this.known = known;
    this.byShape = known.stream().collect(Collectors.groupingBy(UsocSpelling::shape));
  }

  boolean isKnown(String code) {
    return known.contains(code);
  }

  /** The USOC that is spelled so, or the only one that looks so; null if there is none. */
  @Nullable String mend(String printed) {
    return known.contains(printed)
        ? printed
        : only(byShape.getOrDefault(shape(printed), List.of()));
  }

  /** The only USOC that is this with one more letter in front; null if there is none. */
  @Nullable String endingIn(String tail) {
    return tail.length() < DISTINCTIVE
        ? null
        : only(known.stream().filter(usoc -> usoc.substring(1).equals(tail)).toList());
  }

  /** The USOCs that a line names, even where a cell's edge cuts one or other letters touch it. */
  List<String> namedIn(String text) {
    Stream<String> words =
        Stream.of(text, text.replace("\t", ""))
            .flatMap(each -> Arrays.stream(each.split("[^\\p{L}\\d]+", -1)));
    return words.flatMap(this::inWord).distinct().toList();
  }

  private Stream<String> inWord(String word) {
    if (word.length() <= DISTINCTIVE) {
      return Stream.of(word).filter(known::contains);
    }
    String mended = mend(word);
    return mended != null
        ? Stream.of(mended)
        : known.stream()
            .filter(usoc -> usoc.length() > DISTINCTIVE && word.contains(usoc))
            .sorted();
  }

  private static @Nullable String only(List<String> usocs) {
    return usocs.size() == 1 ? usocs.get(0) : null;
  }

  private static String shape(String code) {
    StringBuilder shape = new StringBuilder();
    code.chars()
        .filter(c -> c != ' ')
        .forEach(
            c -> shape.append(LOOKS.indexOf(c) < 0 ? (char) c : LIKE.charAt(LOOKS.indexOf(c))));
    return shape.toString();
  }
}
