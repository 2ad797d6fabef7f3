package ${package};

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;
import org.spectrace.core.step.Step;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;
import org.spectrace.testkit.StepRules;

/** Inherits the rules that every step keeps, and checks a value against a formula. */
class ${className}Test extends StepRules {
  @Override
  protected Step step() {
    return new ${className}();
  }

  /** Amplitudes of 1 and 2 are energies of 1 and 4. */
  @Example
  void theLowerOfTwoTonesHasItsShareOfTheEnergy() {
    float[] tones = Signals.mix(1, Signals.cosine(400, 4, 20), 2, Signals.cosine(400, 4, 60));
    float[] share = Runs.onTrace(4, tones, "reference --window 400 ${artifactId} --cutoff 40")[0];
    assertThat(share[200]).isCloseTo(20, within(0.1f));
  }
}
