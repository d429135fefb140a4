package xtce

import (
	"fmt"
	"slices"

	"mccs/engine/internal/packet/ccsds"
	"mccs/engine/internal/text/textfile"
)

// reader turns a file's elements into a Dictionary. It reports errors by element.fail, which panics.
type reader struct {
	dictionary *Dictionary
	all        map[class][]*element
	declared   map[*element]bool
	types      map[*element]*Type
	notes      map[string]*note
	entries    int
	// derived holds, for each container, the containers that inherit from it.
	derived map[*element][]*element
	// headers marks each container that is the first entry of a container with no base.
	headers map[*element]bool
	// laidOut marks the containers that some packet or command uses.
	laidOut map[*element]bool
}

// Read reads the text of an XTCE file. Errors begin with a line number.
func Read(text string) (dictionary *Dictionary, err error) {
	if len(text) > MaxFileBytes {
		return nil, fmt.Errorf("the dictionary is larger than the limit of %d MiB", MaxFileBytes>>20)
	}
	source, err := textfile.ParseXML(text)
	if err != nil {
		return nil, err
	}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case readError:
			dictionary, err = nil, cause.error
		default:
			panic(cause)
		}
	}()
	root := wrap(source)
	if !root.Is("SpaceSystem") {
		root.fail("an XTCE file begins with <SpaceSystem>, not <%s>", root.Name)
	}
	d := &Dictionary{Name: root.name(), Description: root.description()}
	if size := root.ancillary("recordBytes"); size != nil {
		d.RecordBytes = size.parseInteger("recordBytes", size.Text, 1, ccsds.MaxPacketBytes)
	}
	r := &reader{
		dictionary: d, all: map[class][]*element{}, declared: map[*element]bool{},
		types: map[*element]*Type{}, notes: map[string]*note{},
		derived: map[*element][]*element{}, headers: map[*element]bool{}, laidOut: map[*element]bool{},
	}
	r.declareSystem(root, nil)
	r.readTelemetry()
	r.readCommands()
	r.noteUnusedContainers()
	r.reportUnread(root)
	if len(d.Containers)+len(d.Commands) == 0 {
		root.fail("%s has no container and no command that is not abstract", d.Name)
	}
	d.Notes = r.sortedNotes()
	return d, nil
}

// countEntries adds to the number of entries, and fails if that exceeds maxEntries.
func (r *reader) countEntries(e *element, entries int) {
	r.entries += entries
	if r.entries > maxEntries {
		e.fail("the packets and commands expand to more than %d entries", maxEntries)
	}
}

// inheritanceChain returns an element's ancestors, the root first, and then the element itself.
func inheritanceChain(e *element, parent func(*element) *element) []*element {
	var chain []*element
	for next := e; next != nil; next = parent(next) {
		if slices.Contains(chain, next) {
			next.fail("%s inherits from itself", next.Attr("name"))
		}
		chain = append(chain, next)
		if len(chain) > maxDepth {
			e.fail("%s inherits through more than %d levels", e.Attr("name"), maxDepth)
		}
	}
	slices.Reverse(chain)
	return chain
}
