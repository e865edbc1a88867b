from collections import Counter

import pytest

from cradleline.model.resources import config, resource
from pins.pin import numbers
from pins.register import NO_EFFECT_ON_RESULTS, PINS

CONFIG = resource("config")
FILES = sorted(path.relative_to(CONFIG).as_posix() for path in CONFIG.rglob("*.yaml"))


@pytest.mark.parametrize("file", [file for file in FILES if file not in NO_EFFECT_ON_RESULTS])
def test_every_number_that_affects_a_result_has_one_pin(file):
    configured = Counter(address for address, _ in numbers(config(file)))
    pinned = Counter(
        address for pins in PINS if pins.file == file for address, _ in numbers(pins.values)
    )
    without_pin = [" > ".join(address) for address in configured - pinned]
    assert not without_pin, (
        f"Type these numbers of config/{file} from their source into tests/pins/. If no number "
        "of the file affects a result, list it in tests/pins/register.py."
    )
    assert pinned == configured


def test_the_files_without_pins_exist():
    assert set(NO_EFFECT_ON_RESULTS) <= set(FILES)
