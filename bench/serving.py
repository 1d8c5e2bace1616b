"""What `shopper serve` costs with a long list, and how soon it tells a page of a change."""

import base64
import json
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from pathlib import Path
from statistics import median
from typing import Any
from urllib.parse import urlsplit

from pages import write_list

ITEMS = 2_000
REST_SECONDS = 20


def call(address: str, request: dict[str, Any]) -> Any:
    url = urlsplit(address)
    connection = HTTPConnection(url.netloc)
    connection.request("POST", url.path + "/api", json.dumps(request), {"Origin": f"http://{url.netloc}"})
    return json.load(connection.getresponse())


def cpu_ms(pid: int) -> float:
    threads = Path(f"/proc/{pid}/task").glob("*/schedstat")
    return sum(int(thread.read_text().split()[0]) for thread in threads) / 1e6


def measure(shopper: Path, samples: int) -> None:
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor() as page:
        write_list(Path(folder, "Weekly-shopper.txt"), ITEMS)
        command = [str(shopper), "--data-dir", folder]
        pipe = subprocess.PIPE
        with subprocess.Popen(
            [*command, "serve", "--attached"], stdin=pipe, stdout=pipe, text=True
        ) as server:
            assert server.stdout
            address = server.stdout.readline().strip()

            def next_view() -> Any:
                after = call(address, {"view": {"list": ""}})["revision"]
                return page.submit(call, address, {"view": {"list": "", "after": after}})

            delays = []
            for turn in range(samples):
                pasted = base64.b64encode("".join(f"apple {turn}x{n}\n" for n in range(30)).encode()).decode()
                call(address, {"suggest": "to"})
                call(address, {"change": {"id": turn + 1, "list": "Weekly", "do": "paste", "bytes": pasted}})
                time.sleep(0.2)
                waiting, start = next_view(), time.monotonic()
                subprocess.run([*command, "add", "Weekly", f"pear {turn}"], check=True, capture_output=True)
                waiting.result()
                delays.append(1000 * (time.monotonic() - start))

            # Idle threads end after ten seconds, and their time would leave the sum.
            time.sleep(11)
            before = cpu_ms(server.pid)
            time.sleep(REST_SECONDS)
            rest = cpu_ms(server.pid) - before
            peak = Path(f"/proc/{server.pid}/status").read_text().split("VmHWM:")[1].split()[0]
    print(f"\nThe server with {ITEMS:,} items: {int(peak) * 1024 / 1e6:.1f} MB at most")
    print(f"CPU in {REST_SECONDS} s at rest: {rest:.2f} ms")
    print(f"From shopper add to the page's answer: {median(delays):.0f} ms, at worst {max(delays):.0f}")
