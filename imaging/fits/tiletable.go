package fits

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// tileTable is the binary table of a tile-compressed image, which has a row for each tile.
type tileTable struct {
	rows, heap []byte
	rowBytes   int
	columns    map[string]tileColumn
}

type tileColumn struct {
	offset int
	// form is TFORM's letter. For P and Q, which point into the heap, element is the next letter.
	form, element byte
}

var (
	columnForm = regexp.MustCompile(`^(\d{0,6})([LBAIJKEDCMPQ])([A-Z]?)`)
	formBytes  = map[byte]int{'L': 1, 'B': 1, 'A': 1, 'I': 2, 'J': 4, 'K': 8, 'E': 4, 'D': 8, 'C': 8, 'M': 16, 'P': 8, 'Q': 16}
	formBitpix = map[byte]int{'B': 8, 'I': 16, 'J': 32, 'K': 64, 'E': -32, 'D': -64}
)

func newTileTable(header Header, data layout, content []byte) (*tileTable, error) {
	if len(data.axes) != 2 || float64(data.axes[0])*float64(data.axes[1]) > float64(len(content)) {
		return nil, errors.New("its table of tiles has a wrong size")
	}
	t := &tileTable{rowBytes: int(data.axes[0]), rows: content[:data.axes[0]*data.axes[1]], columns: map[string]tileColumn{}}
	heapAt := header.floatOr("THEAP", float64(len(t.rows)))
	if heapAt < 0 || heapAt > float64(len(content)) {
		return nil, errors.New("THEAP is outside the data")
	}
	t.heap = content[int(heapAt):]
	offset := 0
	for n := 1; n <= int(min(header.floatOr("TFIELDS", 0), maxColumns)); n++ {
		name, _ := header.Text("TTYPE" + strconv.Itoa(n))
		form, _ := header.Text("TFORM" + strconv.Itoa(n))
		parts := columnForm.FindStringSubmatch(strings.TrimSpace(form))
		if parts == nil {
			return nil, fmt.Errorf("TFORM%d is %.20q, which is not a column's type", n, form)
		}
		count, err := strconv.Atoi(parts[1])
		if err != nil {
			count = 1
		}
		if count > 0 {
			t.columns[strings.ToUpper(name)] = tileColumn{offset, parts[2][0], (parts[3] + " ")[0]}
		}
		offset += count * formBytes[parts[2][0]]
	}
	if offset != t.rowBytes || offset == 0 {
		return nil, fmt.Errorf("its columns take %d bytes, and its rows have %d", offset, t.rowBytes)
	}
	return t, nil
}

// number returns a tile's value from a column, if there is one of that name.
func (t *tileTable) number(name string, row int) (float64, bool) {
	column, ok := t.columns[name]
	if !ok || formBitpix[column.form] == 0 {
		return 0, false
	}
	var value [1]float64
	decodeValues(value[:], t.rows[row*t.rowBytes+column.offset:], formBitpix[column.form])
	return value[0], true
}

// array returns a tile's bytes in the heap. They are empty if there is no such column.
func (t *tileTable) array(name string, row, pixels int) ([]byte, error) {
	column := t.columns[name]
	if column.form != 'P' && column.form != 'Q' {
		return nil, nil
	}
	var place [2]float64 // the count and the offset
	decodeValues(place[:], t.rows[row*t.rowBytes+column.offset:], 4*formBytes[column.form])
	length, offset := place[0]*float64(formBytes[column.element]), place[1]
	if length == 0 {
		return nil, nil
	}
	if length < 0 || offset < 0 || offset+length > float64(len(t.heap)) {
		return nil, errors.New("it lies outside the file's data")
	}
	// No code needs more. Tiles may share their bytes, so reading more could take time without end.
	enough := 16*float64(pixels) + 1024
	return t.heap[int(offset):][:int(min(length, enough))], nil
}
