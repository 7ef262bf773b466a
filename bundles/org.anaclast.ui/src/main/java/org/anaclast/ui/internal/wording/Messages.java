package org.anaclast.ui.internal.wording;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anaclast.optics.BadInputException;
import org.anaclast.project.Failures;
import org.anaclast.project.Parameter;
import org.anaclast.project.Settings;
import org.eclipse.swt.widgets.Control;

/**
 * Turns the messages of the lower bundles, which name the command line's options, into messages
 * that name fields. Those names depend on the design, which is found from where the message is
 * shown.
 */
public final class Messages {
  private static final String KEY = "org.anaclast.ui.subject";

  /** An option, and the word after it, which may be its value. */
  private static final Pattern OPTION =
      Pattern.compile("(?<![^\\s(])--([a-z]+(?:-[a-z]+)*)(?: (\\w[\\w-]*))?");

  /** The design that messages are about. */
  @FunctionalInterface
  public interface Subject {
    Settings settings();
  }

  private Messages() {}

  /** Makes this the subject for a control, all that is inside it, and the dialogs over it. */
  public static void attach(Control control, Subject subject) {
    control.setData(KEY, subject);
  }

  /** The message as it is to be shown at this place. */
  public static String at(Control place, String message) {
    return OPTION
        .matcher(message)
        .replaceAll(option -> Matcher.quoteReplacement(reworded(option, subjectOf(place))));
  }

  private static String reworded(MatchResult option, Settings settings) {
    Optional<String> word = Optional.ofNullable(option.group(2));
    Optional<String> value =
        Parameter.named(option.group(1))
            .flatMap(
                parameter ->
                    word.filter(parameter.choices()::contains)
                        .map(choice -> ValueNames.ofWord(parameter, choice)));
    String rest = word.map(next -> " " + next).orElse("");
    return FieldNames.ofOption(option.group(1), settings)
        .map(
            name ->
                value
                    .map(each -> Labels.quoted(name + ": " + each))
                    .orElse(Labels.quoted(name) + rest))
        .orElse(option.group());
  }

  /** The cause and the remedy, behind the name of the field to change if there is one. */
  public static String at(Control place, Throwable failure) {
    Optional<String> option =
        failure instanceof BadInputException refusal ? refusal.parameter() : Optional.empty();
    String field =
        option
            .flatMap(blamed -> FieldNames.ofOption(blamed, subjectOf(place)))
            .map(name -> name + ": ")
            .orElse("");
    return field + at(place, Failures.describe(failure));
  }

  private static Settings subjectOf(Control place) {
    return Stream.<Control>iterate(place, Objects::nonNull, Control::getParent)
        .map(control -> control.getData(KEY))
        .filter(Subject.class::isInstance)
        .findFirst()
        .map(subject -> ((Subject) subject).settings())
        .orElse(Settings.DEFAULT);
  }
}
