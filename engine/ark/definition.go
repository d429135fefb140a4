// Package ark writes and reads MCCS archive files, as Appendix F.1 of the ICD
// lays them out: an XML definition, records of data groups, and an ender.
// docs/reference/archive-format.md gives the format.
package ark

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
)

// Version is the version of this package's additions to the ICD's format. Version 1
// held the engine's quaternions with the real part last, and Reader.Values reorders them.
const Version = 2

// Limits of a file's parts, in bytes.
const (
	MaxDefinition = 16 << 20
	MaxRecord     = 160 << 20 // it holds the largest frame
	MaxAddress    = 512
)

const (
	syncWord        = 0x1FDFA7C9
	swappedSyncWord = 0xC9A7DF1F
	// headerBytes is the length of a record's sync word, size and timestamp. An ender has only these.
	headerBytes = 16

	versionAttribute = "arkVersion"
	stampName        = "mcstime"
	maskName         = "ark_not_set"
	// maxInstances limits how many names one file's patterns may stand for.
	maxInstances = 10000
)

// Definition is a file's XML, and the data groups that it declares.
type Definition struct {
	Source string
	XML    []byte
	Groups []*Group

	// foreign says that another program wrote the file, so its addresses may have capitals.
	foreign   bool
	version1  bool
	byAddress map[string]*Group
	// patterns holds the groups that match any last name, by the address of their parent.
	patterns map[string]*Group
}

// Group is a data group: what one record holds.
type Group struct {
	Address string
	// Items are in the order of a record's values. mcstime is one of them.
	Items []Item

	// sizes holds each item's size in bytes, or 0 for an item of variable length.
	sizes []int
	// The values of variable length divide a record into sections. sectionSizes holds the
	// bytes of fixed-size values in each: before each variable value, and after the last.
	sectionSizes []int64
	// positions holds where each item begins.
	positions []position
	// stamp is the index of mcstime, or −1.
	stamp int
	// masked says that a mask of the NotSet values follows the items.
	masked bool
	// realPartLast holds the indexes of the quaternions that the file has as [x y z w].
	realPartLast []int
}

// position is where a value begins: a section of the record, and the bytes from its start.
type position struct {
	section int
	offset  int64
}

// Item is one value of a data group.
type Item struct {
	// Path is the item's full SCL name.
	Path string
	scl.Type
	Units string
	// Alert marks an AlertValue, whose text scl.ParseAlert reads.
	Alert bool
}

func parseSource(xml []byte) (*dictionary.Node, error) {
	text, err := textfile.Decode([]byte(strings.TrimRight(string(xml), "\x00")))
	if err != nil {
		return nil, err
	}
	root, err := textfile.ParseXML(text)
	if err != nil {
		return nil, err
	}
	if written, present := root.Lookup(versionAttribute); present {
		if version, err := strconv.Atoi(written); err != nil || version > Version {
			return nil, fmt.Errorf("it is of version %.20s, and this program reads up to version %d", written, Version)
		}
	}
	return dictionary.ReadSource(root)
}

func define(root *dictionary.Node, xml []byte) *Definition {
	d := &Definition{Source: root.Name, XML: xml, byAddress: map[string]*Group{}, patterns: map[string]*Group{}}
	d.foreign = !bytes.Contains(xml, []byte(versionAttribute+"="))
	d.version1 = isVersion1(root)
	d.collect("", root.Name, root)
	return d
}

func (d *Definition) collect(parent, path string, node *dictionary.Node) {
	if !node.DataGroup && !node.IsItem() {
		for _, child := range node.Children {
			d.collect(path, path+"."+child.Name, child)
		}
		return
	}
	group := d.newGroup(path, node)
	if node.Name == dictionary.TemplateName {
		d.patterns[parent] = group
		return
	}
	if node.Kind == dictionary.ArrayNode {
		d.patterns[path] = group
	}
	d.Groups = append(d.Groups, group)
	d.byAddress[path] = group
}

func (d *Definition) newGroup(address string, node *dictionary.Node) *Group {
	g := &Group{Address: address, sectionSizes: []int64{0}}
	add := func(path string, def *dictionary.Node) {
		size := 0
		g.positions = append(g.positions, position{len(g.sectionSizes) - 1, g.sectionSizes[len(g.sectionSizes)-1]})
		if def.Variable() {
			g.sectionSizes = append(g.sectionSizes, 0)
		} else {
			size = def.Size()
			g.sectionSizes[len(g.sectionSizes)-1] += int64(size)
		}
		if d.version1 && hadRealPartLast(d.Source, def) {
			g.realPartLast = append(g.realPartLast, len(g.Items))
		}
		g.Items = append(g.Items, Item{path, def.Type, def.Units, def.Kind == dictionary.AlertValue})
		g.sizes = append(g.sizes, size)
	}
	if node.IsItem() {
		add(address, node)
	}
	for path, def := range node.Items() {
		add(address+"."+path, def)
	}
	if last := len(g.Items) - 1; last >= 0 && g.Items[last].Path == address+"."+maskName && g.Items[last].Rep == "BINARY" {
		g.Items = g.Items[:last]
		g.masked = true
	}
	g.stamp = g.Index(address + "." + stampName)
	if g.stamp >= 0 && g.Items[g.stamp].Rep != "FLOAT8" {
		g.stamp = -1
	}
	return g
}

// Index returns the index in Items of the item with a path, or −1.
func (g *Group) Index(path string) int {
	return slices.IndexFunc(g.Items, func(item Item) bool { return item.Path == path })
}

// Group returns the data group at an address, or nil. A node named ANY stands for
// every name, and an ArrayNode for each of its elements. Group is not safe for
// concurrent use.
func (d *Definition) Group(address string) *Group {
	address = strings.ToLower(address)
	if group := d.byAddress[address]; group != nil {
		return group
	}
	pattern := d.patterns[address[:max(strings.LastIndexAny(address, ".["), 0)]]
	if pattern == nil || len(d.byAddress) >= len(d.Groups)+maxInstances {
		return nil
	}
	instance := *pattern
	instance.Address = address
	instance.Items = slices.Clone(pattern.Items)
	for i, item := range pattern.Items {
		name := strings.TrimPrefix(item.Path, pattern.Address)
		// An ArrayNode's element may be called ANY. Drop that, because the address already names the element.
		instance.Items[i].Path = address + strings.Replace(name, "."+dictionary.TemplateName+".", ".", 1)
	}
	d.byAddress[address] = &instance
	return &instance
}
