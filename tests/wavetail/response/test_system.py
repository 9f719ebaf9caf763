import numpy as np
import pytest
from scipy import signal, stats

from tests.support.response import OSCILLATOR, SD, SLOPE_SD
from wavetail.errors import InputError
from wavetail.response.linear import oscillator_drift, under_ornstein_uhlenbeck, under_sampled_load
from wavetail.response.processes import Autoregressive, Gaussian, Independent, OrnsteinUhlenbeck, Oscillator
from wavetail.response.system import System, natural_step
from wavetail.simulation.spectra import Jonswap


def draw(components, step, rows, steps):
    return System(components, step).start(rows, np.random.default_rng(1))(steps)


@pytest.mark.parametrize("step", [1e-3, 0.1, 7.0])
def test_the_oscillator_keeps_its_published_variances_at_any_step(step):
    recursion, spread = under_ornstein_uhlenbeck(1.0, [oscillator_drift(np.pi, 0.05)], step)
    a, covariance = recursion.transition, spread @ spread.T
    assert np.sqrt(np.diag(covariance)) / [1, np.pi**2, np.pi] == pytest.approx([1, SD, SLOPE_SD], abs=1e-5)
    assert a @ covariance @ a.T + recursion.gain @ recursion.gain.T == pytest.approx(covariance, abs=1e-12)


def test_a_sampled_load_gives_what_scipy_integrates():
    load = np.append(0, np.random.default_rng(0).standard_normal(200))
    _, expected, _ = signal.lsim(([1], [1, 2 * 0.1 * 3, 9]), load, 0.2 * np.arange(201))
    found = under_sampled_load(oscillator_drift(3.0, 0.1), 0.2).advance(np.zeros((1, 3)), load[None, 1:, None])
    assert found[0, 0] / 9 == pytest.approx(expected[1:], abs=1e-12)


@pytest.mark.parametrize(
    ("process", "mean", "sd"),
    [
        (Independent("exponential", 0, 2), 2, 2),
        (Independent("gev", 1, 2, 0.1), *np.sqrt(np.power(stats.genextreme(-0.1, 1, 2).stats(), [2, 1]))),
        (Autoregressive(0.9, "normal", 3, 2), 3, 2),
        (OrnsteinUhlenbeck(0.01, 3, 2), 3, 2),
        (OSCILLATOR, 0, SD),
        (Oscillator(np.pi, 0.05, OrnsteinUhlenbeck(1, 5, 2)), 5 / np.pi**2, 2 * SD),
        # Y^2 has the covariance 2 exp(-2 t), so Example 5's variance formula holds with a rate of 2.
        (Oscillator(np.pi, 0.05, OrnsteinUhlenbeck(1), 2), 1 / np.pi**2, 0.32088),
        (Gaussian(Jonswap(4, 3), 7), 7, 1),
    ],
)
def test_a_process_is_stationary_from_its_first_step(process, mean, sd):
    first = draw({"X": process}, 0.25, 5000, 1)["X"]
    assert first.mean() == pytest.approx(mean, abs=4 * sd / 5000**0.5)
    assert first.std() == pytest.approx(sd, rel=0.05)


def test_exponential_noise_gives_the_skewness_of_example_4():
    values = draw({"X": Autoregressive(0.7, "exponential")}, 1.0, 200_000, 2)["X"]
    assert stats.skew(values[:, 0]) == pytest.approx(1.1087, abs=0.04)
    assert np.corrcoef(values.T)[0, 1] == pytest.approx(0.7, abs=0.005)


@pytest.mark.parametrize(
    "process", [Autoregressive(0.9), OSCILLATOR, Gaussian(Jonswap(4, 10)), Oscillator(1, 0.1, OrnsteinUhlenbeck(1), 2)]
)
def test_stretches_join_up(process):
    stream = System({"X": process}, 0.5).start(1, np.random.default_rng(1))
    joined = np.hstack([stream(count)["X"] for count in (1, 30, 69)])
    assert joined == pytest.approx(draw({"X": process}, 0.5, 1, 100)["X"], abs=1e-10)


def test_oscillators_share_a_named_load_and_no_other():
    shared = Oscillator(np.pi, 0.05, "Y")
    values = draw({"Y": OrnsteinUhlenbeck(1), "A": shared, "B": shared, "C": OSCILLATOR}, 0.5, 20_000, 1)
    assert values["A"] == pytest.approx(values["B"], abs=1e-5)
    assert np.mean(values["A"] * values["Y"]) == pytest.approx(1 / (1 + np.pi**2 + 0.1 * np.pi), abs=0.005)
    assert abs(np.corrcoef(values["A"][:, 0], values["C"][:, 0])[0, 1]) < 0.03


def test_a_sea_and_an_oscillator_in_it_have_the_moments_of_their_spectra():
    sea, f = Jonswap(4, 10), np.linspace(0.01, 2, 20_000)
    values = draw({"H": Gaussian(sea), "X": Oscillator(0.8, 0.1, "H")}, 0.25, 4, 200_000)
    gain = np.abs(0.8**2 - (2 * np.pi * f) ** 2 + 2j * 0.1 * 0.8 * 2 * np.pi * f) ** -2
    assert values["X"].var() == pytest.approx(np.trapezoid(gain * sea.density(f), f), rel=0.03)
    rises = np.mean((values["H"][:, :-1] <= 0) & (values["H"][:, 1:] > 0)) / 0.25
    assert rises == pytest.approx(np.sqrt(sea.moment(2) / sea.moment(0)), rel=0.02)


def test_the_natural_step_is_round_and_resolves_the_fastest_component():
    assert natural_step({"X": OSCILLATOR}) == pytest.approx(0.1)
    assert natural_step({"X": OSCILLATOR, "Y": Oscillator(12, 0.1, "Z")}) == pytest.approx(0.02)
    assert natural_step({"X": Independent()}) == 1


@pytest.mark.parametrize(
    ("components", "step", "field"),
    [
        ({"X": Oscillator(1, 0.1, "Y")}, 0.1, "components/X/load"),
        ({"X": Oscillator(1, 0.1, "X")}, 0.1, "components/X/load"),
        ({"X": Gaussian(Jonswap(4, 10))}, 3600, "step"),
        ({"X": Oscillator(1e-3, 1e-4, OrnsteinUhlenbeck(1), 2)}, 0.1, "step"),
    ],
)
def test_a_system_that_cannot_be_simulated_is_refused(components, step, field):
    with pytest.raises(InputError) as caught:
        System(components, step)
    assert caught.value.field == field
