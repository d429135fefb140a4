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

// thinRateHz returns how often a periodic group is kept when room is short. It lets
// the quota's last twentieth hold hours of a flight, and not minutes.
func thinRateHz(group *housekeeping.Group) float64 {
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

// pace gives a tap its nsample, or else any thinning's gap between two records.
func (a *Archiver) pace(t *tap) {
	nsample, chosen := a.nsampleOf(t.group.Path)
	t.nsample, t.gapSeconds = nsample, 0
	thin := !a.Settings.FullRates || a.shown.level >= nearlyFull
	if def := t.group.Def; !chosen && thin && def.RateHz > 0 && thinRateHz(t.group) < max(def.RateHz, def.ArchiveRateHz) {
		t.gapSeconds = 1 / thinRateHz(t.group)
	}
}

// adoptNSamples checks the settings file's nsamples against the dictionary.
func (a *Archiver) adoptNSamples() error {
	for _, path := range slices.Sorted(maps.Keys(a.Settings.NSample)) {
		lower := strings.ToLower(path)
		// An instrument may be mounted later.
		if builtin := a.Router.Dictionary.Sources[runs.SourceOf(lower)] != nil; builtin && !a.namesGroups(lower) {
			return fmt.Errorf("%s: archive.nsample: '%.80s' is not a data group or a node above one%s", settings.FileName, path, a.tree.Hint(lower))
		}
		a.setNSample(lower, a.Settings.NSample[path])
	}
	return nil
}

// namesGroups reports whether a path is a data group, lies above some, or may come
// to be one.
func (a *Archiver) namesGroups(path string) bool {
	parent := a.tree.Branch(parentOf(path))
	return len(a.tree.Groups(path)) > 0 || parent != nil && parent.Def.Child(dictionary.TemplateName) != nil
}

func parentOf(path string) string { return path[:max(strings.LastIndexByte(path, '.'), 0)] }

// nsampleOf takes the rule that is nearest to a group, and says if there is one.
func (a *Archiver) nsampleOf(path string) (nsample int64, chosen bool) {
	if nsample, ok := a.nsamples[path]; ok {
		return nsample, true
	}
	if strings.HasSuffix(path, "_bytes_archived") { // as Appendix B.1 says
		return 0, true
	}
	// A rule for a whole node thins out what is periodic, and never an event.
	if branch := a.tree.Branch(path); branch != nil && branch.Def.RateHz > 0 {
		for path = parentOf(path); path != ""; path = parentOf(path) {
			if nsample, ok := a.nsamples[path]; ok {
				return nsample, true
			}
		}
	}
	return 1, false
}

// setNSample makes a rule, which replaces those below it.
func (a *Archiver) setNSample(path string, nsample int64) {
	maps.DeleteFunc(a.nsamples, func(other string, _ int64) bool { return strings.HasPrefix(other, path+".") })
	a.nsamples[path] = nsample
	if s := a.sources[runs.SourceOf(path)]; s != nil {
		a.paceAll(s)
	}
}

func (a *Archiver) paceAll(s *source) {
	for _, t := range s.taps {
		a.pace(t)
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
		shown := float64(min(nsample, math.MaxInt32))
		if branch := a.tree.Branch(source + name); branch != nil && a.taps[branch.Group] != nil {
			shown = max(shown, math.Round(a.taps[branch.Group].gapSeconds*branch.Def.RateHz))
		}
		if item.Value().Float() != shown {
			a.publishNumber(item.Path, shown)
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
	const mostRules = 10000
	if len(a.nsamples) >= mostRules {
		return fmt.Errorf("%d data groups have an nsample of their own, which is the limit", mostRules)
	}
	a.setNSample(path, int64(call.Float("nsample")))
	return nil
}
