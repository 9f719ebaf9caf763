"""The methods and conventions, as a document states them to a reader who has no manual."""

from service.reports.summary import Fact

CONVENTIONS = [
    Fact("Time", "UTC, with a year of 365.25 days. Rates are of the time observed, so gaps count for nothing."),
    Fact("Directions", "Degrees clockwise from north. Waves and wind: where they come from. Current: where it goes."),
]

# A kind that is not here is described by its own `description`.
METHODS = {
    "design": (
        "The peaks of independent storms over a threshold are taken to arrive at random, with heights that follow a "
        "generalised Pareto distribution. The shape of its tail starts from a prior, which the record then moves. A "
        "second population of rarer and larger storms, such as tropical cyclones, is weighed against the record unless "
        "it is stated. Each month counts for the time that it was observed. A level is the posterior median, and its "
        "limits are a credible interval. The predictive level is the one whose chance of being passed, averaged over "
        "that uncertainty, is the stated one. Months and sectors divide the one model's rate of storms among them, so "
        "none can pass the whole."
    ),
    "sea-state": (
        "Hs is read from the fitted model. The period and other associated values come from the readings at the peaks "
        "of the highest storms: low, median and high are the 5%, 50% and 95% points among storms of that height. The "
        "highest wave and crest are integrated over all storms, after Tromans and Vanderschuren, with Forristall's "
        "distributions of single waves, or that of Battjes and Groenendijk on a shallow foreshore. A stated depth "
        "limits single waves by breaking. Waves are not shoaled or refracted."
    ),
    "contour": (
        "The method is Direct IFORM, after Mackay and de Hauteclocque. The pairs of readings are projected on 64 "
        "directions, and the storm peaks of each projection are fitted with a generalised Pareto tail. The top of each "
        "contour is the fitted model's own level. Any one stretch of a contour is passed about once in its return "
        "period, so more storms than that lie outside the whole."
    ),
    "sea-level": (
        "The record is taken apart into the mean level, the astronomical tide and the skew surge. The tide is a "
        "harmonic fit with nodal corrections, predicted over 19 years, and the tidal planes are read from that "
        "prediction. The largest surges are fitted by the design model. Every surge is then combined with every "
        "predicted tide of its month, and a storm that spans several tides counts once. The levels are of still "
        "water, with no wave run-up."
    ),
    "climate": (
        "The statistics are counted from the record itself, with no fitted model. Each reading weighs as much as the "
        "time that it stands for, so a change of sampling does not bias them."
    ),
    "compare": (
        "Several methods are fitted to the same readings: the design model, the generalised extreme value "
        "distribution (GEV) of block maxima, peaks over a threshold (POT), and average conditional exceedance rates "
        "(ACER). One is recommended, and the others show how much the answer depends on the method."
    ),
    "gev": "Each block's maximum is fitted with a generalised extreme value distribution, as in Coles (2001).",
    "pot": (
        "The peaks of independent storms over a threshold are taken to arrive at random, and a distribution is fitted "
        "to their excesses over it, as in Coles (2001)."
    ),
    "acer": (
        "The average conditional exceedance rate (ACER) is counted at each level: how often a reading passes it when "
        "those just before did not. A curve fitted to the tail of those rates is extrapolated to the return levels."
    ),
    "mixture": (
        "A Gaussian ARMA process is mapped to the variable by its everyday distribution and, in the tail, by an "
        "extreme value fit, after Mínguez, Guanche and Méndez (2012)."
    ),
    "simulation": "Years are drawn from a mixture model, and the levels, downtime and windows are counted in them.",
}
