package org.sonotherm.internal.model;

import java.util.Optional;

/** The state as a function of (T, p). Implementations are safe to share between threads. */
@FunctionalInterface
public interface StateField {
  /** The state at (K, Pa); empty where the method found none. */
  Optional<BaseState> at(double temperature, double pressure);
}
