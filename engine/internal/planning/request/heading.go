package request

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/planning/table"
	"mccs/engine/scl"
)

// role is something that a column can hold.
type role struct {
	name string
	// headings are what people call it, without spaces or punctuation. The likeliest come first.
	headings string
	units    map[string]float64
}

// ignore is the role of a column that is not read.
const ignore = "ignore"

var roles = []role{
	{"name", "name target targetname object objectname objname source sourcename star starname mainid identifier designation ident objectid targetid", nil},
	{"ra", "ra rightascension alpha α targetra raj rab ramdeg", angleUnits},
	{"dec", "dec de decl declination delta δ targetdec decj dej deb decb demdeg", angleUnits},
	{"position", "radec coord1 coordinates coords coord position coord2 coord3 coord4 skycoord", angleUnits},
	{"duration", "duration dur exposure exposuretime exptime obstime integration integrationtime totaltime observingtime timeontarget exp time length", timeUnits},
	{"priority", "priority prio pri", nil},
	{"id", "id obsid requestid reqid no nr number", nil},
	{"equinox", "equinox frame", nil},
	{"epoch", "epoch", nil},
	{"ra_min", "ram ramin raminutes", nil},
	{"ra_sec", "ras rasec raseconds", nil},
	{"dec_sign", "decsign design decsgn declinationsign signdec sign", nil},
	{"dec_min", "dem decm decmin decminutes", nil},
	{"dec_sec", "des decs decsec decseconds", nil},
	{"glon", "glon galacticlongitude gallon gall", angleUnits},
	{"glat", "glat galacticlatitude gallat galb", angleUnits},
	{"min_duration", "minduration minimumduration mintime", timeUnits},
	{"max_duration", "maxduration maximumduration maxtime", timeUnits},
	{"roll", "roll rof pa positionangle", angleUnits},
	{"roll_tolerance", "rolltolerance rolltol", angleUnits},
	{"y_offset", "yoffset offsety", angleUnits},
	{"z_offset", "zoffset offsetz", angleUnits},
	{"dither", "dither ditheramplitude", angleUnits},
	{"start", "windowstart start starttime earliest notbefore from", nil},
	{"end", "windowend end endtime latest notafter until to", nil},
	{"after", "after preceding follows", nil},
	{"instrument", "instrument", nil},
	{"chop_throw", "chopthrow", angleUnits},
	{"chop_angle", "chopangle", angleUnits},
	{"chop_frame", "chopframe", nil},
	{"nod_throw", "nodthrow", angleUnits},
	{"nod_angle", "nodangle", angleUnits},
	{"nod_frame", "nodframe", nil},
	{"moving", "moving", nil},
	{"comment", "comment comments note notes remark remarks", nil},
}

var (
	nonLetters = regexp.MustCompile(`[^\pL\d°]+`)
	// ignoredWords name a frame or a notation in a heading, and do not change what the column holds.
	ignoredWords = regexp.MustCompile(`[jb]?(?:1[89]|20)\d\d0?|icrs|fk[45]|utc|hms|dms|hhmmss+|ddmmss+|decimal|sexagesimal`)
	// simbadCoordinates matches a heading such as "coord1 (FK4,B1950/1950)".
	simbadCoordinates = regexp.MustCompile(`^(coord\d) ?\([^()]*\)$`)
	// notAPlace has the words that make a column with RA or Dec in its heading something else.
	notAPlace      = regexp.MustCompile(`\b(?:e|d|u|err\w*|sig\w*|unc\w*|pm\w*|mu|proper|motion|off\w*|delta|diff\w*|rate|corr|prec\w*|min|max|sign|cos\w*|size|step|flag|ep\w*)\b`)
	galacticLetter = regexp.MustCompile(`^(?:\w+\.)?[lb](?: ?[(\[_]deg\w*[)\]]?)?$`)
	// ucdRoles has the UCDs of both generations.
	ucdRoles = map[string]string{
		"pos.eq.ra": "ra", "pos.eq.ra;meta.main": "ra", "pos_eq_ra": "ra", "pos_eq_ra_main": "ra",
		"pos.eq.dec": "dec", "pos.eq.dec;meta.main": "dec", "pos_eq_dec": "dec", "pos_eq_dec_main": "dec",
		"pos.galactic.lon": "glon", "pos_gal_lon": "glon", "pos.galactic.lat": "glat", "pos_gal_lat": "glat",
		"meta.id;meta.main": "name", "id_main": "name", "id_target": "name",
	}
)

// The doubt of a column that is recognised by a part of its heading. A known heading has less.
const guessed = 100

// column is a column with the role that it has been given.
type column struct {
	table.Column
	role, unit string
	// doubt orders the columns that have the same role. The least is read.
	doubt int
	// isVague marks a heading that often means something else, such as "time".
	isVague     bool
	isCorrected bool
	// isPacked marks coordinates that have nothing between their parts, such as 053431.9.
	isPacked bool
}

func findRole(name string) role {
	if i := slices.IndexFunc(roles, func(r role) bool { return r.name == name }); i >= 0 {
		return roles[i]
	}
	return role{}
}

func plainHeading(heading string) string {
	heading = simbadCoordinates.ReplaceAllString(strings.ToLower(heading), "$1")
	return ignoredWords.ReplaceAllString(nonLetters.ReplaceAllString(heading, ""), "")
}

// plainUnit returns a declared unit as the tables of units spell it.
func plainUnit(unit string) string {
	unit = strings.ToLower(strings.TrimSpace(unit))
	switch plain := nonLetters.ReplaceAllString(unit, ""); {
	case unit == `"`:
		return "arcsec"
	case unit == "'":
		return "arcmin"
	case strings.HasPrefix(plain, "hhmm"), plain == "hm":
		return "hms"
	case strings.HasPrefix(strings.TrimPrefix(plain, "s"), "ddmm"), plain == "dm":
		return "dms"
	default:
		return plain
	}
}

func readHeading(heading string) column {
	const maxHeading = 100
	c := column{role: ignore}
	if len(heading) > maxHeading {
		return c
	}
	key, name := plainHeading(heading), ""
	for _, r := range roles {
		place := 0
		for known := range strings.FieldsSeq(r.headings) {
			place++
			unit, found := strings.CutPrefix(key, known)
			if found && (unit == "" || r.units[unit] > 0) && len(known) > len(name) {
				c.role, c.unit, c.doubt, name = r.name, unit, place, known
			}
		}
	}
	c.isVague = slices.Contains([]string{"time", "length", "exp", "pa", "from", "to", "frame", "moving"}, name) || c.role == "priority"
	if c.role == "dec" && strings.HasSuffix(heading, "-") {
		c.role = "dec_sign"
	}
	if c.role == ignore {
		c.guess(heading)
	}
	return c
}

// guess recognises a heading by one of its words, as in "s_ra" or "Familiar Name".
func (c *column) guess(heading string) {
	spaced := strings.Replace(nonLetters.ReplaceAllString(strings.ToLower(heading), " "), "right ascension", "ra", 1)
	words := strings.Fields(ignoredWords.ReplaceAllString(spaced, " "))
	has := func(wanted ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(wanted, word) })
	}
	isRA, isDec := has("ra"), has("dec", "de", "decl", "declination")
	switch {
	case has("name", "names", "designation", "hostname") && !has("file", "pi", "observer", "instrument", "filter"):
		c.role = "name"
	case galacticLetter.MatchString(heading) && has("l"):
		c.role = "glon"
	case galacticLetter.MatchString(heading):
		c.role = "glat"
	case len(words) > 4 || notAPlace.MatchString(spaced) || isRA == isDec:
		return
	case isRA:
		c.role = "ra"
	default:
		c.role = "dec"
	}
	c.doubt = guessed
	for _, word := range words {
		if c.role != "name" && angleUnits[word] > 0 {
			c.unit = word
		}
	}
}

// readColumn gives a column its role. What the file declares overrules the heading.
func readColumn(declared table.Column, isCatalogue bool) column {
	c := readHeading(declared.Heading)
	c.Column = declared
	ucd := strings.ToLower(declared.UCD)
	isCoordinate := c.role == "ra" || c.role == "dec" || c.role == "position"
	switch role := ucdRoles[ucd]; {
	case role != "" && !strings.HasPrefix(c.role, role+"_"):
		if role != c.role || c.doubt == guessed {
			c.role, c.doubt = role, guessed-1
		}
		if strings.Contains(ucd, "main") && role != "name" {
			c.doubt = 0
		}
	case isCoordinate && ucd != "" && (!strings.HasPrefix(ucd, "pos") || c.doubt == guessed), isCatalogue && c.isVague && c.role != "priority":
		c.role, c.unit = ignore, ""
	}
	if findRole(c.role).units != nil {
		c.unit = cmp.Or(plainUnit(declared.Unit), c.unit)
	}
	return c
}

// rank implements table.Ranker.
func rank(cells []string) table.Rank {
	has := map[string]bool{}
	for _, cell := range cells {
		c := readHeading(cell)
		has[c.role] = has[c.role] || c.doubt < guessed || len(cells) > 1
	}
	switch {
	case has["ra"] && has["dec"]:
		return table.HasRAAndDec
	case has["position"], has["glon"] && has["glat"]:
		return table.HasPosition
	case has["name"]:
		return table.HasNames
	}
	return table.NoHeader
}

// listRoles returns the roles, each with the units that the window offers for it.
func listRoles() []scl.ListRole {
	all := []scl.ListRole{{Name: ignore}}
	for _, r := range roles {
		listed := scl.ListRole{Name: r.name}
		for _, unit := range []string{"deg", "s", "min", "h", "ks", "rad", "arcmin", "arcsec"} {
			if r.units[unit] > 0 {
				listed.Units = append(listed.Units, unit)
			}
		}
		all = append(all, listed)
	}
	return all
}
