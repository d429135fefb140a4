package fitsview

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/imaging"
	"mccs/imaging/fits"
	"mccs/imaging/sky"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/viewer"
)

// writeField writes 600 × 600 pixels of 1″ about RA 6h, Dec 0, with north up.
func writeField(t *testing.T, projection string) string {
	path := filepath.Join(t.TempDir(), "field.fits")
	file, err := os.Create(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	err = fits.WriteImage(file, imaging.Plane[float32]{Width: 600, Height: 600, Pixels: make([]float32, 600*600)}, fits.Header{
		fits.Bool("SIMULATE", true, ""),
		fits.Text("CTYPE1", "RA---"+projection, ""), fits.Text("CTYPE2", "DEC--"+projection, ""),
		fits.Float("CRVAL1", 90, ""), fits.Float("CRVAL2", 0, ""), fits.Float("CRPIX1", 300.5, ""), fits.Float("CRPIX2", 300.5, ""),
		fits.Float("CDELT1", -1.0/3600, ""), fits.Float("CDELT2", 1.0/3600, ""),
	})
	if err != nil {
		t.Fatal(err)
	}
	return path
}

func awaitWords(seat *uitest.Seat, words string) {
	seat.Until("it shows "+words, func() bool { return strings.Contains(strings.Join(strings.Fields(seat.Text()), " "), words) })
}

func TestAVisitorDragsAndTurnsAnyFootprint(t *testing.T) {
	seat := uitest.New(t, "visitor")
	seat.Show(Panel(writeField(t, "TAN")))
	seat.Choose("hawc")
	awaitWords(seat, "coord.instrument name=hawc")
	seat.Choose("forcast")
	view := uitest.All[*viewer.Viewer](seat)[0]
	seat.Until("it is drawn", func() bool { return view.PositionOf(0, 599).Y > 600 })
	drag := func(fromX, fromY, toX, toY float64) {
		from, to := view.PositionOf(fromX, fromY), view.PositionOf(toX, toY)
		view.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}, Dragged: fyne.NewDelta(to.X-from.X, to.Y-from.Y)})
		view.DragEnd()
	}
	drag(320, 320, 290, 260) // 30″ east and 60″ north
	awaitWords(seat, "planned(ra=6h00m02.000s dec=0d01m00.00s vpa=0.0)")
	drag(269.5, 239.5-98, 100, 239.5) // the handle on its top edge, to the east
	awaitWords(seat, "dec=0d01m00.00s vpa=90.0)")
	seat.Fill(1, "−0 02 30")
	awaitWords(seat, "dec=-0d02m30.00s")
	seat.Fill(1, "95")
	awaitWords(seat, `"95" is not a Dec`)
	if mounted := seat.Do("get list=coord.current_instrument"); !strings.Contains(mounted, "forcast") {
		t.Error(mounted)
	}
}

func TestWhatCannotBeShownIsSaid(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(Panel(writeField(t, "XYZ")))
	awaitWords(seat, "field.fits · 600 × 600 simulated")
	awaitWords(seat, "XYZ")
	seat.Show(Panel("fitsview_test.go"))
	awaitWords(seat, "fitsview_test.go cannot be shown")
}

// Once the engine has run the script, its frames must have the
// footprint and the beams where the plan drew them.
func TestTheScriptSetsUpWhatWasDrawn(t *testing.T) {
	seat := uitest.New(t, "to")
	var all modes
	fetchModes(seat.Show(Panel("")), func(found modes, _ error) { all = found })
	var latest atomic.Pointer[imaging.Scene]
	defer seat.App.WatchFrames(imaging.FPI, func(frame *imaging.Frame) { latest.Store(new(frame.Scene)) })()
	seat.Until("it has modes and a frame", func() bool { return all != nil && latest.Load() != nil })

	for _, p := range []plan{{chopping: true}, {nodding: freeNod}, {chopping: true, nodding: matchedNod}, {chopping: true, nodding: freeNod}} {
		_, _, vpa := latest.Load().Footprint.Projection.Attitude.Pointing()
		p.mode, p.target, p.angle = all.find("forcast", "imaging"), sky.Direction(56.86*sky.Degree, 24.1*sky.Degree), math.Round(vpa/sky.Degree)
		p.chop, p.nod = throwAt(80, 30), throwAt(50, 250)
		seat.Do("sma.stop at_pos=no_chop")
		for _, line := range p.script() {
			seat.Do(line)
		}
		planned := p.scene()
		_, _, plannedVPA := planned.Footprint.Projection.Attitude.Pointing()
		// The telescope is in beam A, so the chop about B does not show yet.
		wanted := slices.DeleteFunc(p.beams(), func(m imaging.Mark) bool { return m.Kind == imaging.MarkChopBeam && m.Name[0] == 'B' })
		seat.Until(strings.Join(p.script(), "; ")+" puts the beams as planned", func() bool {
			scene := latest.Load()
			_, _, vpa := scene.Footprint.Projection.Attitude.Pointing()
			return math.Abs(vpa-plannedVPA) < 0.1*sky.Degree && !slices.ContainsFunc(wanted, func(want imaging.Mark) bool {
				name := map[string]string{"A": "a", "B": "b", "+": "plus", "A+": "plus", "−": "minus", "A−": "minus"}[want.Name]
				return !slices.ContainsFunc(scene.Marks, func(m imaging.Mark) bool {
					return m.Kind == want.Kind && m.Name == name && m.Direction.Separation(want.Direction) < sky.Arcsecond
				})
			})
		})
	}
}
