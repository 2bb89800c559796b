"""Rules for the slow stage of combined units."""

from catalogue.audit.findings import Findings, within
from catalogue.audit.measures import LEAST_EFFICIENCY, Scale
from catalogue.audit.trends import SPEED, Trend, check_trends
from catalogue.messages import Message
from catalogue.snapshot import Catalogue, FinalStage


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    rows = catalogue.final_stages
    for row in rows:
        yield from within("efficiency", row, Message("Efficiency"), row.efficiency, LEAST_EFFICIENCY, 0.999)
        yield from within(
            "peak_torque", row, Message("Peak over rated torque"), row.peak_torque / row.rated_torque, 1, 5
        )
        yield from within(
            "torque", row, Message("Rated over size torque"), row.rated_torque / row.size_torque, 0.2, 1.05
        )
        yield from within(
            "service_factor", row, Message("The service factor relief"), row.service_factor_relief, 1, 1.5
        )
        if rating := scale.torque.get(row.size):
            yield from within(
                "torque", row, Message("Size torque over the size's rating"), row.size_torque / rating, 0.3, 1.5
            )

    def by_speed(least: float, most: float) -> Trend[FinalStage]:
        return Trend(SPEED, lambda row: (row.size, row.ratio), lambda row: row.output_speed_rpm, (least, most))

    yield from check_trends(
        "torque_trend", Message("Rated torque"), rows, lambda row: row.rated_torque, by_speed(-0.3, 0)
    )
    yield from check_trends("peak_trend", Message("Peak torque"), rows, lambda row: row.peak_torque, by_speed(-0.3, 0))
    yield from check_trends(
        "efficiency_trend", Message("Efficiency"), rows, lambda row: row.efficiency, by_speed(0, 0.2)
    )
