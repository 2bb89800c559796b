"""The usual powers of IEC frames at 50 Hz, for staff to start a motor list from. They are no maker's figures."""

from collections.abc import Iterator

NOMINAL_RPM = {2: 2800, 4: 1400, 6: 900}
"""The speeds that gear catalogues rate for. A real motor runs within a few per cent of them."""

_POWERS_KW: dict[str, tuple[float | None, float | None, float | None]] = {
    # With 2, 4 and 6 poles.
    "56A": (0.09, 0.06, None),
    "56B": (0.12, 0.09, None),
    "63A": (0.18, 0.12, 0.09),
    "63B": (0.25, 0.18, 0.12),
    "71A": (0.37, 0.25, 0.18),
    "71B": (0.55, 0.37, 0.25),
    "80A": (0.75, 0.55, 0.37),
    "80B": (1.1, 0.75, 0.55),
    "90S": (1.5, 1.1, 0.75),
    "90L": (2.2, 1.5, 1.1),
    "100LA": (3, 2.2, 1.5),
    "100LB": (None, 3, None),
    "112M": (4, 4, 2.2),
    "132SA": (5.5, 5.5, 3),
    "132SB": (7.5, None, None),
    "132MA": (None, 7.5, 4),
    "132MB": (None, None, 5.5),
    "160MA": (11, 11, 7.5),
    "160MB": (15, None, None),
    "160L": (18.5, 15, 11),
    "180M": (22, 18.5, None),
    "180L": (None, 22, 15),
    "200LA": (30, 30, 18.5),
    "200LB": (37, None, 22),
    "225S": (None, 37, None),
    "225M": (45, 45, 30),
    "250M": (55, 55, 37),
    "280S": (75, 75, 45),
    "280M": (90, 90, 55),
}


def iec_motors() -> Iterator[tuple[str, int, float, float]]:
    """Each motor's frame, poles, power in kW and speed in rpm."""
    for frame, powers in _POWERS_KW.items():
        for (poles, speed), power in zip(NOMINAL_RPM.items(), powers, strict=True):
            if power:
                yield frame, poles, power, speed
