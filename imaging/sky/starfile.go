package sky

import (
	"iter"
	"math"
)

// starFile reads the packed catalogue in place. docs/reference/frame-format.md gives its layout.
// The bytes are built into the program and a test reads them all, so they are not checked here.
type starFile struct {
	bands       int
	firstCells  string // a word for each band, and one more
	cellOffsets string // a word for each cell, and one more
	records     string
}

const (
	starFileHeaderBytes = 16
	brightestCentimag   = -200
)

func openStarFile(data string) starFile {
	f := starFile{bands: word(data, 3), firstCells: data[starFileHeaderBytes:]}
	f.cellOffsets = f.firstCells[4*(f.bands+1):]
	f.records = f.cellOffsets[4*(word(f.firstCells, f.bands)+1):]
	return f
}

// word returns the ith big-endian 32-bit number.
func word(data string, i int) int {
	b := data[4*i : 4*i+4]
	return int(b[0])<<24 | int(b[1])<<16 | int(b[2])<<8 | int(b[3])
}

// cellsNear returns, once each, the cells that a cone may touch.
func (f starFile) cellsNear(centre Vector, radius float64) iter.Seq[starCell] {
	return func(yield func(starCell) bool) {
		ra, dec := centre.LonLat()
		halfWidth := math.Pi // the cone holds a pole
		if math.Abs(dec)+radius < math.Pi/2 {
			halfWidth = math.Asin(min(1, math.Sin(radius)/math.Cos(dec)))
		}
		height := math.Pi / float64(f.bands)
		bandAt := func(dec float64) int { return int(max(0, min((dec+math.Pi/2)/height, float64(f.bands-1)))) }
		for band := bandAt(dec - radius); band <= bandAt(dec+radius); band++ {
			first := word(f.firstCells, band)
			count := word(f.firstCells, band+1) - first
			width := 2 * math.Pi / float64(count)
			west := int(math.Floor((ra - halfWidth) / width))
			east := min(int((ra+halfWidth)/width), west+count-1)
			for i := west; i <= east; i++ {
				column := (i + count) % count
				cell := starCell{
					records:  f.records[word(f.cellOffsets, first+column):word(f.cellOffsets, first+column+1)],
					west:     float64(column) * width,
					south:    float64(band)*height - math.Pi/2,
					width:    width,
					height:   height,
					centimag: brightestCentimag,
				}
				if !yield(cell) {
					return
				}
			}
		}
	}
}

// starCell is a cursor over one cell's stars, brightest first.
type starCell struct {
	records                    string
	west, south, width, height float64
	centimag                   int // the magnitude of the star read last, in hundredths
}

type starRecord struct{ ra, dec, magnitude, eastMas, northMas float64 }

func (c *starCell) next() (r starRecord, ok bool) {
	if c.records == "" {
		return r, false
	}
	c.centimag += c.unsigned()
	r.magnitude = float64(c.centimag) / 100
	place := word(c.records, 0)
	c.records = c.records[4:]
	r.ra = c.west + (float64(place>>16&0xffff)+0.5)/65536*c.width
	r.dec = c.south + (float64(place&0xffff)+0.5)/65536*c.height
	r.eastMas = c.signed()
	r.northMas = c.signed()
	return r, true
}

// unsigned and signed read varints. encoding/binary cannot read them from a string.
func (c *starCell) unsigned() (n int) {
	for shift := 0; ; shift += 7 {
		b := c.records[0]
		c.records = c.records[1:]
		n |= int(b&0x7f) << shift
		if b < 0x80 {
			return n
		}
	}
}

func (c *starCell) signed() float64 {
	n := c.unsigned()
	return float64(n>>1 ^ -(n & 1))
}
