package isdnquote.format.pdf;

import isdnquote.format.Limits;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentMembershipDictionary;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.rendering.RenderDestination;
import org.jspecify.annotations.Nullable;

/**
 * Which of a PDF's layers are off when it is opened. The library knows that only while it renders.
 */
record Layers(@Nullable PDOptionalContentProperties settings) {
  /** {@code content} is a layer, or a condition on several; null for what is on none. */
  boolean hide(@Nullable PDPropertyList content) {
    if (content instanceof PDOptionalContentGroup layer) {
      PDOptionalContentGroup.RenderState onScreen = layer.getRenderState(RenderDestination.VIEW);
      return onScreen == null
          ? settings != null && !settings.isGroupEnabled(layer)
          : onScreen == PDOptionalContentGroup.RenderState.OFF;
    }
    if (!(content instanceof PDOptionalContentMembershipDictionary condition)) {
      return false;
    }
    COSArray expression = condition.getCOSObject().getCOSArray(COSName.VE);
    if (expression != null) {
      return !holds(expression, 0);
    }
    List<Boolean> off =
        condition.getOCGs().stream()
            .filter(PDOptionalContentGroup.class::isInstance)
            .map(this::hide)
            .toList();
    return !off.isEmpty()
        && switch (condition.getVisibilityPolicy().getName()) {
          case "AllOn" -> off.contains(true);
          case "AnyOff" -> !off.contains(true);
          case "AllOff" -> off.contains(false);
          default -> !off.contains(false);
        };
  }

  private boolean holds(@Nullable COSBase expression, int depth) {
    if (!(expression instanceof COSArray terms) || terms.size() == 0 || depth > Limits.NESTING) {
      return !(expression instanceof COSDictionary layer
          && hide(new PDOptionalContentGroup(layer)));
    }
    List<Boolean> values =
        IntStream.range(1, terms.size())
            .mapToObj(i -> holds(terms.getObject(i), depth + 1))
            .toList();
    return switch (terms.getName(0, "")) {
      case "Not" -> !values.contains(true);
      case "Or" -> values.contains(true);
      default -> !values.contains(false);
    };
  }
}
