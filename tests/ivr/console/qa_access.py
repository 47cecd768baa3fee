"""Whom each route of qa serves."""

REVIEWERS = "qa supervisor"
EITHER = f"{REVIEWERS} nurse"
SERVES = {
    "GET /qa": REVIEWERS,
    "GET /qa/measures": REVIEWERS,
    "GET /qa/log": f"{REVIEWERS} admin",
    "GET /review": EITHER,
    "GET /report": EITHER,
    "GET /my-reviews": "nurse",
    "GET /practice": EITHER,
    "GET /api/qa/rules": EITHER,
    "GET /api/qa/nurses": REVIEWERS,
    "GET /api/qa/search": REVIEWERS,
    "GET /api/qa/worklist": REVIEWERS,
    "GET /api/qa/own": "nurse",
    "GET /api/qa/measures": REVIEWERS,
    "GET /api/qa/export": REVIEWERS,
    "GET /api/qa/accesses": f"{REVIEWERS} admin",
    "GET /api/qa/calls/{call}": EITHER,
    "GET /api/qa/calls/{call}/waveform": EITHER,
    "GET /api/qa/calls/{call}/report": EITHER,
    "POST /api/qa/calls/{call}/notes": REVIEWERS,
    "POST /api/qa/calls/{call}/reply": "nurse",
    "GET /api/qa/calls/{call}/second-hearing": EITHER,
    "POST /api/qa/calls/{call}/second-hearing": REVIEWERS,
    "GET /api/practice": EITHER,
    "POST /api/practice": EITHER,
    "GET /api/practice/{name}": EITHER,
    "POST /api/practice/{name}": EITHER,
}
