package export

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/scl"
)

// Table is a request for items side by side, with a row for each time at which any
// of them was archived.
type Table struct {
	Request
	// hold fills a cell that has no update with the item's last value.
	hold    bool
	columns []column
	parsed  map[string]*ark.Definition
}

// NewTable finds the items that names stand for.
func NewTable(request Request, names []string, hold bool) (*Table, error) {
	columns, parsed, err := request.resolve(names)
	if err != nil {
		return nil, err
	}
	const maxColumns = 998 // a FITS table holds 999 columns, and one is the time
	columns = slices.DeleteFunc(columns, func(c column) bool { return c.Rep == "BINARY" })
	switch {
	case len(columns) == 0:
		return nil, errors.New("name at least one item that is not BINARY; frames are exported with --frames")
	case len(columns) > maxColumns:
		return nil, fmt.Errorf("those names stand for %d items, and a table takes %d", len(columns), maxColumns)
	}
	return &Table{request, hold, columns, parsed}, nil
}

// width returns how many numbers a column holds.
func (c column) width() int {
	_, count := c.Layout()
	if c.Rep != "TIME8" {
		return count
	}
	return 1
}

// rowBuilder gathers the records of one time into a row.
type rowBuilder struct {
	*Table
	warn func(string)
	emit func(at float64, cells []scl.Element) error
	at   float64
	// pending holds the groups that are in the row so far.
	pending []*ark.Group
	cells   []scl.Element
	places  map[string]*placement
	last    *placement
}

// placement says which of a group's items go into which columns.
type placement struct {
	group            *ark.Group
	indexes, columns []int
}

// rows calls emit with each row. A cell with no value is not Valid.
func (t *Table) rows(ctx context.Context, emit func(at float64, cells []scl.Element) error) error {
	m := t.newRowBuilder(t.Warn, emit)
	sources, scan := t.Scan(addressesOf(t.columns))
	scan.Parsed = t.parsed
	if t.hold { // a value may have been set long before the range
		scan.From = 0
	}
	if err := t.Run.Merge(ctx, sources, scan, m.add); err != nil {
		return err
	}
	return m.endRow()
}

func (t *Table) newRowBuilder(warn func(string), emit func(at float64, cells []scl.Element) error) *rowBuilder {
	m := &rowBuilder{Table: t, warn: warn, emit: emit, cells: make([]scl.Element, len(t.columns)), places: map[string]*placement{}}
	m.blank()
	return m
}

func (m *rowBuilder) blank() {
	for i := range m.cells {
		m.cells[i].Status = scl.NotSet
	}
}

func (m *rowBuilder) endRow() (err error) {
	if len(m.pending) > 0 && m.at >= m.From {
		err = m.emit(m.at, m.cells)
	}
	m.pending = m.pending[:0]
	if !m.hold {
		m.blank()
	}
	return err
}

func (m *rowBuilder) add(c *runs.Cursor) error {
	record := c.Record()
	if record.Time != m.at || slices.Contains(m.pending, record.Group) {
		if err := m.endRow(); err != nil {
			return err
		}
	}
	if m.last == nil || m.last.group != record.Group {
		m.last = m.place(record.Group)
	}
	if len(m.last.indexes) == 0 {
		return nil
	}
	values, err := c.Values(m.last.indexes...)
	m.at = record.Time
	m.pending = append(m.pending, record.Group)
	for i := range values {
		column, value := m.last.columns[i], &values[i]
		cell := &m.cells[column]
		cell.Status = value.Status
		cell.Bytes = append(cell.Bytes[:0], value.Bytes...)
		cell.Numbers = append(cell.Numbers[:0], runs.Numbers(&m.columns[column].Item, value.Numbers)...)
	}
	return err
}

func (m *rowBuilder) place(group *ark.Group) *placement {
	if p := m.places[group.Address]; p != nil && p.group == group {
		return p
	}
	p := &placement{group: group}
	for index, item := range group.Items {
		switch i := slices.IndexFunc(m.columns, func(c column) bool { return c.Path == item.Path }); {
		case i < 0:
		case item.Type != m.columns[i].Type:
			m.warn(fmt.Sprintf("%s is left out where it is a %s and not a %s", item.Path, item.Rep, m.columns[i].Rep))
		default:
			p.indexes = append(p.indexes, index)
			p.columns = append(p.columns, i)
		}
	}
	m.places[group.Address] = p
	return p
}
