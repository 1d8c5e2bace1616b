"""Runs Home Assistant with a Shopping List and a Local To-do list: home_assistant.py FOLDER PORT.

serve.py starts this in Home Assistant's own Python.

The `hass` command is not used: whatever its configuration says, it loads analytics, the frontend and
dozens more, and the cloud if one of them fails. This sets up only INTEGRATIONS, through interfaces
that change between releases, so expect to adapt it when raising the version.
"""

# Home Assistant is not installed where mypy runs.
# mypy: disable-error-code="import-not-found"

import asyncio
import json
import secrets
import signal
import sys
from datetime import timedelta
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from homeassistant.core import HomeAssistant

HOST = "127.0.0.1"
USER = "shopper"
# Each list's integration, and the answers to its set-up form.
LISTS: dict[str, dict[str, str]] = {"shopping_list": {}, "local_todo": {"todo_list_name": "Groceries"}}
INTEGRATIONS = ["homeassistant", "http", "auth", "api", "websocket_api", "config", "todo", *LISTS]


async def keep_to_loopback(hass: "HomeAssistant", port: int) -> None:
    from homeassistant.components.http import config
    from homeassistant.components.network import util

    # The original finds the machine's address by connecting a UDP socket to a public one.
    util.async_get_source_ip = lambda target_ip: HOST
    # Unless promoted, these settings give way after five minutes to ones that listen everywhere.
    store = await config.async_get_and_load_store(hass)
    await store.async_set_pending(config.HTTP_STORAGE_SCHEMA({"server_host": HOST, "server_port": port}))
    if store.pending:
        await store.async_promote_pending()


async def set_up(state: Path, port: int) -> "HomeAssistant":
    from homeassistant import bootstrap, config_entries, core, core_config, loader, setup

    hass = core.HomeAssistant(str(state))
    hass.config.skip_pip = True
    loader.async_setup(hass)
    hass.config_entries = config_entries.ConfigEntries(hass, {})
    await loader.async_get_custom_components(hass)
    if not await bootstrap.async_load_base_functionality(hass):
        raise RuntimeError(f"{state} is from a newer Home Assistant")
    await core_config.async_process_ha_core_config(hass, {})
    await keep_to_loopback(hass, port)
    for name in INTEGRATIONS:
        if not await setup.async_setup_component(hass, name, {}):
            raise RuntimeError(f"{name} could not be set up")
    return hass


async def entity_id(hass: "HomeAssistant", integration: str) -> str:
    """The id of the integration's list, which is made if there is none."""
    from homeassistant.helpers import entity_registry

    entries = hass.config_entries
    if not entries.async_entries(integration):
        form = await entries.flow.async_init(integration, context={"source": "user"})
        await entries.flow.async_configure(form["flow_id"], LISTS[integration])
        await hass.async_block_till_done()
    entry = entries.async_entries(integration)[0]
    [entity] = entity_registry.async_entries_for_config_entry(entity_registry.async_get(hass), entry.entry_id)
    return str(entity.entity_id)


async def credentials(hass: "HomeAssistant", path: Path) -> dict[str, str]:
    """The owner's name, password and long-lived token, which are made on the first start."""
    from homeassistant.auth.const import GROUP_ID_ADMIN
    from homeassistant.auth.models import TOKEN_TYPE_LONG_LIVED_ACCESS_TOKEN

    if path.exists():
        kept: dict[str, str] = json.loads(path.read_text())
        # Home Assistant saves its users late, so a killed one may have lost them.
        if hass.auth.async_validate_access_token(kept["token"]):
            return kept
    password = secrets.token_hex(16)
    provider = hass.auth.get_auth_provider("homeassistant", None)
    await provider.async_initialize()
    if provider.data.users:
        await provider.async_remove_auth(USER)
    await provider.async_add_auth(USER, password)
    user = await hass.auth.async_create_user(USER, group_ids=[GROUP_ID_ADMIN])
    await hass.auth.async_link_user(user, await provider.async_get_or_create_credentials({"username": USER}))
    grant = await hass.auth.async_create_refresh_token(
        user,
        client_name="Shopper",
        token_type=TOKEN_TYPE_LONG_LIVED_ACCESS_TOKEN,
        access_token_expiration=timedelta(days=3650),
    )
    made = {"user": USER, "password": password, "token": hass.auth.async_create_access_token(grant)}
    path.write_text(json.dumps(made))
    return made


async def serve(state: Path, port: int) -> None:
    stopped = asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        asyncio.get_running_loop().add_signal_handler(number, stopped.set)
    hass = await set_up(state, port)
    try:
        entities = {name: await entity_id(hass, name) for name in LISTS}
        access = await credentials(hass, state / "credentials.json")
        await hass.async_start()
        await hass.async_block_till_done()
        print(json.dumps({"url": f"http://{HOST}:{port}", **access, "entities": entities}), flush=True)
        await stopped.wait()
    finally:
        await hass.async_stop(force=True)


if __name__ == "__main__":
    asyncio.run(serve(Path(sys.argv[1]), int(sys.argv[2])))
