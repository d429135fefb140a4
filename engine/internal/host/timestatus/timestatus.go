// Package timestatus reports the state of the clocks. There is no GPS time server, so the
// items for its antenna and its holdover stay NotSet.
package timestatus

import (
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/host/sysinfo"
)

const (
	period = 10 * time.Second
	day    = 24 * time.Hour
	// unixEpochMJD is the modified Julian date of 1 January 1970.
	unixEpochMJD = 40587
)

// Start publishes whether the host's clock is synchronised, announces midnight by
// the mission clock, and handles ntp.debug.
func Start(router *command.Router, alerts *alert.Center) {
	w := router.Tree.Writer("ntp.ntp")
	loop := router.Loop
	loop.Every(period, func(time.Time) {
		if clock, ok := sysinfo.ReadClock(); ok {
			w.Bool("ntp_in_sync", clock.Synchronised).Commit()
		}
	})
	elapsed := loop.Elapsed()
	loop.Every(0, func(now time.Time) {
		// A jump does not count as elapsed time, so a midnight that the clock jumps over is
		// not announced.
		midnight := now.Truncate(day)
		step := loop.Elapsed() - elapsed
		elapsed += step
		if now.Sub(midnight) < step {
			mjd := unixEpochMJD + midnight.Unix()/int64(day.Seconds())
			alerts.Raise("xforms", "midnight", midnight.Format(time.DateOnly), midnight.Format(time.TimeOnly), strconv.FormatInt(mjd, 10))
		}
	})
	router.Handle("ntp.debug", func(call *command.Call) error { return debug(call, loop) })
}

func debug(call *command.Call, loop *mission.Loop) error {
	query := strings.ToLower(call.Text("cmd"))
	if query != "" && query != "time" && query != "status" {
		return command.Invalid("cmd: '%s' is not one of time, status", query)
	}
	if query != "status" {
		call.Reply("mission_time", command.Text(loop.Now().Format(time.RFC3339Nano)))
		call.Reply("host_time", command.Text(time.Now().UTC().Format(time.RFC3339Nano)))
		call.Reply("speed", command.Word("%g", loop.Speed()))
	}
	if query == "time" {
		return nil
	}
	if clock, ok := sysinfo.ReadClock(); ok {
		call.Reply("host_in_sync", command.Word("%t", clock.Synchronised))
		call.Reply("host_max_error", command.Word("%g", clock.MaxErrorSeconds))
	} else {
		call.ReplyMessage("this system does not say whether its clock is synchronised")
	}
	return nil
}
