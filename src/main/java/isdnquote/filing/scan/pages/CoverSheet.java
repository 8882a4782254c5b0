package isdnquote.filing.scan.pages;

import static java.util.Objects.requireNonNull;

import isdnquote.core.UsState;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a filing says of itself, or what the user says in its place.
 *
 * @param pages the pages that the cover sheet lists, in its order
 */
public record CoverSheet(
    @Nullable String number,
    @Nullable UsState state,
    @Nullable LocalDate effective,
    @Nullable LocalDate dated,
    @Nullable String purpose,
    List<Listed> pages) {
  private static final Pattern FIELD =
      Pattern.compile("(?i)(FILE PACKAGE NO\\.?|STATE|EFFECTIVE DATE|DATE|PURPOSE) ?: ?(.+)");
  private static final Pattern PAGE =
      Pattern.compile("([A-Z])0*(\\d+)( Cont.*?)? (\\d{1,3}(?:\\.\\d{1,2}){0,2}) (\\d{1,4})");
  private static final String CONTENTS = " contents";

  /** One line of the cover's table of pages. */
  public record Listed(String section, String number, int revision) {
    public boolean isContents() {
      return section.endsWith(CONTENTS);
    }
  }

  /** Facts given in place of a cover. */
  public static CoverSheet given(
      @Nullable String number, @Nullable UsState state, @Nullable LocalDate effective) {
    return new CoverSheet(number, state, effective, null, null, List.of());
  }

  /** Reads the lines before the first page. */
  static CoverSheet read(List<TextLine> lines, DateReader dates) {
    Map<String, String> fields = new HashMap<>();
    List<Listed> pages = new ArrayList<>();
    boolean inPurpose = false;
    for (TextLine line : lines) {
      String text = line.flat();
      Matcher field = FIELD.matcher(text);
      Matcher page = PAGE.matcher(text);
      if (field.matches()) {
        String name = field.group(1).toUpperCase(Locale.ROOT).split(" ", -1)[0];
        inPurpose = fields.putIfAbsent(name, field.group(2)) == null && name.equals("PURPOSE");
      } else if (page.matches()) {
        // The cover numbers the General Exchange Guidebook (A) as G, and the Private Line one (B)
        // as H.
        String book = page.group(1).replace('G', 'A').replace('H', 'B');
        pages.add(
            new Listed(
                book + page.group(2) + (page.group(3) == null ? "" : CONTENTS),
                page.group(4),
                Integer.parseInt(page.group(5))));
        inPurpose = false;
      } else if (inPurpose && !text.isEmpty()) {
        inPurpose =
            !text.contains(":")
                && !text.startsWith("TARIFF")
                && !requireNonNull(fields.get("PURPOSE")).endsWith(".");
        fields.merge("PURPOSE", inPurpose ? " " + text : "", String::concat);
      }
    }
    String effective = fields.get("EFFECTIVE");
    String dated = fields.get("DATE");
    return new CoverSheet(
        fields.get("FILE"),
        state(fields.getOrDefault("STATE", "")),
        effective == null ? null : dates.read(effective),
        dated == null ? null : dates.read(dated),
        fields.get("PURPOSE"),
        pages);
  }

  public static @Nullable UsState state(String name) {
    return Arrays.stream(UsState.values())
        .filter(state -> state.key().equalsIgnoreCase(name) || state.title().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  /** These facts, with the other's wherever one is missing. */
  public CoverSheet or(CoverSheet other) {
    return new CoverSheet(
        number != null ? number : other.number,
        state != null ? state : other.state,
        effective != null ? effective : other.effective,
        dated != null ? dated : other.dated,
        purpose != null ? purpose : other.purpose,
        pages.isEmpty() ? other.pages : pages);
  }
}
