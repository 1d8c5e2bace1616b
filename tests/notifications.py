#!/usr/bin/python3
"""Stands in for the notification service of a watch's launcher, on the session bus. It needs python3-jeepney.

It prints "ready", and then the name of each call that it gets.
"""

import argparse
import time
from typing import Any

from jeepney import HeaderFields, MessageType, new_method_return
from jeepney.bus_messages import message_bus
from jeepney.io.blocking import open_dbus_connection


def notification(age: int, message: str) -> tuple[Any, ...]:
    sender, _, body = message.partition("|")
    stamp = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(time.time() - 60 * age))
    return "Chat", age + 1, "", sender, body, [], {"x-nemo-timestamp": ("s", stamp)}, -1


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("messages", nargs="*", metavar="SENDER|TEXT", help="the newest first")
parser.add_argument("--plain", action="store_true", help="lack the call, as a desktop's service does")
parser.add_argument("--odd", action="store_true", help="answer the call with something else")
parser.add_argument("--delay", type=float, default=0, help="seconds to wait before each answer")
given = parser.parse_args()

# The real service gives them in no order.
notifications = sorted((notification(*it) for it in enumerate(given.messages)), key=lambda it: it[4])
answers = {
    "GetCapabilities": ("as", (["body"] if given.plain else ["body", "x-nemo-get-notifications"],)),
    "GetNotifications": ("a(si)", ([("milk", 1)],)) if given.odd else ("a(susssasa{sv}i)", (notifications,)),
}
with open_dbus_connection() as bus:
    bus.send_and_get_reply(message_bus.RequestName("org.freedesktop.Notifications"))
    print("ready", flush=True)
    while True:
        call = bus.receive()
        name = call.header.fields.get(HeaderFields.member)
        if call.header.message_type == MessageType.method_call and name in answers:
            print(name, flush=True)
            time.sleep(given.delay)
            bus.send(new_method_return(call, *answers[name]))
