"""Running an installation: its database connections, backups and restores."""
