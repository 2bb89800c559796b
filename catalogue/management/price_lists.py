from django.core.management.base import CommandError

from catalogue.models import PriceList

LIST_HELP = "The price list's name, or its number in the admin's address."


def price_list_named(text: str, currency: str = "") -> PriceList | None:
    """A name comes before a number, since lists are often called 2027, and a draft before published lists."""
    lists = [each for each in PriceList.objects.all() if currency in ("", each.currency)]
    found = [each for each in lists if text.casefold() in (each.name.casefold(), str(each).casefold())]
    found = found or [each for each in lists if str(each.pk) == text]
    found = [each for each in found if each.is_draft] or found
    if len(found) > 1 and (found[0].is_draft or len({each.currency for each in found}) > 1):
        raise CommandError(f"Several price lists are called “{text}”. Give the number: {_listed(found)}.")
    return next(iter(found), None)


def no_such_list(text: str, advice: str = "") -> CommandError:
    known = _listed(list(PriceList.objects.all()[:20])) or "none"
    return CommandError(f"No price list is called “{text}”. The lists are: {known}. {advice}".strip())


def _listed(lists: list[PriceList]) -> str:
    return "; ".join(f"{each.pk}, {each}" for each in lists)
