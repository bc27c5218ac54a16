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
  /** A paper's system needs less heap than this, in bytes. */
  private static final long HEAP_PER_SYSTEM = 160L << 20;

  private final List<FoundSystem> systems;
  private final Progress progress;

  /** How many systems are derived ahead of the caller's. */
  private final int ahead;

  private final ExecutorService pool;
  private final Deque<CompletableFuture<Outcome>> begun = new ArrayDeque<>();

  /** The index of the system that the caller waits for or writes. Only its progress is shown. */
  private volatile int current = -1;

  /** Unless the systems are small, each is begun only when it is asked for. */
  Derivations(List<FoundSystem> systems, boolean small, Progress progress) {
    Runtime runtime = Runtime.getRuntime();
    long room = runtime.maxMemory() / HEAP_PER_SYSTEM - 1;
    this.systems = systems;
    this.progress = progress;
    this.ahead = small ? (int) Math.max(0, Math.min(runtime.availableProcessors(), room)) : 0;
    this.pool = Executors.newFixedThreadPool(Math.max(1, ahead));
  }

  /** The next system's outcome. It throws what deriving that system threw. */
  Outcome next() {
    int index = current + 1;
    current = index;
    show(index, "Solving", Double.NaN);
    while (begun.size() <= ahead && index + begun.size() < systems.size()) {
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
