package instrument

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/cformat"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
)

// MaxItems is the most items that an instrument's file may define.
const MaxItems = 5000

const currentMode = "si_config.current_mode"

// Definition is a checked <si>_data.xml.
type Definition struct {
	Root *dictionary.Node
	// Modes holds the geometry that the file starts with, in the file's order.
	Modes []Mode

	fingerprint string
}

// Read checks an instrument's file. Errors give the line.
func Read(root *textfile.Element, table *units.Table) (*Definition, error) {
	node, err := dictionary.ReadSource(root)
	if err != nil {
		return nil, err
	}
	if err := checkItems(node); err != nil {
		return nil, err
	}
	d := &Definition{Root: node, fingerprint: fingerprint(node)}
	for _, def := range node.Children {
		if def.Child("rotation_si") == nil && def.Child("x_scale_si") == nil && def.Child("x_pixel_min_si") == nil {
			continue // a group of the team's own items
		}
		reader := modeReader{def: def, table: table, value: func(item string) housekeeping.Value { return initial(def.Child(item)) }}
		mode, err := reader.mode(node.Name)
		if err != nil {
			return nil, err
		}
		d.Modes = append(d.Modes, mode)
	}
	if len(d.Modes) == 0 {
		return nil, root.Errorf("%s defines no mode: a DataNode with rotation_si, x_scale_si and the rest", node.Name)
	}
	return d, d.checkCurrentMode()
}

func checkItems(root *dictionary.Node) error {
	count := 0
	for path, item := range root.Items() {
		if item.Name != "mcstime" {
			count++
		}
		if count > MaxItems {
			return fmt.Errorf("line %d: an instrument has at most %d items", item.Line, MaxItems)
		}
		var err error
		if item.Initial != nil {
			_, err = housekeeping.Parse(&item.ValueInfo, *item.Initial)
		}
		if item.Format != "" && err == nil {
			_, err = cformat.Compile(item.Format)
		}
		if err != nil {
			return fmt.Errorf("line %d: %s: %w", item.Line, path, err)
		}
	}
	return nil
}

// initial returns an item's first value. checkItems has shown that it parses.
func initial(item *dictionary.Node) housekeeping.Value {
	if item.Initial == nil {
		return housekeeping.Value{Status: scl.NotSet}
	}
	value, _ := housekeeping.Parse(&item.ValueInfo, *item.Initial)
	return value
}

// checkCurrentMode checks current_mode, and replaces its choices with the modes that
// the file defines. The ICD's own sample file lists choices that it does not define.
func (d *Definition) checkCurrentMode() error {
	current := d.Root.Child(currentMode)
	if current == nil || current.Rep != "STRING" {
		return fmt.Errorf("line %d: %s needs a STRING named %s", d.Root.Line, d.Root.Name, currentMode)
	}
	current.Choices = nil
	for i, mode := range d.Modes {
		current.Choices = append(current.Choices, scl.Choice{Name: mode.Name, Value: int64(i + 1)})
	}
	if current.Initial == nil || *current.Initial == "" {
		current.Initial = &d.Modes[0].Name
	}
	choice, err := housekeeping.Choose(current.Choices, *current.Initial)
	if err != nil {
		return fmt.Errorf("line %d: the initial current_mode: %w", current.Line, err)
	}
	current.Initial = &choice.Name
	return nil
}

// allowSetting marks the items that set may change: those that the tags file
// names or, with no such file, all.
func (d *Definition) allowSetting(tags *textfile.Element) error {
	named := map[string]*textfile.Element{}
	var collect func(e *textfile.Element, prefix string)
	collect = func(e *textfile.Element, prefix string) {
		for _, child := range e.Children {
			name := prefix + strings.ToLower(child.Attr("name"))
			if len(child.Children) == 0 {
				named[name] = child
			}
			collect(child, strings.TrimPrefix(name+".", "."))
		}
	}
	if tags != nil {
		collect(tags, "")
	}
	used := map[string]bool{}
	for path, item := range d.Root.Items() {
		item.SetClass, item.SoftLimits = "", true
		full := "." + d.Root.Name + "." + path + "."
		for name := range named {
			if strings.Contains(full, "."+name+".") {
				item.SetClass, used[name] = "instrument", true
			}
		}
		if tags == nil && item.Kind != dictionary.AlertValue && item.Name != "mcstime" {
			item.SetClass = "instrument"
		}
	}
	for _, name := range slices.Sorted(maps.Keys(named)) {
		if !used[name] {
			return named[name].Errorf("%s has no item '%s'", d.Root.Name, name)
		}
	}
	return nil
}

// mountable returns the definition with the items that every instrument has.
func (d *Definition) mountable(pattern *dictionary.Node) *dictionary.Node {
	root := d.Root.Clone()
	root.DataGroup, root.Extension, root.Packets = false, false, false
	for _, standard := range pattern.Clone().Children {
		if strings.HasPrefix(standard.Name, modePrefix) {
			continue
		}
		standard.RenameForSource(root.Name)
		own := root.Child(standard.Name)
		switch {
		case own == nil:
			root.Children = append(root.Children, standard)
		case standard.Name == "si_config":
			if own.Child("analog_chops") == nil {
				own.Children = append(own.Children, standard.Child("analog_chops"))
			}
		default: // the file's non-editable section, whose types the engine relies on
			*own = *standard
		}
	}
	return root
}
