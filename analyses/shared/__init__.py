"""What several kinds share. No kind imports another."""
