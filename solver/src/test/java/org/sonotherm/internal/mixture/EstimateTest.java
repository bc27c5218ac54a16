package org.sonotherm.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Derivation;
import org.sonotherm.internal.model.Diagnosis;
import org.sonotherm.internal.model.ErrorModes.Shift;
import org.sonotherm.internal.model.Hull;
import org.sonotherm.internal.model.Source;
import org.sonotherm.liquid.Point;

/** The propagation of shared errors, against a closed form. */
class EstimateTest {
  private final Derivation derivation =
      new Derivation(
          Hull.of(List.of(new Point(280, 1e5), new Point(320, 1e5), new Point(300, 1e7))),
          OptionalDouble.empty(),
          composition -> {
            throw new UnsupportedOperationException();
          },
          Diagnosis.ofFit(List.of(), List.of(), List.of()),
          List.of(),
          List::of,
          Optional.empty());

  /** A state whose sound speed is undetermined. */
  private Estimate.State state(double density, double error) {
    return new Estimate.State(
        derivation,
        new BaseState(density, 2000, 1e-3, 1200, 0, 0, 0),
        List.of(
            new Shift(Source.DENSITY, new BaseState(error, 0, 0, 0, 0, 0, 0)),
            new Shift(Source.SOUND, new BaseState(0, 0, 0, Double.NaN, 0, 0, 0))),
        List::of);
  }

  @Test
  void aSharedErrorCancelsInADifferenceAndAFieldThatIsNotUsedDoesNotCount() {
    Estimate difference =
        new Estimate(
            List.of(state(900, 0.5), state(800, 0.3)), at -> at[0].density() - at[1].density());
    assertThat(difference.value).isEqualTo(100);
    assertThat(difference.budget().total()).isCloseTo(0.2, within(1e-9));
  }
}
