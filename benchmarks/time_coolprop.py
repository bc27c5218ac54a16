"""Prints CoolProp's version and its microseconds for one liquid state with rho, cp, cv and w.

The argument names the fluid. Standard input gives the points, as lines of "T/K p/Pa".
"""

import statistics
import sys
import timeit

try:
    import CoolProp
except ImportError:
    sys.exit("CoolProp is not timed: this Python lacks it (pip install coolprop).")

points = [tuple(map(float, line.split())) for line in sys.stdin]
liquid = CoolProp.AbstractState("HEOS", sys.argv[1])
liquid.specify_phase(CoolProp.iphase_liquid)


def sweep():
    for temperature, pressure in points:
        liquid.update(CoolProp.PT_INPUTS, pressure, temperature)
        liquid.rhomass()
        liquid.cpmass()
        liquid.cvmass()
        liquid.speed_sound()


seconds = statistics.median(timeit.repeat(sweep, number=1, repeat=31))
print(CoolProp.__version__, 1e6 * seconds / len(points))
