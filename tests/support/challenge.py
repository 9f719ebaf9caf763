"""The problems of TNO's black-box reliability challenge, and three classic ones, as requests with their true pf.

The definitions are those that otbenchmark lists. Its probabilities are rounded, or a few percent out, for several of
them, so each here is good to four figures or more: otbenchmark's own, a closed form, or a quadrature with SciPy.
"""

from scipy.special import gammainc, ndtr


def _moments(distribution, *pairs):
    return [{"distribution": distribution, "mean": mean, "sd": sd} for mean, sd in pairs]


def _normal(*pairs):
    return _moments("normal", *pairs)


def standard(count):
    return _normal(*[(0, 1)] * count)


def problem(variables, formula):
    """The variables are x1, x2 and so on."""
    return {"variables": {f"x{n}": each for n, each in enumerate(variables, 1)}, "limit_state": formula}


def total(first, last, term="x{}"):
    return f"({' + '.join(term.format(n) for n in range(first, last + 1))})"


def _uniform(lower, upper):
    return [{"distribution": "uniform", "lower": lower, "upper": upper}]


_TWO = standard(2)
_DEFINITIONS = {
    "RP8": (
        _moments("lognormal", *[(120, 12)] * 4, (50, 10), (40, 8)),
        "x1 + 2*x2 + 2*x3 + x4 - 5*x5 - 5*x6",
        7.8979e-4,
    ),
    "RP14": (
        _uniform(70, 80) + _normal((39, 0.1)) + _moments("gumbel", (1500, 350)) + _normal((400, 0.1), (25e4, 35e3)),
        "x1 - 32/(pi*x2^3)*sqrt(x3^2*x4^2/16 + x5^2)",
        7.729e-4,
    ),
    "RP22": (_TWO, "2.5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)^2", 4.20731e-3),
    "RP24": (_normal((10, 3), (10, 3)), "2.5 - 0.2357*(x1 - x2) + 0.00463*(x1 + x2 - 20)^4", 2.85995e-3),
    "RP25": (_TWO, "max(x1^2 - 8*x2 + 16, -16*x1 + x2 + 32)", 4.14857e-5),
    "RP28": (_normal((78064, 11710), (0.0104, 0.00156)), "x1*x2 - 146.14", 1.4533e-7),
    "RP31": (_TWO, "2 - x2 + 256*x1^4", 3.22668e-3),
    "RP33": (standard(3), "min(3*sqrt(3) - x1 - x2 - x3, 3 - x3)", 2.5756e-3),
    "RP35": (_TWO, "min(2 - x2 + exp(-0.1*x1^2) + (0.2*x1)^4, 4.5 - x1*x2)", 3.47895e-3),
    "RP38": (
        _normal(*((mean, mean / 10) for mean in (350, 50.8, 3.81, 173, 9.38, 33.1, 0.036))),
        "15.59e4 - x1*x2^3/(2*x3^3)*(x4^2 - 4*x5*x6*x7^2 + x4*(x6 + 4*x5 + 2*x6*x7))/(x4*x5*(x4 + x6 + 2*x6*x7))",
        8.050e-3,
    ),
    "RP53": (_normal((1.5, 1), (2.5, 1)), "sin(5*x1/2) + 2 - (x1^2 + 4)*(x2 - 1)/20", 3.13205e-2),
    "RP54": ([{"distribution": "exponential", "rate": 1}] * 20, f"{total(1, 20)} - 8.951", gammainc(20, 8.951)),
    "RP55": (
        _uniform(-1, 1) * 2,
        "min(0.2 + 0.6*(x1 - x2)^4 - abs(x1 - x2)/sqrt(2), 5/sqrt(2) - 2.2 - abs(x1 - x2))",
        0.560014,
    ),
    "RP57": (_TWO, "min(max(3 - x1^2 + x2^3, 2 - x1 - 8*x2), (x1 + 3)^2 + (x2 + 3)^2 - 4)", 2.82367e-2),
    "RP60": (
        _moments("lognormal", (2200, 220), (2100, 210), (2300, 230), (2000, 200), (1200, 480)),
        "min(x1 - x5, max(min(x2, x3, x4) - x5/2, x4 - x5, min(x2, x3) - x5))",
        4.4840e-2,
    ),
    "RP63": (standard(100), f"0.1*{total(2, 100, 'x{}^2')} - 4.5 - x1", 3.76944e-4),
    "RP75": (_TWO, "3 - x1*x2", 9.8193e-3),
    "RP77": (_normal((10, 0.5), (0, 1), (4, 1)), "if(x3 <= 5, x1 - x2 - x3, x3 - x2)", 2.69084e-7),
    "RP89": (_TWO, "min(8 - x1^2 - x2, 6 - x1/5 - x2)", 5.47128e-3),
    "RP91": (
        _normal((0.07433, 0.005), (0.1, 0.01), (13, 60), (4751, 48), (-684, 11)),
        "min(0.847 + 0.96*x2 + 0.986*x3 - 0.216*x4 + 0.077*x2^2 + 0.11*x3^2 + 7/378*x4^2 - x3*x2 - 0.106*x2*x4"
        " - 0.11*x3*x4, 84000*x1/sqrt(x3^2 + x4^2 - x3*x4 + 3*x5^2) - 1, 84000*x1/abs(x4) - 1)",
        7.0025e-4,
    ),
    "RP107": (standard(10), f"5*sqrt(10) - {total(1, 10)}", ndtr(-5)),
    "RP110": (
        _TWO,
        "min(if(x1 <= 3.5, 0.85 - 0.1*x1, 4 - x1), if(x2 <= 2, 2.3 - x2, 0.5 - 0.1*x2))",
        1 - ndtr(4) * ndtr(5),
    ),
    "RP111": (_TWO, "12.5 - abs(x1*x2)", 8.03509e-7),
    "four-branch": (_TWO, "min(3 + 0.1*(x1 - x2)^2 - abs(x1 + x2)/sqrt(2), 7/sqrt(2) - abs(x1 - x2))", 2.2228e-3),
    "R - S": (_normal((4, 1), (2, 1)), "x1 - x2", ndtr(-(2**0.5))),
    "axial beam": (_moments("lognormal", (300, 30)) + _normal((75e3, 5e3)), "x1 - x2/(100*pi)", 2.91982e-2),
}
CHALLENGE = {name: (problem(variables, formula), pf) for name, (variables, formula, pf) in _DEFINITIONS.items()}
