"""Telling the day from the month."""

from itertools import pairwise

import numpy as np
import polars as pl

from wavetail.arrays import Integers, Mask, Times
from wavetail.errors import InputError
from wavetail.records.calendar import from_parts
from wavetail.records.notes import Notes, shown
from wavetail.records.options import DateOrder

_DAY = 86400 * 10**6
_MOST_DAYS = 200_000
_LEAP = 20  # Days. A swap moves a date by 27 or more.


def _example(text: pl.Series, rows: Mask) -> str:
    return f"'{shown(text[int(np.argmax(rows))])}'"


def choose_order(day_first: Times, month_first: Times, text: pl.Series, order: DateOrder | None) -> Times:
    """One of the two readings of dates such as 03/04/2020. Each is NaT where it makes no date."""
    only_day, only_month = np.isnat(month_first), np.isnat(day_first)
    if order == "mixed":
        return np.where(only_month, month_first, day_first)
    if only_day.any() and only_month.any():
        raise InputError(
            f"Day and month swap places within the file: {_example(text, only_month)} has the month first, and "
            f"{_example(text, only_day)} the day. Set date_order=mixed to keep the rows in sequence.",
            "date_order",
        )
    if order == "ymd" or (order == "dmy" and only_month.any()) or (order == "mdy" and only_day.any()):
        wrong = _example(text, only_day | only_month)
        raise InputError(f"{wrong} is no date in the order {order}. Change date_order.", "date_order")
    if order == "mdy" or only_month.any():
        return month_first
    if order is None and not only_day.any() and (differ := day_first != month_first).any():
        raise InputError(
            f"Day and month cannot be told apart in {_example(text, differ)} or in any other row. "
            "Set date_order to dmy or mdy.",
            "date_order",
        )
    return day_first


def check_year_is_last(year_first: Times, others: tuple[Times, Times], text: pl.Series) -> None:
    """Refuse dates such as 21-03-15 if they follow each other more closely with the year first."""
    if np.isnat(year_first).any() or (step := _usual_step(year_first)) > 31:
        return
    if all(_usual_step(other) > step for other in others):
        raise InputError(
            f"Dates such as '{shown(text[0])}' seem to have the year first. Set date_order to ymd, or to dmy or mdy.",
            "date_order",
        )


def _usual_step(days: Times) -> float:
    steps = np.abs(np.diff(days[~np.isnat(days)].view(np.int64))) / _DAY
    return float(np.median(steps[steps > 0])) if steps.any() else np.inf


def settle_swaps(time: Times, text: pl.Series, order: DateOrder | None, notes: Notes) -> Times:
    """With `mixed`, swap day and month wherever that keeps the rows in sequence. With no order, refuse if it would."""
    known = np.flatnonzero(~np.isnat(time))
    if order not in (None, "mixed") or not known.size:
        return time
    days = time.view(np.int64)[known] // _DAY
    starts = np.flatnonzero(np.append(True, days[1:] != days[:-1]))
    given = days[starts]
    steps = np.abs(np.diff(given))
    leaps = np.count_nonzero(steps > _LEAP)
    if order is None and (leaps < 2 or not (steps == 1).any() or given.size > _MOST_DAYS):
        return time
    if given.size > _MOST_DAYS:
        raise InputError("date_order=mixed needs the rows in time order. Sort them.", "date_order")
    best = _smoothest(given, _swapped(given))
    if order is None:
        steps = np.diff(best)
        in_sequence = (steps >= 0).all() or (steps <= 0).all()
        if in_sequence and np.count_nonzero(np.abs(steps) > _LEAP) <= min(leaps - 2, leaps / 2):
            where = shown(text[int(known[starts[np.argmax(best != given)]])])
            raise InputError(
                f"Day and month seem to swap places at '{where}'. Set date_order=mixed to keep the rows in "
                "sequence, or dmy, mdy or ymd to read them all one way.",
                "date_order",
            )
        return time
    notes.add("Day and month were put in whichever order keeps the rows in sequence")
    time[known] += np.repeat(best - given, np.diff(starts, append=days.size)).astype("m8[D]")
    return time


def _swapped(days: Integers) -> Integers:
    """Days since 1970 with day and month exchanged, where that makes a date."""
    months = days.astype("datetime64[D]").astype("datetime64[M]")
    day, count = days - months.astype("datetime64[D]").view(np.int64) + 1.0, months.view(np.int64)
    other = from_parts(*np.array([count // 12 + 1970, day, count % 12 + 1], np.float64))
    return np.where(np.isnat(other), days, other.view(np.int64) // _DAY)


def _smoothest(one: Integers, other: Integers) -> Integers:
    """For each row, the choice that makes the sum of the jumps between rows least (Viterbi's algorithm)."""
    costs, came_from = [0, 1], []
    for before, now in pairwise(zip(one.tolist(), other.tolist(), strict=True)):
        # Of two equally short paths, the one that changes order less often wins.
        best = [min((costs[i] + 4 * abs(now[j] - before[i]) + (i != j), i) for i in (0, 1)) for j in (0, 1)]
        costs = [cost for cost, _ in best]
        came_from.append([origin for _, origin in best])
    path = [costs.index(min(costs))]
    for origins in reversed(came_from):
        path.append(origins[path[-1]])
    return np.where(path[::-1], other, one)
