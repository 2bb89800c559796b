"""The pages that work an application out from the machine."""
