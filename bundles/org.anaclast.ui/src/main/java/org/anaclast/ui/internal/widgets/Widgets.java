package org.anaclast.ui.internal.widgets;

import org.anaclast.ui.internal.theme.Appearance;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Short ways to make the widgets that every page needs. Parents have a grid layout. */
public final class Widgets {
  private Widgets() {}

  /** Keeps an ampersand in a user's text from becoming a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** A grid that takes all the room it can get. */
  public static Composite panel(Composite parent, int columns) {
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 6).applyTo(panel);
    return filling(panel);
  }

  /** A grid as wide as its parent and no higher than it must be. */
  public static Composite row(Composite parent, int columns) {
    return wide(panel(parent, columns));
  }

  public static Composite padded(Composite grid, int across, int down) {
    GridLayout layout = (GridLayout) grid.getLayout();
    layout.marginWidth = across;
    layout.marginHeight = down;
    return grid;
  }

  public static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    return control;
  }

  public static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(control);
    return control;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(literal(text));
    label.setLayoutData(new GridData());
    return label;
  }

  public static Label heading(Composite parent, String text) {
    Label label = label(parent, text);
    label.setFont(Appearance.font(1.1, SWT.BOLD));
    return label;
  }

  /** Quiet text that wraps to the width that is left. */
  public static Label hint(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(label);
    return Appearance.styled(label, "muted");
  }

  /** The same in small type. */
  public static Label footnote(Composite parent, String text) {
    Label label = hint(parent, text);
    label.setFont(Appearance.font(0.9, SWT.NORMAL));
    return label;
  }

  /** Text of any length, which can be scrolled and copied but not changed. */
  public static Text readOnlyText(Composite parent) {
    Text text = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 80).applyTo(text);
    return text;
  }

  public static void setText(Label label, String text) {
    if (!label.getText().equals(literal(text))) {
      label.setText(literal(text));
      label.requestLayout();
    }
  }

  public static Button button(Composite parent, int style, String text, Runnable action) {
    Button button = new Button(parent, style);
    button.setText(text);
    button.setLayoutData(new GridData());
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static Hyperlink link(Composite parent, String text, Runnable action) {
    Hyperlink link = Appearance.styled(new Hyperlink(parent, SWT.NONE), "accent");
    link.setText(literal(text));
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
    return wide(link);
  }

  /** A line of one pixel across a grid of one column. */
  public static void rule(Composite parent) {
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, 1)
        .applyTo(Appearance.styled(new Composite(parent, SWT.NO_FOCUS), "rule"));
  }

  /** Shows a control, or hides it and gives its room to others. */
  public static void reveal(Control control, boolean visible) {
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude == visible) {
      data.exclude = !visible;
      control.setVisible(visible);
      control.requestLayout();
    }
  }

  /** Shortens a text with an ellipsis until it fits. */
  public static String fitted(GC gc, String text, int width) {
    String shown = text;
    for (int length = Math.min(text.length(), 200) - 1;
        length > 0 && gc.stringExtent(shown).x > width;
        length--) {
      shown = text.substring(0, length) + "…";
    }
    return shown;
  }

  /** A menu item. */
  public static MenuItem item(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
