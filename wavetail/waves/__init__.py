"""What goes with a significant wave height: its period, its highest wave and crest, and other variables."""
