package isdnquote.input.printed;

import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.format.pdf.PdfWord;
import isdnquote.input.bill.PaperSettings;
import isdnquote.money.Money;
import isdnquote.pricing.Notice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Says why a bill is left out, and where to look. */
final class FailedProof {
  private static final Pattern LIKE_MONEY =
      Pattern.compile("[\\dOlS](\\. ?|,)[\\dOlS]{2}\\b(?![./-]\\w)|\\$ ?\\d|" + PdfWord.BLOT);
  private static final int MOST_NAMED = 5;

  private FailedProof() {}

  /** {@code bill} names the file and the bill. */
  static Notice notice(
      String bill, TotalProof.Verdict verdict, boolean pagesMissing, PaperSettings settings) {
    TotalProof.Missed missed = verdict.missed();
    StringJoiner message = new StringJoiner(" ");
    message.add(bill + " is left out. Its charges add up to " + verdict.sum().dollars() + ",");
    if (missed == null) {
      message.add("and no total for the whole of it is printed to prove them.");
    } else {
      boolean due =
          missed.total().scope() == SumWording.DUE
              && !missed.total().figures().contains(missed.charges());
      Money excess = verdict.sum().minus(missed.charges());
      message.add("and its total, on " + missed.total().place().position() + ",");
      message.add("is " + missed.charges().dollars() + (due ? " without earlier bills:" : ":"));
      message.add("it is out by " + excess.abs().dollars() + ".");
      PrintedItem.all(verdict.items(), PrintedItem.Charge.class)
          .filter(charge -> charge.amount().equals(excess))
          .reduce((first, last) -> last)
          .map(
              charge -> named(charge.place(), (charge.usoc() + " " + charge.description()).strip()))
          .ifPresent(charge -> message.add("That is the amount of " + charge + "."));
    }
    PrintedItem.Total part = verdict.missedPart();
    if (part != null) {
      message.add("The subtotal of " + part.largest().dollars());
      message.add("on " + part.place().position() + " is not met.");
    }
    List<String> doubtful =
        PrintedItem.all(verdict.items(), PrintedItem.Other.class)
            .filter(
                other -> LIKE_MONEY.matcher(other.text()).find() || settings.hasUsoc(other.text()))
            .sorted(Comparator.comparing(other -> !settings.hasUsoc(other.text())))
            .map(other -> named(other.place(), other.text()))
            .toList();
    if (!doubtful.isEmpty()) {
      List<String> shown = new ArrayList<>(doubtful.stream().limit(MOST_NAMED).toList());
      if (doubtful.size() > MOST_NAMED) {
        shown.add("and " + Words.count(doubtful.size() - MOST_NAMED, "more line"));
      }
      message.add("Not understood: " + String.join("; ", shown) + ".");
    }
    if (pagesMissing) {
      message.add("Its page numbers show that a page is missing.");
    } else if (missed != null && verdict.sum().compareTo(missed.charges()) > 0) {
      message.add(
          "Something is counted twice, or a credit was missed. If a section gives the same money"
              + " again, give --layout a file with its title, as in `skip: [Title]`.");
    } else if (doubtful.isEmpty() && missed == null) {
      message.add(
          "If it has one under another name, give --layout a file with that, as in `words:"
              + " {sum-of-bill: Name}`.");
    } else if (doubtful.isEmpty()) {
      message.add("No line with a figure was passed over, so a page may be missing.");
    }
    message.add("`--charges FILE` writes what was read, to be checked, mended and audited.");
    return new Notice(
        missed == null ? Notice.Topic.TOTAL_MISSING : Notice.Topic.TOTAL_MISMATCH,
        message.toString());
  }

  private static String named(Place place, String text) {
    return place.position() + ", " + Words.quoted(text);
  }
}
