package housekeeping

import (
	"fmt"
	"slices"
	"sync"
	"time"

	"mccs/engine/internal/core/mission"
	"mccs/engine/scl"
)

// Writer publishes the items below one path. Stage each value under its name relative to that
// path, and then call Commit:
//
//	w.Float("gps_lat", lat).Float("gps_lon", lon).Commit()
//
// Items that are not staged keep their values. Keep a writer for reuse: it then
// allocates nothing. A name or type that the dictionary lacks is a programming
// error, and panics.
type Writer struct {
	tree    *Tree
	branch  *Branch
	items   map[string]*Item
	staged  []*Item
	values  []Value
	touched []*Group
	scratch []float64
}

// Writer returns a writer for what is mounted at a path.
func (t *Tree) Writer(path string) *Writer {
	branch := t.Branch(path)
	if branch == nil {
		panic("housekeeping: nothing is mounted at " + path)
	}
	return &Writer{tree: t, branch: branch, items: map[string]*Item{}}
}

// Publish sets one item, for code that keeps no writer.
func (t *Tree) Publish(item *Item, value Value) {
	w := spareWriters.Get().(*Writer)
	w.tree = t
	w.Set(item, value).Commit()
	spareWriters.Put(w)
}

var spareWriters = sync.Pool{New: func() any { return new(Writer) }}

// Item returns the item with a name, or nil.
func (w *Writer) Item(name string) *Item {
	item := w.items[name]
	if item == nil || item.Group.Gone() {
		item = w.tree.Item(w.branch.Path + "." + name)
		if item != nil {
			w.items[name] = item
		}
	}
	return item
}

func (w *Writer) mustFind(name string) *Item {
	item := w.Item(name)
	if item == nil {
		panic(fmt.Sprintf("housekeeping: %s has no item %s", w.branch.Path, name))
	}
	return item
}

// Set stages a value for any item of the tree.
func (w *Writer) Set(item *Item, value Value) *Writer {
	scalar, count := item.Def.Layout()
	if value.Status == scl.Valid && len(value.Numbers) != count {
		panic(fmt.Sprintf("housekeeping: %s is a %s, and got %d numbers", item.Path, item.Def.Rep, len(value.Numbers)))
	}
	if len(w.staged) == len(w.values) {
		w.values = append(w.values, Value{})
	}
	slot := &w.values[len(w.staged)]
	slot.copyFrom(&value)
	if scalar == "FLOAT4" { // so that text, binary and the archive agree
		for i, number := range slot.Numbers {
			slot.Numbers[i] = float64(float32(number))
		}
	}
	w.staged = append(w.staged, item)
	return w
}

// Float stages a number, or the numbers of a vector, quaternion or array.
func (w *Writer) Float(name string, numbers ...float64) *Writer {
	item := w.mustFind(name)
	// Copying here keeps the caller's numbers off the heap.
	w.scratch = append(w.scratch[:0], numbers...)
	return w.Set(item, Value{Numbers: w.scratch})
}

// Int stages a whole number.
func (w *Writer) Int(name string, number int) *Writer { return w.Float(name, float64(number)) }

// Bool stages 1 or 0.
func (w *Writer) Bool(name string, yes bool) *Writer {
	if yes {
		return w.Float(name, 1)
	}
	return w.Float(name, 0)
}

// Time stages a FLOAT8 or TIME8 timestamp.
func (w *Writer) Time(name string, t time.Time) *Writer {
	if w.mustFind(name).Def.Rep == "TIME8" {
		return w.Float(name, float64(t.Unix()), float64(t.Nanosecond()))
	}
	return w.Float(name, mission.UnixSeconds(t))
}

// Text stages a STRING.
func (w *Writer) Text(name, text string) *Writer { return w.Set(w.mustFind(name), Value{Text: text}) }

// Blob stages a BINARY value.
func (w *Writer) Blob(name string, blob Blob) *Writer {
	return w.Set(w.mustFind(name), Value{Blob: blob})
}

// Unset stages NotSet.
func (w *Writer) Unset(name string) *Writer {
	return w.Set(w.mustFind(name), Value{Status: scl.NotSet})
}

// Withdraw stages NotSet for those of the named items that hold a value. Repeating it
// therefore causes no further update.
func (w *Writer) Withdraw(names ...string) *Writer {
	for _, name := range names {
		w.withdraw(w.mustFind(name))
	}
	return w
}

// WithdrawAll is like Withdraw, for every item below the writer's path. It leaves the
// timestamps, which then say when the last measurement was made.
func (w *Writer) WithdrawAll() *Writer {
	for _, item := range w.tree.Items(w.branch.Path) {
		if !item.Def.Attribute {
			w.withdraw(item)
		}
	}
	return w
}

func (w *Writer) withdraw(item *Item) {
	if item.Value().Status == scl.Valid {
		w.Set(item, Value{Status: scl.NotSet})
	}
}

// Commit updates each data group that has a staged item, all with one mcstime,
// and only then tells their watchers.
func (w *Writer) Commit() { w.commit(w.tree.notify) }

// CommitUnannounced is like Commit, but tells only the tree's observers, and not the
// subscribers. Use it for a group that is archived faster than it is published.
func (w *Writer) CommitUnannounced() { w.commit(w.tree.notifyObservers) }

func (w *Writer) commit(notify func(*Group)) {
	now := mission.UnixSeconds(w.tree.now())
	// A watcher may publish through this same writer, so detach the list while it is in use.
	touched := w.touched[:0]
	w.touched = nil
	for first, item := range w.staged {
		if group := item.Group; !slices.Contains(touched, group) {
			touched = append(touched, group)
			w.store(group, first, now)
		}
	}
	w.staged = w.staged[:0]
	for _, group := range touched {
		if group.frozenValues == nil {
			notify(group)
		}
	}
	w.touched = touched
}

func (w *Writer) store(group *Group, first int, now float64) {
	group.mu.Lock()
	defer group.mu.Unlock()
	values := group.values
	if group.frozenValues != nil {
		values = group.frozenValues
	}
	stamp := &values[0]
	stamp.Status = scl.Valid
	stamp.Numbers = append(stamp.Numbers[:0], now)
	for i := first; i < len(w.staged); i++ {
		if item := w.staged[i]; item.Group == group {
			values[item.Index].copyFrom(&w.values[i])
		}
	}
}
