package isdnquote.format.table;

import isdnquote.format.Numbers;
import isdnquote.format.Scalars;
import isdnquote.format.table.WebStyles.Effect;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Gathers the text that a person sees in part of a web page. */
final class WebText {
  private static final Pattern FOOTNOTE_LINK = Pattern.compile("[\\[(]?(\\d{1,2}|\\*+)[\\])]?");
  private static final String FOOTNOTE_MARKS = "†‡⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** Raised text that is part of an amount. */
  private static final Pattern RAISED_AMOUNT = Pattern.compile("\\.\\d\\d|CR|-");

  private static final Pattern WHOLE_NUMBER = Pattern.compile("[-$( ]*[\\d,]+\\.?");

  private static final Pattern FIGURE = Pattern.compile("(?i)[-\u2212+($ ]*[\\d,. ]+[-) cr]*");

  private final WebStyles styles;
  private final StringBuilder text = new StringBuilder();

  /** What a button or a checkbox says, which counts only where it stands alone. */
  private String control = "";

  /** The element that gave the last digit, and whether another gave any before it. */
  private @Nullable Node digitsFrom;

  private boolean digitsApart;
  private boolean styleAddsText;
  private boolean struckText;

  WebText(WebStyles styles) {
    this.styles = styles;
  }

  /** The text gathered since the last call. */
  String take() {
    String taken = text.toString().strip();
    taken = taken.isEmpty() ? control : taken;
    text.setLength(0);
    control = "";
    return taken;
  }

  /** A cell's text. A figure is in doubt where the styles may make it look like another. */
  SavedCell cell(Element cell, Set<Effect> effects) {
    digitsFrom = null;
    digitsApart = false;
    struckText = false;
    styleAddsText = effects.contains(Effect.ADDS_TEXT);
    String seen = addChildren(cell).take();
    String doubt =
        styleAddsText
            ? "a style adds text to it"
            : digitsApart ? "its digits come from two elements, and a style may hide one" : null;
    return new SavedCell(
        seen, false, null, doubt != null && FIGURE.matcher(seen).matches() ? doubt : null);
  }

  /** Whether the last cell had any. */
  boolean leftOutStruckText() {
    return struckText;
  }

  private WebText addChildren(Element element) {
    for (int i = 0; i < element.childNodeSize(); i++) {
      add(element.childNode(i));
    }
    return this;
  }

  void add(Node node) {
    if (node instanceof TextNode words) {
      append(words.getWholeText());
      if (Numbers.hasDigit(words.getWholeText())) {
        digitsApart |= digitsFrom != null && !digitsFrom.equals(words.parent());
        digitsFrom = words.parent();
      }
    } else if (node instanceof Element element) {
      Set<Effect> effects = styles.of(element);
      if (WebStyles.hide(effects)) {
        return;
      }
      styleAddsText |= effects.contains(Effect.ADDS_TEXT);
      if (effects.contains(Effect.STRUCK)) {
        struckText |= element.hasText();
      } else if (effects.contains(Effect.RAISED)) {
        addRaised(inside(element));
      } else {
        addShown(element);
      }
    }
  }

  private void addShown(Element element) {
    switch (element.normalName()) {
      case "input" -> addInput(element);
      case "button" -> control = inside(element);
      case "select" -> {
        List<Element> chosen = element.select("option[selected]");
        if (chosen.isEmpty() && !element.hasAttr("multiple")) {
          chosen = element.select("option").stream().limit(1).toList();
        }
        append(chosen.stream().map(Element::text).collect(Collectors.joining("; ")));
      }
      case "a" -> {
        String label = element.attr("href").contains("#") ? inside(element) : "";
        if (!FOOTNOTE_LINK.matcher(label).matches() || !followsText()) {
          addChildren(element);
        }
      }
      default -> {
        String gap = breaksLine(element) ? " " : "";
        append(gap);
        addChildren(element);
        append(gap);
      }
    }
  }

  static boolean breaksLine(Element element) {
    return element.nameIs("br")
        || (element.isBlock() && !element.nameIs("ins") && !element.nameIs("del"));
  }

  private void addInput(Element input) {
    switch (input.attr("type").toLowerCase(Locale.ROOT)) {
      case "checkbox", "radio" ->
          control = input.closest("td") == null ? "" : input.hasAttr("checked") ? "yes" : "no";
      case "button", "submit" -> control = input.attr("value");
      case "hidden", "password", "image", "reset" -> {}
      default -> append(input.attr("value"));
    }
  }

  /** Two raised digits after whole dollars may be cents or a footnote, so they spoil the number. */
  private void addRaised(String raised) {
    if (RAISED_AMOUNT.matcher(raised).matches()) {
      append(raised);
    } else if (raised.length() == 2
        && Numbers.isPlain(raised)
        && WHOLE_NUMBER.matcher(text).matches()) {
      append(
          raised.equals("00") || text.charAt(text.length() - 1) == '.'
              ? (text.indexOf(".") < 0 ? "." : "") + raised
              : "^" + raised);
    }
  }

  /** Whether a mark here would touch the text before it. */
  private boolean followsText() {
    return !text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1));
  }

  private String inside(Element element) {
    return new WebText(styles).addChildren(element).take();
  }

  private void append(String words) {
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      if (c <= ' ' || Scalars.isNoBreakSpace(c)) {
        text.append(text.isEmpty() || text.charAt(text.length() - 1) == ' ' ? "" : " ");
      } else if (c <= '~'
          || !(Scalars.isInvisible(c)
              || c == Scalars.SOFT_HYPHEN
              || FOOTNOTE_MARKS.indexOf(c) >= 0)) {
        text.append(c);
      }
    }
  }
}
