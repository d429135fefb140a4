package engine_test

import (
	"fmt"
	"slices"
	"strings"

	"mccs/engine/scl"
)

// furtherUses adds to the walk's script, which has only the ICD's commands. A command
// that is in neither is sent with plain values for what it requires.
var furtherUses = []string{
	"forcast.mode current=slit_ls24 change_focus=both",
	"forcast.mode current=slit_ls24 change_focus=fpi",
	"coord.position name=near(ra=3h47m dec=24d) new=no action=query",
	"ta_pos.track centroid=fresh(default=leg_target)",
	"plan.upload file=new.or data=YWJj size=3",
	"plan.upload file=new.or data=YWJj offset=3 size=9",
	"plan.save name=tonight",
	"plan.stars_apply pos=near",
	"plan.seq_run file=chop_nod.seq paused=yes",
	"accounts.add user=md role=md password=short",
	"sim.leg number=99",
	"sim.load file=missing.mis",
}

// The positions are new, written over an old one, and out of reach.
var inlinePositions = []string{"fresh(ra=3h47m dec=24d)", "near(ra=3h48m dec=24d10m)", "near(ra=15h dec=-80d)"}

// with returns a command in which one argument has a value.
func with(use scl.Command, key, text string) scl.Command {
	parsed, _ := scl.ParseCommand("1 x " + key + "=" + text)
	use.Args = slices.Clone(use.Args)
	if at := slices.IndexFunc(use.Args, func(a scl.Arg) bool { return a.Key == key }); at >= 0 {
		use.Args[at] = parsed.Args[0]
	} else {
		use.Args = append(use.Args, parsed.Args[0])
	}
	return use
}

// isDestination reports whether an argument says where to send packets. Such an argument
// is never varied, so that nothing goes anywhere but to the test's own socket.
func isDestination(name string) bool { return name == "host" || name == "port" || name == "address" }

// doubtfulValues returns values that pass the argument checker, and that a handler may refuse.
func doubtfulValues(a scl.ValueInfo) (values []string) {
	_, count := a.Layout()
	switch {
	case len(a.Choices) > 0:
		return []string{a.Choices[0].Name, a.Choices[len(a.Choices)-1].Name}
	case a.Rep == "STRING":
		return []string{"missing.txt", "trc_aoi6"}
	case a.Rep == "BOOL4":
		return []string{"yes", "no"}
	}
	for i, limit := range []*float64{a.Low, a.High} {
		value := []string{"-1000000", "1000000"}[i]
		if limit != nil {
			value = fmt.Sprint(*limit)
		}
		if count > 1 {
			value = "[" + strings.Repeat(value+" ", count) + "]"
		}
		values = append(values, value)
	}
	return values
}

// withInlinePositions returns a use with each inline position for each argument that takes one.
func withInlinePositions(info scl.CommandInfo, use scl.Command, positions []string) (variants []scl.Command) {
	for _, a := range info.Arguments {
		if _, given := use.Args.Get(a.Name); a.Position && given {
			for _, position := range positions {
				variants = append(variants, with(use, a.Name, position))
			}
		}
	}
	return variants
}

// withDoubtfulValues varies each argument in turn. The first use of a command also gets
// the arguments that it lacks.
func withDoubtfulValues(info scl.CommandInfo, use scl.Command, first bool) (variants []scl.Command) {
	for _, a := range info.Arguments {
		if _, given := use.Args.Get(a.Name); isDestination(a.Name) || !given && !first {
			continue
		}
		for _, value := range doubtfulValues(a.ValueInfo) {
			variant := with(use, a.Name, value)
			variants = append(variants, variant)
			others := info
			others.Arguments = slices.DeleteFunc(slices.Clone(info.Arguments), func(b scl.ArgumentInfo) bool { return b.Name == a.Name })
			variants = append(variants, withInlinePositions(others, variant, inlinePositions[1:2])...)
		}
	}
	return variants
}

// otherValue returns a value that an item can take and does not have.
func otherValue(info scl.ValueInfo, present string) string {
	values := doubtfulValues(info)
	_, count := info.Layout()
	switch {
	case len(info.Choices) > 0:
		if present == values[0] || present == fmt.Sprint(info.Choices[0].Value) {
			return values[1]
		}
	case info.Rep == "BOOL4" && present == "1":
		return "no"
	case info.Rep != "BOOL4" && info.Rep != "STRING" && count == 1 && info.Low == nil:
		return "3"
	case present == values[0]:
		return values[1]
	}
	return values[0]
}
