"""The routes of incident."""

from fastapi import APIRouter

from config.settings import Settings
from ivr.centre import Centre
from ivr.dispatch.desk import Desk
from ivr.records.store import Store


def incident_routes(centre: Centre, store: Store, desk: Desk, settings: Settings) -> APIRouter:
    return APIRouter()
