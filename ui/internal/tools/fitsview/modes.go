package fitsview

import (
	"encoding/json"
	"errors"
	"slices"

	"mccs/app"
	"mccs/imaging"
	"mccs/ui/internal/panel"
)

const listFootprints = "dictionary.footprints"

// modes is every mode of every instrument, each as a scene in the telescope's frame.
type modes []imaging.Scene

// fetchModes asks the engine as soon as it can, and calls done once.
func fetchModes(s *panel.Scope, done func(modes, error)) {
	waiting := s.Child()
	sender := waiting.Sender()
	waiting.OnDraw(func() {
		if sender.Last() == nil && s.App.Refusal(listFootprints) == "" {
			sender.Send(listFootprints)
		}
		if asked := sender.Last(); asked != nil && asked.Result().Outcome != app.Running {
			waiting.Close()
			done(readModes(asked.Result()))
		}
	})
}

func readModes(result app.Result) (all modes, err error) {
	if result.Outcome != app.Succeeded {
		return nil, errors.New(result.Message)
	}
	encoded, _ := result.Final.Args.Get("json")
	err = json.Unmarshal([]byte(encoded.Text), &all)
	return slices.DeleteFunc(all, func(m imaging.Scene) bool { return m.Footprint == nil || len(m.Marks) == 0 }), err
}

func (m modes) instruments() (names []string) {
	for _, mode := range m {
		names = append(names, mode.Footprint.Instrument)
	}
	return slices.Compact(names)
}

func (m modes) of(instrument string) (names []string) {
	for _, mode := range m {
		if mode.Footprint.Instrument == instrument {
			names = append(names, mode.Footprint.Mode)
		}
	}
	return names
}

// find returns a mode, or its instrument's first if it has none of that name.
func (m modes) find(instrument, name string) (found *imaging.Scene) {
	for i, mode := range m {
		if f := mode.Footprint; f.Instrument == instrument && (found == nil || f.Mode == name) {
			found = &m[i]
		}
	}
	return found
}
