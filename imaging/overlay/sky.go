package overlay

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"mccs/imaging/sexagesimal"
	"mccs/imaging/sky"
)

// compass shows north and east as they are at the middle of the screen.
func (d *Drawing) compass() {
	middle, _ := d.toScreen(d.centre)
	ra, dec := d.centre.LonLat()
	local := sky.Attitude(ra, dec, 0)
	origin := Point{float64(d.surface.View.Width) - d.units(38), float64(d.surface.View.Height) - d.units(38)}
	d.keepClear(origin, d.units(12))
	for i, axis := range [...]sky.Vector{{Y: d.pixelAngle, Z: 1}, {X: d.pixelAngle, Z: 1}} {
		p, _ := d.toScreen(local.Apply(axis.Unit()))
		turns := math.Atan2(p.Y-middle.Y, p.X-middle.X) / (2 * math.Pi)
		tip := origin.plus(heading(turns), d.units(20))
		d.line(origin, tip)
		d.line(tip, tip.plus(heading(turns+0.43), d.units(5)))
		d.line(tip, tip.plus(heading(turns-0.43), d.units(5)))
		d.addLabel("NE"[i:i+1], origin.plus(heading(turns), d.units(29)), 0)
	}
}

// Round lengths: in arcseconds, and in seconds of right ascension.
var (
	roundArcsec  = []float64{0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200, 18000, 36000, 108000}
	roundSeconds = []float64{0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200}
)

// roundDown returns the largest round value up to limit, or else the smallest.
func roundDown(round []float64, limit float64) float64 {
	i, exact := slices.BinarySearch(round, limit)
	if exact {
		return limit
	}
	return round[max(i-1, 0)]
}

func (d *Drawing) scaleBar() {
	maxLength := min(float64(d.surface.View.Width)/4, d.units(140))
	arcsec := roundDown(roundArcsec, maxLength*d.pixelAngle/sky.Arcsecond)
	left := Point{math.Floor(d.units(12)) + 0.5, math.Floor(float64(d.surface.View.Height)-d.units(12)) + 0.5}
	right := Point{left.X + arcsec*sky.Arcsecond/d.pixelAngle, left.Y}
	d.line(left, right)
	for _, end := range [...]Point{left, right} {
		d.line(end, Point{end.X, end.Y - d.units(4)})
	}
	value, unit := arcsec, "″"
	if arcsec >= 3600 {
		value, unit = arcsec/3600, "°"
	} else if arcsec >= 60 {
		value, unit = arcsec/60, "′"
	}
	d.addLabel(strconv.FormatFloat(value, 'f', -1, 64)+unit, Point{(left.X + right.X) / 2, left.Y - d.units(11)}, 0)
}

// catalogueStars circles the brightest stars in view and gives their magnitudes.
func (d *Drawing) catalogueStars() {
	const maxStars = 40
	// The sky has about 8 stars a square degree to V 10, and 2.6 times as many
	// for each magnitude more. Ask for several times the number wanted.
	squareDegrees := math.Pi * d.radius * d.radius / (sky.Degree * sky.Degree)
	faintest := 10 + math.Log(6*maxStars/(8*squareDegrees))/math.Log(2.6)
	for star := range sky.Stars(sky.Cone{Centre: d.centre, Radius: d.radius, Faintest: faintest, Epoch: d.surface.Epoch}) {
		if p, ok := d.toScreen(star.Direction); ok && d.visible(p) {
			d.stars = append(d.stars, star)
		}
	}
	slices.SortFunc(d.stars, func(a, b sky.Star) int { return cmp.Compare(a.Magnitude, b.Magnitude) })
	d.width = 1
	d.stars = d.stars[:min(maxStars, len(d.stars))]
	for _, star := range d.stars {
		p, _ := d.toScreen(star.Direction)
		d.circle(p, d.units(7))
		d.keepClear(p, d.units(5))
		d.addLabel(strconv.FormatFloat(star.Magnitude, 'f', 1, 64), p, d.units(7))
	}
}

func (d *Drawing) grid() {
	const points, maxLines = 64, 60
	d.width = 0.8
	ra, dec := d.centre.LonLat()
	south, north := max(dec-d.radius, -math.Pi/2), min(dec+d.radius, math.Pi/2)
	halfWidth := math.Pi // a pole is in view
	if math.Abs(dec)+d.radius < math.Pi/2 {
		halfWidth = math.Asin(math.Sin(d.radius) / math.Cos(dec))
	}
	along := func(from, to float64, i int) float64 { return from + (to-from)*float64(i)/(points-1) }

	step := roundDown(roundArcsec, d.radius/2/sky.Arcsecond)
	at := math.Ceil(south/sky.Arcsecond/step) * step
	for n := 0; at*sky.Arcsecond < north && n < maxLines; n++ {
		text := forStep(declination, step).Text(at / 3600)
		d.gridLine(text, points, func(i int) sky.Vector {
			return sky.Direction(along(ra+halfWidth, ra-halfWidth, i), at*sky.Arcsecond)
		})
		at += step
	}
	const second = sky.Hour / 3600
	step = roundDown(roundSeconds, halfWidth/2/second)
	at = math.Ceil((ra-halfWidth)/second/step) * step
	for n := 0; at*second < ra+halfWidth && n < maxLines; n++ {
		text := forStep(rightAscension, step).Text(math.Mod(at+86400, 86400) / 3600)
		d.gridLine(text, points, func(i int) sky.Vector { return sky.Direction(at*second, along(north, south, i)) })
		at += step
	}
}

// gridLine draws a line and labels it where it comes into view.
func (d *Drawing) gridLine(text string, points int, direction func(i int) sky.Vector) {
	first := len(d.strokes)
	d.path(points, direction)
	for _, stroke := range d.strokes[first:] {
		if d.visible(stroke.From) && d.visible(stroke.To) && stroke.From.distance(stroke.To) > 0 {
			d.addLabel(text, stroke.To, 1)
			return
		}
	}
}

var (
	declination    = sexagesimal.Format{Marks: []string{"°", "′", "″"}, Plus: "+", Minus: "−"}
	rightAscension = sexagesimal.Format{Marks: []string{"h", "m", "s"}, Hours: true}
)

// forStep keeps only the parts that a grid's step, in seconds, needs.
func forStep(format sexagesimal.Format, step float64) sexagesimal.Format {
	switch {
	case step >= 3600:
		format.Marks = format.Marks[:1]
	case step >= 60:
		format.Marks = format.Marks[:2]
	case step < 1:
		format.Decimals = 1
	}
	return format
}
