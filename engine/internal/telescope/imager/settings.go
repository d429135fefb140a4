package imager

import (
	"fmt"
	"image"
	"regexp"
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
}

// configure handles ta_state.camera. What the call leaves out stays as it is.
func (s *Service) configure(c *camera, call *command.Call) (err error) {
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
	return s.apply(c, settings, c.isContinuous())
}

// setup handles cameras.setup.
func (s *Service) setup(c *camera, call *command.Call) (err error) {
	settings, continuous := c.Settings(), c.isContinuous()
	if call.Has("integration") {
		settings.Integration = call.Duration("integration").Round(time.Millisecond)
	}
	if call.Has("binning") {
		settings.Binning = call.Int("binning")
	}
	if call.Has("region") {
		settings.Region, err = parseRegion(call.Text("region"))
		if err != nil {
			return err
		}
	}
	if call.Has("continuous") {
		continuous = call.Bool("continuous")
	}
	return s.apply(c, settings, continuous)
}

// apply checks and saves a camera's settings, and then makes them its own.
func (s *Service) apply(c *camera, settings hardware.CameraSettings, continuous bool) error {
	if err := c.checkConnected(); err != nil {
		return err
	}
	if err := c.checkSettings(settings); err != nil {
		return err
	}
	var err error
	switch {
	case c.commanded != nil:
		record := c.commanded.saved
		record.IntegrationMS = settings.Integration.Milliseconds()
		record.Binning = settings.Binning
		record.Region = formatRegion(settings.Region)
		record.Continuous = continuous
		err = s.saveCommanded(c, record)
	case !continuous:
		err = c.errFreeRunning()
	default:
		err = s.saved.Put(c.lowerName(), savedSettings{settings.Integration.Milliseconds(), settings.Binning, settings.Bits})
	}
	if err != nil {
		return err
	}
	c.Configure(settings)
	c.publishSettings()
	return nil
}

func (c *camera) errFreeRunning() error {
	return fmt.Errorf("the %v exposes by itself, without a pause", c.name)
}

func (c *camera) isContinuous() bool { return c.commanded == nil || c.commanded.saved.Continuous }

// checkSettings holds settings to the camera's limits. Those of SOFIA's cameras are the ICD's.
func (c *camera) checkSettings(settings hardware.CameraSettings) error {
	limits := hardware.CameraInfo{MinIntegration: 10 * time.Millisecond, MaxIntegration: 10 * time.Second, MaxBinning: 4, Bits: settings.Bits}
	if c.commanded != nil {
		limits = c.commanded.info
	}
	switch {
	case settings.Integration < limits.MinIntegration || settings.Integration > limits.MaxIntegration:
		return command.Invalid("integration: the %v exposes for %g to %g s", c.name, limits.MinIntegration.Seconds(), limits.MaxIntegration.Seconds())
	case settings.Binning > limits.MaxBinning:
		return command.Invalid("binning: the %v bins by at most %d", c.name, limits.MaxBinning)
	case settings.Bits != limits.Bits:
		return command.Invalid("adcu: the %v always has %d bits", c.name, limits.Bits)
	case c.commanded == nil && settings.Binning == 3:
		return command.Invalid("binning: the %v bins by 1, 2 or 4", c.name)
	case c.commanded == nil && !settings.Region.Empty():
		return command.Invalid("region: the %v always reads all of its sensor", c.name)
	case !settings.Region.In(c.sensor.Bounds()):
		return command.Invalid("region: %s is not within the %v's %d by %d pixels", formatRegion(settings.Region), c.name, c.sensor.Width, c.sensor.Height)
	}
	return nil
}

// minRegionSide leaves four pixels at the largest binning.
const minRegionSide = 16

var regionForm = regexp.MustCompile(`^(\d{1,5})[xX](\d{1,5})\+(\d{1,5})\+(\d{1,5})$`)

// parseRegion returns the zero rectangle for all of the sensor.
func parseRegion(text string) (image.Rectangle, error) {
	if strings.EqualFold(text, "all") {
		return image.Rectangle{}, nil
	}
	var numbers [5]int
	for i, digits := range regionForm.FindStringSubmatch(text) {
		numbers[i], _ = strconv.Atoi(digits) // only the whole match, which is not used, is no number
	}
	width, height, left, top := numbers[1], numbers[2], numbers[3], numbers[4]
	if min(width, height) < minRegionSide {
		return image.Rectangle{}, command.Invalid("region: '%.40s' is neither all nor WIDTHxHEIGHT+LEFT+TOP with sides of %d or more", text, minRegionSide)
	}
	return image.Rect(left, top, left+width, top+height), nil
}

func formatRegion(region image.Rectangle) string {
	if region.Empty() {
		return "all"
	}
	return fmt.Sprintf("%dx%d+%d+%d", region.Dx(), region.Dy(), region.Min.X, region.Min.Y)
}

// publishSettings updates the settings' items when they have changed.
func (c *camera) publishSettings() {
	now := c.Settings()
	if now == c.published && c.isContinuous() == c.publishedContinuous {
		return
	}
	c.published = now
	c.publishedContinuous = c.isContinuous()
	c.settings.Float("integration", now.Integration.Seconds()).Int("binning", now.Binning).Int("adcu", now.Bits).Commit()
	c.items.Bool("settings.continuous", c.publishedContinuous).Text("settings.region", formatRegion(now.Region)).Commit()
}
