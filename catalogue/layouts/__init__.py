"""Tables as makers print them, turned into the rows that `catalogue.importing` checks and stores.

    grid → structure (titles, headers, data) → reading (each figure with what it belongs to) → planning

Every guess on the way is a `Decision`, which staff see and can overrule. A doubtful one is a question, and nothing is
stored while a question is open. `grid`, `units`, `figures` and `decisions` know nothing of catalogues.
"""
