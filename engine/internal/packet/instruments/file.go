package instruments

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"mccs/engine/internal/storage/datadir"
)

// play delivers a file's packets as fast as the loop takes them, and then the link's final state.
func (l *link) play(folder datadir.Folder, name string, loop bool) {
	if err := l.playFile(folder, name, loop); err != nil {
		l.deliver(linkEvent{state: Faulty, problem: err.Error()})
	} else {
		l.deliver(linkEvent{state: Ended})
	}
}

func (l *link) playFile(folder datadir.Folder, name string, loop bool) error {
	place := name
	if !filepath.IsAbs(name) {
		place = folder.AircraftPath(name)
	}
	file, err := openPackets(folder, name)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no file %s", place)
	}
	if err != nil {
		return err
	}
	defer l.closeWith(file)()
	for again := true; again; again = loop {
		l.deliver(linkEvent{state: Up, rewound: true})
		packets, err := l.split(file)
		if !errors.Is(err, io.EOF) {
			return err
		}
		if packets == 0 {
			return fmt.Errorf("%s is empty, or holds no packet of the dictionary", place)
		}
		if _, err := file.Seek(0, io.SeekStart); err != nil {
			return err
		}
	}
	return nil
}

// openPackets accepts an absolute path too. That is safe because only the settings name the file.
func openPackets(folder datadir.Folder, name string) (*os.File, error) {
	if !filepath.IsAbs(name) {
		return folder.Open(name, os.O_RDONLY)
	}
	if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() { // opening a pipe would wait for ever
		return nil, fmt.Errorf("%s is not an ordinary file", name)
	}
	return os.Open(name)
}
