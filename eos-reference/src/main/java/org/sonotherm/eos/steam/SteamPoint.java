package org.sonotherm.eos.steam;

/**
 * One measurement on steam.
 *
 * @param label names the point in messages and results, such as "pvt.csv, line 7"
 * @param temperature in K
 * @param pressure in Pa
 * @param value what was measured there; each reduction says what it takes
 */
public record SteamPoint(String label, Measured temperature, Measured pressure, Measured value) {}
