"""The dispatch board, and the API for a centre's own dispatch system."""

from fastapi import APIRouter

from ivr.dispatch.desk import Desk


def dispatch_routes(desk: Desk) -> APIRouter:
    return APIRouter()
