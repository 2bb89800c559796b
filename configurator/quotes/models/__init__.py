from configurator.quotes.models.company import Company
from configurator.quotes.models.lines import MAX_LINES, MAX_QUANTITY, MAX_TAG, Line, Refusal
from configurator.quotes.models.quotes import Customer, Event, IssuedCopy, NumberSeries, Quote, QuoteLine
from configurator.quotes.models.rechecks import Recheck
from configurator.quotes.models.requests import Project, ProjectLine, Request, RequestLine
from configurator.quotes.models.tokens import ApiToken

__all__ = [
    "MAX_LINES",
    "MAX_QUANTITY",
    "MAX_TAG",
    "ApiToken",
    "Company",
    "Customer",
    "Event",
    "IssuedCopy",
    "Line",
    "NumberSeries",
    "Project",
    "ProjectLine",
    "Quote",
    "QuoteLine",
    "Recheck",
    "Refusal",
    "Request",
    "RequestLine",
]
