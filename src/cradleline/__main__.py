"""Lets `python -m cradleline` run the command line."""

from cradleline.cli import app

app(prog_name="cradleline")
