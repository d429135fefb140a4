package export

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"strconv"
	"time"

	"mccs/engine/ark"
	"mccs/engine/internal/text/spreadsheet"
	"mccs/engine/scl"
)

// WriteCSV writes the table with a heading, and returns how many rows it has.
func (t *Table) WriteCSV(ctx context.Context, w io.Writer) (count int, err error) {
	out := bufio.NewWriterSize(w, 64<<10)
	line := []byte("time")
	for _, c := range t.columns {
		if c.width() <= 1 {
			line = appendCell(append(line, ','), []byte(c.Path))
			continue
		}
		for i := range c.width() {
			line = appendCell(append(line, ','), fmt.Appendf(nil, "%s[%d]", c.Path, i))
		}
	}
	_, _ = out.Write(append(line, '\n')) // Flush reports
	if lanes := t.laneCount(); lanes > 1 {
		count, err = t.writeInLanes(ctx, out, lanes)
		return count, errors.Join(err, out.Flush())
	}
	lines := lineMaker{columns: t.columns}
	err = t.rows(ctx, func(at float64, cells []scl.Element) error {
		count++
		_, err := out.Write(lines.append(out.AvailableBuffer(), at, cells))
		return err
	})
	return count, errors.Join(err, out.Flush())
}

// lineMaker turns rows into lines.
type lineMaker struct {
	columns []column
	clock   clock
}

func (m *lineMaker) append(line []byte, at float64, cells []scl.Element) []byte {
	line = m.clock.append(line, at)
	for i := range cells {
		switch c, cell := &m.columns[i], &cells[i]; {
		case cell.Status != scl.Valid:
			for range max(c.width(), 1) {
				line = append(line, ',')
			}
		case len(cell.Numbers) == 0:
			line = appendCell(append(line, ','), cell.Bytes)
		default:
			for _, number := range cell.Numbers {
				line = appendNumber(append(line, ','), &c.Item, number)
			}
		}
	}
	return append(line, '\n')
}

// notText matches what a spreadsheet would take for a number, a date or a truth value,
// and text whose own apostrophe it would drop.
var notText = regexp.MustCompile(`(?i)^'|^[\s\d.,:/e%$()+-]*\d[\s\d.,:/e%$()+-]*$|^(true|false)$`)

// appendCell appends text, behind an apostrophe if it needs one to stay text.
func appendCell(dst, text []byte) []byte {
	// Some spreadsheets split at semicolons and tabs too.
	quoted := bytes.ContainsAny(text, "\",;\t\r\n")
	if quoted {
		dst = append(dst, '"')
	}
	if spreadsheet.IsFormula(string(text)) || notText.Match(text) {
		dst = append(dst, '\'')
	}
	if !quoted {
		return append(dst, text...)
	}
	return append(append(dst, bytes.ReplaceAll(text, []byte(`"`), []byte(`""`))...), '"')
}

// appendNumber appends the fewest digits that read back as the same value.
func appendNumber(dst []byte, item *ark.Item, number float64) []byte {
	format, bits := byte('f'), 64
	if size := math.Abs(number); size != 0 && (size < 1e-5 || size >= 1e15) {
		format = 'g'
	}
	if scalar, _ := item.Layout(); scalar == "FLOAT4" {
		bits = 32
	}
	return strconv.AppendFloat(dst, number, format, -1, bits)
}

// clock writes timestamps as scl.TimeLayout does, formatting each minute once.
type clock struct {
	minute int64
	prefix []byte
}

func (c *clock) append(dst []byte, timestamp float64) []byte {
	ms := int64(timestamp*1e3 + 0.5) // a record is never older than 1970
	if minute := ms / 60000; minute != c.minute || c.prefix == nil {
		c.minute, c.prefix = minute, time.UnixMilli(ms).UTC().AppendFormat(c.prefix[:0], "2006-01-02T15:04:")
	}
	within := uint32(ms % 60000)
	digit := func(place uint32) byte { return '0' + byte(within/place%10) }
	return append(append(dst, c.prefix...), digit(10000), digit(1000), '.', digit(100), digit(10), digit(1), 'Z')
}
