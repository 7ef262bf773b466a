package org.anaclast.ui.internal;

import java.util.List;
import java.util.stream.Stream;
import org.anaclast.project.Parameter;
import org.anaclast.ui.internal.wording.FieldNames;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Works the form of the design editor in front. */
final class Form {
  private Form() {}

  static List<Parameter> shown() {
    return User.all(User.window(), Composite.class).stream()
        .map(Control::getData)
        .filter(Parameter.class::isInstance)
        .map(Parameter.class::cast)
        .toList();
  }

  static void unfold() {
    links().forEach(User::pressEnter);
  }

  private static Stream<Hyperlink> links() {
    return User.all(User.window(), Hyperlink.class).stream()
        .filter(link -> link.getText().endsWith(" more"));
  }

  /** The parameter's row, for which its section is unfolded if need be. */
  static Composite field(Parameter parameter) {
    if (!shown().contains(parameter)) {
      String name = FieldNames.of(parameter, User.activeDesign().settings());
      links()
          .filter(link -> link.getToolTipText().lines().anyMatch(name::equals))
          .forEach(User::pressEnter);
    }
    return User.all(User.window(), Composite.class).stream()
        .filter(each -> each.getData() == parameter)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No field " + parameter));
  }

  static List<Text> boxes(Parameter parameter) {
    return User.all(field(parameter), Text.class);
  }

  static Combo list(Parameter parameter) {
    return User.all(field(parameter), Combo.class).get(0);
  }

  static String textOf(Parameter parameter) {
    return boxes(parameter).get(0).getText();
  }

  /** Types into the field's boxes, and leaves them. */
  static void enter(Parameter parameter, String... texts) {
    List<Text> boxes = boxes(parameter);
    for (int k = 0; k < texts.length; k++) {
      boxes.get(k).setText(texts[k]);
    }
    boxes.get(0).notifyListeners(SWT.FocusOut, new Event());
    User.pause();
  }

  /** Picks from the field's list, and fills the boxes that appear. */
  static void pick(Parameter parameter, String item, String... texts) {
    User.choose(list(parameter), item);
    if (texts.length > 0) {
      enter(parameter, texts);
    }
  }

  static void tick(Parameter flag) {
    User.press(field(flag), flag.label());
    User.pause();
  }
}
