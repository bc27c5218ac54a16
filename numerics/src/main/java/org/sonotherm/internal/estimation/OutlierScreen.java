package org.sonotherm.internal.estimation;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonotherm.internal.estimation.MixedModel.Row;

/**
 * Finds gross outliers: single rows, and blocks of rows that are wrong together.
 *
 * <p>An outlier bends the fit and inflates the variances until it hardly stands out, which is
 * called masking. So no row is judged by a fit that holds it or its fellows. Suspects are first
 * left out, the variances are chosen again, and only those that the rest then contradict stay out.
 * {@link Suspects} proposes them, and of several confirmed proposals the most probable is taken.
 */
public final class OutlierScreen {
  /**
   * Rows that may be wrong together. A single row is a block of one.
   *
   * @param tolerance a smaller miss in y is not gross, however clear it is
   * @param enclosed whether other rows are known to lie on both sides, so that the fit interpolates
   * @param freedom the degrees of freedom behind the errors that such blocks have as wholes
   */
  public record Block(List<Row> rows, double tolerance, boolean enclosed, double freedom) {
    /** A block that is judged by the scatter of single rows. */
    public Block(List<Row> rows, double tolerance, boolean enclosed) {
      this(rows, tolerance, enclosed, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Some blocks, and the fit without them.
   *
   * @param maximum at the most probable variances
   */
  public record Result(Maximum maximum, List<Block> blocks) {
    /** All rows that are left out. */
    public Set<Row> rows() {
      return OutlierScreen.rows(blocks);
    }

    Posterior posterior() {
      return maximum.posterior();
    }
  }

  private final MixedModel model;
  private final Suspects suspects;
  private final Map<Set<Row>, Maximum> fits = new HashMap<>();

  /** A screen with the least miss in y that is gross for each row. */
  public OutlierScreen(MixedModel model, ToDoubleFunction<Row> tolerance) {
    this.model = model;
    this.suspects = new Suspects(model, tolerance);
  }

  /**
   * Screens the rows.
   *
   * @param isolated rows that the fit may pass through whatever their values, and so are suspects
   * @param partitions ways to divide the rows into blocks
   */
  public Result run(List<Row> isolated, List<List<Block>> partitions) {
    List<Block> first = isolated.stream().map(suspects::single).toList();
    Result current =
        withoutPoints(without(first.size() < suspects.room(List.of()) ? first : List.of()));
    Set<Set<Row>> visited = new HashSet<>();
    while (visited.add(current.rows())) {
      Result from = current;
      Stream<Result> ofBlocks =
          partitions.stream()
              .flatMap(partition -> suspects.blocks(from, partition))
              .map(this::without);
      current =
          Stream.concat(ofBlocks, trimmed(from).stream())
              .map(this::confirmed)
              .filter(next -> !visited.contains(next.rows()) && improves(next, from))
              .max(Comparator.comparingDouble(OutlierScreen::logProbability))
              .map(this::withoutPoints)
              .orElse(from);
    }
    return current;
  }

  /**
   * By how much some rows miss the fit without them and some other blocks, if that exceeds both
   * their tolerance and so many standard deviations. It tests rows that are to stay whatever the
   * answer.
   */
  public OptionalDouble miss(List<Block> out, Block block, double deviations) {
    // Rows that miss the fit without them also pull at the fit with them, which is known already.
    if (Math.abs(Deletion.of(without(out).posterior(), block.rows()).miss())
        <= block.tolerance() / 2) {
      return OptionalDouble.empty();
    }
    Deletion deletion =
        Deletion.of(
            without(Stream.concat(out.stream(), Stream.of(block)).toList()).posterior(),
            block.rows());

    return Math.abs(deletion.miss()) > block.tolerance() && deletion.studentised() > deviations
        ? OptionalDouble.of(deletion.miss())
        : OptionalDouble.empty();
  }

  /** Leaves out all rows that stand out, until none does, and only then judges them. */
  private Result withoutPoints(Result start) {
    Result current = start;
    for (List<Block> more = suspects.points(current);
        !more.isEmpty();
        more = suspects.points(current)) {
      current = without(Stream.concat(current.blocks().stream(), more.stream()).toList());
    }
    return confirmed(current);
  }

  /**
   * A robust fit, by the concentration steps of least trimmed squares: the rows that fit worst are
   * left out, and are chosen again under the fit to the rest. Empty if hardly any row fits badly.
   */
  private Optional<Result> trimmed(Result from) {
    Result current = from;
    for (int step = 0; step < EstimationConstants.CONCENTRATION_STEPS; step++) {
      List<Block> worst = suspects.worst(current.posterior(), from.blocks());
      if (worst.size() < 2) {
        return Optional.empty();
      }
      current = without(Stream.concat(from.blocks().stream(), worst.stream()).toList());
    }
    return Optional.of(current);
  }

  /**
   * Takes back the suspects that the rest do not contradict. Blocks return one by one, the least
   * doubtful first, since each that returns makes the test of the others sharper.
   */
  private Result confirmed(Result start) {
    Result current = start;
    while (!current.blocks().isEmpty()) {
      Posterior rest = current.posterior();
      Evidence evidence = new Evidence(rest);
      List<Block> sound =
          current.blocks().stream().filter(block -> !gross(rest, evidence, block)).toList();
      if (sound.isEmpty()) {
        break;
      }
      Set<Block> back =
          sound.stream().filter(block -> block.rows().size() == 1).collect(Collectors.toSet());
      if (back.isEmpty()) {
        back.add(
            Collections.min(
                sound,
                Comparator.comparingDouble(
                    block -> Deletion.of(rest, block.rows()).studentised())));
      }
      current = without(current.blocks().stream().filter(block -> !back.contains(block)).toList());
    }
    return current;
  }

  /**
   * One more outlier has passed its own test. Several, picked from many, must explain the data
   * better.
   */
  private static boolean improves(Result next, Result from) {
    long added = next.blocks().stream().filter(block -> !from.blocks().contains(block)).count();
    return added == 1 || logProbability(next) > logProbability(from);
  }

  /**
   * The likelihood of all rows, were those left out just as scattered as the rest, times the prior
   * probability of so many gross errors. Were a block sound, its mean would scatter by the error of
   * the prediction too. Without that term, leaving out blocks that the rest cannot predict would
   * cost nothing.
   */
  private static double logProbability(Result result) {
    double sum =
        new Evidence(result.posterior()).logProbability()
            + result.blocks().size() * Math.log(EstimationConstants.FALSE_ALARM);
    for (Row row : result.rows()) {
      sum -= Math.log(result.posterior().groups.get(row.group()).scatter) + 0.5;
    }
    for (Block block : result.blocks()) {
      if (block.rows().size() > 1) {
        Deletion deletion = Deletion.of(result.posterior(), block.rows());
        sum -= 0.5 * Math.log1p(deletion.predictionVariance() / deletion.ownVariance());
      }
    }
    return sum;
  }

  private static boolean gross(Posterior without, Evidence evidence, Block block) {
    Deletion deletion = Deletion.of(without, block.rows());
    int group = block.rows().get(0).group();
    // A group that is left out whole is judged by its stated errors, not by an estimated scatter.
    double freedom =
        without.model().groups().get(group).used() > 0
            ? evidence.freedom(group)
            : Double.POSITIVE_INFINITY;
    return Math.abs(deletion.miss()) > block.tolerance()
        && deletion.significant(
            Math.min(freedom, block.freedom()),
            block.enclosed() ? 1 : EstimationConstants.PREDICTION_DOUBT);
  }

  /** Each search begins afresh, since variances that an outlier has inflated may stay so. */
  private Result without(List<Block> blocks) {
    Maximum maximum =
        fits.computeIfAbsent(
            rows(blocks),
            out -> MarginalLikelihood.maximised(model.without(out), Hyperparameters.START));
    return new Result(maximum, blocks);
  }

  static Set<Row> rows(List<Block> blocks) {
    return blocks.stream().flatMap(block -> block.rows().stream()).collect(Collectors.toSet());
  }
}
