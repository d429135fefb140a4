package ark

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"unicode"

	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

var (
	stampNode = &dictionary.Node{
		Kind: dictionary.Value, Name: stampName, Attribute: true,
		ValueInfo: scl.ValueInfo{Type: scl.Type{Rep: "FLOAT8"}, Units: "seconds"},
	}
	maskNode = &dictionary.Node{
		Kind: dictionary.Value, Name: maskName, Attribute: true, ValueInfo: scl.ValueInfo{Type: scl.Type{Rep: "BINARY"}},
	}
)

// complete adds what a <source>_data.xml file may leave out, so that a reader that
// knows only the ICD finds every value declared.
func complete(source []byte) (*Definition, error) {
	root, err := parseSource(source)
	if err != nil {
		return nil, err
	}
	root.Other = slices.DeleteFunc(root.Other, func(a xml.Attr) bool { return a.Name.Local == versionAttribute })
	root.Other = append(root.Other, xml.Attr{Name: xml.Name{Local: versionAttribute}, Value: strconv.Itoa(Version)})
	markGroups(root, false)
	return define(root, toASCII(root.XML())), nil
}

// markGroups makes a data group of each item that is outside one, and gives every group
// its mcstime and its mask.
func markGroups(node *dictionary.Node, inGroup bool) {
	node.DataGroup = !inGroup && (node.DataGroup || node.IsItem())
	node.Children = slices.DeleteFunc(node.Children, func(child *dictionary.Node) bool {
		return (inGroup || node.DataGroup) && (child.Name == stampName || child.Name == maskName)
	})
	for _, child := range node.Children {
		markGroups(child, inGroup || node.DataGroup)
	}
	if !node.DataGroup {
		return
	}
	// The ICD lets a Value have one child, so a lone Value has no room for a mask.
	if !node.IsItem() || len(node.Children) > 0 {
		node.Children = append(node.Children, maskNode)
	}
	node.Children = slices.Insert(node.Children, 0, stampNode)
}

// toASCII writes non-ASCII characters as XML references, because the ICD's header is ASCII.
func toASCII(text []byte) []byte {
	ascii := make([]byte, 0, len(text))
	for _, r := range string(text) {
		if r > unicode.MaxASCII {
			ascii = fmt.Appendf(ascii, "&#%d;", r)
		} else {
			ascii = append(ascii, byte(r))
		}
	}
	return ascii
}
