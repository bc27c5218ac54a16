package org.sonotherm.internal.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The values of a function that were worked out lately. It is emptied when it is full, and is safe
 * to share between threads.
 */
public final class Cache<K, V> implements Function<K, V> {
  private final Map<K, V> kept = new ConcurrentHashMap<>();
  private final int most;
  private final Function<K, V> source;

  /** A cache of about so many values. */
  public Cache(int most, Function<K, V> source) {
    this.most = most;
    this.source = source;
  }

  @Override
  public V apply(K key) {
    if (kept.size() > most) {
      kept.clear();
    }
    // No lock is held meanwhile, since the function may hand work to threads that ask here too.
    V value = kept.get(key);
    if (value == null) {
      value = source.apply(key);
      kept.put(key, value);
    }
    return value;
  }
}
