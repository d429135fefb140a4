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
func (s *GroupSet) Writer(name string) *housekeeping.Writer { return s.members[name] }

// SetMembers makes these the members. A name may be given twice.
func (s *GroupSet) SetMembers(names []string) error {
	for _, name := range names {
		if s.members[name] == nil && (name == "mcstime" || s.tree.Branch(s.path+"."+name) != nil) {
			return command.Invalid("the name %s is reserved", name)
		}
	}
	index := s.tree.Writer(s.path)
	for _, name := range slices.Sorted(maps.Keys(s.members)) {
		if !slices.Contains(names, name) {
			s.tree.Unmount(s.path + "." + name)
			delete(s.members, name)
			index.Text("last_changed", name)
		}
	}
	var listed []string
	for _, name := range names {
		if s.members[name] == nil {
			writer, err := s.tree.Instantiate(s.path, name)
			if err != nil {
				return err
			}
			s.members[name] = writer
			index.Text("last_changed", name).Text("last_distributed", name)
		}
		if !slices.Contains(listed, name) {
			listed = append(listed, name)
		}
	}
	index.Text("all_names", strings.Join(listed, " ")).Int("number", len(listed)).Commit()
	return nil
}
