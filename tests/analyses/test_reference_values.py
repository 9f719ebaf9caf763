"""Values computed by R's evd, OpenTURNS and SciPy, reached over HTTP."""

import numpy as np
import pytest
from pytest import approx

from tests.support.api import codes, level


@pytest.fixture
def port_pirie(api, data):
    return {"dataset": api.upload(data / "textbook/coles_portpirie.csv")["id"], "variable": "sealevel"}


@pytest.fixture
def buoy(api, buoy_files):
    return lambda station: {"dataset": api.upload(*buoy_files(station))["id"], "variable": "WVHT"}


@pytest.mark.parametrize("block", ["none", "year"])
def test_port_pirie_gev(api, port_pirie, block):
    result = api.analyse("gev", **port_pirie, block=block)
    assert result["parameters"] == approx({"location": 3.87475, "scale": 0.19804, "shape": -0.05011}, abs=1e-5)
    assert result["standard_errors"] == approx({"location": 0.02793, "scale": 0.02025, "shape": 0.09826}, abs=1e-5)
    assert result["neg_log_likelihood"] == approx(-4.339058, abs=1e-6)
    assert level(result) == approx({"period": 100, "level": 4.6884, "lower": 4.4904, "upper": 5.2607}, abs=1e-4)
    delta = level(api.analyse("gev", **port_pirie, block=block, interval="delta"))
    assert (delta["lower"], delta["upper"]) == approx((4.3771, 4.9997), abs=1e-4)


def test_port_pirie_gumbel(api, port_pirie):
    result = api.analyse("gev", **port_pirie, block="none", distribution="gumbel")
    assert result["parameters"] == approx({"location": 3.86944, "scale": 0.19489, "shape": 0}, abs=1e-5)
    assert result["neg_log_likelihood"] == approx(-4.217682, abs=1e-6)


def test_port_pirie_in_millimetres(api, port_pirie, data):
    metres = np.loadtxt(data / "textbook/coles_portpirie.csv", delimiter=",", skiprows=1)[:, 1]
    dataset = api.upload_columns(step="1y", start=None, sea=1000 * metres)
    scaled = level(api.analyse("gev", dataset=dataset["id"], variable="sea", block="none"))
    plain = level(api.analyse("gev", **port_pirie, block="none"))
    for field in ("level", "lower", "upper"):
        assert scaled[field] == approx(1000 * plain[field], rel=1e-7)


def test_rain_gpd(api, data):
    dataset = api.upload(data / "textbook/coles_rain.csv", step="1d")
    request = {"dataset": dataset["id"], "variable": "rain", "threshold": 30, "separation": "0h"}
    result = api.analyse("pot", **request, rate_uncertainty=False)
    assert result["sample"]["size"] == 152
    assert (result["parameters"]["scale"], result["parameters"]["shape"]) == approx((7.4403, 0.18450), abs=5e-5)
    assert result["neg_log_likelihood"] == approx(485.093721, abs=1e-6)
    assert level(result)["level"] == approx(106.34, abs=0.005)
    assert (level(result)["lower"], level(result)["upper"]) == approx((80.9, 185.0), abs=0.05)
    assert level(api.analyse("pot", **request))["lower"] < level(result)["lower"]


def test_44005_pot(api, buoy):
    """The reference lets no reading stand for more than an hour, though seven months are 3-hourly."""
    result = api.analyse("pot", **buoy(44005), threshold=5, max_step="1h")
    assert result["sample"]["size"] == 229
    assert result["sample"]["years_observed"] == approx(30.23, abs=0.005)
    assert (result["parameters"]["scale"], result["parameters"]["shape"]) == approx((1.286, -0.111), abs=5e-4)
    assert level(result)["level"] == approx(11.04, abs=0.005)
    default = api.analyse("pot", **buoy(44005), threshold=5)
    assert default["sample"]["years_observed"] - 30.23 == approx(2 / 3 * 6.5 / 12, abs=0.03)
    assert default["warnings"] == []


@pytest.mark.parametrize(
    ("rule", "size", "parameters", "expected", "kept"),
    [("drop", 32, (6.973, 1.111, -0.070), 11.34, []), ("keep-high", 33, (6.991, 1.103, -0.077), 11.26, ["2005"])],
)
def test_44005_gev(api, buoy, rule, size, parameters, expected, kept):
    result = api.analyse("gev", **buoy(44005), incomplete_blocks=rule)
    assert result["sample"]["size"] == size
    assert tuple(result["parameters"].values()) == approx(parameters, abs=5e-4)
    assert level(result)["level"] == approx(expected, abs=0.005)
    assert [block["start"][:4] for block in result["diagnostics"]["incomplete_blocks"]["kept"]] == kept


def test_42040_pot_is_right_and_warned_against(api, buoy):
    result = api.analyse("pot", **buoy(42040), threshold=4)
    assert result["sample"]["size"] == 38
    assert result["sample"]["years_observed"] == approx(18.29, abs=0.005)
    assert result["parameters"]["shape"] == approx(0.52, abs=0.005)
    assert level(result)["level"] == approx(35.9, abs=0.05)
    assert {"implausible-level", "heavy-tail", "gap-at-peak"} <= codes(result)
