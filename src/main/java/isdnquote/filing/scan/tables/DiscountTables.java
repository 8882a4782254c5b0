package isdnquote.filing.scan.tables;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.tariff.Band;
import isdnquote.tariff.Catalog;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import isdnquote.tariff.Tier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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

  private final Catalog catalog;
  private final List<String> unread;
  private final Set<Rule> seen = EnumSet.noneOf(Rule.class);
  private final List<Tier> tiers = new ArrayList<>();
  private boolean active;
  private boolean damaged;
  private String counted = "";
  private String option = "";

  DiscountTables(Catalog catalog, List<String> unread) {
    this.catalog = catalog;
    this.unread = unread;
  }

  static boolean isTableLine(String text) {
    return TIER.matcher(text).matches()
        || (text.length() <= SHORT_LINE && text.contains("Percent Discount"));
  }

  /** Takes in a line, and returns a table when this line completes it. */
  @Nullable Provision follow(TextLine line, Citation citation, Place place) {
    String text = line.flat();
    active |= text.contains("Percent Discount") || text.contains("Volume Discount");
    Matcher tier = TIER.matcher(text);
    if (!active) {
      return null;
    }
    if (tier.matches()) {
      return add(tier, citation, place);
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
    return null;
  }

  private @Nullable Provision add(Matcher tier, Citation citation, Place place) {
    Band band =
        Band.parse(
            tier.group(1) != null
                ? tier.group(1) + "-" + tier.group(2)
                : tier.group(3) != null
                    ? (Integer.parseInt(tier.group(3)) + 1) + "+"
                    : tier.group(4) + "+");
    if (band == null) {
      leaveUnread(place);
      return null;
    }
    tiers.add(new Tier(band, new BigDecimal(tier.group(5))));
    if (band.to() != Band.OPEN) {
      return null;
    }
    Rule rule = Rule.find(counted + "-discount-" + option);
    List<Tier> table =
        tiers.stream().sorted(Comparator.comparingInt(each -> each.count().from())).toList();
    tiers.clear();
    if (rule == null || damaged || !seen.add(rule)) {
      leaveUnread(place);
      return null;
    }
    return new Provision(catalog.definition(rule), Map.of(Setting.TIERS, table), citation, place);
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
