package xtce

import (
	"cmp"
	"slices"
)

// step is an entry of a packet or a command: a value, some fixed bits, or a group.
type step struct {
	parameter *Parameter
	// size is the size of a string or binary, in bits. It is nil if the content gives the size.
	size     *amount
	contexts []contextCalibrator

	fixed     []byte
	fixedBits int

	group *group
}

// contextCalibrator is a calibrator that applies while a condition holds.
type contextCalibrator struct {
	when       *condition
	calibrator *calibrator
}

// anchor is what a position counts from.
type anchor uint8

const (
	previousEntry anchor = iota
	containerStart
	// containerEnd counts back from the packet's end to the entry's start.
	containerEnd
)

// group is a list of steps that is conditional, positioned or repeated, or that is a container.
type group struct {
	steps []step
	when  *condition
	from  anchor
	at    *amount
	// The steps are repeated last-first+1 times, with a gap between.
	first, last, gap *amount
	// container says that containerStart counts from here.
	container bool
	// checksum says that the group is a command's checksum field.
	checksum bool
	// endsAtFarthest says that the next step begins after the group's farthest bit, not after its last entry.
	endsAtFarthest bool
}

func grouped(g group) []step { return []step{{group: &g}} }

// layOut turns a container's own EntryList into steps.
func (s *scope) layOut(container *element) (steps []step) {
	if slices.Contains(s.open, container) {
		container.fail("the container %s holds itself", container.Attr("name"))
	}
	s.use(container)
	s.open = append(s.open, container)
	s.laidOut[container] = true
	defer func() { s.open = s.open[:len(s.open)-1] }()
	container.description()
	var fromEnd []*group
	list := container.child("EntryList")
	for _, entry := range list.all("ParameterRefEntry", "ArrayParameterRefEntry", "ArgumentRefEntry",
		"ArrayArgumentRefEntry", "ContainerRefEntry", "FixedValueEntry") {
		laid := s.withPlacement(entry, s.layOutEntry(entry))
		if len(laid) == 1 && laid[0].group != nil && laid[0].group.from == containerEnd {
			fromEnd = append(fromEnd, laid[0].group)
		}
		steps = append(steps, laid...)
	}
	s.adjustEndPositions(list, fromEnd)
	return steps
}

// adjustEndPositions makes each containerEnd position refer to its entry's start. In the schema
// it refers to the entry's end, so the last entry is at 0. COSMOS already refers to the start.
func (s *scope) adjustEndPositions(list *element, groups []*group) {
	sizes := make([]int, len(groups))
	toStart := false
	nearest := maxPacketBits
	for i, g := range groups {
		at, fixed := g.at.fixed()
		sizes[i] = s.analyse(list, g.steps).bits
		if !fixed || sizes[i] < 0 || at < 0 || len(s.open) > 1 {
			list.fail("containerEnd is supported only for a fixed position and size, in a packet's own entries")
		}
		if at < nearest {
			nearest = at
			toStart = at == sizes[i]
		}
	}
	if toStart {
		s.note(list, "containerEnd is taken to count to an entry's start, as COSMOS writes it")
		return
	}
	for i, g := range groups {
		g.at.intercept += float64(sizes[i])
	}
}

// withPlacement wraps an entry's steps in its repetition, position and condition.
func (s *scope) withPlacement(entry *element, steps []step) []step {
	if repeat := entry.child("RepeatEntry"); repeat != nil {
		g := group{steps: steps, first: &amount{intercept: 1}, last: s.amount(repeat.need("Count"))}
		if gap := repeat.child("Offset"); gap != nil {
			g.gap = s.amount(gap)
		}
		steps = grouped(g)
	}
	g := group{steps: steps, when: s.criteria(entry.child("IncludeCondition"))}
	if location := entry.child("LocationInContainerInBits"); location != nil {
		g.at = s.amount(location)
		anchors := map[string]anchor{"previousEntry": previousEntry, "containerStart": containerStart, "containerEnd": containerEnd}
		g.from = anchors[location.choice("referenceLocation", "previousEntry", "containerStart", "containerEnd")]
	}
	if g.when == nil && g.at == nil {
		return steps
	}
	return grouped(g)
}

func (s *scope) layOutEntry(entry *element) []step {
	s.countEntries(entry, 1)
	switch {
	case entry.Is("FixedValueEntry"):
		return []step{readFixed(entry)}
	case entry.Is("ContainerRefEntry"):
		return s.layOutIncluded(entry)
	}
	var declaration *element
	if entry.Is("ArgumentRefEntry") || entry.Is("ArrayArgumentRefEntry") {
		name := cmp.Or(entry.attr("argumentRef"), entry.attr("parameterRef")) // XTCE 1.1's arrays use parameterRef
		declaration = s.argument(name)
		if declaration == nil {
			entry.fail("there is no argument named %q%s", name, hint(name, s.arguments))
		}
	} else {
		declaration = s.resolve(entry, "parameterRef", parameters)
	}
	return s.layOutVariable(s.variable(declaration), entry)
}

func readFixed(e *element) step {
	text := e.needAttr("binaryValue")
	if len(text)%2 == 1 {
		text = "0" + text
	}
	value := e.parseHex("binaryValue", text)
	bits := e.integer("sizeInBits", 8*len(value), 1, maxPacketBits)
	value = append(make([]byte, max(bytesFor(bits)-len(value), 0)), value...)
	return step{fixed: appendBits(nil, value, 8*len(value)-bits, bits), fixedBits: bits}
}

// nest counts one more level of nesting, until leave is called.
func (s *scope) nest(e *element) (leave func()) {
	s.depth++
	if s.depth > maxDepth {
		e.fail("%s holds itself, or nests deeper than %d", e.Attr("name"), maxDepth)
	}
	return func() { s.depth-- }
}

func (s *scope) layOutVariable(v variable, entry *element) (steps []step) {
	s.countEntries(v.dataType, 1)
	defer s.nest(v.dataType)()
	switch v.dataType.typeKind() {
	case "aggregate":
		v.dataType.need("MemberList")
		v.dataType.description()
		outer := s.within
		s.within = v
		defer func() { s.within = outer }()
		for _, member := range v.members() {
			steps = append(steps, s.layOutVariable(s.member(v, member), nil)...)
		}
		return steps
	case "array":
		return s.layOutArray(v, entry)
	}
	leaf := step{parameter: s.leaf(v)}
	encoded := v.dataType.dataEncoding()
	if encoded == nil {
		v.dataType.fail("%s has no data encoding, so it cannot be in a packet%s", v.dataType.Attr("name"), v.dataType.unsupportedHint())
	}
	if t := leaf.parameter.Type; t.form == octets && t.Bits > 0 {
		leaf.size = &amount{intercept: float64(t.Bits)}
	} else if size := encoded.octetSize(); size != nil && size.child("FixedValue") == nil {
		leaf.size = s.amount(size)
	}
	for _, c := range encoded.child("ContextCalibratorList").all("ContextCalibrator") {
		s.countEntries(c, c.count()) // the calibrator is read again for each entry
		when := s.criteria(c.need("ContextMatch"))
		leaf.contexts = append(leaf.contexts, contextCalibrator{when, readCalibrator(c.need("Calibrator"))})
	}
	if !s.command {
		return []step{leaf}
	}
	if leaf.contexts != nil { // to ignore them would send wrong bytes
		encoded.child("ContextCalibratorList").fail("<ContextCalibratorList> in a command is not supported")
	}
	s.readChecksum(encoded.child("ErrorDetectCorrect"), leaf.parameter)
	if s.checksum != nil && s.checksum.field == leaf.parameter {
		return grouped(group{steps: []step{leaf}, checksum: true})
	}
	return []step{leaf}
}

// layOutArray takes the dimensions from the entry, if it has any, or else from the type.
func (s *scope) layOutArray(v variable, entry *element) []step {
	v.dataType.attr("numberOfDimensions")
	v.dataType.description()
	entry.attr("lastEntryForThisArrayInstance")
	list := entry.child("DimensionList")
	if list == nil {
		list = v.dataType.need("DimensionList")
	} else {
		v.dataType.child("DimensionList").markRead()
	}
	list.need("Dimension")
	steps := s.layOutVariable(s.item(v), nil)
	dimensions := list.all("Dimension")
	if len(dimensions) > maxDepth {
		list.fail("an array may have %d dimensions, not %d", maxDepth, len(dimensions))
	}
	for _, dimension := range slices.Backward(dimensions) {
		first := s.amount(dimension.need("StartingIndex"))
		last := s.amount(dimension.need("EndingIndex"))
		steps = grouped(group{steps: steps, first: first, last: last})
	}
	return steps
}

// baseOf returns a container's base container, or nil.
func (s *scope) baseOf(container *element) *element {
	base := container.child("BaseContainer")
	if base == nil {
		return nil
	}
	return s.containerAt(base)
}

func (s *scope) containerAt(e *element) *element {
	if !s.command {
		return s.resolve(e, "containerRef", containers)
	}
	found := s.resolve(e, "containerRef", commandContainers, containers, metaCommands)
	if found.Is("MetaCommand") {
		return found.need("CommandContainer")
	}
	return found
}

func (s *scope) restriction(container *element) *condition {
	return s.criteria(container.child("BaseContainer").child("RestrictionCriteria"))
}

// layOutIncluded lays out a ContainerRefEntry: the container with what it inherits, and
// then each derived container, under the condition of its restriction.
func (s *scope) layOutIncluded(entry *element) []step {
	container := s.containerAt(entry)
	if s.command && container.child("BinaryEncoding").child("ErrorDetectCorrect") != nil {
		entry.fail("a checksum of only a part of a command is not supported")
	}
	defer s.nest(container)()
	var steps []step
	for _, ancestor := range inheritanceChain(container, s.baseOf) {
		ancestor.attr("abstract")
		if s.restriction(ancestor) != nil {
			s.note(entry, "the restriction of a container that an entry holds has no effect")
		}
		steps = append(steps, s.layOut(ancestor)...)
	}
	if !s.headers[container] {
		steps = append(steps, s.layOutDerived(container)...)
	}
	size := container.child("BinaryEncoding").child("SizeInBits")
	if size != nil {
		steps = append(steps, grouped(group{from: containerStart, at: s.amount(size)})...)
	}
	return grouped(group{steps: steps, container: true, endsAtFarthest: size == nil})
}

func (s *scope) layOutDerived(container *element) (steps []step) {
	defer s.nest(container)()
	for _, child := range s.derived[container] {
		s.countEntries(child, 1)
		child.attr("abstract")
		if when := s.restriction(child); when != nil {
			inner := append(s.layOut(child), s.layOutDerived(child)...)
			steps = append(steps, grouped(group{when: when, steps: inner})...)
		}
	}
	return steps
}
