// Package dictionary reads the declarations of commands, housekeeping items and
// alerts. Checking, defaults, help, forms and the reference pages derive from it.
package dictionary

import (
	"fmt"
	"strings"
	"sync"

	"mccs/assets"
	"mccs/engine/internal/text/textfile"
)

// The definitions that are patterns, not sources or commandables themselves.
const (
	// Common holds the commands that every commandable has.
	Common = "common"
	// Session is the pattern of each signed-in user's source.
	Session = "session"
	// Instrument is the pattern of each science instrument.
	Instrument = "rien"
)

// Packets is the name of the source and the commandable that report on packet instruments.
// PacketInstruments is the item that lists those instruments.
const (
	Packets           = "packets"
	PacketInstruments = Packets + ".instruments"
)

// Dictionary is everything that assets/dictionary declares. It is read-only.
type Dictionary struct {
	Sources      map[string]*Node
	Commandables map[string]*Commandable
	Alerts       []Alert
	// LimitAdvice holds, by path, the advice for items whose limits need more than the general words.
	LimitAdvice map[string]Advice
	// UserAdvice is for the messages that users raise.
	UserAdvice Advice
}

// Builtin returns the dictionary that is built into the program.
var Builtin = sync.OnceValues(func() (*Dictionary, error) {
	files, err := assets.Files.ReadDir("dictionary")
	if err != nil {
		return nil, err
	}
	d := &Dictionary{Sources: map[string]*Node{}, Commandables: map[string]*Commandable{}, LimitAdvice: map[string]Advice{}}
	for _, file := range files {
		if err := d.add(file.Name()); err != nil {
			return nil, fmt.Errorf("dictionary/%s: %w", file.Name(), err)
		}
	}
	return d, nil
})

func (d *Dictionary) add(file string) error {
	content, err := assets.Files.ReadFile("dictionary/" + file)
	if err != nil {
		return err
	}
	root, err := textfile.ParseXML(string(content))
	if err != nil {
		return err
	}
	if name, ok := strings.CutSuffix(file, "_data.xml"); ok {
		d.Sources[name], err = ReadSource(root)
	} else if name, ok := strings.CutSuffix(file, "_commands.xml"); ok {
		d.Commandables[name], err = readCommandable(root)
	} else {
		err = d.addAlerts(root)
	}
	return err
}
