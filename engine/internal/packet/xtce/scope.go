package xtce

import (
	"cmp"
	"slices"
	"strings"
)

// scope holds the parameters of all telemetry, or the arguments of one command.
type scope struct {
	*reader
	// arguments is nil for telemetry.
	arguments []*element
	command   bool
	checksum  *checksum
	leaves    map[leafKey]*Parameter
	// declarations holds each parameter's Parameter or Argument element, by its slot.
	declarations []*element
	// within is the aggregate whose members are being laid out, if there is one.
	within variable
	// open holds the containers that are being laid out. depth counts nested containers and types.
	open  []*element
	depth int
}

type leafKey struct {
	declaration *element
	members     string
}

// variable is a parameter or an argument, or a member of one.
type variable struct {
	// path holds the Parameter or Argument, and then any Members.
	path []*element
	// dataType is the element of the variable's type.
	dataType *element
}

func (r *reader) newScope() *scope { return &scope{reader: r, leaves: map[leafKey]*Parameter{}} }

func (s *scope) variable(declaration *element) variable {
	s.use(declaration)
	if declaration.Is("Argument") {
		return variable{[]*element{declaration}, s.typeOf(declaration, "argumentTypeRef", true)}
	}
	return variable{[]*element{declaration}, s.typeOf(declaration, "parameterTypeRef", false)}
}

func (s *scope) member(v variable, member *element) variable {
	if len(v.path) > maxDepth {
		member.fail("the aggregate holds itself, or nests deeper than %d", maxDepth)
	}
	return variable{append(slices.Clip(v.path), member), s.typeOf(member, "typeRef", v.path[0].Is("Argument"))}
}

func (s *scope) item(array variable) variable {
	return variable{array.path, s.typeOf(array.dataType, "arrayTypeRef", array.path[0].Is("Argument"))}
}

func (v variable) members() []*element { return v.dataType.child("MemberList").all("Member") }

// leaf returns the Parameter of a variable of scalar type. It makes each Parameter only once.
func (s *scope) leaf(v variable) *Parameter {
	names := make([]string, len(v.path))
	for i, e := range v.path {
		names[i] = e.name()
	}
	k := leafKey{v.path[0], strings.Join(names[1:], ".")}
	if p := s.leaves[k]; p != nil {
		return p
	}
	p := &Parameter{
		Name: strings.Join(names, "."), Type: s.scalar(v.dataType), Description: v.dataType.description(),
		Hidden: v.dataType.hidden(), slot: len(s.declarations),
	}
	p.setKey()
	s.leaves[k] = p
	s.declarations = append(s.declarations, v.path[0])
	for _, e := range v.path {
		p.Description = cmp.Or(e.description(), p.Description)
		p.Hidden = e.hidden() || p.Hidden
	}
	for _, e := range []*element{v.dataType, v.path[len(v.path)-1]} {
		if text, given := e.lookup("initialValue"); given && (text != "" || p.Type.form == octets) { // COSMOS writes "" for none
			p.Initial = s.initial(e, p, text)
		}
	}
	return p
}

// initial reads an initial value. A bad value gives a note, not an error. A parameter's initial
// value matters only to a simulator, and an argument without one is simply required.
func (s *scope) initial(e *element, p *Parameter, text string) []Value {
	probe := *p
	probe.Array = p.Type.Kind != String && strings.HasPrefix(text, "[")
	field, err := probe.Parse(text)
	if err != nil {
		s.note(e, "an initialValue that its type cannot hold has no effect")
	}
	return field.Values
}

// reference reads an element that has a parameterRef or an argumentRef.
func (s *scope) reference(e *element) reference {
	s.countEntries(e, 1)
	if e.number("instance", 0) != 0 {
		e.fail("instance=%q, a value from another packet, is not supported", e.attr("instance"))
	}
	ref := cmp.Or(e.attr("argumentRef"), e.attr("parameterRef"))
	p := s.findLeaf(e, strings.TrimPrefix(ref, "/yamcs/cmd/arg/"))
	if p == nil {
		names := s.all[parameters]
		if s.command {
			names = s.arguments
		}
		e.fail("there is no single value named %q%s", ref, s.hint(ref, names))
	}
	return reference{parameter: p, raw: !e.flag("useCalibratedValue", true), source: e}
}

// findLeaf resolves a name, and then any members after "." or "/". Inside an aggregate it
// tries that aggregate's members first.
func (s *scope) findLeaf(e *element, ref string) *Parameter {
	if s.within.dataType != nil {
		if p := s.descend(s.within, ref); p != nil {
			return p
		}
	}
	// A name may itself hold "." or "/", so the longest prefix is tried first.
	end := len(ref)
	for tries := 0; end > 0 && tries <= maxDepth; tries++ {
		declaration := s.argument(ref[:end])
		if declaration == nil {
			declaration = e.system.find(parameters, ref[:end])
		}
		if declaration != nil {
			return s.descend(s.variable(declaration), ref[end:])
		}
		end = strings.LastIndexAny(ref[:end], "./")
	}
	return nil
}

func withName(list []*element, name string) *element {
	return first(list, func(e *element) bool { return e.Attr("name") == name })
}

func (s *scope) argument(name string) *element { return withName(s.arguments, name) }

func (s *scope) descend(v variable, members string) *Parameter {
	for name := range strings.FieldsFuncSeq(members, func(r rune) bool { return r == '.' || r == '/' }) {
		member := withName(v.members(), name)
		if member == nil {
			return nil
		}
		v = s.member(v, member)
	}
	if kind := v.dataType.typeKind(); kind == "array" || kind == "aggregate" {
		return nil
	}
	return s.leaf(v)
}
