package imager_test

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/fits"
	"mccs/imaging/sky"
)

const images = "modstor/mission_data/imager_data/"

func start(t *testing.T) (*enginetest.Rig, *enginetest.Client) {
	t.Helper()
	rig := enginetest.Start(t, engine.Config{})
	return rig, rig.Login("to")
}

// logImages runs a log command, moving the clock just enough for its frames.
func logImages(t *testing.T, rig *enginetest.Rig, client *enginetest.Client, command string, frames int) string {
	t.Helper()
	pending := client.Begin(command)
	rig.Advance(time.Duration(frames) * 320 * time.Millisecond)
	response := pending.Await()
	if response.Type != scl.Success || len(pending.Responses) > 0 {
		t.Fatalf("%s answered %s, after %d other responses", command, response, len(pending.Responses))
	}
	return response.Message()
}

func logged(t *testing.T, rig *enginetest.Rig, name string) *fits.Image {
	t.Helper()
	image, err := fits.ReadFile(rig.Path(images + name))
	if err != nil {
		t.Fatal(err)
	}
	return image
}

func listing(rig *enginetest.Rig) (names []string) {
	entries, _ := os.ReadDir(rig.Path(images))
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func TestALoggedFileHasTheICDsKeywordsAndPassesFitsverify(t *testing.T) {
	rig, to := start(t)
	to.Do("ta_state.camera camera=fpi binning=2 adcu=14 integration=0.25")
	rig.Advance(time.Second)
	comment := "It's " + strings.Repeat("long ", 30) + "END"
	if got := logImages(t, rig, to, fmt.Sprintf("ta_fpi.log file=Orion comment=%q", comment), 1); got != "wrote /"+images+"Orion.fits" {
		t.Error(got)
	}
	header := logged(t, rig, "Orion.fits").Header
	for key := range strings.FieldsSeq(`SIMPLE BITPIX NAXIS NAXIS1 NAXIS2 ORIGIN DATE HISTORY DATASRC CREATOR SCLUSER SCLROLE SCLCOMNT
		FILENAME OBSERVAT TELESCOP IMAGTYP INSTRUME DATE-OBS UTCSTART UTCEND EXPTIME BINNING PIXBITS DATAMAX DATAMIN IMAGE_SN
		IMAGUSE FILTPOS FOCLEN KWDICT FPIFOCUS FPIRETCL TELRA TELDEC TELROF`) {
		if !slices.ContainsFunc(header, func(card fits.Card) bool { return strings.TrimSpace(card.String()[:8]) == key }) {
			t.Errorf("%s is missing", key)
		}
	}
	for key, want := range map[string]string{
		"SCLUSER": "to", "SCLCOMNT": comment, "FILENAME": "Orion.fits", "INSTRUME": "FPI", "EXPTIME": "0.25", "BINNING": "2x2", "NAXIS1": "512",
		"PIXBITS": "14", "DATAMAX": "16383", "DATASRC": "TEST", "SIMULATE": "T", "FILTPOS": "CLEAR", "CTYPE1": "RA---TAN", "FPIFOCUS": "300.0",
	} {
		if got, _ := header.Text(key); got != want {
			t.Errorf("%s is %q, want %q", key, got, want)
		}
	}
	if _, err := exec.LookPath("fitsverify"); err != nil {
		t.Skip("fitsverify is not installed; packaging/setup.sh test installs it")
	}
	if report, _ := exec.Command("fitsverify", rig.Path(images+"Orion.fits")).CombinedOutput(); !bytes.Contains(report, []byte("0 warning(s) and 0 error(s)")) {
		t.Errorf("%s", report)
	}
}

// loneStars returns the catalogue's stars that an image shows well and alone.
func loneStars(image *fits.Image, brightest, faintest float64, at time.Time) (stars []sky.Star) {
	size := float64(image.Plane.Width)
	centre := image.Projection.ToSky(size/2, size/2)
	radius := centre.Separation(image.Projection.ToSky(size/2, 20))
	for star := range sky.Stars(sky.Cone{Centre: centre, Radius: radius, Faintest: faintest, Epoch: at}) {
		near := sky.Stars(sky.Cone{Centre: star.Direction, Radius: radius / 40, Faintest: star.Magnitude + 4, Epoch: at})
		if star.Magnitude > brightest && len(slices.Collect(near)) == 1 {
			stars = append(stars, star)
		}
	}
	return stars[:min(len(stars), 8)]
}

func TestWithAstropyALoggedFilesWCSPutsStarsOnTheirImages(t *testing.T) {
	pythons := []string{"/usr/bin/python3", "python3"}
	python := slices.IndexFunc(pythons, func(name string) bool { return exec.Command(name, "-c", "import astropy").Run() == nil })
	if python < 0 {
		t.Skip("Astropy is not installed; packaging/setup.sh test installs it")
	}
	rig, to := start(t)
	var stars []string
	for _, binning := range []int{2, 1} {
		rig.Advance(time.Minute) // the gyros drift
		for camera, magnitudes := range map[string][2]float64{"wfi": {2, 6.6}, "ffi": {4, 8.6}, "fpi": {0, 13}} {
			name := fmt.Sprint(camera, binning)
			to.Do(fmt.Sprintf("ta_state.camera camera=%s binning=%d", camera, binning))
			rig.Advance(time.Second)
			logImages(t, rig, to, "ta_"+camera+".log file="+name, 1)
			image := logged(t, rig, name+".fits")
			date, _ := image.Header.Text("DATE-OBS")
			at, _ := time.Parse(time.DateOnly, date)
			found := loneStars(image, magnitudes[0], magnitudes[1], at)
			if len(found) == 0 {
				t.Errorf("%s has no star to test", name)
			}
			for _, star := range found {
				ra, dec := star.Direction.LonLat()
				stars = append(stars, fmt.Sprint(rig.Path(images+name+".fits"), " ", ra/sky.Degree, dec/sky.Degree))
			}
		}
	}
	peer := exec.Command(pythons[python], "testdata/star_offsets.py")
	peer.Stdin, peer.Stderr = strings.NewReader(strings.Join(stars, "\n")), os.Stderr
	output, err := peer.Output()
	offsets := strings.Fields(string(output))
	if err != nil || len(offsets) != len(stars) {
		t.Fatalf("%d offsets for %d stars: %v", len(offsets), len(stars), err)
	}
	worst := 0.0
	for i, text := range offsets {
		offset, err := strconv.ParseFloat(text, 64)
		worst = math.Max(worst, offset)
		if err != nil || !(offset <= 0.3) {
			t.Errorf("%s is %s pixel out", stars[i], text)
		}
	}
	t.Logf("%d stars, the worst %.2f pixel out", len(stars), worst)
}

func TestASeriesIsNumberedAndOnlyAChosenNameOverwrites(t *testing.T) {
	rig, to := start(t)
	serial := func(name string) float64 {
		number, _ := logged(t, rig, name).Header.Float("IMAGE_SN")
		return number
	}
	logImages(t, rig, to, "ta_wfi.log file=run n_times=3", 3)
	if first, third := serial("run.1.fits"), serial("run.3.fits"); third != first+2 {
		t.Errorf("the series holds images %v to %v", first, third)
	}
	logImages(t, rig, to, "ta_wfi.log file=RUN.fits n_times=2", 2)
	if serial("run.1.fits") <= serial("run.3.fits") {
		t.Error("run.1.fits was not overwritten")
	}
	logImages(t, rig, to, "ta_wfi.log", 1)
	logImages(t, rig, to, "ta_wfi.log", 1)
	logImages(t, rig, to, "ta_ffi.log type=binary file=raw", 1)
	want := []string{"raw.bin", "run.1.fits", "run.2.fits", "run.3.fits", "to.wfi_image.1.fits", "to.wfi_image.2.fits"}
	if got := listing(rig); !slices.Equal(got, want) {
		t.Errorf("the folder holds %q", got)
	}
	var frame imaging.Frame
	if err := frame.DecodePacket([]byte(rig.ReadFile(images + "raw.bin"))); err != nil || frame.Camera != imaging.FFI {
		t.Errorf("the binary file is of the %v: %v", frame.Camera, err)
	}
	for name, want := range map[string]string{
		"raw.bin":    `{"kind":"imager_packet","camera":"FFI"`,
		"run.1.fits": `{"kind":"fits","width":1024,"height":1024,"extension":0,"planes":1,"center":{"ra_deg":`,
	} {
		if report, err := engine.Check(rig.Path(images + name)); !strings.HasPrefix(string(report.JSON), want) {
			t.Errorf("checking %s gives %s: %v", name, report.JSON, err)
		}
	}
}

func TestLogRefusesBadNamesReportsAFailedWriteAndCanBeCancelled(t *testing.T) {
	rig, to := start(t)
	for _, name := range []string{`"../up"`, `"/tmp/x"`, `""`, strings.Repeat("x", 198)} {
		to.Refuses("ta_wfi.log file="+name, scl.BadValue, "plain file name")
	}
	to.Refuses("ta_wfi.log n_times=101", scl.BadValue, "n_times")
	rig.WriteFile(images+"taken.fits/inside", "")
	to.Refuses("ta_wfi.log file=taken", scl.Failed, "cannot write /"+images+"taken.fits")
	if response := to.Begin("ta_wfi.log n_times=100").Cancel(); response.Type != scl.Aborted {
		t.Error(response)
	}
	rig.Advance(time.Second)
	if got := listing(rig); len(got) != 1 || !strings.Contains(to.Do("ta_wfi.debug").String(), "waiting_commands=0") {
		t.Errorf("the folder holds %q", got)
	}
	to.Begin("ta_wfi.log n_times=100") // closing must not wait for it
}

func TestALostCameraEndsASeriesAndKeepsWhatCame(t *testing.T) {
	rig, to := start(t)
	md := rig.Login("md")
	pending := to.Begin("ta_wfi.log file=cut n_times=9")
	rig.Advance(700 * time.Millisecond)
	md.Do("sim.fault name=wfi_disconnect active=yes")
	if got := pending.Finish().Message(); got != "the WFI is not connected; 2 of 9 images came" || len(listing(rig)) != 2 {
		t.Errorf("%s; the folder holds %q", got, listing(rig))
	}
	to.Refuses("ta_wfi.image_to_hk", scl.Failed, "not connected")
}

func TestOnlyItsOwnerOrADirectorReplacesALoggedFrame(t *testing.T) {
	rig, to := start(t)
	logImages(t, rig, to, "ta_ffi.log file=star.2", 1)
	logImages(t, rig, to, "ta_ffi.log", 1)
	rig.Restart()
	before := rig.ReadFile(images + "star.2.fits")
	instrument := rig.Login("instrument")
	for _, arguments := range []string{"file=STAR.2.fits", "file=star n_times=3", "file=to.ffi_image.1"} {
		if final := instrument.Begin("ta_wfi.log " + arguments).Await(); final.Type != scl.Failed || !strings.Contains(final.Message(), "belongs to to") {
			t.Errorf("%s answered %s", arguments, final)
		}
	}
	if files, _ := os.ReadDir(rig.Path(images)); len(files) != 2 || rig.ReadFile(images+"star.2.fits") != before {
		t.Errorf("the refusals changed the folder, which holds %v", files)
	}
	for _, role := range []string{"md", "to"} {
		logImages(t, rig, rig.Login(role), "ta_ffi.log file=star.2", 1)
		after := rig.ReadFile(images + "star.2.fits")
		if after == before {
			t.Errorf("%s did not replace the frame", role)
		}
		before = after
	}
}
