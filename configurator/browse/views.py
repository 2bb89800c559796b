from collections import Counter
from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from catalogue.live import catalogues_for
from catalogue.models import Family, Gap
from catalogue.snapshot import Catalogue
from catalogue.storage import LAST, stored_rows
from configurator.browse.columns import ShownColumn
from configurator.browse.factors import factor_grids
from configurator.browse.overview import open_steps, ratio_span, size_summaries
from configurator.browse.tables import filtered_rows, filters_of, layouts
from configurator.inputs.quantities import METRIC
from configurator.presentation.state import unit_system
from configurator.sizing.borrowing import lender_of
from configurator.sizing.composed import all_gearmotors, composed_gearmotors

ROWS_A_PAGE = 50


@require_safe
def families(request: HttpRequest) -> HttpResponse:
    listed = [
        {
            "catalogue": catalogue,
            "top_torque": max(catalogue.top_torque.values(), default=None),
            "gearmotors": len(all_gearmotors(catalogue)),
            "ratios": ratio_span([*catalogue.ratings, *catalogue.gearmotors]),
        }
        for catalogue in catalogues_for(request, asks_for_all=True)
        if catalogue.reachable
    ]
    return render(request, "browse/families.html", {**_units(request), "families": listed})


@require_safe
def family(request: HttpRequest, slug: str) -> HttpResponse:
    catalogue = _catalogue(request, slug)
    tables = layouts(catalogue)
    context = {
        **_units(request),
        "catalogue": catalogue,
        "tables": tables,
        "counts": sum((layout.counts for layout in tables.values()), Counter[str]()),
        "sizes": size_summaries(catalogue),
        "gaps": stored_rows(Gap, catalogue.revision_id),
        "open_steps": open_steps(catalogue),
        "composed": len(composed_gearmotors(catalogue)),
    }
    return render(request, "browse/family.html", context)


@require_safe
def table(request: HttpRequest, slug: str, name: str) -> HttpResponse:
    catalogue = _catalogue(request, slug)
    tables = layouts(catalogue)
    if (layout := tables.get(name)) is None:
        raise Http404
    context = {**_units(request), "catalogue": catalogue, "tables": tables, "layout": layout}
    if name == "factors":
        context |= {"grids": factor_grids(catalogue), "lender": lender_of(catalogue)}
        return render(request, "browse/factors.html", context)

    force_unit, system = Family.objects.get(slug=slug).force_unit, context["units"]
    columns = [ShownColumn(column, force_unit, system) for column in layout.columns]
    filters = filters_of(layout, request.GET, force_unit, system)
    rows = filtered_rows(catalogue, layout, filters).values(*(column.name for column in columns), *LAST)
    page = Paginator(rows, ROWS_A_PAGE).get_page(request.GET.get("page"))
    notes = list(dict.fromkeys(row["note"] for row in page if row["note"]))
    context |= {
        "columns": columns,
        "filters": filters,
        "filtered": any(one.chosen for one in filters),
        "page": page,
        "rows": [
            {
                **{key: row[key] for key in LAST},
                "cells": [(column.text(row[column.name]), column.is_figure) for column in columns],
                "footnote": notes.index(row["note"]) + 1 if row["note"] else None,
            }
            for row in page
        ],
        "notes": notes,
        "printed_in": force_unit if any(column.unit(force_unit) for column in layout.columns) else "",
    }
    return render(request, "browse/table.html", context)


def _catalogue(request: HttpRequest, slug: str) -> Catalogue:
    for catalogue in catalogues_for(request):
        if catalogue.slug == slug and catalogue.reachable:
            return catalogue
    raise Http404


def _units(request: HttpRequest) -> dict[str, Any]:
    system = unit_system(request.GET)
    return {"units": system, "in_units": "" if system == METRIC else f"?units={system}"}
