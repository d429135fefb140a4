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
	_, _ = out.Write(append(line, '\n')) // Flush returns any error
	if workers := t.parallelism(); workers > 1 {
		count, err = t.writeInParallel(ctx, out, workers)
		return count, errors.Join(err, out.Flush())
	}
	lines := lineFormatter{columns: t.columns}
	err = t.rows(ctx, func(at float64, cells []scl.Element) error {
		count++
		_, err := out.Write(lines.append(out.AvailableBuffer(), at, cells))
		return err
	})
	return count, errors.Join(err, out.Flush())
}

// lineFormatter turns rows into lines.
type lineFormatter struct {
	columns []column
	times   timeFormatter
}

func (m *lineFormatter) append(line []byte, at float64, cells []scl.Element) []byte {
	line = m.times.append(line, at)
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

// notText matches what a spreadsheet would read as a number, a date or a truth value. It
// also matches text that begins with an apostrophe, which a spreadsheet would drop.
var notText = regexp.MustCompile(`(?i)^'|^[\s\d.,:/e%$()+-]*\d[\s\d.,:/e%$()+-]*$|^(true|false)$`)

// appendCell appends text as a cell. It puts an apostrophe first if a spreadsheet would
// otherwise not read the cell as text.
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
	dst = append(dst, bytes.ReplaceAll(text, []byte(`"`), []byte(`""`))...)
	return append(dst, '"')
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

// timeFormatter writes timestamps as scl.TimeLayout does. For speed, it formats each minute once.
type timeFormatter struct {
	minute int64
	prefix []byte
}

func (c *timeFormatter) append(dst []byte, timestamp float64) []byte {
	ms := int64(timestamp*1e3 + 0.5) // a record is never older than 1970
	if minute := ms / 60000; minute != c.minute || c.prefix == nil {
		c.minute = minute
		c.prefix = time.UnixMilli(ms).UTC().AppendFormat(c.prefix[:0], "2006-01-02T15:04:")
	}
	within := uint32(ms % 60000)
	digit := func(place uint32) byte { return '0' + byte(within/place%10) }
	return append(append(dst, c.prefix...), digit(10000), digit(1000), '.', digit(100), digit(10), digit(1), 'Z')
}
