from configurator.quotes.admin import company, customers, quotes, requests, tokens

__all__ = ["company", "customers", "quotes", "requests", "tokens"]
