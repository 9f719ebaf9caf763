"""`wavetail keys`."""

import sys
import time
from typing import Annotated

import typer

from schemas.keys import KEY_REFRESH_SECONDS, Scope
from schemas.problems import InvalidError
from schemas.settings import Settings
from service.cli.servers import open_database
from store import keys

app = typer.Typer(help="Manage API keys. Once one has been made, every call needs a key.", no_args_is_help=True)


@app.command()
def create(
    name: Annotated[str, typer.Argument(help="Who or what will use it.")],
    scope: Annotated[Scope, typer.Option(help="write also reads, and admin also deletes.")] = Scope.WRITE,
) -> None:
    """Make a key and print it. It cannot be shown again."""
    if not (name.strip() and name.isprintable() and len(name) <= 100):
        raise InvalidError("A key's name is 1 to 100 printable characters.")
    with open_database(Settings()).write() as connection:
        secret = keys.create(connection, name, scope)
    time.sleep(KEY_REFRESH_SECONDS)  # So that running servers know of it when the command returns.
    print(f"Key '{name}' has the {scope} scope. Keep it now: only its hash is stored.", file=sys.stderr)
    print(secret)


@app.command("list")
def list_keys() -> None:
    """Show each key's id, scope, dates and name."""
    with open_database(Settings()).read() as connection:
        for key in keys.listing(connection):
            state = f"revoked {key.revoked:%Y-%m-%d}" if key.revoked else "active"
            print(f"{key.id}  {key.scope:5}  made {key.created:%Y-%m-%d}  {state:18}  {key.name}")


@app.command()
def revoke(name: Annotated[str, typer.Argument(help="The key's name or id.")]) -> None:
    """Stop a key from working."""
    with open_database(Settings()).write() as connection:
        keys.revoke(connection, name)
    time.sleep(KEY_REFRESH_SECONDS)
    print(f"Key '{name}' is revoked.")
