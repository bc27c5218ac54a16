package org.sonotherm.internal.series;

import java.util.List;
import java.util.Optional;
import org.sonotherm.data.Finding;
import org.sonotherm.internal.model.Part;
import org.sonotherm.internal.model.Rows;
import org.sonotherm.internal.model.Source;
import org.sonotherm.internal.numerics.Interval;
import org.sonotherm.internal.text.Words;

/** A kind of liquid, such as a pure one or a binary mixture: all that the pipeline asks of it. */
public interface LiquidSystem {
  /** One liquid, whose composition is 1. */
  LiquidSystem PURE =
      new LiquidSystem() {
        @Override
        public List<Part> parts() {
          return List.of(new Part("the liquid", new Interval(1, 1), 1));
        }

        @Override
        public List<CompositionBasis> bases(Source source, Rows all) {
          return List.of(
              new CompositionBasis.Constant(
                  source == Source.SOUND ? Transform.CUBE : Transform.PLAIN));
        }
      };

  /** The parts of its range of composition. The first is the main one, which results are for. */
  List<Part> parts();

  /**
   * The bases in which a quantity may be fitted. The one that makes its data most probable is used.
   *
   * @param all the rows of all quantities
   */
  List<CompositionBasis> bases(Source source, Rows all);

  /** The gaps between some rising compositions that are so wide as to suggest two phases. */
  default List<Interval> gaps(double[] compositions) {
    return List.of();
  }

  /** Why the states of a composition are in doubt whatever the data, if they are. */
  default Optional<Finding> doubt(double composition) {
    return Optional.empty();
  }

  /**
   * Whether its one pure liquid is a solvent, at a composition of zero. The other compositions are
   * so near it that they are extrapolated to it, and small differences between them matter.
   */
  default boolean hasSolvent() {
    return false;
  }

  /** Some compositions in words, such as "x1 = 0.2, 0.4". */
  default String words(double... compositions) {
    return "x1 = " + Words.numbers(compositions, 5);
  }

  /** Whether it has a single composition. */
  default boolean isPure() {
    return parts().size() == 1;
  }

  /** The rows of its main part. */
  default Rows main(Rows rows) {
    return rows.in(parts().get(0));
  }
}
