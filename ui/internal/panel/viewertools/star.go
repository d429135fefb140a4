package viewertools

import (
	"errors"
	"fmt"
	"image"
	"image/draw"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

// Inspect opens a card that follows the star at a spot. A spot outside the image
// only closes the card that is open.
func (g *ViewGroup) Inspect(view View, at viewer.Spot) {
	if g.starCard != nil {
		g.starCard.scope.Close()
	}
	if !at.OnImage {
		return
	}
	view.Choose(at)
	driver := fyne.CurrentApp().Driver()
	onCanvas := driver.AbsolutePositionForObject(view.Viewer).Add(view.PositionOf(at.X, at.Y))
	clicked := onCanvas.Subtract(driver.AbsolutePositionForObject(g.floating))
	build := func(s *panel.Scope) (string, fyne.CanvasObject) {
		content := starReadouts(s, view)
		if g.StarActions != nil {
			content.Add(kit.Inset(0, 2, g.StarActions(s, view)))
		}
		return "Star · " + view.Name, content
	}
	// The card goes on the left, unless it would hide the star there.
	position := func(area, own fyne.Size) fyne.Position {
		const clearance, underReadout = 40, 58
		if clicked.X > own.Width+clearance {
			return fyne.NewPos(0, underReadout)
		}
		return fyne.NewPos(area.Width, underReadout)
	}
	g.starCard = g.open(build, position)
	g.starCard.scope.OnClose(func() {
		g.starCard = nil
		view.Choose(viewer.Spot{})
	})
}

// starLines are the lines of a star's card. Their text functions are called only for
// a star that was found.
var starLines = []struct {
	label string
	text  func(*viewer.Star) string
}{
	{"Centroid", func(s *viewer.Star) string { return fmt.Sprintf("%.2f, %.2f", s.Measurement.X, s.Measurement.Y) }},
	{"FWHM", func(s *viewer.Star) string {
		if !s.OnSky {
			return fmt.Sprintf("%.2f px", s.Measurement.FWHM)
		}
		return fmt.Sprintf("%.2f px · %.2f″", s.Measurement.FWHM, s.Measurement.FWHM*s.PixelArcsec)
	}},
	{"Peak, S/N", func(s *viewer.Star) string {
		peak := valueText(s.Measurement.Peak, imaging.Cuts{High: s.Measurement.Peak})
		return fmt.Sprintf("%s · %.0f", peak, s.Measurement.SignalToNoise)
	}},
	{"Tycho-2", func(s *viewer.Star) string {
		switch {
		case !s.OnSky:
			return ""
		case s.Catalogued == nil:
			return "no match"
		}
		return fmt.Sprintf("V %.2f · %.1f″ away", s.Catalogued.Magnitude, s.Catalogued.Direction.Separation(s.Source())/sky.Arcsecond)
	}},
}

func starReadouts(s *panel.Scope, view View) *fyne.Container {
	var star *viewer.Star
	place := kit.NewText("", kit.Style{Size: theme.Regular - 1, Elastic: true})
	problem := kit.NewText("", kit.Style{Color: theme.Caution, Size: theme.Small, Align: fyne.TextAlignTrailing, Elastic: true})
	profileRange := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small - 1, Align: fyne.TextAlignTrailing, Elastic: true})
	profile := canvas.NewRaster(func(width, height int) image.Image { return plotProfile(star, width, height) })
	column := kit.Column(0, place)
	var readouts []*kit.Readout
	for i, line := range starLines {
		readouts = append(readouts, kit.NewReadout(line.label, theme.Regular-1))
		column.Add(readouts[i])
	}
	column.Add(kit.Inset(0, 2, kit.AtLeast(196, 58, kit.Grow(profile, kit.Inset(4, 1, kit.Column(0, profileRange, problem))))))
	s.OnDraw(func() {
		latest := view.Chosen()
		if latest == star || latest == nil {
			return
		}
		star = latest
		for i, line := range starLines {
			var reading kit.Reading
			if star.Found {
				reading.Text = line.text(star)
			}
			readouts[i].Set(reading)
		}
		ra, dec := format.Equatorial(star.Source())
		if star.OnSky {
			place.SetText(ra + "  " + dec)
		}
		problem.SetText(describeProblem(star))
		profileRange.SetText("")
		if len(star.Profile) > 0 {
			profileRange.SetText(fmt.Sprintf("profile to %.0f px", star.Profile[len(star.Profile)-1].Radius))
		}
		profile.Refresh()
	})
	return column
}

func describeProblem(star *viewer.Star) string {
	switch {
	case star.Problem == nil && star.Beam.Name != "":
		return star.Beam.Name + " beam"
	case star.Problem == nil:
		return ""
	case errors.Is(star.Problem, imaging.ErrFaint):
		return "no star here"
	}
	return star.Problem.Error()
}

// plotProfile draws a star's rings as dots, over the Gaussian of its FWHM.
func plotProfile(star *viewer.Star, width, height int) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	fill := func(area image.Rectangle, colour fyne.ThemeColorName) {
		draw.Draw(picture, area, image.NewUniform(theme.Color(colour)), image.Point{}, draw.Src)
	}
	fill(picture.Rect, theme.Field)
	if star == nil || len(star.Profile) == 0 {
		return picture
	}
	m := star.Measurement
	unit := max(1, height/58)
	maxRadius := star.Profile[len(star.Profile)-1].Radius
	top := m.Peak
	for _, ring := range star.Profile {
		top = max(top, ring.Mean)
	}
	margin := 4 * unit
	row := func(value float64) int { return height - 2*margin - int(value/top*float64(height-3*margin)) }
	perColumn := maxRadius / float64(width-2*margin)
	gaussian := func(x int) int { return row(m.Peak * math.Exp2(-4*math.Pow(float64(x)*perColumn/m.FWHM, 2))) }
	for x := range width - 2*margin {
		fill(image.Rect(margin+x, gaussian(x), margin+x+1, gaussian(x+1)+unit), theme.Faint)
	}
	for _, ring := range star.Profile {
		x, y := margin+int(ring.Radius/perColumn), row(ring.Mean)
		fill(image.Rect(x-unit, y-unit, x+2*unit, y+2*unit), theme.Accent)
	}
	return picture
}
