"""No command takes only the last of several values that were given for one option."""

import pytest
import typer
from typer.testing import CliRunner

from cradleline.cli import app

COMMANDS = typer.main.get_command(app).commands


def options_of(name, *, multiple):
    options = (each for each in COMMANDS[name].params if each.param_type_name == "option")
    return [each.opts[0] for each in options if not each.is_flag and each.multiple == multiple]


def is_refused(*arguments):
    result = CliRunner().invoke(app, [*arguments, "--help"], env={"COLUMNS": "200"})
    return result.exit_code == 2 and "It takes one value, but is given 2 times" in result.output


@pytest.mark.parametrize("name", COMMANDS)
def test_an_option_that_takes_one_value_cannot_be_repeated(name):
    options = options_of(name, multiple=False)
    assert [each for each in options if not is_refused(name, each, "1", f"{each}=2")] == []


def test_a_flag_and_an_option_that_takes_several_values_can_be_repeated():
    several = options_of("findings", multiple=True)[0]
    assert not is_refused("findings", several, "a", several, "b", "--all", "--all")
