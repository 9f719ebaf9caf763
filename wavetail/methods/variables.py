"""The variables that a method may read, wherever they are kept."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from wavetail.errors import InputError
from wavetail.methods.options import RecordOptions
from wavetail.records.record import Series, find_variable


@dataclass(frozen=True)
class Variables:
    """`columns` gives each variable's header in its source. `load` is called only for those that are used."""

    columns: Mapping[str, str]
    load: Callable[[str], Series]

    @classmethod
    def of(cls, series: Mapping[str, Series]) -> "Variables":
        return cls({name: each.column for name, each in series.items()}, series.__getitem__)

    def name(self, wanted: str, field: str = "variable") -> str:
        return find_variable(wanted, self.columns, field)

    def whole(self, wanted: str, field: str = "variable") -> Series:
        return self.load(self.name(wanted, field))

    def selected(self, options: RecordOptions, wanted: str | None = None, field: str = "variable") -> Series:
        """The options' variable, or another, within the options' times."""
        series = self.whole(wanted or options.variable, field)
        if options.max_step:
            series = replace(series, max_step=options.max_step)
        return series.between(options.start, options.end, [(each.start, each.end) for each in options.exclude])

    def beside(self, options: RecordOptions, field: str, named: str | None, usual: str) -> Series:
        """The whole of a second variable: the one `named` in the option `field`, or else the `usual` one."""
        if named is None and usual not in self.columns:
            raise InputError(f"The dataset has no {usual}. Set {field} to one of: {', '.join(self.columns)}.", field)
        if (name := self.name(named or usual, field)) == self.name(options.variable):
            raise InputError(f"{name} cannot be its own {field}. Name another variable.", field)
        return self.load(name)
