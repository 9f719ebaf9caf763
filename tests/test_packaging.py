"""The wheel, and the container files as far as they can be checked with no Docker engine."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tomllib

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from schemas.settings import Settings
from tests.support.api import Api, level
from tests.support.servers import ROOT, Deployment, Process, free_port, wait_for

COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())
DOCKERFILE = (ROOT / "Dockerfile").read_text()


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """A folder with the wheel installed in it, built from only the files that the image's build would see."""
    folder = tmp_path_factory.mktemp("wheel")
    context = folder / "context"
    context.mkdir()
    for name in re.findall(r"^!(.+)$", (ROOT / ".dockerignore").read_text(), re.MULTILINE):
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, context / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, context)
    install = ["install", "--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--target", folder / "site"]
    subprocess.run([sys.executable, "-m", "pip", *install, context], check=True)
    shutil.rmtree(context)
    return folder / "site"


def test_the_wheel_serves_and_analyses_outside_the_checkout(installed, tmp_path):
    options = {"cwd": tmp_path, "env": {"PYTHONPATH": str(installed), "WAVETAIL_WORKERS": "1", "HOME": str(tmp_path)}}
    found = subprocess.check_output([sys.executable, "-c", "import store; print(store.__file__)"], text=True, **options)
    assert found.startswith(str(installed))
    file, command, port = tmp_path / "levels.csv", installed / "bin" / "wavetail", free_port()
    file.write_text("Year,level\n" + "".join(f"{1990 + n},{4 + (n * 7 % 23) ** 1.5 / 100}\n" for n in range(30)))
    printed = subprocess.check_output([command, "analyse", file, "--kind", "gev", "--json"], **options)

    server = Process([command, "serve", "--port", port], tmp_path / "log", **options)
    try:
        server.wait_for_output("Wavetail is at")
        api = Api(f"http://127.0.0.1:{port}")
        result = api.analyse("gev", dataset=api.upload(file)["id"], variable="level")
        assert level(result) == level(json.loads(printed))
        for page in ("/", "/docs", f"/v1/models/{result['model']}/report"):
            assert api.get(page).status_code == 200
    finally:
        server.kill()


def test_the_lock_files_meet_the_declared_dependencies_and_agree():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    locks = {
        name: set((ROOT / f"requirements/{name}.txt").read_text().splitlines()) for name in ("run", "dev", "benchmarks")
    }
    assert locks["run"] <= locks["dev"] <= locks["benchmarks"]
    pinned = dict(re.match(r"(.+?)==(\S+)", line).groups() for line in locks["dev"])
    for wanted in map(Requirement, project["dependencies"] + project["optional-dependencies"]["dev"]):
        assert pinned[canonicalize_name(wanted.name)] in wanted.specifier


def test_the_containers_have_health_checks_a_volume_no_root_and_no_password():
    services = COMPOSE["services"]
    assert all("healthcheck" in service for service in services.values())
    assert services["postgres"]["volumes"][0].partition(":")[0] in COMPOSE["volumes"]
    assert [name for name, service in services.items() if "ports" in service] == ["api"]
    assert re.findall(r"^USER (\S+)", DOCKERFILE, re.MULTILINE) == ["10001"]
    for service in services.values():
        for name, value in service.get("environment", {}).items():
            assert "PASSWORD" not in name or value.startswith("${POSTGRES_PASSWORD:?")
            assert not name.startswith("WAVETAIL_") or name.removeprefix("WAVETAIL_").lower() in Settings.model_fields


def test_compose_passes_every_setting_on():
    for service in (COMPOSE["services"][name] for name in ("api", "worker", "scheduler")):
        assert service["env_file"][0]["path"] == ".env"
        for name in (f"WAVETAIL_{name.upper()}" for name in Settings.model_fields):
            # A fixed value here would win over the one in .env.
            assert service["environment"].get(name, f"${{{name}:-").startswith(f"${{{name}:-"), name


def test_the_compose_health_checks_pass_on_celery_and_fail_without_it(postgres, tmp_path):
    def healthy(name, environment, url):
        form, *words = (word.replace("$$", "$") for word in COMPOSE["services"][name]["healthcheck"]["test"])
        line = shlex.join([sys.executable, *words[1:]]) if form == "CMD" else words[0]
        line = line.replace("http://127.0.0.1:8000", url)
        return subprocess.run(line, shell=True, env=environment, capture_output=True).returncode == 0

    alive = tmp_path / "alive"
    with Deployment(tmp_path, postgres, workers=1, health_file=alive) as deployment:
        checks = {name: (name, deployment.environment, deployment.url) for name in deployment.processes}
        assert all(COMPOSE["services"][name]["command"][0] in deployment.processes[name].command for name in checks)
        assert wait_for(lambda: all(healthy(*check) for check in checks.values()))
    os.utime(alive, (0, 0))
    assert not any(healthy(*check) for check in checks.values())
