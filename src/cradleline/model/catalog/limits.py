"""Cradleline's own limits for its data checks, which a study may change under `limits`."""

from typing import Annotated

from pydantic import ConfigDict, Field, RootModel, field_validator

from cradleline.model.resources import config
from cradleline.model.text import did_you_mean

_FILE = "quality.yaml"


class Limits(RootModel[dict[str, Annotated[float, Field(ge=0, allow_inf_nan=False)]]]):
    """The limits of config/quality.yaml. `root` holds only those that a study has changed."""

    model_config = ConfigDict(frozen=True)

    @field_validator("root")
    @classmethod
    def _are_known(cls, changed: dict[str, float]) -> dict[str, float]:
        for name, value in changed.items():
            if name not in config(_FILE):
                hint = did_you_mean(name, config(_FILE))
                raise ValueError(f"'{name}' is not one of the limits in config/{_FILE}.{hint}")
            least, most = config(_FILE)[name].get("within", (0, float("inf")))
            if not least <= value <= most:
                raise ValueError(f"{name} must lie between {least:g} and {most:g}")
        return changed

    def __getitem__(self, name: str) -> float:
        return self.root.get(name, shipped_limit(name))


def shipped_limit(name: str) -> float:
    """The value that a limit has unless the study changes it."""
    return float(config(_FILE)[name]["value"])


SHIPPED_LIMITS = Limits({})
