package dictionary

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mccs/assets"
)

// nodeAt returns the node at a full path, or nil. Any name fits a template.
func nodeAt(dict *Dictionary, path string) *Node {
	names := strings.Split(path, ".")
	node := dict.Sources[names[0]]
	for _, name := range names[1:] {
		if node == nil {
			return nil
		}
		node = cmp.Or(node.Child(name), node.Child(TemplateName))
	}
	return node
}

func commandNamed(dict *Dictionary, name string) *Command {
	owner, verb, _ := strings.Cut(name, ".")
	for _, commandable := range []*Commandable{dict.Commandables[owner], dict.Commandables[Common]} {
		if commandable == nil {
			continue
		}
		if i := slices.IndexFunc(commandable.Commands, func(c *Command) bool { return c.Name == verb }); i >= 0 {
			return commandable.Commands[i]
		}
	}
	return nil
}

// dottedName matches a name such as ta_pos.goto, with any keywords that follow it.
var dottedName = regexp.MustCompile(`\b([a-z_]+)((?:\.[a-z0-9_]+)+)((?: [a-z_]+=\S+)*)`)

// adviceFaults lists what is missing from some advice, and the names in it that do not exist.
func adviceFaults(dict *Dictionary, settings string, advice Advice) (faults []string) {
	if slices.Contains([]string{advice.Title, advice.Meaning, advice.Ignored, advice.Action}, "") {
		faults = append(faults, "it needs title, meaning, ignored and action")
	}
	for _, path := range advice.Related {
		if node := nodeAt(dict, path); node == nil || !node.IsItem() {
			faults = append(faults, "there is no item "+path)
		}
	}
	for _, found := range dottedName.FindAllStringSubmatch(advice.Meaning+" "+advice.Ignored+" "+advice.Action, -1) {
		owner, name := found[1], found[1]+found[2]
		isSetting := strings.Contains(settings, found[2][1:]+" = ")
		if dict.Sources[owner] == nil && dict.Commandables[owner] == nil { // such as the name of a file
			continue
		}
		command := commandNamed(dict, name)
		if command == nil {
			if nodeAt(dict, name) == nil && !isSetting {
				faults = append(faults, "there is no command or item "+name)
			}
			continue
		}
		for argument := range strings.FieldsSeq(found[3]) {
			if keyword, _, _ := strings.Cut(argument, "="); !command.Open && command.Argument(keyword) == nil {
				faults = append(faults, name+" has no keyword "+keyword)
			}
		}
	}
	return faults
}

// Code can raise only what the dictionary declares, so this covers every alert that can be raised.
func TestEveryAlertHasAdviceThatNamesOnlyWhatExists(t *testing.T) {
	dict, err := Builtin()
	if err != nil {
		t.Fatal(err)
	}
	settings, err := assets.Files.ReadFile("config/settings.toml")
	if err != nil {
		t.Fatal(err)
	}
	check := func(name string, advice Advice, items ...string) {
		advice.Related = slices.Concat(advice.Related, items)
		for _, fault := range adviceFaults(dict, string(settings), advice) {
			t.Errorf("%s: %s", name, fault)
		}
	}
	for _, alert := range dict.Alerts {
		check(alert.Key, alert.Advice, strings.Fields(alert.StandsItem)...)
		for _, cause := range alert.Causes {
			if cause == alert.ID || !slices.ContainsFunc(dict.Alerts, func(a Alert) bool { return a.IsAlarm && a.ID == cause }) {
				t.Errorf("%s: its cause %s is not another alarm", alert.Key, cause)
			}
		}
	}
	for path, advice := range dict.LimitAdvice {
		check(path, advice, path)
	}
	check("UserAdvice", dict.UserAdvice)

	bad := Advice{Action: "Send ta_pos.unwind, or ta_pos.rewind angle=0.", Related: []string{"cdds.door"}}
	if faults := adviceFaults(dict, string(settings), bad); len(faults) != 4 {
		t.Errorf("of four faults, the check found %q", faults)
	}
}
