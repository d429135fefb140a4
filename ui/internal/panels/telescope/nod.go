package telescope

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
)

// Nod lays out the two nod beams and moves between them.
func Nod(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	beam, beams := s.Source("nod.position"), s.Item("nod.beams.number")
	undefined := func() string {
		if beams.Value().Number > 0 {
			return ""
		}
		return "There is no nod yet. Click Define first."
	}
	amplitude := control.NewNumber("Amplitude", "″", "30").Follow(s, "nod.amplitude")
	angle := control.NewNumber("Angle", "°", "0").Follow(s, "nod.pos_angle")
	define := s.CommandButton("Define", "Lay out beams A and B, each this far from the target.", "nod.define", nil)
	frame := framePick(s, "nod.coord_sys", define)
	define.OnTapped = func() {
		sender.Send(fmt.Sprintf("nod.define amplitude=%s amp2=0 pos_angle=%s coord_sys=%s",
			amplitude.Word(), angle.Word(), frameNames[frame.SelectedIndex()]))
	}
	inBeam := func() int {
		if beam.Value().Stale {
			return -1
		}
		return slices.Index([]string{"a", "b"}, strings.ToLower(beam.Value().Text))
	}
	return control.Page(sender,
		control.Derived(s, "Beam", NodState(s)),
		kit.Row(3, kit.Grow(control.Numbers(s, define, amplitude, angle)), control.Labelled("Frame", kit.AtLeast(102, 0, frame))),
		kit.Row(3, kit.Grow(define), kit.Share(2, control.Switch(s, sender, inBeam,
			control.Action{Label: "A", Help: "Move to beam A.", Line: "nod.goto pos=a", Unready: undefined},
			control.Action{Label: "B", Help: "Move to beam B.", Line: "nod.goto pos=b", Unready: undefined},
			control.Action{Label: "Next", Help: "Move to the other beam.", Line: "nod.next", Unready: undefined}))),
	)
}

// NodState reads which beam the telescope is in.
func NodState(s *panel.Scope) func() kit.Reading {
	beam := s.Source("nod.position")
	return func() kit.Reading {
		if now := beam.Value(); len(now.Text) == 1 {
			return control.ReadingOf(now, strings.ToUpper(now.Text), kit.Normal)
		}
		return kit.Reading{Text: "None", Level: kit.Quiet, Stale: beam.Value().Stale}
	}
}
