package procedure

import (
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"mccs/assets"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
)

// MaxFiles is how many files of one kind the data folder may add.
const MaxFiles = 200

// Library is the files of one kind: those that are shipped, and those in the data folder, which
// add to them or replace them. It reads the folder at each use, so code on the loop must not
// call it.
type Library[Content any] struct {
	kind   string
	folder datadir.Folder
	parse  func(text string) (Content, error)

	mu sync.Mutex
	// parsed holds each name's latest text and what it means, because lists are asked for often.
	parsed map[string]File[Content]
}

// File is one checklist or drill.
type File[Content any] struct {
	Name string
	// Problem says why the file is refused. Content is then the shipped file's, if there is one,
	// and serves only to list it.
	Problem error
	Content Content

	text string
}

// NewLibrary returns the library of a kind of file. Staff's files are in the folder of config
// that is named for the kind, such as "checklists".
func NewLibrary[Content any](g Grammar, config datadir.Folder, parse func(string) (Content, error)) *Library[Content] {
	return &Library[Content]{kind: g.Kind, folder: config.Sub(g.Kind + "s"), parse: parse}
}

var notInName = regexp.MustCompile(`[^a-z0-9_]+`)

// NameOf returns the name that commands use for a title or a file's base name.
func NameOf(text string) string { return notInName.ReplaceAllString(strings.ToLower(text), "_") }

// baseName returns a file's name without its extensions, or "" if it is not one of the library's.
// Notepad adds .txt, and editors leave hidden copies and backups.
func (l *Library[Content]) baseName(file string) string {
	lower := strings.ToLower(file)
	base := strings.TrimSuffix(strings.TrimSuffix(lower, ".txt"), "."+l.kind)
	if base == lower || strings.HasPrefix(base, ".") || strings.HasPrefix(base, "~") {
		return ""
	}
	return base
}

// All returns every file, sorted by name.
func (l *Library[Content]) All() []File[Content] {
	l.mu.Lock()
	defer l.mu.Unlock()
	earlier := l.parsed
	l.parsed = map[string]File[Content]{}
	read := func(key, text string, err error) File[Content] {
		file, known := earlier[key]
		if err != nil {
			return File[Content]{Problem: err}
		}
		if !known || file.text != text {
			file.text = text
			file.Content, file.Problem = l.parse(text)
		}
		l.parsed[key] = file
		if file.Problem != nil {
			file.Problem = fmt.Errorf("%s: %w", path.Base(key), file.Problem)
		}
		return file
	}
	files := map[string]File[Content]{}
	shipped, _ := assets.Files.ReadDir(l.kind + "s") // the folder is built in
	for _, entry := range shipped {
		place := l.kind + "s/" + entry.Name()
		text, err := textfile.ReadFS(assets.Files, place, MaxFileSize)
		files[l.baseName(entry.Name())] = read(place, text, err)
	}
	claimed := map[string]string{}
	for _, fileName := range l.folder.Names() {
		name := NameOf(l.baseName(fileName))
		var file File[Content]
		switch {
		case name == "":
			continue
		case claimed[name] != "":
			file.Problem = fmt.Errorf("%s and %s have the same name; remove one", claimed[name], fileName)
		case len(claimed) >= MaxFiles:
			file.Problem = fmt.Errorf("%s: the folder has more than %d files", fileName, MaxFiles)
		default:
			text, err := l.folder.ReadText(fileName, MaxFileSize)
			file = read(fileName, text, err)
		}
		if file.Problem != nil {
			file.Content = files[name].Content
		}
		claimed[name], files[name] = fileName, file
	}
	var all []File[Content]
	for _, name := range slices.Sorted(maps.Keys(files)) {
		file := files[name]
		file.Name = name
		all = append(all, file)
	}
	return all
}

// Find returns the file that a command's name= means.
func (l *Library[Content]) Find(name string) (none Content, err error) {
	var names []string
	for _, file := range l.All() {
		if file.Name == name {
			return file.Content, file.Problem
		}
		names = append(names, file.Name)
	}
	return none, command.Invalid("name: there is no %s '%.60s'%s (%[1]s.list lists them)", l.kind, name, spelling.Hint(name, slices.Values(names)))
}

// Reply adds the files to a command's reply, each with the attributes that describe gives it.
func (l *Library[Content]) Reply(call *command.Call, describe func(Content) scl.Args) {
	list := scl.Value{Kind: scl.List}
	for _, file := range l.All() {
		entry := command.Text(file.Name)
		entry.Attrs = describe(file.Content)
		if file.Problem != nil {
			entry.Attrs = append(entry.Attrs, Attribute("problem", file.Problem.Error()))
		}
		list.Items = append(list.Items, entry)
	}
	call.Reply(l.kind+"s", list)
}

// Attribute returns a text attribute for a value in a reply.
func Attribute(key, text string) scl.Arg { return scl.Arg{Key: key, Value: command.Text(text)} }
