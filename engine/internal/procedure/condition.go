package procedure

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// Condition is a test of housekeeping, such as
//
//	tracker.loop.status = locked and tracker.loop.error_rms < 1 for 5 s
//
// A comparison with a value that is unset or stale is false, whatever its operator.
type Condition struct {
	// alternatives are joined by "or", and the comparisons of each by "and".
	alternatives [][]comparison
	// Hold is how long the condition must stay true.
	Hold time.Duration
}

type comparison struct {
	path, operator string
	operand        housekeeping.Value
}

var (
	conditionToken = regexp.MustCompile(`"[^"]*"|[<>=!]+|[^\s<>=!"]+|"`)
	operators      = []string{"=", "!=", "<", "<=", ">", ">="}
	operatorSigns  = strings.NewReplacer("≤", "<=", "≥", ">=", "≠", "!=", "==", "=", "−", "-")
)

// ParseCondition reads a condition, and checks its items and values against the dictionary.
func ParseCondition(text string) (*Condition, error) {
	c := &Condition{alternatives: make([][]comparison, 1)}
	tokens := conditionToken.FindAllString(operatorSigns.Replace(text), -1)
	for {
		if len(tokens) < 3 {
			return nil, errors.New("write ITEM OPERATOR VALUE, such as tracker.loop.status = locked")
		}
		next, err := parseComparison(tokens[0], tokens[1], tokens[2])
		if err != nil {
			return nil, err
		}
		last := &c.alternatives[len(c.alternatives)-1]
		*last = append(*last, next)
		if len(tokens) == 3 {
			return c, nil
		}
		joint := tokens[3]
		tokens = tokens[4:]
		switch strings.ToLower(joint) {
		case "and":
		case "or":
			c.alternatives = append(c.alternatives, nil)
		case "for":
			c.Hold, err = ParseDuration(strings.Join(tokens, " "))
			return c, err
		default:
			return nil, fmt.Errorf("expected 'and', 'or' or 'for', not '%.40s'; a number is in its item's own units", joint)
		}
	}
}

func parseComparison(name, operator, operand string) (comparison, error) {
	path, def, err := findItem(strings.ToLower(name))
	if err != nil {
		return comparison{}, err
	}
	_, count := def.Layout()
	isText := def.Rep == "STRING"
	switch {
	case !slices.Contains(operators, operator):
		return comparison{}, fmt.Errorf("'%.40s' is not one of the operators %s", operator, strings.Join(operators, " "))
	case operand == `"`:
		return comparison{}, errors.New("a quote is not closed")
	case isText && operator != "=" && operator != "!=":
		return comparison{}, fmt.Errorf("%s holds text, so compare it with = or !=", path)
	case !isText && (count != 1 || def.Variable()):
		return comparison{}, fmt.Errorf("%s holds neither text nor one number", path)
	}
	value, err := parseOperand(def, strings.Trim(operand, `"`))
	if err != nil {
		return comparison{}, fmt.Errorf("%s: %w", path, err)
	}
	return comparison{path, operator, value}, nil
}

func parseOperand(def *dictionary.Node, text string) (housekeeping.Value, error) {
	switch {
	case def.Rep != "STRING":
		number, _, err := housekeeping.ParseNumber(&def.ValueInfo, text)
		if def.Rep == "FLOAT4" { // so that 0.1 equals the item's own 0.1
			number = float64(float32(number))
		}
		return housekeeping.Value{Numbers: []float64{number}}, err
	case len(def.Choices) > 0:
		choice, err := housekeeping.Choose(def.Choices, text)
		return housekeeping.Value{Text: choice.Name}, err
	}
	return housekeeping.Value{Text: text}, nil
}

// IsTrue reports whether the condition is true now, leaving Hold aside. Call it on the loop.
func (c *Condition) IsTrue(router *command.Router) bool {
	isFalse := func(test comparison) bool { return !test.isTrue(router) }
	return slices.ContainsFunc(c.alternatives, func(all []comparison) bool { return !slices.ContainsFunc(all, isFalse) })
}

func (c comparison) isTrue(router *command.Router) bool {
	item := router.Tree.Item(c.path)
	if item == nil || isStale(item.Group, router.Loop) {
		return false
	}
	value := item.Value()
	if value.Status != scl.Valid {
		return false
	}
	if c.operand.Numbers == nil {
		return strings.EqualFold(value.Text, c.operand.Text) == (c.operator == "=")
	}
	number, operand := value.Float(), c.operand.Float()
	if item.Def.Rep == "FLOAT4" {
		number = float64(float32(number))
	}
	switch {
	case number < operand:
		return strings.ContainsAny(c.operator, "<!")
	case number > operand:
		return strings.ContainsAny(c.operator, ">!")
	}
	return number == operand && c.operator != "!=" && strings.Contains(c.operator, "=")
}

// isStale reports whether a periodic group has missed three updates. Any other group is
// published when it changes, and withdrawn when it is no longer measured.
func isStale(group *housekeeping.Group, loop *mission.Loop) bool {
	if group.Def.RateHz == 0 {
		return false
	}
	period := max(1/group.Def.RateHz, mission.Tick.Seconds()*loop.Speed())
	age := math.Abs(mission.UnixSeconds(loop.Now()) - group.Items[0].Value().Float())
	return math.IsNaN(age) || age > 3*period
}

// Watch follows a condition from step to step, to tell when it has held for long enough.
type Watch struct {
	*Condition
	isTrue bool
	// since is the loop's elapsed time when the condition became true.
	since time.Duration
}

// Met reports whether the condition has been true at every call for its Hold. Call it in each
// step of the loop.
func (w *Watch) Met(router *command.Router) bool {
	now := router.Loop.Elapsed()
	if !w.isTrue {
		w.since = now
	}
	w.isTrue = w.IsTrue(router)
	return w.isTrue && now-w.since >= w.Hold
}
