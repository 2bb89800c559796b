"""Files into drafts and back out. The admin, the commands and the shipped catalogues all come through here."""
