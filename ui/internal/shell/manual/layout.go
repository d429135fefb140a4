package manual

import (
	"image"
	_ "image/png" // the pictures' format
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"

	"mccs/docs"
	"mccs/ui/internal/widget/theme"
)

const (
	margin      = 20
	textSize    = 14
	lineSpacing = 1.5
	blockGap    = 10
	indent      = 24
	cellPadding = 6
	// maxMeasure keeps lines of prose short enough to read in a wide window.
	maxMeasure = 860
)

// piece is one thing to draw: a part of a line, a filled rectangle or a picture.
type piece struct {
	at   fyne.Position
	size fyne.Size

	span
	textSize float32
	fill     fyne.ThemeColorName
	image    string
}

// layout is a page, set out for one width.
type layout struct {
	// pieces are in the order of drawing.
	pieces []piece
	// tops has the upper edge of each block, and then the end of the page.
	tops []float32
}

func layOut(p *page, width float32) *layout {
	l := &layout{}
	width = max(width-2*margin, 200)
	y := float32(margin)
	var columns []float32
	for i, b := range p.blocks {
		if b.kind == heading && i > 0 {
			y += blockGap
		}
		l.tops = append(l.tops, y)
		x := margin + indent*float32(b.level)
		room := min(width, maxMeasure) + margin - x
		switch b.kind {
		case heading:
			y = l.flow(b.cells[0], max(15, 27-4*float32(b.level)), margin, y, width)
		case prose:
			l.flow([]span{{text: b.marker}}, textSize, x-indent+4, y, 2*indent)
			y = l.flow(b.cells[0], textSize, x, y, room)
		case code:
			y = l.boxed(theme.Field, x, y, []float32{width + margin - x}, b.cells)
		case picture:
			y = l.picture(b.image, x, y, room)
		case headerRow:
			columns = columnWidths(p.blocks[i:], width)
			y = l.boxed(theme.Header, margin, y, columns, b.cells)
		case row:
			y = l.boxed("", margin, y, columns, b.cells)
		}
		if i+1 == len(p.blocks) || p.blocks[i+1].kind != row {
			y += blockGap
		}
	}
	l.tops = append(l.tops, y)
	return l
}

func (s span) size(base float32) float32 {
	if s.mono {
		return base - 1 // the font of fixed width looks larger
	}
	return base
}

type glyph struct {
	character  rune
	size       float32
	bold, mono bool
}

// glyphWidths is used on the UI thread only.
var glyphWidths = map[glyph]float32{}

// width adds up the widths of characters, and so ignores kerning. To have Fyne measure each
// word of the longest page would hold up the window, and its Stop, for seconds.
func (s span) width(text string, base float32) (sum float32) {
	for _, character := range text {
		g := glyph{character, s.size(base), s.bold, s.mono}
		width, known := glyphWidths[g]
		if !known {
			width = fyne.MeasureText(string(character), g.size, fyne.TextStyle{Bold: s.bold, Monospace: s.mono}).Width
			glyphWidths[g] = width
		}
		sum += width
	}
	return sum
}

// flow sets text in lines that start at left, and returns the lower edge of the last.
func (l *layout) flow(spans []span, size, left, y, width float32) float32 {
	height := size * lineSpacing
	var x float32
	for _, s := range spans {
		for line := range strings.Lines(s.text) {
			line, ends := strings.CutSuffix(line, "\n")
			joins := false // whether the next word can be added to the last piece
			for _, word := range s.words(line, size, width) {
				needed := s.width(word, size)
				isPunctuation := strings.Trim(word, ".,;:) ") == ""
				if x > 0 && x+needed > width && !isPunctuation {
					x, y = 0, y+height
					joins = false
				}
				if !joins {
					start := piece{at: fyne.NewPos(left+x, y), size: fyne.NewSize(0, height), span: s, textSize: s.size(size)}
					start.text = ""
					l.pieces = append(l.pieces, start)
				}
				last := &l.pieces[len(l.pieces)-1]
				last.text += word
				last.size.Width += needed
				x += needed
				joins = true
			}
			if ends {
				x, y = 0, y+height
			}
		}
	}
	return y + height
}

// words splits a line after its spaces, and splits any word that is wider than width.
func (s span) words(line string, size, width float32) (words []string) {
	for word := range strings.SplitAfterSeq(line, " ") {
		for word != "" {
			part := word
			for s.width(part, size) > width && utf8.RuneCountInString(part) > 1 {
				runes := []rune(part)
				fitting := int(float32(len(runes)) * width / s.width(part, size))
				part = string(runes[:max(1, min(fitting, len(runes)-1))])
			}
			words = append(words, part)
			word = word[len(part):]
		}
	}
	return words
}

// boxed sets cells side by side on a fill, with a rule under them, and returns their lower edge.
func (l *layout) boxed(fill fyne.ThemeColorName, left, top float32, columns []float32, cells [][]span) float32 {
	background := len(l.pieces)
	l.pieces = append(l.pieces, piece{at: fyne.NewPos(left, top), fill: fill})
	x, bottom := left, top
	for i, cell := range cells {
		end := l.flow(cell, textSize-1, x+cellPadding, top+cellPadding/2, columns[i]-2*cellPadding)
		bottom = max(bottom, end+cellPadding/2)
		x += columns[i]
	}
	l.pieces[background].size = fyne.NewSize(x-left, bottom-top)
	l.pieces = append(l.pieces, piece{at: fyne.NewPos(left, bottom), size: fyne.NewSize(x-left, 1), fill: theme.Line})
	return bottom + 1
}

// columnWidths fits the table that blocks start with into width. Each column gets room for its
// longest word if that can be, and what is left goes to the columns that have more to show.
func columnWidths(blocks []block, width float32) []float32 {
	count := len(blocks[0].cells)
	least, most := make([]float32, count), make([]float32, count)
	for i, b := range blocks {
		if i > 0 && b.kind != row {
			break
		}
		for column, cell := range b.cells {
			const padding = 2*cellPadding + 1 // with a pixel for rounding
			whole := float32(padding)
			for _, s := range cell {
				for word := range strings.SplitAfterSeq(s.text, " ") {
					needed := s.width(word, textSize-1)
					least[column] = max(least[column], min(needed+padding, width/3))
					whole += needed
				}
			}
			least[column] = max(least[column], padding)
			most[column] = max(most[column], min(whole, width))
		}
	}
	var leastSum, mostSum float32
	for column := range count {
		leastSum += least[column]
		mostSum += most[column]
	}
	if mostSum <= width {
		return most
	}
	for column := range count {
		if leastSum >= width {
			least[column] *= width / leastSum
		} else {
			least[column] += (most[column] - least[column]) * (width - leastSum) / (mostSum - leastSum)
		}
	}
	return least
}

// picture places a picture, shrunk to width if need be, and returns its lower edge.
func (l *layout) picture(name string, left, top, width float32) float32 {
	file, err := docs.Files.Open(name)
	var config image.Config
	if err == nil {
		defer file.Close()
		config, _, err = image.DecodeConfig(file)
	}
	if err != nil {
		return l.flow([]span{{text: "A picture cannot be shown: " + err.Error(), muted: true}}, textSize, left, top, width)
	}
	scale := min(1, width/float32(config.Width))
	size := fyne.NewSize(float32(config.Width)*scale, float32(config.Height)*scale)
	// The frame keeps a picture of the window from passing for the window itself.
	frame := piece{at: fyne.NewPos(left-1, top-1), size: size.AddWidthHeight(2, 2), fill: theme.Muted}
	l.pieces = append(l.pieces, frame, piece{at: fyne.NewPos(left, top), size: size, image: name})
	return top + size.Height
}
