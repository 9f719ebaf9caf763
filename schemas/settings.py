"""Settings, each read from the environment as WAVETAIL_<NAME>."""

import os
import re
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from schemas.broker import parse_broker
from schemas.keys import claim_mapping

_LONGEST = 30 * 86400


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="WAVETAIL_", env_ignore_empty=True, allow_inf_nan=False)

    data_dir: Path = Path("wavetail-data")
    database_url: str | None = Field(default=None, repr=False)
    broker_url: str | None = Field(default=None, repr=False)
    workers: int = Field(default=min(os.cpu_count() or 1, 4), ge=0, le=256)
    lease_seconds: float = Field(default=30, ge=1, le=_LONGEST)
    job_seconds: float = Field(default=3600, gt=0, le=_LONGEST)
    log_level: Annotated[Literal["DEBUG", "INFO", "WARNING", "ERROR"], BeforeValidator(str.upper)] = "INFO"
    log_format: Literal["json", "text"] = "json"
    keep_jobs_days: float = Field(default=90, ge=0)
    feed_hosts: str = ""
    feed_timeout_seconds: float = Field(default=60, gt=0, le=_LONGEST)
    feed_max_bytes: int = Field(default=100 << 20, gt=0)
    feed_retry_seconds: float = Field(default=30, gt=0)
    feed_proxy: str | None = Field(default=None, repr=False, pattern=r"^https?://([^/@\s]+@)?[^/@\s]+/?$")
    feed_no_proxy: str = ""
    cors_origins: str = ""
    requests_per_minute: int = Field(default=1200, ge=1)
    max_queued_jobs: int = Field(default=200, ge=1)
    health_file: Path | None = None
    root_path: str = ""
    oidc_issuer: str | None = None
    oidc_audience: str | None = Field(default=None, validate_default=True)
    oidc_jwks_url: str | None = None
    oidc_name_claim: str | None = None
    oidc_team_claim: str | None = None
    oidc_scope_claim: str = "scope"
    oidc_teams: str = ""
    oidc_scopes: str = ""

    @field_validator("root_path")
    @classmethod
    def _is_a_prefix(cls, path: str) -> str:
        prefix = f"/{path.strip().strip('/')}".rstrip("/")
        if not re.fullmatch(r"(/(?!\.\.?(/|$))[A-Za-z0-9._~-]+)*", prefix):
            raise ValueError("Write a path such as /waves, of letters, digits and . _ ~ -")
        return prefix

    @field_validator("oidc_issuer", "oidc_jwks_url")
    @classmethod
    def _is_secure(cls, url: str | None) -> str | None:
        if url is not None and not re.match(r"https://[^/]|http://(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(/|$)", url):
            raise ValueError("Write an https:// address. Only an issuer on this machine may use http://")
        return url

    @field_validator("oidc_audience")
    @classmethod
    def _goes_with_an_issuer(cls, audience: str | None, fields: ValidationInfo) -> str | None:
        if "oidc_issuer" in fields.data and (audience is None) != (fields.data["oidc_issuer"] is None):
            raise ValueError("Set both this and WAVETAIL_OIDC_ISSUER, or neither")
        return audience

    @field_validator("oidc_teams", "oidc_scopes")
    @classmethod
    def _is_a_mapping(cls, text: str, fields: ValidationInfo) -> str:
        claim_mapping(text, of_scopes=fields.field_name == "oidc_scopes")
        if text and fields.field_name == "oidc_teams" and not fields.data.get("oidc_team_claim"):
            raise ValueError("Also set WAVETAIL_OIDC_TEAM_CLAIM, to the claim that holds these values")
        return text

    @field_validator("broker_url")
    @classmethod
    def _is_a_broker(cls, url: str | None) -> str | None:
        if url is not None:
            parse_broker(url)
        return url

    @property
    def origins(self) -> list[str]:
        return [origin.strip().rstrip("/") for origin in self.cors_origins.split(",") if origin.strip()]

    @property
    def database(self) -> str:
        return self.database_url or f"sqlite:///{self.data_dir.expanduser().resolve() / 'wavetail.db'}"

    def as_environment(self) -> dict[str, str]:
        """The variables that give a child process these settings."""
        values = self.model_dump(mode="json", exclude_none=True)
        return {f"WAVETAIL_{name.upper()}": str(value) for name, value in values.items()}
