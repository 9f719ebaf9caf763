"""What a company puts around the service: Debian's nginx, PgBouncer, Redis with TLS, and Sentinel, each on loopback."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

from tests.conftest import require
from tests.support.servers import Process, free_port, wait_for


def program(name):
    require(found := shutil.which(name, path=f"{os.environ['PATH']}:/usr/sbin"), f"{name} is not installed")
    return found


def _listens(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port), 1):
        return True
    return False


@contextmanager
def _running(command, configuration, **options):
    """Yields the process, with its `port`. In the command and the configuration, {folder} and {port} are filled in."""
    with tempfile.TemporaryDirectory(prefix="wavetail-") as name:
        folder, port = Path(name), free_port()
        folder.chmod(0o755)
        (folder / "conf").write_text(configuration.replace("{folder}", name).replace("{port}", str(port)))
        process = Process([part.replace("{folder}", name) for part in command], folder / "log", cwd=folder, **options)
        try:
            wait_for(lambda: _listens(port) or process.popen.poll() is not None, what=command[0])
            assert process.popen.poll() is None, process.log.read_text()
            process.port = port
            yield process
        finally:
            process.kill()


def nginx(prefix, upstream):
    """By nginx's default, the service is not told the public Host. Outside the prefix it answers 404."""
    scratch = " ".join(f"{use}_temp_path {{folder}};" for use in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    configuration = f"""daemon off; master_process off; pid {{folder}}/pid; events {{}}
        http {{ access_log off; client_max_body_size 0; {scratch}
            server {{ listen 127.0.0.1:{{port}};
                location {prefix}/ {{ proxy_pass {upstream}/; }}
                location / {{ return 404; }} }} }}"""
    return _running([program("nginx"), "-e", "stderr", "-c", "{folder}/conf"], configuration)


def pgbouncer(postgres):
    """Pooling by transaction, over few enough server connections that clients must share them."""
    configuration = f"""[databases]
* = host=127.0.0.1 port={postgres.port} user=wavetail
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {{port}}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 3
"""
    as_user = {"user": "postgres"} if os.geteuid() == 0 else {}  # It refuses to run as root.
    return _running([program("pgbouncer"), "{folder}/conf"], configuration, **as_user)


def certificate(folder, name="127.0.0.1"):
    """A new self-signed certificate for this address, with its key in the same file."""
    file = Path(tempfile.mkdtemp(dir=folder)) / "certificate.pem"
    key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-keyout", file]
    subject = ["-subj", f"/CN={name}", "-addext", f"subjectAltName=IP:{name}"]
    subprocess.run([program("openssl"), "req", "-x509", *key, *subject, "-out", file], check=True, capture_output=True)
    return file


def redis_server(*lines, tls=None, command="redis-server"):
    """`lines` are added to its configuration, and `tls` is a file from `certificate`."""
    listening = ["port {port}"]
    if tls:
        files = [f"tls-{use}-file {tls}" for use in ("cert", "key", "ca-cert")]
        listening = ["port 0", "tls-port {port}", *files, "tls-auth-clients no", "tls-replication yes"]
    configuration = "\n".join(["bind 127.0.0.1", "dir {folder}", *listening, *lines])
    return _running([program(command), "{folder}/conf"], configuration)


def sentinel(master, password, *lines, tls=None):
    """One that watches `master` under the name waves, and replaces it after half a second's silence."""
    watching = [f"monitor waves 127.0.0.1 {master.port} 1", f"auth-pass waves {password}"]
    watching += ["down-after-milliseconds waves 500", "failover-timeout waves 2000"]
    return redis_server(*lines, *(f"sentinel {line}" for line in watching), tls=tls, command="redis-sentinel")
