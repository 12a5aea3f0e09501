package org.lcdbus.image;

/** Which part of a picture is shown, and where on the panel, along each axis. */
record Placement(Axis x, Axis y) {
  /** The picture's pixels from {@code from} on become the panel's from {@code to} on. */
  record Axis(int from, int fromLength, int to, int toLength) {
    private static Axis centred(int picture, int shown, int panel, int covered) {
      return new Axis((picture - shown) / 2, shown, (panel - covered) / 2, covered);
    }

    /** Tells whether the length changes, by a quarter at most, or stays. */
    private boolean isNearlyKept() {
      return 4 * Math.max(fromLength, toLength) <= 5 * Math.min(fromLength, toLength);
    }
  }

  static Placement of(Fit fit, int width, int height, int panelWidth, int panelHeight) {
    return new Placement(
        axis(fit, width, height, panelWidth, panelHeight),
        axis(fit, height, width, panelHeight, panelWidth));
  }

  /** Tells whether the picture is scaled by so little that it was probably drawn dot for dot. */
  boolean isBarelyScaled() {
    return (x.fromLength != x.toLength || y.fromLength != y.toLength)
        && x.isNearlyKept()
        && y.isNearlyKept();
  }

  private static Axis axis(Fit fit, int picture, int pictureAcross, int panel, int panelAcross) {
    int unscaled = Math.min(picture, panel);
    return switch (fit) {
      case CONTAIN ->
          Axis.centred(picture, picture, panel, scale(picture, panelAcross, pictureAcross, panel));
      case COVER ->
          Axis.centred(picture, scale(panel, pictureAcross, panelAcross, picture), panel, panel);
      case STRETCH -> Axis.centred(picture, picture, panel, panel);
      case NONE -> Axis.centred(picture, unscaled, panel, unscaled);
    };
  }

  private static int scale(int length, int numerator, int denominator, int most) {
    return (int) Math.max(1, Math.min(most, Math.round((double) length * numerator / denominator)));
  }
}
