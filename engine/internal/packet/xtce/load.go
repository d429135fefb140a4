package xtce

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"mccs/assets"
	"mccs/engine/internal/text/textfile"
)

// builtins reads each file of assets/packets when it is first asked for.
var builtins = sync.OnceValue(func() map[string]func() (*Dictionary, error) {
	readers := map[string]func() (*Dictionary, error){}
	for _, name := range BuiltinNames() {
		readers[name] = sync.OnceValues(func() (*Dictionary, error) {
			text, err := textfile.ReadFS(assets.Files, "packets/"+name+".xml", MaxFileBytes)
			if err != nil {
				return nil, err
			}
			return Read(text)
		})
	}
	return readers
})

// BuiltinNames lists the built-in dictionaries.
func BuiltinNames() []string {
	names, _ := fs.Glob(assets.Files, "packets/*.xml") // the pattern is well formed
	for i, name := range names {
		names[i] = strings.TrimSuffix(filepath.Base(name), ".xml")
	}
	return names
}

// Builtin returns a dictionary of assets/packets, such as "mipas". It is read once.
func Builtin(name string) (*Dictionary, error) {
	read := builtins()[strings.ToLower(name)]
	if read == nil {
		return nil, fmt.Errorf("there is no built-in dictionary named %q; there are: %s", name, strings.Join(BuiltinNames(), ", "))
	}
	return read()
}

// Load reads a file or a folder or, if there is no such file, the built-in dictionary of that name.
func Load(pathOrName string) (*Dictionary, error) {
	info, err := os.Stat(pathOrName)
	if (err != nil || info.IsDir()) && builtins()[strings.ToLower(pathOrName)] != nil {
		return Builtin(pathOrName)
	}
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("the dictionary %s is neither a file nor built in (%s)", pathOrName, strings.Join(BuiltinNames(), ", "))
	}
	return LoadPath(pathOrName)
}

// LoadPath reads a file, or a folder of files.
func LoadPath(path string) (*Dictionary, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	name := filepath.Base(path)
	files, err := Files(os.DirFS(filepath.Dir(path)), name)
	if err != nil {
		return nil, err
	}
	dictionary, err := ReadFiles(name, files)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return dictionary, nil
}
