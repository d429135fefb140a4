package main

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"mccs/imaging/sky"
)

var greek = map[string]string{
	"alf": "Alpha", "bet": "Beta", "gam": "Gamma", "del": "Delta", "eps": "Epsilon", "zet": "Zeta", "eta": "Eta", "tet": "Theta",
	"iot": "Iota", "kap": "Kappa", "lam": "Lambda", "mu": "Mu", "nu": "Nu", "ksi": "Xi", "omi": "Omicron", "pi": "Pi", "rho": "Rho",
	"sig": "Sigma", "tau": "Tau", "ups": "Upsilon", "phi": "Phi", "chi": "Chi", "psi": "Psi", "ome": "Omega",
}

var nicknames = map[string][]string{"Polaris": {"North Star", "Pole Star"}, "Sirius": {"Dog Star"}}

// namedStars returns the IAU's stars with the brightest first, so that those win a shared name.
func namedStars(records []record, constellations map[string]constellation) (stars []*object) {
	for _, r := range records {
		for column, cell := range r {
			if cell == "_" {
				r[column] = ""
			}
		}
		name, home := r["Name/Diacritics"], constellations[r["Con"]]
		o := &object{
			names: []string{name}, common: name, kind: "star", constellation: home.name,
			raDeg: number(r["RA(J2000)"]), decDeg: number(r["Dec(J2000)"]), magnitude: r["mag"],
		}
		if id := r["ID"]; id != "" {
			short := strings.TrimRight(id, "0123456789.")
			long := id
			if letter := greek[short]; letter != "" {
				long = letter + strings.TrimLeft(id[len(short):], ".0")
			}
			o.names = append(o.names, long+" "+home.genitive, long+" "+r["Con"], id+" "+r["Con"])
		}
		o.names = append(append(o.names, r["Designation"]), nicknames[name]...)
		if ascii := r["Name/ASCII"]; ascii != name {
			o.names = append(o.names, ascii)
		}
		for _, catalogue := range []string{"HIP", "HD"} {
			if r[catalogue] != "" {
				o.names = append(o.names, catalogue+" "+r[catalogue])
			}
		}
		o.names = slices.Compact(o.names)
		o.takeTychoMotion()
		stars = append(stars, o)
	}
	slices.SortStableFunc(stars, func(a, b *object) int {
		return cmp.Compare(number(cmp.Or(a.magnitude, "99")), number(cmp.Or(b.magnitude, "99")))
	})
	return stars
}

// fastStars are the Hipparcos motions, in mas a year, of the fastest stars that lack one in our Tycho-2.
var fastStars = map[string][2]float64{
	"Barnard's Star": {-798.58, 10328.12}, "Proxima Centauri": {-3775.75, 765.54},
	"Keid": {-2240.12, -3420.27}, "Achird": {1086.59, -559.43},
}

// takeTychoMotion gives a star the motion of the nearest star in Tycho-2 that is about as
// bright. The IAU's list has no motions.
func (o *object) takeTychoMotion() {
	o.eastMas, o.northMas = fastStars[o.common][0], fastStars[o.common][1]
	listed := sky.Direction(o.raDeg*sky.Degree, o.decDeg*sky.Degree)
	nearest := math.Inf(1)
	for star := range sky.Stars(sky.Cone{Centre: listed, Radius: 3 * sky.Arcsecond, Faintest: number(cmp.Or(o.magnitude, "0")) + 2.5}) {
		if apart := star.Direction.Separation(listed); apart < nearest {
			nearest = apart
			o.eastMas, o.northMas = star.EastMasPerYear, star.NorthMasPerYear
		}
	}
}
