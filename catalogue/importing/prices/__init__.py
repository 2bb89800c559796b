"""Price lists as suppliers send them, brought into the columns of `Price`."""
