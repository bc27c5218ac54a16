package org.sonotherm.eos;

/** A fluid's name is unknown, or its file cannot be used. */
public final class BadFluidException extends FluidException {
  private static final long serialVersionUID = 1;

  BadFluidException(String message) {
    super(message);
  }
}
