// Package setup is the dialog that chooses between a real telescope and the simulator.
package setup

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	width = 660
	// none is the choice of no device. The space keeps it apart from any device's name.
	none = "None "
)

// cameraRow chooses one camera. Its name is that of the command's argument.
type cameraRow struct {
	name, label string
	device      *widget.Select
	focalLength *kit.Field
}

type form struct {
	scope  *panel.Scope
	sender *panel.Sender
	// restart starts the workstation's own engine again.
	restart func()

	server, seconds                      *kit.Field
	latitude, longitude, height, horizon *kit.Field
	mount, focuser                       *widget.Select
	cameras                              []cameraRow
	note                                 *kit.Paragraph
	// telescopeSaved says that the settings now choose a real telescope.
	telescopeSaved bool
}

// Show opens the dialog, filled in from the engine's settings. Once they are saved, it calls
// restart if the engine is the workstation's own.
func Show(parent *panel.Scope, restart func()) {
	s := parent.Child()
	f := &form{
		scope: s, sender: s.Sender(), restart: restart, note: kit.NewParagraph("", theme.Muted),
		server: kit.NewField("HOST:PORT"), seconds: kit.NewField("seconds"),
		latitude: kit.NewField("north is +"), longitude: kit.NewField("east is +"), height: kit.NewField(""), horizon: kit.NewField(""),
		mount: control.DropDown(none), focuser: control.DropDown(none),
		cameras: []cameraRow{{name: "wfi", label: "Finder (WFI)"}, {name: "ffi", label: "Guider (FFI)"}, {name: "fpi", label: "Main camera (FPI)"}},
	}
	f.seconds.Text = "3"
	for i := range f.cameras {
		f.cameras[i].device, f.cameras[i].focalLength = control.DropDown(none), kit.NewField("focal length")
	}
	f.sender.Report = func(text string, level kit.Level) {
		if text != "" {
			f.say(text, level)
		}
	}
	box := widget.NewModalPopUp(kit.Inset(14, 12, kit.AtLeast(width, 0, f.layout())), s.Window.Canvas())
	s.OnClose(box.Hide)
	s.OnClose(f.sender.Cancel)
	box.Show()
	s.Window.Canvas().Focus(f.server)
	f.sender.Start(panel.Task{Query: true, OnSuccess: f.fill}, "observatory.saved")
}

func (f *form) say(text string, level kit.Level) {
	f.note.Set(format.Abridge(format.Sentence(text), 280), level.Color())
}

// button is disabled while its command cannot be sent, the dialog is busy, or unready gives a reason.
func (f *form) button(label, help, command string, tapped func(), unready func() string) *kit.Button {
	button := f.scope.Button(label, help+" ("+command+")", tapped)
	f.scope.OnDraw(func() { button.Refuse(cmp.Or(f.scope.App.Refusal(command), f.sender.Busy(), unready())) })
	return button
}

func (f *form) layout() fyne.CanvasObject {
	s := f.scope
	ready := func() string { return "" }
	unit := func(text string) fyne.CanvasObject { return kit.NewText(text, kit.Caption) }
	list := f.button("List devices", "Ask the server what it has. Nothing is connected or moved.", "observatory.list_devices", f.list, ready)
	f.server.OnSubmitted = func(string) { list.Tapped(nil) }
	rows := []kit.FormRow{
		{Label: "INDI server", Control: kit.Row(theme.Gap, kit.Grow(f.server), list)},
		{Label: "Mount", Control: f.mount},
		{Label: "Focuser", Control: f.focuser},
	}
	for _, c := range f.cameras {
		const help = "Expose this camera, and find its focal length from the stars. Nothing moves."
		measure := f.button("Test frame", help, "observatory.test_frame", func() { f.measure(c) }, needsChoice(c.device, "camera"))
		s.OnDraw(func() { kit.SetEnabled(c.focalLength, c.device.Selected != none) })
		row := kit.Row(theme.Gap, kit.Grow(c.device), kit.AtLeast(104, 0, c.focalLength), unit("mm"), measure)
		rows = append(rows, kit.FormRow{Label: c.label, Control: row})
	}
	rows = append(rows,
		kit.FormRow{Label: "Test exposure", Control: kit.Row(theme.Gap, kit.AtLeast(76, 0, f.seconds), unit("seconds"))},
		kit.FormRow{Label: "Site", Control: container.NewGridWithColumns(4,
			control.Labelled("Latitude, ° north", f.latitude), control.Labelled("Longitude, ° east", f.longitude),
			control.Labelled("Height, m", f.height), control.Labelled("Lowest altitude, °", f.horizon))},
	)
	simulated := s.Item("sim.simulated")
	back := f.button("Use the simulator", "Stop driving the telescope, and keep its set-up.", "observatory.use_simulator", f.useSimulator,
		func() string {
			if simulated.Value().Number == 1 && !f.telescopeSaved {
				return "The simulator is in use."
			}
			return ""
		})
	use := f.button("Use this telescope", "Check and save all this.", "observatory.use_telescope", f.useTelescope, needsChoice(f.mount, "mount"))
	use.Importance = widget.HighImportance
	const warning = "INDI has no password. Anyone who can reach its port can move the telescope, so keep that behind a firewall."
	return kit.Column(theme.Padding,
		kit.NewText("Set up a real telescope", kit.Style{Size: theme.Regular + 2, Bold: true}),
		kit.NewText(warning, kit.Caption),
		kit.NewForm(rows...),
		kit.AtLeast(0, 58, f.note),
		kit.Row(theme.Gap, back, kit.Grow(), kit.AtLeast(84, 0, kit.NewButton("Close", "", s.Close)), use),
	)
}

func needsChoice(pick *widget.Select, noun string) func() string {
	return func() string {
		if pick.Selected == none {
			return "List the devices, and choose a " + noun + " first."
		}
		return ""
	}
}

func field(result app.Result, key string) scl.Value {
	value, _ := result.Final.Args.Get(key)
	return value
}

// fill shows the saved set-up.
func (f *form) fill(saved app.Result) {
	choose := func(pick *widget.Select, key string) {
		if name := field(saved, key).Text; name != "" {
			pick.SetOptions([]string{none, name})
			pick.SetSelected(name)
		}
	}
	for key, entry := range map[string]*kit.Field{
		"server": f.server, "latitude": f.latitude, "longitude": f.longitude, "height": f.height, "horizon": f.horizon,
	} {
		entry.Replace(field(saved, key).Text)
	}
	choose(f.mount, "mount")
	choose(f.focuser, "focuser")
	for _, c := range f.cameras {
		choose(c.device, c.name)
		c.focalLength.Replace(field(saved, c.name+"_focal_length").Text)
	}
	f.telescopeSaved = field(saved, "next_start").Text == "telescope"
	f.say("Start indiserver with your devices' drivers, and list them.", kit.Quiet)
}

func (f *form) serverWord() string { return scl.Quote(strings.TrimSpace(f.server.Text)) }

func (f *form) list() {
	listed := func(result app.Result) {
		var missing []string
		offer := func(pick *widget.Select, key string) int {
			options := []string{none}
			for _, name := range field(result, key).Items {
				options = append(options, name.Text)
			}
			pick.SetOptions(options)
			if !slices.Contains(options, pick.Selected) {
				missing = append(missing, pick.Selected)
				pick.SetSelected(none)
			}
			return len(options) - 1
		}
		mounts, focusers, cameras := offer(f.mount, "mounts"), offer(f.focuser, "focusers"), 0
		for _, c := range f.cameras {
			cameras = offer(c.device, "cameras")
		}
		if mounts == 1 {
			f.mount.SetSelectedIndex(1)
		}
		text := fmt.Sprintf("Mounts: %d. Cameras: %d. Focusers: %d.", mounts, cameras, focusers)
		if missing != nil {
			f.say(text+" No longer listed, and so no longer chosen: "+strings.Join(missing, ", ")+".", kit.Caution)
			return
		}
		f.say(text+" Choose those to use.", kit.Normal)
	}
	f.sender.Start(panel.Task{Busy: "Asking the server…", OnSuccess: listed}, "observatory.list_devices server="+f.serverWord())
}

func (f *form) measure(c cameraRow) {
	device := c.device.Selected
	solved := func(result app.Result) {
		length := field(result, "focal_length").Text
		if c.device.Selected == device {
			c.focalLength.Replace(length)
		}
		f.say(fmt.Sprintf("Solved on %s stars. %s has a focal length of %s mm: %s″ a pixel, and %s° across.",
			field(result, "stars").Text, device, length, field(result, "scale").Text, field(result, "width").Text), kit.Good)
	}
	f.sender.Start(panel.Task{Busy: "Taking a test frame, and solving it…", OnSuccess: solved},
		fmt.Sprintf("observatory.test_frame server=%s device=%s integration=%s", f.serverWord(), scl.Quote(device), numberWord(f.seconds)))
}

func numberWord(entry *kit.Field) string {
	return panel.Word(format.PlainMinus(strings.TrimPrefix(strings.TrimSpace(entry.Text), "+")))
}

// parseDegrees reads an angle as a map writes it. It may end with the letter of its hemisphere.
func parseDegrees(typed, positive, negative string) (degrees float64, ok bool) {
	typed = strings.TrimSpace(typed)
	number, isPositive := strings.CutSuffix(typed, positive)
	number, isNegative := strings.CutSuffix(number, negative)
	degrees, notation, err := scl.ParseNumber(format.Angle(number))
	if err != nil || notation == scl.HMS || (isPositive || isNegative) && math.Signbit(degrees) {
		return 0, false
	}
	if isNegative {
		degrees = -degrees
	}
	return degrees, true
}

// describePlace writes a site with its hemispheres, so that a wrong sign stands out.
func describePlace(latitude, longitude float64) string {
	side := func(degrees float64, positive, negative string) string {
		if degrees < 0 {
			return fmt.Sprintf("%.4f° %s", -degrees, negative)
		}
		return fmt.Sprintf("%.4f° %s", degrees, positive)
	}
	return side(latitude, "north", "south") + ", " + side(math.Remainder(longitude, 360), "east", "west")
}

func (f *form) useTelescope() {
	latitude, latitudeOK := parseDegrees(f.latitude.Text, "N", "S")
	longitude, longitudeOK := parseDegrees(f.longitude.Text, "E", "W")
	if !latitudeOK || !longitudeOK {
		f.say("Give the latitude and the longitude in degrees, such as -118.25 or 118 15 00 W.", kit.Danger)
		return
	}
	line := fmt.Sprintf("observatory.use_telescope server=%s mount=%s latitude=%.6f longitude=%.6f height=%s horizon=%s",
		f.serverWord(), scl.Quote(f.mount.Selected), latitude, longitude, numberWord(f.height), numberWord(f.horizon))
	if f.focuser.Selected != none {
		line += " focuser=" + scl.Quote(f.focuser.Selected)
	}
	for _, c := range f.cameras {
		if c.device.Selected == none {
			continue
		}
		if strings.TrimSpace(c.focalLength.Text) == "" {
			f.say("Type the focal length of "+c.device.Selected+", or take a test frame.", kit.Danger)
			return
		}
		line += fmt.Sprintf(" %s=%s %s_focal_length=%s", c.name, scl.Quote(c.device.Selected), c.name, numberWord(c.focalLength))
	}
	text := "The site is at " + describePlace(latitude, longitude) + ". The mount is given that site, and is not moved."
	f.save(line, "Drive a real telescope?", text, true)
}

func (f *form) useSimulator() {
	const text = "Park the mount first. One that tracks goes on tracking, and nothing here will stop it at its limits."
	f.save("observatory.use_simulator", "Go back to the simulator?", text, false)
}

func (f *form) save(line, title, text string, telescope bool) {
	question := &panel.Question{Title: title, Text: text + " The engine restarts, which ends every session and command.", Verb: "Save and restart"}
	saved := func(app.Result) {
		f.scope.Close()
		f.restart()
	}
	if f.scope.App.Status().Remote {
		question = &panel.Question{Title: title, Text: text, Verb: "Save"}
		saved = func(app.Result) {
			f.telescopeSaved = telescope
			f.say("Saved, but not yet in use. Restart the engine on its own machine, and this window will follow.", kit.Caution)
		}
	}
	f.sender.Start(panel.Task{Busy: "Checking and saving…", Question: question, OnSuccess: saved}, line)
}
