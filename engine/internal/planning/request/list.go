package request

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/text/spelling"
)

const noOrbit = "an aircraft has no orbit events"

// rule reads one parameter into the T that its statement describes.
type rule[T any] struct {
	// repeats allows the parameter more than once in a statement.
	repeats bool
	read    func(*T, *parameter)
}

func readStatements(text string) (*List, error) {
	statements, err := scan(text)
	if err != nil {
		return nil, err
	}
	list := &List{Weights: map[string]int{}}
	for _, s := range statements {
		switch s.keyword {
		case "HDR":
			err = list.readHeader(s)
		case "OBS":
			err = list.readObservation(s)
		}
		if err != nil {
			return nil, err
		}
	}
	if len(list.Requests) == 0 {
		return nil, fmt.Errorf("line %d: expected an OBS statement, found the end of the file", strings.Count(text, "\n")+1)
	}
	return list, list.attachComments(statements)
}

// apply reads a statement's parameters, and counts them by name.
func apply[T any](s statement, rules map[string]rule[T], into *T, required ...string) (map[string]int, error) {
	counts := map[string]int{}
	for _, p := range s.parameters {
		r, known := rules[p.name]
		if !known {
			hint := spelling.Hint(p.name, slices.Values(slices.Sorted(maps.Keys(rules))))
			return nil, fmt.Errorf("line %d: expected a parameter of %s, found '%.40s'%s", p.line, s.keyword, p.name, hint)
		}
		counts[p.name]++
		if counts[p.name] > 1 && !r.repeats {
			return nil, fmt.Errorf("line %d: expected %s only once in a statement", p.line, p.name)
		}
		r.read(into, p)
		if err := p.end(); err != nil {
			return nil, err
		}
	}
	for _, name := range required {
		if counts[name] == 0 {
			return nil, fmt.Errorf("line %d: expected %s in this %s statement", s.line, name, s.keyword)
		}
	}
	return counts, nil
}

var headerRules = map[string]rule[List]{
	"HDR_ID": {read: func(l *List, p *parameter) { l.Name = p.text("the list's name") }},
	"SCH_ALG": {read: func(l *List, p *parameter) {
		algorithm := p.integer("the algorithm", 1, 20)
		l.IgnoresPriority = algorithm == 1
		if algorithm > 2 {
			l.NotApplied = append(l.NotApplied, p.unapplied("only algorithms 1 and 2 are defined; 2 is used"))
		}
	}},
	"TIME_SPAN": {read: func(l *List, p *parameter) {
		if span, known := p.window(); known {
			l.Span = span
		} else {
			l.NotApplied = append(l.NotApplied, p.unapplied(noOrbit))
		}
	}},
	"WEIGHT": {repeats: true, read: func(l *List, p *parameter) {
		class := p.word("a class")
		l.Weights[class] = p.integer("its weight", 1, 10)
	}},
}

func (l *List) readHeader(s statement) error {
	if l.Name != "" {
		return fmt.Errorf("line %d: expected only one HDR statement", s.line)
	}
	_, err := apply(s, headerRules, l, "HDR_ID")
	return err
}

func (l *List) readObservation(s statement) error {
	r := Request{Line: s.line, Dither: Dither{On: true}, Clearances: map[string]float64{}}
	counts, err := apply(s, observationRules, &r, "ID", "DURATION", "PRIORITY")
	if err != nil {
		return err
	}
	kinds := min(counts["TARGET"], 1) + min(counts["MANEUVER"], 1) + min(counts["SS_OBJECT"], 1) + min(counts["MT_OBJECT"], 1)
	var expected string
	switch {
	case kinds != 1:
		expected = "one of TARGET, MANEUVER, SS_OBJECT and MT_OBJECT, and no other of them"
	case counts["TARGET"] == 0 && counts["ROLL"]+counts["TARGET_OFFSET"] > 0:
		expected = "a TARGET to go with ROLL or TARGET_OFFSET"
	case counts["STAR"]+counts["FID"] > 13:
		expected = "at most 13 of STAR and FID together"
	case r.Repeat != nil && r.Phase == nil && r.Repeat.Period == 0:
		expected = "a period in REPETITION, or a PHASE"
	default:
		for i := range r.Targets {
			r.Targets[i].Name = cmp.Or(r.Targets[i].Name, "Target "+strconv.Itoa(r.ID))
		}
		return l.add(r)
	}
	return fmt.Errorf("line %d: expected %s", s.line, expected)
}

var commentRules = map[string]rule[string]{"ID": {read: func(id *string, p *parameter) { *id = p.text("a request's id") }}}

func (l *List) attachComments(statements []statement) error {
	for _, s := range statements {
		if s.keyword != "BEGIN_COMMENT" {
			continue
		}
		var name string
		if _, err := apply(s, commentRules, &name); err != nil {
			return err
		}
		id, err := strconv.Atoi(name)
		if r := l.Find(id); err == nil && r != nil {
			r.Comment = strings.TrimSpace(r.Comment + "\n" + s.comment)
		} else {
			l.Comments = append(l.Comments, s.comment)
		}
	}
	return nil
}
