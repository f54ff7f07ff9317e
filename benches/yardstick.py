"""Times stockpyl on the first items of a CSV file, and prints JSON. `make bench` runs it."""

import csv
import json
import math
import statistics
import sys
import time

from stockpyl.rq import r_q_eil_approximation

ROUNDS = 3


def arguments(row: list[str], holding_rate: float) -> tuple[float, ...]:
    """An item in stockpyl's terms, with a year as the unit of time."""
    per_year, sd_per_week, order_cost, unit_cost, shortage_cost, days = map(float, row[1:])
    return holding_rate * unit_cost, shortage_cost, order_cost, per_year, sd_per_week * math.sqrt(52), days / 364


def main(path: str, count: int, holding_rate: float) -> None:
    with open(path, newline="", encoding="utf-8") as file:
        items = [arguments(row, holding_rate) for row in list(csv.reader(file))[1 : count + 1]]
    seconds: list[float] = []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        answers = [r_q_eil_approximation(*item) for item in items]
        seconds.append((time.perf_counter() - start) / len(items))
    print(json.dumps({"seconds": statistics.median(seconds), "answers": answers}))


main(sys.argv[1], int(sys.argv[2]), float(sys.argv[3]))
