package fits

import (
	"regexp"
	"slices"
	"strings"

	"mccs/imaging"
)

var (
	// sofiaKeys are the cards of a logged frame that are true only on SOFIA.
	sofiaKeys = []string{"ORIGIN", "HISTORY", "OBSERVAT", "TELESCOP", "DATE-OBS", "KWDICT", "FILTPOS", "FPIFOCUS", "FPIRETCL"}
	// driverKnowsBest are the cards for which a driver's value replaces ours.
	driverKnowsBest = []string{"INSTRUME", "DATE-OBS", "EXPTIME"}
	// layoutKey matches the cards that described the bytes of the driver's own file.
	layoutKey = regexp.MustCompile(`^(SIMPLE|BITPIX|NAXIS\d*|EXTEND|BZERO|BSCALE|LONGSTRN|CHECKSUM|DATASUM|END)$`)
	// wcsKey matches the cards that would contradict our WCS, or change its meaning.
	wcsKey = regexp.MustCompile(`^(WCSAXES|(CTYPE|CUNIT|CRPIX|CRVAL|CDELT|CROTA)\d|(CD|PC|PV)\d+_?\d+|[AB]P?_(ORDER|\d+_\d+)|` +
		`(LON|LAT)POLE|RADEC?SYS|EQUINOX|EPOCH)$`)
)

// withoutSOFIA adapts a logged frame's header to another observatory's camera.
func withoutSOFIA(header Header, frame *imaging.Frame) Header {
	header = slices.DeleteFunc(header, func(card Card) bool { return slices.Contains(sofiaKeys, card.key) })
	corner := frame.Bounds().Min
	return append(header,
		Text("DATE-OBS", frame.Start.UTC().Format(dateLayout), "when the exposure began, UTC"),
		Text("IMAGER", frame.Camera.String(), "the camera's name in SCL"),
		Int("REGIONX", corner.X, "[pixel] left edge on the sensor, unbinned"),
		Int("REGIONY", corner.Y, "[pixel] top edge on the sensor, unbinned"))
}

// withDriverCards adds a driver's cards to ours. A card that cannot stand beside ours is
// kept as a comment.
func withDriverCards(header Header, lines []string) Header {
	var cards Header
	for _, line := range lines {
		if card := decodeCard(padded(line, cardBytes)[:cardBytes]); card != (Card{}) && !layoutKey.MatchString(card.key) {
			cards = append(cards, card)
		}
	}
	cards = cards.joinLongStrings()
	header = slices.DeleteFunc(header, func(card Card) bool {
		_, given := cards.Text(card.key)
		return given && slices.Contains(driverKnowsBest, card.key)
	})
	_, hasWCS := header.Text("CTYPE1")
	taken := map[string]bool{"WCSSTATE": true}
	for _, card := range header {
		taken[card.key] = true
	}
	for _, card := range cards {
		isNote := card.key == "COMMENT" || card.key == "HISTORY"
		malformed := card.kind == commentary || !validKey.MatchString(card.key) || reservedKey.MatchString(card.key)
		if !isNote && (malformed || taken[card.key] || hasWCS && wcsKey.MatchString(card.key)) {
			card = Comment("driver: " + strings.TrimSpace(card.String()))
		}
		taken[card.key] = true
		header = append(header, card)
	}
	return header
}
