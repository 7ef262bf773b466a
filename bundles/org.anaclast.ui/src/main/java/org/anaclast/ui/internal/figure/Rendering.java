package org.anaclast.ui.internal.figure;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.anaclast.figures.Figure;
import org.anaclast.figures.Sheet;
import org.anaclast.ui.internal.theme.Appearance;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** A figure's pixels, made on any thread for a display at some zoom. */
public record Rendering(Sheet sheet, ImageData pixels) {
  private static final int SURROUND = 3;

  /** A sheet in the present theme, as fine as the control's monitor. */
  public static Sheet sheet(Control control, int width, int height) {
    return sheet(control.getMonitor().getZoom(), width, height);
  }

  static Sheet sheet(int zoom, int width, int height) {
    return Sheet.of(width, height)
        .withScale(Math.max(100, zoom) / 100.0)
        .withTheme(Appearance.theme());
  }

  /** A square that is black in both themes, as a screen is where no light falls. */
  public static Sheet thumbnailSheet(Control control, int size) {
    return sheet(control, size - 2 * SURROUND, size - 2 * SURROUND).withBackground(0);
  }

  /** Draws the image of such a sheet in a black surround, without which a flat target is blank. */
  public static void drawThumbnail(GC gc, Image image, int x, int y) {
    Rectangle bounds = image.getBounds();
    gc.setBackground(gc.getDevice().getSystemColor(SWT.COLOR_BLACK));
    gc.fillRoundRectangle(x, y, bounds.width + 2 * SURROUND, bounds.height + 2 * SURROUND, 6, 6);
    gc.drawImage(image, x + SURROUND, y + SURROUND);
  }

  public static Rendering of(Figure figure, Sheet sheet) {
    BufferedImage image = figure.render(sheet);
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int width = image.getWidth();
    ImageData pixels =
        new ImageData(width, image.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
    for (int row = 0; row < image.getHeight(); row++) {
      pixels.setPixels(0, row, width, rgb, row * width);
    }
    return new Rendering(sheet, pixels);
  }

  /** A new image, which the caller must dispose. */
  public Image toImage(Display display) {
    ImageDataProvider provider =
        zoom -> {
          int width = (int) Math.round(sheet.width() * zoom / 100.0);
          int height = (int) Math.round(sheet.height() * zoom / 100.0);
          return width == pixels.width && height == pixels.height
              ? pixels
              : pixels.scaledTo(width, height);
        };
    return new Image(display, provider);
  }
}
