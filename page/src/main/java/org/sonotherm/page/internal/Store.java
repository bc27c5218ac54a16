package org.sonotherm.page.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** Keeps things in memory under numbers, and forgets those longest unused when it is full. */
final class Store<T> {
  private final Map<String, T> kept = new LinkedHashMap<>(16, 0.75f, true);
  private final ToLongFunction<T> weight;
  private final long capacity;
  private long count;

  Store(ToLongFunction<T> weight, long capacity) {
    this.weight = weight;
    this.capacity = capacity;
  }

  /** Keeps a thing, and returns its id. */
  synchronized String add(T thing) {
    String id = Long.toString(++count);
    makeRoom(weight.applyAsLong(thing), other -> false);
    kept.put(id, thing);
    return id;
  }

  /** Forgets things until this much more fits, beginning with those that are least missed. */
  synchronized void makeRoom(long needed, Predicate<T> leastMissed) {
    forgetWhileFull(needed, leastMissed);
    forgetWhileFull(needed, any -> true);
  }

  private void forgetWhileFull(long needed, Predicate<T> which) {
    Iterator<T> things = kept.values().iterator();
    while (things.hasNext() && kept.values().stream().mapToLong(weight).sum() + needed > capacity) {
      if (which.test(things.next())) {
        things.remove();
      }
    }
  }

  synchronized void remove(String id) {
    kept.remove(id);
  }

  synchronized T get(String id, String ifForgotten) {
    T thing = kept.get(id);
    if (thing == null) {
      throw new Refusal(Refusal.GONE, ifForgotten);
    }
    return thing;
  }
}
