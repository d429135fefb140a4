package imager

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
)

// savedSettings is a camera's record in the store.
type savedSettings struct {
	IntegrationMS int64 `json:"integration_ms"`
	Binning       int   `json:"binning"`
	Bits          int   `json:"bits"`
}

// Check implements the store's check of a record.
func (s savedSettings) Check() error {
	readout := imaging.Frame{Binning: s.Binning, Bits: s.Bits}
	if s.IntegrationMS <= 0 || readout.PixelGrouping() < 0 || readout.PixelFormat() < 0 {
		return fmt.Errorf("no camera can have the settings %+v", s)
	}
	return nil
}

// restore applies a camera's saved settings. It ignores a record that is empty.
func (c *camera) restore(saved savedSettings) {
	if saved != (savedSettings{}) {
		integration := time.Duration(saved.IntegrationMS) * time.Millisecond
		c.Configure(hardware.CameraSettings{Integration: integration, Binning: saved.Binning, Bits: saved.Bits})
	}
	c.publishSettings()
}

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
		settings.Binning, err = strconv.Atoi(side)
		if err != nil {
			return command.Invalid("binning must be 1, 2 or 4")
		}
	}
	if call.Has("adcu") {
		settings.Bits, err = strconv.Atoi(call.Text("adcu"))
		if err != nil {
			return command.Invalid("adcu must be 8, 14 or 16")
		}
	}
	record := savedSettings{settings.Integration.Milliseconds(), settings.Binning, settings.Bits}
	if err := s.saved.Put(c.lowerName(), record); err != nil {
		return err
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
