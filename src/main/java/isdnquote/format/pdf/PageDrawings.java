package isdnquote.format.pdf;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationStrikeout;
import org.apache.pdfbox.util.Matrix;

/**
 * The ruled lines and pictures of a page. A strike-through is not a property of text in a PDF: it
 * is a stroked line, a thin filled box or a reviewer's annotation, drawn over it.
 */
final class PageDrawings extends PDFGraphicsStreamEngine {
  private static final int THICKEST_RULE = 3;
  private static final int MOST_RULES = 20_000;

  /** Letters that were turned into outlines make at least this many curves on a page. */
  private static final int OUTLINED_TEXT = 500;

  private final List<Line2D> rules = new ArrayList<>();
  private final List<List<Point2D>> path = new ArrayList<>();
  private Point2D current = new Point2D.Float();
  private long pictureArea;
  private int curves;

  PageDrawings(PDPage page) throws IOException {
    super(page);
    processPage(page);
    for (PDAnnotation annotation : page.getAnnotations()) {
      float[] corners =
          annotation instanceof PDAnnotationStrikeout strike ? strike.getQuadPoints() : null;
      for (int i = 0; corners != null && i + 7 < corners.length; i += 8) {
        float middle = (corners[i + 1] + corners[i + 3] + corners[i + 5] + corners[i + 7]) / 4;
        rule(
            Math.min(corners[i], corners[i + 4]),
            middle,
            Math.max(corners[i + 2], corners[i + 4]),
            middle);
      }
    }
  }

  /** In the coordinates that the text has: from the lower left of the visible page. */
  List<Line2D> rules() {
    return rules;
  }

  /** Whether pictures or outlines fill enough of the page to be its content. */
  boolean isMostlyPicture() {
    return curves > OUTLINED_TEXT
        || pictureArea * 5 > getPage().getCropBox().getWidth() * getPage().getCropBox().getHeight();
  }

  private void rule(double x1, double y1, double x2, double y2) {
    float left = getPage().getCropBox().getLowerLeftX();
    float bottom = getPage().getCropBox().getLowerLeftY();
    if (rules.size() < MOST_RULES) {
      rules.add(new Line2D.Double(x1 - left, y1 - bottom, x2 - left, y2 - bottom));
    }
  }

  @Override
  public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {
    path.add(new ArrayList<>(List.of(a, b, c, d)));
  }

  @Override
  public void moveTo(float x, float y) {
    current = new Point2D.Float(x, y);
    path.add(new ArrayList<>(List.of(current)));
  }

  @Override
  public void lineTo(float x, float y) {
    current = new Point2D.Float(x, y);
    if (!path.isEmpty()) {
      path.get(path.size() - 1).add(current);
    }
  }

  @Override
  public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
    curves++;
    moveTo(x3, y3);
  }

  @Override
  public void strokePath() {
    for (List<Point2D> points : path) {
      for (int i = 1; i < points.size(); i++) {
        rule(
            points.get(i - 1).getX(),
            points.get(i - 1).getY(),
            points.get(i).getX(),
            points.get(i).getY());
      }
    }
    endPath();
  }

  @Override
  public void fillPath(int windingRule) {
    for (List<Point2D> points : path) {
      Rectangle2D box = new Rectangle2D.Double(points.get(0).getX(), points.get(0).getY(), 0, 0);
      points.forEach(box::add);
      if (box.getHeight() < THICKEST_RULE && box.getWidth() > box.getHeight()) {
        rule(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY());
      } else if (box.getWidth() < THICKEST_RULE && box.getHeight() > box.getWidth()) {
        rule(box.getCenterX(), box.getMinY(), box.getCenterX(), box.getMaxY());
      }
    }
    endPath();
  }

  @Override
  public void fillAndStrokePath(int windingRule) {
    strokePath();
  }

  @Override
  public void endPath() {
    path.clear();
  }

  @Override
  public void drawImage(PDImage image) {
    Matrix size = getGraphicsState().getCurrentTransformationMatrix();
    pictureArea += (long) Math.abs(size.getScalingFactorX() * size.getScalingFactorY());
  }

  @Override
  public Point2D getCurrentPoint() {
    return current;
  }

  @Override
  public void closePath() {}

  @Override
  public void clip(int windingRule) {}

  @Override
  public void shadingFill(COSName name) {}
}
