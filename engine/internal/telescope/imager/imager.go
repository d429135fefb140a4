// Package imager is TAIPS: it publishes, logs and streams the guide cameras'
// exposures, and handles their commands.
package imager

import (
	"context"
	"fmt"
	"net"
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
	// Cameras holds those of the imagers that must be told to expose.
	Cameras [imaging.CameraCount]hardware.Camera
	Tracker Tracker
	// SetSensor is told of each change to a camera's size, scale, angle or mirroring.
	SetSensor func(imaging.Camera, hardware.Sensor)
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

// Tracker is a user of exposures that sends no commands for them.
type Tracker interface {
	NeedsFrames(imaging.Camera) bool
	ExposureFailed(imaging.Camera, error)
	// Delays reports whether a camera's next exposure must wait for guide pulses.
	Delays(imaging.Camera) bool
}

// Service is the running cameras. It is used on the mission loop only, apart from Close.
type Service struct {
	Config
	// cameras holds those that the observatory has.
	cameras        []*camera
	saved          store.Bucket[savedSettings]
	savedCommanded store.Bucket[savedCommanded]

	// ctx is cancelled at closing, which stops the workers.
	ctx     context.Context
	cancel  context.CancelFunc
	workers sync.WaitGroup
	// diskMu lets one image at a time be made and written, however many are asked for.
	diskMu sync.Mutex

	// reservedFor is nil unless the cameras are reserved for one command.
	reservedFor *command.Call

	// The cameras share one scene in a step.
	scene    imaging.Scene
	hasScene bool
}

// camera is what the service keeps of one imager.
type camera struct {
	hardware.Imager
	name                       imaging.Camera
	frames, fitsData, settings *housekeeping.Writer
	items                      *housekeeping.Writer
	// commanded is nil for a camera that exposes by itself.
	commanded *commanded
	sensor    hardware.Sensor
	// latest is nil before the first frame.
	latest  *Shot
	packets packetCache
	sender  *sender

	// These are set by commands. A zero address means that nothing is sent.
	requests         []*frameRequest
	scaling          imaging.Scaling
	showsTests       bool
	streamTo, copyTo netip.AddrPort

	checked, connected  bool
	published           hardware.CameraSettings
	publishedContinuous bool
	shown               progress
	lastNumber          uint64
	publishedFrames     int
	sendFailing         bool
	lastSent            time.Time
	// scene belongs to the exposure whose middle is at the time sceneFor, and sceneSensor
	// is the sensor as it was believed to be then.
	scene       imaging.Scene
	sceneSensor hardware.Sensor
	sceneFor    time.Time
}

// Start adds the imagers' commands and their task. Call it after adding the tasks
// that step the hardware and work out the pointing, so that it runs after them.
func Start(config Config) (*Service, error) {
	s := &Service{
		Config: config, saved: store.NewBucket[savedSettings](config.Router.Store, "cameras"),
		savedCommanded: store.NewBucket[savedCommanded](config.Router.Store, "commanded_cameras"),
	}
	via, err := multicastInterface(config.Streaming)
	if err != nil {
		return nil, err
	}
	saved, err := s.saved.All()
	if err != nil {
		return nil, err
	}
	savedCommanded, err := s.savedCommanded.All()
	if err != nil {
		return nil, err
	}
	s.ctx, s.cancel = context.WithCancel(context.Background())
	var present []string
	for name := range imaging.Camera(imaging.CameraCount) {
		if config.Imagers[name] == nil {
			config.Router.Absent(name.String(), name.Source())
			continue
		}
		c := s.addCamera(name, via)
		if device := config.Cameras[name]; device != nil {
			c.restoreCommanded(device, savedCommanded[c.lowerName()])
			s.watchInfo(c)
		} else {
			c.restore(saved[c.lowerName()])
			s.setSensor(c, config.Profile.Sensors[name], "design")
		}
		c.publishSettings()
		present = append(present, c.lowerName())
	}
	config.Router.Tree.Writer("cameras").Text("present", strings.Join(present, " ")).Commit()
	s.handleSharedCommands()
	config.Router.Loop.Every(0, s.step)
	return s, nil
}

func (s *Service) addCamera(name imaging.Camera, via *net.Interface) *camera {
	tree := s.Router.Tree
	c := &camera{Imager: s.Imagers[name], name: name, sender: newSender(via)}
	c.frames = tree.Writer(name.Source() + ".ccd_image_data")
	c.fitsData = tree.Writer(name.Source() + ".fits_data")
	c.settings = tree.Writer("ta_state.camera." + c.lowerName())
	c.items = tree.Writer("cameras." + c.lowerName())
	if s.Streaming.Enabled {
		c.streamTo = s.Streaming.Address(name)
	}
	s.handleCommands(c)
	s.workers.Go(func() { c.sender.run(s.ctx) })
	s.cameras = append(s.cameras, c)
	return c
}

// Close stops the workers. It must not be called on the loop.
func (s *Service) Close() error {
	s.cancel()
	s.workers.Wait()
	return nil
}

// camera returns the camera of a name, or an error if the observatory has none.
func (s *Service) camera(name string) (*camera, error) {
	for _, c := range s.cameras {
		if strings.EqualFold(name, c.name.String()) {
			return c, nil
		}
	}
	return nil, fmt.Errorf("this observatory has no %s", strings.ToUpper(name))
}

func (c *camera) checkConnected() error {
	if c.commanded != nil && c.commanded.unusable != nil {
		return fmt.Errorf("the %v cannot be used: %w", c.name, c.commanded.unusable)
	}
	if err := c.linkProblem(); err != nil {
		return fmt.Errorf("the %v is not connected: %w", c.name, err)
	}
	if !c.Connected() || c.sensor.Width == 0 {
		return fmt.Errorf("the %v is not connected", c.name)
	}
	return nil
}

// linkProblem returns why the camera is not connected, if it is not and its driver can say.
func (c *camera) linkProblem() error {
	if c.commanded != nil {
		if link, ok := c.commanded.device.(hardware.Link); ok {
			return link.Problem()
		}
	}
	return nil
}

func (c *camera) lowerName() string { return strings.ToLower(c.name.String()) }

func (s *Service) step(now time.Time) {
	s.hasScene = false
	for _, c := range s.cameras {
		s.watchConnection(c)
		s.watchSender(c)
		if c.commanded != nil {
			s.stepCommanded(c, now)
		} else {
			s.stepFreeRunning(c, now)
		}
		c.publishSettings()
		c.publishProgress()
	}
}

func (s *Service) stepFreeRunning(c *camera, now time.Time) {
	speed := s.Router.Loop.Speed()
	if exposure, ok := c.Latest(); ok && exposure.Number != c.lastNumber {
		c.lastNumber = exposure.Number
		if speed <= 1 || now.Sub(c.lastSent).Abs().Seconds() >= speed/maxFrameRate {
			if !c.sceneFor.Equal(exposure.Middle()) { // the exposure began and ended within this step
				s.keepScene(c, exposure.Middle())
			}
			s.publish(c, exposure, now)
		}
	}
	// Keep the scene of the step that is nearest to the middle of the exposure.
	halfStep := time.Duration(speed * float64(mission.Tick) / 2)
	if middle, ok := c.Underway(); ok && !middle.Equal(c.sceneFor) && middle.Sub(now) <= halfStep {
		s.keepScene(c, middle)
	}
}

func (s *Service) keepScene(c *camera, middle time.Time) {
	c.scene = s.presentScene()
	c.sceneSensor = c.sensor
	c.sceneFor = middle
}

func (s *Service) presentScene() imaging.Scene {
	if !s.hasScene {
		s.scene = s.Scene()
		s.hasScene = true
	}
	return s.scene
}

func (s *Service) watchConnection(c *camera) {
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

func (s *Service) publish(c *camera, exposure hardware.Exposure, now time.Time) {
	c.lastSent = now
	c.publishedFrames++
	frame := c.frameOf(exposure)
	frame.Simulated = s.Profile.Simulated
	frame.Sent = now
	frame.Scaling = c.scaling
	frame.Scene = c.scene
	if c.name == imaging.FPI && s.FPIFocus != nil {
		frame.FocusMM = float32(s.FPIFocus.Position())
	}
	if c.showsTests && exposure.TestImage != nil {
		frame.Type = imaging.TypeTest
		frame.Use = imaging.UseTest
		exposure.Pixels = exposure.TestImage
	}
	c.latest = &Shot{camera: c, sensor: c.sceneSensor, packet: &lazyPacket{frame: frame, pixels: exposure.Pixels, cache: &c.packets}}
	c.fillRequests(c.latest)
	c.publishPacket(c.latest.packet)
}

func (c *camera) publishPacket(packet *lazyPacket) {
	frame := &packet.frame
	c.sender.offer(packet, c.streamTo, c.copyTo)
	stageIndex(c.frames, "pixel_format", frame.PixelFormat())
	stageIndex(c.frames, "pixel_grouping", frame.PixelGrouping())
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
		Blob("pixel_n", lazyPixels{packet}).
		Time("pkt_timestamp", frame.Sent).
		Float("reticle", float64(frame.Reticle)).
		Commit()
}

// stageIndex stages one of the ICD's codes, or NotSet where the ICD has none.
func stageIndex(w *housekeeping.Writer, name string, index int) {
	if index < 0 {
		w.Unset(name)
	} else {
		w.Int(name, index)
	}
}
