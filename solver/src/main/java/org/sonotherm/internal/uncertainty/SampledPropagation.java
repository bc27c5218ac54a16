package org.sonotherm.internal.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.BaseState;
import org.sonotherm.internal.model.Message;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.Domain;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;

/**
 * Uncertainties from the spread of Monte Carlo trials about the result. The trials vary all
 * measurements at once, so their spread is shared among the sources as the linear budget shares it.
 * The method's own part is the linear one.
 */
final class SampledPropagation implements Propagation {

  private record Trial(StateField field, BaseState atDatum) {}

  private final Propagation linear;
  private final List<Trial> trials = new ArrayList<>();
  private final int requested;

  SampledPropagation(Propagation linear, List<StateField> fields, Point datum) {
    this.linear = linear;
    this.requested = fields.size();
    for (StateField field : fields) {
      field
          .at(datum.temperature(), datum.pressure())
          .ifPresent(state -> trials.add(new Trial(field, state)));
    }
  }

  @Override
  public Optional<Function<Property, Budget>> at(
      double temperature, double pressure, BaseState state) {
    List<BaseState> samples = samples(temperature, pressure);
    if (samples.size() < UncertaintyConstants.LEAST_SHARE_OF_TRIALS * requested) {
      return Optional.empty();
    }
    return linear
        .at(temperature, pressure, state)
        .map(
            budgets ->
                property -> {
                  double value = Identities.value(property, temperature, pressure, state);
                  double squares = 0;
                  for (BaseState sample : samples) {
                    double error =
                        Identities.value(property, temperature, pressure, sample) - value;
                    squares += error * error;
                  }
                  return MonteCarlo.rescaled(
                      budgets.apply(property), Math.sqrt(squares / samples.size()));
                });
  }

  /** A warning if trials fail at a corner of the domain, where they are the likeliest to. */
  Optional<Finding> failures(Domain domain) {
    int failed =
        requested
            - Stream.concat(domain.lower().stream(), domain.upper().stream())
                .mapToInt(at -> samples(at.temperature(), at.pressure()).size())
                .min()
                .orElseThrow();
    return failed == 0
        ? Optional.empty()
        : Optional.of(
            Message.TRIALS_FAILED.with(
                failed, requested, 1 - UncertaintyConstants.LEAST_SHARE_OF_TRIALS));
  }

  private List<BaseState> samples(double temperature, double pressure) {
    List<BaseState> samples = new ArrayList<>();
    for (Trial trial : trials) {
      trial
          .field()
          .at(temperature, pressure)
          .filter(Identities::physical)
          .ifPresent(sample -> samples.add(Identities.relative(sample, trial.atDatum())));
    }
    return samples;
  }
}
