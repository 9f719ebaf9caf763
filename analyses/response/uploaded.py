"""The datasets and channels that a condition names."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from analyses.context import Context
from analyses.response.conditions import response_formula
from schemas.analyses.response import HistoryDataset, ResponseCondition
from schemas.datasets import Dataset
from schemas.problems import NotFoundError
from wavetail.errors import InputError
from wavetail.records.record import Series, find_variable
from wavetail.reliability.formula import CONSTANTS, NAME, Formula
from wavetail.response.recorded import response_of, tally_records
from wavetail.response.tally import Histories

MAX_READINGS = 50_000_000


@dataclass(frozen=True, eq=False)
class Upload:
    """A condition's datasets, and for each realisation in them, the variable behind each name of the formula."""

    condition: ResponseCondition
    datasets: list[Dataset]
    formula: Formula
    records: list[tuple[Dataset, dict[str, str]]]
    label: str

    @property
    def readings(self) -> int:
        return sum(dataset.variables[name].count for dataset, names in self.records for name in names.values())

    @property
    def unit(self) -> str | None:
        """Known only where the response is one channel, or its size or negative."""
        dataset, names = self.records[0]
        bare = re.sub(r"\s|^\s*-|abs\(|\)", "", self.formula.text)
        return dataset.variables[names[bare]].unit if bare in names else None

    @property
    def versions(self) -> dict[str, object]:
        """The fields that name these versions of the datasets."""
        if self.condition.dataset:
            return {"dataset": self.condition.dataset, "version": self.datasets[0].version}
        return {"datasets": [HistoryDataset(dataset=each.id, version=each.version) for each in self.datasets]}

    def tally(self, context: Context) -> Histories:
        condition, records = self.condition, []
        pieces, left = divmod(condition.realizations or 0, len(self.records))
        if left:
            raise InputError(
                f"{len(self.records)} histories cannot hold {condition.realizations} realisations equally. Give a "
                "multiple of their number, or leave it out.",
                "realizations",
            )
        for dataset, names in self.records:
            channels = {key: context.whole_series(dataset.id, dataset.version, name) for key, name in names.items()}
            records.append(response_of({key: self._settled(each) for key, each in channels.items()}, self.formula))
            context.progress(0.5 * len(records) / len(self.records))
        if condition.step and abs(records[0].step / condition.step - 1) > 0.01:
            raise InputError(
                f"The histories have their own step, {records[0].step.total_seconds():g} s. Leave step out here, or "
                "give it when uploading.",
                "step",
            )
        return tally_records(records, condition.duration, pieces)

    def _settled(self, series: Series) -> Series:
        if not self.condition.transient:
            return series
        if series.time[-1] < (start := series.time[0] + np.timedelta64(self.condition.transient)):
            raise InputError(f"The transient is longer than the history of {series.name}. Shorten it.", "transient")
        return series.take(series.time >= start)


def find_upload(condition: ResponseCondition, context: Context) -> Upload:
    """Look up the datasets and their channels, without reading them."""
    datasets: list[Dataset] = []
    named = [HistoryDataset(dataset=condition.dataset, version=condition.version)] if condition.dataset else []
    for index, each in enumerate(named or condition.datasets):
        field = "dataset" if named else f"datasets/{index}"
        if any(each.dataset == earlier.id for earlier in datasets):
            raise InputError("This dataset is listed twice, which would count its histories twice.", field)
        try:
            datasets.append(context.dataset(each.dataset, each.version))
        except NotFoundError as error:
            raise InputError(str(error), field) from error
    formula, channels, label = _channels(condition, _columns(datasets[0]))
    field = "variable" if condition.variable else "channels" if condition.channels else "combine"
    records = [
        (dataset, {key: find_variable(each, _columns(dataset), field) for key, each in zip(channels, row, strict=True)})
        for dataset in datasets
        for row in zip(*channels.values(), strict=True)
    ]
    return Upload(condition, datasets, formula, records, label)


def _columns(dataset: Dataset) -> dict[str, str]:
    return {name: variable.column for name, variable in dataset.variables.items()}


def _channels(condition: ResponseCondition, columns: Mapping[str, str]) -> tuple[Formula, dict[str, list[str]], str]:
    """The formula, the columns of each name that it uses, and what to call the response."""
    channels = condition.channels
    if not (channels or condition.combine):
        if not condition.variable and len(columns) > 1:
            raise InputError(
                f"Say which response is meant. Give a variable, or combine as a formula, from: {', '.join(columns)}. "
                'If the columns are separate realisations, list them in channels, as in {"X": ["run1", "run2"]}.',
                "combine",
            )
        name = find_variable(condition.variable or next(iter(columns)), columns)
        return response_formula(None, ["X"]), {"X": [name]}, name
    if not channels:
        labels = {label.strip().casefold() for label in (*columns, *columns.values())}
        words = [word for word in re.findall(NAME, condition.combine or "") if word not in CONSTANTS]
        channels = {name: [name] for name in (*columns, *(word for word in words if word.casefold() in labels))}
    formula = response_formula(condition.combine, channels)
    return formula, {name: channels[name] for name in formula.names}, formula.text
