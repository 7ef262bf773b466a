package org.anaclast.ui.internal.form;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.anaclast.project.Parameter;
import org.anaclast.project.Problem;
import org.anaclast.project.Settings;
import org.anaclast.ui.internal.session.JobKind;
import org.anaclast.ui.internal.theme.Appearance;
import org.anaclast.ui.internal.widgets.Widgets;
import org.anaclast.ui.internal.wording.FieldNames;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** The fields under one heading. Those that the job does not need are folded away. */
final class FormSection {
  private final List<Parameter> parameters;
  private final ParameterField.Host host;
  private final Composite body;
  private final Hyperlink more;
  private final Map<Parameter, ParameterField> fields = new EnumMap<>(Parameter.class);

  /** Once a field has had a value or a problem it stays, and does not vanish under the caret. */
  private final Set<Parameter> pinned = EnumSet.noneOf(Parameter.class);

  private JobKind job;
  private boolean unfolded;

  FormSection(Composite body, List<Parameter> parameters, ParameterField.Host host, JobKind job) {
    this.body = body;
    this.parameters = parameters;
    this.host = host;
    this.job = job;
    more =
        Widgets.link(
            body,
            "",
            () -> {
              unfolded = !unfolded;
              refresh();
            });
    more.setFont(Appearance.font(0.9, SWT.NORMAL));
  }

  void turnTo(JobKind other) {
    job = other;
    pinned.clear();
    refresh();
  }

  void refresh() {
    Settings settings = host.design().settings();
    List<String> folded = new ArrayList<>();
    for (Parameter parameter : parameters) {
      if (settings.given(parameter).isPresent()
          || field(parameter).flatMap(ParameterField::refusal).isPresent()) {
        pinned.add(parameter);
      }
      boolean applies = parameter.appliesTo(settings);
      boolean main = job.needs(parameter) || pinned.contains(parameter);
      if (applies && !main) {
        folded.add(FieldNames.of(parameter, settings));
      }
      show(parameter, applies && (main || unfolded));
    }
    String text = unfolded ? "Show fewer" : "Show " + folded.size() + " more";
    more.setToolTipText(String.join("\n", folded));
    if (!text.equals(more.getText()) || more.getVisible() == folded.isEmpty()) {
      more.setText(text);
      Widgets.reveal(more, !folded.isEmpty());
      host.reflow().run();
    }
  }

  /** A field is made when it is first seen, which lets the editor open sooner. */
  private void show(Parameter parameter, boolean visible) {
    if (visible && !fields.containsKey(parameter)) {
      Control next =
          parameters.stream()
              .skip(parameters.indexOf(parameter))
              .flatMap(later -> field(later).stream())
              .<Control>map(ParameterField::control)
              .findFirst()
              .orElse(more);
      fields.put(parameter, new ParameterField(body, parameter, host));
      fields.get(parameter).control().moveAbove(next);
      host.reflow().run();
    }
    field(parameter)
        .ifPresent(
            field -> {
              field.refresh();
              if (field.control().getVisible() != visible) {
                field.revert();
                Widgets.reveal(field.control(), visible);
                host.reflow().run();
              }
            });
  }

  Optional<ParameterField> field(Parameter parameter) {
    return Optional.ofNullable(fields.get(parameter));
  }

  Stream<ParameterField> fields() {
    return List.copyOf(fields.values()).stream();
  }

  void showProblems(List<Problem> problems) {
    problems.stream()
        .filter(Problem::isError)
        .flatMap(problem -> problem.parameter().stream())
        .forEach(pinned::add);
    refresh();
    fields.forEach(
        (parameter, field) ->
            field.showProblem(
                problems.stream()
                    .filter(problem -> problem.parameter().equals(Optional.of(parameter)))
                    .findFirst()));
  }
}
