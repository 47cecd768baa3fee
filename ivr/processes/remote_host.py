"""What another host asks the centre before it starts its workers."""

import asyncio
import json
import ssl

from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Settings
from ivr.links import hosts
from ivr.processes.plan import Plan, plan_annex


def join(own: Settings, has_lines: bool = True) -> tuple[Settings, Plan]:
    """`own.links` is the centre, and `own.sip` names this host."""
    assert own.links
    key = DataFolder(own.data).links_key
    try:
        asking = hosts.fetch(own.links, hosts.context(key), hosts.Errand(kind="settings"))
        shared = json.loads(asyncio.run(asking))
    except (ssl.SSLError, ValueError) as error:
        raise SetupError(f"the centre at {own.links} does not hold the key {key}") from error
    except OSError as error:
        why = error.strerror or "no answer"
        raise SetupError(f"cannot reach the centre at {own.links}: {why}") from error
    both = Settings.model_validate(own.model_dump(mode="json") | shared)
    settings = both.model_copy(update={"sip": own.sip, "standby_host": None})
    return settings, plan_annex(settings, both.sip, has_lines)
