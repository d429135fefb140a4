package instrument

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// Values are some of an instrument's values. They may be stored as JSON.
type Values struct {
	Instrument string `json:"instrument"`
	// Fingerprint is that of the definition. The values do not apply to an edited one.
	Fingerprint string `json:"fingerprint"`
	// Items holds each value as text, in its item's units, by a path such as "imaging.rotation_si".
	Items map[string]string `json:"items"`
}

// savedValues is what an instrument's latest save wrote. Each mount begins with it.
type savedValues struct {
	Values
	File string `json:"file"`
}

// fingerprint identifies a definition's items and their first values. It leaves out
// descriptions and comments, so that editing those loses nothing.
func fingerprint(root *dictionary.Node) string {
	var lines []byte
	for path, item := range root.Items() {
		lines = fmt.Appendf(lines, "%s %s %s %d %q %q\n", path, item.Rep, item.Element, item.Count, item.Units, initial(item).Plain())
	}
	return fmt.Sprintf("%x", sha256.Sum256(lines))
}

// present returns the values that a mounted instrument's own items have now.
func (r *Registry) present(name string) Values {
	def := r.mounted[name]
	values := Values{Instrument: name, Fingerprint: def.fingerprint, Items: map[string]string{}}
	for path, item := range def.Root.Items() {
		if !r.isOwn(name, path, item) || item.Rep == "BINARY" {
			continue
		}
		if value := r.tree.Value(name + "." + path); value.Status == scl.Valid {
			values.Items[path] = value.Plain()
		}
	}
	return values
}

// startWith makes some values a definition's initial ones.
func (d *Definition) startWith(values Values) {
	for path, item := range d.Root.Items() {
		if text, present := values.Items[path]; present {
			item.Initial = &text
		}
	}
}

// applySaved gives a definition that is about to be mounted its saved values. If the file
// has been edited since the save, the edit is the later word, and the saved values are dropped.
func (r *Registry) applySaved(name string, def *Definition) error {
	saved, present := r.saves[name]
	if !present {
		return nil
	}
	if saved.Fingerprint == def.fingerprint {
		def.startWith(saved.Values)
		return nil
	}
	if err := r.savesOnDisk.Delete(name); err != nil {
		return err
	}
	delete(r.saves, name)
	r.alerts.Raise("xforms", "SI_SAVE_NOT_USED", name+dataSuffix, name+".restore file="+saved.File)
	return nil
}

// Unsaved returns the current instrument's values that differ from those it would have if
// it were mounted again: boresights, rotations and whatever else has been set. The mode is
// not among them, because the registry keeps that itself.
func (r *Registry) Unsaved() Values {
	values := r.present(r.current.Instrument)
	root := r.mounted[r.current.Instrument].Root
	maps.DeleteFunc(values.Items, func(path, text string) bool {
		first := initial(root.Child(path))
		return path == currentMode || first.Status == scl.Valid && first.Plain() == text
	})
	return values
}

// PutBack sets the values that Unsaved returned, all or none. It moves nothing.
func (r *Registry) PutBack(values Values) error {
	if len(values.Items) == 0 {
		return nil
	}
	name := values.Instrument
	def := r.mounted[name]
	if def == nil {
		return fmt.Errorf("the instrument %s is not mounted", name)
	}
	if def.fingerprint != values.Fingerprint {
		return fmt.Errorf("%s has been edited since its values were set", name+dataSuffix)
	}
	var changes []command.Change
	for _, path := range slices.Sorted(maps.Keys(values.Items)) {
		item := r.tree.Item(name + "." + path)
		if item == nil || path == currentMode {
			return fmt.Errorf("%s has no value %s to put back", name, path)
		}
		value, err := housekeeping.Parse(&item.Def.ValueInfo, values.Items[path])
		if err != nil {
			return fmt.Errorf("%s: %w", item.Path, err)
		}
		changes = append(changes, command.Change{Item: item, Value: value})
	}
	return r.apply(name, changes)
}

// isOwn reports whether an item of an instrument's file is the team's. The others are
// those that the engine keeps for every instrument, such as oper_state, and the alerts.
func (r *Registry) isOwn(name, path string, item *dictionary.Node) bool {
	first, _, _ := strings.Cut(path, ".")
	if rest, named := strings.CutPrefix(first, name+"_"); named {
		first = dictionary.Instrument + "_" + rest
	}
	standard := r.router.Dictionary.Sources[dictionary.Instrument].Child(first) != nil &&
		first != "si_config" && !strings.HasPrefix(first, modePrefix)
	return !standard && item.Name != "mcstime" && item.Kind != dictionary.AlertValue
}
