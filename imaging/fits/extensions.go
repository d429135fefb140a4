package fits

import (
	"cmp"
	"errors"
	"fmt"
	"math"
)

// unit is a header and its data, which the Standard calls an HDU.
type unit struct {
	number int
	// start is where the data begin.
	start int64
	// header and pixels describe the image. If it is tile-compressed, table and data describe
	// the table that holds it. If not, they are the same again.
	header, table Header
	pixels, data  layout
	isTiled       bool
}

// named says which unit an error is about.
func (u *unit) named(err error) error {
	switch {
	case u.isTiled:
		return fmt.Errorf("the tile-compressed image in extension %d: %w", u.number, err)
	case u.number > 0:
		return fmt.Errorf("extension %d: %w", u.number, err)
	}
	return err
}

func (u *unit) isImage() bool {
	kind, _ := u.table.Text("XTENSION")
	return (u.number == 0 || kind == "IMAGE" || u.isTiled) && len(u.pixels.axes) >= 2 && u.pixels.bytes > 0
}

// read takes a header and passes over its data, which the file must hold. The padding after
// the data may be missing.
func (u *unit) read(c *content) (err error) {
	u.table, err = decodeHeader(c)
	if err != nil {
		return err
	}
	u.data, err = u.table.layout()
	if err != nil {
		return err
	}
	u.start, u.header, u.pixels = c.at, u.table, u.data
	length := int64(min(u.data.bytes, math.MaxInt64/2))
	held, err := c.skip(length + paddingAfter(length))
	if err != nil {
		return err
	}
	if held < length {
		return fmt.Errorf("the header claims %.15g bytes of data and the file holds %d: it is cut short or damaged", u.data.bytes, held)
	}
	if tiled, _ := u.table.Text("ZIMAGE"); tiled == "T" && u.number > 0 {
		u.isTiled, u.header = true, tiledImageHeader(u.table)
		u.pixels, err = u.header.layout()
	}
	return err
}

// listing is what the headers of a file say.
type listing struct {
	chosen *unit
	// primary is nil if the primary image is the chosen one.
	primary    Header
	extensions []Extension
	notes      []string
}

// listImages reads every header, and keeps the wanted extension's. Damage after that
// extension cannot change its image, and so is only noted.
func listImages(c *content, wanted int) (l listing, err error) {
	if !c.startsWith(firstCard) {
		for magic, name := range unsupportedCompressions {
			if c.startsWith(magic) {
				return l, fmt.Errorf("it is compressed with %s, and only gzip and bzip2 are read; unpack it first", name)
			}
		}
		return l, ErrNotFITS
	}
	var unsupported, damage error
	for number := 0; number == 0 || c.startsWith("XTENSION"); number++ {
		if number > maxExtensions {
			damage = fmt.Errorf("extensions beyond the limit of %d are not read", maxExtensions)
			break
		}
		u := &unit{number: number}
		if err := u.read(c); err != nil {
			damage = u.named(err)
			break
		}
		switch err := unsupportedTiles(u.table); {
		case !u.isImage():
		case u.isTiled && err != nil:
			unsupported = cmp.Or(unsupported, fmt.Errorf("the image in extension %d is %w", number, err))
		default:
			name, _ := u.header.Text("EXTNAME")
			l.extensions = append(l.extensions, Extension{number, printable(name[:min(len(name), cardBytes)])})
			if number == wanted || wanted < 0 && l.chosen == nil {
				l.chosen = u
			}
		}
		if number == 0 && l.chosen == nil {
			l.primary = u.header
		}
	}
	switch {
	case l.chosen == nil && wanted >= 0:
		return l, cmp.Or(damage, fmt.Errorf("extension %d holds no image that can be read", wanted))
	case l.chosen == nil:
		return l, cmp.Or(damage, unsupported, errors.New("it holds no image of two or more axes, only tables, spectra or headers"))
	}
	for _, problem := range []error{unsupported, damage} {
		if problem != nil {
			l.notes = append(l.notes, problem.Error())
		}
	}
	return l, nil
}
