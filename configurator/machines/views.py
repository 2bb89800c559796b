from typing import Any
from urllib.parse import urlencode

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import replace_url

from catalogue.live import catalogues_for
from catalogue.snapshot import Catalogue
from configurator.inputs import as_query
from configurator.machines.calculators import CALCULATORS
from configurator.machines.inputs import STAGE, STARTING
from configurator.machines.state import MachineState
from configurator.presentation.report import measure
from configurator.presentation.rows import Listing
from configurator.presentation.state import wants_fragment
from configurator.presentation.steps import STEP_OF
from configurator.presentation.wording import worded, worded_inputs
from configurator.sizing.selection import select

ONWARD = {"results": "", "wizard": f"&step={STEP_OF['ambient_c']}"}


@require_safe
def machines(request: HttpRequest) -> HttpResponse:
    return render(request, "machines/index.html", {"calculators": CALCULATORS.values()})


@require_safe
@vary_on_headers("HX-Request")
def machine(request: HttpRequest, slug: str) -> HttpResponse:
    if (calculator := CALCULATORS.get(slug)) is None:
        raise Http404
    catalogues = catalogues_for(request)
    state, onward = MachineState(calculator, request.GET, catalogues), request.GET.get("go")
    if state.application and onward in ONWARD:
        return redirect(f"{reverse(onward)}?{as_query(state.application, state.system)}{ONWARD[onward]}")
    context = {
        "calculator": calculator,
        "state": state,
        "units": state.system,
        "faults": [(state.fields[name], message, name in state.raw) for name, message in state.errors.items()],
        **_result(state, catalogues),
    }
    if wants_fragment(request):
        return replace_url(render(request, "machines/result.html", context), f"{request.path}?{state.link()}")
    insist = onward is not None
    stage = state.inputs(STAGE, insist)
    context |= {
        "machine_inputs": state.inputs(calculator.machine, insist),
        "duty_inputs": state.inputs(calculator.duty, insist),
        "assumed_inputs": state.inputs(calculator.assumed + STARTING, insist),
        "stage_inputs": stage,
        "stage_open": any(one.text for one in stage),
        "example": urlencode({ask.field.name: ask.example for ask in calculator.machine if ask.example}),
    }
    return render(request, "machines/machine.html", context)


def _result(state: MachineState, catalogues: list[Catalogue]) -> dict[str, Any]:
    if not (state.outcome and state.application):
        return {}
    demand, system = state.outcome.demand, state.system
    best = select(state.application, catalogues, limit=1).recommendation
    return {
        "facts": [
            (_("Output speed"), measure(demand.speed_rpm, "rpm", system)),
            (_("Running torque"), measure(demand.running_nm, "Nm", system)),
            (_("Accelerating torque"), measure(demand.accelerating_nm, "Nm", system)),
            (_("Load inertia"), measure(demand.inertia_kgm2, "kg·m²", system)),
            (_("Torque to select by"), measure(demand.torque_nm, "Nm", system)),
            (_("Peak torque"), measure(demand.peak_nm, "Nm", system)),
        ],
        "warnings": state.outcome.warnings(system),
        "working": [
            (worded(step.label), worded(step.formula, system), measure(step.value, step.unit, system))
            for step in demand.steps
        ],
        "passed_on": [(label, value) for _other, label, value in worded_inputs(state.application, system)],
        "best": Listing(state.application, system, None).rows([best])[0] if best else None,
    }
