package theme

import (
	"image/color"
	"math"
	"testing"
)

// contrast is the ratio that WCAG 2 defines.
func contrast(a, b color.NRGBA) float64 {
	luminance := func(c color.NRGBA) float64 {
		linear := func(v uint8) float64 {
			s := float64(v) / 255
			if s <= 0.04045 {
				return s / 12.92
			}
			return math.Pow((s+0.055)/1.055, 2.4)
		}
		return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B) + 0.05
	}
	return max(luminance(a), luminance(b)) / min(luminance(a), luminance(b))
}

func TestEveryThemeIsLegible(t *testing.T) {
	for _, name := range Names {
		p := palettes[name]
		for role, foreground := range map[string]color.NRGBA{
			"text": p.text, "muted": p.muted, "accent": p.accent, "good": p.good, "caution": p.caution, "danger": p.danger,
		} {
			want := 4.5 // WCAG's level AA
			if name == Night && role == "muted" {
				want = 3 // full red on black reaches only 5.25
			}
			for _, background := range []color.NRGBA{p.panel, p.header, p.onFill} {
				if got := contrast(foreground, background); got < want {
					t.Errorf("%s: %s on %v has a contrast of %.2f, want %v", name, role, background, got, want)
				}
			}
		}
	}
}

func TestASelectedButtonDoesNotLookLikeAFaultAtNight(t *testing.T) {
	p := palettes[Night]
	for what, other := range map[string]color.NRGBA{"a fault": p.danger, "a caution": p.caution, "its own text": p.onSelected} {
		if got := contrast(p.selected, other); got < 3 { // WCAG's least for parts of a control
			t.Errorf("against %s, its contrast is %.2f", what, got)
		}
	}
}
