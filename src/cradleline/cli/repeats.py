"""Refusing an option that is given twice, of which only the last value would count."""

from collections import Counter
from typing import Any

import typer
from typer.core import TyperCommand, TyperOption


class SingleValueCommand(TyperCommand):
    """A command that refuses a repeated option, unless that is a flag or takes several values."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """Check for repeats, and then parse the arguments as any command does."""
        _, _, given = self.make_parser(ctx).parse_args(args=list(args))
        for option, count in Counter(given).items():
            if not isinstance(option, TyperOption) or option.multiple or option.is_flag:
                continue
            if count > 1:
                raise typer.BadParameter(
                    f"It takes one value, but is given {count} times. Run the command once for "
                    "each value.",
                    ctx,
                    option,
                )
        return super().parse_args(ctx, args)
