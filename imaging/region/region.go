// Package region reads the region files of SAOImage DS9, and places their shapes on an image.
package region

import (
	"errors"
	"fmt"
	"image/color"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/image/colornames"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Limits on one file.
const (
	maxBytes = 16 << 20
	// maxPoints counts the corners of all outlines. A circle has curvePoints of them.
	maxPoints    = 4_000_000
	maxRegions   = 50_000
	maxNotes     = 12
	maxTextRunes = 80
)

// File is the regions of a file.
type File struct {
	// Notes name what is not drawn, and why.
	Notes []string

	shapes []shape
}

// Len returns how many regions can be drawn.
func (f *File) Len() int { return len(f.shapes) }

// Read returns an error if the file is over a limit, or if it has nothing that can be drawn.
func Read(r io.Reader) (*File, error) {
	text, err := readText(r)
	if err != nil {
		return nil, err
	}
	p := parser{frame: "physical", colour: colornames.Lime}
	for line := range strings.SplitSeq(text, "\n") {
		p.line++
		for line != "" {
			var statement string
			statement, line = cutOutsideText(line, ';')
			if isComment := p.take(strings.TrimSpace(statement)); isComment {
				break
			}
			if len(p.shapes) > maxRegions || p.points > maxPoints {
				return nil, fmt.Errorf("it has more than the limit of %d regions, or of %d points in their outlines", maxRegions, maxPoints)
			}
		}
	}
	file := &File{shapes: p.shapes, Notes: p.skipped.notes()}
	if len(file.shapes) == 0 {
		return nil, errors.New(strings.Join(append([]string{"it has no DS9 region that can be drawn"}, file.Notes...), "; "))
	}
	return file, nil
}

var tidy = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ", "\ufeff", "", "\x1a", "", "−", "-", "″", `"`, "′", "'")

// readText reads UTF-8, UTF-16 with a byte-order mark, or Windows-1252.
func readText(r io.Reader) (string, error) {
	content, err := io.ReadAll(io.LimitReader(r, maxBytes+1))
	if err != nil {
		return "", err
	}
	if len(content) > maxBytes {
		return "", fmt.Errorf("it is larger than the limit of %d MiB for a region file", maxBytes>>20)
	}
	usual := encoding.Nop
	if !utf8.Valid(content) {
		usual = charmap.Windows1252
	}
	content, _, err = transform.Bytes(unicode.BOMOverride(usual.NewDecoder()), content)
	if err != nil || slices.Contains(content, 0) {
		return "", errors.New("it looks like binary data, and a DS9 region file is text")
	}
	return tidy.Replace(string(content)), nil
}

// parser holds what earlier statements have set.
type parser struct {
	line   int
	frame  string
	colour color.RGBA

	shapes  []shape
	points  int
	skipped skipped
}

var (
	frameName = regexp.MustCompile(`^(image|physical|fk[45]|[jb]\d{4}|icrs|galactic|ecliptic|linear|amplifier|detector|wcs[a-z0]?)$`)
	// DS9 writes its newer shapes as comments, so that older programs pass over them.
	shapeInComment = regexp.MustCompile(`(?i)^#\s*([-+]?(text|vector|segment|ruler|compass|projection|composite)\s*\(\s*[-+.\d].*)`)
	shapeStart     = regexp.MustCompile(`(?i)^([-+!]?)\s*(?:[a-z]+\s+(point)|([a-z]+))\b`)
)

// take reads one statement, and reports whether it is a comment, which runs to the end of the line.
func (p *parser) take(statement string) (isComment bool) {
	if strings.HasPrefix(statement, "#") {
		inside := shapeInComment.FindStringSubmatch(statement)
		if inside == nil {
			return true
		}
		statement = inside[1]
	}
	body, properties := cutOutsideText(statement, '#')
	switch lower := strings.ToLower(strings.TrimSpace(body)); {
	case lower == "":
	case strings.HasPrefix(lower, "global"):
		p.colour, _ = readProperties(statement, p.colour)
	case frameName.MatchString(lower):
		p.frame = lower
	default:
		if err := p.takeShape(body, properties); err != nil {
			p.skipped.add(err.Error(), p.line)
		}
	}
	return false
}

func (p *parser) takeShape(body, properties string) error {
	start := shapeStart.FindStringSubmatch(body)
	if start == nil {
		return errors.New("text that is no region")
	}
	arguments := body[len(start[0]):]
	if inside, after, isClosed := cutArguments(arguments); isClosed {
		arguments, properties = inside, after+" "+properties
	} else if strings.Contains(arguments, "(") && !strings.Contains(arguments, "{") {
		return errors.New("a region with no closing bracket")
	}
	name := strings.ToLower(start[2] + start[3])
	if at := textArgument.FindStringIndex(arguments); name == "text" && at != nil {
		arguments, properties = arguments[:at[0]], "text="+arguments[at[0]+1:]+" "+properties
	}
	isSeparator := func(r rune) bool { return strings.ContainsRune("(), \t|", r) }
	s, err := readShape(name, p.frame, strings.FieldsFunc(strings.ToLower(arguments), isSeparator))
	if err != nil {
		return err
	}
	s.isExcluded = start[1] == "-" || start[1] == "!"
	s.colour, s.text = readProperties(properties, p.colour)
	p.shapes = append(p.shapes, s)
	p.points += len(s.places) + curvePoints*len(s.sizes)
	return nil
}

var textArgument = regexp.MustCompile(`[\s,][{"']`)

// cutArguments cuts at the bracket that closes the arguments.
func cutArguments(text string) (inside, after string, isClosed bool) {
	inside, after = cutOutsideText(text, ')')
	return inside, after, len(inside) < len(text)
}

// cutOutsideText cuts at the first mark that is not in braces or quotes. A quote after a
// digit is a unit of angle, and opens nothing.
func cutOutsideText(text string, mark byte) (before, after string) {
	var closing byte
	for i := range len(text) {
		switch c := text[i]; {
		case closing != 0:
			if c == closing {
				closing = 0
			}
		case c == mark:
			return text[:i], text[i+1:]
		case c == '{':
			closing = '}'
		case (c == '"' || c == '\'') && i > 0 && strings.IndexByte("=, ", text[i-1]) >= 0:
			closing = c
		}
	}
	return text, ""
}

var property = regexp.MustCompile(`(\w+)\s*=\s*(?:\{([^}]*)\}|"([^"]*)"|'([^']*)'|(\S+))`)

// readProperties returns the colour and the text. Other properties cannot move a region.
func readProperties(properties string, colour color.RGBA) (_ color.RGBA, text string) {
	for _, match := range property.FindAllStringSubmatch(properties, 50) {
		value := strings.Join(match[2:], "")
		switch strings.ToLower(match[1]) {
		case "text":
			text = fmt.Sprintf("%.*s", maxTextRunes, value)
		case "color":
			colour = readColour(strings.ToLower(value), colour)
		}
	}
	return colour, text
}

func readColour(name string, fallback color.RGBA) color.RGBA {
	if name == "green" { // DS9's green is the web's lime
		name = "lime"
	}
	if named, ok := colornames.Map[name]; ok {
		return named
	}
	if len(name) == 4 {
		name = string([]byte{name[0], name[1], name[1], name[2], name[2], name[3], name[3]})
	}
	rgb, err := strconv.ParseUint(strings.TrimPrefix(name, "#"), 16, 24)
	if err != nil {
		return fallback
	}
	return color.RGBA{uint8(rgb >> 16), uint8(rgb >> 8), uint8(rgb), 255}
}

// skipped counts what is not drawn, by its cause.
type skipped []cause

type cause struct {
	text             string
	firstLine, count int
}

func (s *skipped) add(text string, line int) {
	isSame := func(c cause) bool { return c.text == text }
	if len(*s) >= maxNotes && !slices.ContainsFunc(*s, isSame) {
		text = "other faults"
	}
	if at := slices.IndexFunc(*s, isSame); at >= 0 {
		(*s)[at].count++
	} else {
		*s = append(*s, cause{text, line, 1})
	}
}

func (s skipped) notes() (notes []string) {
	for _, c := range s {
		where := fmt.Sprintf("line %d", c.firstLine)
		if c.count > 1 {
			where += fmt.Sprintf(" and %d more", c.count-1)
		}
		notes = append(notes, fmt.Sprintf("not drawn: %s (%s)", c.text, where))
	}
	return notes
}
