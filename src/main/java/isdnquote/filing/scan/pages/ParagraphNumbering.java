package isdnquote.filing.scan.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows the paragraph numbering down a text: A42.3.4, then C., 1., a., (1) and (a). */
public final class ParagraphNumbering {
  public static final Pattern SUBSECTION =
      Pattern.compile(
          "^(?:- )?(?:[A-Z]\\d+\\.\\d+ [^.]{0,60} )?([A-Z]\\d+\\.\\d+\\.\\d+)\\.? +[A-Z][A-Za-z"
              + " ]+(\\(Cont.?d\\))?$");
  private static final Pattern MARKER =
      Pattern.compile(
          "\\G(?:-"
              + " )?(?:([A-Z]{1,2})\\.|(\\d{1,2})\\.|([a-z]{1,2})\\.|(\\(\\d{1,2}\\))|(\\([a-z]\\)))(?:"
              + " |$)");
  private static final int LEVELS = 5;

  private String subsection = "A42";
  private final List<String> levels = new ArrayList<>(Collections.nCopies(LEVELS, ""));
  private int opened = -1;

  public void follow(TextLine line) {
    // The scans have Cyrillic look-alikes for these letters.
    String text = line.flat().replace('А', 'A').replace('В', 'B').replace('С', 'C');
    Matcher heading = SUBSECTION.matcher(text);
    opened = -1;
    if (heading.matches()) {
      if (!heading.group(1).equals(subsection)) {
        Collections.fill(levels, "");
      }
      subsection = heading.group(1);
      return;
    }
    for (Matcher marker = MARKER.matcher(text); marker.find(); ) {
      opened =
          IntStream.range(0, LEVELS)
              .filter(level -> marker.group(level + 1) != null)
              .findFirst()
              .orElseThrow();
      if (!marker.group(opened + 1).equals(levels.get(opened))) {
        Collections.fill(levels.subList(opened, LEVELS), "");
      }
      levels.set(opened, marker.group(opened + 1));
    }
  }

  public String subsection() {
    return subsection;
  }

  /** The deepest level that the last line opened: 0 for "C.", 4 for "(a)"; -1 for none. */
  public int opened() {
    return opened;
  }

  public boolean openedItem() {
    return opened == LEVELS - 1;
  }

  public String paragraph() {
    return Stream.concat(Stream.of(subsection), levels.stream().filter(level -> !level.isEmpty()))
        .collect(Collectors.joining("."));
  }
}
