package dictionary

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
)

// MaxArrayLength is the most numbers that a BINARRAY may hold.
const MaxArrayLength = 4096

var validName = regexp.MustCompile(`^[a-z0-9_][a-z0-9_+-]{0,63}$`)

// attributes reads an element's attributes, and remembers which it has read and
// the first that was wrong.
type attributes struct {
	*textfile.Element
	read []string
	err  error
}

func (a *attributes) text(name string) string {
	a.read = append(a.read, strings.ToLower(name))
	return a.Attr(name)
}

func (a *attributes) fail(format string, args ...any) {
	if a.err == nil {
		a.err = a.Errorf("%s: "+format, append([]any{a.Attr("name")}, args...)...)
	}
}

func (a *attributes) flag(name string, absent bool) bool {
	text := a.text(name)
	if text == "" {
		return absent
	}
	value, err := scl.ParseBool(text)
	if err != nil {
		a.fail("%s: %w", name, err)
	}
	return value
}

func (a *attributes) limit(name string) *float64 {
	text := a.text(name)
	if text == "" {
		return nil
	}
	value, _, err := scl.ParseNumber(text)
	if err != nil {
		a.fail("%s: %w", name, err)
	}
	return &value
}

func (a *attributes) number(name string) float64 { return *cmp.Or(a.limit(name), new(float64)) }

func (a *attributes) name() string {
	name := strings.ToLower(a.text("name"))
	if !validName.MatchString(name) {
		a.fail("a name has 1 to 64 letters, digits and underscores")
	}
	return name
}

func (a *attributes) valueInfo() scl.ValueInfo {
	info := scl.ValueInfo{
		Type: scl.Type{
			Rep:     scl.Rep(strings.ToUpper(a.text("rep"))),
			Element: scl.Rep(strings.ToUpper(a.text("elementRep"))),
			Count:   int(min(a.number("count"), MaxArrayLength+1)),
		},
		Description: strings.Join(strings.Fields(a.text("description")), " "),
		Units:       a.text("units"), Low: a.limit("lolim"), High: a.limit("hilim"),
	}
	for _, child := range a.Children {
		if child.Is("FieldValue") {
			value, err := strconv.ParseInt(child.Attr("value"), 0, 64)
			if err != nil { // the ICD's own sample gives a mode the value "n"
				value = int64(len(info.Choices) + 1)
			}
			info.Choices = append(info.Choices, scl.Choice{Name: child.Attr("name"), Value: value})
		}
	}
	return info
}

func (a *attributes) checkType(t scl.Type) {
	if _, count := t.Layout(); !t.Variable() && (count <= 0 || count > MaxArrayLength) {
		a.fail("rep '%s' is not a type such as FLOAT8, INT4, BOOL4 or STRING "+
			"(a BINARRAY needs elementRep, and a count up to %d)", t.Rep, MaxArrayLength)
	}
}

func kindOf(e *textfile.Element) (Kind, bool) {
	for _, kind := range []Kind{DataNode, ArrayNode, Value, AlertValue} {
		if e.Is(string(kind)) {
			return kind, true
		}
	}
	return "", false
}

// ReadSource reads the root element of a <source>_data.xml file.
func ReadSource(root *textfile.Element) (*Node, error) {
	if !root.Is(string(DataNode)) {
		return nil, root.Errorf("expected <DataNode>, found <%s>", root.Name)
	}
	return readNode(root, DataNode)
}

func readNode(e *textfile.Element, kind Kind) (*Node, error) {
	a := &attributes{Element: e}
	node := &Node{
		Kind:          kind,
		Line:          e.Line,
		Name:          a.name(),
		ValueInfo:     a.valueInfo(),
		Label:         a.text("label"),
		Format:        a.text("format"),
		LowWarning:    a.limit("lowarn"),
		HighWarning:   a.limit("hiwarn"),
		Unmonitored:   !a.flag("monitor", true),
		DataGroup:     a.flag("dataGroup", kind == ArrayNode),
		RateHz:        a.number("rate"),
		ArchiveRateHz: a.number("archiveRate"),
		Attribute:     a.flag("attribute", false),
		SetClass:      a.text("set"),
		Extension:     a.flag("extension", false),
		Edition:       a.edition(),
		Packets:       a.flag("packets", false),
	}
	if kind == AlertValue {
		node.Rep, node.Initial = "STRING", new("")
	}
	initial := a.text("initial")
	if _, present := e.Lookup("initial"); initial != "" || present && node.Rep == "STRING" {
		node.Initial = new(initial)
	}
	if node.IsItem() {
		a.checkType(node.Type)
	}
	if a.err != nil {
		return nil, a.err
	}
	for _, attr := range e.Attrs {
		if attr.Name.Space == "" && !slices.Contains(a.read, strings.ToLower(attr.Name.Local)) {
			node.Other = append(node.Other, attr)
		}
	}
	return node, readChildren(e, node)
}

func readChildren(e *textfile.Element, node *Node) error {
	lines := map[string]int{}
	for _, element := range e.Children {
		kind, isNode := kindOf(element)
		if !isNode { // help, FieldValue and the like
			continue
		}
		child, err := readNode(element, kind)
		if err != nil {
			return err
		}
		if first, taken := lines[child.Name]; taken {
			return element.Errorf("%s already has a '%s', on line %d", node.Name, child.Name, first)
		}
		lines[child.Name] = child.Line
		node.Children = append(node.Children, child)
	}
	return nil
}

func (a *attributes) edition() int {
	edition, _ := strconv.Atoi(a.text("edition")) // another program's attribute may be any text
	return max(edition, 0)
}
