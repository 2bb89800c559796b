"""The general procedure's data: its steps, composed gearmotors and order codes. Only `drafts` uses Django."""
