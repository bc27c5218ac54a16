package org.sonotherm.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonotherm.Inversion;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.liquid.Point;
import org.sonotherm.liquid.Property;
import org.sonotherm.settings.Method;

/** How often a method's errors lie within its uncertainties, over seeded synthetic experiments. */
public final class CoverageStudy {
  public static final List<Property> PROPERTIES =
      List.of(Property.DENSITY, Property.ISOBARIC_HEAT_CAPACITY, Property.ISOCHORIC_HEAT_CAPACITY);

  /** One derived value: its error and its uncertainty, relative to the truth. */
  public record Sample(
      Campaign campaign,
      boolean common,
      Property property,
      double error,
      double uncertainty,
      boolean flagged) {}

  /**
   * The verdict on some samples.
   *
   * @param covered the share of errors within 2u
   * @param ratio rms u over rms error
   * @param pointwise 1 over the rms of error / u, which the largest errors do not dominate
   */
  public record Verdict(
      double covered, double ratio, double pointwise, double rmsError, double flagged) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%5.1f %% in 2u, u/error %4.2f (pointwise %4.2f), rms error %.5f %%, flagged %.1f %%",
          100 * covered,
          ratio,
          pointwise,
          100 * rmsError,
          100 * flagged);
    }
  }

  private final List<Sample> samples;

  /** Runs experiments through the campaigns in turn, every other round with common errors. */
  public CoverageStudy(Method method, int experiments, long firstSeed) {
    samples =
        IntStream.range(0, experiments)
            .parallel()
            .mapToObj(k -> run(method, k, firstSeed + k))
            .flatMap(List::stream)
            .toList();
  }

  /** The verdict on one property, over the samples that pass a filter. Flagged points count too. */
  public Verdict verdict(Property property, Predicate<Sample> filter) {
    List<Sample> chosen =
        samples.stream().filter(sample -> sample.property() == property).filter(filter).toList();
    double error = Math.sqrt(mean(chosen, sample -> Math.pow(sample.error(), 2)));
    return new Verdict(
        mean(chosen, sample -> Math.abs(sample.error()) <= 2 * sample.uncertainty() ? 1 : 0),
        Math.sqrt(mean(chosen, sample -> Math.pow(sample.uncertainty(), 2))) / error,
        1 / Math.sqrt(mean(chosen, sample -> Math.pow(sample.error() / sample.uncertainty(), 2))),
        error,
        mean(chosen, sample -> sample.flagged() ? 1 : 0));
  }

  /** The verdicts, overall, by kind of error and by campaign. */
  public String report() {
    StringBuilder report = new StringBuilder();
    for (Property property : PROPERTIES) {
      report
          .append(property)
          .append("\n  all              ")
          .append(verdict(property, sample -> true));
      report.append("\n  random errors    ").append(verdict(property, sample -> !sample.common()));
      report.append("\n  common errors    ").append(verdict(property, Sample::common)).append('\n');
      for (Campaign campaign : Campaign.ALL) {
        report.append(
            String.format(
                Locale.ROOT,
                "  %-10s %3.0f K %s%n",
                campaign.fluid(),
                campaign.coldest(),
                verdict(property, sample -> sample.campaign().equals(campaign))));
      }
    }
    return report.toString();
  }

  private static List<Sample> run(Method method, int index, long seed) {
    Campaign campaign = Campaign.ALL.get(index % Campaign.ALL.size());
    boolean common = index / Campaign.ALL.size() % 2 == 1;
    Campaign.Experiment experiment = campaign.perform(seed, common);
    List<Sample> samples = new ArrayList<>();
    try {
      Liquid liquid = Inversion.of(experiment.sound(), experiment.start()).method(method).solve();
      for (Point probe : experiment.probes()) {
        LiquidState state = liquid.at(probe.temperature(), probe.pressure());
        Truth.State truth = experiment.truth().at(probe.temperature(), probe.pressure());
        for (Property property : PROPERTIES) {
          double exact = truth.value(property);
          samples.add(
              new Sample(
                  campaign,
                  common,
                  property,
                  state.value(property) / exact - 1,
                  state.uncertainty(property).total() / exact,
                  state.doubt().isPresent()));
        }
      }
    } catch (RuntimeException failure) {
      throw new AssertionError(
          campaign + ", seed " + seed + ", common " + common + ": " + failure.getMessage(),
          failure);
    }
    return samples;
  }

  private static double mean(List<Sample> samples, ToDoubleFunction<Sample> function) {
    return samples.stream().mapToDouble(function).average().orElse(Double.NaN);
  }
}
