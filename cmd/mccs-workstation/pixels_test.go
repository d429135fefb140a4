//go:build linux

package main

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"slices"
)

// Colours of the dark theme.
var (
	accent = color.RGBA{0x74, 0xae, 0xe0, 0xff}
	danger = color.RGBA{0xff, 0x6f, 0x66, 0xff}
)

// pixels returns a copy of what an area of the window shows.
func (s *session) pixels(area image.Rectangle) []byte {
	s.t.Helper()
	part := image.NewRGBA(area)
	draw.Draw(part, area, s.screenshot(), area.Min, draw.Src)
	return part.Pix
}

// awaitChange waits until an area no longer shows the given pixels.
func (s *session) awaitChange(area image.Rectangle, before []byte) {
	s.t.Helper()
	retry(s.t, func() string {
		if slices.Equal(s.pixels(area), before) {
			return fmt.Sprintf("nothing changes in %v", area)
		}
		return ""
	})
}

// awaitStill waits until an area has looked the same several times in a row.
func (s *session) awaitStill(area image.Rectangle) {
	s.t.Helper()
	var previous []byte
	repeats := 0
	retry(s.t, func() string {
		current := s.pixels(area)
		repeats++
		if !slices.Equal(current, previous) {
			repeats = 0
		}
		previous = current
		if repeats < 5 {
			return fmt.Sprintf("%v keeps changing", area)
		}
		return ""
	})
}

// awaitRedraw waits until the header's clock has changed three times. By then the
// window has drawn whatever came before the call, however slow the machine is.
func (s *session) awaitRedraw() {
	s.t.Helper()
	for range 3 {
		s.awaitChange(utcClock, s.pixels(utcClock))
	}
}

// awaitColour waits until some pixel within 10 of a point has the colour.
func (s *session) awaitColour(near image.Point, want color.RGBA) {
	s.t.Helper()
	area := image.Rectangle{near, near}.Inset(-10)
	retry(s.t, func() string {
		for pixel := range slices.Chunk(s.pixels(area), 4) {
			if (color.RGBA{pixel[0], pixel[1], pixel[2], pixel[3]}) == want {
				return ""
			}
		}
		return fmt.Sprintf("nothing near %v has the colour %v", near, want)
	})
}
