"""A whole family as one ZIP file, for another installation. docs/file-formats.md describes it."""
