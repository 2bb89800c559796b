"""What the families lack, for the start-up output."""

from collections.abc import Iterator

from catalogue.upgrades.lacks import standings


def lack_lines() -> Iterator[str]:
    for standing in standings():
        family = standing.family
        if standing.lacks:
            yield f"{family.live} is live, and lacks:"
            yield from (f"  {lack}" for lack in standing.lacks)
        if standing.edition or standing.draft_is_behind:
            yield f"To bring {family} or its draft up to date, press “Take the new rows” on its page in the admin."
