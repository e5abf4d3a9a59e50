# Generated from derivations/hansen/hansen_sphere.py by templates/python/module.py.j2. Do not edit; run: python build.py hansen_sphere
"""Distances and weighted means of Hansen solubility parameters.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def distance(d, p, h, d0, p0, h0):
    """The distance between a solvent and a solute.

        Ra = sqrt((h - h0)**2 + (p - p0)**2 + 4*(d - d0)**2)

    Arguments:
        d [MPa^0.5]: the solvent's dispersion parameter
        p [MPa^0.5]: the solvent's polar parameter
        h [MPa^0.5]: the solvent's hydrogen-bonding parameter
        d0 [MPa^0.5]: the solute's dispersion parameter
        p0 [MPa^0.5]: the solute's polar parameter
        h0 [MPa^0.5]: the solute's hydrogen-bonding parameter
    Returns:
        Ra [MPa^0.5]
    Range: any
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.11

    >>> print(format(distance(18.54614, 2.646963, 17.53157, 15.6, 5.2, 5.8), ".6g"))
    13.3741
    """
    return _pointwise(_distance, [_floats(d), _floats(p), _floats(h), _floats(d0), _floats(p0),
        _floats(h0)])[0]


def _distance(d, p, h, d0, p0, h0):
    d_minus_d0 = d - d0
    h_minus_h0 = h - h0
    p_minus_p0 = p - p0
    Ra = np.sqrt(4.0*d_minus_d0*d_minus_d0 + h_minus_h0*h_minus_h0 + p_minus_p0*p_minus_p0)
    return (Ra,)


def relative_energy_difference(Ra, R0):
    """RED, which is below 1 inside the sphere.

        RED = Ra/R0

    Arguments:
        Ra [MPa^0.5]: the distance
        R0 [MPa^0.5]: the radius of the sphere
    Returns:
        RED [1]
    Range: R0 > 0
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.12

    >>> print(format(relative_energy_difference(5.365647, 4.0), ".6g"))
    1.34141
    """
    return _pointwise(_relative_energy_difference, [_floats(Ra), _floats(R0)])[0]


def _relative_energy_difference(Ra, R0):
    RED = Ra/R0
    return (RED,)


def membership(d, p, h, d0, p0, h0, R0):
    """1 for a solvent inside the sphere, and 0 for one outside.

        inside = (1 if (h - h0)**2 + (p - p0)**2 + 4*(d - d0)**2 <= R0**2 else 0)

    Arguments:
        d [MPa^0.5]: the solvent's dispersion parameter
        p [MPa^0.5]: the solvent's polar parameter
        h [MPa^0.5]: the solvent's hydrogen-bonding parameter
        d0 [MPa^0.5]: the solute's dispersion parameter
        p0 [MPa^0.5]: the solute's polar parameter
        h0 [MPa^0.5]: the solute's hydrogen-bonding parameter
        R0 [MPa^0.5]: the radius of the sphere
    Returns:
        inside [1]
    Range: any
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Figure 10.1

    >>> print(format(membership(16.5, 8.5, 7.0, 15.6, 5.2, 5.8, 4.0), ".6g"))
    1
    """
    return _pointwise(_membership, [_floats(d), _floats(p), _floats(h), _floats(d0), _floats(p0),
        _floats(h0), _floats(R0)])[0]


def _membership(d, p, h, d0, p0, h0, R0):
    d_minus_d0 = d - d0
    h_minus_h0 = h - h0
    p_minus_p0 = p - p0
    inside = np.where(4.0*d_minus_d0*d_minus_d0 + h_minus_h0*h_minus_h0 + p_minus_p0*p_minus_p0 <= R0*R0,
        1.0, 0.0)
    return (inside,)


def weighted_mean(x, delta):
    """One Hansen parameter of a solute, from its solubilities.

        mean = sum_i(delta[i]*x[i])/sum_i(x[i])

    Arguments:
        x [1]: the solute's mole fraction in each solvent; one a component
        delta [MPa^0.5]: one Hansen parameter of each solvent; one a component
    Returns:
        mean [MPa^0.5]
    Range: any
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eqs. 10.8 to 10.10

    >>> print(format(weighted_mean([0.02, 0.01, 0.005], [15.5, 18.0, 20.5]), ".6g"))
    16.9286
    """
    return _pointwise(_weighted_mean, [_floats(x, 1), _floats(delta, 1)])[0]


def _weighted_mean(x, delta):
    n = len(x)
    weight = sum(x[i] for i in range(n))
    moment = sum(delta[i]*x[i] for i in range(n))
    mean = moment/weight
    return (mean,)


def solubility_ratio(actual, ideal):
    """A solubility over the ideal one, which is above 1 in a good solvent.

        ratio = actual/ideal

    Arguments:
        actual [1]: a mole fraction
        ideal [1]: the ideal one
    Returns:
        ratio [1]
    Range: any
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Table 10.1

    >>> print(format(solubility_ratio(0.005815268, 0.02), ".6g"))
    0.290763
    """
    return _pointwise(_solubility_ratio, [_floats(actual), _floats(ideal)])[0]


def _solubility_ratio(actual, ideal):
    ratio = actual/ideal
    return (ratio,)


def _guard_d(d):
    """Whether it is broken, then what its message shows. d is {d:g}, beyond 100. Give it in MPa^0.5."""
    return (abs(d) > 100.0,)


def _guard_p(p):
    """Whether it is broken, then what its message shows. p is {p:g}, beyond 100. Give it in MPa^0.5."""
    return (abs(p) > 100.0,)


def _guard_h(h):
    """Whether it is broken, then what its message shows. h is {h:g}, beyond 100. Give it in MPa^0.5."""
    return (abs(h) > 100.0,)


def _guard_d0(d0):
    """Whether it is broken, then what its message shows. d0 is {d0:g}, beyond 100. Give it in MPa^0.5."""
    return (abs(d0) > 100.0,)


def _guard_p0(p0):
    """Whether it is broken, then what its message shows. p0 is {p0:g}, beyond 100. Give it in MPa^0.5."""
    return (abs(p0) > 100.0,)


def _guard_h0(h0):
    """Whether it is broken, then what its message shows. h0 is {h0:g}, beyond 100. Give it in MPa^0.5."""
    return (abs(h0) > 100.0,)


def _guard_delta(delta):
    """Whether it is broken, then what its message shows. delta is {delta:g}, beyond 100. Give it in MPa^0.5."""
    n = len(delta)
    return ([abs(delta[i]) > 100.0 for i in range(n)],)


def _guard_x(x):
    """Whether it is broken, then what its message shows. One solubility must be above zero."""
    n = len(x)
    x_sum = sum(x[i] for i in range(n))
    return (x_sum <= 0.0,)


def _floats(value, rank=0):
    """Doubles, since integers overflow. A mixture's argument is a list with an entry a component."""
    if rank:
        return [_floats(item, rank - 1) for item in value]
    return np.asarray(value, dtype=np.float64)[()]


def _map(action, value):
    if isinstance(value, list | tuple):
        return type(value)(_map(action, item) for item in value)
    return action(value)


def _leaves(value):
    if isinstance(value, list | tuple):
        return [leaf for item in value for leaf in _leaves(item)]
    return [value]


def _take(values, points):
    return _map(lambda leaf: leaf[points] if getattr(leaf, "ndim", 0) else leaf, values)


def _blank(values, size):
    return _map(lambda _: np.empty(size), values)


def _put(results, points, values):
    for result, value in zip(_leaves(results), _leaves(values), strict=True):
        result[points] = value


def _pointwise(formula, arguments):
    """Evaluate block by block, in silence: the branch not taken may well be NaN."""
    shapes = [leaf.shape for leaf in _leaves(arguments) if getattr(leaf, "ndim", 0)]
    with np.errstate(all="ignore"):
        if not shapes:
            return _map(np.float64, formula(*arguments))
        shape = np.broadcast_shapes(*shapes)
        size = int(np.prod(shape))
        if size > _BLOCK:
            np.empty(2_000_000)  # once glibc has freed this much, it keeps a block's memory for the next

        def flatten(leaf):
            if not getattr(leaf, "ndim", 0):
                return leaf
            spread = np.broadcast_to(leaf, shape)
            return spread.reshape(-1) if spread.flags.c_contiguous else _Flat(spread)

        flat, results = _map(flatten, arguments), None
        for start in range(0, max(size, 1), _BLOCK):
            block = slice(start, start + _BLOCK)
            values = formula(*_take(flat, block))
            results = results or _blank(values, size)
            _put(results, block, values)
    return _map(lambda result: result.reshape(shape), results)


class _Flat:
    """A broadcast array, read a block at a time and never copied whole."""

    ndim = 1

    def __init__(self, array):
        self.array = array

    def __getitem__(self, block):
        return self.array.flat[block]
