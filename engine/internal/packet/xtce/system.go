package xtce

import (
	"cmp"
	"encoding/xml"
	"path"
	"slices"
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

// system holds the names that a SpaceSystem defines.
type system struct {
	name, file string
	// path leads from the root to this system. The root's path is "".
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
	s := &system{name: e.name(), file: e.file, parent: parent, children: map[string]*system{}, names: map[key]*element{}}
	if parent != nil {
		if parent.children[s.name] != nil && e.file != parent.file {
			r.note(e, "an earlier file also has a SpaceSystem named %s, which references from other files lead to", s.name)
			s.name = strings.TrimSuffix(e.file, path.Ext(e.file))
		}
		if parent.children[s.name] != nil {
			e.fail("there are two SpaceSystems named %s in %s", s.name, parent.name)
		}
		parent.children[s.name] = s
		s.path = path.Join(parent.path, s.name)
	}
	s.setOwner(e)
	e.child("Header").markRead()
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
				s.names[key{commandContainers, c.Attr("name")}] = c // the first wins: some tools give them all the same name
			}
		}
	}
	for _, child := range e.all("SpaceSystem") {
		r.declareSystem(child, s)
	}
}

// setOwner makes this the system of an element and its descendants, except for nested SpaceSystems.
func (s *system) setOwner(e *element) {
	e.system = s
	for _, child := range e.children {
		if !child.Is("SpaceSystem") {
			s.setOwner(child)
		}
	}
}

func (r *reader) declare(c class, set *element, suffix string) {
	for _, e := range set.list() {
		if !strings.HasSuffix(strings.ToLower(e.Name), strings.ToLower(suffix)) || harmless[e.Name] {
			continue
		}
		k := key{c, e.Attr("name")}
		e.fault = catch(func() { e.name() })
		if earlier := e.system.names[k]; earlier != nil {
			e.shadowed = true
			if !sameMeaning(earlier, e) {
				earlier.fault = e.errorf("the %s %s is already defined at line %d", c, k.name, earlier.Line)
			}
			r.note(e, "a second definition of a %s has no effect", c)
			continue
		}
		e.system.names[k] = e
		r.declared[e] = true
		r.all[c] = append(r.all[c], e)
	}
}

// sameMeaning reports whether two elements differ at most in their descriptions.
func sameMeaning(a, b *element) bool {
	attributes := func(e *element) []xml.Attr {
		return slices.DeleteFunc(slices.Clone(e.Attrs), func(attr xml.Attr) bool { return attr.Name.Local == "shortDescription" })
	}
	children := func(e *element) []*element {
		return slices.DeleteFunc(slices.Clone(e.children), func(c *element) bool { return strings.HasSuffix(c.Name, "Description") })
	}
	return a.Name == b.Name && a.Text == b.Text && slices.Equal(attributes(a), attributes(b)) &&
		slices.EqualFunc(children(a), children(b), sameMeaning)
}

// find resolves a reference, or returns nil. A relative reference is tried from this
// system, and then from each system above it.
func (s *system) find(c class, ref string) *element {
	if rest, absolute := strings.CutPrefix(ref, "/"); absolute {
		top := s // the outermost system of its own file, which is tried first
		for ; s.parent != nil; s = s.parent {
			if s.parent.file == top.file {
				top = s.parent
			}
		}
		if found := top.follow(c, strings.TrimPrefix(rest, top.name+"/")); found != nil {
			return found
		}
		return cmp.Or(s.follow(c, strings.TrimPrefix(rest, s.name+"/")), s.follow(c, rest))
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

// resolve finds the element that an attribute refers to. It tries the classes in order.
func (r *reader) resolve(e *element, attr string, classes ...class) *element {
	ref := e.needAttr(attr)
	for _, c := range classes {
		if found := e.system.find(c, ref); found != nil {
			return found
		}
	}
	e.fail("there is no %s named %q%s", classes[0], ref, r.hint(ref, r.all[classes[0]]))
	return nil
}

// hint suggests what a reference meant. Each search goes through every name, so only the first few are made.
func (r *reader) hint(ref string, among []*element) string {
	const maxHints = 10
	r.hints++
	if r.hints > maxHints {
		return ""
	}
	if strings.HasPrefix(ref, "/") || strings.HasPrefix(ref, "../") {
		return cmp.Or(hint(path.Base(ref), among), "; if it is in another file, give the folder that holds both")
	}
	return hint(path.Base(ref), among)
}

// nameSet collects names in order to make them unique. Where two are the same, qualify
// puts the path of its SpaceSystem before each.
type nameSet map[string][]nameEntry

type nameEntry struct {
	name   *string
	system *system
}

func (n nameSet) add(name *string, s *system) { n[*name] = append(n[*name], nameEntry{name, s}) }

func (n nameSet) qualify() {
	for name, entries := range n {
		for _, one := range entries {
			if len(entries) > 1 && one.system.path != "" {
				*one.name = one.system.path + "/" + name
			}
		}
	}
}
