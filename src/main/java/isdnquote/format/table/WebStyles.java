package isdnquote.format.table;

import isdnquote.format.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/** As much of a web page's CSS as tells what a person sees on a screen. */
final class WebStyles {
  /** A way in which an element is not plain text. */
  enum Effect {
    /** It takes no room. */
    REMOVED("display", "none"),
    INVISIBLE("visibility", "hidden|collapse"),
    TRANSPARENT("opacity", "0(\\.0*)?"),
    OFF_SCREEN("left|text-indent", "-\\d{3,}.*"),
    CLIPPED("clip", "rect\\(([01](px)?[ ,]*){4}\\)"),
    STRUCK("text-decoration(-line)?", ".*line-through.*"),
    RAISED("vertical-align", "super|sub");

    private final Pattern property;

    private final Pattern value;

    Effect(String property, String value) {
      this.property = Pattern.compile(property);
      this.value = Pattern.compile(value);
    }
  }

  /** Turns an effect on or off. Of those that apply to an element, the heaviest wins. */
  private record Declaration(Effect effect, boolean on, long weight) {}

  private record Rule(Evaluator selector, List<Declaration> declarations) {}

  private static final long TAG = 1L << 24;
  private static final long CLASS = TAG << 8;
  private static final long ID = CLASS << 8;
  private static final long INLINE = ID << 8;
  private static final long IMPORTANT = INLINE << 1;

  /** What these names nearly always mean in a style sheet that was not saved with the page. */
  private static final String USUAL_SHEET =
      "[class=hidden], [class=hide], [class=d-none], .ng-hide, .sr-only, .visually-hidden, .sortkey"
          + " {display: none}";

  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|$)|<!--|-->");
  private static final Pattern SCREEN =
      Pattern.compile(
          "(?i)(@media\\s+)?(only\\s+)?(screen|all)?(\\s*,.*)?|.*,\\s*screen|@media[^,]*min-width(?!.*max-).*|@layer.*");
  private static final Pattern SELECTOR_PART = Pattern.compile("[#.\\[:]|(?<![^\\s>+~])[a-zA-Z]");
  private static final Pattern LAST_NAME = Pattern.compile("[.#][\\w-]++$");

  /** Rules by the class or id that ends their selector, and the others under empty text. */
  private final Map<String, List<Rule>> rules = new HashMap<>();

  private final Map<String, List<Declaration>> inlineStyles = new HashMap<>();
  private final WorkbookFaults faults;
  private int ruleCount;
  private boolean cameLate;

  WebStyles(WorkbookFaults faults) {
    this.faults = faults;
  }

  /** Whether a rule came after rows that it may apply to, so that they must be read again. */
  boolean cameLate() {
    return cameLate;
  }

  /** Takes in the element if it is a style sheet, or a link to one. */
  void learn(Element element, boolean afterRows) {
    int before = ruleCount;
    if (element.nameIs("style") && SCREEN.matcher(element.attr("media")).matches()) {
      add(element.data());
    } else if (element.nameIs("link") && element.attr("rel").equalsIgnoreCase("stylesheet")) {
      add(USUAL_SHEET);
    }
    cameLate |= afterRows && ruleCount > before;
  }

  private void add(String sheet) {
    String css = COMMENT.matcher(sheet).replaceAll(" ");
    String selectors = "";
    int start = 0;
    // How deep this is within a block for printers, small screens or the like.
    int ignored = 0;
    for (int i = 0; i < css.length(); i++) {
      char c = css.charAt(i);
      if (c == '{') {
        selectors = css.substring(start, i).strip();
        boolean otherMedium =
            selectors.startsWith("@")
                && (selectors.length() > Limits.ITEMS || !SCREEN.matcher(selectors).matches());
        ignored += ignored > 0 || otherMedium ? 1 : 0;
        selectors = selectors.startsWith("@") ? "" : selectors;
      } else if (c == '}') {
        if (ignored == 0 && !selectors.isEmpty()) {
          add(selectors, css.substring(start, i));
        }
        ignored = Math.max(0, ignored - 1);
        selectors = "";
      }
      start = c == '{' || c == '}' || (c == ';' && selectors.isEmpty()) ? i + 1 : start;
    }
  }

  private void add(String selectors, String block) {
    if (declarations(block, 0).isEmpty()) {
      return;
    }
    for (String each : selectors.split(",", -1)) {
      String selector = each.strip();
      Evaluator evaluator;
      try {
        evaluator = Selector.evaluatorOf(selector);
      } catch (IllegalArgumentException | IllegalStateException unknownSelector) {
        // Such as :hover and ::before, which do not bear on the text of a page at rest.
        continue;
      }
      faults.limitCount(++ruleCount, Limits.HELD_TAGS, "style rule");
      long weight = ruleCount;
      for (Matcher part = SELECTOR_PART.matcher(selector); part.find(); ) {
        weight +=
            part.group().equals("#")
                ? ID
                : Character.isLetter(part.group().charAt(0)) ? TAG : CLASS;
      }
      Rule rule = new Rule(evaluator, declarations(block, weight));
      Matcher name = LAST_NAME.matcher(selector);
      rules
          .computeIfAbsent(name.find() ? lower(name.group()) : "", key -> new ArrayList<>())
          .add(rule);
    }
  }

  private static List<Declaration> declarations(String block, long weight) {
    List<Declaration> found = new ArrayList<>();
    for (String declaration : lower(block).split(";", -1)) {
      String[] parts = declaration.split("[:!]", -1);
      for (Effect effect : Effect.values()) {
        if (parts.length > 1 && effect.property.matcher(parts[0].strip()).matches()) {
          boolean on = effect.value.matcher(parts[1].strip()).matches();
          found.add(
              new Declaration(effect, on, weight + (declaration.contains("!") ? IMPORTANT : 0)));
        }
      }
    }
    return found;
  }

  /** The effects that the element has of its own, apart from those of the elements around it. */
  Set<Effect> of(Element element) {
    List<Declaration> found = new ArrayList<>();
    switch (element.normalName()) {
      case "head", "title", "script", "style", "template", "noscript", "datalist", "svg" ->
          found.add(new Declaration(Effect.REMOVED, true, Long.MAX_VALUE));
      case "del", "s", "strike" -> found.add(new Declaration(Effect.STRUCK, true, 0));
      case "sup", "sub" -> found.add(new Declaration(Effect.RAISED, true, Long.MAX_VALUE));
      default -> {}
    }
    match("", element, found);
    if (element.attributesSize() > 0) {
      if (element.hasAttr("hidden")) {
        found.add(new Declaration(Effect.REMOVED, true, 0));
      }
      if (!rules.isEmpty()) {
        match("#" + lower(element.id()), element, found);
        element.classNames().forEach(name -> match("." + lower(name), element, found));
      }
      if (inlineStyles.size() > Limits.NESTING) {
        inlineStyles.clear();
      }
      found.addAll(
          inlineStyles.computeIfAbsent(
              element.attr("style"), style -> declarations(style, INLINE)));
    }
    if (found.isEmpty()) {
      return Set.of();
    }
    found.sort(Comparator.comparingLong(Declaration::weight));
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    for (Declaration declaration : found) {
      if (declaration.on) {
        effects.add(declaration.effect);
      } else {
        effects.remove(declaration.effect);
      }
    }
    return effects;
  }

  /** Whether these effects keep an element out of sight. */
  static boolean hide(Set<Effect> effects) {
    return !effects.isEmpty()
        && effects.stream().anyMatch(effect -> effect != Effect.STRUCK && effect != Effect.RAISED);
  }

  private void match(String key, Element element, List<Declaration> found) {
    for (Rule rule : rules.getOrDefault(key, List.of())) {
      if (element.is(rule.selector)) {
        found.addAll(rule.declarations);
      }
    }
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
