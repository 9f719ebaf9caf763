"""The parts of a seasonal result, which the kinds seasonal-gev and companion share."""
