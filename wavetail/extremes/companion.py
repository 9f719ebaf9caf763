"""The value of a second variable that comes with an extreme of the first (Calderon-Vega, Paper A)."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.special import chdtrc, stdtr, stdtrit

from wavetail.arrays import Floats
from wavetail.errors import InputError
from wavetail.extremes.seasonal.model import SeasonalFit, fit_seasonal
from wavetail.extremes.seasonal.sample import SeasonalSample, check_size
from wavetail.extremes.seasonal.search import Models

Form = Literal["linear", "power"]

MIN_PAIRS = 5
SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class Prediction:
    """The fitted companion, with limits for one future value, for the mean, and the thesis's simplified ones."""

    companion: float
    lower: float
    upper: float
    mean_lower: float
    mean_upper: float
    simplified_lower: float
    simplified_upper: float


@dataclass(frozen=True, eq=False)
class Regression:
    """y = b + a x (Eq. 7), or y = b x^a fitted in logarithms (Eqs. 8 and 9).

    `x`, `y`, `intercept`, the residuals and the RMSE are in the space of the fit.
    """

    form: Form
    x: Floats
    y: Floats
    intercept: float
    a: float

    @property
    def b(self) -> float:
        return float(self._natural(self.intercept))

    @property
    def residuals(self) -> Floats:
        return self.y - self.intercept - self.a * self.x

    @property
    def rmse(self) -> float:
        """On n - 2 degrees of freedom."""
        return float(np.sqrt(np.sum(self.residuals**2) / (self.x.size - 2)))

    @property
    def correlation(self) -> float:
        return float(np.clip(self.a * self.x.std() / self.y.std(), -1, 1))

    @property
    def p_value(self) -> float:
        """Of Student's test that the slope is 0."""
        with np.errstate(divide="ignore"):
            t = abs(self.a) * np.sqrt(self.x.size * self.x.var()) / self.rmse
        return float(2 * stdtr(self.x.size - 2, -t))

    @property
    def exact(self) -> bool:
        """Whether the residuals are only rounding."""
        return bool(self.rmse <= 1e-9 * self.y.std())

    @property
    def neg_log_likelihood(self) -> float:
        """Of the companion in its own unit, so that the two forms can be compared."""
        with np.errstate(divide="ignore"):
            gaussian = self.x.size / 2 * (np.log(2 * np.pi * np.mean(self.residuals**2)) + 1)
        return float(gaussian + (self.y.sum() if self.form == "power" else 0))

    @property
    def normality_p(self) -> float:
        """Of the Shapiro-Wilk test on the residuals, which takes at most 5,000."""
        from scipy.stats import shapiro  # Here, as the import would slow the start of every process.

        return 1.0 if self.exact else float(shapiro(self.residuals[-5000:] / self.rmse).pvalue)

    @property
    def constant_variance_p(self) -> float:
        """Of the studentised Breusch-Pagan test: n R^2 of the squared residuals against x."""
        squares = self.residuals**2
        if self.exact or np.ptp(squares) == 0:
            return 1.0
        return float(chdtrc(1, self.x.size * np.corrcoef(self.x, squares)[0, 1] ** 2))

    def student(self, confidence: float) -> float:
        return float(stdtrit(self.x.size - 2, (1 + confidence) / 2))

    def predict(self, level: float, confidence: float = 0.95, delta: float | None = None) -> Prediction:
        """The simplified limits are `delta` RMSEs either side (Eqs. 11 and 12); by default Student's t of them."""
        x = level if self.form == "linear" else np.log(level) if level > 0 else np.nan
        t, leverage = self.student(confidence), (1 + (x - self.x.mean()) ** 2 / self.x.var()) / self.x.size
        widths = np.array([t * np.sqrt(1 + leverage), t * np.sqrt(leverage), delta or t])
        offsets = np.append(0, np.outer(widths, [-1, 1]))
        return Prediction(*self._natural(self.intercept + self.a * x + self.rmse * offsets).tolist())

    def _natural(self, y: Floats | float) -> Floats:
        with np.errstate(over="ignore"):
            return np.exp(y) if self.form == "power" else np.asarray(y)


def regress(maxima: Floats, companions: Floats, form: Form) -> Regression:
    """Least squares of the companions on the maxima."""
    if maxima.size < MIN_PAIRS:
        raise InputError(f"Too few pairs: {maxima.size}, where a regression needs {MIN_PAIRS}.", "companion")
    if form == "power" and min(maxima.min(), companions.min()) <= 0:
        raise InputError("A power law needs positive values, and these are not. Use the form linear.", "form")
    x, y = (np.log(maxima), np.log(companions)) if form == "power" else (maxima, companions)
    if np.ptp(x) == 0 or np.ptp(y) == 0:
        raise InputError("One of the two variables is the same in every pair.", "companion")
    slope = float(np.mean((x - x.mean()) * (y - y.mean())) / x.var())
    return Regression(form, x, y, float(y.mean() - slope * x.mean()), slope)


def regressions(maxima: Floats, companions: Floats, form: Form | Literal["auto"] = "auto") -> list[Regression]:
    """Each form that the values allow, the chosen one first. `auto` takes the more likely."""
    found = [regress(maxima, companions, "linear")]
    if form == "power" or min(maxima.min(), companions.min()) > 0:
        found.append(regress(maxima, companions, "power"))
    return sorted(found, key=lambda each: (each.form != form, each.neg_log_likelihood))


def own_seasonal_fit(sample: SeasonalSample, companions: Floats) -> SeasonalFit:
    """The seasonal GEV of the companions themselves, NaN among them being unmatched (Paper A, Section 4.1).

    Its tail is the one that the extremes bring with them, or with no real correlation, the sample's own.
    """
    paired = np.isfinite(companions)
    # Two seasonal cycles can be opposed while the variables rise together within each month.
    months = np.unique(sample.months[paired], return_inverse=True)[1]
    x, y = (
        each - (np.bincount(months, each) / np.bincount(months))[months]
        for each in (sample.maxima[paired], companions[paired])
    )
    rises = regress(x, y, "linear")
    tail = sample.tail if rises.p_value > SIGNIFICANCE else "upper" if rises.a > 0 else "lower"
    own = SeasonalSample(sample.time[paired], companions[paired], sample.dates[paired], sample.annual, tail)
    check_size(own, "companion", " with a companion")
    return fit_seasonal(Models(own))[0]
