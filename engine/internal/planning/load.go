package planning

import (
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"mccs/assets"
	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/planning/visibility"
	"mccs/engine/internal/storage/store"
	"mccs/engine/scl"
)

const (
	recordVersion   = 1
	maxNamelistSize = 1 << 20 // bytes
	// The keys of the records.
	requestsKey, choiceKey, constraintsKey, planKey = "requests", "choice", "constraints", "plan"
	bucketName                                      = "planning"
	// builtIn stands for the name of a file that is part of the program.
	builtIn = "(built in)"
)

// record holds a file's text, so that a restart does not need the file. A plan's text is .misxml.
type record struct {
	Version int             `json:"version"`
	File    string          `json:"file,omitempty"`
	Text    string          `json:"text"`
	Options scheduleOptions `json:"terms,omitzero"`
	// Data is a list's file as it was saved. Release 0.2.0 kept a list in Text.
	Data    []byte          `json:"data,omitempty"`
	Reading request.Reading `json:"reading,omitzero"`
	// IDs are those of the chosen requests.
	IDs []int `json:"ids,omitempty"`
}

// Check implements the store's check of a record.
func (r record) Check() error {
	if r.Version < 1 {
		return fmt.Errorf("its version is %d", r.Version)
	}
	return nil
}

func recordBucket(state *store.Store) store.Bucket[record] {
	return store.NewBucket[record](state, bucketName)
}

func readRecords(bucket store.Bucket[record]) (map[string]record, error) {
	records, err := bucket.All()
	for key, r := range records {
		if r.Version > recordVersion {
			return nil, fmt.Errorf("the planner's %s were saved by a newer release", key)
		}
	}
	return records, err
}

// Accepted returns the plan that was accepted before a restart, and the time at which
// to join it. The plan is nil if there is none. It is also nil if a start time is given
// which is more than an hour before the plan, or after its end.
func Accepted(state *store.Store, start time.Time) (*flightplan.Plan, time.Time, error) {
	records, err := readRecords(recordBucket(state))
	r, found := records[planKey]
	if !found {
		return nil, start, err
	}
	plan, err := flightplan.Parse(r.Text)
	switch {
	case err != nil:
		return nil, start, fmt.Errorf("%w: the accepted plan: %w", store.ErrDamaged, err)
	case !start.IsZero() && (start.Before(plan.Start().Add(-time.Hour)) || start.After(plan.Last().End)):
		return nil, start, nil
	case !start.IsZero():
		return plan, start, nil
	}
	leg := plan.Legs[plan.IndexAt(flightplan.DemoStart)]
	if leg.Kind == scl.LegObserving && leg.Start.Before(flightplan.DemoStart) && leg.End.After(flightplan.DemoStart) {
		return plan, flightplan.DemoStart, nil
	}
	return plan, plan.DefaultStart(), nil
}

func (s *Service) restore() error {
	records, err := readRecords(s.records)
	if err != nil {
		return err
	}
	// A saved text that does not parse is ignored, so that the engine still starts.
	file := builtIn
	if set, err := constraint.Parse(records[constraintsKey].Text); err == nil {
		s.inputs.Constraints, file = &set, records[constraintsKey].File
	}
	s.publishConstraints(file)
	s.restoreList(records[requestsKey], records[choiceKey].IDs)
	saved, err := flightplan.Parse(records[planKey].Text)
	if err == nil && s.Plan() != nil && saved.XML() == s.Plan().XML() {
		s.accepted, s.options = s.Plan(), records[planKey].Options
	}
	s.invalidateTimeline()
	s.publishTimeline()
	return nil
}

// readSource returns the file that a command names, or else one that is built in.
func (s *Service) readSource(call *command.Call, asset string) (record, error) {
	if !call.Has("file") {
		text, err := assets.Files.ReadFile("planning/" + asset)
		return record{Version: recordVersion, File: builtIn, Text: string(text)}, err
	}
	name := call.Written("file").Text
	text, err := s.Dir.Planning().ReadText(name, maxNamelistSize)
	if err != nil {
		return record{}, command.Invalid("file: %w", err)
	}
	return record{Version: recordVersion, File: name, Text: text}, nil
}

// saveAndApply saves records and applies them at once, so that the next command sees them. The
// call ends when the new timeline has been published.
func (s *Service) saveAndApply(call *command.Call, records map[string]record, apply func()) (err error) {
	// A long list is slow to encode, so that is done off the loop.
	var batch store.Batch
	for key, r := range records {
		batch.Put(bucketName, key, r)
	}
	s.Router.Loop.Do(func() {
		err = s.Router.Store.Save(batch)
		if err == nil {
			s.followPlan()
			apply()
			s.invalidateTimeline()
		}
	})
	if err != nil {
		return err
	}
	return call.Go(func() error {
		s.refreshTimeline()
		return command.NotSaved(s.Router.Store.Sync())
	})
}

// readEphemerides reads the ephemeris of each moving target that has a file of its name.
func (s *Service) readEphemerides(list *request.List) (visibility.Ephemerides, error) {
	folder := s.Dir.Ephemerides()
	tables := visibility.Ephemerides{}
	for _, file := range folder.Names() {
		var table *ephemeris.Table
		for _, r := range list.Requests {
			for _, t := range r.Targets {
				if !t.Moves || !strings.EqualFold(strings.TrimSuffix(file, filepath.Ext(file)), t.Name) {
					continue
				}
				if table == nil {
					text, err := folder.ReadText(file, ephemeris.MaxSize)
					if err != nil {
						return tables, err
					}
					table, err = ephemeris.Parse(text)
					if err != nil {
						return tables, fmt.Errorf("%s: %w", file, err)
					}
				}
				tables[t.Name] = visibility.Ephemeris{File: file, Table: table}
			}
		}
	}
	return tables, nil
}

func (s *Service) handleConstraints(call *command.Call) error {
	r, err := s.readSource(call, "constraints.nml")
	if err != nil {
		return err
	}
	set, err := constraint.Parse(r.Text)
	if err != nil {
		return fmt.Errorf("%s: %w", r.File, err)
	}
	call.Reply("applied", command.Word("%d", len(set.Used)))
	call.Reply("not_applied", texts(set.Unused))
	return s.saveAndApply(call, map[string]record{constraintsKey: r}, func() {
		s.inputs.Constraints = &set
		s.publishConstraints(r.File)
	})
}

func (s *Service) publishConstraints(file string) {
	set := s.inputs.Constraints
	s.Router.Tree.Writer("plan.limits").Text("file", file).Text("not_applied", strings.Join(set.Unused, " ")).
		Float("min_elevation", set.MinElevation).Float("max_elevation", set.MaxElevation).
		Float("sun_angle", set.Sun[0]).Float("moon_angle", set.Moon).
		Float("max_leg", set.Flight.MaxLeg.Seconds()).Float("max_flight", set.Flight.MaxLength.Seconds()).Commit()
}

func texts(list []string) scl.Value {
	value := scl.Value{Kind: scl.List}
	for _, text := range list {
		value.Items = append(value.Items, command.Text(text))
	}
	return value
}
