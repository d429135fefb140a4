// Package account knows who may sign in and what each role may do.
package account

import (
	"maps"
	"path"
	"slices"
	"strings"

	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/internal/text/textfile"
)

// Permissions is permissions.xml. Whatever it does not allow is refused.
type Permissions struct{ roles map[string]grant }

type grant struct {
	classes, allow, deny []string
	guest                bool
}

// LoadPermissions reads the configuration folder's permissions.
func LoadPermissions(config datadir.Folder, dict *dictionary.Dictionary) (p *Permissions, err error) {
	err = config.ReadXML("permissions.xml", func(root *textfile.Element) error {
		p, err = ReadPermissions(root, dict)
		return err
	})
	return p, err
}

// ReadPermissions checks a permissions.xml against the dictionary.
func ReadPermissions(root *textfile.Element, dict *dictionary.Dictionary) (*Permissions, error) {
	if err := root.Expect("Permissions"); err != nil {
		return nil, err
	}
	p := &Permissions{roles: map[string]grant{}}
	classes, commands := knownNames(dict)
	for _, e := range root.Children {
		if err := p.readRole(e, classes, commands); err != nil {
			return nil, err
		}
	}
	return p, nil
}

// knownNames returns every class, and each command's class by its full name. The file is checked
// against them, because a misspelt deny would otherwise allow the command.
func knownNames(dict *dictionary.Dictionary) (classes []string, commands map[string]string) {
	commands = map[string]string{}
	for _, source := range dict.Sources {
		for _, item := range source.Items() {
			classes = append(classes, item.SetClass)
		}
	}
	for name, commandable := range dict.Commandables {
		for _, command := range commandable.Commands {
			classes = append(classes, command.Class)
			if name != dictionary.Common {
				commands[name+"."+command.Name] = command.Class
				continue
			}
			for source := range dict.Sources {
				commands[source+"."+command.Name] = command.Class
			}
		}
	}
	slices.Sort(classes)
	return slices.Compact(classes), commands
}

func (p *Permissions) readRole(e *textfile.Element, classes []string, classOf map[string]string) error {
	if err := e.Expect("Role", "name", "classes", "allow", "deny"); err != nil {
		return err
	}
	if len(e.Children) > 0 || e.Text != "" { // a <deny> element must not be silently ignored
		return e.Errorf("a <Role> holds nothing; write classes, allow and deny as its attributes")
	}
	words := func(attr string) []string {
		return strings.Fields(strings.ReplaceAll(strings.ToLower(e.Attr(attr)), ",", " "))
	}
	name := strings.ToLower(e.Attr("name"))
	g := grant{classes: words("classes"), allow: words("allow"), deny: words("deny")}
	commands := slices.Collect(maps.Keys(classOf))
	if !validName.MatchString(name) || p.HasRole(name) {
		return e.Errorf("the role '%s' needs a name of its own, in letters, digits and underscores", name)
	}
	for _, class := range g.classes {
		if !slices.Contains(classes, class) {
			return e.Errorf("unknown class '%s'%s", class, spelling.Hint(class, slices.Values(classes)))
		}
	}
	for _, pattern := range slices.Concat(g.allow, g.deny) {
		if !slices.ContainsFunc(commands, func(command string) bool { return matches([]string{pattern}, command) }) {
			return e.Errorf("no command matches '%s' (an instrument's go by the name rien)%s",
				pattern, spelling.Hint(pattern, slices.Values(commands)))
		}
	}
	allowsCrewWork := func(command string) bool { return isForCrew(classOf[command]) && matches(g.allow, command) }
	g.guest = !slices.ContainsFunc(g.classes, isForCrew) && !slices.ContainsFunc(commands, allowsCrewWork)
	p.roles[name] = g
	return nil
}

func isForCrew(class string) bool { return class != "monitor" && class != "comment" }

func matches(patterns []string, command string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		matched, _ := path.Match(pattern, command) // a bad pattern matches nothing, which readRole reports
		return matched
	})
}

// HasRole reports whether a role exists.
func (p *Permissions) HasRole(role string) bool {
	_, ok := p.roles[role]
	return ok
}

// IsGuest reports whether a role may do no more than monitor and comment.
func (p *Permissions) IsGuest(role string) bool { return p.roles[role].guest }

// Roles returns every role, sorted.
func (p *Permissions) Roles() []string { return slices.Sorted(maps.Keys(p.roles)) }

// Allows reports whether a role may send a command of a class. With no command
// it asks about the class alone.
func (p *Permissions) Allows(role, class, command string) bool {
	g := p.roles[role]
	if command == "" {
		return slices.Contains(g.classes, class)
	}
	return !matches(g.deny, command) && (slices.Contains(g.classes, class) || matches(g.allow, command))
}

// RolesAllowed returns the roles for which Allows is true.
func (p *Permissions) RolesAllowed(class, command string) []string {
	return slices.DeleteFunc(p.Roles(), func(role string) bool { return !p.Allows(role, class, command) })
}

// Describe returns what a role is granted, for people.
func (p *Permissions) Describe(role string) string {
	g := p.roles[role]
	text := strings.Join(g.classes, " ")
	if len(g.allow) > 0 {
		text += "; also " + strings.Join(g.allow, " ")
	}
	if len(g.deny) > 0 {
		text += "; never " + strings.Join(g.deny, " ")
	}
	return text
}
