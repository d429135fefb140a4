package instruments_test

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine/scl"
)

// spectrum is the camera's packet 102, whose 40 bins count from 1.
func spectrum(count int, marker byte) []byte {
	var data []byte
	for bin := range byte(40) {
		data = append(data, bin+1)
	}
	return packet(102, count, append(data, 0xCA, 0xFE, marker, 9)...)
}

func TestMeasurementsAreItemsLikeAnyOther(t *testing.T) {
	s, cam := connected(t)
	s.Reads("cam.health.detectortemp", "NotSet")
	subscription := s.Begin("subscribe list=[detectortemp cam.health.mode]")
	cam.send(health(0, 70.5, 1), health(1, 71, 0), spectrum(0, 0xFF), packet(101, 0, bytes.Repeat([]byte{3, 4}, 12)...))
	s.until("link.cam.received", "4")
	s.Sync()
	var heard []string
	for len(subscription.Responses) > 0 {
		heard = append(heard, subscription.Next().Args.String())
	}
	holds(t, strings.Join(heard, "\n"), `detectortemp=70.5 cam.health.mode="Taking data"`+"\ndetectortemp=71 cam.health.mode=Idle")

	s.Reads("bus_volts", "4000000000")
	s.Reads("cells.23", "4")
	s.Reads("cam.commands_2.tag", "cafe")
	s.Reads("cam.commands_2.latitude", "9")
	s.Within("latitude", 34, 0.01) // the aircraft's, by an alias
	holds(t, s.Do("get list=detectortemp showunits=yes").String(), "71(units=kelvins)")
	bins, err := scl.DecodeElements(s.Do("get resp_format=binary list=spectrum").Data, scl.Type{Rep: "BINARRAY", Element: "INT4", Count: 40})
	if err != nil || bins[0].Numbers[0] != 1 || bins[0].Numbers[39] != 40 {
		t.Errorf("the spectrum is %v: %v", bins, err)
	}
	holds(t, s.Do("help data_item=cam.health").Message(),
		"cam.health.detectortemp (FLOAT8; kelvin; from 55 to 150; no warning from 60 to 100", "Temperature of the detector.",
		"0=Idle, 1=Taking data, 2=Tripped; Tripped alarms", "(In XTCE: Bus-Volts)")
	items := fromJSON[scl.ItemInfo](t, s.Do("dictionary.items").Args[0].Value.Text)
	if i := slices.IndexFunc(items, func(i scl.ItemInfo) bool { return i.Path == "cam.health.detectortemp" }); i < 0 || *items[i].HighWarning != 100 {
		t.Error("a workstation is not told of the temperature and its limits")
	}
	s.Refuses("set detectortemp=3", scl.BadValue, "cannot be set")
	s.alerts("")

	cam.send(spectrum(1, 0xFE))
	s.until("link.cam.invalid", "1")
	s.alerts("INVALID_VALUE")
}

func TestAWatchSeesAMeasurementLeaveItsRange(t *testing.T) {
	s, cam := connected(t)
	cam.send(health(0, 70, 0))
	s.until("cam.health.count", "0")
	watch := s.Begin("watch trigger=detectortemp min=60 max=80")
	cam.send(health(1, 70, 0), health(2, 90, 0))
	s.until("cam.health.count", "2")
	holds(t, watch.Next().String(), "90")
}

func TestAPacketInstrumentIsNoScienceInstrument(t *testing.T) {
	s := newSite(t, camSection+"simulated = true")
	s.WriteFile(configFolder+"cam_data.xml", "<DataNode name='cam'/>")
	s.Refuses("coord.instrument name=cam", scl.BadValue, "is a packet instrument")
	s.Refuses("cam.mode", scl.BadSyntax, "unknown command")
	s.Reads("current_instrument", "forcast")
	holds(t, s.Do("cam.alive").Message(), "cam is alive")
}

func TestAnInstrumentsNameTakesNothingFromAnItem(t *testing.T) {
	s := newSite(t, "[packets.current_instrument]\ndictionary = 'camera.xml'\nsimulated = true")
	s.Reads("current_instrument", "forcast")
	s.Reads("current_instrument.health.apid", "100")
}

func (s *site) alarms() []scl.Alarm { return fromJSON[scl.Alarm](s.t, s.Text("alarms.active")) }

func TestYellowRaisesAnAlertAndRedAnAlarm(t *testing.T) {
	s, cam := connected(t)
	count := 0
	report := func(kelvin float64, mode byte) {
		cam.send(health(count, kelvin, mode))
		s.until("cam.health.count", strconv.Itoa(count))
		count++
	}
	report(100, 0)
	s.alerts("")
	report(100.5, 0)
	s.alerts("detectortemp")
	holds(t, s.Text("cam_alert_warning"), "The value cam.health.detectortemp (100.5) is above the warning limit at 100")
	report(151, 0)
	s.alerts("-detectortemp !detectortemp")
	holds(t, s.Text("cam_alarm_error"), "(error)", "is above the error limit at 150")
	for range 20 { // a value that flickers makes no more messages
		report(70, 0)
		report(160, 0)
	}
	report(70, 0)
	s.alerts("")
	s.Advance(7 * time.Second)
	s.alerts("-detectortemp")
	if listed := s.alarms(); len(listed) != 1 || !listed[0].Cleared || listed[0].Source != "cam" {
		t.Fatalf("before it is confirmed the alarms are %+v", listed)
	}
	s.Rig.Login("pi").Refuses("cam.confirm list=cam_alarm_error", scl.Failed, "Insufficient permission")
	s.Do("cam.confirm list=cam_alarm_error id=detectortemp")
	s.Reads("alarms.active", "[]")

	report(70, 2)
	holds(t, s.Text("cam_alarm_error"), "The value cam.health.mode is Tripped")
}

func TestManyRedValuesShareAnAlarm(t *testing.T) {
	s, cam := connected(t)
	cam.send(packet(101, 0, bytes.Repeat([]byte{255}, 24)...))
	s.until("link.cam.received", "1")
	listed := s.alarms()
	if len(listed) != 11 || listed[0].ID != "cells.0" || !strings.HasPrefix(listed[10].Text, "14 more values are beyond their error limits: cells.23,") {
		t.Fatalf("the alarms are %+v", listed)
	}
	s.Do("confirm list=cam_alarm_error")
	cam.send(packet(101, 1, make([]byte, 24)...))
	s.until("cells.0", "0")
	s.Advance(7 * time.Second)
	s.Reads("alarms.active", "[]")
}

func TestAnyDictionaryIsSimulatedWithinItsLimits(t *testing.T) {
	s := newSite(t, camSection+"simulated = true")
	first := s.Float("detectortemp")
	s.Advance(70 * time.Second)
	s.Within("detectortemp", 80, 20)
	if s.Float("detectortemp") == first {
		t.Error("the temperature stands still")
	}
	s.Reads("link.cam.received", "213")
	s.alerts("")
}
