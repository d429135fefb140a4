package fits

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	validKey = regexp.MustCompile(`^[A-Z0-9_-]{1,8}$`)
	// reservedKey matches the keywords that decide how a file is read. Only this package may write them.
	reservedKey = regexp.MustCompile(`^(SIMPLE|XTENSION|BITPIX|NAXIS\d*|EXTEND|GROUPS|[PG]COUNT|BZERO|BSCALE|BLANK|` +
		`TFIELDS|THEAP|T(TYPE|FORM|UNIT|NULL|SCAL|ZERO|DIM|COMM)\d+|NCUT|LONGSTRN|CONTINUE|HIERARCH|END)$`)
)

// encodeHeader returns whole blocks: the cards that describe the data, and then
// the caller's.
func encodeHeader(structure, extra Header) ([]byte, error) {
	for _, card := range extra {
		isNote := card.key == "COMMENT" || card.key == "HISTORY"
		if !validKey.MatchString(card.key) || isNote != (card.kind == commentary) {
			return nil, fmt.Errorf("%.20q cannot be a FITS keyword with a value: use 1 to 8 of A-Z, 0-9, - and _", card.key)
		}
		if reservedKey.MatchString(card.key) {
			return nil, fmt.Errorf("the FITS keyword %s describes the data, and cannot be given", card.key)
		}
	}
	var out []byte
	continued := false
	for _, card := range slices.Concat(structure, extra) {
		lines := card.lines()
		continued = continued || card.kind == quoted && len(lines) > 1
		out = appendLines(out, lines)
	}
	if continued {
		out = appendLines(out, Text("LONGSTRN", "OGIP 1.0", "long strings run on in CONTINUE cards").lines())
	}
	out = appendLines(out, []string{"END"})
	return append(out, bytes.Repeat([]byte{' '}, int(paddingAfter(int64(len(out)))))...), nil
}

// appendLines pads or cuts each line to exactly one card. Only a comment can be too long.
func appendLines(out []byte, lines []string) []byte {
	for _, line := range lines {
		out = append(out, padded(line, cardBytes)[:cardBytes]...)
	}
	return out
}

func (c Card) lines() (lines []string) {
	key := padded(c.key, 8)
	comment := printable(c.comment)
	switch c.kind {
	case commentary:
		for part := range slices.Chunk([]byte(padded(comment, 1)), cardBytes-len(key)) {
			lines = append(lines, key+string(part))
		}
		return lines
	case literal:
		lines = []string{fmt.Sprintf("%s= %20s", key, printable(c.value))}
	case quoted:
		lines = quotedLines(key, printable(c.value))
	}
	if last := &lines[len(lines)-1]; comment != "" && len(*last) < cardBytes-len(" / ") {
		*last = padded(*last, 30) + " / " + comment
	}
	return lines
}

// quotedLines follows the Standard's section 4.2.1.2 for a string too long for a card.
func quotedLines(key, text string) (lines []string) {
	const room = cardBytes - len("KEYWORD = ''")
	text = strings.ReplaceAll(text, "'", "''")
	if len(text) <= room {
		return []string{key + "= '" + padded(text, 8) + "'"}
	}
	for start := key + "= '"; text != ""; start = "CONTINUE  '" {
		part := text[:min(len(text), room-len("&"))]
		part = part[:len(part)-strings.Count(part, "'")%2] // a doubled quote stays together
		lines = append(lines, start+part+"&'")
		text = text[len(part):]
	}
	// The last part is empty. That preserves an & at the end of the text, and leaves
	// room for the comment.
	return append(lines, "CONTINUE  ''")
}
