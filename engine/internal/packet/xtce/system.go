package xtce

import (
	"path"
	"strings"
	"unicode"
)

// class is one of the separate sets of names in a SpaceSystem.
type class string

const (
	parameterTypes    class = "parameter type"
	argumentTypes     class = "argument type"
	parameters        class = "parameter"
	containers        class = "container"
	commandContainers class = "command container"
	metaCommands      class = "command"
)

type key struct {
	class class
	name  string
}

// system is a SpaceSystem's names.
type system struct {
	name string
	// path leads to it from the root, whose own is "".
	path     string
	parent   *system
	children map[string]*system
	names    map[key]*element
}

// name returns the element's name, which must be one printable line.
func (e *element) name() string {
	name := e.needAttr("name")
	if name == "" || strings.ContainsFunc(name, unicode.IsControl) {
		e.fail("%q cannot be the name of a <%s>", name, e.Name)
	}
	return name
}

// declareSystem records the names in a SpaceSystem and in those within it.
func (r *reader) declareSystem(e *element, parent *system) {
	s := &system{name: e.name(), parent: parent, children: map[string]*system{}, names: map[key]*element{}}
	if parent != nil {
		if parent.children[s.name] != nil {
			e.fail("there are two SpaceSystems named %s in %s", s.name, parent.name)
		}
		parent.children[s.name], s.path = s, path.Join(parent.path, s.name)
	}
	s.adopt(e)
	e.child("Header").accept()
	e.description()
	e.attr("operationalStatus")
	for _, part := range e.all("TelemetryMetaData", "CommandMetaData") {
		r.declare(parameterTypes, part.child("ParameterTypeSet"), "ParameterType")
		r.declare(argumentTypes, part.child("ArgumentTypeSet"), "Type")
		r.declare(parameters, part.child("ParameterSet"), "Parameter")
		r.declare(containers, part.child("ContainerSet"), "SequenceContainer")
		r.declare(commandContainers, part.child("CommandContainerSet"), "CommandContainer")
		commands := part.child("MetaCommandSet")
		r.declare(metaCommands, commands, "MetaCommand")
		for _, command := range commands.list() {
			if c := command.child("CommandContainer"); c != nil && s.names[key{commandContainers, c.Attr("name")}] == nil {
				s.names[key{commandContainers, c.Attr("name")}] = c // some tools give them all one name
			}
		}
	}
	for _, child := range e.all("SpaceSystem") {
		r.declareSystem(child, s)
	}
}

func (s *system) adopt(e *element) {
	e.system = s
	for _, child := range e.children {
		if !child.Is("SpaceSystem") {
			s.adopt(child)
		}
	}
}

func (r *reader) declare(c class, set *element, suffix string) {
	for _, e := range set.list() {
		if !strings.HasSuffix(strings.ToLower(e.Name), strings.ToLower(suffix)) || harmless[e.Name] {
			continue
		}
		k := key{c, e.name()}
		if earlier := e.system.names[k]; earlier != nil {
			e.fail("the %s %s is already defined at line %d", c, k.name, earlier.Line)
		}
		e.system.names[k], r.declared[e] = e, true
		r.all[c] = append(r.all[c], e)
	}
}

// find follows a reference, or returns nil. A relative one is tried from this
// system, and then from each above it.
func (s *system) find(c class, ref string) *element {
	if rest, absolute := strings.CutPrefix(ref, "/"); absolute {
		for s.parent != nil {
			s = s.parent
		}
		return s.follow(c, strings.TrimPrefix(rest, s.name+"/"))
	}
	for ; s != nil; s = s.parent {
		if found := s.follow(c, ref); found != nil {
			return found
		}
		if rest, named := strings.CutPrefix(ref, s.name+"/"); named && s.parent == nil {
			return s.follow(c, rest)
		}
	}
	return nil
}

func (s *system) follow(c class, ref string) *element {
	for s != nil {
		if found := s.names[key{c, ref}]; found != nil {
			found.read = true
			return found
		}
		next, rest, more := strings.Cut(ref, "/")
		ref = rest
		switch {
		case !more:
			return nil
		case next == "..":
			s = s.parent
		case next != "." && next != "":
			s = s.children[next]
		}
	}
	return nil
}

// resolve follows the reference in an attribute, to the first class that has it.
func (r *reader) resolve(e *element, attr string, classes ...class) *element {
	ref := e.needAttr(attr)
	for _, c := range classes {
		if found := e.system.find(c, ref); found != nil {
			return found
		}
	}
	e.fail("there is no %s named %q%s", classes[0], ref, hint(path.Base(ref), r.all[classes[0]]))
	return nil
}

// naming gives each of some things its own name or, where two share one, its path.
type naming map[string][]namesake

type namesake struct {
	name   *string
	system *system
}

func (n naming) add(name *string, s *system) { n[*name] = append(n[*name], namesake{name, s}) }

func (n naming) settle() {
	for name, namesakes := range n {
		for _, one := range namesakes {
			if len(namesakes) > 1 && one.system.path != "" {
				*one.name = one.system.path + "/" + name
			}
		}
	}
}
