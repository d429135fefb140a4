// Package table reads the formats in which people keep lists of targets. Each becomes a
// Table: cells of text, under columns that carry whatever the file declares about them.
package table

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// The limits of one file.
const (
	// MaxSize is in bytes. It also bounds what a gzip file unpacks to.
	MaxSize    = 32 << 20
	MaxRows    = 200_000
	MaxColumns = 1000
	maxCells   = 5_000_000
	maxTables  = 200
)

// Table is one table, or one sheet of a workbook.
type Table struct {
	Format, Name string
	Columns      []Column
	Rows         []Row
	// Line is where the header stands, counted from 1.
	Line int
	// IsCatalogue marks the export of a database, whose columns describe objects and not how to observe them.
	IsCatalogue bool
	Notes       []string
}

// Column is a heading, with what the file declares of it. What is not declared is empty.
type Column struct {
	Heading, Unit string
	// UCD is the Virtual Observatory's word for the content, such as pos.eq.ra.
	UCD string
	// Frame is that of a coordinate, such as "ICRS" or "FK4 B1950".
	Frame string
}

// Row may have fewer cells than there are columns. A missing value is an empty cell.
type Row struct {
	Line  int
	Cells []string
}

// Cell returns the cell of a column, or "" if the row has none.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Rank says how surely some cells are the header of a target list.
type Rank int

// The ranks, from the least sure.
const (
	NoHeader Rank = iota
	HasNames
	HasPosition
	HasRAAndDec
)

// Ranker ranks a row of cells. Formats that do not mark their header need one.
type Ranker func(cells []string) Rank

// budget counts what has been read of a file, in all its tables.
type budget struct{ rows, cells int }

func (b *budget) add(t *Table, line int, cells []string) error {
	b.rows++
	b.cells += max(len(cells), len(t.Columns))
	switch {
	case b.rows > MaxRows:
		return fmt.Errorf("line %d: a list has at most %d rows", line, MaxRows)
	case b.cells > maxCells:
		return fmt.Errorf("line %d: a list has at most %d cells; leave out some columns", line, maxCells)
	case max(len(cells), len(t.Columns)) > MaxColumns:
		return fmt.Errorf("line %d: a table has at most %d columns", line, MaxColumns)
	}
	t.Rows = append(t.Rows, Row{line, cells})
	return nil
}

// IsGzip reports whether data is compressed with gzip.
func IsGzip(data []byte) bool { return bytes.HasPrefix(data, []byte{0x1f, 0x8b}) }

// Gunzip unpacks data, up to MaxSize.
func Gunzip(data []byte) ([]byte, error) {
	reader, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(reader, MaxSize+1))
	}
	if err != nil {
		return nil, fmt.Errorf("it is a damaged gzip file: %w", err)
	}
	if len(data) > MaxSize {
		return nil, fmt.Errorf("it unpacks to more than the limit of %d MiB", MaxSize>>20)
	}
	return data, nil
}

var xmlRoot = regexp.MustCompile(`^(?s:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)*<(?:\w+:)?(\w+)[\s>/]`)

func head(text string) string { return text[:min(len(text), 16<<10)] }

func rootOf(text string) string {
	if m := xmlRoot.FindStringSubmatch(head(text)); m != nil {
		return strings.ToLower(m[1])
	}
	return ""
}

// IsMarked reports whether text begins with the mark of one of the formats.
func IsMarked(text string) bool {
	root := rootOf(text)
	return root == "votable" || root == "aors" || isECSV(text)
}

// ReadText reads decoded text of any format. It returns at least one table.
func ReadText(text string, rank Ranker) ([]*Table, error) {
	one := func(t *Table, err error) ([]*Table, error) { return []*Table{t}, err }
	switch root := rootOf(text); {
	case root == "votable":
		return readVOTable(text)
	case root == "aors":
		return one(readAOR(text))
	case root == "html":
		return nil, errors.New("line 1: it looks like a web page; save the table itself, as CSV or VOTable")
	case root != "":
		return nil, fmt.Errorf("line 1: it looks like XML, but begins with <%.40s>, and not <VOTABLE> or <AORs>", root)
	case isECSV(text):
		return one(readECSV(text))
	case strings.Contains(text, "\n#Column\t"):
		return readVizieR(text)
	case strings.Contains(head(text), byteByByte):
		return one(readByteByByte(text))
	}
	return one(readPlain(text, rank))
}
