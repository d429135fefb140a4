package fits

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"mccs/imaging/wcs"
)

// cardsByKey finds a keyword at once, however long the header is. Of cards with one
// keyword it keeps the last, as WCSLIB does.
type cardsByKey map[string]Card

func (c cardsByKey) Text(key string) (string, bool)   { return Header{c[key]}.Text(key) }
func (c cardsByKey) Float(key string) (float64, bool) { return Header{c[key]}.Float(key) }

var frameKeys = []string{"RADESYS", "RADECSYS", "EQUINOX", "EPOCH"}

var scalingKey = regexp.MustCompile(`^(BZERO|BSCALE|BLANK)$`)

// describe adds the projection and the notes, from the image's own header and the primary one.
func (image *Image) describe(own, primary Header) {
	note := func(format string, args ...any) { image.Notes = append(image.Notes, fmt.Sprintf(format, args...)) }
	cards, noted := cardsByKey{}, map[string]bool{}
	for _, card := range own {
		if card.kind == commentary {
			continue
		}
		earlier, isRepeated := cards[card.key]
		cards[card.key] = card
		if !isRepeated || noted[card.key] || len(noted) == maxRepeatsNamed || sameValue(earlier, card) {
			continue
		}
		noted[card.key] = true
		switch {
		case wcsKey.MatchString(card.key):
			note("%s is given different values, and the last is used", card.key)
		case scalingKey.MatchString(card.key):
			note("%s is given different values, and the first is used", card.key)
		default:
			delete(noted, card.key)
		}
	}
	for _, key := range []string{"BZERO", "BSCALE", "BLANK", "ZBLANK", "ZZERO"} {
		text, has := own.Text(key)
		if _, ok := own.Float(key); has && !ok {
			note("%s is %.30q, which is not a number, and is ignored", key, text)
		}
	}
	if _, has := cards["ZMASKCMP"]; has {
		note("the mask of missing pixels (ZMASKCMP) is not applied")
	}
	// The primary header's WCS applies to an extension only if the extension has INHERIT = T.
	if inherits, _ := own.Text("INHERIT"); inherits == "T" {
		system, _ := primary.Text("RADESYS")
		older, _ := primary.Text("RADECSYS")
		isInDoubt := system == "FK5" && older == "ICRS" && primary.floatOr("EQUINOX", 2000) == 2000 // as DECam writes it
		if isInDoubt {
			note("the primary header names both FK5 and ICRS, which differ by up to 0.03″, and neither is inherited")
		}
		for _, card := range primary {
			if _, has := cards[card.key]; !has && card.kind != commentary && (!isInDoubt || !slices.Contains(frameKeys, card.key)) {
				cards[card.key] = card
			}
		}
	}
	projection, caveats, err := wcs.FromHeader(cards, image.Plane.Width, image.Plane.Height)
	if err != nil {
		note("no sky coordinates: %v", err)
		return
	}
	image.Projection = projection
	image.Notes = append(image.Notes, caveats...)
	hasFrame := slices.ContainsFunc(frameKeys, func(key string) bool { return cards[key].value != "" })
	if equinox := primary.floatOr("EQUINOX", 2000); !hasFrame && equinox != 2000 && strings.HasPrefix(cards["CTYPE1"].value, "RA") {
		note("the primary header's equinox, %g, is ignored, since the extension has no INHERIT = T", equinox)
	}
}

const maxRepeatsNamed = 20

func sameValue(a, b Card) bool {
	first, isNumber := Header{a}.Float(a.key)
	second, _ := Header{b}.Float(b.key)
	return a.value == b.value || isNumber && first == second
}
