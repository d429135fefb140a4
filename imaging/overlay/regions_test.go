package overlay

import (
	"os/exec"
	"strings"
	"testing"

	"mccs/imaging"
	"mccs/imaging/sky"
)

// describeRegions prints what astropy's regions package makes of a file, with
// places in arcseconds east and north of RA 30°, Dec −60°.
const describeRegions = `
import sys, warnings
from astropy.coordinates import SkyCoord
from regions import Regions
warnings.simplefilter("error")
for r in Regions.parse(sys.stdin.read(), format="ds9"):
    at = r.vertices[0] if hasattr(r, "vertices") else r.end if hasattr(r, "end") else r.center
    east, north = SkyCoord(30, -60, unit="deg").spherical_offsets_to(at)
    print(type(r).__name__, round(east.arcsec), round(north.arcsec), getattr(r, "radius", ""), r.meta.get("text", ""), sep="|")
`

// pythonWithRegions returns a Python that has the regions package, or skips the test.
func pythonWithRegions(t *testing.T) string {
	t.Helper()
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(python, "-c", "import regions").Run() == nil {
			return python
		}
	}
	t.Skip("Astropy's regions package is not installed; packaging/setup.sh test installs it")
	return ""
}

func TestAstropyReadsTheRegionsWhereTheyAre(t *testing.T) {
	python := pythonWithRegions(t)
	attitude := sky.Attitude(30*sky.Degree, -60*sky.Degree, 0)
	scene := sceneAt(attitude, 2)
	off := attitude.Apply(sky.Vector{X: 40 * sky.Arcsecond, Y: -10 * sky.Arcsecond, Z: 1}.Unit())
	scene.Marks = []imaging.Mark{{Kind: imaging.MarkPosition, Name: "a};\ncircle(1,2,3)", Direction: off}}
	scene.AOIs = []imaging.AOI{{ID: 1, Camera: imaging.FFI, Centre: off, Columns: 20, Rows: 20, State: imaging.AOITracking}}
	scene.ScanPath = []sky.Vector{attitude.LineOfSight(), off}
	var file string
	for _, layer := range []Layer{Footprint, Fields, AOIs, Positions, ScanPath} {
		file += draw(scene, imaging.FFI, layer).Regions()
	}
	scene.Footprint.Shape, scene.Footprint.BeamArcsec = imaging.ShapeBeams, 14
	file += draw(scene, imaging.FFI, Footprint).Regions()

	parser := exec.Command(python, "-c", describeRegions)
	parser.Stdin = strings.NewReader(file)
	got, err := parser.CombinedOutput()
	want := `PolygonSkyRegion|-100|-50||HIPO stare
PolygonSkyRegion|261|261||FPI
PolygonSkyRegion|81|31||AOI 1 tracking
PointSkyRegion|40|-10||a___circle(1,2,3)
LineSkyRegion|40|-10||
CircleSkyRegion|93|0|7.0 arcsec|HIPO stare
`
	if err != nil || !strings.HasPrefix(string(got), want) || strings.Count(string(got), "Circle") != 7 {
		t.Errorf("%v:\n%s\nwant:\n%s\nfrom:\n%s", err, got, want, file)
	}
}
