"""A GEV whose location, scale and shape follow the seasons, a trend or a covariate (Calderon-Vega)."""
