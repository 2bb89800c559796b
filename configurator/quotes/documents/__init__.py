"""A document is plain data with every text finished. `templates/quotes/paper/` shows it as a page, and `document.typ`
sets it as a PDF, so the two cannot disagree."""
