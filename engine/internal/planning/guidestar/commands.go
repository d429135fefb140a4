package guidestar

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/internal/telescope/tracker"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// maxAngleForUp is how near the boresight a target must be for the field's present angle to hold for it.
const maxAngleForUp = 5 * sky.Degree

// Config is what the commands work with. The functions are called on the loop.
type Config struct {
	Router   *command.Router
	Pointing *pointing.Pointing
	Tracker  *tracker.Tracker
	Mode     func() instrument.Mode
	Limits   func() constraint.Stars
	// Request returns where an observation request points, and how far it dithers, in radians.
	Request func(id string) (name string, direction sky.Vector, dither float64, err error)
}

// Handle adds plan.stars and plan.stars_apply.
func Handle(c Config) {
	c.Router.Handle("plan.stars", func(call *command.Call) error {
		_, _, err := c.choose(call)
		return err
	})
	c.Router.Handle("plan.stars_apply", c.apply)
}

// choose adds the choice to the call's answer, and returns it with its JSON.
func (c Config) choose(call *command.Call) (Choice, string, error) {
	g := c.Pointing.Geometry()
	field := Field{Epoch: g.Time(), Limits: c.Limits(), DarkFPI: !c.Mode().FPI, Rotation: call.Float("rotation") * sky.Degree}
	name, err := c.readTarget(call, g, &field)
	if err != nil {
		return Choice{}, "", err
	}
	c.readThrows(call, g, &field)
	field.placeCameras(g)
	choice := Choose(field)
	choice.Notes = append(choice.Notes, fmt.Sprintf("room is left for amplitudes of %.0f arcsec in chop, %.0f in nod and %.0f in dither",
		field.Chop/sky.Arcsecond, field.Nod/sky.Arcsecond, field.Dither/sky.Arcsecond))
	if field.Up == nil {
		choice.Notes = append(choice.Notes, "columns were not checked, since the field's angle is known only near the target")
	}
	report := choice.report(name, field.Target)
	text, err := json.Marshal(report)
	call.Reply("stars", command.Word("%d", len(choice.Chosen)))
	call.Reply("listing", command.Text(listing(report)))
	call.Reply("json", command.Text(string(text)))
	return choice, string(text), err
}

func (c Config) readTarget(call *command.Call, g *pointing.Geometry, field *Field) (name string, err error) {
	switch {
	case call.Has("request"):
		name, field.Target, field.Dither, err = c.Request(call.Text("request"))
		return name, err
	case call.Has("ra") != call.Has("dec"):
		return "", command.Invalid("ra= and dec= go together")
	case call.Has("ra"):
		field.Target = sky.Direction(call.Float("ra")*sky.Hour, call.Float("dec")*sky.Degree)
		return "coordinates", nil
	}
	aim := c.Pointing.Aim(g)
	if call.Has("pos") {
		position, err := c.Pointing.Find(g, call.Text("pos"))
		if err != nil {
			return "", err
		}
		aim = g.AimAt(position)
	}
	field.Target = aim.Offset.From(g.Direction(aim.Position))
	return aim.Position.Name, nil
}

// Boxes chooses stars for the telescope's aim on the cameras that are connected, clear of some
// places. The first is the star to track.
func (c Config) Boxes(avoid []sky.Vector) []tracker.Box {
	g := c.Pointing.Geometry()
	aim := c.Pointing.Aim(g)
	field := Field{Target: aim.Offset.From(g.Direction(aim.Position)), Epoch: g.Time(), Limits: c.Limits(), DarkFPI: !c.Mode().FPI, Avoid: avoid}
	c.takeThrows(g, &field)
	field.placeCameras(g)
	for camera, device := range c.Tracker.Imagers {
		if device == nil || !device.Connected() {
			field.Sensors[camera].Width = 0
		}
	}
	return Choose(field).boxes()
}

func (choice Choice) boxes() (boxes []tracker.Box) {
	for _, star := range choice.Chosen {
		ra, dec := star.Direction.LonLat()
		boxes = append(boxes, tracker.Box{Position: pointing.PositionAt(pointing.ERF, ra, dec), Camera: star.Camera, Size: star.Box})
	}
	return boxes
}

// takeThrows takes the chop and the nod that are set up.
func (c Config) takeThrows(g *pointing.Geometry, field *Field) {
	for _, beam := range g.Chop.Visited {
		field.Chop = max(field.Chop, math.Hypot(real(beam), imag(beam)))
	}
	for _, item := range []string{"nod.amplitude", "nod.amp2"} {
		if value := c.Router.Tree.Value(item); value.Status == scl.Valid {
			field.Nod = max(field.Nod, value.Float()*sky.Arcsecond)
		}
	}
}

// readThrows is takeThrows, unless the call gives other throws.
func (c Config) readThrows(call *command.Call, g *pointing.Geometry, field *Field) {
	c.takeThrows(g, field)
	for name, amplitude := range map[string]*float64{"chop": &field.Chop, "nod": &field.Nod, "dither": &field.Dither} {
		if call.Has(name) {
			*amplitude = call.Float(name) * sky.Arcsecond
		}
	}
}

// placeCameras sets Sensors, and Inset and Up from the cameras' positions relative to the boresight in use.
func (f *Field) placeCameras(g *pointing.Geometry) {
	boresight := g.Boresight(0)
	var up [imaging.CameraCount]float64
	for camera := range imaging.Camera(imaging.CameraCount) {
		detector := g.Camera(camera)
		x, y, _ := detector.ToPixel(g.InTARF(boresight))
		sensor := g.Sensor(camera)
		f.Sensors[camera] = sensor
		f.Inset[camera] = min(x, y, float64(sensor.Width-1)-x, float64(sensor.Height-1)-y)
		column := pointing.ShiftBetween(boresight, g.OnSky(detector.ToSky(x, y-100)))
		up[camera] = math.Atan2(column.East, column.North)
	}
	if boresight.Separation(f.Target) < maxAngleForUp {
		f.Up = &up
	}
}

func (c Config) apply(call *command.Call) error {
	create, err := c.Router.Resolve("coord.aoi_create")
	if err == nil {
		err = c.Router.Permit(call.Role, create)
	}
	if err != nil {
		return err
	}
	choice, report, err := c.choose(call)
	if err != nil {
		return err
	}
	if len(choice.Chosen) == 0 {
		return errors.New("no camera has a star to track, so no AOI was changed; plan.stars gives the reasons")
	}
	first := call.Int("first_aoi")
	track := "ta_pos.track"
	for i, star := range choice.Chosen {
		track += fmt.Sprintf(" %s=trc_aoi%d", star.Role, first+i)
	}
	var areas []string
	for _, i := range choice.correctionStars() {
		areas = append(areas, fmt.Sprintf("trc_aoi%d", first+i))
	}
	correctOn := strings.Join(areas, " ")
	c.Tracker.Prepare(call, first, choice.boxes())
	c.Router.Tree.Writer("plan.guide_stars").Text("json", report).Text("correct_on", correctOn).Text("track_command", track).Commit()
	call.Reply("track_command", command.Text(track))
	call.Reply("correct_on", command.Text(correctOn))
	if len(choice.Chosen) < len(roles) {
		call.Caution("there is a star to track, but no pair for rotation")
	}
	return nil
}

func (choice Choice) report(name string, target sky.Vector) scl.GuideStars {
	degrees := func(direction sky.Vector) (ra, dec float64) {
		ra, dec = direction.LonLat()
		return math.Round(ra/sky.Degree*1e7) / 1e7, math.Round(dec/sky.Degree*1e7) / 1e7
	}
	hundredths := func(value float64) float64 { return math.Round(value*100) / 100 }
	report := scl.GuideStars{Target: scl.PlanTarget{Name: name}, Stars: []scl.GuideStar{}, Notes: choice.Notes}
	report.Target.RADeg, report.Target.DecDeg = degrees(target)
	for _, c := range slices.Concat(choice.Chosen, choice.Rejected) {
		star := scl.GuideStar{
			Role: c.Role, Reason: c.Reason, Camera: strings.ToLower(c.Camera.String()), Magnitude: hundredths(c.Magnitude),
			EastArcsec: hundredths(c.East / sky.Arcsecond), NorthArcsec: hundredths(c.North / sky.Arcsecond),
		}
		star.RADeg, star.DecDeg = degrees(c.Direction)
		report.Stars = append(report.Stars, star)
	}
	return report
}

func listing(report scl.GuideStars) string {
	var lines []string
	for _, star := range report.Stars {
		lines = append(lines, fmt.Sprintf("%s  V %5.2f  east %6.0f  north %6.0f  %s",
			star.Camera, star.Magnitude, star.EastArcsec, star.NorthArcsec, star.Role+star.Reason))
	}
	return strings.Join(append(lines, report.Notes...), "\n")
}
