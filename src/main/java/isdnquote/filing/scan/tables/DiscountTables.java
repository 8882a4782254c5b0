package isdnquote.filing.scan.tables;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.tariff.Band;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import isdnquote.tariff.Tier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the volume discount tables. One that does not run cleanly to an open last tier is left
 * unread.
 */
final class DiscountTables {
  private static final Pattern TIER =
      Pattern.compile(
          "(?:(\\d{1,5}) ?(?:to|-) ?(\\d{1,5})|(?i:more than|over) (\\d{1,5})|(\\d{1,5}) or more)"
              + " (\\d{1,2}(?:\\.\\d{1,2})?) ?%?");
  private static final Pattern TIER_LIKE =
      Pattern.compile("^(\\d+ ?to ?\\d+|More than \\d+|\\d{1,2}$)");
  private static final int SHORT_LINE = 80;

  private final KnownElements known;
  private final List<String> unread;
  private final Map<Rule, Provision> tables = new LinkedHashMap<>();
  private final List<Tier> tiers = new ArrayList<>();
  private boolean active;
  private boolean damaged;
  private String counted = "";
  private String option = "";

  DiscountTables(KnownElements known, List<String> unread) {
    this.known = known;
    this.unread = unread;
  }

  static boolean isTableLine(String text) {
    return TIER.matcher(text).matches()
        || (text.length() <= SHORT_LINE && text.contains("Percent Discount"));
  }

  /** The tables read so far, in the order of the text. */
  List<Provision> tables() {
    return List.copyOf(tables.values());
  }

  void follow(TextLine line, Citation citation) {
    Place place = line.place();
    String text = line.flat();
    active |= text.contains("Percent Discount") || text.contains("Volume Discount");
    Matcher tier = TIER.matcher(text);
    if (!active) {
      return;
    }
    if (tier.matches()) {
      add(tier, citation, place);
      return;
    }
    if (TIER_LIKE.matcher(text).find()
        || (text.length() > SHORT_LINE && text.contains("Percent Discount"))) {
      leaveUnread(place);
    }
    counted =
        text.contains("B-Channels")
            ? "channel"
            : text.contains("Interfaces") ? "interface" : counted;
    String named =
        text.length() > SHORT_LINE || text.contains("Note")
            ? ""
            : text.contains("Voice/Data")
                ? "voice-data"
                : text.contains("Digital Data")
                    ? "digital-data"
                    : text.contains("Inward Data") ? "inward-data" : "";
    if (!named.isEmpty()) {
      finish(place);
      option = named;
      damaged = false;
    }
  }

  private void add(Matcher tier, Citation citation, Place place) {
    Band band =
        Band.parse(
            tier.group(1) != null
                ? tier.group(1) + "-" + tier.group(2)
                : tier.group(3) != null
                    ? (Integer.parseInt(tier.group(3)) + 1) + "+"
                    : tier.group(4) + "+");
    if (band == null) {
      leaveUnread(place);
      return;
    }
    tiers.add(new Tier(band, new BigDecimal(tier.group(5))));
    if (band.to() != Band.OPEN) {
      return;
    }
    Rule rule = Rule.find(counted + "-discount-" + option);
    List<Tier> table =
        tiers.stream().sorted(Comparator.comparingInt(each -> each.count().from())).toList();
    tiers.clear();
    if (rule == null || damaged || tables.containsKey(rule)) {
      leaveUnread(place);
    } else {
      tables.put(rule, known.restated(rule, Map.of(Setting.TIERS, table), citation, place));
    }
  }

  /** Reports a table that was left open. */
  void finish(Place place) {
    if (!tiers.isEmpty()) {
      leaveUnread(place);
    }
  }

  private void leaveUnread(Place place) {
    if (!damaged) {
      unread.add(
          Words.capitalized(place.position())
              + ": a volume discount table could not be read; any earlier one stays in force.");
    }
    tiers.clear();
    damaged = true;
  }
}
