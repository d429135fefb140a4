"""Alarms, and the messages of alerts."""

import json
from dataclasses import dataclass
from datetime import datetime

from ._connection import Response

_SEVERITIES = ("INFO", "WARNING", "ERROR", "FATAL")


@dataclass(frozen=True, kw_only=True)
class Alarm:
    """An alarm, which is listed until it is both cleared and confirmed."""

    instance: int  # What alarms.confirm_instance takes. It changes if the alarm is raised again.
    id: str
    source: str
    severity: str
    text: str
    time: datetime  # When it was last raised.
    cleared: bool
    confirmed_by: str | None


@dataclass(frozen=True, kw_only=True)
class Alert:
    """One message of an alert or an alarm."""

    id: str
    source: str
    severity: str
    text: str
    time: datetime
    status: str  # "", "CLEARED", "CONFIRMED BY user" or "REISSUED n times".


def decode_alarms(listing: str) -> list[Alarm]:
    return [
        Alarm(instance=entry["instance"], id=entry["id"], source=entry["source"],
              severity=_SEVERITIES[entry["severity"]], text=entry["text"],
              time=datetime.fromisoformat(entry["last"]), cleared=entry.get("cleared", False),
              confirmed_by=entry.get("confirmed_by"))
        for entry in json.loads(listing) or []
    ]


def decode_alert(report: Response) -> Alert:
    [message] = report.fields().values()
    severity, source, name, _, status, text, time, _ = message.split(" \x7f ")
    return Alert(id=name.removeprefix("ID="), source=source, severity=severity, text=text,
                 time=datetime.fromisoformat(time.strip("[]")), status=status.strip("<>"))
