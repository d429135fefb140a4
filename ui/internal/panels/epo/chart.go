package epo

import (
	"image"
	"image/color"
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"mccs/imaging"
	"mccs/imaging/overlay"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/theme"
)

const (
	// chartSize is the chart's width in its own pixels, which a view then scales.
	chartSize     = 1000
	horizonRadius = 490
	faintestStar  = 4.8
	// redrawAngle is how far something must move before the chart is drawn again.
	redrawAngle = 0.2 * sky.Degree
)

// overhead is the stereographic projection of the sky above the horizon, as someone lying
// with their head to the north sees it.
type overhead struct{ zenith sky.Rotation }

// ToSky implements wcs.Projection.
func (o overhead) ToSky(x, y float64) sky.Vector {
	east, north := (chartSize/2-x)/horizonRadius, (chartSize/2-y)/horizonRadius
	return o.zenith.Apply(sky.Vector{X: 2 * east, Y: 2 * north, Z: 1 - east*east - north*north}.Unit())
}

// ToPixel implements wcs.Projection.
func (o overhead) ToPixel(direction sky.Vector) (x, y float64, ok bool) {
	v := o.zenith.Inverse().Apply(direction.Unit())
	return chartSize/2 - horizonRadius*v.X/(1+v.Z), chartSize/2 - horizonRadius*v.Y/(1+v.Z), v.Z >= 0
}

// skyChart is what the chart shows. A direction is the zero vector while it is not known.
type skyChart struct {
	zenith, telescope sky.Vector
	bodies            []flight.Body
	painter           overlay.Painter
}

// Chart shows the sky above the observatory, and where the telescope looks.
func Chart(s *panel.Scope) fyne.CanvasObject {
	direction := func(hoursPath, degreesPath string) func() sky.Vector {
		hoursItem, degreesItem := s.Item(hoursPath), s.Item(degreesPath)
		return func() sky.Vector {
			hours, degrees := hoursItem.Value(), degreesItem.Value()
			if hours.Stale || math.IsNaN(hours.Number+degrees.Number) {
				return sky.Vector{}
			}
			return sky.Direction(hours.Number*sky.Hour, degrees.Number*sky.Degree)
		}
	}
	latitude := flight.Latitude
	if s.Shows("Site") {
		latitude = "mount.site.latitude"
	}
	zenith, telescope := direction("coord.lst", latitude), direction("coord.pos.sibs.ra", "coord.pos.sibs.dec")
	bodies := flight.WatchBodies(s)
	c := new(skyChart)
	raster := canvas.NewRaster(c.draw)
	raster.ScaleMode = canvas.ImageScaleFastest
	s.OnDraw(func() {
		up, sight, present := zenith(), telescope(), bodies()
		if up.Sub(c.zenith).Norm() > redrawAngle || sight.Sub(c.telescope).Norm() > redrawAngle || len(present) != len(c.bodies) {
			c.zenith, c.telescope, c.bodies = up, sight, present
			raster.Refresh()
		}
	})
	return raster
}

func (c *skyChart) draw(width, height int) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	if c.zenith == (sky.Vector{}) || width == 0 || height == 0 {
		return picture
	}
	ra, dec := c.zenith.LonLat()
	projection := overhead{sky.Attitude(ra, dec, 0)}
	view := imaging.View{Width: width, Height: height}.Fitted(chartSize, chartSize)
	scale := max(1, view.Zoom*chartSize/560)
	c.painter.Tint = func(colour color.RGBA) color.RGBA { return colour }
	if r, g, _, _ := theme.Color(theme.Text).RGBA(); r > 2*g { // the red night theme
		c.painter.Tint = func(c color.RGBA) color.RGBA { return color.RGBA{max(c.R, c.G, c.B), c.G / 4, c.B / 8, c.A} }
	}
	disc := func(x, y, radius float64, colour color.RGBA) {
		x, y = view.ToScreen(x, y)
		paintDisc(picture, x, y, radius, c.painter.Tint(colour))
	}
	disc(chartSize/2, chartSize/2, horizonRadius*view.Zoom, color.RGBA{8, 12, 26, 255})
	for star := range sky.Stars(sky.Cone{Centre: c.zenith, Radius: math.Pi / 2, Faintest: faintestStar}) {
		x, y, _ := projection.ToPixel(star.Direction)
		disc(x, y, scale*(0.6+0.42*(faintestStar-star.Magnitude)), color.RGBA{235, 238, 245, 255})
	}
	var scene imaging.Scene
	if c.telescope != (sky.Vector{}) {
		scene.Marks = append(scene.Marks, imaging.Mark{Kind: imaging.MarkPosition, Name: "The telescope looks here", Direction: c.telescope})
	}
	for _, body := range c.bodies {
		if !strings.HasPrefix(body.Kind, "moon of") && body.Kind != "dwarf planet" {
			scene.Marks = append(scene.Marks, imaging.Mark{Kind: imaging.MarkBody, Name: body.Name, Direction: body.Place})
		}
	}
	var drawing overlay.Drawing
	layers := overlay.Layers(0).With(overlay.Positions, true).With(overlay.Objects, true).With(overlay.Constellations, true)
	drawing.Build(&scene, imaging.WFI, overlay.Surface{Projection: projection, View: view, Scale: scale}, layers)
	if x, y, ok := projection.ToPixel(c.telescope); ok && c.telescope != (sky.Vector{}) {
		x, y = view.ToScreen(x, y)
		drawing.Brackets(overlay.Point{X: x, Y: y}, 14*scale)
	}
	c.painter.Paint(picture, &drawing)
	return picture
}

// paintDisc draws a disc with a smooth edge.
func paintDisc(picture *image.RGBA, x, y, radius float64, colour color.RGBA) {
	box := image.Rect(int(x-radius)-1, int(y-radius)-1, int(x+radius)+2, int(y+radius)+2).Intersect(picture.Rect)
	for row := box.Min.Y; row < box.Max.Y; row++ {
		for column := box.Min.X; column < box.Max.X; column++ {
			cover := min(max(radius+0.5-math.Hypot(float64(column)+0.5-x, float64(row)+0.5-y), 0), 1)
			pixel := picture.Pix[picture.PixOffset(column, row):]
			for i, value := range [...]uint8{colour.R, colour.G, colour.B, colour.A} {
				pixel[i] = uint8(float64(pixel[i])*(1-cover) + float64(value)*cover)
			}
		}
	}
}
