package overlay

import (
	"image"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

const (
	textSize       = 11.5 // in units of the interface
	maxTextLength  = 64   // characters; the rest is cut
	maxCachedMasks = 512
)

// The font's digits are all of one width, so a changing number holds still.
var typeface = sync.OnceValue(func() *opentype.Font {
	parsed, err := opentype.Parse(gomedium.TTF)
	if err != nil {
		panic(err) // it is compiled in
	}
	return parsed
})

// typesetter turns texts into masks, and keeps the recent ones.
type typesetter struct {
	scale float64
	face  font.Face
	masks map[string]*image.Alpha
}

func (t *typesetter) render(text string, scale float64) *image.Alpha {
	if t.face == nil || scale != t.scale {
		// NewFace never returns an error.
		t.face, _ = opentype.NewFace(typeface(), &opentype.FaceOptions{Size: textSize * scale, DPI: 72, Hinting: font.HintingFull})
		t.scale = scale
		t.masks = map[string]*image.Alpha{}
	}
	if mask, ok := t.masks[text]; ok {
		return mask
	}
	if len(t.masks) >= maxCachedMasks {
		clear(t.masks)
	}
	shown := text
	if runes := []rune(text); len(runes) > maxTextLength {
		shown = string(runes[:maxTextLength-1]) + "…"
	}
	metrics := t.face.Metrics()
	width := font.MeasureString(t.face, shown).Ceil() + 1
	height := (metrics.Ascent + metrics.Descent).Ceil()
	mask := image.NewAlpha(image.Rect(0, 0, width, height))
	pen := font.Drawer{Dst: mask, Src: image.Opaque, Face: t.face, Dot: fixed.P(0, metrics.Ascent.Ceil())}
	pen.DrawString(shown)
	t.masks[text] = mask
	return mask
}
