package org.sonotherm.internal.model;

import org.sonotherm.data.Quantity;

/** The lines of an uncertainty budget. */
public enum Source {
  SOUND,
  DENSITY,
  HEAT_CAPACITY,
  METHOD;

  /** The line to which errors in a measured quantity belong. */
  public static Source of(Quantity quantity) {
    return switch (quantity) {
      case SOUND_SPEED -> SOUND;
      case DENSITY -> DENSITY;
      case ISOBARIC_HEAT_CAPACITY, SATURATION_HEAT_CAPACITY, ISOCHORIC_HEAT_CAPACITY ->
          HEAT_CAPACITY;
    };
  }
}
