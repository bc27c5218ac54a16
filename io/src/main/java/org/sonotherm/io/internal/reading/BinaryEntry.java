package org.sonotherm.io.internal.reading;

import java.util.Optional;
import java.util.OptionalDouble;
import org.sonotherm.data.DataSet;
import org.sonotherm.internal.text.Words;
import org.sonotherm.io.model.BinaryData;
import org.sonotherm.io.model.Citation;
import org.sonotherm.mixture.Concentration;

/**
 * One quantity's rows at one composition.
 *
 * @see BinaryData.Entry
 */
record BinaryEntry(
    DataSet dataSet,
    Concentration concentration,
    OptionalDouble x1Uncertainty,
    String series,
    Optional<Citation> citation)
    implements BinaryData.Entry {
  /** The entry for some rows, named after their table and their composition. */
  static BinaryData.Entry of(
      DataSet set,
      double x1,
      OptionalDouble x1Uncertainty,
      String series,
      Optional<Citation> citation) {
    DataSet renamed =
        new DataSet(set.name() + ", x1 = " + Words.number(x1, 6), set.quantity(), set.points());
    return new BinaryEntry(renamed, new Concentration(x1, 0), x1Uncertainty, series, citation);
  }

  @Override
  public double x1() {
    return concentration.amount();
  }
}
