"""How a fuel's volume, mass and energy convert into each other, with the source of each figure."""

from collections.abc import Mapping
from functools import cache
from typing import Literal, NamedTuple

from cradleline.model.catalog.cited import Frozen
from cradleline.model.catalog.units import convert, dimension_of
from cradleline.model.resources import config

DENSITY, PER_KG, PER_M3 = "density_kg_per_l", "heating_value_mj_per_kg", "heating_value_mj_per_m3"
_UNITS = {DENSITY: "kg/l", PER_KG: "MJ/kg", PER_M3: "MJ/m³"}


class Figure(Frozen):
    """A density, a heating value or a ratio, with where it comes from."""

    value: float
    source: str
    basis: Literal["net", "gross"] | None = None


class DefaultFuel(Frozen):
    """A fuel of config/fuels.yaml."""

    activities: tuple[str, ...] = ()
    volume_units: tuple[str, ...] = ()
    density_kg_per_l: Figure | None = None
    heating_value_mj_per_kg: Figure | None = None
    heating_value_mj_per_m3: Figure | None = None
    net_per_gross: Figure | None = None


class Step(NamedTuple):
    """One multiplication of a conversion, and the words that disclose it."""

    factor: float
    words: str


class NotConvertibleError(Exception):
    """A figure is lacking. The message names what the company has to give in `fuels`."""


@cache
def default_fuels() -> Mapping[str, DefaultFuel]:
    """The fuels of config/fuels.yaml by activity."""
    fuels = map(DefaultFuel.model_validate, config("fuels.yaml")["fuels"].values())
    return {activity: fuel for fuel in fuels for activity in fuel.activities}


def _cited(default: Figure) -> Figure:
    source = config("fuels.yaml")["sources"][default.source]
    return default.model_copy(update={"source": f"the default, from {source}"})


class Fuel:
    """One metered activity, with the company's `own` figures over the defaults.

    `is_gross` says that amounts which the company meters as energy are gross.
    """

    def __init__(self, activity: str, own: Mapping[str, Figure], is_gross: bool = False) -> None:
        self._default = default_fuels().get(activity, DefaultFuel())
        self._own, self._is_gross = own, is_gross

    def steps(self, unit: str, target: str) -> list[Step]:
        """The multiplications that convert an amount of the fuel to `target`: kg, or MJ net.

        They start from kg, m3 or MJ, whichever `unit` measures. Raises NotConvertibleError if a
        density or heating value is lacking.
        """
        match dimension_of(unit), target:
            case "m3", "kg":
                return [self._by_density(unit)]
            case "m3", "MJ" if self._is_gas():
                return self._to_net_energy(PER_M3, self._of_volume(PER_M3, unit))
            case "m3", "MJ":
                return [self._by_density(unit), *self._to_net_energy(PER_KG, self._figure(PER_KG))]
            case "kg", "MJ":
                return self._to_net_energy(PER_KG, self._figure(PER_KG))
            case "MJ", "kg":
                return self._from_energy(self._figure(PER_KG))
            case "MJ", "MJ" if self._is_gross:
                return [self._gross_to_net()]
        return []

    def _is_gas(self) -> bool:
        """Whether a volume converts by a heating value per m³, and not by a density."""
        if PER_M3 in self._own or DENSITY in self._own:
            return PER_M3 in self._own
        return self._default.heating_value_mj_per_m3 is not None

    def _figure(self, name: str) -> Figure:
        if name in self._own:
            return self._own[name]
        if (default := getattr(self._default, name)) is None:
            raise NotConvertibleError(name)
        return _cited(default)

    def _of_volume(self, name: str, unit: str) -> Figure:
        """A figure per volume. A default holds only for the fuel's `volume_units`."""
        if name not in self._own and unit not in self._default.volume_units:
            raise NotConvertibleError(name)
        return self._figure(name)

    def _by_density(self, unit: str) -> Step:
        density = self._of_volume(DENSITY, unit)
        return Step(convert(density.value, "kg/l", "kg/m3"), _in_words(DENSITY, density))

    def _to_net_energy(self, name: str, heating_value: Figure) -> list[Step]:
        step = Step(heating_value.value, _in_words(name, heating_value))
        return [step, self._gross_to_net()] if heating_value.basis == "gross" else [step]

    def _from_energy(self, heating_value: Figure) -> list[Step]:
        step = Step(1 / heating_value.value, _in_words(PER_KG, heating_value))
        if self._is_gross and heating_value.basis == "net":
            return [self._gross_to_net(), step]
        return [step]

    def _gross_to_net(self) -> Step:
        if self._default.net_per_gross is None:
            raise NotConvertibleError("net heating value, and the basis net,")
        ratio = _cited(self._default.net_per_gross)
        return Step(ratio.value, f"{ratio.value:g} MJ net per MJ gross ({ratio.source})")


def _in_words(name: str, figure: Figure) -> str:
    basis = "" if name == DENSITY else f" {figure.basis or 'of unstated basis, gross or net'}"
    return f"{figure.value:g} {_UNITS[name]}{basis} ({figure.source})"
