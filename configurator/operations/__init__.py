"""Running an installation: its environment, first run, server, middleware, error replies and backups."""
