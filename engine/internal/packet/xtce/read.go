package xtce

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"mccs/engine/internal/packet/ccsds"
)

// reader turns a file's elements into a Dictionary. It reports errors by element.fail, which panics.
type reader struct {
	dictionary     *Dictionary
	all            map[class][]*element
	declared       map[*element]bool
	types          map[*element]*Type
	notes          map[string]*note
	entries, hints int
	// derived holds, for each container, the containers that inherit from it.
	derived map[*element][]*element
	// headers marks each container that is the first entry of a container with no base.
	headers map[*element]bool
	// laidOut marks the containers that some packet or command uses.
	laidOut map[*element]bool
	// used holds the declarations that the present attempt depends on.
	used []*element
}

// Read reads the text of an XTCE file. Errors begin with a line number.
func Read(text string) (*Dictionary, error) { return ReadFiles("", []File{{Text: text}}) }

// ReadFiles reads some files as one dictionary, which takes the name if they have several
// roots. A packet or command that cannot be read is listed in LeftOut. It is an error
// only if nothing else remains.
func ReadFiles(name string, files []File) (dictionary *Dictionary, err error) {
	if len(files[0].Text) > MaxFileBytes {
		return nil, fmt.Errorf("the dictionary is larger than the limit of %d MiB", MaxFileBytes>>20)
	}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case readError:
			dictionary, err = nil, cause.error
		case limitError:
			dictionary, err = nil, cause.error
		default:
			panic(cause)
		}
	}()
	d := &Dictionary{}
	r := &reader{
		dictionary: d, all: map[class][]*element{}, declared: map[*element]bool{},
		types: map[*element]*Type{}, notes: map[string]*note{},
		derived: map[*element][]*element{}, headers: map[*element]bool{}, laidOut: map[*element]bool{},
	}
	root := r.gather(name, r.parse(files))
	d.Name, d.Description = root.name(), root.description()
	r.readFraming(root)
	r.declareSystem(root, nil)
	r.readTelemetry()
	r.readCommands()
	r.noteUnusedContainers()
	r.noteUnread(root)
	if len(d.Containers)+len(d.Commands) == 0 {
		if len(d.LeftOut) > 0 {
			return nil, errors.New(d.LeftOut[0].Reason)
		}
		root.fail("%s has no container and no command that is not abstract; if it is part of a set, give the set's folder", d.Name)
	}
	d.Notes = r.sortedNotes()
	return d, nil
}

// readFraming reads what the outermost SpaceSystem of each file says about the stream.
func (r *reader) readFraming(root *element) {
	d := r.dictionary
	d.Segmenting.SecondaryBytes = -1
	stated := map[string]*element{}
	for _, e := range append(root.all("SpaceSystem"), root) {
		if e != root && e.file == root.file {
			continue
		}
		for _, name := range []string{"recordBytes", "secondaryHeaderBytes", "segments"} {
			data := e.ancillary(name)
			if earlier := stated[name]; data != nil && earlier != nil && earlier.Text != data.Text {
				data.fail("%s is %s here, but %s in %s", name, data.Text, earlier.Text, earlier.file)
			}
			stated[name] = cmp.Or(data, stated[name])
		}
	}
	if size := stated["recordBytes"]; size != nil {
		d.RecordBytes = size.parseInteger("recordBytes", size.Text, 1, ccsds.MaxPacketBytes)
	}
	if size := stated["secondaryHeaderBytes"]; size != nil {
		d.Segmenting.SecondaryBytes = size.parseInteger("secondaryHeaderBytes", size.Text, 0, ccsds.MaxPacketBytes)
	}
	d.Segmenting.Separate = stated["segments"].word("joined", "separate") == "separate" || d.RecordBytes > 0
}

// countEntries adds to the number of entries, and fails if that exceeds maxEntries.
func (r *reader) countEntries(e *element, entries int) {
	r.entries += entries
	if r.entries > maxEntries {
		panic(limitError{e.errorf("the packets and commands expand to more than %d entries", maxEntries)})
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
