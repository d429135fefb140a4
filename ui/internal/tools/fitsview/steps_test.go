package fitsview

import (
	"bytes"
	"fmt"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/imaging/picture"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/viewer"
)

// writeCube writes a cube whose planes are 8 × 8 ramps from 0, 50 and 100, and then an extension of 4 × 4.
func writeCube(t *testing.T) string {
	var content []byte
	add := func(cards string, data []byte) {
		var header string
		for card := range strings.SplitSeq(cards, "|") {
			key, value, _ := strings.Cut(card, "=")
			header += fmt.Sprintf("%-8s= %-70s", key, value)
		}
		content = fmt.Appendf(content, "%-2880s", header+"END")
		content = append(append(content, data...), make([]byte, 2880-len(data))...)
	}
	var ramps []byte
	for i := range 3 * 64 {
		ramps = append(ramps, byte(i/64*50+i%8))
	}
	add("SIMPLE=T|BITPIX=8|NAXIS=3|NAXIS1=8|NAXIS2=8|NAXIS3=3", ramps)
	add("XTENSION='IMAGE'|BITPIX=8|NAXIS=2|NAXIS1=4|NAXIS2=4|EXTNAME='ERROR'", ramps[:16])
	path := filepath.Join(t.TempDir(), "cube.fits")
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestPlanesAndExtensionsAreSteppedThrough(t *testing.T) {
	seat := uitest.New(t, "visitor")
	path := writeCube(t)
	seat.Show(Panel(path))
	awaitWords(seat, "of 3")
	view := uitest.All[*viewer.Viewer](seat)[0]
	awaitPlane := func(lowest float64) {
		seat.Until(fmt.Sprint("the ramp starts at ", lowest), func() bool {
			cuts, _ := view.Levels()
			return cuts.Low >= lowest-1 && cuts.Low <= lowest+1 && cuts.High > cuts.Low
		})
	}
	awaitPlane(0)
	seat.TapIcon("Show the next plane")
	seat.TapIcon("Show the next plane")
	awaitPlane(100)
	number := uitest.All[*kit.Field](seat)[0]
	number.OnSubmitted("2")
	awaitPlane(50)
	number.OnSubmitted("4")
	awaitWords(seat, "A plane is a number from 1 to 3")
	seat.Choose("Extension 1 ERROR")
	awaitWords(seat, "cube.fits · 4 × 4")
	if err := os.Remove(path); err != nil {
		t.Fatal(err)
	}
	seat.TapIcon("Show the previous extension")
	awaitWords(seat, "Not read")
	if shown := uitest.All[*kit.Choice](seat)[0].Selected; shown != "Extension 1 ERROR" {
		t.Errorf("it says that it shows %s", shown)
	}
}

func TestRegionsAreDrawnAndTheRestNamed(t *testing.T) {
	seat := uitest.New(t, "visitor")
	path, regionPath := writeCube(t), filepath.Join(t.TempDir(), "a.reg")
	if err := os.WriteFile(regionPath, []byte("image;circle(4,4,2) # color=red\npanda(1)\nfk5;point(1,2)"), 0o600); err != nil {
		t.Fatal(err)
	}
	image, err := picture.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	regions, err := readRegions(regionPath)
	if err != nil {
		t.Fatal(err)
	}
	seat.Show(func(s *panel.Scope) fyne.CanvasObject {
		d := &document{path: path, slot: s.Slot(), image: image, regions: regions}
		d.show()
		return d.slot.Box
	})
	awaitWords(seat, "no sky coordinates · not drawn: the shape panda")
	view := uitest.All[*viewer.Viewer](seat)[0]
	seat.Until("it has a size", func() bool { return view.Capture() != nil })
	var saved bytes.Buffer
	if err := view.Capture().WriteView(&saved); err != nil {
		t.Fatal(err)
	}
	drawn, err := png.Decode(&saved)
	if err != nil {
		t.Fatal(err)
	}
	for x := range drawn.Bounds().Dx() {
		if red, green, _, _ := drawn.At(x, drawn.Bounds().Dy()/2).RGBA(); red > green+0x6000 {
			return
		}
	}
	t.Error("no red line crosses the middle row")
}
