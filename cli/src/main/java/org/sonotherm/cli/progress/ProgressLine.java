package org.sonotherm.cli.progress;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.sonotherm.study.Progress;

/**
 * Shows that a long job is alive, and how far it has come. On a terminal this is one line that is
 * erased at the end. In a log it is a line now and then.
 */
public final class ProgressLine implements Progress, AutoCloseable {
  private static final int BAR = 30;
  private static final long SECOND = 1000;

  /**
   * When progress is shown.
   *
   * @param inPlace whether each line replaces the last
   * @param delay before the first, in ms
   * @param period between the others, in ms
   */
  record Pace(boolean inPlace, long delay, long period) {
    static final Pace TERMINAL = new Pace(true, SECOND, SECOND / 4);
    static final Pace LOG = new Pace(false, 10 * SECOND, 20 * SECOND);
    static final Pace NEVER = new Pace(false, Long.MAX_VALUE / 4, SECOND);
  }

  private final PrintWriter err;
  private final Pace pace;
  private final long began = System.nanoTime();
  private final Timer timer = new Timer("sonotherm-progress", true);
  private String stage = "Starting";
  private double fraction = Double.NaN;
  private int shownWidth;
  private boolean closed;

  ProgressLine(PrintWriter err, Pace pace) {
    this.err = err;
    this.pace = pace;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        pace.delay,
        pace.period);
  }

  /** Starts the clock. Nothing else may be written to the stream until this is closed. */
  public static ProgressLine on(PrintWriter err) {
    return new ProgressLine(err, Terminal.isAt(2) ? Pace.TERMINAL : Pace.LOG);
  }

  /** The same while standard output is written. It shows only where the two cannot mingle. */
  public static ProgressLine besideOutput(PrintWriter err) {
    boolean apart =
        Terminal.isAt(2)
            && Terminal.target(1).filter(it -> it.matches("/dev/null|/(?!dev/).*")).isPresent();
    return new ProgressLine(err, apart ? Pace.TERMINAL : Pace.NEVER);
  }

  @Override
  public synchronized void update(String stage, double fraction) {
    this.stage = stage;
    this.fraction = fraction;
  }

  synchronized void show() {
    if (closed) {
      return;
    }
    StringBuilder line = new StringBuilder(stage);
    if (!Double.isNaN(fraction)) {
      int filled = (int) (BAR * Math.min(1, fraction));
      line.append(pace.inPlace ? " [" + "#".repeat(filled) + " ".repeat(BAR - filled) + "] " : " ");
      line.append((int) (100 * fraction)).append(" %");
    }
    line.append(", ").append((System.nanoTime() - began) / 1_000_000_000).append(" s");
    if (pace.inPlace) {
      err.print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())));
      shownWidth = Math.max(shownWidth, line.length());
    } else {
      err.println(line);
    }
    err.flush();
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (shownWidth > 0) {
      err.print("\r" + " ".repeat(shownWidth) + "\r");
      err.flush();
      shownWidth = 0;
    }
  }
}
