"""Whom each route of incidents serves."""

COMMAND = "dispatcher supervisor"
SERVES = {
    "GET /incidents": COMMAND,
    "GET /incident-form": COMMAND,
    "GET /bus-indicator": f"{COMMAND} qa",
    "GET /api/bus-indicator": f"{COMMAND} qa",
    "GET /api/incident-rules": f"{COMMAND} nurse qa admin hospital",
    "GET /api/incident-archive": COMMAND,
    "GET /api/incidents": COMMAND,
    "POST /api/incidents": f"{COMMAND} nurse",
    "GET /api/incidents/{name}": COMMAND,
    "POST /api/incidents/{name}/calls": f"{COMMAND} nurse",
    "POST /api/incidents/{name}/ring": COMMAND,
    "POST /api/incidents/{name}/events": COMMAND,
    "POST /api/incidents/{name}/casualties": f"{COMMAND} hospital",
    "POST /api/incidents/{name}/import": f"{COMMAND} hospital",
    "GET /api/incidents/{name}/reports/{number}": f"{COMMAND} hospital",
    "POST /api/capacities/{hospital}": f"{COMMAND} hospital",
    "GET /hospital": "hospital",
    "GET /api/hospital": "hospital",
    "POST /api/hospital/{name}/events": "hospital",
}
