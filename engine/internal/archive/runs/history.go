package runs

import (
	"context"
	"math"
	"slices"

	"mccs/engine/ark"
	"mccs/engine/scl"
)

// Binner finds one item's least and greatest value in each bin of a time range. Its
// memory depends only on the number of bins.
type Binner struct {
	Item     string
	From, To float64

	units   string
	element int
	bins    []scl.HistoryBin
	// group is the group of the last record, and index is the item's index in that group.
	group *ark.Group
	index int
}

// NewBinner returns a binner for a history's item and range. The history's bins are ignored.
func NewBinner(of scl.History, element, bins int) *Binner {
	return &Binner{Item: of.Item, From: of.From, To: of.To, units: of.Units, element: element, bins: make([]scl.HistoryBin, bins)}
}

// Add adds the cursor's record, if the record holds the item.
func (b *Binner) Add(c *Cursor) error {
	record := c.Record()
	if record.Group != b.group {
		b.group, b.index = record.Group, record.Group.Index(b.Item)
	}
	if b.index < 0 || record.Time < b.From || record.Time > b.To {
		return nil
	}
	values, err := c.Values(b.index)
	if err != nil {
		return err
	}
	numbers := Numbers(&record.Group.Items[b.index], values[0].Numbers)
	if b.element >= len(numbers) || math.IsNaN(numbers[b.element]) || math.IsInf(numbers[b.element], 0) {
		return nil
	}
	b.AddValue(record.Time, numbers[b.element])
	return nil
}

// AddValue adds a finite value, whose timestamp lies in the range.
func (b *Binner) AddValue(timestamp, x float64) {
	share := (timestamp - b.From) / max(b.To-b.From, 1e-6)
	bin := &b.bins[min(int(share*float64(len(b.bins))), len(b.bins)-1)]
	if bin.Count == 0 {
		*bin = scl.HistoryBin{Time: timestamp, Min: x, Max: x}
	}
	bin.Min, bin.Max = min(bin.Min, x), max(bin.Max, x)
	bin.Count++
}

// History returns what has been added.
func (b *Binner) History() scl.History {
	bins := slices.DeleteFunc(slices.Clone(b.bins), func(bin scl.HistoryBin) bool { return bin.Count == 0 })
	return scl.History{Item: b.Item, Units: b.units, From: b.From, To: b.To, Bins: bins}
}

// Bin adds a scan of one source's files to a binner.
func Bin(ctx context.Context, files []File, scan Scan, b *Binner) error {
	return (&Run{Sources: map[string][]File{"": files}}).Merge(ctx, []string{""}, scan, b.Add)
}

// Numbers returns a value's numbers, with a TIME8 as one count of seconds.
func Numbers(item *ark.Item, numbers []float64) []float64 {
	if len(numbers) == 2 && item.Rep == "TIME8" {
		return []float64{numbers[0] + numbers[1]/1e9}
	}
	return numbers
}

// Fields is a decoded record, to be read by its items' names.
type Fields struct {
	group  *ark.Group
	values []scl.Element
}

// Fields decodes the cursor's record. The result is valid until Next is called.
func (c *Cursor) Fields() (Fields, error) {
	values, err := c.Values()
	return Fields{c.Record().Group, values}, err
}

// Value returns an item by its path below the group. In a group that is a single Value,
// the name "" means that value.
func (f Fields) Value(name string) scl.Element {
	path := f.group.Address
	if name != "" {
		path += "." + name
	}
	if i := f.group.Index(path); i >= 0 {
		return f.values[i]
	}
	return scl.Element{Status: scl.NotFound}
}

// Text returns a STRING, or "".
func (f Fields) Text(name string) string { return string(f.Value(name).Bytes) }

// Number returns a finite number, and whether the item has one.
func (f Fields) Number(name string) (float64, bool) {
	numbers := f.Value(name).Numbers
	if len(numbers) == 0 || math.IsNaN(numbers[0]) || math.IsInf(numbers[0], 0) {
		return 0, false
	}
	return numbers[0], true
}

// Float returns a finite number, or 0.
func (f Fields) Float(name string) float64 {
	number, _ := f.Number(name)
	return number
}
