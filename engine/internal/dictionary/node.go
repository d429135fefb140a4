package dictionary

import (
	"encoding/xml"
	"iter"
	"math"
	"slices"
	"strings"

	"mccs/engine/scl"
)

// Kind is the XML element that declares a node.
type Kind string

// The kinds of node, as Appendix F.1 names them.
const (
	DataNode   Kind = "DataNode"
	ArrayNode  Kind = "ArrayNode"
	Value      Kind = "Value"
	AlertValue Kind = "AlertValue"
)

// TemplateName names a node that stands for any number of named copies.
const TemplateName = "any"

// Node is an element of a <source>_data.xml file. Once mounted it never changes.
type Node struct {
	scl.ValueInfo
	Kind Kind
	Name string
	// Line is where its file declares it.
	Line   int
	Label  string
	Format string
	// Initial is an item's first value, as text; nil leaves it NotSet.
	Initial                 *string
	LowWarning, HighWarning *float64
	// Unmonitored marks an item whose limits raise no alert, because the ICD's
	// limits exclude values that are normal for it.
	Unmonitored bool
	// SoftLimits lets a user set the item beyond its limits, which then raise an
	// alert. An instrument reports its own state that way.
	SoftLimits bool
	// DataGroup marks a node whose items update together.
	DataGroup bool
	// RateHz is how often a data group is published; ArchiveRateHz is how often
	// it is archived, where that differs.
	RateHz, ArchiveRateHz float64
	// Attribute marks an item that says something about its whole data group.
	Attribute bool
	// SetClass is the permission needed to set an item. If it is empty, nobody may set the
	// item.
	SetClass string
	// Extension marks a source that this program adds to the ICD's.
	Extension bool
	// Edition is the edition of the dictionary that added the node and all below it, or 0 for
	// the first. A short name that matches nodes of several editions means the node of the
	// earliest.
	Edition int
	// Packets marks the source of a packet instrument, as distinct from a science instrument.
	Packets bool
	// Alarming lists the states of a packet instrument's item that are out of limits.
	Alarming []AlarmingState
	// Other holds the attributes that this package does not use, so that XML can write them
	// back.
	Other    []xml.Attr
	Children []*Node
}

// AlarmingState is a yellow or red state: the values from Low to High.
type AlarmingState struct {
	Name      string
	Low, High float64
	Red       bool
}

// IsItem reports whether the node holds a value.
func (n *Node) IsItem() bool { return n.Kind == Value || n.Kind == AlertValue }

// Child returns the descendant at a dotted path, or nil.
func (n *Node) Child(path string) *Node {
	for name := range strings.SplitSeq(path, ".") {
		i := slices.IndexFunc(n.Children, func(child *Node) bool { return child.Name == name })
		if i < 0 {
			return nil
		}
		n = n.Children[i]
	}
	return n
}

// Items yields each item below the node with its path from there.
func (n *Node) Items() iter.Seq2[string, *Node] {
	return func(yield func(string, *Node) bool) { n.walk("", yield) }
}

func (n *Node) walk(prefix string, yield func(string, *Node) bool) bool {
	for _, child := range n.Children {
		if child.IsItem() && !yield(prefix+child.Name, child) {
			return false
		}
		if !child.walk(prefix+child.Name+".", yield) {
			return false
		}
	}
	return true
}

// Clone returns a copy that shares no node with the original.
func (n *Node) Clone() *Node {
	clone := *n
	clone.Children = make([]*Node, len(n.Children))
	for i, child := range n.Children {
		clone.Children[i] = child.Clone()
	}
	return &clone
}

// RenameForSource renames the nodes in a copy of the instrument pattern to suit a source. For the source
// hipo, rien_alert becomes hipo_alert.
func (n *Node) RenameForSource(source string) {
	if rest, ok := strings.CutPrefix(n.Name, Instrument+"_"); ok {
		n.Name = source + "_" + rest
	}
	for _, child := range n.Children {
		child.RenameForSource(source)
	}
}

// Limit returns a limit, or the infinity of the given sign where there is none.
func Limit(limit *float64, sign int) float64 {
	if limit == nil {
		return math.Inf(sign)
	}
	return *limit
}

// ChoiceName returns the first name of an enumerated value.
func ChoiceName(choices []scl.Choice, value float64) (string, bool) {
	for _, choice := range choices {
		if float64(choice.Value) == value {
			return choice.Name, true
		}
	}
	return "", false
}
