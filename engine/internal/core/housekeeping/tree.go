// Package housekeeping is the tree of live values. Data flows through it one
// way: a Writer updates data groups, and their watchers are told.
//
// Any goroutine may read. A group has one publisher at a time: the mission loop,
// or for a session's own items that session.
package housekeeping

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// Tree holds the mounted data sources.
type Tree struct {
	now       func() time.Time
	observers []Watcher
	onChange  []func(path string)

	mu       sync.RWMutex
	sources  map[string]*Branch
	branches map[string]*Branch
	// byName finds branches by their last name. Private sources are left out.
	byName map[string][]*Branch
}

// Branch is a mounted node: an item, or something with items below it.
type Branch struct {
	Path string
	Def  *dictionary.Node
	// Item is set if the node holds a value, and Group if it lies in a data group.
	Item  *Item
	Group *Group

	source   *Branch
	private  bool
	edition  int // as dictionary.Rank gives it
	children []*Branch
}

var mcstime = &dictionary.Node{
	Kind: dictionary.Value, Name: "mcstime", Format: "%.3ymdz", Attribute: true,
	ValueInfo: scl.ValueInfo{Type: scl.Type{Rep: "FLOAT8"}, Units: "seconds", Description: "When the MCCS received this data group."},
}

// NewTree returns an empty tree that stamps updates by a clock.
func NewTree(now func() time.Time) *Tree {
	return &Tree{now: now, sources: map[string]*Branch{}, branches: map[string]*Branch{}, byName: map[string][]*Branch{}}
}

// Observe adds a watcher of every group but the private ones. Call it before the
// engine runs.
func (t *Tree) Observe(w Watcher) { t.observers = append(t.observers, w) }

// OnChange registers f to be called with each path that is mounted or unmounted, except for
// private sources. Call it before the engine runs.
func (t *Tree) OnChange(f func(path string)) { t.onChange = append(t.onChange, f) }

// Mount adds a definition at a path, and publishes its initial values. A path
// with no dot makes a data source.
func (t *Tree) Mount(path string, def *dictionary.Node) error { return t.mount(path, def, false) }

// MountPrivate adds a session's source. Other sessions' short names do not find its items, and
// observers do not see its updates.
func (t *Tree) MountPrivate(name string, def *dictionary.Node) error { return t.mount(name, def, true) }

// Instantiate mounts a copy of parent's ANY node under a name, such as a position
// under coord.pos, and returns its writer.
func (t *Tree) Instantiate(parent, name string) (*Writer, error) {
	path := parent + "." + name
	if err := t.Mount(path, t.Branch(parent).Def.Child(dictionary.TemplateName)); err != nil {
		return nil, err
	}
	return t.Writer(path), nil
}

func (t *Tree) mount(path string, def *dictionary.Node, private bool) error {
	branch := &Branch{Path: path, Def: def, private: private, edition: dictionary.Rank(def.Edition)}
	if parentPath, _ := splitLast(path); parentPath != "" {
		branch.edition = max(branch.edition, t.Branch(parentPath).edition)
	}
	if err := branch.build(nil, mission.UnixSeconds(t.now())); err != nil {
		return err
	}
	if err := t.attach(branch); err != nil {
		return err
	}
	if !private {
		t.changed(path)
		for _, group := range t.Groups(path) {
			if group.Items[0].Value().Status == scl.Valid {
				t.notify(group)
			}
		}
	}
	return nil
}

// build builds everything below the branch. An item outside any data group
// becomes a group of its own.
func (b *Branch) build(group *Group, now float64) error {
	if group == nil && (b.Def.DataGroup || b.Def.IsItem()) {
		group = &Group{Path: b.Path, Def: b.Def, private: b.private}
		group.add(b.Path+".mcstime", mcstime)
	}
	b.Group = group
	if b.Def.IsItem() {
		b.Item = group.add(b.Path, b.Def)
		if initial := b.Def.Initial; initial != nil {
			value, err := Parse(&b.Def.ValueInfo, *initial)
			if err != nil {
				return fmt.Errorf("line %d: initial value of %s: %w", b.Def.Line, b.Def.Name, err)
			}
			group.values[0] = Value{Numbers: []float64{now}}
			group.values[b.Item.Index] = value
		}
	}
	for _, def := range b.Def.Children {
		if def.Name == dictionary.TemplateName || def.Name == mcstime.Name {
			continue
		}
		child := &Branch{Path: b.Path + "." + def.Name, Def: def, private: b.private, edition: max(b.edition, dictionary.Rank(def.Edition))}
		if err := child.build(group, now); err != nil {
			return err
		}
		b.children = append(b.children, child)
	}
	return nil
}

func (g *Group) add(path string, def *dictionary.Node) *Item {
	item := &Item{Path: path, Def: def, Group: g, Index: len(g.Items)}
	g.Items = append(g.Items, item)
	g.values = append(g.values, Value{Status: scl.NotSet})
	return item
}

func (t *Tree) attach(branch *Branch) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.branches[branch.Path] != nil {
		return fmt.Errorf("the name %s is taken", branch.Path)
	}
	source := branch
	if parentPath, _ := splitLast(branch.Path); parentPath == "" {
		t.sources[branch.Path] = branch
	} else {
		parent := t.branches[parentPath]
		source = parent.source
		parent.children = append(parent.children, branch)
	}
	branch.walk(func(b *Branch) {
		b.source = source
		t.branches[b.Path] = b
		_, name := splitLast(b.Path)
		if !b.private {
			t.byName[name] = append(t.byName[name], b)
		}
	})
	return nil
}

// Unmount removes what is mounted at a path, if anything is.
func (t *Tree) Unmount(path string) {
	if branch := t.detach(path); branch != nil && !branch.private {
		t.changed(path)
	}
}

func (t *Tree) detach(path string) *Branch {
	t.mu.Lock()
	defer t.mu.Unlock()
	branch := t.branches[path]
	if branch == nil {
		return nil
	}
	without := func(list []*Branch, b *Branch) []*Branch {
		return slices.DeleteFunc(list, func(other *Branch) bool { return other == b })
	}
	if parentPath, _ := splitLast(path); parentPath != "" {
		t.branches[parentPath].children = without(t.branches[parentPath].children, branch)
	}
	delete(t.sources, path)
	branch.walk(func(b *Branch) {
		delete(t.branches, b.Path)
		_, name := splitLast(b.Path)
		if !b.private {
			t.byName[name] = without(t.byName[name], b)
			if len(t.byName[name]) == 0 {
				delete(t.byName, name)
			}
		}
		if b.Group != nil {
			b.Group.gone.Store(true)
		}
	})
	return branch
}

func (t *Tree) changed(path string) {
	for _, f := range t.onChange {
		f(path)
	}
}

func (t *Tree) notify(group *Group) {
	for _, watcher := range group.currentWatchers() {
		watcher.Updated(group)
	}
	t.notifyObservers(group)
}

func (t *Tree) notifyObservers(group *Group) {
	if !group.private {
		for _, observer := range t.observers {
			observer.Updated(group)
		}
	}
}

func (b *Branch) walk(visit func(*Branch)) {
	visit(b)
	for _, child := range b.children {
		child.walk(visit)
	}
}

// Branch returns what is mounted at a full path, or nil.
func (t *Tree) Branch(path string) *Branch {
	t.mu.RLock()
	defer t.mu.RUnlock()
	return t.branches[path]
}

// Item returns the item at a full path, or nil.
func (t *Tree) Item(path string) *Item {
	if branch := t.Branch(path); branch != nil {
		return branch.Item
	}
	return nil
}

// Value returns the value at a full path.
func (t *Tree) Value(path string) Value { return t.Item(path).Value() }

// Sources returns the names of the data sources, sorted, with or without the
// private ones.
func (t *Tree) Sources(private bool) []string {
	t.mu.RLock()
	defer t.mu.RUnlock()
	names := slices.Sorted(maps.Keys(t.sources))
	return slices.DeleteFunc(names, func(name string) bool { return t.sources[name].private && !private })
}

// Items returns the items at and below a path, depth first.
func (t *Tree) Items(path string) (items []*Item) {
	t.walk(path, func(b *Branch) {
		if b.Item != nil {
			items = append(items, b.Item)
		}
	})
	return items
}

// Groups returns the data groups at and below a path.
func (t *Tree) Groups(path string) (groups []*Group) {
	t.walk(path, func(b *Branch) {
		if b.Group != nil && b.Group.Path == b.Path {
			groups = append(groups, b.Group)
		}
	})
	return groups
}

func (t *Tree) walk(path string, visit func(*Branch)) {
	t.mu.RLock()
	defer t.mu.RUnlock()
	if branch := t.branches[path]; branch != nil {
		branch.walk(visit)
	}
}

func splitLast(path string) (parent, name string) {
	dot := strings.LastIndexByte(path, '.')
	return path[:max(dot, 0)], path[dot+1:]
}
