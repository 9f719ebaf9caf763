"""`wavetail keys`."""

import re
import sys
import time
from datetime import UTC, datetime
from typing import Annotated

import typer
from pydantic import TypeAdapter

from schemas.base import TEAM_PATTERN
from schemas.keys import KEY_REFRESH_SECONDS, ApiKey, Scope
from schemas.problems import InvalidError
from schemas.settings import Settings
from schemas.times import Duration, Time
from service.cli.servers import open_database
from store import keys
from store.teams import SHARED

app = typer.Typer(help="Manage API keys. Once one has been made, every call needs a key.", no_args_is_help=True)


@app.command()
def create(
    name: Annotated[str, typer.Argument(help="Who or what will use it.")],
    scope: Annotated[Scope, typer.Option(help="write also reads, and admin also deletes.")] = Scope.WRITE,
    team: Annotated[str | None, typer.Option(help="The team whose data it sees. By default, the shared data.")] = None,
    expires: Annotated[str | None, typer.Option(help="A duration such as 90d, or a date or time in UTC.")] = None,
) -> None:
    """Make a key and print it. It cannot be shown again."""
    if not (name.strip() and name.isprintable() and len(name) <= 100):
        raise InvalidError("A key's name is 1 to 100 printable characters.")
    if team is not None and not (re.fullmatch(TEAM_PATTERN, team) and team.isprintable()):
        raise InvalidError("A team's name is 1 to 64 printable characters, with no space at either end.")
    end = None if expires is None else _expiry(expires)
    with open_database(Settings()).write() as connection:
        secret = keys.create(connection, name, scope, team or SHARED, end.timestamp() if end else None)
    time.sleep(KEY_REFRESH_SECONDS)  # So that running servers know of it when the command returns.
    terms = (f" in team '{team}'" if team else "") + (f" until {end:%Y-%m-%d %H:%M} UTC" if end else "")
    print(f"Key '{name}' has the {scope} scope{terms}. Keep it now: only its hash is stored.", file=sys.stderr)
    print(secret)


def _expiry(text: str) -> datetime:
    now = datetime.now(UTC)
    try:
        if re.match(r"\d{4}-", text):
            end = TypeAdapter(Time).validate_python(text)
        else:
            end = now + TypeAdapter(Duration).validate_python(text)
    except (ValueError, OverflowError) as error:
        raise InvalidError("Write --expires as a duration such as 90d, or a date such as 2030-06-30.") from error
    if end <= now:
        raise InvalidError(f"--expires {text} is in the past, so the key would never work.")
    return end


@app.command("list")
def list_keys() -> None:
    """Show each key's id, scope, dates, name and team."""
    with open_database(Settings()).read() as connection:
        for key in keys.listing(connection):
            team = f"  (team {key.team})" if key.team else ""
            print(f"{key.id}  {key.scope:5}  made {key.created:%Y-%m-%d}  {_state(key):18}  {key.name}{team}")


def _state(key: ApiKey) -> str:
    if key.revoked:
        return f"revoked {key.revoked:%Y-%m-%d}"
    return f"{'expired' if key.expired else 'expires'} {key.expires:%Y-%m-%d}" if key.expires else "active"


@app.command()
def revoke(name: Annotated[str, typer.Argument(help="The key's name or id.")]) -> None:
    """Stop a key from working."""
    with open_database(Settings()).write() as connection:
        keys.revoke(connection, name)
    time.sleep(KEY_REFRESH_SECONDS)
    print(f"Key '{name}' is revoked.")
