package org.sonotherm.internal.mixture;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sonotherm.liquid.Budget;
import org.sonotherm.liquid.LiquidState;
import org.sonotherm.mixture.DerivedSystem;

/** A state whose own properties are each estimated when first asked for. */
class LazyState<P> implements DerivedSystem.State<P> {
  private final LiquidState liquid;
  private final Function<P, Optional<Estimate>> find;
  private final Predicate<P> sampled;
  private final Map<P, Optional<Estimate>> estimates = new ConcurrentHashMap<>();

  /** The properties that are sampled take their uncertainties from any Monte Carlo trials. */
  LazyState(LiquidState liquid, Function<P, Optional<Estimate>> find, Predicate<P> sampled) {
    this.liquid = liquid;
    this.find = find;
    this.sampled = sampled;
  }

  @Override
  public LiquidState liquid() {
    return liquid;
  }

  @Override
  public boolean has(P property) {
    return estimates.computeIfAbsent(property, find).isPresent();
  }

  @Override
  public double value(P property) {
    return estimate(property).value;
  }

  @Override
  public Budget uncertainty(P property) {
    return sampled.test(property)
        ? estimate(property).sampledBudget()
        : estimate(property).budget();
  }

  private Estimate estimate(P property) {
    return estimates
        .computeIfAbsent(property, find)
        .orElseThrow(
            () -> new IllegalStateException("The data do not determine " + property + " here"));
  }
}
