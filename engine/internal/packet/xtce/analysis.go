package xtce

import "fmt"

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
}

type extent struct{ at, bits int }

// use describes how a parameter occurs in a layout.
type use struct {
	extent
	// count is the number of values, and repeated says that they are an array.
	count    int
	repeated bool
}

func (s *scope) analyse(e *element, steps []step) *analysis {
	v := &analysis{uses: map[*Parameter]*use{}, extents: map[extent]bool{}, scope: s, element: e}
	v.walk(steps, 1, false)
	return v
}

// plus adds two numbers of which either may vary.
func (v *analysis) plus(a, b int) int {
	if a == varies || b == varies {
		return varies
	}
	return v.bounded(int64(a) + int64(b))
}

func (v *analysis) times(a, b int) int {
	if a == varies || b == varies {
		return varies
	}
	return v.bounded(int64(a) * int64(b))
}

func (v *analysis) bounded(n int64) int {
	if n > maxPacketBits {
		v.element.fail("%s is larger than the limit of %d bytes", v.element.Attr("name"), maxPacketBits/8)
	}
	return int(n)
}

func (v *analysis) moveTo(at int) {
	v.at = at
	if at == varies || v.bits == varies {
		v.bits = varies
	} else {
		v.bits = max(v.bits, at)
	}
}

func (v *analysis) refer(r *reference) {
	if v.uses[r.parameter] == nil {
		v.forwardRefs = append(v.forwardRefs, r)
	}
}

// walk analyses some steps. times is how often they occur, and repeated says that they are in an array.
func (v *analysis) walk(steps []step, times int, repeated bool) {
	v.scope.countEntries(v.element, len(steps))
	for _, s := range steps {
		if s.group != nil {
			v.walkGroup(s.group, times, repeated)
			continue
		}
		here := extent{v.at, s.fixedBits}
		if p := s.parameter; p != nil {
			here.bits = p.Type.Bits
			if here.bits == 0 {
				here.bits = varies
			}
			s.size.references(v.refer)
			if v.uses[p] == nil {
				v.uses[p] = &use{extent: here}
				v.parameters = append(v.parameters, p)
			}
			u := v.uses[p]
			u.count = v.plus(u.count, times)
			u.repeated = u.repeated || repeated
			for _, c := range s.contexts {
				c.when.references(v.refer)
			}
		}
		v.extents[here] = true
		v.moveTo(v.plus(v.at, here.bits))
	}
}

func (v *analysis) walkGroup(g *group, times int, repeated bool) {
	g.when.references(v.refer)
	for _, a := range []*amount{g.at, g.first, g.last, g.gap} {
		a.references(v.refer)
	}
	if g.at != nil {
		from := [...]int{previousEntry: v.at, containerStart: v.start, containerEnd: varies}[g.from]
		if offset, fixed := g.at.fixed(); !fixed || from == varies {
			v.moveTo(varies)
		} else {
			v.at = v.bounded(int64(from + offset))
			if v.at < 0 {
				v.element.fail("an entry of %s lies before the start of the packet", v.element.Attr("name"))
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
			v.element.fail("an array or repeat in %s has %d values", v.element.Attr("name"), count)
		}
	}
	if g.when != nil {
		count = varies
	}
	began := v.at
	outerStart, outerBits := v.start, v.bits
	if g.container {
		v.start, v.bits = v.at, v.at
	}
	v.walk(g.steps, v.times(times, count), repeated || g.last != nil)
	if g.container {
		farthest, last := v.bits, v.at
		v.bits = outerBits
		v.moveTo(farthest)
		if !g.endsAtFarthest {
			v.at = last
		}
	}
	v.start = outerStart
	switch {
	case count == 1:
	case count < 1 || began == varies || v.at < began || g.gap != nil || g.hasPosition():
		v.moveTo(varies)
	default:
		v.moveTo(v.plus(began, v.times(count, v.at-began)))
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
func (v *analysis) checkReferences(isConstant func(*Parameter) bool) {
	for _, r := range v.forwardRefs {
		if p := r.parameter; p.Initial != nil && isConstant(p) {
			p.constant = true
			continue
		}
		panic(readError{fmt.Errorf("line %d: %s is needed here, but %s does not hold it before this point",
			r.line, r.parameter.Name, v.element.Attr("name"))})
	}
}

// recordArrays records which parameters are arrays. An array keeps its Length only if that
// is the same in every layout so far.
func (v *analysis) recordArrays(seen map[*Parameter]bool) {
	for _, p := range v.parameters {
		u := v.uses[p]
		length := max(u.count, 0)
		if !seen[p] {
			p.Length = length
		} else if p.Length != length {
			p.Length = 0
		}
		p.Array = p.Array || u.repeated
		if !u.repeated && u.count > 1 && !p.Hidden && !v.scope.command {
			v.scope.note(v.element, "%s holds a parameter more than once; the last value is kept", v.element.Attr("name"))
		}
		seen[p] = true
	}
}
