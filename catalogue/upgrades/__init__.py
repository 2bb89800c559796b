"""What an upgrade means for the revisions and price lists that it leaves alone."""
