package org.sonotherm.internal.uncertainty;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.sonotherm.internal.model.Solution;
import org.sonotherm.internal.model.StateField;
import org.sonotherm.liquid.Budget;

/**
 * A request for the propagation of distributions (GUM Supplement 1).
 *
 * @param trials how many times the inversion is repeated
 * @param seed fixes the result, whatever the number of cores
 * @param progress told the number of finished trials, from any thread
 */
public record MonteCarlo(int trials, long seed, IntConsumer progress) {
  /** Runs the trials on all cores. */
  public List<StateField> run(Solution solution) {
    SplittableRandom parent = new SplittableRandom(seed);
    List<SplittableRandom> streams = Stream.generate(parent::split).limit(trials).toList();
    AtomicInteger finished = new AtomicInteger();
    return streams.parallelStream()
        .map(
            random -> {
              StateField trial = solution.trial().apply(random);
              progress.accept(finished.incrementAndGet());
              return trial;
            })
        .toList();
  }

  /** A linear budget whose measured part is brought to the spread of the trials. */
  public static Budget rescaled(Budget linear, double spread) {
    double measured =
        new Budget(linear.sound(), linear.density(), linear.heatCapacity(), 0).total();
    double factor = measured > 0 ? spread / measured : 0;
    return new Budget(
        factor * linear.sound(),
        factor * linear.density(),
        factor * linear.heatCapacity(),
        linear.method());
  }

  /** These trials with no report of progress, and with a number added to the seed. */
  public MonteCarlo quiet(long added) {
    return new MonteCarlo(trials, seed + added, done -> {});
  }
}
