"""A dataset with the parameters and providers that its binding sets."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from cradleline.datasets.characterisation.inventory.formula import (
    NAME,
    Formula,
    FormulaError,
    parse,
)
from cradleline.datasets.characterisation.linking.structure import DatasetStructure
from cradleline.datasets.characterisation.stated.modules import ChoiceError
from cradleline.model.codes import Floats
from cradleline.model.resources import config
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.factory.numbers import FREIGHT

UTILISATION = "utilisation"
_ASSIGNMENT = re.compile(rf"\s*({NAME})\s*=(.+)", re.DOTALL)
# A function's arguments are separated by semicolons too.
_SEPARATOR = re.compile(r";(?![^()]*\))")


def _assignments(text: str) -> dict[str, Formula]:
    """Parse the `parameters` of a binding, such as `payload=22; load=0.5`, into formulas."""
    formulas: dict[str, Formula] = {}
    for part in filter(str.strip, _SEPARATOR.split(text.lower())):
        match = _ASSIGNMENT.fullmatch(part)
        if match is None or match[1] in formulas:
            raise ChoiceError(
                "parameters",
                f"cannot take '{part.strip()}'. Set each parameter once, as in payload=22; "
                f"load=0.5.",
            )
        try:
            formulas[match[1]] = parse(match[2])
        except FormulaError as error:
            why = "write numbers with a decimal point" if "," in part else error
            raise ChoiceError(
                "parameters",
                f"cannot take '{part.strip()}': {why}.",
            ) from None
    return formulas


def utilisation_parameters(structure: DatasetStructure) -> list[str]:
    """List the free parameters of a dataset that stand for a lorry's utilisation."""
    known = config("datasets.yaml")["utilisation_parameters"]
    return [
        name
        for name in known
        if name not in structure.parameters.formulas and structure.depends_on(name)
    ]


def _check_loads(structure: DatasetStructure, formulas: Mapping[str, Formula]) -> None:
    """Refuse a utilisation that is given as a fraction where the dataset takes percent, or back."""
    for name in formulas.keys() & set(utilisation_parameters(structure)):
        value = formulas[name].evaluate({UTILISATION: np.asarray(FREIGHT.utilisation.value)})
        in_percent = structure.parameters.defaults[name] > 1
        if (value > 1) != in_percent or value > 100:
            scale = "in percent" if in_percent else "as a fraction"
            raise ChoiceError(
                "parameters", f"takes its {name} {scale}, and gets {value:g}. Correct it."
            )


@dataclass(frozen=True)
class Adapted:
    """A dataset with an inventory, and the formulas that its binding gives for parameters."""

    structure: DatasetStructure
    formulas: Mapping[str, Formula]
    words: str
    sets_utilisation: bool
    """Whether the load is settled by parameters, so that scaling would count it twice."""

    @classmethod
    def of(cls, structure: DatasetStructure, typed: str | None, is_hauled: bool) -> Self:
        """Apply the `typed` parameters of a binding to a dataset.

        A lorry's own utilisation parameter follows the load of each line, unless the binding sets
        it.
        """
        formulas = _assignments(typed or "")
        for name in formulas:
            if name not in structure.parameters.stored:
                hint = did_you_mean(name, list(structure.parameters.stored))
                raise ChoiceError(
                    "parameters",
                    f"has no parameter {name}. `cradleline datasets` lists them.{hint}",
                )
            if not structure.depends_on(name):
                raise ChoiceError(
                    "parameters",
                    f"has no exchange that depends on {name}. Remove it or transport_tkm, or "
                    "bind the parameterised version.",
                )
        _check_loads(structure, formulas)
        words = [typed] if typed else []
        own = utilisation_parameters(structure) if is_hauled else []
        follows = any(UTILISATION in formula.names for formula in formulas.values())
        if len(own) == 1 and own[0] not in formulas and not follows:
            text = (
                f"{UTILISATION}*100" if structure.parameters.defaults[own[0]] > 1 else UTILISATION
            )
            formulas[own[0]], follows = parse(text), True
            words.append(f"{own[0]}={text}")
        return cls(
            structure, formulas, "; ".join(words), follows or bool(formulas.keys() & set(own))
        )

    def at(self, utilisations: Floats) -> tuple[Floats, NDArray[np.bool_]]:
        """Return the impacts at each utilisation, and whether they are terminated."""
        given = {
            name: formula.evaluate({UTILISATION: utilisations})
            for name, formula in self.formulas.items()
        }
        for name, value in given.items():
            if np.isnan(value).all():
                raise ChoiceError(
                    "parameters",
                    f"gets no number for {name}. A value may use numbers and `{UTILISATION}`.",
                )
        return self.structure.evaluate(given, len(utilisations))
