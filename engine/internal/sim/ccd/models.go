package ccd

import (
	"math"
	"strings"
	"sync"

	"mccs/imaging/objects"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// part is an ellipse of light in a model. Its brightness falls exponentially from the centre,
// or else as a Gaussian. Its scale is a fraction of the object's half length and half width.
type part struct {
	share, scale float64
	gaussian     bool
}

// A model has the catalogue's size and total brightness. How the light is spread is our choice.
var (
	galaxyModel   = []part{{0.2, 0.04, false}, {0.8, 0.27, false}}
	nebulaModel   = []part{{0.3, 0.035, false}, {0.35, 0.1, false}, {0.35, 0.3, false}}
	globularModel = []part{{0.4, 0.07, false}, {0.6, 0.25, false}}
	plainModel    = []part{{1, 0.45, true}}
)

// modelOf returns nil for a star, a dark nebula, and an object with no size or brightness.
func modelOf(o *objects.Object) []part {
	switch {
	case o.Major == 0 || math.IsInf(o.Magnitude, 1) || o.Kind == "dark nebula":
		return nil
	case strings.Contains(o.Kind, "galax"):
		return galaxyModel
	case o.Kind == "globular cluster":
		return globularModel
	case o.Kind == "planetary nebula" || o.Kind == "supernova remnant" || o.Kind == "open cluster":
		return plainModel
	case strings.Contains(o.Kind, "nebula"):
		return nebulaModel
	}
	return nil
}

func fluxOf(magnitude float64) float64 { return math.Exp(-0.4 * math.Ln10 * magnitude) }

// clusterFluxes remembers the result of modelFlux for each open cluster.
var clusterFluxes sync.Map

// modelFlux returns the light of a model, as a fraction of magnitude 0. An open cluster's
// brightest stars are drawn as stars, so its model has only the rest.
func modelFlux(o *objects.Object) float64 {
	flux := fluxOf(o.Magnitude)
	if o.Kind != "open cluster" {
		return flux
	}
	if known, found := clusterFluxes.Load(o); found {
		return known.(float64)
	}
	for star := range sky.Stars(sky.Cone{Centre: o.Direction, Radius: o.Major / 2, Faintest: firstFaintMagnitude}) {
		flux = max(flux-fluxOf(star.Magnitude), 0)
	}
	clusterFluxes.Store(o, flux)
	return flux
}

// drawExtended draws all that is larger than a star and may show in a cone.
func (r *readout) drawExtended(run []pose, beam Beam, zeroPoint float64, cone sky.Cone) {
	if cone.Radius == 0 { // the attitude is not a number
		return
	}
	for o := range objects.Near(cone.Centre, cone.Radius) {
		if parts := modelOf(o); parts != nil {
			r.forSpots(run, max(r.sigma, parts[0].scale*o.Minor/2/r.sensor.radiansPerPixel()), func(p pose) {
				r.drawModel(o, parts, r.projection(p, beam), zeroPoint*p.share*modelFlux(o))
			})
		}
	}
	for _, survey := range r.surveys {
		if survey.Centre.Separation(cone.Centre) < cone.Radius+survey.Width {
			r.forSpots(run, 2*r.sigma, func(p pose) { r.drawSurvey(survey, r.projection(p, beam), zeroPoint*p.share) })
		}
	}
	for i, body := range r.lastBodies {
		if r.isResolved(body) {
			r.forSpots(run, max(r.sigma, r.discRadius(body)/8), func(p pose) {
				r.drawDisc(r.bodyAt(i, p.phase), r.discRadius(body), r.projection(p, beam), zeroPoint*p.share*fluxOf(body.Magnitude))
			})
		}
	}
}

// faintestLight is where a smooth source is cut off, in electrons for an unbinned pixel.
func (r *readout) faintestLight() float64 {
	return faintestWing * r.deviation / float64(r.binning*r.binning)
}

func (r *readout) drawModel(o *objects.Object, parts []part, projection wcs.Tangent, electrons float64) {
	// ellipse is a part in pixels.
	type ellipse struct {
		peak, long, short float64
		gaussian          bool
	}
	x, y, ok := projection.ToPixel(o.Direction)
	if !ok {
		return
	}
	pixel := r.sensor.radiansPerPixel()
	blur := math.Hypot(r.sigma, 0.4*float64(r.binning))
	var shown []ellipse
	radius, finest := 0.0, math.Inf(1)
	for _, p := range parts {
		e := ellipse{long: math.Hypot(p.scale*o.Major/2/pixel, blur), short: math.Hypot(p.scale*o.Minor/2/pixel, blur), gaussian: p.gaussian}
		e.peak = electrons * p.share / (2 * math.Pi * e.long * e.short)
		folds := math.Log(e.peak / r.faintestLight())
		if !(folds > 0) {
			continue
		}
		if p.gaussian {
			folds = math.Sqrt(2 * folds)
		}
		shown = append(shown, e)
		radius, finest = max(radius, folds*e.long), min(finest, e.short)
	}
	if shown == nil {
		return
	}
	if len(shown) > 1 && finest < 8*float64(r.binning) {
		// Drawn apart, only the small core needs a fine grid.
		for i := range parts {
			r.drawModel(o, parts[i:i+1], projection, electrons)
		}
		return
	}
	ra, dec := o.Direction.LonLat()
	tipX, tipY, _ := projection.ToPixel(sky.Attitude(ra, dec, o.Angle).Apply(sky.Vector{Y: pixel, Z: 1}))
	sin, cos := math.Sincos(math.Atan2(tipY-y, tipX-x))
	// No light is drawn beyond the distance at which objects.Near finds the object.
	radius = min(radius, o.Major/pixel+r.faintRadius())
	nearSurvey := r.nearSurvey(o.Direction, radius*pixel)
	r.addSmooth(x, y, radius, finest, func(px, py float64) (sum float64) {
		along, across := (px-x)*cos+(py-y)*sin, (py-y)*cos-(px-x)*sin
		if along*along+across*across > radius*radius || nearSurvey && r.inSurvey(projection.ToSky(px, py)) {
			return 0
		}
		for _, e := range shown {
			u, v := along/e.long, across/e.short
			if e.gaussian {
				sum += e.peak * math.Exp(-(u*u+v*v)/2)
			} else {
				sum += e.peak * math.Exp(-math.Sqrt(u*u+v*v))
			}
		}
		return sum
	})
}

// discRadius is in unbinned pixels.
func (r *readout) discRadius(body Body) float64 {
	return body.DiameterArcsec * sky.Arcsecond / 2 / r.sensor.radiansPerPixel()
}

// isResolved reports whether a body looks like a disc, and not like a blurred star.
func (r *readout) isResolved(body Body) bool { return r.discRadius(body) > 4*r.sigma }

// drawDisc draws an evenly lit disc with a blurred edge.
func (r *readout) drawDisc(centre sky.Vector, radius float64, projection wcs.Tangent, electrons float64) {
	x, y, ok := projection.ToPixel(centre)
	if !ok {
		return
	}
	level, edge := electrons/(math.Pi*radius*radius), 7*r.sigma
	r.addSmooth(x, y, radius+edge, 1.5*r.sigma, func(px, py float64) float64 {
		switch beyond := math.Sqrt((px-x)*(px-x)+(py-y)*(py-y)) - radius; {
		case beyond > edge:
			return 0
		case beyond < -edge:
			return level
		default:
			return level * math.Erfc(beyond/(math.Sqrt2*r.sigma)) / 2
		}
	})
}
