package org.anaclast.ui.internal.theme;

import org.anaclast.figures.Theme;
import org.eclipse.swt.graphics.Color;

/** The colours of what the workbench paints itself. The style sheets use the same. */
public enum ThemeColor {
  PAPER(0xffffff, 0x26282c),
  TEXT(0x1c2430, 0xe8eaed),
  MUTED(0x566170, 0xb0b7c1),
  LINE(0xd9dee5, 0x43474f),
  ACCENT(0x1768b5, 0x5aa9f0),
  SELECTION(0xdbe9f8, 0x2c4662),
  GOOD(0x12795b, 0x45c8a0),
  WARNING(0xa85a00, 0xf5b04a),
  ERROR(0xc0283f, 0xf58096);

  private final int light;
  private final int dark;

  ThemeColor(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** The colour in the present theme. Colours need no disposal. */
  public Color color() {
    int rgb = Appearance.theme() == Theme.DARK ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
