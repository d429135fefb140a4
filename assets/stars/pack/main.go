// Pack turns a star list into the catalogue file that docs/reference/frame-format.md describes:
//
//	zcat stars.csv.gz | go run ./assets/stars/pack > assets/stars/tycho2.bin
//
// The list has a header row, then ra_deg, dec_deg, vmag, pmra_cosdec_mas_yr and
// pmdec_mas_yr, in ICRS at epoch J2000. A blank proper motion is stored as zero.
package main

import (
	"cmp"
	"encoding/binary"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strconv"
)

const (
	version = 1
	// Cells of at most 0.625° make a 16-bit step 0.034″.
	bands        = 288
	bandDeg      = 180.0 / bands
	brightestMag = -2
)

var columns = []string{"ra_deg", "dec_deg", "vmag", "pmra_cosdec_mas_yr", "pmdec_mas_yr"}

type star struct {
	x, y        uint16 // across the cell, eastwards and northwards
	centimag    int    // hundredths of a magnitude fainter than brightestMag
	pmRA, pmDec int64  // milliarcseconds a year
}

func main() {
	if err := pack(os.Stdout, os.Stdin); err != nil {
		fmt.Fprintln(os.Stderr, "pack:", err)
		os.Exit(1)
	}
}

func pack(w io.Writer, r io.Reader) error {
	firstCell := layOutBands()
	cells := make([][]star, firstCell[bands])
	list := csv.NewReader(r)
	if header, err := list.Read(); err != nil || !slices.Equal(header, columns) {
		return fmt.Errorf("the first row must name the columns %v", columns)
	}
	for count := 0; ; count++ {
		row, err := list.Read()
		if errors.Is(err, io.EOF) {
			_, err = w.Write(encode(firstCell, cells, count))
			return err
		}
		if err != nil {
			return err
		}
		cell, s, err := parseStar(row, firstCell)
		if err != nil {
			return fmt.Errorf("row %d: %w", count+2, err)
		}
		cells[cell] = append(cells[cell], s)
	}
}

// layOutBands returns the number of each declination band's first cell. One more
// element follows, which is the number of cells.
func layOutBands() []uint32 {
	first := make([]uint32, bands+1)
	for band := range bands {
		south := float64(band)*bandDeg - 90
		widest := min(math.Abs(south), math.Abs(south+bandDeg))
		first[band+1] = first[band] + uint32(math.Ceil(360/bandDeg*math.Cos(widest*math.Pi/180)-1e-9))
	}
	return first
}

// parseStar reads a row of the list, and returns the star with the number of its cell.
func parseStar(row []string, firstCell []uint32) (cell int, s star, err error) {
	var v [5]float64
	for i, text := range row {
		if text == "" && i >= 3 {
			continue
		}
		v[i], err = strconv.ParseFloat(text, 64)
		if err != nil {
			return 0, s, fmt.Errorf("%s: %w", columns[i], err)
		}
	}
	ra, dec, mag := v[0], v[1], v[2]
	inRange := ra >= 0 && ra < 360 && dec >= -90 && dec < 90 && mag >= brightestMag && mag < 30
	if !inRange {
		return 0, s, fmt.Errorf("RA %v, Dec %v or magnitude %v is out of range", ra, dec, mag)
	}
	band, y := math.Modf((dec + 90) / bandDeg)
	first, next := firstCell[int(band)], firstCell[int(band)+1]
	column, x := math.Modf(ra / 360 * float64(next-first))
	return int(first) + int(column), star{
		x: uint16(x * 65536), y: uint16(y * 65536),
		centimag: int(math.Round((mag - brightestMag) * 100)),
		pmRA:     int64(math.Round(v[3])), pmDec: int64(math.Round(v[4])),
	}, nil
}

func encode(firstCell []uint32, cells [][]star, count int) []byte {
	be := binary.BigEndian
	file := []byte("MCST")
	for _, word := range append([]uint32{version, uint32(count), bands}, firstCell...) {
		file = be.AppendUint32(file, word)
	}
	var records []byte
	for _, cell := range cells {
		file = be.AppendUint32(file, uint32(len(records)))
		slices.SortStableFunc(cell, func(a, b star) int { return cmp.Compare(a.centimag, b.centimag) })
		previous := 0
		for _, s := range cell {
			records = binary.AppendUvarint(records, uint64(s.centimag-previous))
			records = be.AppendUint16(records, s.x)
			records = be.AppendUint16(records, s.y)
			records = binary.AppendVarint(records, s.pmRA)
			records = binary.AppendVarint(records, s.pmDec)
			previous = s.centimag
		}
	}
	file = be.AppendUint32(file, uint32(len(records)))
	return append(file, records...)
}
