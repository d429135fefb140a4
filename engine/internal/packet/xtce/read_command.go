package xtce

import (
	"cmp"
	"slices"
	"strings"
)

// Where a primary header has the APID, the sequence flags and count, and the length.
var (
	apidBits     = extent{5, 11}
	flagBits     = extent{16, 2}
	sequenceBits = extent{18, 14}
	lengthBits   = extent{32, 16}
)

// filledIn reports whether the extent lies within the sequence count and length, which ccsds.Seal writes.
func (e extent) filledIn() bool {
	return e.at >= sequenceBits.at && e.bits > 0 && e.at+e.bits <= lengthBits.at+lengthBits.bits
}

func (r *reader) readCommands() {
	names := nameSet{}
	for _, e := range r.all[metaCommands] {
		if isAbstract(e) {
			continue
		}
		e.read = true
		var c *Command
		if err := r.attempt(func() { c = r.readCommand(e) }); err != nil {
			r.leaveOut("command", e, err)
			continue
		}
		r.dictionary.Commands = append(r.dictionary.Commands, c)
		names.add(&c.Name, e.system)
	}
	names.qualify()
}

func (r *reader) baseCommand(e *element) *element {
	if base := e.child("BaseMetaCommand"); base != nil {
		return r.resolve(base, "metaCommandRef", metaCommands)
	}
	return nil
}

func (r *reader) readCommand(e *element) *Command {
	c := &Command{Name: e.name(), Description: e.description()}
	for _, alias := range e.child("AliasSet").all("Alias") {
		alias.attr("nameSpace")
		c.Aliases = append(c.Aliases, alias.attr("alias"))
	}
	s := r.newScope()
	s.command = true
	chain := inheritanceChain(e, r.baseCommand)
	var header, namedChecksum *element
	for _, ancestor := range chain {
		r.use(ancestor)
		ancestor.description()
		for _, argument := range ancestor.child("ArgumentList").all("Argument") {
			r.countEntries(argument, 1+len(s.arguments)/64)
			if earlier := s.argument(argument.name()); earlier != nil {
				argument.fail("the argument %s is already defined at line %d", argument.name(), earlier.Line)
			}
			s.arguments = append(s.arguments, argument)
		}
		if significance := ancestor.child("DefaultSignificance"); significance != nil {
			c.Significance = strings.ToLower(significance.attr("consequenceLevel"))
			c.Warning = significance.attr("reasonForWarning")
		}
		header = cmp.Or(ancestor.ancillary("header"), header)
		namedChecksum = cmp.Or(ancestor.ancillary("checksum"), namedChecksum)
	}
	if c.Significance == "none" || c.Significance == "normal" {
		c.Significance = ""
	}
	inherited := s.containersOf(chain)
	s.readNamedChecksum(namedChecksum)
	for _, container := range inherited {
		s.readChecksum(container.child("BinaryEncoding").child("ErrorDetectCorrect"), nil)
	}
	for _, container := range inherited {
		c.steps = append(c.steps, s.layOut(container)...)
		restriction := s.restriction(container)
		comparisons := 0
		restriction.references(func(*reference) { comparisons++ })
		c.requiredValues = append(c.requiredValues, restriction.requiredValues()...)
		if comparisons > len(restriction.requiredValues()) {
			r.note(container, "a command's restriction has no effect, except where it demands one value")
		}
	}
	layout := s.analyse(e, c.steps)
	layout.recordArrays(map[*Parameter]bool{})
	for _, ancestor := range chain {
		c.requiredValues = append(c.requiredValues, s.assignments(ancestor)...)
	}
	c.CCSDS = hasHeader(layout, header)
	c.ccsds = c.CCSDS
	c.checksum = s.checksum
	c.checksum.checkPlace(layout)
	s.listArguments(c, layout)
	c.slots = len(s.declarations)
	return c
}

// containersOf returns a command's containers, the root first. A container that names no
// base container follows the container of the base command.
func (s *scope) containersOf(commands []*element) (chain []*element) {
	for _, command := range commands {
		switch own := command.child("CommandContainer"); {
		case own == nil:
		case own.child("BaseContainer") == nil:
			chain = append(chain, own)
		default:
			for _, replaced := range chain {
				replaced.read = s.declared[replaced]
				replaced.shadowed = true
			}
			chain = inheritanceChain(own, s.baseOf)
		}
	}
	for _, container := range chain {
		container.read = true
	}
	return chain
}

func hasHeader(layout *analysis, stated *element) bool {
	if stated == nil {
		return layout.extents[lengthBits] && (layout.extents[apidBits] || layout.extents[sequenceBits])
	}
	return stated.word("ccsds", "none") == "ccsds"
}

func (s *scope) assignments(command *element) (fields Fields) {
	for _, e := range command.child("BaseMetaCommand").child("ArgumentAssignmentList").all("ArgumentAssignment") {
		name := e.needAttr("argumentName")
		p := s.findLeaf(e, name)
		if p == nil {
			p = s.leaves[leafKey{declaration: s.argument(name)}] // an array
		}
		if p == nil {
			e.fail("there is no argument of one type named %q%s", name, hint(name, s.arguments))
		}
		field, err := p.Parse(e.needAttr("argumentValue"))
		if err == nil {
			err = field.Check()
		}
		if err != nil {
			e.fail("%w", err)
		}
		fields = append(fields, field)
	}
	return fields
}

// listArguments sets a command's Arguments to those that the sender gives, in the order
// of the ArgumentLists.
func (s *scope) listArguments(c *Command, layout *analysis) {
	preset, used := map[*Parameter]bool{}, map[*element]bool{}
	for _, field := range c.requiredValues {
		preset[field.Parameter] = true
		used[s.declarations[field.Parameter.slot]] = true
		if layout.uses[field.Parameter] == nil {
			field.Parameter.Initial = field.Values
		}
	}
	layout.checkReferences(func(p *Parameter) bool { return layout.uses[p] == nil })
	for _, p := range layout.parameters {
		used[s.declarations[p.slot]] = true
		if !p.Array {
			p.Length = 0
		} else if len(p.Initial) == 1 && p.Length > 1 {
			p.Initial = slices.Repeat(p.Initial, p.Length)
		}
		if !preset[p] && !c.checksum.fills(p, layout.uses[p].extent) && (!c.CCSDS || !layout.uses[p].filledIn()) {
			c.Arguments = append(c.Arguments, p)
		}
	}
	c.requiredValues = slices.DeleteFunc(c.requiredValues, func(f Field) bool {
		u := layout.uses[f.Parameter]
		return u != nil && (c.CCSDS && u.filledIn() || c.checksum.fills(f.Parameter, u.extent))
	})
	place := map[*element]int{}
	for i, argument := range s.arguments {
		place[argument] = i + 1
		if !used[argument] {
			argument.markRead()
			s.note(argument, "the argument %s is in no entry, and has no effect", argument.Attr("name"))
		}
	}
	slices.SortStableFunc(c.Arguments, func(a, b *Parameter) int { return place[s.declarations[a.slot]] - place[s.declarations[b.slot]] })
}
