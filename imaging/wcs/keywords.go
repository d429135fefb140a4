package wcs

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// keywords reads a header, and collects the caveats about it.
type keywords struct {
	Header
	caveats []string
	// err is set by a keyword that cannot be read and that no position can do without.
	err error
}

var (
	essentialKey = regexp.MustCompile(`^(CRVAL|CRPIX|CDELT|CD\d|PC\d|PLT|PPO|AMD|CNPIX|[XY]PIXELSZ)`)
	decimalComma = regexp.MustCompile(`^[-+]?\d+,\d+(E[-+]?\d+)?$`)
)

func (k *keywords) has(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool {
		_, ok := k.Text(key)
		return ok
	})
}

// word returns, in capitals, the value of the first key that the header has.
func (k *keywords) word(keys ...string) string {
	for _, key := range keys {
		if text, ok := k.Text(key); ok {
			return strings.ToUpper(strings.TrimSpace(text))
		}
	}
	return ""
}

// number returns the value of the first key that holds a number, or else fallback. The keys
// are spellings of one quantity, so it warns if they disagree.
func (k *keywords) number(fallback float64, keys ...string) float64 {
	used := ""
	for _, key := range keys {
		switch value, ok := k.value(key); {
		case !ok:
		case used == "":
			used, fallback = key, value
		case math.Abs(value-fallback) > 1e-6*math.Abs(fallback):
			k.warn("%s and %s disagree, and %[1]s is used", used, key)
		}
	}
	return fallback
}

func (k *keywords) value(key string) (float64, bool) {
	if value, ok := k.Float(key); ok || !k.has(key) {
		return value, ok
	}
	text := k.word(key)
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	switch {
	case err == nil && decimalComma.MatchString(text):
		k.warn("%s has a decimal comma, and is taken as %g", key, value)
		return value, true
	case essentialKey.MatchString(key):
		k.err = fmt.Errorf("%s is %.30q, which is not a number", key, text)
	default:
		k.warn("%s is not a number, and is ignored", key)
	}
	return 0, false
}

func (k *keywords) warn(format string, args ...any) {
	if caveat := fmt.Sprintf(format, args...); !slices.Contains(k.caveats, caveat) {
		k.caveats = append(k.caveats, caveat)
	}
}

// maxParameters is how many PV keywords the Standard allows for an axis.
const maxParameters = 100

// parameterKeys returns the spellings of an axis's nth PV keyword.
func parameterKeys(axis string, n int) []string {
	return []string{"PV" + axis + "_" + strconv.Itoa(n), fmt.Sprintf("PV0%s_%02d", axis, n)}
}

// latitudeParameter also reads PROJP, which the drafts of the Standard used.
func (k *keywords) latitudeParameter(lat string, n int) float64 {
	return k.number(0, append(parameterKeys(lat, n), "PROJP"+strconv.Itoa(n))...)
}

// firstParameter returns the name of an axis's first PV keyword, from a number on, that is
// not zero. It returns "" if there is none.
func (k *keywords) firstParameter(axis string, from int) string {
	for n := from; n < maxParameters; n++ {
		if keys := parameterKeys(axis, n); k.number(0, keys...) != 0 {
			return keys[0]
		}
	}
	return ""
}

// warnOfParameters names a PV keyword beyond those that the projection uses.
func (k *keywords) warnOfParameters(code, axis string, used int) {
	if key := k.firstParameter(axis, used); key != "" {
		k.warn("%s has no meaning in the %s projection, and is ignored", key, code)
	}
}
