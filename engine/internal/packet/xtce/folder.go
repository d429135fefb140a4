package xtce

import (
	"encoding/xml"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"mccs/engine/internal/text/textfile"
)

// File is the text of one file of a dictionary.
type File struct {
	// Name is the path within the dictionary's folder. It is "" if the file is the whole dictionary.
	Name, Text string
}

// Files reads a file, or the XML files in a folder and in the folders within it.
func Files(within fs.FS, name string) ([]File, error) {
	if info, err := fs.Stat(within, name); err != nil || !info.IsDir() {
		text, err := textfile.ReadFS(within, name, MaxFileBytes)
		return []File{{Text: text}}, err
	}
	var files []File
	entries, bytes := 0, 0
	err := fs.WalkDir(within, name, func(place string, entry fs.DirEntry, err error) error {
		entries++
		hidden := place != name && strings.HasPrefix(path.Base(place), ".")
		extension := strings.ToLower(path.Ext(place))
		switch {
		case err != nil:
			return err
		case entries > maxFolderEntries:
			return fmt.Errorf("the folder %s holds more than the limit of %d files", name, maxFolderEntries)
		case hidden && entry.IsDir():
			return fs.SkipDir
		case hidden || entry.IsDir() || extension != ".xml" && extension != ".xtce":
			return nil
		}
		text, err := textfile.ReadFS(within, place, MaxFileBytes)
		bytes += len(text)
		if bytes > MaxFileBytes {
			return fmt.Errorf("the files of %s are together larger than the limit of %d MiB", name, MaxFileBytes>>20)
		}
		files = append(files, File{strings.TrimPrefix(place, name+"/"), text})
		return err
	})
	if err == nil && len(files) == 0 {
		err = fmt.Errorf("%s is a folder with no .xml or .xtce file, so it is not an XTCE dictionary", name)
	}
	return files, err
}

// parse returns the root of each file.
func (r *reader) parse(files []File) (roots []*element) {
	elements := 0
	for _, file := range files {
		source, err := textfile.ParseXML(file.Text)
		if err != nil {
			panic(readError{inFile(file.Name, err)})
		}
		root := wrap(source, file.Name)
		elements += root.count()
		if elements > maxFolderElements {
			root.fail("the files together have more than %d elements", maxFolderElements)
		}
		roots = append(roots, root)
	}
	return roots
}

// gather puts the SpaceSystems of a folder's files side by side, under a root that has the
// folder's name. A file that another includes is placed there instead.
func (r *reader) gather(name string, roots []*element) *element {
	unplaced := map[string]*element{}
	for _, root := range roots {
		unplaced[root.file] = root
	}
	for _, root := range roots {
		if unplaced[root.file] != nil {
			include(root, root, unplaced)
		}
	}
	top := wrap(&textfile.Element{Name: "SpaceSystem", Attrs: []xml.Attr{{Name: xml.Name{Local: "name"}, Value: name}}}, "")
	for _, root := range roots {
		switch {
		case unplaced[root.file] == nil:
		case root.Is("SpaceSystem"):
			top.children = append(top.children, root)
		default:
			r.note(root, "the file has no effect: it begins with <%s>, not <SpaceSystem>", root.Name)
		}
	}
	if len(top.children) == 0 {
		roots[0].fail("an XTCE file begins with <SpaceSystem>, not <%s>", roots[0].Name)
	}
	if len(top.children) == 1 {
		return top.children[0]
	}
	return top
}

// include replaces each XInclude under an element with the file that it names. A file is
// placed only once, so that includes can neither loop nor multiply.
func include(e, root *element, unplaced map[string]*element) {
	for i, child := range e.children {
		if child.Is("include") {
			name := path.Join(path.Dir(child.file), child.Attr("href"))
			if unplaced[name] == nil || unplaced[name] == root || child.Attr("xpointer") != "" {
				child.fail("%q cannot be included: give the dictionary as a folder that holds it, and include it whole and once", child.Attr("href"))
			}
			e.children[i] = unplaced[name]
			delete(unplaced, name)
		}
		include(e.children[i], root, unplaced)
	}
}

func inFile(name string, err error) error {
	if name == "" {
		return err
	}
	return fmt.Errorf("%s: %w", name, err)
}
