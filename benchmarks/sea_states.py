"""Single waves against simulated storms of known truth and against measured ones, and contours against records."""

import warnings

import numpy as np
from matplotlib.path import Path

import wavetail
from benchmarks.measure import DATA, buoy, cpu_seconds, print_table
from tests.support import storm_seas
from wavetail.records.record import Record
from wavetail.waves.association import Storms
from wavetail.waves.periods import steepness

RECORDS = DATA / "records"
PROVIDED, RETAINED = (RECORDS / f"ecbench_A_ndbc44007_{half}.txt.gz" for half in ("provided", "retained"))


def simulated(runs: int = 60) -> None:
    truth = np.array([storm_seas.peak_at(0.01), *storm_seas.true_wave_and_crest(100)])
    rows = []
    for years in (10, 30):
        seas = [
            wavetail.sea_state(Record(storm_seas.record(years, seed)), cyclones=False, return_periods=100).sea_states[0]
            for seed in range(runs)
        ]
        for name, true in zip(("hs", "hmax", "crest"), truth, strict=True):
            lower, value, upper = (
                np.array([getattr(each, name + end) for each in seas]) for end in ("_lower", "", "_upper")
            )
            error, covered = 100 * (value / true - 1), (lower <= true) & (true <= upper)
            rows.append((years, name, true, error.mean(), np.sqrt(np.mean(error**2)), 100 * covered.mean()))
    print_table(["years", "100-year value", "truth (m)", "bias (%)", "RMSE (%)", "coverage (%)"], rows)


def sydney() -> None:
    record = wavetail.read(*sorted((RECORDS / "nsw_sydney").iterdir()))
    hs, measured = record["hs"], np.sort(Storms.of(record["hmax"]).peaks)[::-1]
    rows = []
    for sea in wavetail.sea_state(record, return_periods=[0.5, 1, 2, 5, 10, 100]).sea_states:
        rank = hs.years_observed / sea.return_period
        seen = float(np.interp(rank, np.arange(1, measured.size + 1), measured)) if rank >= 1 else "-"
        rows.append((f"{sea.return_period:g}", sea.hs, sea.hmax, f"{sea.hmax_lower:.1f} to {sea.hmax_upper:.1f}", seen))
    print_table(["return period", "Hs (m)", "highest wave (m)", "95% interval", "measured (m)"], rows)


def _score(points: list[list[float]], record: Record, other: str) -> tuple[object, ...]:
    """The highest Hs, hours outside, storms outside with Hs over 1 m, and the steepest sea."""
    time, at, beside = np.intersect1d(record["hs"].time, record[other].time, return_indices=True)
    hs, y = record["hs"].values[at], record[other].values[beside]
    outside = ~Path(points).contains_points(np.c_[hs, y]) & (hs > 0) & (y > 0)
    events = time[outside & (hs > 1)]
    storms = int(np.count_nonzero(np.diff(events) > np.timedelta64(48, "h")) + bool(events.size))
    hours = round(record["hs"].covered[at][outside].sum() / 3.6e9)
    x, t = np.array(points).T
    steep = [float(steepness(a[b > 0], b[b > 0]).max()) for a, b in ((x, t), (hs, y))] if other[0] == "t" else "--"
    return float(x.max()), float(hs.max()), hours, storms, *steep


def contours() -> None:
    nora, set_d = (wavetail.read(*RECORDS.glob(name)) for name in ("nora10*", "ecbench_D*"))
    cases = [("A", wavetail.read(PROVIDED, RETAINED), "tz", "2005"), ("42040", buoy(42040), "tz", "2005")]
    cases += [("44005", buoy(44005), "tz", "1996"), ("NORA10", nora, "tp", "1968"), ("D", set_d, "wind_speed", "1977")]
    rows = []
    for name, record, other, end in cases:
        (found,) = wavetail.contour(record, variables=["hs", other], end=end, return_periods=20).contours
        rows.append((name, other, end, record["hs"].years_observed, *_score(found.points, record, other)))
    header = ["record", "with Hs", "fitted to", "years scored", "top (m)", "highest seen (m)", "hours outside"]
    print_table([*header, "storms outside", "steepest", "steepest seen"], rows)


def speed() -> None:
    import virocon

    record = wavetail.read(PROVIDED)
    data, fit = np.c_[record["hs"].values, record["tz"].values], wavetail.design(record)

    def peer(method: type) -> object:
        distributions, fits, _ = virocon.get_OMAE2020_Hs_Tz()
        model = virocon.GlobalHierarchicalModel(distributions)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            model.fit(data, fits)
            return method(model, virocon.calculate_alpha(1, 20))

    def fresh() -> Record:
        """New series, so that nothing found in an earlier call is reused."""
        return Record({name: each.take(np.arange(len(each))) for name, each in record.variables.items()})

    iform = cpu_seconds(lambda: peer(virocon.IFORMContour), 3)
    density = cpu_seconds(lambda: peer(virocon.HighestDensityContour), 1)
    ours = {
        "design fit and contour": cpu_seconds(lambda: wavetail.contour(fresh(), return_periods=20)),
        "contour on a given model": cpu_seconds(lambda: wavetail.contour(fresh(), model=fit, return_periods=20)),
    }
    header = ["Wavetail", "CPU (s)", f"against IFORM ({iform:.2g} s)", f"against highest density ({density:.2g} s)"]
    print_table(header, [(name, seconds, iform / seconds, density / seconds) for name, seconds in ours.items()])


if __name__ == "__main__":
    simulated()
    sydney()
    contours()
    speed()
