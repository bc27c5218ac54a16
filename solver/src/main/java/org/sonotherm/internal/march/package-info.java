/**
 * Bijedić and Neimarlija's integration in pressure. Not part of the public interface.
 *
 * <p>Each equation stands once, in {@code Relations}. Eqs. 1–3 are one equation for the Gibbs
 * energy, G_pp G_TT − G_Tp² + (v²/w²) G_TT = 0. It is parabolic, and its characteristics are the
 * isentropes. Marching in pressure solves it as one would solve the heat equation sideways, which
 * is ill-posed.
 *
 * <p>On measurements, the degree in T is L / acosh(1 + S). S is how far the isentropes have moved
 * in temperature since the start, in units of half the front's width. Six rates L are tried, and
 * the one with the least expected error in c_p is used. That error is the change from one degree to
 * the next, together with the response to the inputs' scatter. If it is still large, the same is
 * tried with the abscissa ξ below and λ = 4. The hottest inclined path follows the data's own edge,
 * so it needs no saturation temperature.
 *
 * <p>On exact grids, w(p) is a Lagrange polynomial along each path. Near the critical point,
 * temperature as a function of density is much smoother than the reverse, and for cold water it is
 * the other way round. So each step tries the abscissae ξ = T / T_hottest − λ ρ / ρ_coldest, with λ
 * = 0, 1 and 4. Each property is a rational function of ξ with one pole, of degree n − 2 over 1 on
 * n paths, and a polynomial stands in when the pole comes within 5 % of the half-range. What such a
 * function misses leaves an error in α_p that alternates in sign from path to path. It puts the
 * same ripple into c_v and (∂p/∂ρ)_T, which are smooth in any real liquid, so its size is estimated
 * from those two and taken out of α_p. The three results are averaged, with the most weight on the
 * smallest expected error. Where they disagree, the average is drawn back towards the plain
 * function of T, which serves alone on fewer than six paths, and wherever its series has converged.
 * {@code GridConstants} has the constants and their evidence.
 *
 * <p>The paper's rational functions, of degree 2 over 3, are fitted by linear least squares with
 * Björck's refinement. Eq. 21 fits ln α_p; where α_p changes sign, as water's does, it is fitted as
 * it is.
 *
 * <p>From saturation, Eq. 18 is a quadratic for β_T. Its smaller root is the physical one while c_p
 * exceeds 2 T α_p γ_σ / ρ, and the roots meet near 0.99 T_c.
 */
@NullMarked
package org.sonotherm.internal.march;

import org.jspecify.annotations.NullMarked;
