"""The guided path on which staff add a range. It runs selections, so it cannot be in `catalogue`."""
