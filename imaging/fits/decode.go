package fits

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
)

// maxCards is the most cards in one header.
const maxCards = 100_000

// decodeHeader reads blocks up to the END card.
func decodeHeader(r io.Reader) (header Header, err error) {
	block := make([]byte, blockBytes)
	for cards := 0; cards < maxCards; cards += blockBytes / cardBytes {
		_, err := io.ReadFull(r, block)
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return nil, errors.New("the file ends inside a header: it is cut short")
		}
		if err != nil {
			return nil, err
		}
		for text := string(block); text != ""; text = text[cardBytes:] {
			card := decodeCard(text[:cardBytes])
			if card.key == "END" {
				return header.joinLongStrings(), nil
			}
			if card != (Card{}) {
				header = append(header, card)
			}
		}
	}
	return nil, fmt.Errorf("a header has no END within the limit of %d cards", maxCards)
}

// decodeCard never fails, since one odd card is no reason to refuse an image.
func decodeCard(line string) Card {
	card := Card{key: strings.ToUpper(strings.Trim(line[:8], " \x00"))}
	hasValue := line[8] == '=' && card.key != "COMMENT" && card.key != "HISTORY" && card.key != ""
	if !hasValue && card.key != "CONTINUE" {
		card.comment = strings.TrimRight(line[8:], " ")
		return card
	}
	rest, isString := strings.CutPrefix(strings.TrimSpace(line[9:]), "'")
	if isString {
		end := closingQuote(rest)
		card.kind = quoted
		card.value = strings.TrimRight(strings.ReplaceAll(rest[:end], "''", "'"), " ")
		_, card.comment, _ = strings.Cut(rest[end:], "/")
	} else {
		card.value, card.comment, _ = strings.Cut(rest, "/")
		card.kind = literal
		card.value = strings.TrimSpace(card.value)
	}
	card.comment = strings.TrimSpace(card.comment)
	return card
}

// closingQuote returns the place of the first quote that is not doubled, or the end.
func closingQuote(text string) int {
	for i := 0; i < len(text); i++ {
		if strings.HasPrefix(text[i:], "''") {
			i++
		} else if text[i] == '\'' {
			return i
		}
	}
	return len(text)
}

// isContinued reports whether the string in card i goes on in the next card.
func (h Header) isContinued(i int) bool {
	return h[i].kind == quoted && strings.HasSuffix(h[i].value, "&") && i+1 < len(h) && h[i+1].key == "CONTINUE"
}

// joinLongStrings merges each CONTINUE card into the card that it continues.
func (h Header) joinLongStrings() (joined Header) {
	for i := 0; i < len(h); i++ {
		card := h[i]
		var start strings.Builder
		for ; h.isContinued(i); i++ {
			start.WriteString(strings.TrimSuffix(h[i].value, "&"))
		}
		card.value = start.String() + h[i].value
		card.comment = h[i].comment
		joined = append(joined, card)
	}
	return joined
}

// layout is what a header says of the data that follow it.
type layout struct {
	bitpix int
	axes   []int64
	// bytes is a float so that no size in a header can overflow it.
	bytes float64
}

func (h Header) layout() (l layout, err error) {
	// count reads a whole number. After the first error it leaves err alone and returns 0.
	count := func(key string, limit float64) int64 {
		value, ok := h.Float(key)
		if (!ok || value < 0 || value > limit || value != math.Trunc(value)) && err == nil {
			text, _ := h.Text(key)
			err = fmt.Errorf("%s must be a whole number from 0 to %.0f, not %.30q", key, limit, text)
		}
		if err != nil {
			return 0
		}
		return int64(value)
	}
	const maxElements = 1e15
	switch bitpix, _ := h.Float("BITPIX"); bitpix {
	case 8, 16, 32, 64, -32, -64:
		l.bitpix = int(bitpix)
	default:
		text, _ := h.Text("BITPIX")
		return l, fmt.Errorf("BITPIX must be 8, 16, 32, 64, -32 or -64, not %.30q", text)
	}
	elements := 1.0
	for axis := range count("NAXIS", 999) {
		l.axes = append(l.axes, count(fmt.Sprint("NAXIS", axis+1), maxElements))
		elements = min(elements*float64(l.axes[axis]), math.MaxFloat32)
	}
	if _, has := h.Text("PCOUNT"); has {
		elements += float64(count("PCOUNT", maxElements))
	}
	if len(l.axes) > 0 {
		l.bytes = elements * float64(l.pixelBytes())
	}
	return l, err
}

func (l layout) pixelBytes() int { return max(l.bitpix, -l.bitpix) / 8 }

// planes counts an image's planes, over all the axes after the second.
func (l layout) planes() int {
	count := 1.0
	for _, length := range l.axes[2:] {
		count = min(count*float64(length), math.MaxInt32)
	}
	return int(count)
}
