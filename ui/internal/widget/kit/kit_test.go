package kit

import (
	"fmt"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"mccs/ui/internal/widget/theme"
)

func themed(t *testing.T) { test.NewTempApp(t).Settings().SetTheme(theme.Theme(theme.Dark)) }

func TestDigitsKeepTheirWidth(t *testing.T) {
	themed(t)
	width := func(text string) float32 { return NewText(text, Style{}).MinSize().Width }
	for _, digit := range "123456789" {
		if text := strings.Repeat(string(digit), 4); width(text) != width("0000") {
			t.Errorf("%s is %v wide, and 0000 is %v", text, width(text), width("0000"))
		}
	}
}

func TestElasticTextStaysOnOneLineInsideItsRoom(t *testing.T) {
	themed(t)
	text := NewText("first\nsecond "+strings.Repeat("é", 100000), Style{Elastic: true})
	text.Resize(fyne.NewSize(150, 20))
	drawn := test.WidgetRenderer(text).Objects()[0].(*canvas.Text)
	if text.MinSize().Width != 0 || drawn.MinSize().Width > 150 || !strings.HasPrefix(drawn.Text, "first second é") || !strings.HasSuffix(drawn.Text, "…") {
		t.Errorf("it asks for %v and draws %q", text.MinSize(), drawn.Text)
	}
}

func TestRowSharesItsSpareRoomByWeight(t *testing.T) {
	themed(t)
	fixed, hidden, one, three := AtLeast(30, 5, Grow()), Grow(), Grow(), Share(3)
	hidden.Hide()
	Row(10, fixed, hidden, one, three).Resize(fyne.NewSize(250, 20))
	if fixed.Size() != fyne.NewSize(30, 20) || one.Size().Width != 50 || three.Position().X != 100 || three.Size().Width != 150 {
		t.Errorf("got %v, %v and %v at %v", fixed.Size(), one.Size(), three.Size(), three.Position())
	}
}

func TestGaugeSaysInWordsHowNearALimitItIs(t *testing.T) {
	themed(t)
	gauge := NewGauge("LOS", Scale{Low: -3, High: 3, Margin: 0.5, Mark: func(v float64) string { return fmt.Sprint(v) }})
	for value, want := range map[float64]string{0: "", 2.4: "", 2.6: "NEAR LIMIT", -2.6: "NEAR LIMIT", -3: "AT LIMIT", 4: "AT LIMIT"} {
		gauge.Set(value, Reading{Text: "x"})
		if gauge.readout.note.Text() != want {
			t.Errorf("at %v it says %q, want %q", value, gauge.readout.note.Text(), want)
		}
	}
	gauge.Set(3, Reading{Text: "x", Stale: true})
	if gauge.readout.note.Text() != "STALE" {
		t.Errorf("a stale value is marked %q", gauge.readout.note.Text())
	}
	gauge.SetLimits(0, 8)
	gauge.Set(4, Reading{Text: "x"})
	if note, end := gauge.readout.note.Text(), gauge.marks[2].Text(); note != "" || end != "8" {
		t.Errorf("in the middle of new limits it says %q, and the scale ends at %s", note, end)
	}
}

func TestChoiceShowsOnlyWhatItIsTold(t *testing.T) {
	themed(t)
	var asked string
	choice := NewChoice(func(option string) { asked = option })
	choice.Set([]string{"a", "b"}, "a")
	choice.SetSelected("b")
	if asked != "b" || choice.Selected != "a" {
		t.Errorf("it asked for %q and shows %q", asked, choice.Selected)
	}
}
