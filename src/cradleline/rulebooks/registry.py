"""The rulebooks that a study can switch on."""

from typing import Any

from cradleline.rulebooks.base import Rulebook
from cradleline.rulebooks.insulation.rulebook import Insulation
from cradleline.rulebooks.mineral_foam.rulebook import MineralFoam
from cradleline.rulebooks.norge.rulebook import Norge
from cradleline.rulebooks.paints.rulebook import Paints

AnyRulebook = Rulebook[Any]

RULEBOOKS: dict[str, type[AnyRulebook]] = {
    rulebook.id: rulebook for rulebook in (Paints, Insulation, MineralFoam, Norge)
}


def rulebook_of(name: str, settings: dict[str, Any]) -> AnyRulebook:
    """As a published run had it. `settings` are those of its manifest."""
    return RULEBOOKS[name](
        RULEBOOKS[name].settings_model.model_validate(settings["rulebooks"][name])
    )
