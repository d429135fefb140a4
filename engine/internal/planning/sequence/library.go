package sequence

import (
	"errors"
	"io/fs"
	"strings"

	"mccs/assets"
	"mccs/engine/internal/text/textfile"
)

const examples = "sequences"

// Examples returns the names of the sequences that are built in.
func Examples() (names []string) {
	entries, _ := assets.Files.ReadDir(examples) // the folder is embedded, and a test runs each file
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

// OrExample wraps a file reader so that it also finds the built-in sequences. A user's file
// of the same name comes first.
func OrExample(read func(name string, limit int64) (string, error)) func(name string) (string, error) {
	return func(name string) (string, error) {
		text, err := read(name, MaxFileSize)
		if errors.Is(err, fs.ErrNotExist) {
			if text, missing := textfile.ReadFS(assets.Files, examples+"/"+strings.ToLower(name), MaxFileSize); missing == nil {
				return text, nil
			}
		}
		return text, err
	}
}
