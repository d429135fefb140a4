package table

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"mccs/engine/internal/text/textfile"
)

// voField is a FIELD of a VOTable.
type voField struct {
	datatype, arraysize, ref, null string
}

// voReader reads a VOTable as a stream, since a tree of its cells would be many times its size.
type voReader struct {
	decoder *xml.Decoder
	budget  budget
	tables  []*Table
	// fields has the fields of each table.
	fields [][]voField
	// frames has each COOSYS by its ID.
	frames map[string]string
	// open has the names of the elements that have not ended.
	open    []string
	text    []byte
	row     Row
	notes   []string
	failure string
}

func readVOTable(text string) ([]*Table, error) {
	r := &voReader{decoder: xml.NewDecoder(strings.NewReader(text)), frames: map[string]string{}}
	// The text is UTF-8 by now, whatever the file declares.
	r.decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil }
	r.decoder.Entity = xml.HTMLEntity
	for {
		token, err := r.decoder.Token()
		if errors.Is(err, io.EOF) {
			return r.finish()
		}
		switch token := token.(type) {
		case xml.StartElement:
			err = r.start(&textfile.Element{Name: strings.ToUpper(token.Name.Local), Attrs: token.Attr})
		case xml.EndElement:
			err = r.end()
		case xml.CharData:
			r.text = append(r.text, token...)
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			err = errors.New("the VOTable is damaged or cut off: " + syntax.Msg)
		}
		if err != nil && !strings.HasPrefix(err.Error(), "line ") {
			err = fmt.Errorf("line %d: %w", r.line(), err)
		}
		if err != nil {
			return nil, err
		}
	}
}

func (r *voReader) line() int {
	line, _ := r.decoder.InputPos()
	return line
}

func (r *voReader) start(e *textfile.Element) error {
	if len(r.open) == textfile.MaxXMLDepth {
		return fmt.Errorf("elements nest deeper than %d", textfile.MaxXMLDepth)
	}
	parent := Row{Cells: r.open}.Cell(len(r.open) - 1)
	r.open, r.text = append(r.open, e.Name), r.text[:0]
	last := len(r.tables) - 1
	switch {
	case e.Name == "COOSYS":
		r.frames[e.Attr("ID")] = cmp.Or(e.Attr("system"), "eq_FK5") + " " + e.Attr("equinox")
	case e.Name == "INFO" && e.Attr("name") == "QUERY_STATUS" && e.Attr("value") == "OVERFLOW" && r.notes == nil:
		r.notes = append(r.notes, "the server cut this result short, so some rows are missing")
	case e.Name == "INFO" && (e.Attr("value") == "ERROR" || strings.EqualFold(e.Attr("name"), "error")):
		r.failure = "; it reports an error of the query"
	case e.Name == "TABLE" && len(r.tables) == maxTables:
		return fmt.Errorf("a file has at most %d tables", maxTables)
	case e.Name == "TABLE":
		r.tables = append(r.tables, &Table{Format: "VOTable", Name: cmp.Or(e.Attr("name"), e.Attr("ID")), Line: r.line(), IsCatalogue: true})
		r.fields = append(r.fields, nil)
	case last < 0:
	case e.Name == "FIELD" && len(r.fields[last]) == MaxColumns:
		return fmt.Errorf("a table has at most %d columns", MaxColumns)
	case e.Name == "FIELD":
		column := Column{Heading: cmp.Or(e.Attr("name"), e.Attr("ID")), Unit: e.Attr("unit"), UCD: e.Attr("ucd")}
		r.tables[last].Columns = append(r.tables[last].Columns, column)
		r.fields[last] = append(r.fields[last], voField{datatype: e.Attr("datatype"), arraysize: e.Attr("arraysize"), ref: e.Attr("ref")})
	case e.Name == "VALUES" && parent == "FIELD" && len(r.fields[last]) > 0:
		r.fields[last][len(r.fields[last])-1].null = e.Attr("null")
	case e.Name == "TR":
		r.row = Row{Line: r.line()}
	case e.Name == "FITS", e.Name == "STREAM" && (e.Attr("href") != "" || e.Attr("encoding") != "base64"):
		return errors.New("the rows are in FITS or in another file; save the VOTable as TABLEDATA, BINARY or BINARY2")
	}
	return nil
}

func (r *voReader) end() error {
	name := r.open[len(r.open)-1]
	r.open = r.open[:len(r.open)-1]
	last := len(r.tables) - 1
	if last < 0 {
		return nil
	}
	t, fields := r.tables[last], r.fields[last]
	switch name {
	case "TD":
		if len(r.row.Cells) >= len(fields) {
			return fmt.Errorf("expected %d cells, one for each FIELD, found more", len(fields))
		}
		r.row.Cells = append(r.row.Cells, fields[len(r.row.Cells)].value(string(r.text)))
	case "TR":
		return r.budget.add(t, r.row.Line, r.row.Cells)
	case "STREAM":
		hasFlags := Row{Cells: r.open}.Cell(len(r.open)-1) == "BINARY2"
		return r.readBinary(t, fields, hasFlags)
	}
	return nil
}

// value returns "" for a missing value.
func (f voField) value(cell string) string {
	cell = strings.TrimSpace(cell)
	if cell == f.null || cell == "NaN" {
		return ""
	}
	return cell
}

// finish gives each column its frame. A COOSYS may come after the table that refers to it.
func (r *voReader) finish() ([]*Table, error) {
	if r.tables == nil {
		return nil, errors.New("line 1: it is a VOTable with no table in it" + r.failure)
	}
	var only string
	for _, frame := range r.frames {
		if len(r.frames) == 1 {
			only = frame
		}
	}
	for i, t := range r.tables {
		t.Notes = append(t.Notes, r.notes...)
		isReferred := false
		for j, f := range r.fields[i] {
			t.Columns[j].Frame = r.frames[f.ref]
			isReferred = isReferred || t.Columns[j].Frame != ""
		}
		if isReferred {
			continue
		}
		for j := range t.Columns {
			t.Columns[j].Frame = only
		}
		if len(r.frames) > 1 {
			t.Notes = append(t.Notes, "the file declares several frames, and no column refers to one, so none is applied")
		}
	}
	return r.tables, nil
}
