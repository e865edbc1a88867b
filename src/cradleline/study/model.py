"""The settings of a study."""

from datetime import date
from typing import Annotated, Any, Literal, Self
from urllib.parse import urlsplit

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    PrivateAttr,
    SerializeAsAny,
    field_validator,
    model_validator,
)
from typing_extensions import override

from cradleline.model.catalog.cited import Frozen
from cradleline.model.catalog.limits import SHIPPED_LIMITS, Limits
from cradleline.model.catalog.starters import StarterName
from cradleline.model.dates import read_date
from cradleline.model.paths import url_scheme
from cradleline.rulebooks.input_tables import InputTables
from cradleline.rulebooks.levers import INGREDIENT, TRANSPORT
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.settings import MethodId, RulebookSettings
from cradleline.study.deliveries import Deliveries
from cradleline.study.levers import Levers
from cradleline.study.mirror import Mirror
from cradleline.study.monitoring import Rule, with_defaults
from cradleline.study.operation import Gate, Schedule, WebhookFormat, web_address
from cradleline.study.rulebooks import StudyRulebooks, being_validated
from cradleline.study.sector import Sector
from cradleline.study.uncertainty import UncertaintySetting

FORMAT_VERSION = 1
_LOOPBACK = ("localhost", "127.0.0.1", "::1")


def _no_url(path: str) -> str:
    if scheme := url_scheme(path):
        raise ValueError(
            f"{scheme}://... is a URL. Download the file and give its path, or list a soda4LCA "
            "server as `node`"
        )
    return path


LocalPath = Annotated[str, AfterValidator(_no_url)]


class Source(Frozen):
    """A file or folder of background data, or a data stock on a node."""

    path: LocalPath | None = Field(default=None, min_length=1)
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
        """The name under which findings and the manifest list the source."""
        return self.path or " ".join(filter(None, (self.node, self.stock)))


class Study(Frozen, coerce_numbers_to_str=True):
    """The content of study.yaml. `study.file` reads it, together with the study's rulebooks."""

    format_version: int = Field(default=FORMAT_VERSION, ge=1)
    name: str = ""
    illustrative: bool = False
    report_date: Annotated[
        date, BeforeValidator(lambda given: read_date(given) if isinstance(given, str) else given)
    ]
    year: int = Field(ge=1900, le=2200)
    rulebooks: dict[str, SerializeAsAny[RulebookSettings]] = Field(default_factory=dict)
    sources: tuple[Source, ...] = ()
    flow_maps: tuple[LocalPath, ...] = ()
    starter_bindings: Annotated[
        tuple[StarterName, ...],
        BeforeValidator(lambda given: [given] if isinstance(given, str) else given or ()),
    ] = ()
    decimal_mark: Literal[".", ","] | None = None
    encoding: (
        Annotated[str, Field(pattern=r"^(cp|windows-)(125\d|874|932|936|949|950)$")] | None
    ) = None
    monitoring: Annotated[dict[str, Rule | Literal[False]], BeforeValidator(with_defaults)] = Field(
        default_factory=dict, validate_default=True
    )
    limits: Limits = SHIPPED_LIMITS
    deliveries: Deliveries | None = None
    publisher: str = ""
    sector: Sector = Sector()
    uncertainty: UncertaintySetting = None
    levers: Levers | None = None
    schedule: Schedule | None = None
    gate: Gate | None = None
    keep_runs: int | None = Field(default=None, ge=1, strict=True)
    mirror: Mirror | None = None
    # Its address is often its password, so no manifest holds it.
    webhook: Annotated[str, AfterValidator(web_address)] | None = Field(default=None, exclude=True)
    webhook_format: WebhookFormat = Field(default="json", exclude=True)
    _origins: StudyRulebooks = PrivateAttr()

    @field_validator("format_version")
    @classmethod
    def _supported(cls, version: int) -> int:
        if version > FORMAT_VERSION:
            raise ValueError(
                f"This release reads formats up to {FORMAT_VERSION}. Upgrade Cradleline"
            )
        return version

    @override
    def model_post_init(self, context: Any) -> None:
        self._origins = being_validated(context)

    @model_validator(mode="after")
    def _known_in_levers(self) -> Self:
        if self.levers is None:
            return self
        for what, given, known in (
            ("kind of lever", self.levers.sizes, self.kinds_of_lever()),
            (
                "product type",
                [each.product_type for each in self.levers.substitutions if each.product_type],
                self.tables.product_types,
            ),
        ):
            if unknown := [name for name in given if name not in known]:
                raise ValueError(
                    f"levers: There is no {what} '{unknown[0]}'. Choose from {', '.join(known)}"
                )
        return self

    @property
    def origins(self) -> StudyRulebooks:
        """Where the study's rulebooks come from, and what they bring."""
        return self._origins

    @property
    def tables(self) -> InputTables:
        """The input tables that the study reads, with its product types."""
        return self.origins.tables

    def bearing_on_results(self) -> dict[str, Any]:
        """The settings on which a company's findings or results may depend."""
        apart = {
            *("name", "publisher", "sector", "deliveries", "uncertainty", "levers"),
            *("schedule", "gate", "keep_runs", "mirror"),
        }
        of_rulebooks = {"order": list(self.rulebooks), "checksums": self.origins.checksums}
        return self.model_dump(mode="json", exclude=apart) | of_rulebooks

    def levers_in_force(self) -> Levers | None:
        """The settings of the levers if they are on, as they are by default with `uncertainty`."""
        if self.levers is None:
            return Levers() if self.uncertainty else None
        return self.levers if self.levers.enabled else None

    def kinds_of_lever(self) -> list[str]:
        """The kinds of lever that the study's rulebooks have, apart from substitutions."""
        offered = (lever.kind for each in self.active_rulebooks() for lever in each.levers())
        return list(dict.fromkeys([INGREDIENT, TRANSPORT, *offered]))

    def rules(self) -> dict[str, Rule]:
        """The plausible ranges that are switched on, by name."""
        return {name: rule for name, rule in self.monitoring.items() if rule}

    def active_rulebooks(self) -> list[AnyRulebook]:
        """The rulebooks that are switched on, each under the study's settings for it."""
        definitions = self.origins.definitions
        return [definitions[name].rulebook(settings) for name, settings in self.rulebooks.items()]
