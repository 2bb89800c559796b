"""For each field that can harm a unit, values from mild to harsh, scaled to the unit of a job."""

from dataclasses import replace

from tests.sizing.families import spread

FLAG = (False, True)
MULTIPLES = (0.05, 0.2, 0.5, 0.8, 1, 1.3, 2, 3, 6, 20)


def _times(size, multiples=MULTIPLES):
    return tuple(float(f"{size * multiple:.4g}") for multiple in multiples)


def _cycle(job, torque=1.0, speed=1.0):
    phases = (map(float, phase.split(":")) for phase in job.fields.get("cycle", "1:100:1").split("|"))
    return "|".join(f"{time:.2f}:{rpm * speed:.1f}:{nm * torque:.4f}" for time, rpm, nm in phases)


def ladders(job):
    """Each ladder is (the field, what must be stated beside it, its values)."""
    speed = job.fields.get("output_speed_rpm", 100)
    power = job.torque * speed / 9550
    load_inertia = job.motor_inertia * job.ratio**2
    with_motor = {"motor_inertia_kgm2": job.motor_inertia}
    yield "cycle", {}, [_cycle(job, torque=multiple) for multiple in MULTIPLES]
    yield "cycle", {}, [_cycle(job, speed=multiple) for multiple in (0.2, 0.6, 1, 1.4, 2, 4)]
    yield "pause_s", {}, (600, 60, 10, 3, 1, 0.3, 0.001, 0)
    yield "output_torque_nm", {}, _times(job.torque)
    yield "output_power_kw", {}, _times(power)
    yield "output_power_min_kw", {"output_speed_min_rpm": speed * 0.6}, _times(power * 0.6)
    yield "application_type", {"load_class": None}, ("Agitators: Pure liquids", "Unit 7", "Ball mill")
    yield "load_class", {}, ("uniform", "moderate", "heavy")
    yield "hours_per_day", {}, (0.3, 1, 2, 4, 8, 10, 16, 24)
    yield "starts_per_hour", {}, (0, 0.2, 1, 4, 5, 9, 10, 16, 40, 70, 130, 600, 7000)
    yield "duty_type", {"duty_pct": 25, "starts_per_hour": 6}, ("S3", "S6", "S7", "S1")
    yield "duty_pct", {}, (10, 15, 25, 40, 60, 70, 100)
    yield "run_time_min", {"duty_type": "S2"}, (2, 10, 30, 60, 90, 240)
    yield "prime_mover", {}, ("electric", "multi_cylinder", "single_cylinder")
    yield "load_inertia_kgm2", with_motor, _times(load_inertia, (0.1, 0.5, 2, 5, 12, 50, 500))
    yield "motor_inertia_kgm2", {"load_inertia_kgm2": load_inertia}, _times(job.motor_inertia, (1, 0.2, 0.05, 0.01))
    yield "peak_torque_nm", {}, _times(job.torque)
    yield "emergency_torque_nm", {}, (None, *_times(job.torque))
    yield "motor_peak_torque_nm", {"load_inertia_kgm2": None}, (None, *_times(job.motor_torque))
    yield "brake_torque_nm", {}, _times(job.motor_torque)
    yield "service_factor", {}, (None, 0.5, 1, 1.5, 2.5, 6, 20)
    yield "excess_power_unused", {}, (True, False)
    for flag in ("reversing", "sudden_overloads", "hoist", "high_reliability", "direct_start", "brake_motor"):
        yield flag, {}, FLAG
    for shaft, force, torque in (("output", job.force, job.torque), ("input", job.force / 8, job.motor_torque)):
        radial, pitch = f"{shaft}_radial_n", min(2000 * torque / force, 900)
        yield radial, {}, (None, *_times(force))
        yield f"{shaft}_thrust_n", {}, (None, *_times(force / 5))
        yield f"{shaft}_thrust_n", {}, _times(-force / 5)
        yield f"{shaft}_element", {f"{shaft}_pitch_mm": pitch}, ("chain", "gear", "v_belt", "friction_wheel")
        yield f"{shaft}_pitch_mm", {f"{shaft}_element": "chain"}, _times(pitch)[::-1]
        yield f"{shaft}_offset_mm", {radial: force / 2}, (0, 5, 12, 20, 35, 60, 100, 200, 900)
        for offset in (None, 30):
            beside = {radial: force / 2, f"{shaft}_offset_mm": offset}
            yield f"{shaft}_shaft_length_mm", beside, (10, 30, 60, 120, 250, 900)
    yield "bearing_life_h", {"output_radial_n": job.force / 2}, (500, 3000, 12500, 20000, 25000, 60000, 900000)
    yield "ambient_c", {}, (5, 10, 20, 30, 40, 41, 50, 80)
    yield "ambient_c", {}, (0, -1, -16, -60)
    yield "altitude_m", {}, (0, 1000, 1001, 4000)
    yield "air_flow", {}, ("outdoors", "ventilated", "indoors", "still")
    yield "atex", {}, (None, "3GD", "2GD")


def busy_job(job, draw):
    """The job with a few other things stated, so that rules meet each other."""
    chosen = {}
    for name, beside, values in draw.sample(list(ladders(job)), draw.choice([0, 2, 4, 7])):
        if name not in ("cycle", "output_torque_nm", "output_power_kw", "emergency_torque_nm"):
            chosen |= beside | {name: draw.choice(values[: 1 + 2 * len(values) // 3])}
    if draw.random() < 0.3:
        chosen["excess_power_unused"] = True
    if job.range.drive == "gearmotor" and draw.random() < 0.15:
        chosen["frequency_hz"] = 60
    if job.range.drive == "reducer" and draw.random() < 0.3:
        shaft_kw = job.fields["output_torque_nm"] * job.fields["output_speed_rpm"] / 9550
        chosen["motor_power_kw"] = float(f"{shaft_kw * spread(draw, 1.1, 4):.3g}")
    return replace(job, fields=job.fields | chosen)
