package fitsview

import (
	"context"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging/fits"
	"mccs/imaging/picture"
	"mccs/imaging/sky"
	"mccs/imaging/solve"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// solveRow has the Solve button, and says where the image's coordinates came from.
func (d *document) solveRow(s *panel.Scope) fyne.CanvasObject {
	status := &widget.Label{Wrapping: fyne.TextWrapWord}
	say := func(text string, importance widget.Importance) {
		status.Importance = importance
		status.SetText(text)
	}
	switch {
	case d.solution != nil:
		status.Text = describe(d.solution, d.image)
		return status
	case d.image.Projection == nil:
		status.Text = "Solve finds this image's place on the sky, so that it can take a footprint."
	default:
		status.Text = "The coordinates are the file's own."
	}
	ctx, cancel := context.WithCancel(context.Background())
	s.OnClose(cancel)
	var button *kit.Button
	button = s.Button("Solve", "Find the image's place on the sky from its stars. The file is not changed.", func() {
		kit.SetEnabled(button, false)
		say("Solving…", widget.MediumImportance)
		image := d.image
		go func() {
			solution, err := solve.Image(ctx, image.Plane, solve.Options{Epoch: picture.Date(image)})
			s.Dispatch(func() {
				switch {
				case s.Closed():
				case err != nil:
					kit.SetEnabled(button, true)
					say(fmt.Sprintf("Not solved: %v.", err), widget.WarningImportance)
				default:
					d.solution = solution
					d.show()
				}
			})
		}()
	})
	return kit.Row(theme.Gap, kit.Middle(button), kit.Grow(status))
}

func describe(solution *solve.Solution, image *fits.Image) string {
	text := fmt.Sprintf("Solved on %d stars, rms %.1f″: %.2f° wide, up is %.1f° east of north",
		len(solution.Matches), solution.RMS/sky.Arcsecond, solution.Width/sky.Degree, solution.Angle/sky.Degree)
	if solution.Mirrored {
		text += ", mirrored"
	}
	if image.Projection != nil {
		stated := image.Projection.ToSky(float64(image.Plane.Width-1)/2, float64(image.Plane.Height-1)/2)
		text += fmt.Sprintf(". The file's own centre is %.1f″ away", stated.Separation(solution.Centre)/sky.Arcsecond)
	}
	return text + "."
}
