"""From a machine's masses and speeds to what it asks of a gear unit. docs/machines.md has the formulas."""
