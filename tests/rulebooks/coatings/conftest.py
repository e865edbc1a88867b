import pytest

from support.coatings import COATINGS, DATASETS
from support.epd_cases import FOAM, background


@pytest.fixture(scope="session")
def offers(tmp_path_factory):
    """The datasets depend on the method alone, which all rulebooks of EN 15804+A2 share."""
    return {COATINGS: background(tmp_path_factory.mktemp("coatings"), DATASETS)[FOAM.id]}
