package housekeeping

import (
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// Group is a data group: items that update together, with one mcstime.
type Group struct {
	Path string
	Def  *dictionary.Node
	// Items begins with mcstime, and goes on in the definition's order.
	Items []*Item

	private bool
	mu      sync.Mutex
	values  []Value
	// The slice of watchers is replaced and never changed in place, so a publisher reads it
	// without a lock.
	watchers atomic.Pointer[[]Watcher]
	gone     atomic.Bool
	// frozenValues receives the updates while the group is frozen, and is nil otherwise. Only the
	// group's publisher uses it.
	frozenValues []Value
}

// Item is one housekeeping value.
type Item struct {
	Path  string
	Def   *dictionary.Node
	Group *Group
	// Index is its place in Group.Items.
	Index int
}

// Watcher is told of each update, on the publisher's goroutine. It must not block.
type Watcher interface{ Updated(*Group) }

// Watch adds a watcher.
func (g *Group) Watch(w Watcher) {
	g.changeWatchers(func(watchers []Watcher) []Watcher { return append(watchers, w) })
}

// Unwatch removes a watcher. An update already under way may still reach it.
func (g *Group) Unwatch(w Watcher) {
	g.changeWatchers(func(watchers []Watcher) []Watcher {
		return slices.DeleteFunc(watchers, func(other Watcher) bool { return other == w })
	})
}

func (g *Group) changeWatchers(change func([]Watcher) []Watcher) {
	g.mu.Lock()
	defer g.mu.Unlock()
	watchers := change(slices.Clone(g.currentWatchers()))
	g.watchers.Store(&watchers)
}

func (g *Group) currentWatchers() []Watcher {
	if watchers := g.watchers.Load(); watchers != nil {
		return *watchers
	}
	return nil
}

// Source returns the name of the data source that the group belongs to.
func (g *Group) Source() string {
	source, _, _ := strings.Cut(g.Path, ".")
	return source
}

// Freeze freezes or unfreezes a group. While it is frozen, its items read NotSet and its
// watchers see no updates. Unfreezing publishes the newest values. Only the group's publisher
// may call it.
func (t *Tree) Freeze(g *Group, frozen bool) {
	switch {
	case frozen && g.frozenValues == nil:
		newest := make([]Value, len(g.Items))
		Read(g.Items, newest)
		t.Writer(g.Path).WithdrawAll().Commit()
		g.frozenValues = newest
	case !frozen && g.frozenValues != nil:
		g.mu.Lock()
		changed := !slices.EqualFunc(g.values, g.frozenValues, Value.Equal)
		g.values, g.frozenValues = g.frozenValues, nil
		g.mu.Unlock()
		if changed {
			t.notify(g)
		}
	}
}

// Gone reports whether the group has been unmounted. Its items read NotFound.
func (g *Group) Gone() bool { return g.gone.Load() }

// Value returns a copy of the item's value.
func (item *Item) Value() Value {
	var values [1]Value
	Read([]*Item{item}, values[:])
	return values[0]
}

// Attributes returns the items that describe this one: its group's mcstime and
// packet time.
func (item *Item) Attributes() []*Item {
	var attributes []*Item
	for _, other := range item.Group.Items {
		if other.Def.Attribute && other != item {
			attributes = append(attributes, other)
		}
	}
	return attributes
}

// Attribute returns one attribute, or nil. "time" is the timestamp nearest to
// when the value was measured.
func (item *Item) Attribute(name string) *Item {
	named := func(name string) *Item {
		if i := slices.IndexFunc(item.Group.Items, func(other *Item) bool { return other.Def.Name == name }); i >= 0 {
			return item.Group.Items[i]
		}
		return nil
	}
	if name == "time" {
		for _, candidate := range []string{item.Def.Name + "_sampletime", "pkt_timestamp"} {
			if stamp := named(candidate); stamp != nil {
				return stamp
			}
		}
		return item.Group.Items[0]
	}
	if attribute := named(name); attribute != nil && attribute.Def.Attribute {
		return attribute
	}
	return nil
}

// Read copies the items' values into dst, reusing its memory. Items of one group
// are read from one update. A nil item reads NotFound. It takes time in proportion
// to items times groups; for a long list, keep a Selection.
func Read(items []*Item, dst []Value) {
	const unread = scl.NotFound + 1
	for i := range items {
		dst[i].Status = unread
	}
	for i, item := range items {
		switch {
		case dst[i].Status != unread:
		case item == nil || item.Group.Gone():
			dst[i].copyFrom(&Value{Status: scl.NotFound})
		default:
			group := item.Group
			group.mu.Lock()
			for j := i; j < len(items); j++ {
				if other := items[j]; other != nil && other.Group == group {
					dst[j].copyFrom(&group.values[other.Index])
				}
			}
			group.mu.Unlock()
		}
	}
}

// Selection is a list of items, sorted once by group so that it is quick to read.
type Selection struct {
	items []*Item
	// indexes holds, for each group, the indexes of its items in the list.
	indexes map[*Group][]int
}

// Select returns the selection of some items, of which any may be nil.
func Select(items []*Item) Selection {
	s := Selection{items, map[*Group][]int{}}
	for i, item := range items {
		if item != nil {
			s.indexes[item.Group] = append(s.indexes[item.Group], i)
		}
	}
	return s
}

// Read is like the package's function Read, but leaves dst unchanged for a nil item.
func (s Selection) Read(dst []Value) {
	for group := range s.indexes {
		s.ReadGroup(group, dst)
	}
}

// ReadGroup is like Read, but reads only the items of one group.
func (s Selection) ReadGroup(group *Group, dst []Value) {
	group.mu.Lock()
	defer group.mu.Unlock()
	for _, i := range s.indexes[group] {
		dst[i].copyFrom(&group.values[s.items[i].Index])
		if group.Gone() {
			dst[i].Status = scl.NotFound
		}
	}
}
