package archive

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/dictionary"
)

// thinnedRateHz returns how often a periodic group is recorded when room is short. At these
// rates the last twentieth of the quota holds hours of a flight, instead of minutes.
func thinnedRateHz(group *housekeeping.Group) float64 {
	const fewValues = 8
	switch rate := group.Def.RateHz; {
	case group.Path == "coord.pos.sibs": // where the instrument looks
		return 2
	case group.Def.Name == dictionary.TemplateName: // there may be 200 positions
		return 0.5
	case rate > 10:
		return 1
	case len(group.Items) > fewValues:
		return min(rate, 2)
	default:
		return rate
	}
}

// setRate sets a sampler's nsample. If no rule gives one and the archive is being thinned,
// or if the flight has landed, it also sets the shortest time between two records.
func (a *Archiver) setRate(sampler *groupSampler) {
	nsample, chosen := a.nsampleOf(sampler.group.Path)
	sampler.nsample = nsample
	sampler.gapSeconds = 0
	thin := !a.Settings.FullRates || a.published.level >= nearlyFull
	if def := sampler.group.Def; !chosen && thin && def.RateHz > 0 && thinnedRateHz(sampler.group) < max(def.RateHz, def.ArchiveRateHz) {
		sampler.gapSeconds = 1 / thinnedRateHz(sampler.group)
	}
	sampler.landed = a.flight.landed
	if a.flight.landed && sampler.group.Def.RateHz > 0 {
		sampler.gapSeconds = landedGapSeconds
	}
}

func (a *Archiver) setAllRates() {
	for _, name := range slices.Sorted(maps.Keys(a.sources)) {
		a.setRates(a.sources[name])
		a.publishRecording(a.sources[name])
	}
}

// loadNSamples checks the settings file's nsamples against the dictionary, and applies them.
func (a *Archiver) loadNSamples() error {
	for _, path := range slices.Sorted(maps.Keys(a.Settings.NSample)) {
		lower := strings.ToLower(path)
		// Only built-in sources can be checked, because an instrument may be mounted later.
		if builtin := a.Router.Dictionary.Sources[runs.SourceOf(lower)] != nil; builtin && !a.namesGroups(lower) {
			return fmt.Errorf("%s: archive.nsample: '%.80s' is not a data group or a node above one%s", settings.FileName, path, a.tree.Hint(lower))
		}
		a.setNSample(lower, a.Settings.NSample[path])
	}
	return nil
}

// namesGroups reports whether a path is a data group, is a node above data groups, or
// could name a group that is created later, such as a position.
func (a *Archiver) namesGroups(path string) bool {
	parent := a.tree.Branch(parentOf(path))
	return len(a.tree.Groups(path)) > 0 || parent != nil && parent.Def.Child(dictionary.TemplateName) != nil
}

func parentOf(path string) string { return path[:max(strings.LastIndexByte(path, '.'), 0)] }

// nsampleOf returns the nsample of the rule that is nearest to a group. If there is no
// rule, it returns 1 and chosen is false.
func (a *Archiver) nsampleOf(path string) (nsample int64, chosen bool) {
	if nsample, ok := a.nsamples[path]; ok {
		return nsample, true
	}
	if strings.HasSuffix(path, "_bytes_archived") { // as Appendix B.1 says
		return 0, true
	}
	// A rule for a whole node applies only to periodic groups, so that no event is lost.
	if branch := a.tree.Branch(path); branch != nil && branch.Def.RateHz > 0 {
		for path = parentOf(path); path != ""; path = parentOf(path) {
			if nsample, ok := a.nsamples[path]; ok {
				return nsample, true
			}
		}
	}
	return 1, false
}

// setNSample adds a rule for a path, and removes the rules for the paths below it.
func (a *Archiver) setNSample(path string, nsample int64) {
	maps.DeleteFunc(a.nsamples, func(other string, _ int64) bool { return strings.HasPrefix(other, path+".") })
	a.nsamples[path] = nsample
	if s := a.sources[runs.SourceOf(path)]; s != nil {
		a.setRates(s)
	}
}

func (a *Archiver) setRates(s *source) {
	for _, sampler := range s.samplers {
		a.setRate(sampler)
	}
	a.publishNSamples(s.name)
}

func (a *Archiver) publishNSamples(source string) {
	holder := source + ".archive_nsamples"
	for _, item := range a.tree.Items(holder) {
		name := strings.TrimSuffix(item.Path[len(holder):], "_nsample")
		if strings.HasSuffix(name, "_bytes_archived") {
			name = ".archive_info" + name
		}
		nsample, _ := a.nsampleOf(source + name)
		published := float64(min(nsample, math.MaxInt32))
		if branch := a.tree.Branch(source + name); branch != nil && a.samplers[branch.Group] != nil {
			published = max(published, math.Round(a.samplers[branch.Group].gapSeconds*branch.Def.RateHz))
		}
		if item.Value().Float() != published {
			a.publishNumber(item.Path, published)
		}
	}
}

func (a *Archiver) changeNSample(call *command.Call, prefix string) error {
	s, err := a.sourceFor(call)
	if err != nil {
		return err
	}
	name := strings.ToLower(call.Text("datagroup"))
	path := s.name + "." + prefix + name
	if s.name == "ars" && prefix == "" && !a.namesGroups(path) { // the archiver's own command reaches every source
		path = name
	}
	listed := a.tree.Item(s.name+".archive_nsamples."+name+"_nsample") != nil
	if !listed && !a.namesGroups(path) || a.sources[runs.SourceOf(path)] == nil {
		return command.Invalid("datagroup: %s has no data group '%.80s'%s", s.name, prefix+name, a.tree.Hint(path))
	}
	const maxRules = 10000
	if len(a.nsamples) >= maxRules {
		return fmt.Errorf("%d data groups have an nsample of their own, which is the limit", maxRules)
	}
	a.setNSample(path, int64(call.Float("nsample")))
	if a.flight.landed {
		call.Warn("the flight has landed, so periodic data are kept at most once in %d s until another begins", landedGapSeconds)
	}
	return nil
}
