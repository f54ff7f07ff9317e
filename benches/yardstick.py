"""Times stockpyl on the first items of a CSV file, and prints JSON. `make bench` runs it."""

import csv
import json
import math
import statistics
import sys
import time

from stockpyl.rq import r_q_cost_poisson, r_q_eil_approximation, r_q_poisson_exact

ROUNDS = 3


def arguments(row: list[str], holding_rate: float) -> tuple[float, ...]:
    """An item in stockpyl's terms, with a year as the unit of time."""
    per_year, sd_per_week, order_cost, unit_cost, shortage_cost, days = map(float, row[1:])
    return holding_rate * unit_cost, shortage_cost, order_cost, per_year, sd_per_week * math.sqrt(52), days / 364


def counted(holding: float, shortage: float, ordering: float, per_year: float, _: float, years: float) -> list[float]:
    """The exact Poisson policy. Its shortage cost is for each year of waiting, taken here as a month for each unit."""
    reorder_point, quantity, _cost = r_q_poisson_exact(holding, 12 * shortage, ordering, per_year, years)
    return [int(reorder_point), int(quantity)]


def holding_and_ordering(item: tuple[float, ...], policy: list[float]) -> float:
    """stockpyl refuses a shortage cost of 0, but its cost is a straight line in that."""
    holding, _, ordering, per_year, _, years = item
    once, twice = (r_q_cost_poisson(*policy, holding, shortage, ordering, per_year, years) for shortage in (1, 2))
    return 2 * once - twice


def main(path: str, count: int, holding_rate: float, is_counted: bool) -> None:
    with open(path, newline="", encoding="utf-8") as file:
        items = [arguments(row, holding_rate) for row in list(csv.reader(file))[1 : count + 1]]
    solve = counted if is_counted else r_q_eil_approximation
    seconds: list[float] = []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        answers = [solve(*item) for item in items]
        seconds.append((time.perf_counter() - start) / len(items))
    costs = list(map(holding_and_ordering, items, answers)) if is_counted else None
    print(json.dumps({"seconds": statistics.median(seconds), "answers": answers, "costs": costs}))


main(sys.argv[1], int(sys.argv[2]), float(sys.argv[3]), sys.argv[4:] == ["counted"])
