"""The form that links a list, against a real Radicale."""

import base64
import json
import os
import socket
import threading
import urllib.request
from contextlib import contextmanager
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

RADICALE = json.loads(os.environ["SHOPPER_TEST_SERVER"])
LOGIN = base64.b64encode(f"{RADICALE['user']}:{RADICALE['password']}".encode()).decode()


def ask_radicale(method, name, body=None):
    headers = {"Authorization": f"Basic {LOGIN}", "Content-Type": "text/calendar"}
    request = urllib.request.Request(RADICALE["home"] + name + "/", body, headers, method=method)
    return urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request).read().decode()


@pytest.fixture(autouse=True)
def calendars():
    for name, item in [("Chores", "Mop"), ("Household", "Milk")]:
        task = f"BEGIN:VTODO\r\nUID:{item}\r\nDTSTAMP:20260101T000000Z\r\nSUMMARY:{item}\r\nEND:VTODO\r\n"
        head = f"BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:phone\r\nX-WR-CALNAME:{name}\r\n"
        ask_radicale("PUT", name, f"{head}{task}END:VCALENDAR\r\n".encode())


def find(phone, times=1, **fields):
    given = {"address": RADICALE["home"], "user": RADICALE["user"], "password": RADICALE["password"]} | fields
    for control, value in zip(phone.locator("#link .field input").all(), given.values(), strict=True):
        control.fill(value)
    phone.tap(phone.locator("#find"), times)


def link_by_command(served, name):
    flags = ["--user", RADICALE["user"], "--remote", "Household"]
    served.run("link", name, RADICALE["home"], *flags, given=RADICALE["password"])


@contextmanager
def capture(address):
    """All that passes between the phone and the watch."""
    port, packets = urlsplit(address).port.to_bytes(2, "big"), []
    with socket.socket(socket.AF_PACKET, socket.SOCK_DGRAM, socket.htons(0x0800)) as wire:
        wire.bind(("lo", 0))

        def listen():
            while b"the end" not in (packet := wire.recv(1 << 17)):
                packets.extend([packet] if port in (packet[20:22], packet[22:24]) else [])

        listener = threading.Thread(target=listen, daemon=True)
        listener.start()
        yield packets
        with socket.socket(type=socket.SOCK_DGRAM) as last:
            last.bind(("127.0.0.1", 0))
            last.sendto(b"the end", last.getsockname())
        listener.join()


def test_a_first_sync_is_shown_before_it_is_made_and_the_traffic_holds_no_secret(phone, serve):
    served = serve("-Tea", "-Zqxv")

    with capture(served.address) as packets:
        phone.visit(served.address + "L")
        find(phone, times=2)
        expect(phone.get_by_label("server's list")).to_have_value("")
        expect(phone.button("Link")).to_have_count(0)
        phone.get_by_label("server's list").select_option(label="Household")
        expect(phone.locator("#foreseen")).to_have_text("The watch gets: 1MilkThe server gets: 2Tea, Zqxv")
        assert served.lines() == ["-Tea", "-Zqxv"] and "Tea" not in ask_radicale("GET", "Household")
        phone.tap("Link", times=2)
        expect(phone.locator("#standing")).to_contain_text("In step")

    assert "SUMMARY:Tea" in ask_radicale("GET", "Household") and "-Dairy:Milk" in served.lines()
    traffic, stored = b"".join(packets), phone.evaluate("JSON.stringify([localStorage, sessionStorage])")
    assert b'{"sealed":' in traffic and b"Household" in traffic
    for secret in [RADICALE["password"], LOGIN, served.address.split("#")[1]]:
        assert secret.encode() not in traffic and secret not in stored


def test_a_form_of_any_length_is_opened_and_one_that_is_changed_or_plain_is_not(phone, serve):
    served = serve()

    answers = phone.evaluate(
        """async key => {
            const { seal } = await import(document.querySelector("script[src$='seal.js']").src);
            const ask = async call => (await (await fetch(location.pathname + "/api", { method: "POST", body: JSON.stringify(call) })).json()).error;
            const form = length => ({ step: "find", list: "Weekly", address: "ftp://", user: "", secret: "é" + "x".repeat(length), allowsHttp: false });
            const sealed = bytes => ask({ sealed: btoa(String.fromCharCode(...bytes)) });
            const opened = [];
            for (let length = 0; length < 70; length++) opened.push(await sealed(seal(key, JSON.stringify(form(length)))));
            const changed = seal(key, JSON.stringify(form(9))).map((byte, at) => byte ^ Number(at === 110));
            return [...new Set(opened), await sealed(changed), await ask({ form: form(9) })];
        }""",
        served.address.split("#")[1],
    )

    assert [answer[:12] for answer in answers] == ["That address", "To link a ha", "To link a ha"]


def test_a_typed_address_asks_for_no_secret_on_wi_fi_but_does_on_usb(phone, serve):
    served = serve()

    phone.visit(served.address.split("#")[0] + "#L")
    expect(phone.locator("#link")).to_contain_text("scanning the watch's code")
    expect(phone.locator("#link input")).to_have_count(0)
    phone.visit(served.start("--usb") + "#L")
    find(phone)

    expect(phone.get_by_label("server's list")).to_be_visible()


def test_only_the_linked_list_or_a_namesake_is_chosen_and_another_lists_link_is_told(phone, serve):
    served = serve()
    link_by_command(served, "Weekly")
    served.write(name="chores")
    expect(phone.locator("#lists option")).to_have_count(2)

    phone.tap("Sharing ✓")
    phone.tap("Link Again")
    find(phone)
    expect(phone.locator("#remote :checked")).to_have_text("Household")
    expect(phone.locator("#link")).to_contain_text("only renewed")
    phone.tap("Close")
    phone.get_by_label("My Hauls").select_option("chores")
    phone.tap("Sharing")
    find(phone)
    expect(phone.locator("#remote :checked")).to_have_text("Chores")
    phone.get_by_label("server's list").select_option(label="Household")

    expect(phone.locator("#link .problem")).to_contain_text("Weekly is linked to that list too")


def test_the_state_is_as_it_is_now_and_unlinking_asks_first(phone, serve):
    served = serve("-Tea")
    link_by_command(served, "Weekly")
    phone.add("Zqxv")

    phone.tap("Sharing …")
    expect(phone.locator("#standing")).to_contain_text("Changes waiting: 1")
    served.run("sync")
    expect(phone.locator("#standing")).to_contain_text("In step")
    expect(phone.locator("#standing")).to_contain_text("Last synced")
    ask_radicale("DELETE", "Household")
    phone.tap("Sync Now")
    expect(phone.locator("#link .problem")).to_have_text("The server no longer has this list.")
    expect(phone.locator("#lists")).to_have_text("Weekly ⚠")
    phone.tap("Unlink", times=2)
    expect(phone.locator("#sure")).to_be_visible()
    assert "Household" in served.run("links")
    phone.tap("Unlink")

    expect(phone.locator("#open-link")).to_have_text("Sharing")


def test_a_slow_server_can_be_cancelled_and_its_failure_outlasts_the_dialog(phone, serve):
    served = serve()
    with socket.create_server(("127.0.0.1", 0)) as slow:
        address = f"http://127.0.0.1:{slow.getsockname()[1]}"
        phone.tap("Sharing")

        find(phone, address=address)
        expect(phone.locator("#asking")).to_contain_text("Asking the server")
        phone.tap("Cancel")
        expect(phone.locator("#asking")).to_have_count(0)
        find(phone, address=address)
        phone.tap("Close")
        phone.add("Zqxv")
        phone.settle()
        assert served.lines() == ["-Zqxv"]
        expect(phone.locator("#asking")).to_be_visible()

    expect(phone.get_by_role("alert")).to_contain_text("Sharing: Weekly")
    expect(phone.get_by_role("alert")).to_have_count(1)


def test_errors_speak_of_the_form_in_the_users_language(phone, serve):
    serve(language="de")
    phone.tap(phone.locator("#open-link"))

    for fields, said in [
        ({"password": "wrong"}, "Passwort oder Token abgelehnt"),
        ({"user": ""}, "Benutzernamen ein"),
        ({"address": "http://127.0.0.1:1"}, "erreicht diesen Server nicht"),
        ({"address": "ftp://"}, "Diese Adresse geht nicht"),
    ]:
        find(phone, **fields)
        expect(phone.locator("#link .problem")).to_contain_text(said)
