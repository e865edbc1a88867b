"""study.yaml."""

from datetime import date
from typing import Annotated, Any, Literal, Self
from urllib.parse import urlsplit

import yaml
from pydantic import (
    BeforeValidator,
    Field,
    SerializeAsAny,
    ValidationError,
    field_validator,
    model_validator,
)
from pydantic_core import ErrorDetails

from cradleline.catalog.cited import Frozen
from cradleline.core.dates import read_date
from cradleline.core.errors import StudyError
from cradleline.core.text import did_you_mean
from cradleline.rulebooks.registry import RULEBOOKS, AnyRulebook
from cradleline.rulebooks.settings import STUDY_FILE, MethodId, RulebookSettings
from cradleline.tables.monitoring import Rule, with_defaults

FORMAT_VERSION = 1
_LOOPBACK = ("localhost", "127.0.0.1", "::1")


class Source(Frozen):
    path: str | None = Field(default=None, min_length=1)
    method: MethodId | None = None
    node: str | None = None
    stock: str | None = None
    token_env: str | None = Field(default=None, pattern=r"^[A-Za-z_][A-Za-z0-9_]{0,63}$")

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, given: Any) -> Any:
        return {"path": given} if isinstance(given, str) else given

    @model_validator(mode="after")
    def _path_or_node(self) -> Self:
        if (self.path is None) == (self.node is None) or (
            self.path and (self.stock or self.token_env)
        ):
            raise ValueError("Give either a `path`, or a `node` with its `stock` and `token_env`")
        if self.node is None:
            return self
        address = urlsplit(self.node)
        if address.scheme not in ("http", "https") or not address.hostname:
            raise ValueError("A node's address starts with https://")
        if address.username or address.query:
            raise ValueError("The address is published, so it may hold no login. Use `token_env`")
        if self.token_env and address.scheme == "http" and address.hostname not in _LOOPBACK:
            raise ValueError("A token is sent over https only. Use the node's https address")
        return self

    @property
    def label(self) -> str:
        return self.path or " ".join(filter(None, (self.node, self.stock)))


class Study(Frozen, coerce_numbers_to_str=True):
    format_version: int = Field(default=FORMAT_VERSION, ge=1)
    name: str = ""
    illustrative: bool = False
    report_date: Annotated[
        date, BeforeValidator(lambda given: read_date(given) if isinstance(given, str) else given)
    ]
    year: int = Field(ge=1900, le=2200)
    rulebooks: dict[str, SerializeAsAny[RulebookSettings]] = Field(default_factory=dict)
    sources: tuple[Source, ...] = ()
    flow_maps: tuple[str, ...] = ()
    decimal_mark: Literal[".", ","] | None = None
    encoding: (
        Annotated[str, Field(pattern=r"^(cp|windows-)(125\d|874|932|936|949|950)$")] | None
    ) = None
    monitoring: Annotated[dict[str, Rule | Literal[False]], BeforeValidator(with_defaults)] = Field(
        default_factory=dict, validate_default=True
    )

    @field_validator("format_version")
    @classmethod
    def _supported(cls, version: int) -> int:
        if version > FORMAT_VERSION:
            raise ValueError(
                f"This release reads formats up to {FORMAT_VERSION}. Upgrade Cradleline"
            )
        return version

    def rules(self) -> dict[str, Rule]:
        return {name: rule for name, rule in self.monitoring.items() if rule}

    def active_rulebooks(self) -> list[AnyRulebook]:
        return [RULEBOOKS[name](settings) for name, settings in self.rulebooks.items()]


class _Loader(yaml.SafeLoader):
    """Refuses a key that is given twice, of which YAML would silently keep the last."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(
                    problem=f"'{key.value}' is given twice", problem_mark=key.start_mark
                )
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


def _problem(error: ErrorDetails, model: type[Frozen], prefix: tuple[str, ...]) -> str:
    place = ".".join(
        str(p + 1 if isinstance(p, int) else p)
        for p in (*prefix, *error["loc"])
        if "[" not in str(p)
    )
    if error["type"] == "extra_forbidden":
        hint = did_you_mean(str(error["loc"][-1]), model.model_fields)
        return f"{place}: This is not a setting.{hint}"
    if error["type"].startswith("date_"):
        return f"{place}: Write the date as year-month-day, such as 2026-06-30."
    if error["type"] == "missing":
        return f"{place}: This setting is required. Add it."
    return f"{place}: {error['msg'].removeprefix('Value error, ')}."


def _validated(model: type[Frozen], given: Any, problems: list[str], *prefix: str) -> Any:
    try:
        return model.model_validate(given)
    except ValidationError as error:
        problems.extend(
            _problem(each, model, prefix)
            for each in error.errors()
            if each["loc"][-1:] != ("literal[False]",)
        )
        return None


def _rulebooks(given: Any, problems: list[str]) -> dict[str, RulebookSettings]:
    if not isinstance(given, dict):
        problems.append("rulebooks: Write each as `pefcr-paints: {method: ef-3.1}`.")
        return {}
    chosen = {}
    for name, settings in given.items():
        if name not in RULEBOOKS:
            problems.append(f"rulebooks.{name}: Choose from {', '.join(RULEBOOKS)}.")
            continue
        model = RULEBOOKS[name].settings_model
        if valid := _validated(model, settings or {}, problems, "rulebooks", name):
            chosen[name] = valid
    return chosen


def study_from(given: Any) -> Study:
    if not isinstance(given, dict):
        raise StudyError(f"{STUDY_FILE} holds no settings. `cradleline init` writes a template.")
    problems: list[str] = []
    stated = {name: value for name, value in given.items() if value is not None}
    stated["rulebooks"] = _rulebooks(stated.get("rulebooks", {}), problems)
    study: Study = _validated(Study, stated, problems)
    if problems:
        raise StudyError("\n  ".join([f"{STUDY_FILE} needs correcting:", *problems]))
    return study


def parse_study(content: bytes) -> Study:
    try:
        return study_from(yaml.load(content, _Loader))
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise StudyError(
            f"{STUDY_FILE}{line}: {error.problem}. Indent with spaces, and put text that holds a "
            "colon or a backslash in single quotes."
        ) from None
    except yaml.YAMLError:
        raise StudyError(f"{STUDY_FILE} is not UTF-8 text. Save it as UTF-8.") from None
    except ValueError as error:
        raise StudyError(f"{STUDY_FILE} holds an impossible date: {error}.") from None
