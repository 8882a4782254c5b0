package isdnquote.format.pdf;

import isdnquote.format.Scalars;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.PDTextState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationStrikeout;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationTextMarkup;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Follows a page's drawing instructions onto a {@link Sheet}. A strike-through is not a property of
 * text in a PDF: it is a stroked line, a thin filled box or a reviewer's annotation, drawn over it.
 */
final class PagePainter extends PDFGraphicsStreamEngine {
  private static final int THICKEST_RULE = 3;

  /** Letters that were turned into outlines make at least this many curves on a page. */
  private static final int OUTLINED_TEXT = 500;

  private final Sheet sheet = new Sheet();
  private final AffineTransform fromTopLeft;
  private final Path2D path = new Path2D.Double();

  /** The path's unbroken stretches of straight lines, each as its corners. */
  private final List<List<Point2D>> stretches = new ArrayList<>();

  /** For each marked part that is open, whether the file calls it a watermark or a stamp. */
  private final Deque<Boolean> overprint = new ArrayDeque<>();

  /** Likewise, whether it is on a layer that is off. */
  private final Deque<Boolean> layersOff = new ArrayDeque<>();

  private final Layers layers;
  private int characters;
  private int unmappedCharacters;
  private int inklessCharacters;
  private Point2D current = new Point2D.Float();
  private Glyph.Pen pen = new Glyph.Pen("", Ink.NONE, false);
  private Rectangle2D textClip = new Rectangle2D.Double();
  private boolean clipping;
  private double groupOpacity = 1;
  private double pictureArea;
  private int curves;

  PagePainter(PDPage page, Layers layers) {
    super(page);
    this.layers = layers;
    PDRectangle box = page.getCropBox();
    fromTopLeft = new AffineTransform(1, 0, 0, -1, -box.getLowerLeftX(), box.getUpperRightY());
  }

  Sheet paint() throws IOException {
    processPage(getPage());
    for (PDAnnotation annotation :
        getPage()
            .getAnnotations(
                each ->
                    !each.isHidden()
                        && !each.isNoView()
                        && !layers.hide(each.getOptionalContent()))) {
      if (annotation instanceof PDAnnotationStrikeout strike) {
        strike(strike.getQuadPoints());
      } else if (!(annotation instanceof PDAnnotationTextMarkup)) {
        overprint.clear();
        layersOff.clear();
        overprint.push(
            "Stamp".equals(annotation.getSubtype()) || "Watermark".equals(annotation.getSubtype()));
        showAnnotation(annotation);
      }
    }
    return sheet;
  }

  /** Whether pictures or outlines fill enough of the page to be its content. */
  boolean isMostlyPicture() {
    return curves > OUTLINED_TEXT || pictureArea * 5 > width() * height();
  }

  /** Whether most of its text is drawn with no ink, as OCR lays it over a scan. */
  boolean hasOcrLayer() {
    return inklessCharacters * 2 > characters;
  }

  /** Whether its fonts draw most of its text without saying which characters they draw. */
  boolean isGarbled() {
    return unmappedCharacters * 2 > characters;
  }

  double width() {
    return getPage().getCropBox().getWidth();
  }

  double height() {
    return getPage().getCropBox().getHeight();
  }

  /** Rules each box of four corners both ways, since the text in it may be turned. */
  private void strike(float @Nullable [] corners) {
    for (int i = 0; corners != null && i + 7 < corners.length; i += 8) {
      Rectangle2D box =
          bounds(
              List.of(
                  at(corners[i], corners[i + 1]),
                  at(corners[i + 2], corners[i + 3]),
                  at(corners[i + 4], corners[i + 5]),
                  at(corners[i + 6], corners[i + 7])));
      double x = box.getCenterX();
      double y = box.getCenterY();
      sheet.rule(new Line2D.Double(box.getMinX(), y, box.getMaxX(), y), Ink.PICTURE);
      sheet.rule(new Line2D.Double(x, box.getMinY(), x, box.getMaxY()), Ink.PICTURE);
    }
  }

  @Override
  protected void showText(byte[] string) throws IOException {
    PDTextState state = getGraphicsState().getTextState();
    RenderingMode mode = state.getRenderingMode();
    Ink ink = mode.isStroke() ? ink(true) : mode.isFill() ? ink(false) : Ink.NONE;
    String font = state.getFont() == null ? "" : String.valueOf(state.getFont().getName());
    pen = new Glyph.Pen(font, ink, overprint.contains(true));
    textClip = clipBounds();
    super.showText(string);
  }

  @Override
  protected void showGlyph(Matrix matrix, PDFont font, int code, Vector advance) {
    Point2D start = at(matrix.getTranslateX(), matrix.getTranslateY());
    double length = Math.hypot(matrix.getScaleX(), matrix.getShearY());
    double size =
        Math.abs(matrix.getScaleX() * matrix.getScaleY() - matrix.getShearX() * matrix.getShearY())
            / length;
    double width = advance.getX() * length;
    if (font instanceof PDType3Font && (width > 3 * size || width < size / 10)) {
      // Such a font may draw at any scale, which only its widths give away.
      size = 2 * Math.abs(font.getAverageFontWidth() * font.getFontMatrix().getScaleX()) * length;
    }
    double angle = Math.atan2(-matrix.getShearY(), matrix.getScaleX());
    Glyph glyph = new Glyph(text(font, code), start.getX(), start.getY(), width, size, angle, pen);
    // A browser paints a line on both sides of a page break, and clips one away. A figure that is
    // only cut short by the side of its cell must stay whole.
    boolean level = Math.abs(matrix.getShearY()) < length / 2;
    double across = level ? glyph.middle().getY() - textClip.getCenterY() : 0;
    if (!(size > 0 && Math.abs(across) <= textClip.getHeight() / 2)) {
      return;
    }
    if (layersOff.contains(true)) {
      sheet.writeUnseen(glyph);
    } else {
      characters++;
      inklessCharacters +=
          getGraphicsState().getTextState().getRenderingMode() == RenderingMode.NEITHER ? 1 : 0;
      unmappedCharacters += glyph.text().equals(PdfWord.BLOT) ? 1 : 0;
      sheet.write(glyph);
    }
  }

  private static String text(PDFont font, int code) {
    String text = font.toUnicode(code);
    if (text == null) {
      return PdfWord.BLOT;
    } else if (text.equals(String.valueOf(Scalars.SOFT_HYPHEN))) {
      // This one is painted, so it is a hyphen or a minus sign.
      return "-";
    } else if (text.length() == 1 && text.charAt(0) >= ' ' && text.charAt(0) <= '~') {
      return text;
    }
    boolean ligature = text.matches("[\uFB00-\uFB06]");
    return Scalars.tidy(text).isEmpty()
        ? " "
        : Normalizer.normalize(text, ligature ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
  }

  private Ink ink(boolean stroking) {
    if (layersOff.contains(true)) {
      return Ink.NONE;
    }
    PDGraphicsState state = getGraphicsState();
    return stroking
        ? Ink.of(state.getStrokingColor(), opacity(state.getAlphaConstant()))
        : Ink.of(state.getNonStrokingColor(), opacity(state.getNonStrokeAlphaConstant()));
  }

  /** A highlighter blends with what is under it, and so hides nothing. */
  private double opacity(double alpha) {
    PDGraphicsState state = getGraphicsState();
    boolean blends = !BlendMode.NORMAL.equals(state.getBlendMode()) || state.getSoftMask() != null;
    return groupOpacity * alpha * (blends ? 0.9 : 1);
  }

  @Override
  public void showTransparencyGroup(PDTransparencyGroup group) throws IOException {
    double outside = groupOpacity;
    groupOpacity = opacity(getGraphicsState().getNonStrokeAlphaConstant());
    layersOff.push(layers.hide(group.getOptionalContent()));
    super.showTransparencyGroup(group);
    layersOff.poll();
    groupOpacity = outside;
  }

  @Override
  public void showForm(PDFormXObject form) throws IOException {
    layersOff.push(layers.hide(form.getOptionalContent()));
    super.showForm(form);
    layersOff.poll();
  }

  @Override
  public void beginMarkedContentSequence(
      @Nullable COSName tag, @Nullable COSDictionary properties) {
    layersOff.push(properties != null && layers.hide(PDPropertyList.create(properties)));
    overprint.push(
        properties != null && "Watermark".equals(properties.getNameAsString(COSName.SUBTYPE)));
  }

  @Override
  public void endMarkedContentSequence() {
    overprint.poll();
    layersOff.poll();
  }

  private Point2D at(double x, double y) {
    return fromTopLeft.transform(new Point2D.Double(x, y), null);
  }

  private static Rectangle2D bounds(List<Point2D> points) {
    Rectangle2D box = new Rectangle2D.Double(points.get(0).getX(), points.get(0).getY(), 0, 0);
    points.forEach(box::add);
    return box;
  }

  private Rectangle2D clipBounds() {
    Rectangle2D box = null;
    for (Path2D clip : getGraphicsState().getCurrentClippingPaths()) {
      box = box == null ? clip.getBounds2D() : box.createIntersection(clip.getBounds2D());
    }
    return box == null || box.isEmpty()
        ? new Rectangle2D.Double()
        : bounds(List.of(at(box.getMinX(), box.getMinY()), at(box.getMaxX(), box.getMaxY())));
  }

  @Override
  public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {
    moveTo((float) a.getX(), (float) a.getY());
    List.of(b, c, d).forEach(corner -> lineTo((float) corner.getX(), (float) corner.getY()));
  }

  @Override
  public void moveTo(float x, float y) {
    path.moveTo(x, y);
    startStretch(x, y);
  }

  private void startStretch(float x, float y) {
    current = new Point2D.Float(x, y);
    stretches.add(new ArrayList<>(List.of(at(x, y))));
  }

  @Override
  public void lineTo(float x, float y) {
    current = new Point2D.Float(x, y);
    if (!stretches.isEmpty()) {
      path.lineTo(x, y);
      stretches.get(stretches.size() - 1).add(at(x, y));
    }
  }

  @Override
  public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
    curves++;
    if (!stretches.isEmpty()) {
      path.curveTo(x1, y1, x2, y2, x3, y3);
      startStretch(x3, y3);
    }
  }

  @Override
  public void strokePath() {
    for (List<Point2D> corners : stretches) {
      for (int i = 1; i < corners.size(); i++) {
        sheet.rule(new Line2D.Double(corners.get(i - 1), corners.get(i)), ink(true));
      }
    }
    endPath();
  }

  @Override
  public void fillPath(int windingRule) {
    fill(windingRule);
    endPath();
  }

  @Override
  public void fillAndStrokePath(int windingRule) {
    fill(windingRule);
    strokePath();
  }

  private void fill(int windingRule) {
    List<Line2D> rules = stretches.stream().flatMap(corners -> spine(corners).stream()).toList();
    rules.forEach(rule -> sheet.rule(rule, ink(false)));
    if (rules.size() < stretches.size()) {
      path.setWindingRule(windingRule);
      sheet.fill(fromTopLeft.createTransformedShape(path), clipBounds(), ink(false));
    }
  }

  /** The line down the middle of a box that is thin enough to be a rule, at whatever angle. */
  private static Optional<Line2D> spine(List<Point2D> corners) {
    for (int i = 0; i < 2 && corners.size() >= 4 && corners.size() <= 5; i++) {
      Point2D a = corners.get(i);
      Point2D b = corners.get(i + 1);
      Point2D c = corners.get(i + 2);
      Point2D d = corners.get((i + 3) % 4);
      if (Math.max(a.distance(b), c.distance(d)) < Math.min(THICKEST_RULE, b.distance(c))) {
        return Optional.of(
            new Line2D.Double(
                (a.getX() + b.getX()) / 2,
                (a.getY() + b.getY()) / 2,
                (c.getX() + d.getX()) / 2,
                (c.getY() + d.getY()) / 2));
      }
    }
    return Optional.empty();
  }

  @Override
  public void endPath() {
    if (clipping && !stretches.isEmpty()) {
      getGraphicsState().intersectClippingPath(new GeneralPath(path));
    }
    clipping = false;
    path.reset();
    stretches.clear();
  }

  @Override
  public void clip(int windingRule) {
    clipping = true;
  }

  @Override
  public void drawImage(PDImage image) {
    if (layersOff.contains(true)
        || (image instanceof PDImageXObject own && layers.hide(own.getOptionalContent()))) {
      return;
    }
    Matrix place = getGraphicsState().getCurrentTransformationMatrix();
    pictureArea += Math.abs(place.getScalingFactorX() * place.getScalingFactorY());
    Shape outline =
        place.createAffineTransform().createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1));
    sheet.fill(fromTopLeft.createTransformedShape(outline), clipBounds(), Ink.PICTURE);
  }

  @Override
  public void shadingFill(COSName name) {
    sheet.fill(clipBounds(), clipBounds(), Ink.PICTURE);
  }

  @Override
  public Point2D getCurrentPoint() {
    return current;
  }

  @Override
  public void closePath() {}
}
