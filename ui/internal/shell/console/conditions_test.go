package console

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/engine"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panels/telescope"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

// tabs stands for the tabs that are not in view when a console opens.
const tabs = "tabs"

// readouts holds labels of readouts, by the role whose console has them.
type readouts map[string][]string

// effect is what a fault or an event must do to the consoles.
type effect struct {
	// every is the condition that every console must name.
	every string
	// dead are the readouts that were live, and must now be marked or withdrawn.
	dead readouts
	// shows and hides are texts that one console must have, or must have lost.
	shows, hides map[string]string
	// provoke is a command that makes the fault matter.
	provoke string
	// mend is a command that undoes what ending the fault does not.
	mend string
}

var (
	trackingReadouts  = readouts{"to": {"Error"}, tabs: {"Star width"}}
	telescopeReadouts = readouts{
		"to": {"RA", "Dec", "Position angle", "Azimuth", "Elevation", "Cross-elev.", "LOS", "Error", "State", "Rewind in", "Chop"},
		"pi": {"State", "RA", "Dec", "Position angle", "Elevation", "Tracking", "Chop", "Nod beam", "Rewind in", "Water in beam"},
		tabs: {"Star width", "Mirror", "FPI", "Beam", "Point"},
	}
)

// faultEffects needs a row for each of the simulator's faults.
var faultEffects = map[string]effect{
	"ta_disconnect": {
		every: "Telescope link lost", dead: telescopeReadouts,
		shows: map[string]string{"epo": "No news from the telescope", "md": "lost: TA", "to": "BUT NO LINK\nReady"},
		hides: map[string]string{"to": "LOCKED", tabs: "FWHM"},
	},
	"das_disconnect": {
		every: "Aircraft data lost",
		dead: readouts{
			"to": {"Altitude", "Azimuth", "Rewind in"}, "pi": {"Rewind in", "Water in beam"},
			tabs: {"True heading", "Altitude", "Latitude", "Longitude", "Ground speed", "Pitch", "Roll", "Outside air"},
		},
		shows: map[string]string{"md": "STALE Altitude", "epo": "last known"}, hides: map[string]string{"md": "lb gross"},
	},
	"wfi_disconnect": {every: "WFI camera lost", shows: map[string]string{"md": "lost: WFI"}},
	"ffi_disconnect": {every: "FFI camera lost", shows: map[string]string{"md": "lost: FFI"}},
	"fpi_disconnect": {every: "FPI camera lost", dead: trackingReadouts, hides: map[string]string{"to": "LOCKED", "pi": "LOCKED"}},
	"door_jam":       {every: "Door jammed", provoke: "cdds.track_aperture offset=-4", shows: map[string]string{"md": "JAMMED"}},
	"wvm_timeout": {
		every: "Water vapour not measured", dead: readouts{"pi": {"Water in beam"}}, hides: map[string]string{"md": "µm in beam"},
	},
	"undervoltage": {
		every: "Power low", mend: "wvm_if.go_to_operate", dead: readouts{"pi": {"Water in beam"}},
		shows: map[string]string{"md": "NO POWER"}, hides: map[string]string{"md": "MEASURING"},
	},
	"turbulence": {every: "Tracking is rough"},
	"cloud": {
		every: "Guide star lost", dead: trackingReadouts,
		shows: map[string]string{"to": "EL\n" + kit.Missing, "pi": "BUT STAR LOST\nObserving"}, // the first is the plot's legend
		hides: map[string]string{"to": "LOCKED", "pi": "LOCKED", tabs: "FWHM"},
	},
	"pointing_lost": {
		every: "Guide star lost", mend: "sky.acquire pos=leg_target", dead: trackingReadouts,
		hides: map[string]string{"to": "LOCKED", "pi": "LOCKED", tabs: "FWHM"},
	},
	// No sensor reveals these, and every readout is still measured.
	"warm_air":            {every: "Simulated fault: Warm air"},
	"gyro_jolt":           {every: "Simulated fault: Gyro jolt"},
	"imager_misalignment": {every: "Simulated fault: Imager shift"},
	"mirror_misalignment": {every: "Simulated fault: Mirror shift"},
	"si_misalignment":     {every: "Simulated fault: SI shift"},
}

// cabin is every console at once, on one remote engine whose clock the test steps.
type cabin struct {
	*uitest.Seat
	t        *testing.T
	engine   *engine.Engine
	consoles map[string]*fyne.Container
	scopes   []*panel.Scope
}

func openCabin(t *testing.T) *cabin {
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	e, err := engine.Start(engine.Config{DataDir: t.TempDir(), Listen: "127.0.0.1:0", Stepped: true, Speed: 40})
	check(err)
	t.Cleanup(func() { check(e.Close()) })
	local := scl.NewClient(e.Dial())
	check(local.Login(t.Context(), "director", "md", ""))
	_, err = local.Do(t.Context(), "accounts.add user=ann role=md password=Secret-9-long")
	check(err)
	check(local.Close())

	config := uitest.Config(t, "md", nil)
	config.Connect = e.Addr()
	c := &cabin{Seat: uitest.Open(t, config), t: t, engine: e, consoles: map[string]*fyne.Container{}}
	check(c.App.SignIn(t.Context(), app.Credentials{User: "ann", Role: "md", Password: "Secret-9-long"}))
	builders := map[string]panel.Builder{tabs: func(s *panel.Scope) fyne.CanvasObject {
		return kit.Spread(0, telescope.Focus(s), telescope.Nod(s), telescope.Dither(s), telescope.Areas(s), telescope.Aircraft(s))
	}}
	for _, role := range []string{"to", "md", "pi", "epo"} {
		builders[role] = ForRole(role)
	}
	outer := c.Show(func(s *panel.Scope) fyne.CanvasObject {
		all := container.NewStack()
		for name, build := range builders {
			scope := s.Child()
			c.scopes = append(c.scopes, scope)
			c.consoles[name] = container.NewStack(build(scope))
			all.Add(c.consoles[name])
		}
		return all
	})
	outer.Pause(true) // this stops the cameras' frames, which are costly, and await draws the consoles
	return c
}

// run sends a command, and steps the clock until it ends.
func (c *cabin) run(line string) app.Result {
	c.t.Helper()
	command := c.App.Query(line)
	for deadline := time.Now().Add(30 * time.Second); time.Now().Before(deadline); {
		select {
		case <-command.Done():
			return command.Result()
		case <-time.After(10 * time.Millisecond):
			c.engine.Advance(time.Second)
		}
	}
	c.t.Fatalf("%s did not end", line)
	return app.Result{}
}

func (c *cabin) must(lines ...string) {
	c.t.Helper()
	for _, line := range lines {
		if result := c.run(line); result.Outcome != app.Succeeded {
			c.t.Fatalf("%s: %s", line, result.Message)
		}
	}
}

// flyUntil steps the clock until an item has a value.
func (c *cabin) flyUntil(item, value string) {
	c.t.Helper()
	for range 200 {
		if strings.Trim(c.Do("get showlabels=no list="+item), `"`) == value {
			return
		}
		c.engine.Advance(5 * time.Second)
	}
	c.t.Fatalf("%s never became %s", item, value)
}

// objectsOf returns the visible objects of one console.
func objectsOf[T fyne.CanvasObject](c *cabin, name string) []T {
	for other, console := range c.consoles {
		console.Hidden = other != name
	}
	found := uitest.All[T](c.Seat)
	for _, console := range c.consoles {
		console.Hidden = false
	}
	return found
}

// texts returns a console's texts in order. A readout gives its label, its note and its value.
func (c *cabin) texts(name string) (texts []string) {
	for _, text := range objectsOf[*kit.Text](c, name) {
		texts = append(texts, text.Text())
	}
	return texts
}

func (c *cabin) has(name, text string) bool {
	drawn := func(t *canvas.Text) bool { return strings.Contains(t.Text, text) }
	if name == "epo" && slices.ContainsFunc(objectsOf[*canvas.Text](c, name), drawn) {
		return true // its large texts are not the kit's
	}
	return strings.Contains(strings.Join(c.texts(name), "\n"), text)
}

// mismatch returns the first way in which the consoles differ from an effect, or from its
// absence.
func (c *cabin) mismatch(e effect, present bool) string {
	for name := range c.consoles {
		if name != tabs && c.has(name, e.every) != present {
			return name + " is wrong about " + e.every
		}
		if text := e.shows[name]; text != "" && c.has(name, text) != present {
			return name + " is wrong about " + text
		}
		if text := e.hides[name]; text != "" && c.has(name, text) == present {
			return name + " is wrong about " + text
		}
		texts := c.texts(name)
		for _, label := range e.dead[name] {
			i := slices.Index(texts, label)
			if i < 0 {
				return name + " has no readout " + label
			}
			note, value := texts[i+1], texts[i+2]
			if dead := note == "STALE" || note == "ESTIMATE" || value == kit.Missing; dead != present {
				return name + " shows " + strings.Join(texts[i:i+3], " ")
			}
		}
	}
	return ""
}

// await waits, with the clock stopped, until the consoles agree with an effect or its absence.
func (c *cabin) await(e effect, present bool) {
	c.t.Helper()
	last := ""
	defer func() {
		if c.t.Failed() {
			c.t.Logf("with %q present: %t, %s", e.every, present, last)
		}
	}()
	c.Until("the consoles agree", func() bool {
		time.Sleep(100 * time.Millisecond) // values come twice a second, and a look at every console is costly
		for _, scope := range c.scopes {
			scope.Draw()
		}
		last = c.mismatch(e, present)
		return last == ""
	})
}

// buttonPlaces returns where some buttons of each part of the consoles lie.
func (c *cabin) buttonPlaces() map[string]fyne.Position {
	labels := []string{"Track", "Rewind", "Chop", "Ready", "Observing", "Reset", "Pause", "Closer"}
	places := map[string]fyne.Position{}
	for name, console := range c.consoles {
		console.Refresh()
		for _, button := range objectsOf[*kit.Button](c, name) {
			if slices.Contains(labels, button.Text) && name != tabs {
				places[name+" "+button.Text] = fyne.CurrentApp().Driver().AbsolutePositionForObject(button)
			}
		}
	}
	return places
}

func TestEveryConsoleShowsEachConditionAndNothingThatDependsOnItLooksLive(t *testing.T) {
	c := openCabin(t)
	var faults []scl.Choice
	c.Until("the dictionary has come", func() bool {
		command, known := c.App.Dictionary().Command("sim.fault")
		if known {
			faults = command.Arguments[0].Choices
		}
		return known
	})
	c.must("nod.define amplitude=30 amp2=0 pos_angle=0 coord_sys=tarf")
	c.must("ta_state.camera camera=fpi integration=0.01", "ta_pos.track centroid=leg_target", "coord.set obsstat_md=3 obsstat_to=3 obsstat_si=3")
	c.engine.Advance(5 * time.Second)
	c.await(effect{every: "On a leg"}, true)
	places := c.buttonPlaces()
	expect := func(e effect) {
		t.Helper()
		c.await(e, true)
		if now := c.buttonPlaces(); !maps.Equal(now, places) {
			t.Errorf("%s moved the buttons from %v to %v", e.every, places, now)
		}
	}

	for _, fault := range faults {
		e, ok := faultEffects[fault.Name]
		if !ok {
			t.Errorf("faultEffects has no row for %s", fault.Name)
			continue
		}
		c.await(e, false)
		c.must("sim.fault name=" + fault.Name)
		if e.provoke != "" {
			c.run(e.provoke) // the fault may make it fail
		}
		c.engine.Advance(20 * time.Second)
		expect(e)
		c.must("sim.fault name=" + fault.Name + " active=no")
		if e.mend != "" {
			c.run(e.mend)
		}
		c.engine.Advance(20 * time.Second)
	}

	turn := effect{
		every: "The aircraft is between legs", dead: readouts{"to": {"Error", "Rewind in"}, "pi": {"Rewind in"}, tabs: {"Star width"}},
		shows: map[string]string{"to": "BUT TURNING\nReady", "md": "BUT TURNING\nOn leg", "pi": "BUT TURNING\nObserving"},
		hides: map[string]string{"epo": "We are looking at", "md": "Science Flight Hours\nRUNNING"},
	}
	c.await(turn, false)
	c.must("sim.leg number=7 offset=8080")
	c.flyUntil("plan.progress.turning", "1")
	c.engine.Advance(10 * time.Second)
	expect(turn)

	landing := effect{
		every: "Landed", dead: turn.dead,
		shows: map[string]string{
			"md": "Research Hours\nFINAL", "to": "TO flag\n\nNot set", "pi": "SI flag\n\nNot set", "epo": "Back on the ground",
		},
	}
	c.must("sim.leg number=10 offset=3200")
	c.flyUntil("plan.progress.phase", "landed")
	c.engine.Advance(2 * time.Second)
	expect(landing)

	c.must("sim.leg number=7 offset=600")
	c.engine.Advance(30 * time.Second)
	c.must("ta_pos.track centroid=leg_target")
	c.engine.Advance(5 * time.Second)
	lostLink := effect{
		every: "Link to the observatory lost", dead: maps.Clone(telescopeReadouts),
		shows: map[string]string{"epo": "last known", "md": "STALE Altitude"}, hides: map[string]string{"to": "LOCKED", "md": "ALL UP"},
	}
	lostLink.dead["md"] = []string{"Mission Director", "Research Hours", "Science Flight Hours", "Mission clock", "Flight plan"}
	c.await(lostLink, false)
	if err := c.engine.Close(); err != nil {
		t.Fatal(err)
	}
	expect(lostLink)
}
