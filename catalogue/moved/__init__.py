"""Released Python names that have moved, in both packages. It lies here since both may import the catalogue."""
