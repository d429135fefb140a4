package drill

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/procedure"
	"mccs/engine/internal/storage/datadir"
)

// maxParts is how many faults and goals a drill may have together.
const maxParts = 50

// defaultScience is when data are good, for a drill that does not say.
const defaultScience = "tracker.loop.status = locked"

// Grammar is the keys of a drill's file.
var Grammar = procedure.Grammar{
	Kind: "drill",
	Sections: map[string][]string{
		"drill": {"about", "roles", "plan", "leg", "into", "length", "setup", "science", "checklist"},
		"fault": {"at", "lasts", "alarms", "checklist", "noticed", "recovered"},
		"goal":  {"when", "during", "after", "by"},
	},
	Repeatable: []string{"about", "setup", "alarms", "checklist"},
}

// Drill is what a file holds.
type Drill struct {
	Title, About string
	// Roles are those that it trains.
	Roles  []string
	Length time.Duration
	Faults []Fault
	Goals  []Goal

	// plan has no value for the demo flight.
	plan, leg procedure.Line
	into      time.Duration
	// setup and checklists are kept as lines, for the errors that only a start can find.
	setup, checklists []procedure.Line
	science           *procedure.Condition
}

// Fault is one of the simulator's faults, and how to tell that the crew has dealt with it.
type Fault struct {
	Name string

	// lasts is zero for a fault that stays.
	at, lasts  span
	alarms     []string
	checklists []procedure.Line
	// noticed may be nil.
	noticed, recovered *procedure.Condition
}

// Goal is a condition that the crew must bring about.
type Goal struct {
	Text string

	when *procedure.Condition
	// fault is the name of the fault that the goal counts during, or else after. It may be empty.
	fault  string
	during bool
	// by is zero if the goal counts until the end.
	by time.Duration
}

// span is a length of time, or a range from which the seed picks one.
type span struct{ least, most time.Duration }

func parseSpan(text string) (s span, err error) {
	least, most, isRange := strings.Cut(strings.ToLower(text), " to ")
	s.least, err = procedure.ParseDuration(least)
	s.most = s.least
	if err == nil && isRange {
		s.most, err = procedure.ParseDuration(most)
	}
	if err == nil && s.most < s.least {
		err = errors.New("write the shorter time first")
	}
	return s, err
}

func (s span) pick(random *rand.Rand) time.Duration {
	return s.least + time.Duration(random.Float64()*float64(s.most-s.least)).Truncate(time.Second)
}

// Parse reads the decoded text of a drill's file.
func Parse(text string) (Drill, error) {
	sections, err := Grammar.Split(text)
	if err != nil {
		return Drill{}, err
	}
	if len(sections) > 1+maxParts {
		return Drill{}, sections[1+maxParts].Errorf("a drill has at most %d faults and goals", maxParts)
	}
	var d Drill
	if err := d.readHeading(sections[0]); err != nil {
		return Drill{}, err
	}
	// Faults are read first, so that a goal may name one that comes later in the file.
	for _, key := range []string{"fault", "goal"} {
		for _, section := range sections {
			switch {
			case section.Key != key:
			case key == "fault":
				err = d.readFault(section)
			default:
				err = d.readGoal(section)
			}
			if err != nil {
				return Drill{}, err
			}
		}
	}
	if len(d.Goals) == 0 {
		return Drill{}, sections[0].Errorf("the drill has no goal; add 'goal: WHAT TO ACHIEVE'")
	}
	return d, nil
}

func require(section procedure.Section, keys ...string) error {
	for _, key := range keys {
		if !slices.ContainsFunc(section.Lines, func(line procedure.Line) bool { return line.Key == key }) {
			return section.Errorf("this %s needs a line '%s:'", section.Key, key)
		}
	}
	return nil
}

func (d *Drill) readHeading(section procedure.Section) (err error) {
	d.Title = section.Value
	d.science, err = procedure.ParseCondition(defaultScience)
	for _, line := range section.Lines {
		switch line.Key {
		case "about":
			d.About = strings.TrimSpace(d.About + " " + line.Value)
		case "roles":
			d.Roles = procedure.Words(strings.ToLower(line.Value))
		case "plan":
			d.plan = line
			err = datadir.CheckName(line.Value)
		case "leg":
			d.leg = line
		case "into":
			d.into, err = procedure.ParseDuration(line.Value)
		case "length":
			d.Length, err = parsePositive(line.Value)
		case "setup":
			d.setup = append(d.setup, line)
			err = checkSetup(line.Value)
		case "science":
			d.science, err = parseMomentary(line.Value)
		case "checklist":
			d.checklists = append(d.checklists, line)
		}
		if err != nil {
			return line.Wrap(err)
		}
	}
	if err := require(section, "about", "leg", "length"); err != nil || d.plan.Value != "" {
		return err
	}
	_, err = d.startIn(flightplan.Demo())
	return err
}

func parsePositive(text string) (time.Duration, error) {
	length, err := procedure.ParseDuration(text)
	if err == nil && length == 0 {
		err = errors.New("it must be more than 0 s")
	}
	return length, err
}

// parseMomentary reads a condition that is judged at each moment.
func parseMomentary(text string) (*procedure.Condition, error) {
	condition, err := procedure.ParseCondition(text)
	if err == nil && condition.Hold > 0 {
		err = errors.New("this condition is judged at each moment, so leave out 'for'")
	}
	return condition, err
}

func checkSetup(line string) error {
	name, err := procedure.CheckCommand(line)
	if name == "sim.fault" {
		return errors.New("the crew would see that fault; write it as 'fault:', with 'at: 0 s'")
	}
	return err
}

// startIn returns the time of a plan at which the drill's set-up begins.
func (d *Drill) startIn(plan *flightplan.Plan) (time.Time, error) {
	number, _ := strconv.Atoi(d.leg.Value)
	leg := plan.Numbered(number)
	if leg == nil {
		return time.Time{}, d.leg.Errorf("leg: the plan has legs %d to %d, not '%.40s'", plan.Legs[0].Number, plan.Last().Number, d.leg.Value)
	}
	if length := leg.End.Sub(leg.Start); d.into > 0 && d.into >= length {
		return time.Time{}, d.leg.Errorf("leg %d lasts only %.0f s, which is less than 'into:'", number, length.Seconds())
	}
	return leg.Start.Add(d.into), nil
}

// faultName returns the name of one of the choices of sim.fault.
func faultName(text string) (string, error) {
	builtin, err := dictionary.Builtin()
	if err != nil {
		return "", err
	}
	commands := builtin.Commandables["sim"].Commands
	i := slices.IndexFunc(commands, func(c *dictionary.Command) bool { return c.Name == "fault" })
	choice, err := housekeeping.Choose(commands[i].Argument("name").Choices, text)
	return choice.Name, err
}

func (d *Drill) hasFault(name string) bool {
	return slices.ContainsFunc(d.Faults, func(f Fault) bool { return f.Name == name })
}

func (d *Drill) readFault(section procedure.Section) (err error) {
	var f Fault
	f.Name, err = faultName(section.Value)
	if err != nil {
		return section.Wrap(err)
	}
	if d.hasFault(f.Name) {
		return section.Errorf("the drill has the fault %s already", f.Name)
	}
	for _, line := range section.Lines {
		switch line.Key {
		case "at":
			f.at, err = parseSpan(line.Value)
		case "lasts":
			f.lasts, err = parseSpan(line.Value)
			if err == nil && f.lasts.least == 0 {
				err = errors.New("it must be more than 0 s; leave the line out for a fault that stays")
			}
		case "alarms":
			var ids []string
			ids, err = procedure.AlarmIDs(line.Value, false)
			f.alarms = append(f.alarms, ids...)
		case "checklist":
			f.checklists = append(f.checklists, line)
		case "noticed":
			f.noticed, err = parseMomentary(line.Value)
		case "recovered":
			f.recovered, err = procedure.ParseCondition(line.Value)
		}
		if err != nil {
			return line.Wrap(err)
		}
	}
	if f.at.most+f.lasts.most >= d.Length {
		return section.Errorf("the drill could end before this fault does; raise 'length:'")
	}
	d.Faults = append(d.Faults, f)
	return require(section, "at", "recovered")
}

func (d *Drill) readGoal(section procedure.Section) (err error) {
	g := Goal{Text: section.Value}
	for _, line := range section.Lines {
		switch {
		case line.Key == "when":
			g.when, err = procedure.ParseCondition(line.Value)
		case line.Key == "by":
			g.by, err = parsePositive(line.Value)
		case g.fault != "":
			err = errors.New("a goal has 'during:' or 'after:', but not both")
		default:
			g.fault, g.during = strings.ToLower(line.Value), line.Key == "during"
			if !d.hasFault(g.fault) {
				err = fmt.Errorf("the drill has no fault '%.40s'", line.Value)
			}
		}
		if err != nil {
			return line.Wrap(err)
		}
	}
	d.Goals = append(d.Goals, g)
	return require(section, "when")
}
