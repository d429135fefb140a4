package display

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/procedure"
)

// partReader builds a part from its lines.
type partReader struct {
	Part
	instruments []string
	// builtIn holds the definitions of the part's items, except for an instrument's.
	builtIn []*dictionary.Node
}

func (d Display) parsePart(section procedure.Section) (Part, error) {
	r := partReader{Part: Part{Kind: section.Key, Line: section.Number}, instruments: d.Instruments}
	if err := r.read(section.Line); err != nil {
		return Part{}, section.Wrap(err)
	}
	for _, line := range section.Lines {
		if err := r.read(line); err != nil {
			return Part{}, line.Wrap(err)
		}
	}
	err := r.finish()
	return r.Part, section.Wrap(err)
}

func (r *partReader) read(line procedure.Line) (err error) {
	switch line.Key {
	case "value", "gauge":
		return r.addItem(line.Value)
	case "items":
		for _, name := range procedure.Words(line.Value) {
			if err := r.addItem(name); err != nil {
				return err
			}
		}
	case "camera":
		r.Label = strings.ToUpper(line.Value)
		if !slices.Contains([]string{"WFI", "FFI", "FPI"}, r.Label) {
			return fmt.Errorf("'%.40s' is not wfi, ffi or fpi", line.Value)
		}
	case "decimals":
		decimals, err := strconv.Atoi(line.Value)
		if err != nil || decimals < 0 || decimals > maxDecimals {
			return fmt.Errorf("'%.40s' is not a whole number from 0 to %d", line.Value, maxDecimals)
		}
		r.Decimals = &decimals
	case "range":
		r.Low, r.High, err = parseRange(line.Value)
	case "span":
		span, err := procedure.ParseDuration(line.Value)
		if err == nil && span < minSpan {
			err = fmt.Errorf("a plot shows at least %g s", minSpan.Seconds())
		}
		r.SpanSeconds = span.Seconds()
		return err
	case "send":
		return r.setCommand(line.Value)
	default:
		r.Label = line.Value
		return procedure.CheckText(line.Value, maxLabel)
	}
	return err
}

var itemName = regexp.MustCompile(`^\w+(\.[\w+-]+)*$`)

func (r *partReader) isInstruments(name string) bool {
	source, _, dotted := strings.Cut(strings.ToLower(name), ".")
	return dotted && slices.Contains(r.instruments, source)
}

func (r *partReader) addItem(name string) error {
	if !itemName.MatchString(name) {
		return fmt.Errorf("'%.80s' is not the name of one item", name)
	}
	path := strings.ToLower(name)
	if !r.isInstruments(name) {
		found, def, err := procedure.Item(name)
		if err != nil {
			return r.withInstrumentHint(name, err)
		}
		if err := r.checkType(found, def); err != nil {
			return err
		}
		path = found
		r.builtIn = append(r.builtIn, def)
	}
	switch {
	case slices.Contains(r.Items, path):
		return fmt.Errorf("%s is on this plot already", path)
	case len(r.Items) == maxPlotItems:
		return fmt.Errorf("a plot has at most %d items", maxPlotItems)
	}
	r.Items = append(r.Items, path)
	return nil
}

func (r *partReader) withInstrumentHint(name string, err error) error {
	source, _, dotted := strings.Cut(name, ".")
	if !dotted || procedure.IsBuiltInCommandable(source) {
		return err
	}
	return fmt.Errorf("%w (if %.40s is an instrument, name it in 'instruments:', under the title)", err, source)
}

func (r *partReader) checkType(path string, def *dictionary.Node) error {
	_, count := def.Layout()
	switch {
	case r.Kind == "gauge" && count != 1:
		return fmt.Errorf("%s is not one number; show it with 'value:'", path)
	case r.Kind == "plot" && (count < 1 || count > maxComponents):
		return fmt.Errorf("%s is not a number or a short vector; show it with 'value:'", path)
	case def.Rep == "BINARY":
		return fmt.Errorf("%s is binary data; show a camera's image with 'camera:'", path)
	}
	return nil
}

func (r *partReader) setCommand(line string) error {
	name, err := procedure.CheckCommand(line)
	if err != nil {
		return err
	}
	name = strings.ToLower(name)
	commandable, _, _ := strings.Cut(name, ".")
	switch {
	case commandable == dictionary.Session:
		return fmt.Errorf("%s acts on the window's own session, so a button may not send it", name)
	case !procedure.IsBuiltInCommandable(commandable) && !r.isInstruments(name):
		// This also refuses an alias, which could stand for any command.
		return r.withInstrumentHint(name, fmt.Errorf("there is no command '%.80s'", name))
	}
	r.Send, r.Command = line, name
	return nil
}

// finish checks what no single line shows.
func (r *partReader) finish() error {
	hasRange := r.Low != r.High
	otherUnit := func(def *dictionary.Node) bool { return def.Units != r.builtIn[0].Units }
	notNumber := func(def *dictionary.Node) bool {
		_, count := def.Layout()
		return count != 1 || len(def.Choices) > 0
	}
	switch {
	case r.Kind == "button" && r.Send == "":
		return errors.New("it sends nothing; add 'send: COMMAND'")
	case r.Kind == "gauge" && !hasRange:
		return errors.New("it has no scale; add 'range: LOW to HIGH'")
	case r.Kind == "plot" && len(r.Items) == 0:
		return errors.New("it shows nothing; add 'items: ITEM, ITEM'")
	case hasRange && slices.ContainsFunc(r.builtIn, otherUnit):
		return errors.New("its items have different units, so one range cannot serve; make two plots")
	case r.Decimals != nil && slices.ContainsFunc(r.builtIn, notNumber):
		return fmt.Errorf("%s is not shown as one number, so it has no decimals", r.Items[0])
	}
	return nil
}

// Word processors turn a minus sign into a dash.
var plainMinus = strings.NewReplacer("−", "-", "–", "-")

func parseRange(text string) (low, high float64, err error) {
	const maxMagnitude = 1e100
	words := strings.Fields(plainMinus.Replace(strings.ToLower(text)))
	if len(words) == 3 && words[1] == "to" {
		low, lowErr := strconv.ParseFloat(words[0], 64)
		high, highErr := strconv.ParseFloat(words[2], 64)
		if lowErr == nil && highErr == nil && low < high && max(math.Abs(low), math.Abs(high)) < maxMagnitude {
			return low, high, nil
		}
	}
	return 0, 0, fmt.Errorf("'%.40s' is not a low number and then a high one, with no unit, such as -1.5 to 20", text)
}
