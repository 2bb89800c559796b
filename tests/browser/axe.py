from axe_playwright_python.sync_playwright import Axe


def serious_findings(page):
    """Axe's serious and critical findings, with every fold opened."""
    page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    violations = Axe().run(page).response["violations"]
    return [(v["id"], v["nodes"][0]["html"][:120]) for v in violations if v["impact"] in ("serious", "critical")]
