"""The routes of qa."""

from fastapi import APIRouter

from config.settings import Settings
from ivr.centre import Centre
from ivr.dispatch.desk import Desk
from ivr.records.store import Store


def qa_routes(centre: Centre, store: Store, desk: Desk, settings: Settings) -> APIRouter:
    return APIRouter()
