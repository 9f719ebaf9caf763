"""The three limit states of Calderon-Vega's Paper B, as requests."""


def _variable(distribution, mean, cov):
    return {"distribution": distribution, "mean": mean, "sd": abs(mean) * cov}


CLASSIC = {
    "variables": {"R": _variable("lognormal", 10, 0.1), "L": _variable("lognormal", 5.6, 0.75 / 5.6)},
    "limit_state": "R - L",
}
BEAM = {
    "variables": {
        "B": _variable("normal", 1.01, 0.06),
        "fc": _variable("normal", 31.6, 0.145),
        "fy": _variable("lognormal", 474, 0.05),
        "b": _variable("normal", 303, 0.04),
        "d": _variable("normal", 990, 0.04),
        "D": _variable("normal", 412.45, 0.05),
        "V": _variable("gumbel", 412.45, 0.18),
    },
    "constants": {"As": 3000},
    "limit_state": "B*As*fy*(d - 0.59*As*fy/(fc*b))/1e6 - D - V",
}


def breakwater(height_scale=5):
    wave = {"height_scale": height_scale, "period_scale": 10, "bandwidth": 0.25}
    return {
        "variables": {"A": _variable("normal", 1.05, 0.2), "B": _variable("normal", -0.67, 0.2)},
        "joint": [{"distribution": "longuet-higgins", "names": ["H", "T"], **wave}],
        "constants": {"Fc": 10, "slope": 1 / 1.5},
        "limit_state": "Fc - A*H*(1 - exp(B*1.25*T*slope/sqrt(H)))",
    }
