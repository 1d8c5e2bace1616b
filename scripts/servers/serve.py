"""Starts one test server. scripts/serve says how to call it."""

import base64
import json
import os
import secrets
import signal
import socket
import subprocess
import sys
import time
from contextlib import closing
from http import HTTPStatus
from http.client import HTTPConnection
from pathlib import Path

from install import HERE, python_with

HOST = "127.0.0.1"
USER = "shopper"
START_SECONDS = 120
TASK_LIST = """<?xml version="1.0" encoding="utf-8"?>
<c:mkcalendar xmlns="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav"><set><prop>
  <displayname>Groceries</displayname>
  <c:supported-calendar-component-set><c:comp name="VTODO"/></c:supported-calendar-component-set>
</prop></set></c:mkcalendar>"""


def free_port() -> int:
    with socket.create_server((HOST, 0)) as listener:
        return int(listener.getsockname()[1])


def radicale_options(folder: Path, port: int, password: str) -> list[str]:
    (folder / "users").write_text(f"{USER}:{password}\n")
    return [
        "--config=",  # Keeps it from reading the machine's own.
        f"--server-hosts={HOST}:{port}",
        "--auth-type=htpasswd",
        f"--auth-htpasswd-filename={folder / 'users'}",
        "--auth-htpasswd-encryption=plain",
        "--auth-delay=0",
        f"--storage-filesystem-folder={folder / 'collections'}",
        "--logging-level=error",
    ]


def xandikos_options(folder: Path, port: int) -> list[str]:
    """Xandikos leaves passwords to a proxy, so it takes any."""
    folders = ["-d", str(folder / "collections"), "--state-dir", str(folder / "state")]
    return ["serve", *folders, "--autocreate", "--defaults", "-l", HOST, "-p", str(port)]


def wait_until_listening(server: subprocess.Popen[bytes], port: int) -> None:
    deadline = time.monotonic() + START_SECONDS
    while server.poll() is None and time.monotonic() < deadline:
        try:
            socket.create_connection((HOST, port), timeout=1).close()
            return
        except OSError:
            time.sleep(0.05)
    sys.exit("The server did not start.")


def make_task_list(port: int, path: str, password: str) -> None:
    def status(method: str, body: str = "") -> int:
        login = base64.b64encode(f"{USER}:{password}".encode()).decode()
        headers = {"Authorization": f"Basic {login}", "Content-Type": "application/xml", "Depth": "0"}
        with closing(HTTPConnection(HOST, port, timeout=START_SECONDS)) as connection:
            connection.request(method, path, body, headers)
            return connection.getresponse().status

    if status("MKCALENDAR", TASK_LIST) != HTTPStatus.CREATED and status("GET") != HTTPStatus.OK:
        sys.exit("The server did not make the task list.")


def serve_caldav(name: str, python: Path, folder: Path, port: int) -> None:
    """Serves one user, who has the task list Groceries."""
    password = secrets.token_hex(16)
    if name == "radicale":
        home, options = f"/{USER}/", radicale_options(folder, port, password)
    else:
        home, options = "/user/calendars/", xandikos_options(folder, port)
    with subprocess.Popen([python, "-I", "-m", name, *options], stdout=sys.stderr) as server:
        try:
            wait_until_listening(server, port)
            make_task_list(port, f"{home}groceries/", password)
            url = f"http://{HOST}:{port}"
            places = {"url": url, "home": url + home, "collection": f"{url}{home}groceries/"}
            print(json.dumps({**places, "user": USER, "password": password}), flush=True)
            sys.exit(server.wait())
        finally:
            server.terminate()


def main() -> None:
    if len(sys.argv) != 3 or sys.argv[1] not in ("home-assistant", "radicale", "xandikos"):
        sys.exit("usage: scripts/serve home-assistant|radicale|xandikos FOLDER|--install")
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: sys.exit(0))
    name = sys.argv[1]
    python = python_with(name)
    if sys.argv[2] == "--install":
        return
    folder = Path(sys.argv[2]).resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    if name == "home-assistant":
        os.execv(python, (python, "-I", HERE / "home_assistant.py", folder, str(free_port())))
    serve_caldav(name, python, folder, free_port())


if __name__ == "__main__":
    main()
