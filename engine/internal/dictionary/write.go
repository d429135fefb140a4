package dictionary

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"mccs/engine/internal/text/textfile"
)

// XML returns the node as a <source>_data.xml file that ReadSource reads back.
func (n *Node) XML() []byte {
	out := bytes.NewBufferString("<?xml version=\"1.0\"?>\n")
	n.write(out, 0)
	return out.Bytes()
}

func (n *Node) write(out *bytes.Buffer, depth int) {
	indent := strings.Repeat("  ", depth)
	fmt.Fprintf(out, "%s<%s", indent, n.Kind)
	n.writeAttributes(out)
	if len(n.Choices)+len(n.Children) == 0 {
		out.WriteString("/>\n")
		return
	}
	out.WriteString(">\n")
	for _, choice := range n.Choices {
		fmt.Fprintf(out, "%s  <FieldValue name=\"%s\" value=\"%d\"/>\n", indent, textfile.EscapeXML(choice.Name), choice.Value)
	}
	for _, child := range n.Children {
		child.write(out, depth+1)
	}
	fmt.Fprintf(out, "%s</%s>\n", indent, n.Kind)
}

func (n *Node) writeAttributes(out *bytes.Buffer) {
	when := func(present bool, name, value string) {
		if present {
			fmt.Fprintf(out, ` %s="%s"`, name, textfile.EscapeXML(value))
		}
	}
	text := func(name, value string) { when(value != "", name, value) }
	number := func(name string, value float64) { when(value != 0, name, strconv.FormatFloat(value, 'f', -1, 64)) }
	limit := func(name string, value *float64) {
		when(value != nil, name, strconv.FormatFloat(Limit(value, 1), 'f', -1, 64))
	}
	text("name", n.Name)
	text("rep", string(n.Rep))
	text("elementRep", string(n.Element))
	number("count", float64(n.Count))
	if n.Initial != nil {
		when(true, "initial", *n.Initial)
	}
	text("units", n.Units)
	text("format", n.Format)
	limit("lolim", n.Low)
	limit("hilim", n.High)
	limit("lowarn", n.LowWarning)
	limit("hiwarn", n.HighWarning)
	when(n.Unmonitored, "monitor", "false")
	when(n.DataGroup, "dataGroup", "true")
	number("rate", n.RateHz)
	number("archiveRate", n.ArchiveRateHz)
	when(n.Attribute, "attribute", "yes")
	text("set", n.SetClass)
	when(n.Extension, "extension", "true")
	when(n.Edition > 0, "edition", strconv.Itoa(n.Edition))
	when(n.Packets, "packets", "true")
	text("label", n.Label)
	text("description", n.Description)
	for _, attr := range n.Other {
		when(true, attr.Name.Local, attr.Value)
	}
}
