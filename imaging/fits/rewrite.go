package fits

import (
	"io"
	"math"
	"regexp"
	"slices"

	"mccs/imaging"
)

// outdatedKey matches the keywords of any WCS, and those that describe how an image was stored.
var outdatedKey = regexp.MustCompile(`^(WCS.*|(CTYPE|CUNIT|CRPIX|CRVAL|CDELT|CROTA|CRDER|CSYER|CNAME)\d[A-Z]?|(CD|PC|PV|PS)\d+_?\d+[A-Z]?|` +
	`(LONPOLE|LATPOLE|RADESYS|EQUINOX)[A-Z]?|RADECSYS|EPOCH|[AB]P?_(ORDER|DMAX|\d+_\d+)|(CPDIS|CQDIS|CPERR|DP|DQ)\d|D2IM.*|WAT\d_\d+|` +
	`AMD(RE)?[XY]\d+|PPO\d|PLT(RA|DEC).*|CNPIX\d|` +
	`CHECKSUM|DATASUM|EXTNAME|EXTVER|INHERIT|BLOCKED|Z(CMPTYPE|QUANTIZ|DITHER0|BLANK|SCALE|ZERO))$`)

// WriteWithWCS writes the image as a plain FITS file, with new cards in the place of
// any WCS that it had. It keeps the other cards that the Standard allows.
func (image *Image) WriteWithWCS(w io.Writer, cards Header) error {
	seen := map[string]bool{}
	for _, card := range cards {
		seen[card.key] = true
	}
	var kept Header
	for _, card := range image.Header {
		isNote := card.key == "COMMENT" || card.key == "HISTORY"
		isValid := validKey.MatchString(card.key) && isNote == (card.kind == commentary) && !reservedKey.MatchString(card.key)
		if isValid && (isNote || !seen[card.key]) && !outdatedKey.MatchString(card.key) {
			kept = append(kept, card)
		}
		seen[card.key] = true
	}
	header, p := slices.Concat(kept, cards), image.Plane
	if slices.ContainsFunc(p.Pixels, func(v float32) bool { return !(v >= 0 && v <= math.MaxUint16) || v != float32(int(v)) }) {
		return WriteImage(w, p, header)
	}
	counts := make([]uint16, len(p.Pixels))
	for i, value := range p.Pixels {
		counts[i] = uint16(value)
	}
	return WriteImage(w, imaging.Plane[uint16]{Width: p.Width, Height: p.Height, Pixels: counts}, header)
}
