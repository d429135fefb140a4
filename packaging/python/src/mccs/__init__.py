"""A client for the MCCS Workstation's engine.

    with mccs.connect("127.0.0.1", user="hipo", role="instrument", password=password) as client:
        ra, dec = client.get("sibs.ra", "sibs.dec")
        client.call("nod.goto", pos="a")

Frames and history need NumPy and Astropy. The rest needs only the standard library.
"""

from ._alarms import Alarm, Alert
from ._calls import Call, Subscription
from ._client import Client, connect
from ._errors import Cancelled, CertificateChanged, CommandError, Disconnected, Error, NotFound
from ._frame import Frame
from ._syntax import Value

__all__ = [
    "Alarm", "Alert", "Call", "Cancelled", "CertificateChanged", "Client", "CommandError",
    "Disconnected", "Error", "Frame", "NotFound", "Subscription", "Value", "connect",
]
