package fits

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
)

// Limits of a table. The first is the Standard's.
const (
	maxColumns  = 999
	maxRowBytes = 16 << 20
)

// bufferBytes is how much a table holds before it writes.
const bufferBytes = 64 << 10

// Table writes a FITS file that holds one binary table, a row at a time, in
// memory that does not grow. Give each cell in turn, and end the row:
//
//	err := table.Numbers(when).Numbers(x, y, z).Text(state).EndRow()
type Table struct {
	file    io.WriterAt
	columns []Column
	// rowsAt and cutAt are the offsets of the NAXIS2 and NCUT cards, which Flush rewrites.
	rowsAt, cutAt int64
	// end is the offset in the file at which the pending bytes will be written.
	end       int64
	pending   []byte
	rows, cut int
	writeErr  error

	// These describe the row that is being built.
	row      []byte
	cells    int
	cutInRow int
	rowErr   error
}

// NewTable writes the headers to an empty file, which must not be in append mode.
// The cards of header go into the table's header, and may name the table with EXTNAME.
func NewTable(file io.WriterAt, columns []Column, header Header) (*Table, error) {
	if len(columns) < 1 || len(columns) > maxColumns {
		return nil, fmt.Errorf("a FITS table has 1 to %d columns, not %d", maxColumns, len(columns))
	}
	var described Header
	rowBytes := 0
	taken := map[string]bool{}
	for i, column := range columns {
		if column.Type.size() == 0 {
			return nil, fmt.Errorf("the column %s has no type", column.Name)
		}
		rowBytes += min(column.count(), maxRowBytes+1) * column.Type.size()
		if rowBytes > maxRowBytes {
			return nil, fmt.Errorf("the column %s takes a row over the limit of %d MiB", column.Name, maxRowBytes>>20)
		}
		described = append(described, column.cards(i+1, taken)...)
	}
	structure := Header{
		Text("XTENSION", "BINTABLE", ""),
		Int("BITPIX", 8, ""),
		Int("NAXIS", 2, ""),
		Int("NAXIS1", rowBytes, "bytes in a row"),
		rowsCard(0),
		Int("PCOUNT", 0, ""),
		Int("GCOUNT", 1, ""),
		Int("TFIELDS", len(columns), "columns"),
		cutCard(0),
	}
	offsetOf := func(card Card) int64 { return blockBytes + int64(slices.Index(structure, card))*cardBytes }
	extension, err := encodeHeader(slices.Concat(structure, described), header)
	if err != nil {
		return nil, err
	}
	primaryCards := Header{Bool("SIMPLE", true, ""), Int("BITPIX", 8, ""), Int("NAXIS", 0, ""), Bool("EXTEND", true, "")}
	primary, _ := encodeHeader(primaryCards, nil) // only extra cards can be refused
	t := &Table{
		file:    file,
		columns: slices.Clone(columns),
		pending: append(primary, extension...),
		rowsAt:  offsetOf(rowsCard(0)),
		cutAt:   offsetOf(cutCard(0)),
	}
	if err := t.writePending(); err != nil {
		return nil, err
	}
	return t, nil
}

func rowsCard(rows int) Card { return Int("NAXIS2", rows, "rows") }
func cutCard(cut int) Card {
	return Int("NCUT", cut, "strings that were cut to fit their column")
}

// Numbers gives the next cell its number or its vector. NaN is a missing value, as
// are the numbers left out. In a Logical column, every number but 0 is true.
func (t *Table) Numbers(numbers ...float64) *Table {
	column, ok := t.nextCell(false)
	if !ok {
		return t
	}
	if len(numbers) > column.count() {
		return t.refuse("the column %s holds %d numbers, not %d", column.Name, column.count(), len(numbers))
	}
	for i := range column.count() {
		number := math.NaN()
		if i < len(numbers) {
			number = numbers[i]
		}
		t.row, ok = column.Type.appendNumber(t.row, number)
		if !ok {
			return t.refuse("the column %s cannot hold %g", column.Name, number)
		}
	}
	return t
}

// Text gives the next cell its string, escaped as in a [Card]. A string too long
// for its column is cut, and counted in the header's NCUT and by [Table.Cut].
func (t *Table) Text(text string) *Table {
	column, ok := t.nextCell(true)
	if !ok {
		return t
	}
	text = printable(text)
	if len(text) > column.count() {
		text = text[:column.count()]
		t.cutInRow++
	}
	t.row = append(t.row, text...)
	t.row = append(t.row, make([]byte, column.count()-len(text))...)
	return t
}

func (t *Table) nextCell(isText bool) (Column, bool) {
	t.cells++
	if t.cells > len(t.columns) {
		return Column{}, false
	}
	column := t.columns[t.cells-1]
	if isText != (column.Type == String) {
		t.refuse("the column %s is of type %c", column.Name, column.Type)
		return column, false
	}
	return column, true
}

func (t *Table) refuse(format string, args ...any) *Table {
	t.rowErr = cmp.Or(t.rowErr, fmt.Errorf(format, args...))
	return t
}

// EndRow adds the row. A row with a mistake is left out, and later rows can still be added.
func (t *Table) EndRow() error {
	if t.cells != len(t.columns) {
		t.refuse("a row has %d cells, not %d", len(t.columns), t.cells)
	}
	err := cmp.Or(t.writeErr, t.rowErr)
	if err == nil {
		t.pending = append(t.pending, t.row...)
		t.rows++
		t.cut += t.cutInRow
	}
	t.row = t.row[:0]
	t.cells, t.cutInRow = 0, 0
	t.rowErr = nil
	if err == nil && len(t.pending) >= bufferBytes {
		err = t.writePending()
	}
	return err
}

// Cut returns how many strings were too long for their columns.
func (t *Table) Cut() int { return t.cut }

// Flush makes the file valid, with every row so far. Call it before closing the
// file. Call it earlier too, to make rows visible to readers and safe from a crash.
func (t *Table) Flush() error {
	if t.writePending() == nil {
		t.writeAt(make([]byte, paddingAfter(t.end)), t.end)
		t.writeAt(appendLines(nil, cutCard(t.cut).lines()), t.cutAt)
		t.writeAt(appendLines(nil, rowsCard(t.rows).lines()), t.rowsAt)
	}
	return t.writeErr
}

func (t *Table) writePending() error {
	t.writeAt(t.pending, t.end)
	t.end += int64(len(t.pending))
	t.pending = t.pending[:0]
	return t.writeErr
}

// writeAt writes nothing after a failure, so that the file never claims rows that it lacks.
func (t *Table) writeAt(data []byte, offset int64) {
	if t.writeErr == nil {
		_, t.writeErr = t.file.WriteAt(data, offset)
	}
}
