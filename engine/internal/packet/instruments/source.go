package instruments

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/packet/xtce"
	"mccs/engine/scl"
)

const (
	// maxItems limits the items of one instrument. maxGroupNumbers limits the values of
	// one packet, so that its update fits the archiver's queue.
	maxItems        = 50000
	maxGroupNumbers = 16000
	// maxExpandedArray is the longest array that gets one item for each element.
	maxExpandedArray = 32
	// maxHexBytes is the longest binary field that is shown as text: enough for
	// a reply or a dump to be read at a console.
	maxHexBytes = 1024
	// maxStateSpan is the widest range of a state in which every value gets the state's label.
	maxStateSpan = 256
)

// standardNodes are what a packet instrument shares with a science instrument.
var standardNodes = []string{"commands", "oper_state", "archive_info", "archive_nsamples", "rien_alarm", "rien_alert"}

// source is a dictionary's telemetry, as the tree holds it.
type source struct {
	root   *dictionary.Node
	groups map[*xtce.Container]*group
}

// group is one kind of packet.
type group struct {
	def        *dictionary.Node
	itemRanges map[*xtce.Parameter]itemRange
	// mounted is set once the source is in the tree.
	mounted *housekeeping.Group
}

// itemRange is the position of a parameter's items among those of its group.
type itemRange struct{ first, count int }

func newSource(name string, dict *xtce.Dictionary, pattern *dictionary.Node) (*source, error) {
	root := &dictionary.Node{Kind: dictionary.DataNode, Name: name, Extension: true, Edition: dictionary.UserEdition, Packets: true}
	root.Description = oneLine(dict.Description)
	for _, standard := range standardNodes {
		node := pattern.Child(standard).Clone()
		node.RenameForSource(name)
		root.Children = append(root.Children, node)
	}
	s := &source{root: root, groups: map[*xtce.Container]*group{}}
	itemNames := uniqueSCLNames(mapToStrings(dict.Parameters, func(p *xtce.Parameter) string { return p.Name }), isReservedItem)
	groupNames := uniqueSCLNames(mapToStrings(dict.Containers, func(c *xtce.Container) string { return c.Name }), func(name string) bool {
		return isReservedGroup(name) || root.Child(name) != nil
	})
	total := 0
	for i, container := range dict.Containers {
		g, items, numbers := newGroup(groupNames[i], container, itemNames)
		total += items
		if total > maxItems {
			return nil, fmt.Errorf("its packets hold more than the limit of %d items", maxItems)
		}
		if numbers > maxGroupNumbers {
			return nil, fmt.Errorf("the packet %s holds %d values, and the limit is %d", container.Name, numbers, maxGroupNumbers)
		}
		if items > 0 {
			root.Children = append(root.Children, g.def)
			s.groups[container] = g
		}
	}
	return s, nil
}

func newGroup(name string, container *xtce.Container, itemNames []string) (g *group, items, numbers int) {
	g = &group{def: &dictionary.Node{Kind: dictionary.DataNode, Name: name, DataGroup: true}, itemRanges: map[*xtce.Parameter]itemRange{}}
	g.def.Description = describe(container.Description, container.Name, name)
	for _, p := range container.Parameters {
		if _, repeated := g.itemRanges[p]; p.Hidden || repeated {
			continue
		}
		node := parameterNode(itemNames[p.Index], p)
		count := max(len(node.Children), 1)
		g.def.Children = append(g.def.Children, node)
		g.itemRanges[p] = itemRange{1 + items, count} // mcstime is first
		items += count
		numbers += max(count, node.Count)
	}
	return g, items, numbers
}

func parameterNode(name string, p *xtce.Parameter) *dictionary.Node {
	node := valueNode(p.Type)
	node.Name = name
	node.Description = describe(p.Description, p.Name, name)
	switch {
	case !p.Array:
	case p.Length > 0 && p.Length <= maxExpandedArray:
		array := &dictionary.Node{Kind: dictionary.DataNode, Name: name}
		for i := range p.Length {
			element := *node
			element.Name = strconv.Itoa(i)
			array.Children = append(array.Children, &element)
		}
		return array
	case p.Length > 0 && p.Length <= dictionary.MaxArrayLength && !node.Variable():
		node.Type = scl.Type{Rep: "BINARRAY", Element: node.Rep, Count: p.Length}
	default:
		text := scl.ValueInfo{Type: scl.Type{Rep: "STRING"}, Units: node.Units, Description: node.Description}
		return &dictionary.Node{Kind: dictionary.Value, Name: name, Format: "%s", ValueInfo: text}
	}
	return node
}

// valueNode returns an item for one value of a type.
func valueNode(t *xtce.Type) *dictionary.Node {
	node := &dictionary.Node{Kind: dictionary.Value, Format: "%s"}
	node.Rep = numberRep(t)
	node.Units = oneLine(t.Unit)
	switch t.Kind {
	case xtce.String, xtce.Binary:
		node.Rep = "STRING"
		if t.Kind == xtce.Binary && (t.Bits == 0 || t.Bits > 8*maxHexBytes) {
			node.Rep = "BINARY"
		}
		return node
	case xtce.Enumerated, xtce.Boolean:
		addStates(node, t.States)
	case xtce.Integer:
		node.Format = "%.0f"
	case xtce.Float: // about as many digits as the type's bits can resolve
		node.Format = fmt.Sprintf("%%.%dg", min(max(t.Bits*5/16, 7), 15))
	}
	node.Low, node.High = bounds(t.Red.Closed())
	node.LowWarning, node.HighWarning = bounds(t.Yellow.Closed())
	return node
}

func numberRep(t *xtce.Type) scl.Rep {
	switch {
	case t.Kind == xtce.Float || t.Bits > 32 || t.Bits == 0:
		return "FLOAT8"
	case t.Bits == 32 && !t.Signed:
		return "UINT4"
	}
	return "INT4"
}

func addStates(node *dictionary.Node, states []xtce.State) {
	for _, state := range states {
		label := oneLine(state.Label)
		span := state.Max - state.Value
		if span < 0 || span >= maxStateSpan {
			span = 0
		}
		for i := range span + 1 {
			node.Choices = append(node.Choices, scl.Choice{Name: label, Value: state.Value + i})
		}
		if state.Level != xtce.Normal {
			node.Alarming = append(node.Alarming, dictionary.AlarmingState{
				Name: label, Low: float64(state.Value), High: float64(state.Max), Red: state.Level == xtce.Red,
			})
		}
	}
}

func bounds(least, greatest float64) (low, high *float64) {
	finite := func(x float64) *float64 {
		if !(math.Abs(x) < math.MaxFloat64) {
			return nil
		}
		return &x
	}
	return finite(least), finite(greatest)
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// describe adds the XTCE name to a description, if the SCL name differs from it by more than case.
func describe(description, original, name string) string {
	description = oneLine(description)
	if strings.EqualFold(original, name) {
		return description
	}
	return strings.TrimSpace(description + " (In XTCE: " + original + ")")
}

func (s *source) mount(tree *housekeeping.Tree) error {
	tree.Unmount(s.root.Name)
	if err := tree.Mount(s.root.Name, s.root); err != nil {
		return err
	}
	for _, g := range s.groups {
		g.mounted = tree.Branch(s.root.Name + "." + g.def.Name).Group
	}
	return nil
}
