from catalogue.admin import changes, families, price_lists, revisions, rows

__all__ = ["changes", "families", "price_lists", "revisions", "rows"]
