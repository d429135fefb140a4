package mount

import (
	"cmp"
	"strings"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// PublishDevices says which devices an observatory has, whether or not it has a mount.
func PublishDevices(tree *housekeeping.Tree, devices hardware.Devices) {
	w := tree.Writer("mount.devices")
	w.Bool("equatorial", devices.Mount != nil).Bool("aircraft", devices.DAS != nil).Bool("door", devices.Door != nil)
	w.Bool("secondary", devices.Mirror != nil).Bool("water_vapor", devices.VaporMonitor != nil)
	w.Bool("focuser", devices.FPIFocus != nil || devices.Focuser != nil)
	for camera, imager := range devices.Imagers {
		w.Bool(strings.ToLower(imaging.Camera(camera).String()), imager != nil)
	}
	w.Commit()
}

func (d *Drive) publishSettings() {
	w, site, limits := d.items, d.Avionics.Flight().Site, d.Limits
	w.Float("site.latitude", site.Latitude/sky.Degree).Float("site.longitude", sky.WrapSigned(site.Longitude)/sky.Degree)
	w.Float("site.height", site.HeightMetres)
	w.Float("limits.horizon", limits.Horizon/sky.Degree).Float("limits.hour_angle", limits.HourAngle/sky.Degree)
	w.Float("limits.sun", limits.Sun/sky.Degree)
	if !limits.Fork {
		w.Float("limits.meridian", limits.Meridian/sky.Degree)
	}
	w.Commit()
}

func (d *Drive) publish() {
	w, server, problem := d.items, d.Server.Problem(), ""
	if err := cmp.Or(server, d.problem); err != nil {
		problem = err.Error()
	}
	w.Bool("server.connected", server == nil).Text("server.problem", problem).Bool("connected", d.problem == nil)
	if d.problem != nil {
		w.Withdraw("parked", "tracking", "slewing", "pier_side", "hour_angle", "time_to_meridian_limit",
			"place.ra", "place.dec", "place.altitude", "place.azimuth", "night.moon_distance").Commit()
		return
	}
	w.Bool("parked", d.state.Parked).Bool("tracking", d.isTracking()).Bool("slewing", d.state.Slewing)
	w.Text("pier_side", d.Side().String()).Float("hour_angle", d.view.hourAngle(d.sight)/sky.Hour)
	if seconds, nearing := d.secondsToMeridianLimit(); nearing {
		w.Float("time_to_meridian_limit", seconds)
	} else {
		w.Withdraw("time_to_meridian_limit")
	}
	ra, dec := d.view.ofDate(d.sight)
	azimuth, altitude := d.view.AzimuthAltitude(d.sight)
	w.Float("place.ra", ra/sky.Hour).Float("place.dec", dec/sky.Degree)
	w.Float("place.altitude", altitude/sky.Degree).Float("place.azimuth", azimuth/sky.Degree).Commit()
}
