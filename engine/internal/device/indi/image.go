package indi

import (
	"bytes"
	"fmt"
	"strings"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/fits"
)

// delivery is an image that has come, or why it is of no use.
type delivery struct {
	pixels hardware.Image
	bits   int
	// seconds is the exposure time in the header, or 0.
	seconds float64
	cards   []string
	err     error
}

// decodeImage keeps counts from 0 to 65535. Of a colour image it keeps the first plane.
func decodeImage(blob BLOB) delivery {
	if !fits.Recognises(blob.Data[:min(len(blob.Data), 512)]) {
		return delivery{err: fmt.Errorf("the image is not FITS, but %.20q; set the driver to send FITS", blob.Format)}
	}
	file, err := fits.Read(bytes.NewReader(blob.Data))
	if err != nil {
		return delivery{err: fmt.Errorf("the image cannot be read: %w", err)}
	}
	plane := file.Plane
	d := delivery{bits: 16, pixels: hardware.Image{Width: plane.Width, Height: plane.Height, Pixels: make([]uint16, len(plane.Pixels))}}
	for i, value := range plane.Pixels {
		if value > 0 { // which NaN is not
			d.pixels.Pixels[i] = uint16(min(value+0.5, 65535))
		}
	}
	if bitpix, _ := file.Header.Float("BITPIX"); bitpix == 8 {
		d.bits = 8
	}
	d.seconds, _ = file.Header.Float("EXPTIME")
	for _, card := range file.Header[:min(len(file.Header), imaging.MaxCards)] {
		d.cards = append(d.cards, cardLines(card)...)
	}
	return d
}

// cardLines writes a card as a file has it: with its quotes doubled, and a long text continued.
func cardLines(card fits.Card) (lines []string) {
	const lineBytes, keyBytes, pieceBytes = 80, 8, 33 // a piece fits even if it is all quotes
	line := card.String()
	text, _ := fits.Header{card}.Text(strings.TrimSpace(line[:keyBytes]))
	comment, quoted := strings.CutPrefix(line[keyBytes:], "= '"+text+"'")
	if quoted {
		double := strings.NewReplacer("'", "''").Replace
		head := line[:keyBytes] + "= '"
		for len(head)+len(double(text)) >= lineBytes {
			lines = append(lines, head+double(text[:pieceBytes])+"&'")
			head, text = "CONTINUE  '", text[pieceBytes:]
		}
		line = head + double(text) + "'" + comment
	}
	return append(lines, line[:min(len(line), lineBytes)])
}
