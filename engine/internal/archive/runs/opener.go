package runs

import (
	"errors"
	"fmt"
	"path/filepath"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/packed"
)

// Opener reads one file after another with one Reader, which then need not parse
// a definition twice. Its zero value is ready.
type Opener struct {
	Reader ark.Reader
	file   *packed.File
}

// Open closes the last file and opens another, in whichever form it has. An error names the file.
func (o *Opener) Open(path string) error {
	o.Close()
	file, err := packed.Open(path)
	if err != nil {
		return err
	}
	o.file = file
	if err := o.Reader.Reset(file, file.Size); err != nil {
		o.Close()
		return fmt.Errorf("%s: %w", filepath.Base(path), err)
	}
	return nil
}

// Next is Reader.Next, but goes on after a damaged part of a compressed file, as the
// reader does in a plain one.
func (o *Opener) Next() bool {
	for !o.Reader.Next() {
		damage, ok := errors.AsType[*packed.DamageError](o.Reader.Err())
		if !ok || o.Reader.Reset(o.file, o.file.Size) != nil {
			return false
		}
		if o.Reader.OnDamage != nil {
			o.Reader.OnDamage(ark.Damage{Offset: damage.From, Size: damage.To - damage.From, Reason: damage.Error()})
		}
		o.Reader.SeekOffset(damage.To)
	}
	return true
}

// SeekTime is Reader.SeekTime. If its search meets damage, reading begins at the file's start.
func (o *Opener) SeekTime(timestamp float64) {
	o.Reader.SeekTime(timestamp)
	if o.Reader.Err() != nil {
		_ = o.Reader.Reset(o.file, o.file.Size) // Reader.Err keeps a lasting error
	}
}

// Close closes the open file.
func (o *Opener) Close() {
	if o.file != nil {
		o.file.Close()
		o.file = nil
	}
}
