package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// The limits of a workbook.
const (
	maxUnzipped = 96 << 20 // bytes
	maxParts    = 2000
	// maxTags bounds what the library holds as a tree: a row of a sheet, or the whole of another part.
	maxTags      = 1_500_000
	maxUnpacking = time.Minute
)

var shownAsDate = regexp.MustCompile(`^\d+[-/.]\w+[-/.]\d+$`)

// IsWorkbook reports whether data begins as an .xlsx file does, or as an older or encrypted workbook.
func IsWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0"))
}

// ReadWorkbook returns a table for each sheet of an .xlsx file that has any cells.
func ReadWorkbook(data []byte, rank Ranker) (tables []*Table, err error) {
	if err := checkParts(data); err != nil {
		return nil, err
	}
	defer func() {
		// The library trusts some indexes in the file.
		if cause := recover(); cause != nil {
			tables, err = nil, fmt.Errorf("the workbook is damaged: %v", cause)
		}
	}()
	// With the two limits equal, nothing is unpacked to a temporary file.
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped})
	if err != nil {
		return nil, fmt.Errorf("the workbook cannot be read: %w", err)
	}
	defer func() { _ = file.Close() }()
	properties, err := file.GetWorkbookProps()
	if err != nil {
		return nil, fmt.Errorf("the workbook cannot be read: %w", err)
	}
	w := workbook{file: file, deadline: time.Now().Add(maxUnpacking), from1904: properties.Date1904 != nil && *properties.Date1904}
	sheets := file.GetSheetList()
	if len(sheets) > maxTables {
		return nil, fmt.Errorf("a workbook has at most %d sheets", maxTables)
	}
	for _, sheet := range sheets {
		t, err := w.readSheet(sheet)
		if err != nil {
			return nil, fmt.Errorf("sheet '%.40s': %w", sheet, err)
		}
		if t.Rows != nil {
			t.takeHeader(rank)
			tables = append(tables, t)
		}
	}
	if tables == nil {
		return nil, errors.New("the workbook has no cells")
	}
	return tables, nil
}

// checkParts refuses an archive that is no workbook, or that would take too much memory.
func checkParts(data []byte) error {
	if !bytes.HasPrefix(data, []byte("PK")) {
		return errors.New("it looks like an old .xls workbook, or one with a password; save it as .xlsx or CSV")
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return fmt.Errorf("it looks like a workbook that is damaged or cut off: %w", err)
	}
	if !slices.ContainsFunc(archive.File, func(f *zip.File) bool { return strings.HasSuffix(f.Name, "workbook.xml") }) {
		return errors.New("it looks like a ZIP archive or an office document, but is no .xlsx workbook; save it as .xlsx or CSV")
	}
	if len(archive.File) > maxParts {
		return fmt.Errorf("a workbook has at most %d parts", maxParts)
	}
	room, tags := uint64(maxUnzipped), 0
	for _, part := range archive.File {
		if part.UncompressedSize64 > room {
			return fmt.Errorf("the workbook unpacks to more than the limit of %d MiB", maxUnzipped>>20)
		}
		room -= part.UncompressedSize64
		content, err := unzip(part)
		if err != nil {
			return fmt.Errorf("the workbook is damaged: %w", err)
		}
		longest := 0
		if strings.HasPrefix(part.Name, "xl/worksheets/") {
			for row := range bytes.SplitSeq(content, []byte("row>")) {
				longest = max(longest, bytes.Count(row, []byte("<")))
			}
		} else if !strings.HasPrefix(part.Name, "xl/media/") {
			tags += bytes.Count(content, []byte("<"))
		}
		if tags+longest > maxTags {
			return fmt.Errorf("the workbook has more than %d tags of strings and styles; save the list as CSV", maxTags)
		}
	}
	return nil
}

// unzip reads a part to its end, so that its size and its checksum are checked.
func unzip(part *zip.File) ([]byte, error) {
	reader, err := part.Open()
	if err != nil {
		return nil, err
	}
	content := bytes.NewBuffer(make([]byte, 0, part.UncompressedSize64+bytes.MinRead))
	_, err = io.Copy(content, reader)
	return content.Bytes(), errors.Join(err, reader.Close())
}

type workbook struct {
	file     *excelize.File
	deadline time.Time
	from1904 bool
	budget   budget
	// size counts the bytes of the cells, since many cells may share one long string.
	size int
}

// readSheet reads each cell twice. The stored value has every digit, and only the shown one reveals a time.
func (w *workbook) readSheet(name string) (*Table, error) {
	t := &Table{Format: "workbook", Name: name}
	stored, err := w.file.Rows(name)
	if err != nil {
		return t, nil //nolint:nilerr // A chart has a sheet of its own, with no rows.
	}
	shown, err := w.file.Rows(name)
	if err != nil {
		return nil, err
	}
	for line := 1; stored.Next() && shown.Next(); line++ {
		cells, err := stored.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		texts, err := shown.Columns()
		if err != nil {
			return nil, err
		}
		for i, cell := range cells {
			w.size += len(cell)
			cells[i] = w.cellText(cell, Row{Cells: texts}.Cell(i))
		}
		switch {
		case w.size > MaxSize:
			return nil, fmt.Errorf("the cells hold more than the limit of %d MiB", MaxSize>>20)
		case time.Now().After(w.deadline):
			return nil, fmt.Errorf("it takes more than %.0f s to unpack; save the list as CSV", maxUnpacking.Seconds())
		case isRule(cells):
			continue
		}
		if err := w.budget.add(t, line, cells); err != nil {
			return nil, err
		}
	}
	return t, errors.Join(stored.Error(), stored.Close(), shown.Close())
}

// cellText undoes what a spreadsheet does to 05:34:32, which it stores as a fraction of a day.
func (w *workbook) cellText(stored, shown string) string {
	const longestSpan = 400 // days; anything later is a date
	days, err := strconv.ParseFloat(stored, 64)
	if err != nil || !strings.Contains(shown, ":") && !shownAsDate.MatchString(shown) {
		return strings.TrimSpace(strings.ReplaceAll(stored, "\u00a0", " "))
	}
	// A format such as 00":"00":"00 only draws colons in a packed number.
	if digits, err := strconv.ParseFloat(strings.ReplaceAll(shown, ":", ""), 64); err == nil && days != 0 && math.Abs(digits-days) < 1 && math.Abs(days) > 1 {
		return shown
	}
	if at, err := excelize.ExcelDateToTime(days, w.from1904); err == nil && days > longestSpan {
		return at.Round(time.Second).Format(time.DateTime)
	}
	sign := ""
	if days < 0 {
		sign = "-"
	}
	ticks := int64(math.Round(math.Abs(days) * 86400e4))
	return fmt.Sprintf("%s%02d:%02d:%02d.%04d", sign, ticks/3600e4, ticks/60e4%60, ticks/1e4%60, ticks%1e4)
}

// takeHeader makes the columns of the likeliest of the first rows, and drops the titles above it.
func (t *Table) takeHeader(rank Ranker) {
	at, surest := 0, NoHeader
	for i, row := range t.Rows[:min(len(t.Rows), maxTitles)] {
		if r := rank(row.Cells); r > surest {
			at, surest = i, r
		}
	}
	var titles []string
	for _, row := range t.Rows[:at] {
		titles = append(titles, row.Cells...)
	}
	t.Columns, t.Line, t.Rows = columnsOf(t.Rows[at].Cells), t.Rows[at].Line, t.Rows[at+1:]
	t.Rows = slices.DeleteFunc(t.Rows, func(r Row) bool { return strings.HasPrefix(r.Cell(0), "#") && len(r.Cells) == 1 })
	for _, row := range t.Rows {
		for len(t.Columns) < len(row.Cells) {
			t.Columns = append(t.Columns, Column{})
		}
	}
	t.readTitles(strings.Join(titles, " "))
}
