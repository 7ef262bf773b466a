package org.anaclast.ui.internal.widgets;

import java.util.Locale;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.wording.Messages;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A coloured strip for what the user should know. It takes no room while it is empty. */
public final class Banner {
  /** How much a message matters. */
  public enum Level {
    NOTE,
    WARNING,
    ERROR
  }

  private final Composite strip;
  private final Label text;

  public Banner(Composite parent) {
    strip = Widgets.padded(Widgets.row(parent, 1), 12, 6);
    text = Widgets.hint(strip, "");
    Widgets.reveal(strip, false);
  }

  /** An empty message hides the banner. */
  public void show(Level level, String message) {
    String style = "banner-" + level.name().toLowerCase(Locale.ROOT);
    Appearance.styled(strip, style);
    Appearance.styled(text, style);
    Widgets.setText(text, Messages.at(text, message));
    Widgets.reveal(strip, !message.isEmpty());
  }
}
