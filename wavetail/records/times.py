"""Finding a table's times."""

import re
from dataclasses import dataclass
from datetime import timedelta

import numpy as np
import polars as pl

from wavetail.arrays import Floats, Times
from wavetail.clock import TIME_TYPE
from wavetail.errors import InputError
from wavetail.records import calendar, preamble
from wavetail.records.carried_dates import check_carried, with_dates_carried
from wavetail.records.notes import Notes, listed, shown
from wavetail.records.options import DateOrder, ReadOptions
from wavetail.records.providers import Provider
from wavetail.records.stamps import parse_stamps
from wavetail.records.table import Table
from wavetail.records.time_columns import PARTS, TimeColumns
from wavetail.records.units import factor, known_unit
from wavetail.records.variables import key, split_header
from wavetail.records.zones import fixed_offsets, row_offsets, settle_zone, to_utc, zone_in

_TIME_WORD = re.compile(
    r"(?:^|(?<=[\W_])|^valid|^obs|^waarneming)(date|time|datetime|timestamp|datum|tijd|zeit|uhrzeit|fecha|hora|"
    r"heure|tiempo|data$|dato|tid$|epoch|unix|utc$|gmt$|^t$|^seconds$|yyyymmdd)"
)
_DAY_OF_YEAR = {"doy", "dayofyear", "jday", "julianday"}
_ZONE_COLUMNS = {"tz", "tzcd", "timezone", "zone"}


@dataclass(frozen=True)
class Timeline:
    """A time for each row, NaT where it has none, with the columns and the zone that gave it."""

    time: Times
    columns: list[int]
    zone: str | None = None

    @property
    def dated(self) -> bool:
        return self.zone is not None


def find_times(table: Table, provider: Provider, options: ReadOptions, notes: Notes) -> Timeline:
    timeline = _Finder(table, provider, options, notes).find()
    if timeline is not None and (carried := with_dates_carried(table, timeline.columns, timeline.time)):
        again = _Finder(carried[0], provider, options, Notes()).find() or timeline
        check_carried(again.time, carried[1], notes)
        timeline = again
    if timeline is not None:
        if options.step and timeline.columns:
            notes.add("The file has its own times, so step was not used")
        return timeline
    if options.step is None:
        raise InputError(
            f"No time column was found among {listed(table.headers)}. Name it with time_column, or give the "
            "spacing of the rows with step (1h, or 1y for annual maxima).",
            "step",
        )
    return Timeline(stepped(len(table), options.step), [])


def stepped(rows: int, step: timedelta) -> Times:
    if rows * step.total_seconds() > 8000 * 365 * calendar.DAY:
        raise InputError(f"{rows} rows at this step span more than 8,000 years. Check step.", "step")
    return (np.arange(rows) * np.timedelta64(step, "us")).view(TIME_TYPE)


@dataclass(frozen=True)
class _Finder(TimeColumns):
    provider: Provider
    options: ReadOptions
    notes: Notes

    def find(self) -> Timeline | None:
        """The named column; else a column of dates; else split dates; else numbers under a header such as time."""
        headers = self.table.headers
        every = range(len(headers))
        named = [n for n in every if _TIME_WORD.search(split_header(headers[n])[0].casefold())]
        parts = self.parts()
        if wanted := self.options.time_column:
            spellings = [(key(header), key(split_header(header)[0])) for header in headers]
            chosen = [n for part in wanted.split(",") for n in every if key(part) in spellings[n]]
            if not (chosen := [n for n in every if key(wanted) in spellings[n]] or chosen):
                raise InputError(f"There is no column '{wanted}'. Choose from: {listed(headers, 30)}.", "time_column")
            if len(chosen) >= 3 and self.holds(chosen[0]) == "number" and chosen[0] != parts.get("day"):
                known = set(chosen) <= set(parts.values())
                return self._split(parts if known else dict(zip(PARTS, chosen, strict=False)))
            return self._split(parts) if chosen[0] == parts.get("year") else self._whole(chosen[0], chosen[1:], True)
        if dates := [n for n in dict.fromkeys((*named, *every)) if self.holds(n) == "date"]:
            in_utc = [n for n in dates if (zone_in(headers[n]) or "").upper() in ("UTC", "GMT")]
            return self._whole((in_utc or dates)[0])
        if "month" in parts or ("year" in parts and not named):
            return self._split(parts)
        found = (self._whole(n) for n in named if self.holds(n) != "clock")
        return next(filter(None, found), self._split(parts) if parts else None)

    def _split(self, parts: dict[str, int]) -> Timeline:
        columns = list(parts.values())
        values = {part: self.numbers(parts[part]) for part in ("year", "month", "day") if part in parts}
        if "month" in parts and self.holds(parts["month"]) == "word":
            values["month"] = calendar.month_numbers(self.text(parts["month"]))
        year, one = values["year"], np.broadcast_to(1.0, len(self.table))
        ordinal = next((n for n, header in enumerate(self.table.headers) if key(header) in _DAY_OF_YEAR), None)
        if len(parts) == 1 and ordinal is None:
            if np.nanmin(year, initial=np.inf) < 10 and np.nanmax(year, initial=0) < 8000 and not (year > 1000).all():
                self.notes.add("The years are counted, not calendar years, so the record has no dates")
                return Timeline(calendar.from_seconds(year * 365.25 * calendar.DAY), columns)
            return Timeline(calendar.from_years(calendar.full_years(year, self.notes)), columns, "UTC")
        year = calendar.full_years(year, None if self.provider.name else self.notes)
        day = calendar.from_parts(year, values.get("month", one), values.get("day", one))
        if ordinal is not None and "month" not in parts:
            day = day + calendar.span((self.numbers(ordinal) - 1) * calendar.DAY)
            columns.append(ordinal)
        elif "day" not in parts:
            return Timeline(day, columns, "UTC")
        if "hour" in parts:
            return self._at_hour(day, columns, parts["hour"], parts.get("minute"))
        return self._with_clock(day, columns, None)

    def _whole(self, column: int, others: list[int] | None = None, insist: bool = False) -> Timeline | None:
        cells, holds = self.table.cells[column], self.holds(column)
        if isinstance(cells.dtype, pl.Datetime) or cells.dtype == pl.Date:
            time = (
                cells.cast(pl.Datetime("us"), strict=False) if cells.dtype == pl.Date else cells.dt.cast_time_unit("us")
            )
            ticks = time.to_physical().cast(pl.Float64).to_numpy()
            wall = np.where(np.isnat(calendar.from_seconds(ticks / 1e6)), calendar.NO_TIME, time.to_numpy())
            zoned = getattr(cells.dtype, "time_zone", None)
            return Timeline(wall, [column], "UTC") if zoned else self._with_clock(wall, [column], others)
        if holds == "number":
            return self._counted(column, others, insist)
        if holds != "date" and not insist:
            return None
        text, columns = self.text(column), [column]
        clock = self.clock_column(columns, others)
        if clock is not None and self.holds(clock) == "clock" and not text.str.contains(r"[1-9]\d?:\d\d|:[1-9]").any():
            times, used = self.clock_text(clock)
            text, columns = text.str.replace(r"[ T]00?:00(:00)?$", "") + " " + times, [column, *used]
        wall, offset = parse_stamps(text, self._date_order(column), self.notes)
        if np.isnan(offset).all():
            return self._with_clock(wall, columns, others)
        return self._offset(wall, offset, columns)

    def _offset(self, wall: Times, offset: Floats, columns: list[int]) -> Timeline:
        """Rows with no offset of their own, NaN, are in the table's zone."""
        own = ~np.isnan(offset)
        if not own.any():
            return self._in_zone(wall, columns)
        if own.all() and not offset.any():
            return Timeline(wall, columns, "UTC")
        rest = wall if own[~np.isnat(wall)].all() else self._in_zone(wall, columns).time
        return Timeline(np.where(own, wall - calendar.span(offset), rest), columns, "as written")

    def _counted(self, column: int, others: list[int] | None, insist: bool) -> Timeline | None:
        """A column of numbers that may be times."""
        header, values = self.table.headers[column], self.numbers(column)
        if not np.isfinite(values).any():
            return None
        label, unit = split_header(header)
        given = {key(name): unit for name, unit in self.options.units.items()}
        unit = given.get(key(label)) or self.table.units[column] or unit or re.split(r"[_ ]", header)[-1]
        if (time := calendar.since(values, unit)) is not None:
            return Timeline(time, [column], "UTC")
        seconds = factor(known_unit(unit), "s")
        if seconds is None or np.nanmin(values) * seconds > 1e8:
            if (time := calendar.from_packed(values, self.notes)) is not None:
                return self._with_clock(time, [column], others)
            if counted := calendar.from_epoch(values):
                self.notes.add(f"The numbers in {{names}} were read as {counted[1]}", header)
                if counted[1].startswith("Unix"):
                    return Timeline(counted[0], [column], "UTC")
                return self._with_clock(counted[0], [column], others)
            if np.nanmin(values) >= 1500 and np.nanmax(values) <= 2500:
                self.notes.add("The numbers in {names} were read as years", header)
                return Timeline(calendar.from_years(values), [column], "UTC")
        if seconds is not None:
            return Timeline(calendar.from_seconds(values * seconds), [column])
        if not insist and key(label) not in ("time", "date", "datetime", "timestamp"):
            return None
        if self.options.step:
            return Timeline(stepped(len(values), self.options.step), [])
        raise InputError(
            f"{shown(header)} holds numbers with no unit. Give it with units={shown(label)}:s (or min, h, d), "
            "or give the spacing of the rows with step.",
            "units",
        )

    def _with_clock(self, day: Times, columns: list[int], named: list[int] | None) -> Timeline:
        """Add the time of day from other columns, if the dates have none."""
        has_clock = (day.view(np.int64)[~np.isnat(day)] % (86400 * 10**6)).any()
        return self._at_hour(day, columns, None if has_clock else self.clock_column(columns, named))

    def _at_hour(self, day: Times, columns: list[int], hour: int | None, minute: int | None = None) -> Timeline:
        if hour is None or self.holds(hour) not in ("clock", "number"):
            return self._in_zone(day, columns)
        if self.holds(hour) == "clock":
            text, used = self.clock_text(hour)
            clock, offset = parse_stamps("1970-01-01 " + text, None, self.notes)
            return self._offset(day + clock.view("m8[us]"), offset, sorted({*columns, *used}))
        used = [hour] if minute is None or not calendar.is_whole(self.numbers(minute)) else [hour, minute]
        values = [self.numbers(column) for column in used]
        for part in ("minute", "second")[len(used) - 1 :]:
            if (column := used[-1] + 1) == len(self.table.headers) or not self.is_part(column, part):
                break
            numbers = self.numbers(column)
            if part == "minute" and not calendar.is_whole(numbers):
                break  # A minimum, then.
            used.append(column)
            values.append(numbers)
        if len(used) == 1:
            values = calendar.clock_parts(values[0], "hhmm" in key(self.table.headers[hour]), self.notes)
        if (half := self.half_day_column()) is not None:
            values[0] = values[0] % 12 + 12 * self.text(half).str.contains("(?i)p").cast(pl.Float64).to_numpy()
            used.append(half)
        return self._in_zone(day + calendar.span(calendar.clock_seconds(*values)), sorted({*columns, *used}))

    def _date_order(self, column: int) -> DateOrder | None:
        said = f"{self.table.headers[column]} {self.table.units[column]}".casefold()
        forms: dict[DateOrder, str] = {"ymd": r"yy\W?mm\W?dd", "dmy": r"dd\W?mm\W?[yja]{2}", "mdy": r"mm\W?dd\W?yy"}
        stated = next((order for order, form in forms.items() if re.search(form, said)), None)
        return self.options.date_order or stated or self.provider.date_order

    def _in_zone(self, wall: Times, columns: list[int]) -> Timeline:
        table, said = self.table, [f"{self.table.headers[n]} {self.table.units[n] or ''}" for n in columns]
        zones = [
            n for n, header in enumerate(table.headers) if key(header) in _ZONE_COLUMNS and self.holds(n) == "word"
        ]
        if zones and len(names := self.text(zones[0]).drop_nulls().unique().head(100)):
            offsets = fixed_offsets(names)
            if len(offsets) > 1:  # Such as EST and EDT.
                offset = row_offsets(self.text(zones[0]), offsets)
                return Timeline(wall - calendar.span(offset), [*columns, zones[0]], "as written")
            said += names.sort().to_list()
        stated = next(filter(None, map(zone_in, said)), None) or preamble.zone(table) or self.provider.timezone
        zone, name = settle_zone(stated, self.options.timezone, self.options.usual_timezone, self.notes)
        return Timeline(to_utc(wall, zone, self.notes), columns, name)
