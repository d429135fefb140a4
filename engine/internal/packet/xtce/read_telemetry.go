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
	// leftOut says that the branch cannot be decoded. It stays in the tree, so that its
	// packets are not taken for others. Its container then has only a name.
	leftOut bool
	source  *element
}

// telemetryReader reads the containers.
type telemetryReader struct {
	*scope
	analyses map[*element]*analysis
	built    map[*element]*Container
	// listed marks the containers that are in LeftOut.
	listed map[*element]bool
}

func (r *reader) readTelemetry() {
	t := &telemetryReader{r.newScope(), map[*element]*analysis{}, map[*element]*Container{}, map[*element]bool{}}
	d := r.dictionary
	for _, root := range t.roots() {
		d.roots = append(d.roots, t.buildBranch(root, nil, format{ccsds: d.RecordBytes == 0, recordBytes: d.RecordBytes}))
	}
	d.slots = len(t.declarations)
	held := map[*Parameter]bool{}
	for _, c := range t.built {
		for _, p := range c.Parameters {
			held[p] = true
		}
	}
	t.checkReferences(d.roots, held)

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
		if err := catch(func() { inheritanceChain(e, t.baseOf) }); err != nil { // a base is missing, or is circular
			t.leaveOut("packet", e, err)
			continue
		}
		base := t.baseOf(e)
		t.derived[base] = append(t.derived[base], e)
		for i, entry := range e.child("EntryList").list() {
			if inner := entry.system.find(containers, entry.Attr("containerRef")); inner != nil && entry.Is("ContainerRefEntry") {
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
		if len(roots) == 0 && !isAbstract(e) {
			roots = append(roots, e)
		}
	}
	return roots
}

func (r *reader) noteUnusedContainers() {
	for _, e := range r.all[containers] {
		if !r.laidOut[e] && !e.abandoned {
			e.markRead()
			r.note(e, "the container %s has no effect: no restriction leads to it, and no packet holds it", e.Attr("name"))
		}
	}
}

// buildBranch builds a container's branch and its children. f is the format that it inherits.
func (t *telemetryReader) buildBranch(e *element, parent *branch, f format) *branch {
	b := &branch{source: e, parent: parent, apid: NoAPID}
	if err := t.attempt(func() { f = t.readBranch(b, f) }); err != nil {
		t.leaveOutBranch(b, err)
		return b
	}
	for _, child := range t.derived[e] {
		b.children = append(b.children, t.buildBranch(child, b, f))
	}
	// Children with no restriction go last, so they match only what the others do not.
	rank := func(child *branch) int {
		switch {
		case child.when != nil:
			return 0
		case child.leftOut: // its restriction may be what could not be read
			return 1
		}
		return 2
	}
	slices.SortStableFunc(b.children, func(x, y *branch) int { return rank(x) - rank(y) })
	if b.container == nil && len(b.children) == 1 {
		b.apid = b.children[0].apid // COSMOS gives each packet a base of its own
	}
	return b
}

// readBranch reads a container's own restriction and entries, and returns the format that its children inherit.
func (t *telemetryReader) readBranch(b *branch, f format) format {
	e := b.source
	layout := t.analyse(e, f.steps)
	when := t.restriction(e)
	if base := e.child("BaseContainer"); base != nil {
		base.verify()
	}
	b.when = when
	b.when.references(layout.refer)
	b.when.references(func(r *reference) {
		if u := layout.uses[r.parameter]; u != nil && u.extent == flagBits { // the dictionary tells segments apart
			t.dictionary.Segmenting.Separate = t.dictionary.Segmenting.Separate || !requiresUnsegmented(b.when, r.parameter)
		}
	})
	f.requiredValues = slices.Concat(f.requiredValues, b.when.requiredValues())
	if f.ccsds {
		b.apid = layout.apid(f.requiredValues)
	}
	b.steps = t.layOut(e)
	f.steps = slices.Concat(f.steps, b.steps)
	layout.walk(b.steps, 1, false)
	t.analyses[e] = layout
	if !e.flag("abstract", false) {
		b.container = &Container{Name: e.name(), Description: e.description(), APID: b.apid, Parameters: layout.parameters, format: f}
		t.built[e] = b.container
		b.container.Bytes = bytesFor(max(layout.bits, 0))
		if !f.ccsds && b.container.Bytes > f.recordBytes {
			e.fail("%s has %d bytes, but recordBytes is %d", e.name(), b.container.Bytes, f.recordBytes)
		}
	}
	return f
}

func requiresUnsegmented(when *condition, flags *Parameter) bool {
	return slices.ContainsFunc(when.requiredValues(), func(f Field) bool {
		return f.Parameter == flags && f.Values[0].raw == ccsds.Unsegmented
	})
}

// checkReferences leaves out each branch that depends on a value that it has not yet read.
// A parameter that no packet holds may be a constant.
func (t *telemetryReader) checkReferences(branches []*branch, held map[*Parameter]bool) {
	for _, b := range branches {
		if b.leftOut {
			continue
		}
		layout := t.analyses[b.source]
		err := catch(func() { layout.checkReferences(func(p *Parameter) bool { return !held[p] }) })
		if err != nil {
			t.leaveOutBranch(b, err)
		}
		t.checkReferences(b.children, held)
	}
}

func (t *telemetryReader) leaveOutBranch(b *branch, reason error) {
	*b = branch{when: b.when, apid: b.apid, leftOut: true, container: &Container{Name: b.source.Attr("name"), APID: b.apid}, source: b.source}
	t.leaveOutFamily(b.source, reason)
}

// leaveOutFamily lists a container and those that inherit from it.
func (t *telemetryReader) leaveOutFamily(e *element, reason error) {
	if t.listed[e] {
		return
	}
	t.listed[e] = true
	delete(t.built, e)
	t.leaveOut("packet", e, reason)
	for _, child := range t.derived[e] {
		t.leaveOutFamily(child, reason)
	}
}

// apid finds the APID among the values that restrictions require. A field may hold
// more than the APID, as cFS's stream identifier does.
func (layout *analysis) apid(required Fields) int {
	for _, field := range required {
		u := layout.uses[field.Parameter]
		t := field.Parameter.Type
		if u != nil && t.form != octets && u.at != varies && u.holds(apidBits) && (!t.littleEndian || u.at == 0) {
			var header [16]byte
			t.put(header[:], u.at, t.pack(field.Values[0].raw))
			return int(getBits(header[:], apidBits.at, apidBits.bits))
		}
	}
	return NoAPID
}
