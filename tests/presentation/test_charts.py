import plotly.graph_objects as go
import pytest

from configurator.presentation.charts.figure import plotly_figure
from configurator.presentation.charts.series import unit_charts
from tests.selecting import SERVO_CYCLE, checked, near, worm, worm_gearmotor


def charts(candidate, system="metric"):
    return {chart.key: {series.name: series for series in chart.series} for chart in unit_charts(candidate, system)}


def test_service_factor_curves_are_the_catalogues_tables():
    chart = charts(worm(load_class="moderate", hours_per_day=16, starts_per_hour=32))["service-factor"]
    assert dict(chart["Uniform"].points)[500] == near(1.25 * 1.5)
    assert dict(chart["Heavy"].points)[16] == near(1.9)
    assert chart["Your duty"].points == [(32, near(1.792))]
    assert chart["This unit"].points[0][1] == near(730 / 300)


def test_the_polar_chart_has_both_rotations_and_the_load():
    chart = charts(worm(output_torque_nm=560, output_radial_n=3000, output_angle_deg=-45))["radial-load"]
    assert [load for _, load in chart["Rotation A"].points] == [3750, 4000, 5300, 7100, 8000, 7500, 5600, 4500]
    assert [load for _, load in chart["Rotation B"].points] == [8000, 6000, 4250, 3550, 3750, 4750, 6700, 8500]
    assert chart["Your load"].points == [(315, 3000)]
    assert not chart["Rotation A"].derived


def test_a_derived_envelope_is_dashed():
    chart = next(chart for chart in unit_charts(worm("r-v_80_20"), "metric") if chart.polar)
    assert plotly_figure(chart)["data"][0]["line"]["dash"] == "dash"
    assert "derived" in chart.caption


def test_a_limit_without_direction_is_a_circle():
    bevel = checked("bonfiglioli-ran", "ran_38_2", drive="reducer", output_torque_nm=100, output_speed_rpm=700)
    assert {load for _, load in charts(bevel)["radial-load"]["Permissible"].points} == {3150}


def test_rated_torque_and_thermal_curves():
    found = charts(worm())
    torque = dict(found["rated-torque"]["Rated torque"].points)
    assert (torque[90], torque[1400], torque[2800]) == (1270, 730, near(730 * 0.71))
    assert found["thermal"]["Thermal limit"].points == [
        (t, near(7.2 * f)) for t, f in ((0, 1.5), (10, 1.5), (20, 1.32), (30, 1.18), (40, 1))
    ]
    assert charts(worm(), "us")["thermal"]["Thermal limit"].points[-1] == (near(104), near(9.655))


def test_a_gearmotors_rated_torque_comes_from_its_rows_at_each_motor_speed():
    chart = charts(worm_gearmotor(load_class="moderate"))["rated-torque"]
    assert chart["Rated torque"].points == [(900, near(471 * 2)), (1400, near(311 * 2.65))]
    assert chart["Required"].points == [(1400, near(311 * 1.25))]


def test_the_rings_of_the_polar_chart_are_labelled_with_their_unit():
    chart = next(chart for chart in unit_charts(worm(output_torque_nm=560), "metric") if chart.polar)
    assert plotly_figure(chart)["layout"]["polar"]["radialaxis"]["ticktext"] == [
        "2000",
        "4000",
        "6000",
        "8000",
        "10000 N",
    ]


def test_the_cycle_is_plotted_with_its_pause():
    speed = charts(checked("bonfiglioli-kr", "kr_40_5", **SERVO_CYCLE))["cycle-speed"]["Speed"]
    assert speed.points == [(0, 300), (0.2, 300), (1.2, 600), (1.4, 300), (2.5, 0)]


@pytest.mark.parametrize(
    "candidate",
    [lambda: worm(output_radial_n=100), worm_gearmotor, lambda: checked("bonfiglioli-kr", "kr_40_5", **SERVO_CYCLE)],
)
def test_plotly_accepts_every_figure(candidate):
    for chart in unit_charts(candidate(), "metric"):
        assert len(go.Figure(plotly_figure(chart)).data) == len(chart.series) == len(chart.table[0]) - 1
