package scl

import (
	"regexp"
	"slices"
	"strings"
)

// Vocabulary is what a console completes from.
type Vocabulary struct {
	Commands []CommandInfo
	Items    []ItemInfo
}

var (
	commandWord = regexp.MustCompile(`^\s*(?:\d+\s+)?([\w.]*)`)
	// A value is being typed just after "key=", or inside its brackets.
	valueContext = regexp.MustCompile(`([\w.]+)\s*=\s*(\[[^\]]*)?$`)
	optionValues = map[string][]string{
		"attr":        {"all", "mcstime", "none"},
		"format":      nil,
		"fullname":    {"no", "yes"},
		"resp_format": {"binary", "formatted", "legacy"},
		"showlabels":  {"no", "yes"},
		"showunits":   {"no", "yes"},
		"timeout":     nil,
		"units":       nil,
		"verbose":     {"all", "none", "normal"},
	}
	positionKeys = strings.Fields("ra= dec= equinox= lii= bii= lambda= beta= el= xel= xsi= ysi= xwfi= ywfi= xffi= yffi= xfpi= yfpi= " +
		"ra_year= dec_year= epoch= ephemeris= chop= centroid= rof1= rof2= track_mode= units=")
)

// Command returns the command that a typed line begins with.
func (v Vocabulary) Command(line string) (CommandInfo, bool) {
	name := foldCase(commandWord.FindStringSubmatch(line)[1])
	var endings []CommandInfo
	for _, info := range v.Commands {
		if info.Name == name || info.Name == "session."+name {
			return info, true
		}
		if strings.HasSuffix(info.Name, "."+name) {
			endings = append(endings, info)
		}
	}
	if len(endings) != 1 {
		return CommandInfo{}, false
	}
	return endings[0], true
}

// Complete returns the sorted words that could finish a line. head is the part of the line
// that comes before such a word. A path is completed only up to its next dot.
func (v Vocabulary) Complete(line string) (head string, words []string) {
	head = line[:strings.LastIndexAny(line, " \t=[(")+1]
	typed := foldCase(line[len(head):])
	if strings.Count(line, `"`)%2 == 1 {
		return line, nil
	}
	for _, word := range v.candidates(head) {
		rest, fits := strings.CutPrefix(word, typed)
		if dot := strings.IndexByte(rest, '.'); dot >= 0 {
			word = typed + rest[:dot+1]
		}
		if fits {
			words = append(words, word)
		}
	}
	slices.Sort(words)
	return head, slices.Compact(words)
}

func (v Vocabulary) candidates(head string) (words []string) {
	if commandWord.FindStringSubmatch(head)[1] == "" || strings.Trim(head, "0123456789 \t") == "" {
		return v.commandNames()
	}
	info, _ := v.Command(head)
	if context := valueContext.FindStringSubmatch(head); context != nil && !strings.HasSuffix(head, "(") {
		return v.values(info, foldCase(context[1]))
	}
	inParentheses := strings.Count(head, "(") > strings.Count(head, ")")
	takesPosition := slices.ContainsFunc(info.Arguments, func(a ArgumentInfo) bool { return a.Position })
	if inParentheses && takesPosition {
		return positionKeys
	}
	for _, argument := range info.Arguments {
		if !strings.Contains(head, " "+argument.Name+"=") {
			words = append(words, argument.Name+"=")
		}
	}
	if source, isSet := strings.CutSuffix(info.Name, ".set"); isSet {
		for _, item := range v.Items {
			if name, own := strings.CutPrefix(item.Path, source+"."); len(item.SettableBy) > 0 && (own || source == "session") {
				words = append(words, name+"=")
			}
		}
	}
	for option := range optionValues {
		words = append(words, option+"=")
	}
	return words
}

func (v Vocabulary) commandNames() (names []string) {
	for _, info := range v.Commands {
		names = append(names, strings.TrimPrefix(info.Name, "session."))
	}
	return names
}

func (v Vocabulary) values(info CommandInfo, key string) (words []string) {
	i := slices.IndexFunc(info.Arguments, func(a ArgumentInfo) bool { return a.Name == key })
	if i < 0 {
		return optionValues[key]
	}
	argument := info.Arguments[i]
	for _, choice := range argument.Choices {
		words = append(words, foldCase(choice.Name))
	}
	switch {
	case argument.Rep == "BOOL4":
		return []string{"no", "yes"}
	case key == "command":
		return v.commandNames()
	}
	namesItems := key == "list" || key == "trigger" || key == "data_item"
	for _, item := range v.Items {
		if position, ok := strings.CutPrefix(item.Path, "coord.pos."); ok && argument.Position && strings.HasSuffix(position, ".ra") {
			words = append(words, strings.TrimSuffix(position, ".ra"))
		} else if namesItems {
			words = append(words, item.Path)
		}
	}
	return words
}
