package instrument

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/storage/datadir"
)

func (r *Registry) changeMode(call *command.Call) error {
	name := call.Route.Commandable
	focus := call.Text("change_focus")
	if focus != "neither" && (name != r.current.Instrument || r.Refocus == nil) {
		return command.Invalid("change_focus needs %s to be the current instrument, and a telescope that can focus", name)
	}
	var changes []command.Change
	if call.Given("current") {
		item := r.tree.Item(name + "." + currentMode)
		choice, err := housekeeping.Choose(item.Def.Choices, call.Text("current"))
		if err != nil {
			return command.Invalid("current: %w", err)
		}
		changes = []command.Change{{Item: item, Value: housekeeping.Value{Text: choice.Name}}}
	}
	sma, fpi := focus != "fpi", focus != "sma"
	if focus != "neither" {
		mode, err := r.currentAfter(name, changes)
		if err != nil {
			return err
		}
		if err := r.CheckRefocus(mode, sma, fpi); err != nil {
			return err
		}
	}
	if changes != nil {
		if err := r.apply(name, changes); err != nil {
			return err
		}
		r.alerts.Raise("xforms", "mode_info", changes[0].Value.Text)
	}
	if focus == "neither" {
		return nil
	}
	return r.Refocus(call, sma, fpi)
}

// save writes the definition with the present values as its initial ones. The store keeps
// them too, so that they come back even if the file is moved away.
func (r *Registry) save(call *command.Call) error {
	name := call.Route.Commandable
	values := r.present(name)
	def := *r.mounted[name]
	def.Root = def.Root.Clone()
	def.startWith(values)
	for _, item := range def.Root.Items() {
		item.SetClass = "" // the tags file decides that
	}
	file, err := r.config.CreateStamped(name+"_data", "xml", r.router.Loop.Now())
	if err != nil {
		return err
	}
	saved := savedValues{Values: values, File: filepath.Base(file.Name())}
	_, err = file.Write(def.Root.XML())
	if err == nil {
		err = r.savesOnDisk.Put(name, saved)
	}
	if err != nil {
		return errors.Join(err, file.Close(), os.Remove(file.Name()))
	}
	call.AwaitDisk(func() error { return errors.Join(file.Sync(), file.Close()) })
	r.saves[name] = saved
	r.mounted[name] = &def
	r.tree.Writer(name).Text("save.file", saved.File).Commit()
	call.Reply("file", command.Text(saved.File))
	return nil
}

// restoredFrom returns the definition whose initial values a restore takes, and its file.
func (r *Registry) restoredFrom(call *command.Call) (def *Definition, file string, err error) {
	name := call.Route.Commandable
	file = name + dataSuffix
	if call.Given("file") {
		file = call.Text("file")
	} else if saved, present := r.saves[name]; present {
		return r.mounted[name], saved.File, nil
	}
	if err := datadir.CheckName(file); err != nil {
		return nil, file, command.Invalid("file: %w", err)
	}
	def, err = r.readDefinition(file)
	if errors.Is(err, fs.ErrNotExist) {
		err = command.Invalid("file: there is no %s in %s", file, r.config.AircraftPath(""))
	}
	return def, file, err
}

func (r *Registry) restore(call *command.Call) error {
	name := call.Route.Commandable
	def, file, err := r.restoredFrom(call)
	if err != nil {
		return err
	}
	var only []string
	for _, mode := range call.Texts("list") {
		mode = strings.ToLower(mode)
		if def.Root.Child(mode) == nil || r.mounted[name].Root.Child(mode) == nil {
			return command.Invalid("list: '%s' is not a mode both of %s and of %s", mode, name, file)
		}
		only = append(only, mode)
	}
	changes, err := r.initialValues(name, def, only)
	if err != nil {
		return err
	}
	return r.apply(name, changes)
}

// initialValues returns the changes that give an instrument a file's values: all
// of them, or those of some modes.
func (r *Registry) initialValues(name string, def *Definition, only []string) (changes []command.Change, err error) {
	for path, saved := range def.Root.Items() {
		mode, _, _ := strings.Cut(path, ".")
		if !r.isOwn(name, path, saved) || only != nil && !slices.Contains(only, mode) {
			continue
		}
		item := r.tree.Item(name + "." + path)
		if item == nil || item.Def.Type != saved.Type || r.router.Units.Of(item.Def.Units) != r.router.Units.Of(saved.Units) {
			return nil, command.Invalid("the file's %s (line %d) is not as %s was mounted with; use coord.instrument to load a changed definition",
				path, saved.Line, name)
		}
		changes = append(changes, command.Change{Item: item, Value: initial(saved)})
	}
	return changes, nil
}
