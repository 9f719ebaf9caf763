"""One contour, as the range of the second variable at each value of the first."""

from dataclasses import dataclass

import numpy as np

from wavetail.arrays import Floats, Mask

_ALONG_AN_EDGE = 20


@dataclass(frozen=True, eq=False)
class Outline:
    """`x` rises to the model's level, where `likeliest` is the median of the second variable."""

    x: Floats
    low: Floats
    high: Floats
    likeliest: float

    @property
    def points(self) -> Floats:
        """A closed polygon of (x, y): up the low side, and down the high side to its first point."""
        x, y = np.r_[self.x, self.x[::-1], self.x[0]], np.r_[self.low, self.high[::-1], self.low[0]]
        points = np.column_stack([x, y])
        return points[np.append(True, np.diff(points, axis=0).any(axis=1))]

    @property
    def fine_points(self) -> Floats:
        """The same polygon, with many points along each edge."""
        points = self.points
        along = np.linspace(0, len(points) - 1, _ALONG_AN_EDGE * (len(points) - 1) + 1)
        return np.column_stack([np.interp(along, np.arange(len(points)), each) for each in points.T])

    def excludes(self, x: Floats, y: Floats) -> Mask:
        """A point on the line is inside."""
        beside = (y < np.interp(x, self.x, self.low)) | (y > np.interp(x, self.x, self.high))
        return beside | (x < self.x[0]) | (x > self.x[-1])

    def design_points(self, x_name: str, y_name: str) -> list[tuple[str, float, float]]:
        """The ends of each variable, and both sides at shares of the highest x. Each is a label, x and y."""
        highest, lowest = int(np.argmax(self.high)), int(np.argmin(self.low))
        points = [
            (f"Highest {x_name}", self.x[-1], np.clip(self.likeliest, self.low[-1], self.high[-1])),
            (f"Highest {y_name}", self.x[highest], self.high[highest]),
            *([(f"Lowest {y_name}", self.x[lowest], self.low[lowest])] if self.low[lowest] < 0 else []),
        ]
        base = 0 if self.x[0] >= 0 and self.x[0] < self.x[-1] / 2 else self.x[0]
        for share in (0.95, 0.9, 0.75, 0.5):
            x = base + share * (self.x[-1] - base)
            for side, values in (("low", self.low), ("high", self.high)):
                points.append((f"{share:.0%} of {x_name}, {side} {y_name}", x, np.interp(x, self.x, values)))
        return [(label, float(x), float(y)) for label, x, y in points]


def upper_envelope(x: Floats, y: Floats) -> Floats:
    """The least concave curve on or over the points, at each x. `x` rises, and a NaN in `y` is no point."""
    hull: list[tuple[float, float]] = []
    for point in zip(x[np.isfinite(y)].tolist(), y[np.isfinite(y)].tolist(), strict=True):
        while len(hull) > 1:
            (x0, y0), (x1, y1) = hull[-2:]
            if (x1 - x0) * (point[1] - y0) < (y1 - y0) * (point[0] - x0):
                break
            hull.pop()
        hull.append(point)
    known = np.array(hull)
    return np.interp(x, known[:, 0], known[:, 1], left=np.nan)
