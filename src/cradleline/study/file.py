"""Reading study.yaml, with a message for each setting that is wrong."""

import copyreg
import json
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any, get_args

import yaml
from pydantic import ValidationError
from pydantic_core import ErrorDetails
from typing_extensions import override

from cradleline.model.catalog.cited import Frozen
from cradleline.model.errors import StudyError
from cradleline.model.paths import caseless, is_legal_name
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.discovery.definitions import Definition, OfStudy
from cradleline.rulebooks.discovery.supplements import MONITORING
from cradleline.rulebooks.registry import SHIPPED, Folders, find_rulebook, own_rulebooks
from cradleline.rulebooks.settings import STUDY_FILE, RulebookSettings
from cradleline.study.model import Study
from cradleline.study.monitoring import Rule
from cradleline.study.operation import Schedule
from cradleline.study.rulebooks import StudyRulebooks

_LONGEST_ID = 80


class _Loader(yaml.SafeLoader):
    """A safe loader that refuses a repeated key, of which YAML would silently keep the last."""

    @override
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(
                    problem=f"'{key.value}' is given twice", problem_mark=key.start_mark
                )
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


_REMEDIES = {
    "float_type": "Write a plain number with a decimal point, such as 0.1 for 10%",
    "tuple_type": "Write a list in square brackets, such as [first, second]",
    "model_type": "Write its settings as `{name: value}`, or indented below it",
}


def _settings(kind: Any) -> Iterator[str]:
    """The names of a model's settings, at every depth."""
    for name, field in getattr(kind, "model_fields", {}).items():
        yield name
        yield from _settings(field.annotation)
    for part in get_args(kind):
        yield from _settings(part)


def _problem(error: ErrorDetails, model: type[Frozen], prefix: tuple[str, ...]) -> str:
    place = ".".join(
        str(p + 1 if isinstance(p, int) else p)
        for p in (*prefix, *error["loc"])
        if "[" not in str(p)
    )
    if error["type"] == "extra_forbidden":
        hint = did_you_mean(str(error["loc"][-1]), sorted(set(_settings(model))))
        return f"{place}: This is not a setting.{hint}"
    if error["type"].startswith("date_"):
        return f"{place}: Write the date as year-month-day, such as 2026-06-30."
    if error["type"] == "missing":
        return f"{place}: This setting is required. Add it."
    text = _REMEDIES.get(error["type"]) or error["msg"].removeprefix("Value error, ")
    sentence = text if text.endswith((".", "?")) else f"{text}."
    return f"{place}: {sentence}"


def _validated(
    model: type[Frozen], given: Any, problems: list[str], *prefix: str, context: Any = None
) -> Any:
    """The settings as that model. If they do not fit it, add to `problems` and return None."""
    try:
        return model.model_validate(given, context=context)
    except ValidationError as error:
        problems.extend(
            _problem(each, model, prefix)
            for each in error.errors()
            if each["loc"][-1:] != ("literal[False]",)
        )
        return None


def _refuse_unfit_id(rulebook_id: str, others: Iterable[str]) -> None:
    """Refuse an id that cannot name files on every system, as it must for reports and exports."""
    is_taken = caseless(rulebook_id) in map(caseless, others)
    if is_taken or not is_legal_name(rulebook_id) or len(rulebook_id.encode()) > _LONGEST_ID:
        raise StudyError(
            "Files are named after this id, and Windows would refuse them or take them for another "
            f"rulebook's. Choose another id of up to {_LONGEST_ID} letters, digits and hyphens."
        )


def _rulebooks(
    given: Any, find: Callable[[str], Definition], problems: list[str]
) -> tuple[dict[str, RulebookSettings], StudyRulebooks]:
    """Load each rulebook that the study switches on, and validate its settings."""
    if not isinstance(given, dict):
        problems.append(f"rulebooks: Write each as `{next(iter(SHIPPED))}: {{method: ef-3.1}}`.")
        given = {}
    chosen, definitions = {}, {}
    covered_types: list[str] = []
    for name, settings in given.items():
        try:
            definition = find(str(name))
            _refuse_unfit_id(definition.id, [str(other) for other in given if other != name])
            model = definition.load().settings_model
            if valid := _validated(model, settings or {}, problems, "rulebooks", definition.id):
                covered_types += definition.rulebook(valid).product_types
                chosen[definition.id], definitions[definition.id] = valid, definition
        except StudyError as error:
            problems.append(f"rulebooks.{name}: {error}")
    return chosen, StudyRulebooks.of(definitions, covered_types)


def _study(given: Any, find: Callable[[str], Definition]) -> Study:
    if not isinstance(given, dict):
        raise StudyError(f"{STUDY_FILE} holds no settings. `cradleline init` writes a template.")
    problems: list[str] = []
    stated = {name: value for name, value in given.items() if value is not None}
    stated["rulebooks"], origins = _rulebooks(stated.get("rulebooks", {}), find, problems)
    _refuse_faulty_ranges(origins)
    study: Study = _validated(Study, stated, problems, context=origins)
    if problems:
        raise StudyError("\n  ".join([f"{STUDY_FILE} needs correcting:", *problems]))
    return study


def _refuse_faulty_ranges(origins: StudyRulebooks) -> None:
    """Report a mistake in a rulebook's monitoring.yaml there, and not as one in study.yaml."""
    for definition in origins.not_shipped.values():
        problems: list[str] = []
        for name, rule in definition.supplements().monitoring.items():
            _validated(Rule, rule, problems, name, context=origins)
        if problems:
            lead = f"{definition.where}/{MONITORING} needs correcting:"
            raise StudyError("\n  ".join([lead, *problems]))


def study_from(given: Any, folders: Folders | None = None) -> Study:
    """Validate the content of a study.yaml. `folders` are the study's folders in `rulebooks/`."""
    return _study(given, lambda name: find_rulebook(name, folders or {}))


def _with_bare_levers(given: Any) -> Any:
    """Read `levers:` without a value as switched on. Any other blank setting is left out."""
    is_bare = isinstance(given, dict) and given.get("levers", False) is None
    return given | {"levers": True} if is_bare else given


@lru_cache(maxsize=4)
def _restored(settings: str, definitions: tuple[Definition, ...]) -> Study:
    given = json.loads(settings)
    if schedule := given.get("schedule"):
        # Nobody follows a stored run's schedule, and an earlier release accepted other ones.
        given["schedule"] = Schedule.model_construct(**schedule)
    return _study(given, {each.id: each for each in definitions}.__getitem__)


def study_of_run(settings: str, folders: Folders) -> Study:
    """The study of a run, from the settings as JSON and the folders that the warehouse keeps."""
    definitions = (
        # The run has used its folder, even if a later release ships a rulebook of that id.
        OfStudy(name, folders[name]) if name in own_rulebooks(folders) else find_rulebook(name, {})
        for name in json.loads(settings)["rulebooks"]
    )
    return _restored(settings, tuple(definitions))


def _for_worker(study: Study) -> tuple[Any, ...]:
    """Pickle a study as plain values, since no worker can import a class built from YAML."""
    return _restored, (study.model_dump_json(), tuple(study.origins.definitions.values()))


copyreg.pickle(Study, _for_worker)


def parse_study(content: bytes, folders: Folders | None = None) -> Study:
    """Read the bytes of a study.yaml. Raises a StudyError that lists every wrong setting."""
    try:
        given = yaml.load(content, _Loader)
        if isinstance(given, dict) and given.get("uncertainty", False) is None:
            raise StudyError(
                f"{STUDY_FILE}: `uncertainty` has no value. Write `uncertainty: true`, `false`, or "
                "its settings, such as `uncertainty: {draws: 1000, seed: 1}`."
            )
        return study_from(_with_bare_levers(given), folders)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise StudyError(
            f"{STUDY_FILE}{line}: {error.problem}. Indent with spaces, and put text that holds a "
            "colon, an asterisk or a backslash in single quotes."
        ) from None
    except yaml.YAMLError:
        raise StudyError(f"{STUDY_FILE} is not UTF-8 text. Save it as UTF-8.") from None
    except ValueError as error:
        raise StudyError(f"{STUDY_FILE} holds an impossible date: {error}.") from None
