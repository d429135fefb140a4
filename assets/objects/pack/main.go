// Pack writes the tables of package objects into the current folder:
//
//	go run ./pack FOLDER
//
// FOLDER holds OpenNGC's openngc.csv.gz and openngc-addendum.csv, the IAU's
// iau-star-names.tsv, and d3-celestial's constellations.json and constellations.lines.json.
package main

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: pack FOLDER")
	}
	if err := pack(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func pack(folder string) error {
	constellations, figures, err := readConstellations(folder)
	if err != nil {
		return err
	}
	ngc, ngcErr := readTable(filepath.Join(folder, "openngc.csv.gz"), ';')
	addendum, addendumErr := readTable(filepath.Join(folder, "openngc-addendum.csv"), ';')
	names, namesErr := readTable(filepath.Join(folder, "iau-star-names.tsv"), '\t')
	if err := errors.Join(ngcErr, addendumErr, namesErr); err != nil {
		return err
	}
	return errors.Join(
		write("openngc.tsv.gz", "Adapted from OpenNGC, by Mattia Verga. CC BY-SA 4.0", lines(deepSky(append(ngc, addendum...), constellations))),
		write("stars.tsv.gz", "Adapted from the IAU Catalog of Star Names. CC BY", lines(namedStars(names, constellations))),
		write("constellations.tsv.gz", "Adapted from d3-celestial, by Olaf Frohn. BSD-3-Clause", figures))
}

// object is one line of a table of objects.
type object struct {
	// names begins with the designation to show. common is "" or one of names.
	names                       []string
	common, kind, constellation string
	raDeg, decDeg               float64
	// These are as the source wrote them, and empty where it has none. The axes are in arcminutes.
	major, minor, angleDeg, magnitude string
	eastMas, northMas                 float64
}

func lines(objects []*object) (text []string) {
	for _, o := range objects {
		text = append(text, fmt.Sprintf("%s\t%s\t%s\t%s\t%.6f\t%.6f\t%s\t%s\t%s\t%s\t%.5g\t%.5g", strings.Join(o.names, "|"),
			o.common, o.kind, o.constellation, o.raDeg, o.decDeg, o.major, o.minor, o.angleDeg, o.magnitude, o.eastMas, o.northMas))
	}
	return text
}

// write puts the credit on the first line, so that it stays with the data.
func write(name, credit string, lines []string) error {
	var packed bytes.Buffer
	zipper, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // only a wrong level fails
	_, err := io.WriteString(zipper, credit+"\n"+strings.Join(lines, "\n"))
	if err := errors.Join(err, zipper.Close()); err != nil {
		return err
	}
	return os.WriteFile(name, packed.Bytes(), 0o644)
}

// record is a row of a source table, by the names of its columns.
type record map[string]string

func readTable(path string, separator rune) (records []record, err error) {
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var text io.Reader = bytes.NewReader(content)
	if filepath.Ext(path) == ".gz" {
		text, err = gzip.NewReader(text)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	reader := csv.NewReader(text)
	reader.Comma, reader.LazyQuotes, reader.FieldsPerRecord = separator, true, -1
	rows, err := reader.ReadAll()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	for _, row := range rows[1:] {
		r := record{}
		for i, cell := range row[:min(len(row), len(rows[0]))] {
			r[rows[0][i]] = strings.TrimSpace(cell)
		}
		records = append(records, r)
	}
	return records, nil
}

func number(text string) float64 {
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		log.Fatal(err)
	}
	return value
}
