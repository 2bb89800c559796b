"""The catalogues, for visitors to read: every row with its basis."""
