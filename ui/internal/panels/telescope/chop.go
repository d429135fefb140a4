package telescope

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
)

// The frames in which a chop or a nod has its angle, in words and in SCL.
var (
	frameTitles = []string{"Telescope", "Sky", "SI"}
	frameNames  = []string{"tarf", "erf", "sirf"}
)

// framePick returns a drop-down of the frames. It selects the frame that an item names
// whenever the item changes, and it is disabled while the button is.
func framePick(s *panel.Scope, path string, button *kit.Button) *widget.Select {
	pick := control.DropDown(frameTitles...)
	item := s.Item(path)
	shown := -1
	s.OnDraw(func() {
		if i := slices.Index(frameNames, strings.ToLower(item.Value().Text)); i >= 0 && i != shown {
			shown = i
			pick.SetSelectedIndex(i)
		}
		kit.SetEnabled(pick, !button.Disabled())
	})
	return pick
}

// ChopState reads what the secondary mirror is doing.
func ChopState(s *panel.Scope) func() kit.Reading {
	chopping := s.Source("tracker.mirror.chopping")
	amplitude := s.Item("sma.chop.user_amplitude")
	frequency := s.Item("sma.chop.frequency")
	return func() kit.Reading {
		if chopping.Value().Number == 1 {
			text := fmt.Sprintf("±%.4g″ at %.3g Hz", amplitude.Value().Number, frequency.Value().Number)
			return control.ReadingOf(chopping.Value(), text, kit.Good)
		}
		return control.ReadingOf(chopping.Value(), "Stopped", kit.Quiet)
	}
}

// Chop sets up, starts and stops the secondary mirror's chop.
func Chop(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	amplitude := control.NewNumber("Amplitude", "″", "30").Follow(s, "sma.chop.user_amplitude")
	angle := control.NewNumber("Angle", "°", "0").Follow(s, "sma.chop.pos_ang")
	frequency := control.NewNumber("Frequency", "Hz", "2").Follow(s, "sma.chop.frequency")
	start := s.CommandButton("Chop", "Chop between two beams, each this far from the centre.", "sma.chop", nil)
	frame := framePick(s, "sma.chop.coord_sys", start)
	sync := s.Item("sma.chop.sync_src")
	start.OnTapped = func() {
		line := fmt.Sprintf("sma.chop amplitude=%s amp2=0 pos_ang=%s frequency=%s coord_sys=%s profile=2 tip=0 tilt=0",
			amplitude.Word(), angle.Word(), frequency.Word(), frameNames[frame.SelectedIndex()])
		if !sync.Value().Known { // keep any timing that the instrument has set
			line += " sync_src=internal phase=0"
		}
		sender.Send(line)
	}
	end := sender.Button("End", "Stop chopping, and centre the mirror.", "sma.stop at_pos=no_chop")
	return control.Page(sender,
		control.Derived(s, "Chop", ChopState(s)),
		control.Numbers(s, start, amplitude, angle, frequency),
		kit.Row(3, kit.Grow(frame), kit.Grow(start), kit.Grow(end)),
	)
}
