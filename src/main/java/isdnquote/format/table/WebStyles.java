package isdnquote.format.table;

import isdnquote.format.Limits;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.htmlunit.cssparser.dom.AbstractCSSRuleImpl;
import org.htmlunit.cssparser.dom.CSSMediaRuleImpl;
import org.htmlunit.cssparser.dom.CSSRuleListImpl;
import org.htmlunit.cssparser.dom.CSSStyleDeclarationImpl;
import org.htmlunit.cssparser.dom.CSSStyleRuleImpl;
import org.htmlunit.cssparser.dom.Property;
import org.htmlunit.cssparser.parser.CSSErrorHandler;
import org.htmlunit.cssparser.parser.CSSOMParser;
import org.htmlunit.cssparser.parser.CSSParseException;
import org.htmlunit.cssparser.parser.InputSource;
import org.htmlunit.cssparser.parser.selector.SelectorSpecificity;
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
    RAISED("vertical-align", "super|sub"),
    /** Text stands before or after it that is not in the page. */
    ADDS_TEXT("content", "(?!(none|normal|\"\\s*\")$).*");

    private final Pattern property;
    private final Pattern value;

    Effect(String property, String value) {
      this.property = Pattern.compile(property, Pattern.CASE_INSENSITIVE);
      this.value = Pattern.compile(value, Pattern.CASE_INSENSITIVE);
    }
  }

  /** Turns an effect on or off. Of those that apply to an element, the last in their order wins. */
  private record Declaration(
      Effect effect, boolean on, boolean important, SelectorSpecificity specificity, int position) {
    static final Comparator<Declaration> ORDER =
        Comparator.comparing(Declaration::important)
            .thenComparing(Declaration::specificity)
            .thenComparingInt(Declaration::position);
  }

  private record Rule(Evaluator selector, List<Declaration> declarations) {}

  private static final Set<Effect> HIDING = EnumSet.range(Effect.REMOVED, Effect.CLIPPED);
  private static final Pattern WIDE_SCREEN =
      Pattern.compile(
          "(?i)(.*,\\s*)?(only )?(screen|all)?( ?(and )?\\(min-width[^)]*\\))?(\\s*,.*)?");
  private static final Pattern PSEUDO_ELEMENT = Pattern.compile("(?i)::?(before|after)$");
  private static final Pattern LAST_NAME = Pattern.compile("[.#][\\w-]++$");

  /** Rules by the class or id that ends their selector, and the others under empty text. */
  private final Map<String, List<Rule>> rules = new HashMap<>();

  private final Map<String, List<Declaration>> inlineStyles = new HashMap<>();
  private final CSSOMParser parser = new CSSOMParser();
  private final WorkbookFaults faults;
  private int ruleCount;
  private long styleSize;
  private boolean complete;
  private boolean cameLate;

  WebStyles(WorkbookFaults faults) {
    this.faults = faults;
    // Like a browser, the library passes over what it cannot parse. It need not say so.
    parser.setErrorHandler(
        new CSSErrorHandler() {
          @Override
          public void warning(CSSParseException e) {}

          @Override
          public void error(CSSParseException e) {}

          @Override
          public void fatalError(CSSParseException e) {}
        });
  }

  /** Ends the learning, and says whether a rule came after rows, which must then be read again. */
  boolean cameLate() {
    complete = true;
    return cameLate;
  }

  /** Takes in the element if it is a style sheet. */
  void learn(Element element, boolean afterRows) {
    int before = ruleCount;
    if (!complete
        && element.nameIs("style")
        && WIDE_SCREEN.matcher(element.attr("media")).matches()) {
      styleSize += element.data().length();
      faults.limitSize(styleSize, Limits.STYLE_SIZE, "has style sheets of");
      add(element.data(), 0);
    }
    cameLate |= afterRows && ruleCount > before;
  }

  private void add(String sheet, int depth) {
    add(
        faults
            .fromLibrary(
                () -> parser.parseStyleSheet(new InputSource(new StringReader(sheet)), null))
            .getCssRules(),
        depth);
  }

  private void add(CSSRuleListImpl list, int depth) {
    for (AbstractCSSRuleImpl rule : list.getRules()) {
      if (rule instanceof CSSStyleRuleImpl style) {
        style.getSelectors().forEach(selector -> add(selector, style.getStyle()));
      } else if (rule instanceof CSSMediaRuleImpl media) {
        if (WIDE_SCREEN.matcher(media.getMediaList().getMediaText()).matches()) {
          add(media.getCssRules(), depth);
        }
      } else if (depth < Limits.NESTING
          && rule.getCssText().matches("(?s)@(layer|supports (?!not))[^{]*\\{.*}")) {
        // The library leaves these blocks unparsed.
        String block = rule.getCssText();
        add(block.substring(block.indexOf('{') + 1, block.length() - 1), depth + 1);
      }
    }
  }

  private void add(
      org.htmlunit.cssparser.parser.selector.Selector selector, CSSStyleDeclarationImpl style) {
    String element = PSEUDO_ELEMENT.matcher(selector.toString()).replaceFirst("");
    boolean pseudo = !element.equals(selector.toString());
    List<Declaration> declarations = declarations(style, selector.getSelectorSpecificity());
    declarations.removeIf(declaration -> pseudo != (declaration.effect == Effect.ADDS_TEXT));
    if (declarations.isEmpty()) {
      return;
    }
    Evaluator evaluator;
    try {
      evaluator = Selector.evaluatorOf(element);
    } catch (IllegalArgumentException | IllegalStateException unknownSelector) {
      // Such as :hover, which does not bear on a page at rest.
      return;
    }
    ruleCount++;
    Matcher name = LAST_NAME.matcher(element);
    rules
        .computeIfAbsent(name.find() ? lower(name.group()) : "", key -> new ArrayList<>())
        .add(new Rule(evaluator, declarations));
  }

  private List<Declaration> declarations(
      CSSStyleDeclarationImpl style, SelectorSpecificity specificity) {
    List<Declaration> found = new ArrayList<>();
    for (Property property : style.getProperties()) {
      for (Effect effect : Effect.values()) {
        if (property.getValue() != null && effect.property.matcher(property.getName()).matches()) {
          boolean on = effect.value.matcher(property.getValue().getCssText()).matches();
          found.add(new Declaration(effect, on, property.isImportant(), specificity, ruleCount));
        }
      }
    }
    return found;
  }

  /** The effects that the element has of its own, apart from those of the elements around it. */
  Set<Effect> of(Element element) {
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    switch (element.normalName()) {
      case "head", "title", "script", "style", "template", "noscript", "datalist", "svg" -> {
        return Set.of(Effect.REMOVED);
      }
      case "del", "s", "strike" -> effects.add(Effect.STRUCK);
      case "sup", "sub" -> {
        return Set.of(Effect.RAISED);
      }
      default -> {}
    }
    List<Declaration> found = new ArrayList<>();
    match("", element, found);
    if (element.attributesSize() > 0) {
      if (element.hasAttr("hidden")) {
        effects.add(Effect.REMOVED);
      }
      if (!rules.isEmpty()) {
        match("#" + lower(element.id()), element, found);
        element.classNames().forEach(name -> match("." + lower(name), element, found));
      }
      found.addAll(inline(element.attr("style")));
    }
    found.sort(Declaration.ORDER);
    for (Declaration declaration : found) {
      if (declaration.on) {
        effects.add(declaration.effect);
      } else {
        effects.remove(declaration.effect);
      }
    }
    return effects;
  }

  private List<Declaration> inline(String style) {
    if (inlineStyles.size() > Limits.ITEMS) {
      inlineStyles.clear();
    }
    return style.isEmpty()
        ? List.of()
        : inlineStyles.computeIfAbsent(
            style,
            unseen ->
                declarations(
                    faults.fromLibrary(() -> parser.parseStyleDeclaration(style)),
                    SelectorSpecificity.FROM_STYLE_ATTRIBUTE));
  }

  /** Whether these effects keep an element out of sight. */
  static boolean hide(Set<Effect> effects) {
    return !Collections.disjoint(HIDING, effects);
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
