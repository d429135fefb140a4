// Package imager is TAIPS: it publishes, logs and streams the guide cameras'
// exposures, and handles their commands.
package imager

import (
	"context"
	"fmt"
	"net/netip"
	"strings"
	"sync"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
	"mccs/imaging"
)

// maxFrameRate is the most frames that a camera publishes in a real second.
const maxFrameRate = 9

// Config is what the imagers work with.
type Config struct {
	Router  *command.Router
	Alerts  *alert.Center
	Imagers [imaging.CameraCount]hardware.Imager
	// FPIFocus is in millimetres. It is nil where the focus is not known.
	FPIFocus hardware.Stage
	// Scene says where everything is now. It is called on the loop, and the
	// lists that it returns must not change afterwards.
	Scene   func() imaging.Scene
	Profile hardware.Profile
	// Folder gets the logged images.
	Folder    datadir.Folder
	Streaming settings.Streaming
}

type service struct {
	Config
	cameras [imaging.CameraCount]camera
	saved   store.Bucket[savedSettings]

	// ctx is cancelled at closing, which stops the workers.
	ctx     context.Context
	workers sync.WaitGroup
	// diskMu lets one image at a time be made and written, however many are asked for.
	diskMu sync.Mutex

	// The cameras share one scene in a step.
	scene    imaging.Scene
	hasScene bool
}

// camera is what the service keeps of one imager.
type camera struct {
	hardware.Imager
	name                       imaging.Camera
	frames, fitsData, settings *housekeeping.Writer
	packets                    packetCache
	sender                     *sender

	// These are set by commands. A zero address means that nothing is sent.
	requests         []*frameRequest
	scaling          imaging.Scaling
	showsTests       bool
	streamTo, copyTo netip.AddrPort

	checked, connected bool
	published          hardware.CameraSettings
	lastNumber         uint64
	publishedFrames    int
	sendFailing        bool
	lastSent           time.Time
	// scene belongs to the exposure whose middle is at the time sceneFor.
	scene    imaging.Scene
	sceneFor time.Time
}

// Start adds the imagers' commands and their task. Call it after adding the tasks
// that step the hardware and work out the pointing, so that it runs after them.
// Call stop at closing, and not on the loop.
func Start(config Config) (stop func() error, err error) {
	s := &service{Config: config, saved: store.NewBucket[savedSettings](config.Router.Store, "cameras")}
	for name, sensor := range config.Profile.Sensors {
		if sensor.Width != imaging.SensorSize || sensor.Height != imaging.SensorSize {
			return nil, fmt.Errorf("the %v has %d by %d pixels, and a frame packet carries only %d by %[4]d",
				imaging.Camera(name), sensor.Width, sensor.Height, imaging.SensorSize)
		}
	}
	via, err := multicastInterface(config.Streaming)
	if err != nil {
		return nil, err
	}
	saved, err := s.saved.All()
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancel(context.Background())
	s.ctx = ctx
	for name := range imaging.Camera(imaging.CameraCount) {
		c := &s.cameras[name]
		c.Imager = config.Imagers[name]
		c.name = name
		c.sender = newSender(via)
		c.frames = config.Router.Tree.Writer(name.Source() + ".ccd_image_data")
		c.fitsData = config.Router.Tree.Writer(name.Source() + ".fits_data")
		c.settings = config.Router.Tree.Writer("ta_state.camera." + c.lowerName())
		if config.Streaming.Enabled {
			c.streamTo = config.Streaming.Address(name)
		}
		c.restore(saved[c.lowerName()])
		s.handleCommands(c)
		s.workers.Go(func() { c.sender.run(ctx) })
	}
	config.Router.Handle("ta_state.camera", s.configure)
	config.Router.Loop.Every(0, s.step)
	return func() error {
		cancel()
		s.workers.Wait()
		return nil
	}, nil
}

func (c *camera) lowerName() string { return strings.ToLower(c.name.String()) }

func (s *service) step(now time.Time) {
	s.hasScene = false
	for i := range s.cameras {
		c := &s.cameras[i]
		s.watchConnection(c)
		s.watchSender(c)
		c.publishSettings()
		if exposure, ok := c.Latest(); ok && exposure.Number != c.lastNumber {
			c.lastNumber = exposure.Number
			s.publish(c, exposure, now)
		}
		// Keep the scene of the step that is nearest to the middle of the exposure.
		halfStep := time.Duration(s.Router.Loop.Speed() * float64(mission.Tick) / 2)
		if middle, ok := c.Underway(); ok && !middle.Equal(c.sceneFor) && middle.Sub(now) <= halfStep {
			c.scene = s.presentScene()
			c.sceneFor = middle
		}
	}
}

func (s *service) presentScene() imaging.Scene {
	if !s.hasScene {
		s.scene = s.Scene()
		s.hasScene = true
	}
	return s.scene
}

func (s *service) watchConnection(c *camera) {
	if c.checked && c.connected == c.Connected() {
		return
	}
	c.checked = true
	c.connected = c.Connected()
	source := c.name.Source()
	lost := c.name.String() + "_DISCONNECT"
	if c.connected {
		s.Alerts.Clear(source, lost)
		s.Alerts.Raise(source, c.name.String()+"_CONNECT")
	} else {
		s.Alerts.Raise(source, lost)
	}
}

func (s *service) publish(c *camera, exposure hardware.Exposure, now time.Time) {
	if speed := s.Router.Loop.Speed(); speed > 1 && now.Sub(c.lastSent).Abs().Seconds() < speed/maxFrameRate {
		return
	}
	c.lastSent = now
	c.publishedFrames++
	frame := frameOf(c.name, s.Profile.Sensors[c.name], exposure)
	frame.Simulated = s.Profile.Simulated
	frame.Sent = now
	frame.Scaling = c.scaling
	frame.Scene = c.scene
	if !c.sceneFor.Equal(exposure.Middle()) { // the exposure began and ended within this step
		frame.Scene = s.presentScene()
	}
	if c.name == imaging.FPI && s.FPIFocus != nil {
		frame.FocusMM = float32(s.FPIFocus.Position())
	}
	if c.showsTests && exposure.TestImage != nil {
		frame.Type = imaging.TypeTest
		frame.Use = imaging.UseTest
		exposure.Pixels = exposure.TestImage
	}
	packet := &lazyPacket{frame: frame, pixels: exposure.Pixels, cache: &c.packets}
	c.fillRequests(packet)
	c.sender.offer(packet, c.streamTo, c.copyTo)
	c.frames.
		Int("exposure_duration", int(frame.Integration.Milliseconds())).
		Time("exposure_start_time", frame.Start).
		Int("filter_position", frame.Filter).
		Float("focal_length", float64(frame.FocalLengthMM)).
		Float("focus_position", float64(frame.FocusMM)).
		Int("image_size_transfer", packet.pixelBytes()).
		Int("image_sn", frame.Serial).
		Int("image_type", int(frame.Type)).
		Int("image_use", int(frame.Use)).
		Blob("packet", packet).
		Int("pixel_format", frame.PixelFormat()).
		Int("pixel_grouping", frame.PixelGrouping()).
		Blob("pixel_n", lazyPixels{packet}).
		Time("pkt_timestamp", now).
		Float("reticle", float64(frame.Reticle)).
		Commit()
}
