package isdnquote.format.pdf;

import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;

/** A colour, each part from 0 to 1. It is rough, since it need only tell what shows on what. */
record Ink(double red, double green, double blue, double opacity) {
  /** Less contrast than this cannot be seen. */
  static final double FAINTEST = 0.03;

  static final Ink NONE = new Ink(0, 0, 0, 0);
  static final Ink PAPER = new Ink(1, 1, 1, 1);

  /** A picture or a pattern. It hides nothing, since a scan is often laid over its own text. */
  static final Ink PICTURE = new Ink(-1, -1, -1, 0.5);

  static Ink of(PDColor color, double opacity) {
    PDColorSpace space = color.getColorSpace();
    String name = space == null ? "Pattern" : space.getName();
    if (name.equals("Pattern") || name.equals("Indexed") || name.equals("Lab")) {
      return PICTURE;
    }
    float[] parts = color.getComponents();
    if (name.equals("Separation") || name.equals("DeviceN")) {
      double tint = 0;
      for (float part : parts) {
        tint = Math.max(tint, part);
      }
      // A spot colour's hue is not known, so it is given one that no grey matches.
      return new Ink(1 - tint, 1 - tint, 1 - tint / 2, opacity);
    }
    return switch (parts.length) {
      case 1 -> new Ink(parts[0], parts[0], parts[0], opacity);
      case 3 -> new Ink(parts[0], parts[1], parts[2], opacity);
      case 4 -> {
        double light = 1 - parts[3];
        yield new Ink(
            (1 - parts[0]) * light, (1 - parts[1]) * light, (1 - parts[2]) * light, opacity);
      }
      default -> PICTURE;
    };
  }

  /** From 0, where it cannot be seen on that ground, to 1 for black on white. */
  double contrast(Ink ground) {
    double most =
        Math.max(
            Math.abs(red - ground.red),
            Math.max(Math.abs(green - ground.green), Math.abs(blue - ground.blue)));
    return opacity * Math.min(1, most);
  }
}
