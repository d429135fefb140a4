package xtce

// varies stands for a position, size or count that depends on the packet.
const varies = -1

// analysis is what can be known of a layout without a packet.
type analysis struct {
	// parameters are in the order of their first entries.
	parameters []*Parameter
	uses       map[*Parameter]*use
	// extents holds the position and size of every value and fixed entry, where they are known.
	extents map[extent]bool
	// bits is the whole size.
	bits int
	// forwardRefs holds the references that come before any entry of their parameter.
	forwardRefs []*reference

	scope     *scope
	element   *element
	at, start int
	// little says that the last entry was little-endian.
	little bool
}

type extent struct{ at, bits int }

func (e extent) holds(inner extent) bool {
	return inner.at >= e.at && inner.bits > 0 && inner.at+inner.bits <= e.at+e.bits
}

// use describes how a parameter occurs in a layout.
type use struct {
	extent
	// count is the number of values, and repeated says that they are an array.
	count    int
	repeated bool
}

func (s *scope) analyse(e *element, steps []step) *analysis {
	layout := &analysis{uses: map[*Parameter]*use{}, extents: map[extent]bool{}, scope: s, element: e}
	layout.walk(steps, 1, false)
	return layout
}

// plus adds two numbers of which either may vary.
func (layout *analysis) plus(a, b int) int {
	if a == varies || b == varies {
		return varies
	}
	return layout.bounded(int64(a) + int64(b))
}

func (layout *analysis) times(a, b int) int {
	if a == varies || b == varies {
		return varies
	}
	return layout.bounded(int64(a) * int64(b))
}

func (layout *analysis) bounded(n int64) int {
	if n > maxPacketBits {
		layout.element.fail("%s is larger than the limit of %d bytes", layout.element.Attr("name"), maxPacketBits/8)
	}
	return int(n)
}

func (layout *analysis) moveTo(at int) {
	layout.at = at
	if at == varies || layout.bits == varies {
		layout.bits = varies
	} else {
		layout.bits = max(layout.bits, at)
	}
}

func (layout *analysis) refer(r *reference) {
	if layout.uses[r.parameter] == nil {
		layout.forwardRefs = append(layout.forwardRefs, r)
	}
}

// walk analyses some steps. times is how often they occur, and repeated says that they are in an array.
func (layout *analysis) walk(steps []step, times int, repeated bool) {
	layout.scope.countEntries(layout.element, len(steps))
	for _, s := range steps {
		if s.group != nil {
			layout.walkGroup(s.group, times, repeated)
			continue
		}
		here := extent{layout.at, s.fixedBits}
		if p := s.parameter; p != nil {
			here.bits = p.Type.Bits
			if here.bits == 0 {
				here.bits = varies
			}
			s.size.references(layout.refer)
			if layout.uses[p] == nil {
				layout.uses[p] = &use{extent: here}
				layout.parameters = append(layout.parameters, p)
			}
			u := layout.uses[p]
			u.count = layout.plus(u.count, times)
			u.repeated = u.repeated || repeated
			for _, c := range s.contexts {
				c.when.references(layout.refer)
			}
		}
		little := s.parameter != nil && s.parameter.Type.littleEndian
		if little != layout.little && layout.at > 0 && layout.at%8 != 0 {
			layout.scope.note(layout.element, "fields of both byte orders share a byte, and count its bits from opposite ends")
		}
		layout.little = little
		layout.extents[here] = true
		layout.moveTo(layout.plus(layout.at, here.bits))
	}
}

func (layout *analysis) walkGroup(g *group, times int, repeated bool) {
	g.when.references(layout.refer)
	for _, a := range []*amount{g.at, g.first, g.last, g.gap} {
		a.references(layout.refer)
	}
	if g.at != nil {
		from := [...]int{previousEntry: layout.at, containerStart: layout.start, containerEnd: varies}[g.from]
		if offset, fixed := g.at.fixed(); !fixed || from == varies {
			layout.moveTo(varies)
		} else {
			layout.at = layout.bounded(int64(from + offset))
			if layout.at < 0 {
				layout.element.fail("an entry of %s lies before the start of the packet", layout.element.Attr("name"))
			}
		}
	}
	count := 1
	if g.last != nil {
		first, fixedFirst := g.first.fixed()
		last, fixedLast := g.last.fixed()
		count = last - first + 1
		if !fixedFirst || !fixedLast {
			count = varies
		} else if count < 0 {
			layout.element.fail("an array or repeat in %s has %d values", layout.element.Attr("name"), count)
		}
	}
	if g.when != nil {
		count = varies
	}
	began := layout.at
	outerStart, outerBits := layout.start, layout.bits
	if g.container {
		layout.start, layout.bits = layout.at, layout.at
	}
	layout.walk(g.steps, layout.times(times, count), repeated || g.last != nil)
	if g.container {
		farthest, last := layout.bits, layout.at
		layout.bits = outerBits
		layout.moveTo(farthest)
		if !g.endsAtFarthest {
			layout.at = last
		}
	}
	layout.start = outerStart
	switch {
	case count == 1:
	case count < 1 || began == varies || layout.at < began || g.gap != nil || g.hasPosition():
		layout.moveTo(varies)
	default:
		layout.moveTo(layout.plus(began, layout.times(count, layout.at-began)))
	}
}

// hasPosition reports whether a group holds a positioned entry. Its repetitions may then differ in size.
func (g *group) hasPosition() bool {
	for _, s := range g.steps {
		if s.group != nil && (s.group.at != nil || s.group.hasPosition()) {
			return true
		}
	}
	return false
}

// checkReferences refuses a layout that depends on a value that it has not yet read,
// unless that is a constant.
func (layout *analysis) checkReferences(isConstant func(*Parameter) bool) {
	for _, r := range layout.forwardRefs {
		if p := r.parameter; p.Initial != nil && isConstant(p) {
			p.constant = true
			continue
		}
		r.source.fail("%s is needed here, but %s does not hold it before this point", r.parameter.Name, layout.element.Attr("name"))
	}
}

// recordArrays records which parameters are arrays. An array keeps its Length only if that
// is the same in every layout so far.
func (layout *analysis) recordArrays(seen map[*Parameter]bool) {
	for _, p := range layout.parameters {
		u := layout.uses[p]
		length := max(u.count, 0)
		if !seen[p] {
			p.Length = length
		} else if p.Length != length {
			p.Length = 0
		}
		p.Array = p.Array || u.repeated
		if !u.repeated && u.count > 1 && !p.Hidden && !layout.scope.command {
			layout.scope.note(layout.element, "%s holds a parameter more than once; the last value is kept", layout.element.Attr("name"))
		}
		seen[p] = true
	}
}
