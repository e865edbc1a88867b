"""Running a command as a user would."""

from typer.testing import CliRunner

from cradleline.cli import app


def output_of(*arguments: object) -> str:
    """Run a command, check that it succeeds, and return what it prints."""
    result = CliRunner().invoke(
        app, [str(each) for each in arguments], env={"COLUMNS": "200"}, catch_exceptions=False
    )
    assert result.exit_code == 0, result.output
    return result.output
