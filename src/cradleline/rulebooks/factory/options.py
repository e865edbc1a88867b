"""The choices on allocation, reuse and routes that each rulebook states in its rules.yaml."""

from cradleline.model.catalog.cited import Frozen


class Options(Frozen):
    """A rulebook's choices on co-products, on reused packaging and on a company's own routes."""

    revenue_allocation_above: float | None
    """The difference in revenue above which co-products are allocated by it. None: mass only."""
    packaging_reuse: bool
    returns_as_delivered: bool = False
    """Whether reused packaging without a `return_km` comes back the way that the product went."""
    routes: tuple[str, ...]
    """The cargoes, besides materials, for which a company may give its own routes."""
