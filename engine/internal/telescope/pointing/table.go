package pointing

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/text/spelling"
)

// maxUserPositions is the ICD's planned limit.
const maxUserPositions = 200

// The ICD allows no hyphens in a name, but real clients use them.
var validName = regexp.MustCompile(`^[a-z][a-z0-9_-]{0,63}$`)

// positionClass says who may change a position.
type positionClass uint8

const (
	// A userPosition is made, changed and deleted by commands, and is saved.
	userPosition positionClass = iota
	// A slotPosition is a predefined name that commands may fill.
	slotPosition
	// A systemPosition is changed only by the MCCS.
	systemPosition
)

// entry is a name under coord.pos.
type entry struct {
	Position
	class   positionClass
	defined bool
	// order rises with each new user position.
	order int
	// follow gives the coordinates of a position that moves with the telescope.
	follow  func(*Geometry) Coordinates
	managed ManagedPosition
	writer  *housekeeping.Writer
}

// savedPosition is the stored record of a position.
type savedPosition struct {
	Position
	Order int `json:"order"`
}

// positionTable holds every named position: the predefined ones, then the users' in the
// order that they were made.
type positionTable struct {
	tree  *housekeeping.Tree
	saved store.Bucket[savedPosition]
	// stored is what saved holds, since reading that waits for the disk.
	stored  map[string]savedPosition
	entries []*entry
	byName  map[string]*entry
	users   int
}

func newPositionTable(tree *housekeeping.Tree, s *store.Store) *positionTable {
	return &positionTable{
		tree: tree, saved: store.NewBucket[savedPosition](s, "positions"), stored: map[string]savedPosition{}, byName: map[string]*entry{},
	}
}

// add mounts a name that has no coordinates yet.
func (t *positionTable) add(name string, k positionClass, order int) (*entry, error) {
	writer, err := t.tree.Instantiate("coord.pos", name)
	if err != nil {
		return nil, err
	}
	e := &entry{Position: Position{Name: name}, class: k, order: order, writer: writer}
	t.entries = append(t.entries, e)
	t.byName[name] = e
	if k == userPosition {
		t.users++
	}
	e.publishUndefined()
	return e, nil
}

// restore brings back what the last run saved.
func (t *positionTable) restore(g *Geometry) error {
	records, err := t.saved.All()
	if err != nil {
		return err
	}
	maps.Copy(t.stored, records)
	for _, record := range slices.SortedFunc(maps.Values(records), func(x, y savedPosition) int { return cmp.Compare(x.Order, y.Order) }) {
		if err := t.enter(g, record); err != nil {
			return fmt.Errorf("%w: the position %s: %w", store.ErrDamaged, record.Name, err)
		}
	}
	t.publishIndex("")
	return nil
}

// find returns a position that has coordinates.
func (t *positionTable) find(name string) (*entry, error) {
	e := t.byName[strings.ToLower(name)]
	if e == nil {
		return nil, command.Invalid("no position is called '%s'%s", name, spelling.Hint(name, maps.Keys(t.byName)))
	}
	if !e.defined {
		return nil, fmt.Errorf("%s has not been defined yet", e.Name)
	}
	return e, nil
}

// checkWritable returns an error if a command may not define a position with this
// name.
func (t *positionTable) checkWritable(name string) error {
	e := t.byName[name]
	switch {
	case e != nil && e.isReadOnly():
		return command.Invalid("%s is kept by the MCCS and cannot be changed; copy it with NAME(default=%[1]s)", name)
	case e != nil:
		return nil
	case !validName.MatchString(name):
		return badName(name)
	case name == "mcstime" || t.tree.Branch("coord.pos."+name) != nil ||
		slices.ContainsFunc(frameNames, func(frame string) bool { return strings.EqualFold(frame, name) }):
		return command.Invalid("the name %s is reserved", name)
	case t.users >= maxUserPositions:
		return fmt.Errorf("there are %d positions already, which is the limit; remove some with coord.delete", maxUserPositions)
	}
	return nil
}

// put defines or replaces a position for a command, and saves it. If the command is then
// refused, that is undone.
func (t *positionTable) put(call *command.Call, g *Geometry, position Position) error {
	if err := t.checkWritable(position.Name); err != nil {
		return err
	}
	record := savedPosition{position, t.entries[len(t.entries)-1].order + 1}
	if e := t.byName[position.Name]; e != nil {
		record.Order = e.order
	}
	stored := record
	if position.Frame == IRF { // the next run's gyros will have another frame
		stored.Position = g.reframe(position, ERF, J2000)
	}
	t.undoOnRefusal(call, position)
	if position.Name != "temp" {
		if err := t.save(stored); err != nil {
			return err
		}
	}
	if err := t.enter(g, record); err != nil {
		return err
	}
	t.publishIndex(position.Name)
	return nil
}

func (t *positionTable) save(record savedPosition) error {
	if err := t.saved.Put(record.Name, record); err != nil {
		return err
	}
	t.stored[record.Name] = record
	return nil
}

func (t *positionTable) unsave(names ...string) error {
	if err := t.saved.Delete(names...); err != nil {
		return err
	}
	for _, name := range names {
		delete(t.stored, name)
	}
	return nil
}

func (t *positionTable) enter(g *Geometry, record savedPosition) (err error) {
	e := t.byName[record.Name]
	if e == nil {
		e, err = t.add(record.Name, userPosition, record.Order)
		if err != nil {
			return err
		}
	}
	e.define(g, record.Position)
	return nil
}

func (e *entry) define(g *Geometry, position Position) {
	e.Position, e.defined = position, true
	e.stageDefinition()
	e.publish(g)
}

func (e *entry) empty() {
	e.Position = Position{Name: e.Name}
	e.defined = false
	e.follow = nil
	e.managed = ManagedPosition{}
	e.publishUndefined()
}

// isReadOnly reports whether commands are barred from changing the position.
func (e *entry) isReadOnly() bool { return e.class == systemPosition || e.managed.Aim != nil }

func badName(name string) error {
	return command.Invalid("'%s' is not a name: use a letter, then up to 63 letters, digits, underscores or hyphens", name)
}

// remove deletes user positions and empties slots, all or none.
func (t *positionTable) remove(names []string) error {
	if err := t.unsave(names...); err != nil {
		return err
	}
	for _, name := range names {
		t.drop(name)
		t.publishIndex(name)
	}
	return nil
}

// drop unmounts a user position, or empties a slot.
func (t *positionTable) drop(name string) {
	switch e := t.byName[name]; {
	case e == nil:
	case e.class == slotPosition:
		e.empty()
	default:
		e.writer.Int("state", stateDeleted).Commit()
		t.tree.Unmount("coord.pos." + name)
		t.entries = slices.DeleteFunc(t.entries, func(other *entry) bool { return other == e })
		delete(t.byName, name)
		t.users--
	}
}

func (t *positionTable) publishIndex(changed string) {
	w := t.stageIndex()
	if changed != "" {
		w.Text("last_changed", changed).Text("last_distributed", changed)
	}
	w.Commit()
}

func (t *positionTable) stageIndex() *housekeeping.Writer {
	var names []string
	for _, e := range t.entries {
		if e.defined {
			names = append(names, e.Name)
		}
	}
	return t.tree.Writer("coord.pos").Text("all_names", strings.Join(names, " ")).Int("number", len(names))
}
