package plot

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/ask"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// askForAxis sets the range of one of the board's charts, and which of its lines stand alone.
func askForAxis(c *chart) {
	s := c.scope
	low, high := kit.NewField("automatic"), kit.NewField("automatic")
	if from, to, fixed := c.fixedRange(); fixed {
		low.Text, high.Text = fmt.Sprint(from), fmt.Sprint(to)
	}
	rows := []kit.FormRow{{Label: "Lowest", Control: low}, {Label: "Highest", Control: high}}
	var alone []*widget.Check
	for _, k := range c.curves {
		check := widget.NewCheck(k.label(), nil)
		check.Checked = k.OwnAxis
		alone = append(alone, check)
		rows = append(rows, kit.FormRow{Label: "Own axis", Control: check})
	}
	apply := func() error {
		from, to, err := parseAxisRange(low.Text, high.Text)
		if err != nil {
			return err
		}
		lines := savedLines.Get(s.App)
		for n, k := range c.curves {
			i := slices.IndexFunc(lines, k.sameNumber)
			if i < 0 {
				continue // another window has removed it
			}
			lines[i].OwnAxis, lines[i].Low, lines[i].High = alone[n].Checked, from, to
			if alone[n].Checked != k.OwnAxis && (len(c.curves) > 1 || k.OwnAxis) {
				lines[i].Low, lines[i].High = 0, 0 // the range stays behind
			}
		}
		savedLines.Set(s.App, lines)
		return nil
	}
	title := strings.TrimSuffix("Axis in "+format.Unit(c.curves[0].info.Units), " in ")
	const help = "Leave both ends empty to fit the values. A line that moves to another axis leaves this range behind."
	ask.Form{Title: title, Help: help, Verb: "Set", Rows: rows, Apply: apply}.Show(s)
}

// parseAxisRange reads the ends of an axis. It returns zeros if both are empty.
func parseAxisRange(typedLow, typedHigh string) (low, high float64, err error) {
	const maxMagnitude = 1e100
	if strings.TrimSpace(typedLow+typedHigh) == "" {
		return 0, 0, nil
	}
	var ends [2]float64
	for i, typed := range []string{typedLow, typedHigh} {
		typed = strings.TrimSpace(format.PlainMinus(typed))
		if typed == "" {
			return 0, 0, errors.New("give both ends, or neither")
		}
		ends[i], err = strconv.ParseFloat(typed, 64)
		if err != nil || math.IsNaN(ends[i]) || math.Abs(ends[i]) >= maxMagnitude {
			return 0, 0, fmt.Errorf("'%.40s' is not a number with no unit, such as -1.5", typed)
		}
	}
	if ends[0] >= ends[1] {
		return 0, 0, errors.New("the lowest value must be below the highest")
	}
	return ends[0], ends[1], nil
}

func askForTimes(s *panel.Scope, t *timeline) {
	start, end := t.edges()
	from, to := ask.Field("", start.UTC().Format(time.DateTime)), kit.NewField("now")
	if !t.live() {
		to.Text = end.UTC().Format(time.DateTime)
	}
	ask.Form{
		Title: "Show a range of times", Verb: "Show",
		Help: "Write UTC on the mission clock, as 08:50, 08:50:30 or 2020-12-15 08:50, or a time before now, as -20 min. " +
			"If To is empty, the plots follow the clock.",
		Rows:  []kit.FormRow{{Label: "From", Control: from}, {Label: "To", Control: to}},
		Apply: func() error { return t.showTyped(from.Text, to.Text) },
	}.Show(s)
}

// showTyped shows the range between two typed times. A refusal changes nothing.
func (t *timeline) showTyped(typedFrom, typedTo string) error {
	now := t.now()
	from, err := parseTime(typedFrom, now)
	if err != nil {
		return err
	}
	to, err := parseTime(typedTo, now)
	if err != nil {
		return err
	}
	span := to.Sub(from)
	switch {
	case to.After(now) || from.After(now):
		return fmt.Errorf("that is in the future; the mission clock reads %s", now.UTC().Format(time.DateTime))
	case span < minSpan:
		return fmt.Errorf("the start must be at least %s before the end", format.Span(minSpan))
	case span > maxSpan:
		return fmt.Errorf("a plot shows at most %s", format.Span(maxSpan))
	}
	t.span = span
	if to.Equal(now) {
		to = time.Time{}
	}
	t.hold(to)
	return nil
}

var timeAgo = regexp.MustCompile(`^- *(\d+(?:\.\d+)?) *(S|MIN|H)$`)

// parseTime reads a typed time. A time with no date is the one nearest to now, because a
// flight may cross midnight.
func parseTime(typed string, now time.Time) (time.Time, error) {
	const day = 24 * time.Hour
	text := strings.ToUpper(strings.TrimSpace(format.PlainMinus(typed)))
	if text == "" || text == "NOW" {
		return now, nil
	}
	if parts := timeAgo.FindStringSubmatch(text); parts != nil {
		if ago, err := time.ParseDuration(parts[1] + strings.ToLower(parts[2][:1])); err == nil {
			return now.Add(-ago), nil
		}
	}
	if at, err := time.Parse(time.RFC3339, text); err == nil {
		return at, nil
	}
	text = strings.TrimSpace(strings.TrimSuffix(strings.TrimSuffix(text, "UTC"), "Z"))
	text = strings.Replace(text, "T", " ", 1)
	for _, layout := range []string{"15:04", time.TimeOnly} {
		if at, err := time.Parse(time.DateOnly+" "+layout, text); err == nil {
			return at, nil
		}
		if at, err := time.Parse(time.DateOnly+" "+layout, now.UTC().Format(time.DateOnly)+" "+text); err == nil {
			return at.Add(now.Sub(at).Round(day)), nil
		}
	}
	return time.Time{}, fmt.Errorf("'%.40s' is not a time, such as 08:50, 2020-12-15 08:50:30 or -20 min", typed)
}
