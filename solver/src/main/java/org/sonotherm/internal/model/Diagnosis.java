package org.sonotherm.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Finding.Severity;
import org.sonotherm.liquid.Correlation;
import org.sonotherm.liquid.DataSetFit;
import org.sonotherm.liquid.Diagnostics;
import org.sonotherm.liquid.Point;
import org.sonotherm.settings.Method;
import org.sonotherm.settings.Route;

/**
 * The diagnostics as plain values.
 *
 * @param stop the one among the findings that says why the method stopped short, if it did
 */
public record Diagnosis(
    Method method,
    Optional<Route> route,
    List<Finding> findings,
    Optional<Finding> stop,
    List<DataSetFit> fits,
    List<Correlation> correlations,
    List<List<Point>> paths,
    List<Point> saturationLine)
    implements Diagnostics {

  /** Copies the lists. */
  public Diagnosis {
    findings = Stream.concat(findings.stream(), stop.stream()).distinct().toList();
    fits = List.copyOf(fits);
    correlations = List.copyOf(correlations);
    paths = List.copyOf(paths);
    saturationLine = List.copyOf(saturationLine);
  }

  /** That of a method that has no paths, and cannot stop short. */
  public static Diagnosis ofFit(
      List<Finding> findings, List<Correlation> correlations, List<Point> saturationLine) {
    return new Diagnosis(
        Method.FIT,
        Optional.empty(),
        findings,
        Optional.empty(),
        List.of(),
        correlations,
        List.of(),
        saturationLine);
  }

  @Override
  public List<String> warnings() {
    return texts(Severity.WARNING);
  }

  @Override
  public List<String> notes() {
    return texts(Severity.NOTE);
  }

  @Override
  public Optional<String> breakdown() {
    return stop.map(Finding::text);
  }

  /** This with a breakdown, unless it has one already. */
  public Diagnosis orBreakdown(Optional<Finding> other) {
    return new Diagnosis(
        method, route, findings, stop.or(() -> other), fits, correlations, paths, saturationLine);
  }

  /** This with further findings, and other fits. */
  public Diagnosis with(List<Finding> more, List<DataSetFit> allFits) {
    List<Finding> all = Stream.concat(findings.stream(), more.stream()).toList();
    return new Diagnosis(method, route, all, stop, allFits, correlations, paths, saturationLine);
  }

  /** This for states that come from another method. */
  public Diagnosis by(Method other) {
    return new Diagnosis(other, route, findings, stop, fits, correlations, paths, saturationLine);
  }

  /** This without the findings of one code. */
  public Diagnosis without(String code) {
    List<Finding> rest = findings.stream().filter(one -> !one.code().equals(code)).toList();
    return new Diagnosis(method, route, rest, stop, fits, correlations, paths, saturationLine);
  }

  private List<String> texts(Severity severity) {
    return findings.stream().filter(one -> one.severity() == severity).map(Finding::text).toList();
  }
}
