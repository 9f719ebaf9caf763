"""Where the time histories of a response request come from."""
