package instrument

import (
	"fmt"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
)

// modePrefix begins the names of the template's modes.
const modePrefix = dictionary.Instrument + "_mode_"

const currentInstrument = "coord.current_instrument"

// rienSource makes the items of rien read as the current instrument's, just as its commands go
// to that instrument. rien_mode_1 and rien_mode_2 are the first two modes. It watches only the
// tree, so it also works in a replay.
type rienSource struct {
	router   *command.Router
	followed string
	copies   []*itemCopy
}

func followCurrentInstrument(router *command.Router) {
	s := &rienSource{router: router}
	router.Tree.Observe(s)
	router.Tree.OnChange(func(path string) {
		if path != dictionary.Instrument && path == s.followed {
			s.remount()
		}
	})
}

// Updated implements housekeeping.Watcher.
func (s *rienSource) Updated(group *housekeeping.Group) {
	if group.Path != currentInstrument {
		return
	}
	if name := s.router.Tree.Value(currentInstrument).Text; name != s.followed {
		s.followed = name
		s.remount()
	}
}

func (s *rienSource) remount() {
	tree := s.router.Tree
	for _, c := range s.copies {
		c.from.Group.Unwatch(c)
	}
	s.copies = nil
	// Only the template is an extension. Anything else is rien mounted as an instrument.
	if s.followed == dictionary.Instrument && !tree.Branch(dictionary.Instrument).Def.Extension {
		return
	}
	template := s.router.Dictionary.Sources[dictionary.Instrument].Clone()
	modes := map[string]string{}
	if mode := tree.Item(s.followed + "." + currentMode); mode != nil {
		template.Child(currentMode).Choices = mode.Def.Choices
		for i, choice := range mode.Def.Choices {
			modes[fmt.Sprint(modePrefix, i+1)] = choice.Name
		}
	}
	tree.Unmount(dictionary.Instrument)
	_ = tree.Mount(dictionary.Instrument, template) // the engine mounted the same template at its start
	for path, def := range template.Items() {
		own := path
		if first, rest, _ := strings.Cut(path, "."); modes[first] != "" {
			own = modes[first] + "." + rest
		}
		from := tree.Item(s.followed + "." + own)
		to := tree.Item(dictionary.Instrument + "." + path)
		// A copied alert would be announced twice.
		if from != nil && from != to && def.Kind != dictionary.AlertValue {
			s.addCopy(from, to)
		}
	}
}

// addCopy leaves an item NotSet if a team's file gives it a type or units that do not convert.
func (s *rienSource) addCopy(from, to *housekeeping.Item) {
	c := &itemCopy{tree: s.router.Tree, from: from, to: to}
	var err error
	if from.Def.Units != "" && to.Def.Units != "" {
		c.conversion, err = units.Convert(s.router.Units.Of(from.Def.Units), s.router.Units.Of(to.Def.Units))
	}
	_, have := from.Def.Layout()
	_, want := to.Def.Layout()
	if err != nil || have != want {
		return
	}
	s.copies = append(s.copies, c)
	from.Group.Watch(c)
	if from.Value().Status == scl.Valid {
		c.Updated(from.Group)
	}
}

// itemCopy publishes one item's value as another's.
type itemCopy struct {
	tree       *housekeeping.Tree
	from, to   *housekeeping.Item
	conversion units.Conversion
}

// Updated implements housekeeping.Watcher.
func (c *itemCopy) Updated(*housekeeping.Group) {
	value := c.from.Value()
	for i, number := range value.Numbers {
		value.Numbers[i] = c.conversion.Apply(number)
	}
	c.tree.Publish(c.to, value)
}
