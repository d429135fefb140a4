package export

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/scl"
)

// Dump writes a line for each record: its time, its address and its values. If items
// are named, it writes only the groups that hold them.
func (r Request) Dump(ctx context.Context, w io.Writer, names []string) error {
	columns, _, err := r.resolve(names)
	if err != nil {
		return err
	}
	out := bufio.NewWriterSize(w, 64<<10)
	var times timeFormatter
	var line []byte
	sources, scan := r.Scan(addressesOf(columns))
	err = r.Run.Merge(ctx, sources, scan, func(c *runs.Cursor) error {
		values, err := c.Values()
		if err != nil {
			return err
		}
		group := c.Record().Group
		line = times.append(line[:0], c.Record().Time)
		line = append(line, ' ')
		line = append(line, group.Address...)
		for i := range group.Items {
			item := &group.Items[i]
			name, below := strings.CutPrefix(item.Path, group.Address+".")
			if !below {
				name = "value"
			}
			line = append(line, ' ')
			line = append(line, name...)
			line = append(line, '=')
			line = appendValue(line, item, values[i])
		}
		line = append(line, '\n')
		_, err = out.Write(line)
		return err
	})
	return errors.Join(err, out.Flush())
}

func appendValue(dst []byte, item *ark.Item, value scl.Element) []byte {
	numbers := runs.Numbers(item, value.Numbers)
	switch {
	case value.Status != scl.Valid:
		return append(dst, value.Status.String()...)
	case item.Rep == "BINARY":
		return fmt.Appendf(dst, "<%d bytes>", len(value.Bytes))
	case item.Variable():
		return strconv.AppendQuote(dst, string(value.Bytes))
	case len(numbers) == 1:
		return appendNumber(dst, item, numbers[0])
	}
	separator := byte('[')
	for _, number := range numbers {
		dst = appendNumber(append(dst, separator), item, number)
		separator = ' '
	}
	return append(dst, ']')
}
