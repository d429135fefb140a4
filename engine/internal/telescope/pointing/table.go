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

// Hyphens are not the ICD's, but real clients use them.
var validName = regexp.MustCompile(`^[a-z][a-z0-9_-]{0,63}$`)

// kind says who may change a position.
type kind uint8

const (
	// user positions are made, changed and deleted by commands, and saved.
	user kind = iota
	// slot positions always have their names. Commands may fill them.
	slot
	// system positions are the MCCS's own.
	system
)

// entry is a name under coord.pos.
type entry struct {
	Position
	kind    kind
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
	tree    *housekeeping.Tree
	saved   store.Bucket[savedPosition]
	entries []*entry
	byName  map[string]*entry
	users   int
}

func newPositionTable(tree *housekeeping.Tree, s *store.Store) *positionTable {
	return &positionTable{tree: tree, saved: store.NewBucket[savedPosition](s, "positions"), byName: map[string]*entry{}}
}

// add mounts a name that has no coordinates yet.
func (b *positionTable) add(name string, k kind, order int) (*entry, error) {
	writer, err := b.tree.Instantiate("coord.pos", name)
	if err != nil {
		return nil, err
	}
	e := &entry{Position: Position{Name: name}, kind: k, order: order, writer: writer}
	b.entries, b.byName[name] = append(b.entries, e), e
	if k == user {
		b.users++
	}
	e.publishUndefined()
	return e, nil
}

// restore brings back what the last run saved.
func (b *positionTable) restore(g *Geometry) error {
	records, err := b.saved.All()
	if err != nil {
		return err
	}
	for _, record := range slices.SortedFunc(maps.Values(records), func(x, y savedPosition) int { return cmp.Compare(x.Order, y.Order) }) {
		if err := b.enter(g, record); err != nil {
			return fmt.Errorf("saved position %s: %w", record.Name, err)
		}
	}
	b.publishIndex("")
	return nil
}

// find returns a position that has coordinates.
func (b *positionTable) find(name string) (*entry, error) {
	e := b.byName[strings.ToLower(name)]
	if e == nil {
		return nil, command.Invalid("no position is called '%s'%s", name, spelling.Hint(name, maps.Keys(b.byName)))
	}
	if !e.defined {
		return nil, fmt.Errorf("%s has not been defined yet", e.Name)
	}
	return e, nil
}

// checkWritable says why a command may not give a name to a position.
func (b *positionTable) checkWritable(name string) error {
	e := b.byName[name]
	switch {
	case e != nil && e.isMCCS():
		return command.Invalid("%s is kept by the MCCS and cannot be changed; copy it with NAME(default=%[1]s)", name)
	case e != nil:
		return nil
	case !validName.MatchString(name):
		return badName(name)
	case name == "mcstime" || b.tree.Branch("coord.pos."+name) != nil ||
		slices.ContainsFunc(frameNames, func(frame string) bool { return strings.EqualFold(frame, name) }):
		return command.Invalid("the name %s is reserved", name)
	case b.users >= maxUserPositions:
		return fmt.Errorf("there are %d positions already, which is the limit; remove some with coord.delete", maxUserPositions)
	}
	return nil
}

// put defines or replaces a position for a command, and saves it.
func (b *positionTable) put(g *Geometry, position Position) error {
	if err := b.checkWritable(position.Name); err != nil {
		return err
	}
	record := savedPosition{position, b.entries[len(b.entries)-1].order + 1}
	if e := b.byName[position.Name]; e != nil {
		record.Order = e.order
	}
	stored := record
	if position.Frame == IRF { // the next run's gyros will have another frame
		stored.Position = g.reframe(position, ERF, J2000)
	}
	if position.Name != "temp" {
		if err := b.saved.Put(position.Name, stored); err != nil {
			return err
		}
	}
	if err := b.enter(g, record); err != nil {
		return err
	}
	b.publishIndex(position.Name)
	return nil
}

func (b *positionTable) enter(g *Geometry, record savedPosition) (err error) {
	e := b.byName[record.Name]
	if e == nil {
		e, err = b.add(record.Name, user, record.Order)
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
	e.Position, e.defined, e.follow, e.managed = Position{Name: e.Name}, false, nil, ManagedPosition{}
	e.publishUndefined()
}

// isMCCS reports whether the position is closed to commands.
func (e *entry) isMCCS() bool { return e.kind == system || e.managed.Aim != nil }

func badName(name string) error {
	return command.Invalid("'%s' is not a name: use a letter, then up to 63 letters, digits, underscores or hyphens", name)
}

// remove deletes user positions and empties slots, all or none.
func (b *positionTable) remove(names []string) error {
	if err := b.saved.Delete(names...); err != nil {
		return err
	}
	for _, name := range names {
		switch e := b.byName[name]; {
		case e == nil: // named twice
		case e.kind == slot:
			e.empty()
		default:
			e.writer.Int("state", stateDeleted).Commit()
			b.tree.Unmount("coord.pos." + name)
			b.entries = slices.DeleteFunc(b.entries, func(other *entry) bool { return other == e })
			delete(b.byName, name)
			b.users--
		}
		b.publishIndex(name)
	}
	return nil
}

func (b *positionTable) publishIndex(changed string) {
	var names []string
	for _, e := range b.entries {
		if e.defined {
			names = append(names, e.Name)
		}
	}
	w := b.tree.Writer("coord.pos").Text("all_names", strings.Join(names, " ")).Int("number", len(names))
	if changed != "" {
		w.Text("last_changed", changed).Text("last_distributed", changed)
	}
	w.Commit()
}
