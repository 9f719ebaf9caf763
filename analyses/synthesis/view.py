from analyses.shared.views import Headline
from schemas.analyses.synthesis import SynthesisResult
from wavetail.plots.chart import Axis, Chart, Line, Panel, Points
from wavetail.tables import Column, Table


def headline(result: SynthesisResult) -> Headline:
    return Headline("A new series", f"{result.count:,} values", f"{result.variable} in dataset {result.dataset}")


def tables(result: SynthesisResult) -> list[Table]:
    sides, spectrum = [Column("target", "Asked for"), Column("achieved", "In the series")], result.spectrum
    moments = [("mean", result.distribution.mean, result.mean), ("sd", result.distribution.sd, result.sd)]
    densities = list(zip(spectrum.frequencies, spectrum.target, spectrum.achieved, strict=True))
    return [
        Table("moments", "Moments", [Column("name", "Moment"), *sides], moments),
        Table("spectrum", "Spectral density", [Column("frequency", "Frequency", "Hz"), *sides], densities),
    ]


def charts(result: SynthesisResult) -> list[Chart]:
    spectrum, quantiles = result.spectrum, result.quantiles
    seconds = [index * result.step_seconds for index in range(len(result.opening))]
    opening = Panel(Axis("Time", "s"), Axis(result.variable), [Line(seconds, result.opening)])
    floor = 1e-6 * max(each or 0 for each in spectrum.target)  # A wave spectrum falls without end.
    target, achieved = (
        [each if each and each > floor else None for each in side] for side in (spectrum.target, spectrum.achieved)
    )
    densities = Panel(
        Axis("Frequency", "Hz", log=True),
        Axis("Spectral density", log=True),
        [Line(spectrum.frequencies, target, "Asked for"), Points(spectrum.frequencies, achieved, "In the series")],
        "Spectrum",
    )
    distribution = Panel(
        Axis("Asked for"),
        Axis("In the series"),
        [Line(quantiles.target, quantiles.target), Points(quantiles.target, quantiles.achieved)],
        "Quantiles",
    )
    return [
        Chart("match", "The series against the request", [densities, distribution], columns=2),
        Chart("series", "The start of the series", [opening]),
    ]
