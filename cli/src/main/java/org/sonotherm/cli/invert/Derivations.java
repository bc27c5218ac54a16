package org.sonotherm.cli.invert;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.sonotherm.study.FoundSystem;
import org.sonotherm.study.Progress;
import org.sonotherm.study.outcome.Outcome;

/**
 * Hands out the outcomes of some systems in their order. While the caller writes one, other threads
 * derive the next few.
 */
final class Derivations implements AutoCloseable {
  /** The largest jobs fit in a heap of this size, so each thread must have as much. */
  private static final long HEAP_PER_THREAD = 512L << 20;

  private final List<FoundSystem> systems;
  private final Progress progress;
  private final int threads;
  private final ExecutorService pool;
  private final Deque<CompletableFuture<Outcome>> begun = new ArrayDeque<>();

  /** The index of the system that the caller waits for or writes. Only its progress is shown. */
  private volatile int current = -1;

  Derivations(List<FoundSystem> systems, Progress progress) {
    Runtime runtime = Runtime.getRuntime();
    this.systems = systems;
    this.progress = progress;
    this.threads =
        (int)
            Math.max(
                1,
                Math.min(runtime.availableProcessors() - 1, runtime.maxMemory() / HEAP_PER_THREAD));
    this.pool = Executors.newFixedThreadPool(threads);
  }

  /** The next system's outcome. It throws what deriving that system threw. */
  Outcome next() {
    int index = current + 1;
    current = index;
    show(index, "Solving", Double.NaN);
    while (begun.size() <= threads && index + begun.size() < systems.size()) {
      begun.add(begin(index + begun.size()));
    }
    try {
      Outcome outcome = begun.remove().join();
      show(index, "Writing", Double.NaN);
      return outcome;
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private CompletableFuture<Outcome> begin(int index) {
    return CompletableFuture.supplyAsync(
        () -> systems.get(index).run((stage, done) -> show(index, stage, done)), pool);
  }

  private void show(int index, String stage, double done) {
    if (index == current) {
      progress.update("System " + (index + 1) + " of " + systems.size() + ": " + stage, done);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
