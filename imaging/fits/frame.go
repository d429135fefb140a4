package fits

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"strconv"
	"time"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// Request says who asked for a frame's file, and when. Any of it may be empty.
type Request struct {
	// Time is the mission time of the request; zero is when the frame was sent.
	Time       time.Time
	User, Role string
	Comment    string
	// FileName has no folder in it.
	FileName string
}

// The Standard's dates, unlike the ICD's sample, have no Z.
const (
	dateLayout  = "2006-01-02T15:04:05.000"
	clockLayout = "15:04:05.000Z"
)

// WriteFrame writes a frame as the logged FITS file of the ICD's Appendix C-1,
// with a TAN WCS that is shifted onto the catalogue stars found in it. The
// frame of another observatory's camera keeps its driver's cards, and its WCS is not shifted.
func WriteFrame(w io.Writer, frame *imaging.Frame, request Request) error {
	if frame.Camera >= imaging.CameraCount || len(frame.Pixels) != frame.Width()*frame.Height() {
		return fmt.Errorf("%d pixels of camera %d are not a frame binned by %d", len(frame.Pixels), uint8(frame.Camera), frame.Binning)
	}
	start := frame.Start.UTC()
	source := "ASTRO"
	if frame.Simulated || frame.Type == imaging.TypeTest {
		source = "TEST"
	}
	header := Header{
		Text("ORIGIN", "SOFIA", ""),
		Text("DATE", cmp.Or(request.Time, frame.Sent).UTC().Format(dateLayout), "mission time of the request, UTC"),
		historyCard("Created by the SOFIA Mission Control System software"),
		Text("DATASRC", source, "ASTRO only for the real sky"),
		Bool("SIMULATE", frame.Simulated, "T: a simulator made these pixels"),
		Text("CREATOR", "sessiond", ""),
		Text("SCLUSER", request.User, "who asked for the image"),
		Text("SCLROLE", request.Role, "in which role"),
		Text("SCLCOMNT", request.Comment, "the request's comment"),
		Text("FILENAME", request.FileName, ""),
		Text("OBSERVAT", "SOFIA", ""),
		Text("TELESCOP", "SOFIA", ""),
		Text("IMAGTYP", nameOf(int(frame.Type), "CCD_IMAGE", "FLATFIELD", "DARKFIELD", "TEST"), ""),
		Text("INSTRUME", frame.Camera.String(), "guide camera"),
		Text("DATE-OBS", start.Format(time.DateOnly), "day on which the exposure began"),
		Text("UTCSTART", start.Format(clockLayout), "when it began"),
		Text("UTCEND", start.Add(frame.Integration).Format(clockLayout), "when it ended"),
		Float("EXPTIME", float64(frame.Integration.Microseconds())/1e6, "[s]"),
		Text("BINNING", fmt.Sprintf("%[1]dx%[1]d", frame.Binning), ""),
		Int("PIXBITS", frame.Bits, "bits that the camera digitised"),
		Int("DATAMAX", int(frame.FullScale()), "count of a saturated pixel"),
		Int("DATAMIN", 0, "least possible count"),
		Int("IMAGE_SN", frame.Serial, "serial number"),
		Text("IMAGUSE", nameOf(int(frame.Use), "NONE", "MONITOR", "NORMAL", "DARK_ACQUISITION", "TEST"), ""),
		Text("FILTPOS", filterName(frame.Filter), "filter wheel"),
		Float("FOCLEN", widen(frame.FocalLengthMM), "[mm] focal length"),
		Text("KWDICT", "DCS SI 01 A", "keyword dictionary"),
		Float("FPIFOCUS", widen(frame.FocusMM), "[mm] the FPI's focus; -1000 is unknown"),
		Float("FPIRETCL", widen(frame.Reticle), "the FPI's reticle, 0 to 1; -1 is unknown"),
	}
	if !frame.FromSOFIA() {
		header = withoutSOFIA(header, frame)
	}
	header = append(header, wcsCards(frame)...)
	if s := frame.Scaling; !s.IsAutomatic() {
		header = append(header,
			Int("SCALEMIN", int(s.Min), "count to show as black"),
			Int("SCALEMAX", int(s.Max), "count to show as white"))
	}
	if frame.Simulated {
		header = append(header, Comment("SIMULATED DATA: this is not an observation."))
		header = append(header, modelCards(frame)...)
	}
	return WriteImage(w, frame.Plane(), withDriverCards(header, frame.Cards))
}

// wcsCards returns nothing if the pointing is not known.
func wcsCards(frame *imaging.Frame) Header {
	projection := frame.Projection()
	if projection.StepX == 0 {
		return nil
	}
	state := Header{Text("WCSSTATE", "BELIEVED", "from the telescope's pointing, not solved")}
	if frame.Scene.Solved {
		state = Header{Text("WCSSTATE", "SOLVED", "fitted to the stars in this image")}
	} else if frame.FromSOFIA() { // a shift is enough only where the scale and the angle are known
		dx, dy, stars := register(frame)
		projection.OriginX, projection.OriginY = projection.OriginX+dx, projection.OriginY+dy
		state = append(state,
			Int("WCSSTARS", stars, "Tycho-2 stars that corrected CRPIX"),
			Float("WCSSHIFT", math.Round(math.Hypot(dx, dy)*1e3)/1e3, "[pixel] by how much"))
	}
	return append(pointingCards(projection, frame.Width(), frame.Height()), state...)
}

func pointingCards(t wcs.Tangent, width, height int) Header {
	ra, dec, up := t.Attitude.Pointing()
	sin, cos := math.Sincos(up)
	// FITS rows count upwards, and both axes from 1.
	stepX, stepY := t.StepX/sky.Degree, -t.StepY/sky.Degree
	centreRA, centreDec := t.ToSky(float64(width-1)/2, float64(height-1)/2).LonLat()
	const tenthsInADay = 24 * 36000
	tenths := int(math.Round(centreRA/sky.Hour*36000)) % tenthsInADay
	arcsec := int(math.Round(math.Abs(centreDec) / sky.Arcsecond))
	sign := "+"
	if centreDec < 0 && arcsec > 0 {
		sign = "-"
	}
	return Header{
		Text("TELRA", fmt.Sprintf("%02d:%02d:%02d.%d", tenths/36000, tenths/600%60, tenths/10%60, tenths%10), "centre of the image, J2000"),
		Text("TELDEC", fmt.Sprintf("%s%02d:%02d:%02d", sign, arcsec/3600, arcsec/60%60, arcsec%60), "centre of the image, J2000"),
		Float("TELROF", math.Mod(math.Round(up/sky.Degree*1e4), 360e4)/1e4, "[deg] north, clockwise from up"),
		Text("RADESYS", "ICRS", "the pointing is that of mid-exposure"),
		Text("CTYPE1", "RA---TAN", ""), Text("CTYPE2", "DEC--TAN", ""),
		Text("CUNIT1", "deg", ""), Text("CUNIT2", "deg", ""),
		Float("CRPIX1", t.OriginX+1, ""), Float("CRPIX2", float64(height)-t.OriginY, ""),
		Float("CRVAL1", ra/sky.Degree, ""), Float("CRVAL2", dec/sky.Degree, ""),
		Float("CD1_1", stepX*cos, ""), Float("CD1_2", stepY*sin, ""),
		Float("CD2_1", -stepX*sin, ""), Float("CD2_2", stepY*cos, ""),
		Float("LONPOLE", 180, ""), // the default differs at the pole itself
	}
}

func nameOf(number int, names ...string) string {
	if number < 0 || number >= len(names) {
		return "UNDEFINED"
	}
	return names[number]
}

// filterName spells a filter_position. The tens digit is the colour wheel's position,
// and the units digit is the density wheel's.
func filterName(position int) string {
	colour, density := position/10, position%10
	if colour < 1 || colour > 5 || density < 2 || density > 6 {
		return nameOf(position, "HOME", "CLOSED", "FILTER_DAY", "FILTER_ND1", "FILTER_ND2", "FILTER_ND3", "CLEAR")
	}
	return "FILTER_" + nameOf(density-2, "DAY_", "ND1_", "ND2_", "ND3_", "") + nameOf(colour-1, "U", "G", "R", "I", "Z")
}

// widen converts a float32 to the float64 with the same decimal digits. A plain
// conversion would turn 0.1 into 0.10000000149.
func widen(number float32) float64 {
	wide, _ := strconv.ParseFloat(strconv.FormatFloat(float64(number), 'g', -1, 32), 64)
	return wide
}
