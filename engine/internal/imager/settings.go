package imager

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/command"
)

// configure handles ta_state.camera. What the call leaves out stays as it is.
func (s *service) configure(call *command.Call) (err error) {
	c := s.cameraNamed(call.Text("camera"))
	if c == nil {
		return command.Invalid("camera must be wfi, ffi or fpi")
	}
	if !c.Connected() {
		return fmt.Errorf("the %v is not connected", c.name)
	}
	settings := c.Settings()
	if call.Has("integration") {
		settings.Integration = call.Duration("integration").Round(time.Millisecond)
	}
	if call.Has("binning") {
		side, _, _ := strings.Cut(call.Text("binning"), "x")
		if settings.Binning, err = strconv.Atoi(side); err != nil {
			return command.Invalid("binning must be 1, 2 or 4")
		}
	}
	if call.Has("adcu") {
		if settings.Bits, err = strconv.Atoi(call.Text("adcu")); err != nil {
			return command.Invalid("adcu must be 8, 14 or 16")
		}
	}
	c.Configure(settings)
	c.publishSettings()
	return nil
}

func (s *service) cameraNamed(name string) *camera {
	for i := range s.cameras {
		if strings.EqualFold(name, s.cameras[i].name.String()) {
			return &s.cameras[i]
		}
	}
	return nil
}

// publishSettings updates ta_state.camera's items when the settings have changed.
func (c *camera) publishSettings() {
	if now := c.Settings(); now != c.published {
		c.published = now
		c.settings.Float("integration", now.Integration.Seconds()).Int("binning", now.Binning).Int("adcu", now.Bits).Commit()
	}
}
