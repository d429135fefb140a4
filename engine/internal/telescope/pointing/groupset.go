package pointing

import (
	"maps"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
)

// GroupSet is a set of named data groups, such as nod.beams, with the items that list them.
type GroupSet struct {
	tree    *housekeeping.Tree
	path    string
	members map[string]*housekeeping.Writer
}

// NewGroupSet returns an empty set below a path.
func NewGroupSet(tree *housekeeping.Tree, path string) *GroupSet {
	tree.Writer(path).Text("all_names", "").Int("number", 0).Commit()
	return &GroupSet{tree, path, map[string]*housekeeping.Writer{}}
}

// Writer returns a member's writer.
func (f *GroupSet) Writer(name string) *housekeeping.Writer { return f.members[name] }

// SetMembers makes these the members. A name may be given twice.
func (f *GroupSet) SetMembers(names []string) error {
	for _, name := range names {
		if f.members[name] == nil && (name == "mcstime" || f.tree.Branch(f.path+"."+name) != nil) {
			return command.Invalid("the name %s is reserved", name)
		}
	}
	index := f.tree.Writer(f.path)
	for _, name := range slices.Sorted(maps.Keys(f.members)) {
		if !slices.Contains(names, name) {
			f.tree.Unmount(f.path + "." + name)
			delete(f.members, name)
			index.Text("last_changed", name)
		}
	}
	var listed []string
	for _, name := range names {
		if f.members[name] == nil {
			writer, err := f.tree.Instantiate(f.path, name)
			if err != nil {
				return err
			}
			f.members[name] = writer
			index.Text("last_changed", name).Text("last_distributed", name)
		}
		if !slices.Contains(listed, name) {
			listed = append(listed, name)
		}
	}
	index.Text("all_names", strings.Join(listed, " ")).Int("number", len(listed)).Commit()
	return nil
}
