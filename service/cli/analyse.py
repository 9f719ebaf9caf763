"""`wavetail analyse`. Its arguments are read by `service.cli.arguments`, as they depend on the kind."""

import typer

CONTEXT = {"allow_extra_args": True, "ignore_unknown_options": True, "help_option_names": []}


def analyse(context: typer.Context) -> None:
    """Run one analysis with no server."""
    from service.cli.arguments import parse
    from service.cli.local import run

    run(parse(context.args))
