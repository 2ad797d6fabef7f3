package org.spectrace.desktop.planting;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.plant.Body;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.CheckedSettings;
import org.spectrace.desktop.kit.GuardedUi;

/** The choice of a body, and a field for each of its parameters. */
final class BodyForm {
  private final List<Body> bodies;
  private final DataShape data;
  private final Runnable changed;
  private final JComboBox<String> list = new JComboBox<>();
  private final JPanel fields = new JPanel(new BorderLayout());
  private final JPanel panel = new JPanel(new BorderLayout());
  private final Map<Body, StepCall> calls = new HashMap<>();

  /** The usual parameter panel is made for a step. This one is never planned. */
  private record Declared(Declaration declaration) implements TraceAttribute {
    @Override
    public TracePlan plan(Setup setup) {
      throw new UnsupportedOperationException("A body is not a step");
    }
  }

  /** Starts with the body that the steps of a category look for. */
  BodyForm(List<Body> bodies, String category, DataShape data, Runnable changed) {
    this.bodies = bodies;
    this.data = data;
    this.changed = changed;
    bodies.forEach(body -> list.addItem(Controls.plain(body.declaration().title())));
    list.setSelectedIndex(
        Math.max(
            0,
            bodies.stream().map(body -> body.declaration().category()).toList().indexOf(category)));
    list.setName("trial body");
    list.addActionListener(
        event -> {
          showFields();
          changed.run();
        });
    panel.add(list, BorderLayout.NORTH);
    panel.add(fields, BorderLayout.CENTER);
    showFields();
  }

  private void showFields() {
    Body body = body();
    fields.removeAll();
    fields.add(
        GuardedUi.parameterPanel(
            new CheckedSettings(
                new Declared(body.declaration()),
                data,
                call(),
                (old, call) -> {
                  calls.put(body, call);
                  changed.run();
                })));
    fields.revalidate();
    fields.repaint();
  }

  JComponent component() {
    return panel;
  }

  Body body() {
    return bodies.get(list.getSelectedIndex());
  }

  StepCall call() {
    return calls.getOrDefault(body(), StepCall.of(body().declaration().id()));
  }
}
