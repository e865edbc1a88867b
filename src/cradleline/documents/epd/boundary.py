"""The system boundary of an EPD: its modules, and its flow charts."""

from collections.abc import Iterable, Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.epd.content import public_flow_name
from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import Block, Box, Diagram, Paragraph, Step, Table
from cradleline.model.catalog.vocabulary import kind_of
from cradleline.rulebooks.en15804.numbers import RULES
from cradleline.rulebooks.sheets import NOT_DECLARED

STAGES = {
    "Product stage": ("A1", "A2", "A3"),
    "Construction stage": ("A4", "A5"),
    "Use stage": ("B1", "B2", "B3", "B4", "B5", "B6", "B7"),
    "End-of-life stage": ("C1", "C2", "C3", "C4"),
}
_BEYOND = "Beyond the system boundary"
_PROCESSES = {
    "A1": "Extraction and processing of raw and secondary materials",
    "A2": "Transport of the materials to the plant",
    "A3": "The plant's energy, water, emissions and waste, and the packaging",
    "A4": "Delivery of the packed product",
    "A5": "Work on site, making up for losses, and treatment of offcuts and packaging",
    "B1": "Releases and uptake in use",
    "B2": "Materials and energy for maintenance",
    "B3": "Materials and energy for repair",
    "B4": "Making, installing and removing replacements",
    "B5": "Materials and energy for refurbishment",
    "B6": "Energy to operate the product",
    "B7": "Water to operate the product",
    "C1": "Removal from the building",
    "C2": "Transport of the waste",
    "C3": "Processing for reuse, recycling or energy recovery",
    "C4": "Landfill, and incineration as disposal",
    "D": "Loads and benefits of the materials and energy that are recovered",
}


def in_a_list(names: Iterable[str]) -> str:
    """Join names as a sentence does: "A4, A5 and B1"."""
    *first, last = names
    return f"{', '.join(first)} and {last}" if first else last


def type_of_declaration(epd: Epd) -> str:
    """Name the type of EPD after its modules, and say whether it is complete or modular."""
    declared = set(epd.modules)
    options = [module for module in epd.modules if module[0] == "B" or module in ("A4", "A5")]
    has_end_of_life = declared >= set(STAGES["End-of-life stage"])
    # A PCR with stages of its own covers the life cycle if it declares them all.
    is_whole = all(stage.declared for stage in epd.rulebook.stages) and "B4" in declared
    beyond = " and module D" if "D" in declared else ""
    if is_whole and has_end_of_life:
        return f"Complete: from cradle to grave{beyond}"
    extras = f", with the options {in_a_list(options)}" if options else ""
    end = f", with modules C1-C4{beyond}" if has_end_of_life else ""
    return f"Modular: from cradle to gate{extras}{end}"


def system_boundary(epd: Epd) -> Iterator[Block]:
    """Mark each module as declared or not, and say what the declared ones hold."""
    yield Paragraph(f"{type_of_declaration(epd)}.")
    stages = {module: name for name, modules in STAGES.items() for module in modules}
    rows = [
        (
            stages.get(module, _BEYOND),
            words.module_name(module),
            "X" if module in epd.modules else NOT_DECLARED,
            _PROCESSES[module] if module in epd.modules else None,
        )
        for module in RULES.modules.value
    ]
    header = ("Stage", "Module", "Declared", "Processes")
    notes = [f"X: included in the LCA. {NOT_DECLARED}: not declared."]
    yield epd.laid_out("modules", Table("Declared life cycle stages", header, rows, notes))
    if left_out := [module for module in RULES.modules.value if module not in epd.modules]:
        yield Paragraph(
            f"Not declared: {in_a_list(left_out)}. The rules do not require "
            "them for this type of declaration, and the study has no scenario for them."
        )


def _box(epd: Epd, module: str) -> Box:
    if module not in epd.modules:
        return Box(words.module_name(module), kind="omitted")
    return Box(words.module_name(module), kind="own" if module == "A3" else "other")


def flow_chart(epd: Epd) -> Diagram:
    """Draw the life cycle by stage and module, with module D beyond the system boundary."""
    steps = []
    for title, modules in STAGES.items():
        boxes = [_box(epd, module) for module in modules]
        if title == "Use stage":
            left_out = [module for module in modules if module not in epd.modules]
            boxes = [box for box in boxes if box.kind != "omitted"]
            if left_out:
                boxes.append(Box(", ".join(left_out), kind="omitted"))
        steps.append(Step(title, boxes, chained=title != "Use stage"))
    beyond = [Step("Next product system", [_box(epd, "D")])]
    return Diagram("The stages of the life cycle, and the system boundary", steps, beyond=beyond)


def production_chart(epd: Epd) -> Diagram:
    """Draw what enters and leaves the plant. It names no ingredient."""
    at_plant = epd.flows.filter(pl.col("part") != "packaging", module="A3")["activity"]

    def metered(*kinds: str) -> str:
        names = (name for name in at_plant.unique().sort() if kind_of(name) in kinds)
        return "; ".join(dict.fromkeys(public_flow_name(epd, name) for name in names))

    wrapped_in = epd["contents"].filter(part="packaging")["material"]
    inputs = [
        Box("Raw materials", "Supply (A1) and transport (A2)"),
        Box("Energy and water", metered("energy", "fuel", "water")),
        Box("Packaging", "; ".join(map(words.activity_name, wrapped_in))),
    ]
    outputs = [
        Box("Product at the gate", epd.name),
        Box("Waste and emissions", metered("waste", "treatment", "emission")),
    ]
    steps = [
        Step("Inputs", inputs, chained=False),
        Step("Plant", [Box("Manufacturing and packing (A3)", kind="own")]),
        Step("Outputs", outputs, chained=False),
    ]
    return Diagram("The production", steps, boundary="Product stage")
