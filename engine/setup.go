package engine

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/flight/executor"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/telescope/dither"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/telescope/nod"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/internal/telescope/secondary"
	"mccs/engine/internal/telescope/tracker"
	"mccs/engine/scl"
	"mccs/imaging"
)

const setupBucket, setupKey = "setup", "current"

// setupCommandables are those whose commands can change the telescope's set-up, beside
// the instruments'.
var setupCommandables = []string{"coord", "ta_pos", "ta_state", "sma", "nod", "dither", "plan"}

// setupItems hold a part of the set-up, as do the telescope's items that can be set.
var setupItems = []string{
	"coord.boresight", "sma.chop.coord_sys", "sma.chop.user_angle", "sma.focus.offset", "ta_pos.fpi_focus.mode",
	"nod.amplitude", "nod.amp2", "nod.pos_angle", "nod.coord_sys", "nod.profile", "nod.current",
	"nod.define.coord_sys", "nod.define.profile", "nod.define.track_pos_a", "nod.define.track_pos_b", "nod.define.track_pos_x",
}

// savedSetup is the telescope's set-up, which comes back when a flight is resumed.
type savedSetup struct {
	Pointing   pointing.Setup    `json:"pointing"`
	Tracker    tracker.Setup     `json:"tracker"`
	Nod        *nod.Setup        `json:"nod,omitempty"`
	Dither     dither.Setup      `json:"dither"`
	Mirror     *secondary.Setup  `json:"mirror,omitempty"`
	FPIFocusMM *float64          `json:"fpi_focus_mm,omitempty"`
	Instrument instrument.Values `json:"instrument"`
	// Items holds the values of setupItems as text, by path.
	Items map[string]string `json:"items"`
}

// Check implements the store's check of a record.
func (s savedSetup) Check() error {
	for _, area := range s.Tracker.Areas {
		if area != nil && area.Camera >= imaging.CameraCount {
			return fmt.Errorf("an area of interest is on camera %d", area.Camera)
		}
	}
	return nil
}

// running names what was under way.
func (s savedSetup) running() (names []string) {
	for name, on := range map[string]bool{
		"the tracking": s.Tracker.Tracking, "the chop": s.Mirror != nil && s.Mirror.Chopping,
		"a move": s.Pointing.Moving, "a scan": s.Pointing.Scanning,
	} {
		if on {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// setupSaver keeps the set-up on disk.
type setupSaver struct {
	*telescope
	core    *core
	flight  *executor.Executor
	bucket  store.Bucket[savedSetup]
	items   []*housekeeping.Item
	last    savedSetup
	savedAt time.Time
}

// keepSetup brings back the set-up of a resumed flight, and saves each change from now on.
func keepSetup(c *core, t *telescope, flight *executor.Executor, resumed bool) error {
	router := c.router
	s := &setupSaver{telescope: t, core: c, flight: flight, bucket: store.NewBucket[savedSetup](router.Store, setupBucket)}
	s.findItems()
	records, err := s.bucket.All()
	if err != nil {
		return err
	}
	if saved, found := records[setupKey]; found && resumed {
		if err := s.restore(saved); err != nil {
			return errors.Join(store.ErrDamaged, err)
		}
	}
	router.AfterHandler = s.afterCommand
	// The engine changes the set-up too, as in an automatic rewind.
	router.Loop.Every(0, func(time.Time) {
		if time.Since(s.savedAt) >= savePeriod {
			_ = s.save() // the store has raised an alert for a failing disk
		}
	})
	c.onClose(func() error {
		if s.savedAt.IsZero() { // the start failed, so the earlier set-up stays as it was saved
			return nil
		}
		return s.save()
	})
	return nil
}

func (s *setupSaver) findItems() {
	router := s.core.router
	for _, path := range setupItems {
		s.items = append(s.items, router.Tree.Item(path))
	}
	for _, source := range []string{"ta_pos", "ta_state", "sma", "nod"} {
		for path, def := range router.Dictionary.Sources[source].Items() {
			if item := router.Tree.Item(source + "." + path); item != nil && def.SetClass != "" {
				s.items = append(s.items, item)
			}
		}
	}
}

func (s *setupSaver) afterCommand(call *command.Call) {
	commandable := call.Route.Commandable
	if !slices.Contains(setupCommandables, commandable) && commandable != s.core.instruments.Current().Instrument {
		return
	}
	// Instruments report through coord.set many times a second. Of the set-up, it has only the boresight.
	if call.Route.Name() == "coord.set" && s.core.router.Tree.Value("coord.boresight").Text == s.last.Items["coord.boresight"] {
		return
	}
	// A failing disk has raised its alert. It must not make a move or a stop that was done read as refused.
	_ = s.save()
}

func (s *setupSaver) save() error {
	s.savedAt = time.Now()
	setup := s.snapshot()
	if reflect.DeepEqual(setup, s.last) {
		return nil
	}
	s.flight.OnChange() // so that the telescope's saved attitude is that of its saved aim
	err := s.bucket.Put(setupKey, setup)
	if err == nil {
		s.last = setup
	}
	return err
}

func (s *setupSaver) snapshot() savedSetup {
	setup := savedSetup{
		Pointing: s.pointing.Setup(), Tracker: s.tracker.Setup(), Nod: s.nod.Setup(), Dither: s.dither.Setup(),
		Instrument: s.core.instruments.Unsaved(), Items: map[string]string{},
	}
	if s.mirror != nil {
		setup.Mirror = s.mirror.Setup()
	}
	if s.focus != nil {
		setup.FPIFocusMM = new(s.focus.Stage.Position())
	}
	for _, item := range s.items {
		if value := item.Value(); value.Status == scl.Valid {
			setup.Items[item.Path] = value.Plain()
		}
	}
	return setup
}

// restore starts nothing. It says what had been running.
func (s *setupSaver) restore(saved savedSetup) (err error) {
	for _, item := range s.items {
		if text, found := saved.Items[item.Path]; found {
			value, err := housekeeping.Parse(&item.Def.ValueInfo, text)
			if err != nil {
				return fmt.Errorf("the saved %s: %w", item.Path, err)
			}
			s.core.router.Tree.Publish(item, value)
		}
	}
	if err := s.core.instruments.PutBack(saved.Instrument); err != nil { // as when its file was edited meanwhile
		s.core.alerts.Raise("mccs", "CONFIG_FILE", "The instrument's unsaved values are not restored: "+err.Error())
	}
	if s.mirror != nil && saved.Mirror != nil {
		s.mirror.Restore(saved.Mirror)
	}
	if s.focus != nil && saved.FPIFocusMM != nil {
		s.focus.Restore(*saved.FPIFocusMM)
	}
	var nodBeam func(*pointing.Geometry) pointing.Shift
	if saved.Nod != nil {
		nodBeam, err = s.nod.Restore(saved.Nod)
		if err != nil {
			return err
		}
	}
	s.pointing.Restore(saved.Pointing, nodBeam)
	s.tracker.Restore(saved.Tracker)
	if running := saved.running(); len(running) > 0 {
		s.core.alerts.RaiseEvent("ta_pos", "STOPPED_BY_RESTART", strings.Join(running, ", "))
	}
	return s.dither.Restore(saved.Dither)
}
