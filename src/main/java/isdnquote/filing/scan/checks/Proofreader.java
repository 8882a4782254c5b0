package isdnquote.filing.scan.checks;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Place;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.filing.scan.pages.DateReader;
import isdnquote.filing.scan.pages.NumberWords;
import isdnquote.filing.scan.pages.PrintedFiling;
import isdnquote.filing.scan.prose.Paragraph;
import isdnquote.tariff.Filing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the defects that only a filing's wording shows, such as dates and numbers that disagree.
 */
public final class Proofreader {
  private static final Pattern DATED =
      Pattern.compile("([A-Z][a-z]{2,8} \\d\\d?, \\d{4}),?( [^.]{20,})");

  private final List<Filing.Defect> defects = new ArrayList<>();

  private Proofreader() {}

  /** {@code effective} is the date that every page should show; null if they may differ. */
  public static List<Filing.Defect> read(
      PrintedFiling printed, @Nullable LocalDate effective, List<Paragraph> paragraphs) {
    Proofreader reader = new Proofreader();
    reader.defects.addAll(HeaderChecks.of(printed, effective));
    reader.notes(paragraphs, printed.dates());
    reader.numbersInWords(paragraphs);
    reader.defects.addAll(CrossReferences.broken(printed));
    return reader.defects;
  }

  private void numbersInWords(List<Paragraph> paragraphs) {
    for (Paragraph paragraph : paragraphs) {
      for (String phrase : NumberWords.conflicts(paragraph.text())) {
        String note =
            paragraph.number() + " has \"" + phrase + "\", whose words and digits disagree.";
        defect("words-conflict", paragraph.number(), note, paragraph.place());
      }
    }
  }

  /** Two notes are one if the whole sentence after their dates is the same. */
  private void notes(List<Paragraph> paragraphs, DateReader dates) {
    Map<String, Map<LocalDate, Place>> byWording = new LinkedHashMap<>();
    for (Paragraph paragraph : paragraphs) {
      Matcher dated = DATED.matcher(paragraph.text());
      LocalDate date = paragraph.isNote() && dated.find() ? dates.read(dated.group(1)) : null;
      if (date != null) {
        byWording
            .computeIfAbsent(Spelling.fold(dated.group(2)), wording -> new LinkedHashMap<>())
            .putIfAbsent(date, paragraph.place());
      }
    }
    for (Map<LocalDate, Place> printed : byWording.values()) {
      if (printed.size() > 1) {
        LocalDate last = List.copyOf(printed.keySet()).get(printed.size() - 1);
        defect(
            "date-conflict",
            last.toString(),
            "One note carries "
                + Words.list(
                    printed.entrySet().stream()
                        .map(at -> at.getKey() + " (" + at.getValue().position() + ")")
                        .toList(),
                    "and")
                + ".",
            requireNonNull(printed.get(last)));
      }
    }
  }

  private void defect(String code, String subject, String note, Place place) {
    defects.add(new Filing.Defect(code, subject, note, false, place));
  }
}
