package org.sonotherm.page.internal;

/**
 * Tells whether any tab is still there, by its requests. It counts looks and reads no clock, so the
 * hours for which a laptop has slept count as one look at most.
 */
public final class Presence {
  private int openRequests;
  private int silentLooks;

  /** A request of the page has begun. */
  synchronized void enter() {
    openRequests++;
  }

  /** That request has ended. */
  synchronized void leave() {
    openRequests--;
    silentLooks = 0;
  }

  /** Looks once more, and returns the number of looks since the last request ended. */
  public synchronized int look() {
    return openRequests > 0 ? 0 : ++silentLooks;
  }
}
