package imager

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// Shot is a frame that a camera has published.
type Shot struct {
	camera *camera
	packet *lazyPacket
	// sensor is what was believed of the camera when the frame's scene was made.
	sensor hardware.Sensor

	// The service's diskMu guards these. solved is nil until the frame is solved.
	solved *lazyPacket
	files  []loggedFile
}

// Frame returns the frame as it was first published. It can be slow, so call it off the
// loop. The pixels must not be changed.
func (s *Shot) Frame() imaging.Frame { return s.packet.read(new([]uint16)) }

// Latest returns a camera's newest frame, however old that is.
func (s *Service) Latest(name imaging.Camera) (*Shot, error) {
	c, err := s.camera(name.String())
	if err != nil {
		return nil, err
	}
	if c.latest == nil {
		return nil, fmt.Errorf("the %v has taken no image yet", name)
	}
	return c.latest, nil
}

// ApplySolution takes the solution of a frame, which maps the frame's own, binned pixels.
// The files that hold the frame are written again with it, and viewers get it if the frame
// is still the newest. A commanded camera also keeps its scale, angle and mirroring.
// Where the telescope points is left for the caller to correct.
func (s *Service) ApplySolution(call *command.Call, shot *Shot, solution wcs.Projection) error {
	c, frame := shot.camera, shot.packet.frame
	believed := frame.Scene.Cameras[c.name]
	actual := tangentOf(solution, &frame)
	if !(actual.StepY < 0 && math.Abs(actual.StepX) > 0) {
		return errors.New("the solution gives the pixels no size")
	}
	frame.Scene = solvedScene(frame.Scene, c.name, actual)
	if d := c.commanded; d != nil {
		_, _, was := believed.Attitude.Pointing()
		_, _, is := sky.Between(actual.Attitude.LineOfSight(), believed.Attitude.LineOfSight()).Mul(actual.Attitude).Pointing()
		record := d.saved
		record.Optics = savedOptics{
			Width: shot.sensor.Width, Height: shot.sensor.Height, Estimate: d.info.Sensor.ArcsecPerPixel,
			ArcsecPerPixel: math.Sqrt(math.Abs(actual.StepX*actual.StepY)) / sky.Arcsecond,
			Angle:          sky.WrapSigned(shot.sensor.Angle + is - was), Mirrored: actual.StepX > 0,
		}
		if !record.Optics.fits(d.info.Sensor) {
			return fmt.Errorf("the %v has changed its size since the image was taken", c.name)
		}
		if err := s.saveCommanded(c, record); err != nil {
			return err
		}
		s.setSensor(c, record.Optics.applyTo(d.info.Sensor), "solution")
		frame.FocalLengthMM = focalLengthMM(c.sensor)
	}
	solved := &lazyPacket{frame: frame, pixels: shot.packet.pixels, cache: &c.packets}
	if shot == c.latest && frame.Commanded {
		c.publishPacket(solved)
	}
	var problems []error
	rewriting := s.startJob(func(context.Context) error {
		problems = s.rewrite(call, shot, solved)
		return nil
	})
	if err := rewriting.await(call); err != nil {
		return err
	}
	for _, problem := range problems {
		call.Caution("a logged file did not gain the solution: %v", problem)
	}
	return nil
}

// rewrite runs off the loop. It leaves alone a file that has been replaced or removed.
func (s *Service) rewrite(call *command.Call, shot *Shot, solved *lazyPacket) (problems []error) {
	s.diskMu.Lock()
	defer s.diskMu.Unlock()
	shot.solved = solved
	for i := range shot.files {
		if file := &shot.files[i]; file.unchanged(s.Folder) {
			if err := file.write(call, s.Folder, solved); err != nil {
				problems = append(problems, err)
			}
		}
	}
	return problems
}

// tangentOf returns the map of a sensor's unbinned pixels that agrees with a frame's
// solution. It has no terms for distortion.
func tangentOf(solution wcs.Projection, frame *imaging.Frame) wcs.Tangent {
	t, own := frame.Scene.Cameras[frame.Camera], frame.Projection()
	// The steps are measured over half of the frame, which averages out a mild distortion.
	reachX, reachY := float64(frame.Width())/4, float64(frame.Height())/4
	middleX, middleY := float64(frame.Width()-1)/2, float64(frame.Height()-1)/2
	ra, dec := solution.ToSky(own.OriginX, own.OriginY).LonLat()
	across := func(attitude sky.Rotation, dx, dy float64) (x, y float64) {
		from := attitude.Inverse().Apply(solution.ToSky(middleX-dx, middleY-dy))
		to := attitude.Inverse().Apply(solution.ToSky(middleX+dx, middleY+dy))
		return to.X/to.Z - from.X/from.Z, to.Y/to.Z - from.Y/from.Z
	}
	east, north := across(sky.Attitude(ra, dec, 0), 0, -reachY)
	t.Attitude = sky.Attitude(ra, dec, math.Atan2(east, north))
	left, _ := across(t.Attitude, reachX, 0)
	t.StepX = left / (2 * reachX * float64(frame.Binning))
	t.StepY = -math.Hypot(east, north) / (2 * reachY * float64(frame.Binning))
	return t
}

// solvedScene returns a scene in which one camera has its true projection. What is fixed to
// the telescope moves with that camera, and its areas of interest keep their pixels.
func solvedScene(scene imaging.Scene, camera imaging.Camera, actual wcs.Tangent) imaging.Scene {
	believed := scene.Cameras[camera]
	turn := sky.Between(believed.Attitude.LineOfSight(), actual.Attitude.LineOfSight())
	for i := range scene.Cameras {
		scene.Cameras[i].Attitude = turn.Mul(scene.Cameras[i].Attitude)
	}
	scene.Cameras[camera] = actual
	scene.Solved = true
	if scene.Footprint != nil {
		scene.Footprint = new(*scene.Footprint)
		scene.Footprint.Projection.Attitude = turn.Mul(scene.Footprint.Projection.Attitude)
	}
	scene.Marks = slices.Clone(scene.Marks)
	for i, mark := range scene.Marks {
		if mark.Kind != imaging.MarkPosition {
			scene.Marks[i].Direction = turn.Apply(mark.Direction)
		}
	}
	scene.AOIs = slices.Clone(scene.AOIs)
	for i, area := range scene.AOIs {
		if x, y, ok := believed.ToPixel(area.Centre); ok && area.Camera == camera {
			scene.AOIs[i].Centre = actual.ToSky(x, y)
		}
	}
	return scene
}

// savedOptics is what a solution showed of a camera.
type savedOptics struct {
	// Width, Height and Estimate are what the camera said of itself. If they change, it is
	// another camera or is on another telescope, and the solution no longer holds.
	Width    int     `json:"width"`
	Height   int     `json:"height"`
	Estimate float64 `json:"estimate"`

	ArcsecPerPixel float64 `json:"arcsec_per_pixel"`
	Angle          float64 `json:"angle"`
	Mirrored       bool    `json:"mirrored"`
}

func (o savedOptics) fits(sensor hardware.Sensor) bool {
	return o.Width == sensor.Width && o.Height == sensor.Height && o.Estimate == sensor.ArcsecPerPixel
}

func (o savedOptics) applyTo(sensor hardware.Sensor) hardware.Sensor {
	sensor.ArcsecPerPixel, sensor.Angle, sensor.Mirrored = o.ArcsecPerPixel, o.Angle, o.Mirrored
	return sensor
}

func (s *Service) setSensor(c *camera, sensor hardware.Sensor, knownBy string) {
	c.sensor = sensor
	s.SetSensor(c.name, sensor)
	s.hasScene = false
	c.items.Int("sensor.width", sensor.Width).Int("sensor.height", sensor.Height).
		Float("sensor.scale", sensor.ArcsecPerPixel).Float("sensor.angle", sensor.Angle/sky.Degree).
		Bool("sensor.mirrored", sensor.Mirrored).Text("sensor.known_by", knownBy).Commit()
}
