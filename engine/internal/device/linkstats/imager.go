package linkstats

import (
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
)

// settingsBytes is an integration time of eight bytes, and a binning and a depth of four.
const settingsBytes = 16

type imager struct {
	hardware.Imager
	link *Link
}

func (i imager) Configure(settings hardware.CameraSettings) {
	i.link.Wrote(settingsBytes)
	i.Imager.Configure(settings)
}

// Imagers wraps the cameras so that their traffic is counted. Each exposure's pixels
// count as read, whether or not anyone looks at them, and each change of settings
// counts as written.
func Imagers(
	router *command.Router, cameras [imaging.CameraCount]hardware.Imager, profile hardware.Profile,
) [imaging.CameraCount]hardware.Imager {
	for name, camera := range cameras {
		if camera == nil {
			continue
		}
		socket := New(router, imaging.Camera(name).Source()+".socket", camera.Connected)
		cameras[name] = imager{camera, socket}
		var counted uint64
		router.Loop.Every(0, func(time.Time) {
			if exposure, ok := camera.Latest(); ok && exposure.Number != counted {
				size := exposure.Settings.RegionOf(profile.Sensors[name]).Size().Div(exposure.Settings.Binning)
				socket.Read(size.X * size.Y * ((exposure.Settings.Bits + 7) / 8))
				counted = exposure.Number
			}
		})
	}
	return cameras
}
