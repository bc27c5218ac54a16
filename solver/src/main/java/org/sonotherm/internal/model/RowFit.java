package org.sonotherm.internal.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.sonotherm.data.Quantity;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.DataSetFit.Use;

/**
 * What became of one row.
 *
 * @param fitted the fitted function's value for it; empty beyond that function's range
 * @param scatter the relative scatter that its data set has about that function
 */
public record RowFit(Observation row, OptionalDouble fitted, Use use, double scatter) {
  /** A row that was not used, and has no fitted value. */
  public static RowFit of(Observation row, Use use) {
    return new RowFit(row, OptionalDouble.empty(), use, 0);
  }

  /** Those of some rows that went into the result. */
  public static Rows used(List<RowFit> fits) {
    return new Rows(fits.stream().filter(one -> one.use == Use.USED).map(RowFit::row).toList());
  }

  /** Some fits, in a list for each instrument. */
  public static Collection<List<RowFit>> byInstrument(List<RowFit> fits) {
    return fits.stream()
        .collect(
            Collectors.groupingBy(
                one -> one.row.instrument(), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The rms scatter of those that were used. */
  public static double scatter(List<RowFit> fits) {
    return Math.sqrt(
        fits.stream()
            .filter(one -> one.use == Use.USED)
            .mapToDouble(one -> one.scatter * one.scatter)
            .average()
            .orElse(0));
  }

  /** The fit of a data set that has these rows. */
  public static DataSetFit summary(String name, Quantity quantity, List<RowFit> fits) {
    return new DataSetFit(
        name,
        quantity,
        fits.stream()
            .map(one -> new DataSetFit.Residual(one.row.point(), one.fitted, one.use))
            .toList(),
        scatter(fits));
  }

  /** The fit of each instrument among some rows. */
  public static List<DataSetFit> summaries(List<RowFit> fits) {
    return byInstrument(fits).stream()
        .map(own -> summary(own.get(0).row.instrument().name(), own.get(0).row.quantity(), own))
        .toList();
  }
}
