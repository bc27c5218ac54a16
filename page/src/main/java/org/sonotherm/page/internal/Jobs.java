package org.sonotherm.page.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sonotherm.data.BadDataException;
import org.sonotherm.eos.ConvergenceException;
import org.sonotherm.eos.FluidException;
import org.sonotherm.liquid.NoSolutionException;
import org.sonotherm.report.Report;
import org.sonotherm.study.Progress;
import org.sonotherm.study.Request;

/**
 * Solves for the page. The answer is a stream of JSON lines: the progress, and last a result or an
 * error. The page cancels a job by closing that stream.
 */
final class Jobs {
  private static final int MILLISECONDS_BETWEEN_LINES = 150;

  /** One for each system of a large paper. */
  private static final int RUNS_KEPT = 60;

  /** After so many jobs, further ones are little faster. */
  private static final int REHEARSALS = 5;

  /** A run holds on to its inputs, even those that were removed since, so fewer large ones stay. */
  private final Store<Run> runs =
      new Store<>(run -> Math.max(run.bytes(), Uploads.CAPACITY / RUNS_KEPT), Uploads.CAPACITY);

  private final ExecutorService threads;
  private @Nullable Future<?> rehearsal;

  Jobs(ExecutorService threads) {
    this.threads = threads;
  }

  /**
   * Solves the example while the user chooses files, so that Java has compiled the code by then.
   */
  synchronized void warmUp() {
    if (rehearsal == null) {
      rehearsal = threads.submit(Jobs::rehearse);
    }
  }

  private static void rehearse() {
    Map<String, byte[]> files =
        Map.of(
            "w",
            Resources.example("laboratory/sound.csv"),
            "start",
            Resources.example("laboratory/start.csv"));
    for (int i = 0; i < REHEARSALS; i++) {
      Report.of(Request.inMemory(files).with("sound", "w").with("start", "start").run()).html();
    }
  }

  private synchronized void endWarmUp() {
    if (rehearsal != null) {
      rehearsal.cancel(true);
    }
  }

  void solve(Function<Progress, Run> job, OutputStream out) throws IOException {
    endWarmUp();
    AtomicReference<Map<String, ?>> latest =
        new AtomicReference<>(progress("Starting", Double.NaN));
    Future<Run> running =
        threads.submit(() -> job.apply((stage, fraction) -> latest.set(progress(stage, fraction))));
    try {
      Optional<Run> run = finished(running);
      for (; run.isEmpty(); run = finished(running)) {
        out.write(Json.line(Objects.requireNonNull(latest.get())));
        out.flush();
      }
      out.write(Json.line(Map.of("run", runs.add(run.get()), "report", run.get().body())));
    } catch (ExecutionException e) {
      out.write(Json.line(Map.of("error", message(Objects.requireNonNullElse(e.getCause(), e)))));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      running.cancel(true);
    }
  }

  /** Frees a run that the page no longer shows. */
  void forget(String id) {
    runs.remove(id);
  }

  Run run(String id) {
    return runs.get(id, "This result is no longer kept. Solve again, and then download.");
  }

  private static Optional<Run> finished(Future<Run> job)
      throws InterruptedException, ExecutionException {
    try {
      return Optional.of(job.get(MILLISECONDS_BETWEEN_LINES, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    }
  }

  private static Map<String, ?> progress(String stage, double fraction) {
    return Double.isNaN(fraction)
        ? Map.of("stage", stage)
        : Map.of("stage", stage, "percent", Math.round(100 * fraction));
  }

  /** What the user is told of an error. */
  static String message(Throwable error) {
    if (error instanceof OutOfMemoryError) {
      return "Java ran out of memory. Ask for fewer points, or use the command.";
    }
    boolean worded =
        error instanceof BadDataException
            || error instanceof NoSolutionException
            || error instanceof FluidException
            || error instanceof ConvergenceException;
    return worded
        ? String.valueOf(error.getMessage())
        : "A fault in Sonotherm itself: " + error + ". Please report it, with your input.";
  }
}
