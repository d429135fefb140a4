package alert

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
)

// anySource is the source of the dictionary's limit messages, which any source may issue.
const anySource = "all"

var userID = regexp.MustCompile(`(?i)^USER_(INFO|WARNING|ERROR|FATAL)$`)

func (c *Center) explain(call *command.Call) error {
	id := call.Written("id").Text
	source := strings.ToLower(call.Text("source"))
	text := ""
	if call.Given("text") {
		text = call.Written("text").Text
	}
	e, found := c.explanation(source, id, text)
	if !found {
		return c.unknownID(source, id)
	}
	e.History = []scl.Handling{}
	for _, h := range c.History {
		if strings.EqualFold(h.ID, id) && (source == "" || h.Source == source || slices.Contains(e.Items, h.Item)) {
			e.History = append(e.History, h)
		}
	}
	call.Reply("title", command.Text(e.Title))
	call.Reply("meaning", command.Text(e.Meaning))
	call.Reply("ignored", command.Text(e.Ignored))
	call.Reply("action", command.Text(e.Action))
	call.Reply("related", command.Text(strings.Join(e.Related, " ")))
	call.Reply("json", command.Text(encode(e)))
	return nil
}

func (c *Center) unknownID(source, id string) error {
	if _, found := c.explanation("", id, ""); found {
		return command.Invalid("source: '%.80s' issues no message with the ID %s", source, id)
	}
	var ids []string
	for _, def := range c.router.Dictionary.Alerts {
		if !strings.Contains(def.ID, "{}") {
			ids = append(ids, def.ID)
		}
	}
	return command.Invalid("id: no alert or alarm has the ID '%.80s'%s", id, spelling.Hint(id, slices.Values(ids)))
}

// explanation finds the advice for an ID. The source and the text of the message may be empty.
func (c *Center) explanation(source, id, text string) (scl.Explanation, bool) {
	if userID.MatchString(id) {
		e := c.adviceFor(c.router.Dictionary.UserAdvice, nil)
		severity, _ := scl.ParseSeverity(id[len("USER_"):])
		if strings.HasPrefix(source, dictionary.Session+"_") {
			e.Items = c.carriers(source, severity, true, true)
		}
		return e, true
	}
	// An instrument's item may have the name of another message, so a limit's own text comes first.
	def, values := c.lookUp(source, id, text)
	if limit, _ := c.limitOfText(text); def == nil || limit != nil {
		if e, found := c.explainLimit(source, id, text); found || def == nil {
			return e, found
		}
	}
	e := c.adviceFor(def.Advice, values)
	e.Fixed = def.Fixed
	if def.Source != anySource {
		e.Items = c.carriers(def.Node, def.Severity, def.IsAlert, def.IsAlarm)
		return e, true
	}
	// This is a packet instrument's summary, whose source is the instrument.
	e = c.adviceFor(def.Advice, []string{source})
	e.Items = c.carriers(source, def.Severity, def.Severity == scl.SeverityWarning, def.Severity != scl.SeverityWarning)
	return e, true
}

// lookUp returns the message with an ID, or nil. Of several it prefers the one with the text, and
// returns the values in that text.
func (c *Center) lookUp(source, id, text string) (found *dictionary.Alert, values []string) {
	for i := range c.router.Dictionary.Alerts {
		def := &c.router.Dictionary.Alerts[i]
		if !def.HasID(id) || !slices.Contains([]string{"", def.Source, def.Node}, source) && def.Source != anySource {
			continue
		}
		if values, ok := def.Values(text); ok && text != "" {
			return def, values
		}
		if found == nil {
			found = def
		}
	}
	return found, nil
}

// carriers returns those of a source's alert and alarm items that exist.
func (c *Center) carriers(node string, severity scl.Severity, isAlert, isAlarm bool) []string {
	items := []string{}
	for _, asAlarm := range []bool{true, false} {
		path := itemPath(node, asAlarm, severity)
		if (asAlarm && isAlarm || !asAlarm && isAlert) && c.tree.Item(path) != nil {
			items = append(items, path)
		}
	}
	return items
}

// adviceFor leaves out the related items that this observatory lacks.
func (c *Center) adviceFor(advice dictionary.Advice, values []string) scl.Explanation {
	e := scl.Explanation{
		Title: advice.Title, Meaning: advice.Meaning, Ignored: advice.Ignored, Action: advice.Action,
		Related: []string{}, Items: []string{},
	}
	for _, path := range advice.Related {
		if named := withName(path, values); c.tree.Item(named) != nil {
			e.Related = append(e.Related, named)
		}
	}
	return e
}

// limitAdvice returns a limit message's advice for the item at a path.
func (c *Center) limitAdvice(def *dictionary.Alert, path string) dictionary.Advice {
	advice, own := c.router.Dictionary.LimitAdvice[path]
	if !own || !strings.HasPrefix(def.Key, "high_") && !strings.HasPrefix(def.Key, "low_") {
		advice = def.Advice
	}
	advice.Title = strings.ReplaceAll(advice.Title, "{item}", path)
	advice.Meaning = strings.ReplaceAll(advice.Meaning, "{item}", path)
	advice.Related = append([]string{path}, advice.Related...)
	return advice
}

// limitOfText returns the limit message that has a text, and the path of its item, or nil.
func (c *Center) limitOfText(text string) (*dictionary.Alert, string) {
	for i, def := range c.router.Dictionary.Alerts {
		if values, ok := def.Values(text); ok && def.Source == anySource && def.ID == "{}" {
			return &c.router.Dictionary.Alerts[i], values[0]
		}
	}
	return nil, ""
}

// explainLimit explains a message whose ID is the name of an item with limits. Without a text it
// explains the breach that lasts now, or else the item's limits.
func (c *Center) explainLimit(source, id, text string) (scl.Explanation, bool) {
	if text == "" {
		text = c.lastingText(source, id)
	}
	def, path := c.limitOfText(text)
	item := c.tree.Item(path)
	isBreach := def != nil && strings.HasSuffix(path, "."+strings.ToLower(id))
	if !isBreach {
		item = c.limitedItem(source, id)
		if item == nil {
			return scl.Explanation{}, false
		}
		path = item.Path
		def = c.definition(anySource, mildestLimit(item.Def))
	}
	advice := c.limitAdvice(def, path)
	if _, own := c.router.Dictionary.LimitAdvice[path]; !own && !isBreach {
		advice.Title = path + " is out of limits"
		advice.Meaning = path + " has passed one of its limits, or is in a state that calls for attention."
	}
	e := c.adviceFor(advice, nil)
	if item == nil { // its instrument has gone
		return e, true
	}
	e.Meaning += fmt.Sprintf(" The item %s (%s): %s", path, strings.Join(item.Def.Facts(), "; "), item.Def.Description)
	node := c.limitNode(item.Group.Source())
	isAlarm := c.isPacketItem(item) && def.Severity != scl.SeverityWarning
	e.Items = c.carriers(node, def.Severity, !isAlarm, isAlarm)
	return e, true
}

func mildestLimit(def *dictionary.Node) string {
	if def.LowWarning != nil || def.HighWarning != nil {
		return "high_warning"
	}
	return "high_error"
}

func (c *Center) lastingText(source, id string) string {
	fits := func(otherSource, otherID string) bool {
		return strings.EqualFold(otherID, id) && (source == "" || source == otherSource)
	}
	for _, a := range c.Alarms {
		if fits(a.Source, a.ID) {
			return a.Text
		}
	}
	for _, s := range c.standing {
		if fits(s.Source, s.ID) {
			return s.Text
		}
	}
	return ""
}

func (c *Center) isPacketItem(item *housekeeping.Item) bool {
	source := c.tree.Branch(item.Group.Source())
	return source != nil && source.Def.Packets
}

// limitedItem returns the first item whose limit messages have an ID, or nil.
func (c *Center) limitedItem(source, id string) *housekeeping.Item {
	for _, name := range c.tree.Sources(false) {
		if source != "" && name != source {
			continue
		}
		for _, item := range c.tree.Items(name) {
			if !hasLimit(item.Def) && len(item.Def.Alarming) == 0 {
				continue
			}
			if c.isPacketItem(item) && strings.EqualFold(packetID(item), id) || isLimited(item.Def) && strings.EqualFold(item.Def.Name, id) {
				return item
			}
		}
	}
	return nil
}
