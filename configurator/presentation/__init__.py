"""What pages, replies and documents share. It knows no feature."""
