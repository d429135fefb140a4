package main

import (
	"cmp"
	"log"
	"regexp"
	"slices"
	"strings"
)

var kinds = map[string]string{
	"*": "star", "**": "double star", "Nova": "nova", "*Ass": "group of stars", "OCl": "open cluster", "GCl": "globular cluster",
	"Cl+N": "nebula with a cluster", "G": "galaxy", "GPair": "pair of galaxies", "GTrpl": "group of galaxies",
	"GGroup": "group of galaxies", "PN": "planetary nebula", "HII": "emission nebula", "EmN": "emission nebula", "Neb": "nebula",
	"RfN": "reflection nebula", "DrkN": "dark nebula", "SNR": "supernova remnant", "Other": "object of uncertain kind",
}

// familiarNames go before the sources' own. OpenNGC gives the Flame Nebula's name to its neighbour IC 434.
var familiarNames = map[string][]string{
	"M 8": {"Lagoon Nebula"}, "M 11": {"Wild Duck Cluster"}, "M 13": {"Hercules Cluster"}, "M 17": {"Omega Nebula"},
	"M 42": {"Orion Nebula"}, "M 44": {"Beehive Cluster", "Praesepe"}, "M 45": {"Pleiades", "Seven Sisters"},
	"M 76": {"Little Dumbbell Nebula"}, "M 101": {"Pinwheel Galaxy"}, "NGC 104": {"47 Tucanae", "47 Tuc"},
	"NGC 253": {"Sculptor Galaxy"}, "NGC 292": {"Small Magellanic Cloud", "SMC"}, "ESO 56-115": {"Large Magellanic Cloud", "LMC"},
	"NGC 2024": {"Flame Nebula"}, "NGC 2070": {"Tarantula Nebula", "30 Doradus", "30 Dor"}, "NGC 5128": {"Centaurus A", "Cen A"},
}

// radioSources are famous targets that OpenNGC lacks. The places are from Reid and Brunthaler
// (2004, ApJ 616, 872), and from Green's catalogue of supernova remnants.
var radioSources = []*object{
	{names: []string{"Sgr A*", "Galactic Centre", "Galactic Center", "Sagittarius A*"}, common: "Galactic Centre", kind: "radio source",
		constellation: "Sagittarius", raDeg: 15 * sexagesimal("17:45:40.0409"), decDeg: sexagesimal("-29:00:28.118")},
	{names: []string{"Cas A", "Cassiopeia A", "3C 461"}, common: "Cassiopeia A", kind: "supernova remnant",
		constellation: "Cassiopeia", raDeg: 15 * sexagesimal("23:23:26"), decDeg: sexagesimal("+58:48:00"), major: "5"},
}

var (
	paddedNumber    = regexp.MustCompile(`^([A-Za-z]+) ?0*(\d)`)
	keptIdentifiers = regexp.MustCompile(`^(C|Cl|Mel|UGC|SH 2-) ?\d+$`)
)

// designation turns NGC0224 into NGC 224.
func designation(name string) string { return paddedNumber.ReplaceAllString(name, "$1 $2") }

func sexagesimal(text string) float64 {
	parts := strings.Split(strings.TrimLeft(text, "+-"), ":")
	value := number(parts[0]) + number(parts[1])/60 + number(parts[2])/3600
	if text[0] == '-' {
		return -value
	}
	return value
}

func list(text string) (items []string) {
	for item := range strings.SplitSeq(text, ",") {
		if trimmed := strings.TrimPrefix(strings.TrimSpace(item), "the "); trimmed != "" {
			items = append(items, trimmed)
		}
	}
	return items
}

// deepSky returns OpenNGC's objects with Messier's first, so that those win a shared name. An
// entry that repeats another becomes one of its names.
func deepSky(records []record, constellations map[string]constellation) []*object {
	var messier, others []*object
	byName := map[string]*object{}
	for _, r := range records {
		if kinds[r["Type"]] == "" {
			continue
		}
		o := deepSkyObject(r)
		o.constellation = constellations[r["Const"]].name
		byName[designation(r["Name"])], byName[o.names[0]] = o, o
		if r["M"] != "" {
			messier = append(messier, o)
		} else {
			others = append(others, o)
		}
	}
	for _, r := range records {
		if r["Type"] != "Dup" {
			continue
		}
		var original *object
		for _, catalogue := range []string{"M", "NGC", "IC"} {
			for _, entry := range list(r[catalogue]) {
				original = cmp.Or(original, byName[designation(catalogue+entry)])
			}
		}
		if original == nil { // it keeps its own place
			log.Printf("%s repeats no known object", r["Name"])
			o := deepSkyObject(r)
			o.kind, o.constellation = kinds["Other"], constellations[r["Const"]].name
			others = append(others, o)
			continue
		}
		original.names = slices.Concat(original.names, []string{designation(r["Name"])}, list(r["Common names"]))
	}
	return slices.Concat(messier, radioSources, others)
}

func deepSkyObject(r record) *object {
	o := &object{
		kind: kinds[r["Type"]], raDeg: 15 * sexagesimal(r["RA"]), decDeg: sexagesimal(r["Dec"]),
		major: r["MajAx"], minor: r["MinAx"], angleDeg: r["PosAng"], magnitude: cmp.Or(r["V-Mag"], r["B-Mag"]),
	}
	if r["M"] != "" {
		o.names = []string{designation("M" + r["M"])}
	}
	o.names = slices.Compact(append(o.names, designation(r["Name"])))
	familiar := familiarNames[o.names[0]]
	common := slices.DeleteFunc(list(r["Common names"]), func(name string) bool {
		return slices.Contains(familiar, name) || name == "Flame Nebula"
	})
	common = slices.Concat(familiar, common)
	if len(common) > 0 {
		o.common = common[0]
	}
	o.names = append(o.names, common...)
	for _, identifier := range list(r["Identifiers"]) {
		if keptIdentifiers.MatchString(identifier) {
			o.names = append(o.names, designation(identifier))
		}
	}
	return o
}
