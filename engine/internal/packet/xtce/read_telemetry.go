package xtce

import (
	"slices"

	"mccs/engine/internal/packet/ccsds"
)

// branch is a container, abstract or not, in the tree of inheritance.
type branch struct {
	when   *condition
	steps  []step
	parent *branch
	heirs  []*branch
	// container is nil for an abstract container.
	container *Container
	// apid is the APID that all packets of this branch and its children share, or NoAPID.
	apid int
}

// telemetryReader reads the containers.
type telemetry struct {
	*scope
	surveys map[*element]*survey
	built   map[*element]*Container
}

func (r *reader) readTelemetry() {
	t := &telemetry{r.newScope(), map[*element]*survey{}, map[*element]*Container{}}
	d := r.dictionary
	for _, root := range t.roots() {
		d.roots = append(d.roots, t.grow(root, nil, format{ccsds: d.RecordBytes == 0, recordBytes: d.RecordBytes}))
	}
	d.slots = len(t.sources)

	containerNames, parameterNames, seen := naming{}, naming{}, map[*Parameter]bool{}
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
				parameterNames.add(&p.Name, t.sources[p.slot].system)
			}
		}
		t.surveys[e].shape(seen)
	}
	for _, e := range r.all[containers] {
		if v := t.surveys[e]; v != nil {
			v.checkReferences(func(p *Parameter) bool { return !seen[p] })
		}
	}
	containerNames.settle()
	parameterNames.settle()
	for _, p := range d.Parameters {
		p.setKey()
		if !p.Array {
			p.Length = 0
		}
	}
}

// roots returns the containers with which a packet can begin.
func (t *telemetry) roots() (roots []*element) {
	included := map[*element]bool{}
	for _, e := range t.all[containers] {
		e.read = true
		lineage(e, t.baseOf) // it fails if the inheritance is circular
		base := t.baseOf(e)
		t.heirs[base] = append(t.heirs[base], e)
		for i, entry := range e.child("EntryList").list() {
			if entry.Is("ContainerRefEntry") {
				inner := t.containerAt(entry)
				included[inner] = true
				t.headers[inner] = t.headers[inner] || i == 0 && base == nil && len(entry.children) == 0
			}
		}
	}
	var lone []*element
	for _, e := range t.heirs[nil] {
		switch hasHeirs := len(t.heirs[e]) > 0; {
		case hasHeirs && (!included[e] || t.headers[e]):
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
			e.accept()
			r.note(e, "the container %s has no effect: no restriction leads to it, and no packet holds it", e.Attr("name"))
		}
	}
}

// buildBranch builds a container's branch and its children. f is the format that it inherits.
func (t *telemetry) grow(e *element, parent *branch, f format) *branch {
	b := &branch{when: t.restriction(e), steps: t.layOut(e), parent: parent, apid: NoAPID}
	v := t.survey(e, f.steps)
	b.when.references(v.refer)
	f.steps = slices.Concat(f.steps, b.steps)
	f.pinned = slices.Concat(f.pinned, b.when.demands())
	v.walk(b.steps, 1, false)
	t.surveys[e] = v
	if f.ccsds {
		b.apid = v.apid(f.pinned)
	}
	if !e.flag("abstract", false) {
		b.container = &Container{Name: e.name(), Description: e.description(), APID: b.apid, Parameters: v.parameters, format: f}
		t.built[e] = b.container
		b.container.Bytes = bytesFor(max(v.bits, 0))
		if !f.ccsds && b.container.Bytes > f.recordBytes {
			e.fail("%s has %d bytes, but recordBytes is %d", e.name(), b.container.Bytes, f.recordBytes)
		}
	}
	// Children with no restriction go last, so they match only what the others do not.
	var unrestricted []*branch
	for _, heir := range t.heirs[e] {
		if grown := t.grow(heir, b, f); grown.when == nil {
			unrestricted = append(unrestricted, grown)
		} else {
			b.heirs = append(b.heirs, grown)
		}
	}
	b.heirs = append(b.heirs, unrestricted...)
	if b.container == nil && len(b.heirs) == 1 {
		b.apid = b.heirs[0].apid // COSMOS gives each packet a base of its own
	}
	return b
}

// apid finds the APID among the values that restrictions require. A field may hold
// more than the APID, as cFS's stream identifier does.
func (v *survey) apid(pinned Fields) int {
	const at, end = 5, 16
	for _, field := range pinned {
		u := v.uses[field.Parameter]
		t := field.Parameter.Type
		if u != nil && t.form != octets && u.at != varies && u.at <= at && u.at+u.bits >= end {
			return int(t.pack(field.Values[0].raw) >> (u.at + u.bits - end) & ccsds.IdleAPID)
		}
	}
	return NoAPID
}
