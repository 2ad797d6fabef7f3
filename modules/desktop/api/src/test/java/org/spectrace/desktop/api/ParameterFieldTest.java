package org.spectrace.desktop.api;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TracePlan;

class ParameterFieldTest implements StepSettings {
  private static final Parameter<Double> CUT =
      Parameter.decimal("cut", "Cut-off", 0, 1e9).in(Unit.FREQUENCY).byDefault(40.0);

  private StepCall call = StepCall.of("low-pass");
  private final ParameterField field = new ParameterField(this, CUT);
  private final JTextField text = (JTextField) field.editor();

  @Test
  void appliesOnEnterAndTakesNoTextForTheDefault() {
    assertThat(text.getText()).isEqualTo("40");
    text.setText("55");
    assertThat(call.options()).isEmpty();
    text.postActionEvent();
    assertThat(call.options()).containsEntry("cut", "55");
    text.setText("");
    text.postActionEvent();
    assertThat(call.options()).isEmpty();
  }

  @Test
  void namesTheNyquistLimitWhileTheUserTypes() {
    text.setText("126");
    assertThat(field.error().isVisible()).isTrue();
    assertThat(((JTextArea) field.error()).getText()).startsWith("Cut-off").contains("125 Hz");
    text.setText("125");
    assertThat(field.error().isVisible()).isFalse();
  }

  @Test
  void badTextIsNotAppliedAndEitherEndGetsTheSameRange() {
    for (String bad : new String[] {"-1", "126", "low"}) {
      text.setText(bad);
      text.postActionEvent();

      assertThat(call.options()).isEmpty();
      assertThat(((JTextArea) field.error()).getText())
          .isEqualTo(
              "Cut-off takes a number from 0 to 125 Hz (the Nyquist limit), not '" + bad + "'.");
    }
  }

  @Test
  void limitsThatDependOnTheDataReplaceTheDeclaredRange() {
    Parameter<Double> window =
        Parameter.decimal("window", "Window", 0, 1000)
            .limitedFor(data -> new Range(3 * data.sampling().interval(), 5000))
            .in(Unit.TIME);
    DataShape data = new DataShape(Sampling.inTime(100, 2.7), false);

    assertThat(FieldCheck.problemWith(window, "8.1", data)).isEmpty();
    for (String bad : new String[] {"-3", "8", "1001"}) {
      assertThat(FieldCheck.problemWith(window, bad, data))
          .startsWith("Window takes a number from 8.1 to 1000 ms, not");
    }
  }

  @Test
  void aFieldGoesBeneathItsLabelRatherThanHideItsValue() {
    text.setText("40.123456789");
    FieldRow row = new FieldRow("A long title for a field", text);
    row.setSize(200, 60);
    row.doLayout();
    assertThat(text.getWidth()).isEqualTo(200);

    row.setSize(400, 60);
    row.doLayout();
    assertThat(text.getY()).isZero();
  }

  @Override
  public Step step() {
    return new Filter() {
      @Override
      public Declaration declaration() {
        return Declaration.of("low-pass", "Low Pass", "Cuts.").withParameters(CUT);
      }

      @Override
      public TracePlan plan(Setup setup) {
        throw new AssertionError("A panel never plans");
      }
    };
  }

  @Override
  public DataShape data() {
    return DataShape.TYPICAL;
  }

  @Override
  public StepCall call() {
    return call;
  }

  @Override
  public void apply(StepCall changed) {
    call = changed;
  }
}
