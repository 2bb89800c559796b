import psycopg
import pytest

from configurator.benchmark.measures import Figure
from configurator.operations.installation import Installation


@pytest.mark.parametrize(
    ("value", "bound", "result"),
    [
        (3, "at most", "met"),
        (3.01, "at most", "MISSED"),
        (3, "under", "MISSED"),
        (2, "at least", "MISSED"),
        (None, "under", "not measured"),
    ],
)
def test_a_missed_target_is_reported_as_missed(value, bound, result):
    assert Figure("Measure", value, "ms", bound, 3).row().endswith(f"| {bound} 3 ms | {result} |")


@pytest.mark.processes
def test_the_benchmark_runs_and_leaves_nothing_behind(tmp_path, cluster):
    quick = ["--samples", "20", "--seconds", "1", "--only", "select", "live", "load", "page"]
    printed = Installation(tmp_path).run("benchmark", "--postgres", cluster.url(), *quick)
    rows = {line.split(" | ")[0][2:]: line for line in printed.splitlines()}
    untimed = ["Live results, queries", "20 users, 2 workers, PostgreSQL: errors", "Of that, plotly.js"]
    for name in [*untimed, "First page with its files, compressed"]:
        assert rows[name].endswith("| met |")
    assert not (tmp_path / "gearwright.sqlite3").exists()
    with psycopg.connect(cluster.url()) as server:
        assert server.execute("SELECT * FROM pg_database WHERE datname LIKE '%benchmark%'").fetchall() == []
