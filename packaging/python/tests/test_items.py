from datetime import datetime, timezone

import pytest

import mccs
from conftest import PATIENCE


def test_values_have_full_precision_and_take_units(client):
    client.call("coord.position", name=mccs.Value("M42", ra="5h35m17.3s", dec="-5d23m28s"))
    hours, degrees = 5 + 35 / 60 + 17.3 / 3600, -(5 + 23 / 60 + 28 / 3600)
    assert client.get("m42.ra", "m42.dec") == pytest.approx((hours, degrees), abs=1e-11)
    assert client.get("m42.ra", units="degrees") == pytest.approx(15 * hours, abs=1e-10)
    client.call("nod.define", amplitude=mccs.Value(0.5, units="arcmin"), coord_sys="erf")
    assert client.get("nod.amplitude") == pytest.approx(30)


@pytest.mark.parametrize("name, kind", [
    ("sibs.epoch", float), ("coord.pos.number", int), ("sibs.inertial", bool), ("time", float),
    ("obsstat_md", str), ("sibs.erf_quat", tuple), ("session.obj_limit", int),
    ("sibs.ra.mcstime", float),
])
def test_a_value_has_its_items_type(client, name, kind):
    assert type(client.get(name)) is kind


def test_not_set_is_none_and_not_found_raises(client):
    assert client.get("si.utcstart", "role") == (None, "md")
    with pytest.raises(mccs.NotFound, match="no_such"):
        client.get("role", "no_such")
    with pytest.raises(mccs.NotFound), client.subscribe("no_such") as updates:
        updates.next(PATIENCE)
    with pytest.raises(mccs.CommandError):
        client.get("role] x=[y")
    with pytest.raises(mccs.CommandError):
        client.subscribe("ra")  # It is ambiguous.


def test_nodes_and_binary_items_are_not_mistaken_for_values(client):
    with client.frames("ffi") as frames:
        frames.next(PATIENCE)
    with pytest.raises(ValueError, match="get_all"):
        client.get("sibs")
    with pytest.raises(mccs.Error, match="is binary"):
        client.get("ta_ffi.ccd_image_data.packet")
    values = client.get_all("ta_ffi.ccd_image_data")
    assert values["ta_ffi.ccd_image_data.image_size_transfer"] == 2 * 1024 * 1024
    assert "ta_ffi.ccd_image_data.packet" not in values


def test_the_sessions_options_do_not_change_values(engine):
    with engine.connect() as client:
        client.call("set", showlabels=False, showunits=True, attr="all", resp_format="binary")
        assert client.get("sibs.epoch", "sibs.inertial") == (2000.0, True)


def test_a_subscription_ends_by_count_or_by_closing(client):
    assert list(client.subscribe("role", "sibs.epoch", interval=0.001, n_times=3)) == [
        ("md", 2000.0)] * 3
    with client.subscribe("coord.lst") as updates:
        assert next(updates) < next(updates)
    assert list(updates) == []


def test_a_full_backlog_keeps_the_newest(client):
    with client.subscribe("session.comment", backlog=2) as slow:
        with client.subscribe("session.comment") as witness:
            for number in range(5):
                client.call("session.comment", text=str(number))
            while witness.next(PATIENCE) != "4":
                pass
        client.get("role")
        assert slow.dropped >= 3
        assert [slow.next(0), slow.next(0)][-1] == "4"
        with pytest.raises(TimeoutError):
            slow.next(0)


def test_wait_for_gives_up(client):
    client.wait_for("coord.current_instrument", "forcast", timeout=0)
    with pytest.raises(TimeoutError, match="'UNKNOWN', not 'READY'"):
        client.wait_for("obsstat_to", "READY", timeout=0.05)


def test_an_alarm_is_announced_listed_and_confirmed(client):
    text = 'Dewar "B" [warm]'
    with client.alerts() as alerts:
        client.call("set", user_alarm_error=text)
        while text not in (alert := alerts.next(PATIENCE)).text:
            pass
        [alarm] = [alarm for alarm in client.alarms() if text in alarm.text]
        assert (alarm.severity, alarm.confirmed_by) == ("ERROR", None)
        assert (alert.severity, alert.id) == ("ERROR", alarm.id)
        assert abs(alert.time - alarm.time).total_seconds() < 0.001
        client.call("alarms.confirm_instance", instance=alarm.instance)
        while "CONFIRMED BY ann" not in alerts.next(PATIENCE).status:
            pass


def test_lost_alerts_are_not_passed_over(client):
    with client.alerts(backlog=1) as alerts, client.alerts() as witness:
        for text in ("one", "two", "three"):
            client.call("set", user_alert_warning=text)
        while "three" not in witness.next(PATIENCE).text:
            pass
        with pytest.raises(mccs.Error, match="messages were lost"):
            alerts.next(0)


def test_history_is_a_table(client):
    name = "das.ic1080_15hz.press_alt"
    with client.subscribe(name, interval=0.2, duration=PATIENCE) as altitudes:
        table = next(filter(len, (client.history(name, bins=10) for _ in altitudes)))
    assert table.colnames == ["time", "min", "max", "count"]
    assert table["min"][0] == pytest.approx(41000, abs=100)
    assert table["time"][0].isot.startswith("2020-12-15T08:5")
    assert table.meta["item"] == name
    days = [datetime(2019, 1, day, tzinfo=timezone.utc) for day in (1, 2)]
    assert len(client.history(name, start=days[0], end=days[1])) == 0
