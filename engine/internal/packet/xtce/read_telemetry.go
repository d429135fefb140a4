package xtce

import (
	"slices"

	"mccs/engine/internal/packet/ccsds"
)

// branch is a container, abstract or not, in the tree of inheritance.
type branch struct {
	when     *condition
	steps    []step
	parent   *branch
	children []*branch
	// container is nil for an abstract container.
	container *Container
	// apid is the APID that all packets of this branch and its children share, or NoAPID.
	apid int
}

// telemetryReader reads the containers.
type telemetryReader struct {
	*scope
	analyses map[*element]*analysis
	built    map[*element]*Container
}

func (r *reader) readTelemetry() {
	t := &telemetryReader{r.newScope(), map[*element]*analysis{}, map[*element]*Container{}}
	d := r.dictionary
	for _, root := range t.roots() {
		d.roots = append(d.roots, t.buildBranch(root, nil, format{ccsds: d.RecordBytes == 0, recordBytes: d.RecordBytes}))
	}
	d.slots = len(t.declarations)

	containerNames, parameterNames, seen := nameSet{}, nameSet{}, map[*Parameter]bool{}
	for _, e := range r.all[containers] {
		c := t.built[e]
		if c == nil {
			continue
		}
		c.slots = d.slots
		d.Containers = append(d.Containers, c)
		containerNames.add(&c.Name, e.system)
		for _, p := range c.Parameters {
			if !seen[p] {
				p.Index = len(d.Parameters)
				d.Parameters = append(d.Parameters, p)
				parameterNames.add(&p.Name, t.declarations[p.slot].system)
			}
		}
		t.analyses[e].recordArrays(seen)
	}
	for _, e := range r.all[containers] {
		if layout := t.analyses[e]; layout != nil {
			layout.checkReferences(func(p *Parameter) bool { return !seen[p] })
		}
	}
	containerNames.qualify()
	parameterNames.qualify()
	for _, p := range d.Parameters {
		p.setKey()
		if !p.Array {
			p.Length = 0
		}
	}
}

// roots returns the containers with which a packet can begin.
func (t *telemetryReader) roots() (roots []*element) {
	included := map[*element]bool{}
	for _, e := range t.all[containers] {
		e.read = true
		inheritanceChain(e, t.baseOf) // it fails if the inheritance is circular
		base := t.baseOf(e)
		t.derived[base] = append(t.derived[base], e)
		for i, entry := range e.child("EntryList").list() {
			if entry.Is("ContainerRefEntry") {
				inner := t.containerAt(entry)
				included[inner] = true
				t.headers[inner] = t.headers[inner] || i == 0 && base == nil && len(entry.children) == 0
			}
		}
	}
	var lone []*element
	for _, e := range t.derived[nil] {
		switch hasDerived := len(t.derived[e]) > 0; {
		case hasDerived && (!included[e] || t.headers[e]):
			roots = append(roots, e)
		case !included[e]:
			lone = append(lone, e)
		}
	}
	// A container with no base and nothing derived from it has no restriction, so it would
	// match every unknown packet. It becomes a root only if there is no other.
	for _, e := range lone {
		if len(roots) == 0 && !e.flag("abstract", false) {
			roots = append(roots, e)
		}
	}
	return roots
}

func (r *reader) noteUnusedContainers() {
	for _, e := range r.all[containers] {
		if !r.laidOut[e] {
			e.markRead()
			r.note(e, "the container %s has no effect: no restriction leads to it, and no packet holds it", e.Attr("name"))
		}
	}
}

// buildBranch builds a container's branch and its children. f is the format that it inherits.
func (t *telemetryReader) buildBranch(e *element, parent *branch, f format) *branch {
	b := &branch{when: t.restriction(e), steps: t.layOut(e), parent: parent, apid: NoAPID}
	layout := t.analyse(e, f.steps)
	b.when.references(layout.refer)
	f.steps = slices.Concat(f.steps, b.steps)
	f.requiredValues = slices.Concat(f.requiredValues, b.when.requiredValues())
	layout.walk(b.steps, 1, false)
	t.analyses[e] = layout
	if f.ccsds {
		b.apid = layout.apid(f.requiredValues)
	}
	if !e.flag("abstract", false) {
		b.container = &Container{Name: e.name(), Description: e.description(), APID: b.apid, Parameters: layout.parameters, format: f}
		t.built[e] = b.container
		b.container.Bytes = bytesFor(max(layout.bits, 0))
		if !f.ccsds && b.container.Bytes > f.recordBytes {
			e.fail("%s has %d bytes, but recordBytes is %d", e.name(), b.container.Bytes, f.recordBytes)
		}
	}
	// Children with no restriction go last, so they match only what the others do not.
	var unrestricted []*branch
	for _, child := range t.derived[e] {
		if built := t.buildBranch(child, b, f); built.when == nil {
			unrestricted = append(unrestricted, built)
		} else {
			b.children = append(b.children, built)
		}
	}
	b.children = append(b.children, unrestricted...)
	if b.container == nil && len(b.children) == 1 {
		b.apid = b.children[0].apid // COSMOS gives each packet a base of its own
	}
	return b
}

// apid finds the APID among the values that restrictions require. A field may hold
// more than the APID, as cFS's stream identifier does.
func (layout *analysis) apid(required Fields) int {
	const at, end = 5, 16
	for _, field := range required {
		u := layout.uses[field.Parameter]
		t := field.Parameter.Type
		if u != nil && t.form != octets && u.at != varies && u.at <= at && u.at+u.bits >= end {
			return int(t.pack(field.Values[0].raw) >> (u.at + u.bits - end) & ccsds.IdleAPID)
		}
	}
	return NoAPID
}
