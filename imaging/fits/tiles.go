package fits

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"time"

	"mccs/imaging"
)

// tableKey matches the keywords that describe the table of a tile-compressed image, and not the image.
var tableKey = regexp.MustCompile(`^(XTENSION|BITPIX|NAXIS\d*|[PG]COUNT|TFIELDS|THEAP|T(TYPE|FORM)\d+|CHECKSUM|DATASUM|` +
	`Z(IMAGE|SIMPLE|TENSION|EXTEND|[PG]COUNT|HECKSUM|DATASUM|TILE\d+|NAME\d+|VAL\d+))$`)

// tiledImageHeader returns the header that a tile-compressed image would have if it were plain.
func tiledImageHeader(table Header) (header Header) {
	for _, card := range table {
		if tableKey.MatchString(card.key) {
			continue
		}
		if card.key == "ZBITPIX" || len(card.key) >= 6 && card.key[:6] == "ZNAXIS" {
			card.key = card.key[1:]
		}
		header = append(header, card)
	}
	return header
}

// tileDecoder unpacks tiles, as section 10 of the FITS Standard defines them.
type tileDecoder struct {
	*tileTable
	method               string
	bitpix               int
	riceBytes, riceBlock int
	quantising           quantising
	scaling              scaling

	unzipper gzip.Reader
	unzipped bytes.Buffer
}

// unsupportedTiles returns an error if a header's method of compression is not one that can be read.
func unsupportedTiles(header Header) error {
	method, _ := header.Text("ZCMPTYPE")
	if slices.Contains([]string{"RICE_1", "RICE_ONE", "GZIP_1", "GZIP_2", "NOCOMPRESS"}, method) {
		return nil
	}
	return fmt.Errorf("tile-compressed with %.20q, and only RICE_1, GZIP_1 and GZIP_2 are read; funpack unpacks it", method)
}

func newTileDecoder(header Header, table *tileTable, bitpix int) (d *tileDecoder, err error) {
	d = &tileDecoder{tileTable: table, bitpix: bitpix, scaling: scalingOf(header, bitpix), riceBytes: 4, riceBlock: 32}
	d.method, _ = header.Text("ZCMPTYPE")
	for n := range 9 {
		value := int(max(0, min(header.floatOr("ZVAL"+strconv.Itoa(n+1), 0), maxPixels)))
		switch name, _ := header.Text("ZNAME" + strconv.Itoa(n+1)); name {
		case "BYTEPIX":
			d.riceBytes = value
		case "BLOCKSIZE":
			d.riceBlock = value
		}
	}
	if d.riceBlock < 1 || d.riceBytes != 1 && d.riceBytes != 2 && d.riceBytes != 4 {
		return nil, fmt.Errorf("its Rice code has BYTEPIX %d and BLOCKSIZE %d; they must be 1, 2 or 4, and at least 1", d.riceBytes, d.riceBlock)
	}
	d.quantising, err = readQuantising(header)
	return d, err
}

// readTiles reads one plane of a tile-compressed image, whose table is next in r.
func readTiles(r io.Reader, u *unit, index int, deadline time.Time) (plane imaging.Plane[float32], err error) {
	header, table, image := u.table, u.data, u.pixels
	if table.bytes > maxUnzippedBytes {
		return plane, fmt.Errorf("its tiles are over the limit of %d MiB; funpack unpacks them", maxUnzippedBytes>>20)
	}
	content := make([]byte, int(table.bytes))
	if _, err := io.ReadFull(r, content); err != nil {
		return plane, err
	}
	tiles, err := newTileTable(header, table, content)
	if err != nil {
		return plane, err
	}
	decoder, err := newTileDecoder(header, tiles, image.bitpix)
	if err != nil {
		return plane, err
	}
	grid, err := tilesOfPlane(header, image, table.axes[1], index)
	if err != nil {
		return plane, err
	}
	width, height := int(image.axes[0]), int(image.axes[1])
	plane = imaging.Plane[float32]{Width: width, Height: height, Pixels: make([]float32, width*height)}
	buffer := make([]float64, grid.width*grid.height*grid.depth)
	row := grid.firstRow
	for bottom := 0; bottom < height; bottom += grid.height {
		for left := 0; left < width; left += grid.width {
			if time.Now().After(deadline) {
				return plane, errTooSlow
			}
			across, up := min(grid.width, width-left), min(grid.height, height-bottom)
			if err := decoder.decode(buffer[:across*up*grid.depth], row); err != nil {
				return plane, fmt.Errorf("tile %d: %w", row+1, err)
			}
			for y := range up {
				decoder.scaling.apply(plane.Pixels[(height-1-bottom-y)*width+left:], buffer[(grid.layer*up+y)*across:][:across])
			}
			row++
		}
	}
	return plane, nil
}

// maxTilePixels is the most pixels in one tile. Unpacking takes up to 24 bytes for each.
const maxTilePixels = 1 << 25

// tileGrid is the tiles that hold one plane.
type tileGrid struct {
	width, height int
	// Each tile holds depth planes, of which the wanted one is layer.
	depth, layer int
	// firstRow is the first tile's row in the table.
	firstRow int
}

func tilesOfPlane(header Header, image layout, rows int64, plane int) (g tileGrid, err error) {
	g.depth = 1
	tiles, pixels := 1.0, 1.0
	for axis, length := range image.axes {
		usual := 1.0
		if axis == 0 {
			usual = float64(length)
		}
		side := min(header.floatOr("ZTILE"+strconv.Itoa(axis+1), usual), float64(length))
		pixels *= side
		if side < 1 || side != math.Trunc(side) || pixels > maxTilePixels {
			return g, fmt.Errorf("ZTILE%d must be a whole number above 0, and a tile at most %d pixels", axis+1, maxTilePixels)
		}
		n := int(side)
		switch axis {
		case 0:
			g.width = n
		case 1:
			g.height = n
		default:
			at := plane % int(length)
			plane /= int(length)
			g.firstRow += at / n * int(tiles)
			g.layer += at % n * g.depth
			g.depth *= min(n, int(length)-at/n*n)
		}
		tiles *= math.Ceil(float64(length) / side)
	}
	if tiles != float64(rows) {
		return g, fmt.Errorf("the image needs %.0f tiles, and the file has %d", tiles, rows)
	}
	if float64(image.axes[0]*image.axes[1])*float64(g.depth) > maxUnzippedBytes {
		return g, fmt.Errorf("the tiles of one plane hold more than the limit of %d pixels; funpack unpacks them", maxUnzippedBytes)
	}
	return g, nil
}

// decode fills values with one tile's pixels, before BZERO and BSCALE.
func (d *tileDecoder) decode(values []float64, row int) error {
	data, err := d.array("COMPRESSED_DATA", row, len(values))
	if err != nil {
		return err
	}
	if len(data) == 0 {
		return d.decodeExact(values, row)
	}
	steps := d.quantising.forTile(d.tileTable, row)
	isFloat := d.bitpix < 0 && !steps.scaled
	switch d.method {
	case "GZIP_1", "GZIP_2":
		data, err = d.unzip(data, len(values))
		if err == nil && d.method == "GZIP_2" {
			data = unshuffled(data, len(values))
		}
		if err == nil {
			err = d.decodeWhole(values, data, isFloat)
		}
	case "NOCOMPRESS":
		err = d.decodeWhole(values, data, isFloat)
	default:
		if isFloat {
			return errors.New("it has floats in Rice code, and no ZSCALE")
		}
		err = decodeRice(values, data, d.riceBytes, d.riceBlock)
	}
	if !isFloat {
		steps.restore(values, row)
	}
	return err
}

// decodeExact reads a tile that could not be quantised, and so is in another column.
func (d *tileDecoder) decodeExact(values []float64, row int) error {
	data, err := d.array("GZIP_COMPRESSED_DATA", row, len(values))
	switch {
	case err != nil:
	case len(data) > 0:
		data, err = d.unzip(data, len(values))
	default:
		data, err = d.array("UNCOMPRESSED_DATA", row, len(values))
	}
	if err != nil {
		return err
	}
	return d.decodeWhole(values, data, d.bitpix < 0)
}

// unzip stops one byte beyond the most that a tile's pixels can take.
func (d *tileDecoder) unzip(data []byte, pixels int) ([]byte, error) {
	d.unzipped.Reset()
	d.unzipped.Grow(8*pixels + 1 + bytes.MinRead) // growing by steps would take twice the memory
	err := d.unzipper.Reset(bytes.NewReader(data))
	if err == nil {
		d.unzipper.Multistream(false)
		_, err = d.unzipped.ReadFrom(io.LimitReader(&d.unzipper, 8*int64(pixels)+1))
	}
	if err != nil {
		return nil, fmt.Errorf("its gzip is damaged: %w", err)
	}
	return d.unzipped.Bytes(), nil
}

// unshuffled undoes GZIP_2, which stores every pixel's first byte, then every second byte, and so on.
func unshuffled(data []byte, pixels int) []byte {
	out, size := make([]byte, len(data)), len(data)/pixels
	for part := range size {
		for i, b := range data[part*pixels:][:pixels] {
			out[i*size+part] = b
		}
	}
	return out
}

// decodeWhole takes the size of a pixel from that of the data, since writers may widen small integers.
func (d *tileDecoder) decodeWhole(values []float64, data []byte, isFloat bool) error {
	bitpix := 8 * (len(data) / len(values))
	if isFloat {
		bitpix = -bitpix
	}
	if len(data)%len(values) != 0 || !slices.Contains([]int{8, 16, 32, 64, -32, -64}, bitpix) {
		return fmt.Errorf("it holds %d bytes for %d pixels", len(data), len(values))
	}
	d.scaling.decode(values, data, bitpix)
	return nil
}
