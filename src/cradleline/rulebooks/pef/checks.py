"""The checks that go with the shared rules."""

from collections.abc import Iterator

import polars as pl

from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.co_products import check_revenues
from cradleline.rulebooks.factory.electricity import check_sources
from cradleline.rulebooks.factory.materials import check_materials
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.factory.packaging import check_reuse
from cradleline.rulebooks.factory.transport import check_routes
from cradleline.rulebooks.pef.scope import check_markets


def check_shared_rules(
    portfolio: Portfolio, options: Options, default_packaging: tuple[str, ...]
) -> Iterator[pl.DataFrame]:
    yield from check_materials(portfolio)
    yield from check_reuse(portfolio["recipes"], options)
    yield from check_revenues(portfolio, options)
    yield from check_routes(portfolio, options, default_packaging)
    yield from check_sources(portfolio)
    yield from check_markets(portfolio)
