import catalogue  # noqa: F401 (keeps the moved names of both packages importable)
