package org.sonotherm.study.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonotherm.Inversion;
import org.sonotherm.MixtureInversion;
import org.sonotherm.SolutionInversion;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.DataSet;
import org.sonotherm.data.Finding;
import org.sonotherm.data.Quantity;
import org.sonotherm.eos.Fluid;
import org.sonotherm.liquid.Liquid;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.liquid.Point;
import org.sonotherm.mixture.Concentration;
import org.sonotherm.mixture.DerivedSystem;
import org.sonotherm.mixture.Mixture;
import org.sonotherm.mixture.Sample;
import org.sonotherm.mixture.Solutions;
import org.sonotherm.settings.Method;
import org.sonotherm.study.internal.input.InputData;
import org.sonotherm.study.internal.input.Monitor;
import org.sonotherm.study.internal.input.SolutionInput;
import org.sonotherm.study.internal.request.Plan;
import org.sonotherm.study.internal.text.Message;
import org.sonotherm.study.outcome.Compared;
import org.sonotherm.study.outcome.PropertyTable;

/** Runs the method that was asked for, or both side by side. */
final class Methods {
  /** The methods are judged at so many of the sound speeds' points at most. */
  private static final int MOST_PROBES = 300;

  /**
   * What the methods gave.
   *
   * @param liquid the result; of a mixture, the equimolar
   * @param system all compositions, if the request is on a mixture or a solution
   * @param crossCheck its deviations from the other method's
   * @param findings why it was chosen, and how the two agree
   * @param additions what to measure next; empty if no fit was tried
   */
  record Result(
      Liquid liquid,
      Optional<DerivedSystem<?>> system,
      List<Compared> crossCheck,
      List<Finding> findings,
      Optional<List<Finding>> additions) {}

  /** One method's solution, or else why it has none. */
  private record Attempt(Optional<Solution> solution, Optional<RuntimeException> failure) {}

  private final Plan plan;
  private final InputData data;
  private final Monitor monitor;
  private final List<Finding> ofTheMarch = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  /** Written by the fit's thread, and read once that has ended. */
  private List<Finding> additions = List.of();

  Methods(Plan plan, InputData data, Monitor monitor) {
    this.plan = plan;
    this.data = data;
    this.monitor = monitor;
  }

  Result solve() {
    monitor.begin("Solving");
    if (plan.compositions().isPresent()) {
      return ofCompositions();
    }
    Inversion base = inversion(data.sound());
    if (base.isOnOneIsobar()) {
      return result(finished(base), List.of(), Optional.of(List.of()));
    }
    Optional<Method> only = plan.solving().method();
    if (only.isPresent()) {
      List<DataSet> sound = only.get() == Method.MARCH ? soundOfMarch() : data.sound();
      Liquid liquid = finished(inversion(sound).method(only.get()));
      return result(
          liquid,
          List.of(),
          only.filter(Method.FIT::equals).map(fit -> liquid.advice().additions()));
    }
    // Inversions that are made from one another share their screening.
    List<DataSet> dense = soundOfMarch();
    Inversion toMarch = ofTheMarch.isEmpty() ? base : inversion(dense);
    FutureTask<Attempt> fit = new FutureTask<>(() -> attempt(base.method(Method.FIT)));
    Thread thread = new Thread(fit, "sonotherm-fit");
    thread.setDaemon(true);
    thread.start();
    try {
      return choose(attempt(toMarch.method(Method.MARCH)), fit.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The study was cancelled");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      fit.cancel(true);
    }
  }

  private Result ofCompositions() {
    Optional<Method> method = plan.solving().method();
    UnaryOperator<Inversion> settings =
        it -> withTrials(plan.solving().configure(method.map(it::method).orElse(it)));
    Optional<SolutionInput> solute = data.subject().solute();
    if (solute.isPresent()) {
      SolutionInversion given =
          SolutionInversion.of(
                  solute.get().solutions().solute().molarMass().orElseThrow(),
                  solute.get().isElectrolyte(),
                  data.stated())
              .with(settings);
      Solutions all = (method.isPresent() ? given : given.fitWhereBetter()).solve();
      return new Result(
          all.liquid(new Concentration(0, all.cosolvents().get(0))).orElseThrow(),
          Optional.of(all),
          List.of(),
          findings,
          Optional.of(List.of()));
    }
    List<Double> masses = data.subject().molarMasses();
    MixtureInversion given =
        MixtureInversion.of(masses.get(0), masses.get(1), data.stated()).with(settings);
    Mixture mixture = (method.isPresent() ? given : given.fitWhereBetter()).solve();
    return new Result(
        mixture.liquid(0.5), Optional.of(mixture), List.of(), findings, Optional.of(List.of()));
  }

  private List<DataSet> soundOfMarch() {
    return data.subject()
        .denseRegion()
        .map(it -> it.keep(data.sound(), ofTheMarch::add))
        .orElse(data.sound());
  }

  private Inversion inversion(List<DataSet> sound) {
    List<DataSet> start =
        data.stated().stream()
            .map(Sample::dataSet)
            .filter(set -> set.quantity() != Quantity.SOUND_SPEED)
            .toList();
    Inversion inversion = plan.solving().configure(Inversion.of(sound, start));
    return data.subject()
        .fluid()
        .map(Fluid::extrapolated)
        .map(fluid -> inversion.vapourPressure(at -> fluid.saturationAtTemperature(at).pressure()))
        .orElse(inversion);
  }

  /** The result with the uncertainties that were asked for. */
  private Liquid finished(Inversion inversion) {
    return withTrials(inversion).solve();
  }

  private Inversion withTrials(Inversion inversion) {
    OptionalInt trials = plan.solving().trials();
    if (trials.isEmpty()) {
      return inversion;
    }
    findings.add(Message.MONTE_CARLO_USED.with(trials.getAsInt(), plan.solving().seed()));
    double all = trials.getAsInt();
    return inversion.monteCarlo(
        trials.getAsInt(),
        plan.solving().seed(),
        done -> monitor.update("Monte Carlo trials", done / all));
  }

  private Attempt attempt(Inversion inversion) {
    try {
      Liquid liquid = inversion.solve();
      Solution solution = new Solution(inversion, liquid, PropertyTable.of(liquid, probes()));
      if (liquid.diagnostics().method() == Method.FIT) {
        additions = liquid.advice().additions();
      }
      return new Attempt(Optional.of(solution), Optional.empty());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return new Attempt(Optional.empty(), Optional.of(e));
    }
  }

  /** Steps of the golden ratio spread over any table, whatever the length of its isotherms. */
  private List<Point> probes() {
    List<Point> all = data.subject().soundPoints();
    double step = (Math.sqrt(5) - 1) / 2;
    return all.size() <= MOST_PROBES
        ? all
        : IntStream.range(0, MOST_PROBES)
            .map(i -> (int) (i * step % 1 * all.size()))
            .distinct()
            .sorted()
            .mapToObj(all::get)
            .toList();
  }

  private Result choose(Attempt march, Attempt fit) {
    if (march.failure.isPresent() && fit.failure.isPresent()) {
      throw neither(march.failure.get(), fit.failure.get());
    }
    if (march.failure.isPresent()) {
      return alone(fit.solution.orElseThrow(), "march", march.failure.get());
    }
    if (fit.failure.isPresent()) {
      return alone(march.solution.orElseThrow(), "fit", fit.failure.get());
    }
    Solution marched = march.solution.orElseThrow();
    Solution fitted = fit.solution.orElseThrow();
    int[] shared = marched.sharedWith(fitted);
    MethodChoice choice =
        MethodChoice.between(
            MethodChoice.Merit.of(marched, shared), MethodChoice.Merit.of(fitted, shared));
    Solution chosen = choice.fit() ? fitted : marched;
    findings.add(Message.METHOD_CHOSEN.with(chosen.name(), choice.reason()));
    CrossCheck check = new CrossCheck(chosen, choice.fit() ? marched : fitted);
    findings.addAll(check.findings());
    return result(chosen, check.comparisons());
  }

  private Result alone(Solution solution, String other, RuntimeException failure) {
    boolean expected = isExpected(failure);
    findings.add(
        Message.METHOD_CHOSEN.with(
            solution.name(),
            "the " + other + " has none" + (expected ? ": " + statement(failure) : ".")));
    if (!expected) {
      findings.add(Message.METHOD_FAULT.with(other, failure));
    }
    return result(solution, List.of());
  }

  private Result result(Solution chosen, List<Compared> crossCheck) {
    Liquid liquid =
        plan.solving().trials().isPresent() ? finished(chosen.inversion()) : chosen.liquid();
    return result(liquid, crossCheck, Optional.of(additions));
  }

  private Result result(Liquid liquid, List<Compared> crossCheck, Optional<List<Finding>> further) {
    if (liquid.diagnostics().method() == Method.MARCH) {
      findings.addAll(ofTheMarch);
    }
    return new Result(liquid, Optional.empty(), crossCheck, findings, further);
  }

  private RuntimeException neither(RuntimeException march, RuntimeException fit) {
    if (!isExpected(march)
        || !isExpected(fit)
        || Objects.equals(march.getMessage(), fit.getMessage())) {
      return isExpected(march) ? fit : march;
    }
    // The fit takes whatever a march takes, so its remedy is the one to follow. If it too finds
    // the data too few, the march has said why, and has named the rows.
    Optional<Finding> lack =
        finding(fit).filter(it -> it.code().matches("surface-(needs-.*|undetermined)"));
    boolean oneReason =
        lack.isPresent()
            && finding(march)
                .filter(
                    it ->
                        it.code()
                            .matches(
                                "too-few-start-values|no-heat-capacities|no-overlap-in-temperature"))
                .isPresent();
    String reasons =
        oneReason
            ? statement(march) + " " + plan.advised(lack.get()).remedy()
            : "The march: " + statement(march) + " The fit: " + advised(fit);
    Finding both = Message.NEITHER_METHOD.with(reasons, statement(march), advised(fit));
    return march instanceof BadDataException && fit instanceof BadDataException
        ? new BadDataException(both)
        : new NoSolutionException(both);
  }

  private static String statement(RuntimeException failure) {
    return finding(failure).map(Finding::statement).orElse(String.valueOf(failure.getMessage()));
  }

  private String advised(RuntimeException failure) {
    return finding(failure)
        .map(plan::advised)
        .map(Finding::text)
        .orElse(String.valueOf(failure.getMessage()));
  }

  private static boolean isExpected(RuntimeException failure) {
    return failure instanceof BadDataException || failure instanceof NoSolutionException;
  }

  private static Optional<Finding> finding(RuntimeException failure) {
    if (failure instanceof BadDataException bad) {
      return bad.finding();
    }
    return failure instanceof NoSolutionException none ? none.finding() : Optional.empty();
  }
}
