// Package instrument mounts science instruments from their <si>_data.xml files and
// knows the geometry of the current mode. All of it runs on the mission loop.
package instrument

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"mccs/assets"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/internal/text/units"
)

// Default is the instrument that a new data folder starts with.
const Default = "forcast"

// onAxis is what a ground telescope starts with, since it carries none of SOFIA's instruments.
const onAxis = "on_axis"

const dataSuffix = "_data.xml"

var validName = regexp.MustCompile(`^[a-z][a-z0-9_]{0,31}$`)

// Registry holds the mounted instruments. One of them is current.
type Registry struct {
	// Refocus carries out the change_focus of a mode command, after the mode has
	// changed. It may wait.
	Refocus func(call *command.Call, sma, fpi bool) error
	// CheckRefocus returns the reason why Refocus would refuse a mode. Set both or neither.
	CheckRefocus func(mode Mode, sma, fpi bool) error

	router  *command.Router
	tree    *housekeeping.Tree
	alerts  *alert.Center
	config  datadir.Folder
	saved   store.Bucket[selection]
	mounted map[string]*Definition
	current Mode
	// first is mounted until another is chosen, and selectionKey names the saved choice.
	first, selectionKey string

	// saves holds each instrument's latest save, by its name.
	saves       map[string]savedValues
	savesOnDisk store.Bucket[savedValues]
}

// selection is what is mounted again after a restart.
type selection struct {
	Instrument string `json:"instrument"`
	Mode       string `json:"mode"`
}

// New handles the instrument commands, and mounts the instrument last used. A ground telescope
// and the simulator share a data folder, so each keeps its own choice.
func New(router *command.Router, alerts *alert.Center, dir datadir.Dir, onGround bool) (*Registry, error) {
	r := &Registry{
		router: router, tree: router.Tree, alerts: alerts, config: dir.Config(),
		saved: store.NewBucket[selection](router.Store, "instrument"), mounted: map[string]*Definition{},
		savesOnDisk: store.NewBucket[savedValues](router.Store, "instrument_saves"),
		first:       Default, selectionKey: "current",
	}
	if onGround {
		r.first, r.selectionKey = onAxis, "ground"
	}
	router.Handle("coord.instrument", r.handleInstrument)
	router.Handle("rien.mode", r.changeMode)
	router.Handle("rien.save", r.save)
	router.Handle("rien.restore", r.restore)
	router.OnSet(dictionary.Instrument, r.checkSet)
	followCurrentInstrument(router)
	records, err := r.saved.All()
	if err != nil {
		return nil, err
	}
	r.saves, err = r.savesOnDisk.All()
	if err != nil {
		return nil, err
	}
	last := records[r.selectionKey]
	if err := r.mount(cmp.Or(last.Instrument, r.first), last.Mode, r.readDefinition); err != nil {
		alerts.Raise("mccs", "CONFIG_FILE", fmt.Sprintf("%v; the built-in %s is mounted in its place", err, r.first))
		return r, r.mount(r.first, "", r.readBuiltin)
	}
	return r, nil
}

// Current returns the current instrument's current mode, with any values that have
// been set since its file was read.
func (r *Registry) Current() Mode { return r.current }

// SetNumbers changes items of the current mode, such as "x_pixel_boresight_si",
// whatever the tags file says. Values are in the units of Mode.
func (r *Registry) SetNumbers(values map[string]float64) error {
	var changes []command.Change
	for name, number := range values {
		item := r.tree.Item(r.current.Instrument + "." + r.current.Name + "." + name)
		if name == "rotation_si" {
			conversion, _ := units.Convert(units.Degrees, r.router.Units.Of(cmp.Or(item.Def.Units, "degrees"))) // mounting checked the units
			number = conversion.Apply(number)
		}
		changes = append(changes, command.Change{Item: item, Value: housekeeping.Value{Numbers: []float64{number}}})
	}
	return r.apply(r.current.Instrument, changes)
}

// apply publishes changes to an instrument, unless they would make a mode's geometry
// invalid.
func (r *Registry) apply(name string, changes []command.Change) error {
	if err := r.updateCurrent(name, changes); err != nil {
		return err
	}
	writer := r.tree.Writer(name)
	for _, change := range changes {
		writer.Set(change.Item, change.Value)
	}
	writer.Commit()
	return nil
}

func (r *Registry) checkSet(call *command.Call, changes []command.Change) error {
	name := changes[0].Item.Group.Source()
	mode, err := r.currentAfter(name, changes)
	if err == nil && name == r.current.Instrument {
		call.OnAccept(func() error { return r.setCurrent(mode) })
	}
	return err
}

// updateCurrent makes the current mode match changes that are about to be published.
func (r *Registry) updateCurrent(name string, changes []command.Change) error {
	mode, err := r.currentAfter(name, changes)
	if err != nil {
		return err
	}
	return r.setCurrent(mode)
}

// currentAfter checks every mode of an instrument as it would be after some changes, and
// returns what the current mode would be.
func (r *Registry) currentAfter(name string, changes []command.Change) (Mode, error) {
	value := func(path string) housekeeping.Value {
		for _, change := range slices.Backward(changes) {
			if change.Item.Path == name+"."+path {
				return change.Value
			}
		}
		return r.tree.Value(name + "." + path)
	}
	current := r.current
	for _, first := range r.mounted[name].Modes {
		reader := modeReader{
			def: r.mounted[name].Root.Child(first.Name), table: r.router.Units,
			value: func(item string) housekeeping.Value { return value(first.Name + "." + item) },
		}
		mode, err := reader.mode(name)
		if err != nil {
			_, problem, _ := strings.Cut(err.Error(), ": ") // drop the file's line number, which means nothing for a command
			return Mode{}, command.Invalid("%s", problem)
		}
		if name == current.Instrument && mode.Name == value(currentMode).Text {
			current = mode
		}
	}
	return current, nil
}

func (r *Registry) setCurrent(current Mode) error {
	if current.Name != r.current.Name {
		if err := r.saved.Put(r.selectionKey, selection{current.Instrument, current.Name}); err != nil {
			return err
		}
	}
	r.current = current
	return nil
}

func (r *Registry) handleInstrument(call *command.Call) error {
	name := strings.ToLower(call.Text("name"))
	r.publishAvailable()
	if err := r.mount(name, "", r.readDefinition); err != nil {
		return err
	}
	return r.saved.Put(r.selectionKey, selection{name, r.current.Name})
}

// mount reads an instrument's files anew and makes it current, in its file's mode
// unless another is named.
func (r *Registry) mount(name, mode string, read func(file string) (*Definition, error)) error {
	dict := r.router.Dictionary
	taken := dict.Sources[name] != nil || dict.Commandables[name] != nil || strings.HasPrefix(name, dictionary.Session)
	if !validName.MatchString(name) || taken && name != dictionary.Instrument {
		return command.Invalid("'%.40s' cannot name an instrument: "+
			"a name has up to 32 letters, digits and underscores, and is not a commandable's", name)
	}
	if branch := r.tree.Branch(name); branch != nil && branch.Def.Packets {
		return command.Invalid("%s is a packet instrument, and has no place on the telescope", name)
	}
	def, err := read(name + dataSuffix)
	if errors.Is(err, fs.ErrNotExist) {
		available := r.available()
		return command.Invalid("there is no %s in %s; the instruments are %s%s", name+dataSuffix, r.config.AircraftPath(""),
			strings.Join(available, ", "), spelling.Hint(name, slices.Values(available)))
	}
	if err != nil {
		return err
	}
	def.Root.Name = name // a copied file often keeps the name of its original
	err = r.config.ReadXML(name+"_tags.xml", def.allowSetting)
	if errors.Is(err, fs.ErrNotExist) {
		err = def.allowSetting(nil)
	}
	if err != nil {
		return err
	}
	if err := r.applySaved(name, def); err != nil {
		return err
	}
	root := def.mountable(dict.Sources[dictionary.Instrument])
	if saved, present := r.saves[name]; present {
		root.Child("save.file").Initial = &saved.File
	}
	if slices.ContainsFunc(def.Modes, func(m Mode) bool { return m.Name == mode }) {
		root.Child(currentMode).Initial = &mode
	}
	r.tree.Unmount(name)
	if err := r.tree.Mount(name, root); err != nil {
		return err
	}
	r.router.AddCommandable(name, dictionary.Instrument)
	r.router.Redirect(dictionary.Instrument, name)
	r.router.SetState(name, command.StateRunning, true)
	r.mounted[name] = def
	r.current = Mode{Instrument: name, Name: *root.Child(currentMode).Initial}
	err = r.updateCurrent(name, nil)
	r.tree.Writer("coord").Text("current_instrument", name).Commit()
	r.publishAvailable()
	return err
}

// readDefinition reads a file of the configuration folder, or else the built-in one.
func (r *Registry) readDefinition(file string) (def *Definition, err error) {
	err = r.config.ReadXML(file, func(root *textfile.Element) (err error) {
		def, err = Read(root, r.router.Units)
		return err
	})
	if errors.Is(err, fs.ErrNotExist) {
		return r.readBuiltin(strings.ToLower(file))
	}
	return def, err
}

func (r *Registry) readBuiltin(file string) (*Definition, error) {
	content, err := assets.Files.ReadFile("instruments/" + file)
	if err != nil {
		return nil, err
	}
	root, err := textfile.ParseXML(string(content))
	if err != nil {
		return nil, err
	}
	return Read(root, r.router.Units)
}

func (r *Registry) available() []string {
	files := r.config.Names()
	builtin, _ := assets.Files.ReadDir("instruments") // it is embedded
	for _, entry := range builtin {
		// The fictitious instruments are not offered among the real ones.
		name := strings.TrimSuffix(entry.Name(), dataSuffix)
		isReal := name != dictionary.Instrument && name != onAxis
		if isReal || name == r.current.Instrument || name == r.first {
			files = append(files, entry.Name())
		}
	}
	var names []string
	for _, file := range files {
		if name, ok := strings.CutSuffix(strings.ToLower(file), dataSuffix); ok && validName.MatchString(name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (r *Registry) publishAvailable() {
	r.tree.Writer("dictionary").Text("instruments", strings.Join(r.available(), " ")).Commit()
}
