package session

import (
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
)

// MaxItems is how many values one get or subscribe may ask for.
const MaxItems = 8192

// report is a compiled list of items: what a get or a subscription sends.
type report struct {
	format  scl.Format
	columns []column
	// items and values have a slot for each column and each of its attributes.
	items     []*housekeeping.Item
	values    []housekeeping.Value
	selection *housekeeping.Selection
	// missing holds the names that were not found.
	missing []string
	// warnings names the options that had no effect.
	warnings []string
	// perSession marks a report whose content depends on the session that asked for it.
	perSession bool
	hasBlob    bool
}

// request is a report before it is compiled. It is kept, to compile again when
// items come and go.
type request struct {
	session *Session
	list    []scl.Value
	options command.Options
	// unitsGiven says that the command itself has units=. At least one item must then convert
	// to that unit.
	unitsGiven bool
	// aliased holds the item names that came from aliases.
	aliased []string
	// attrGiven says that the command itself has attr=.
	attrGiven bool
	// filter leaves alerts out of listings and nodes.
	filter alertFilter
}

func (s *Session) newRequest(call *command.Call, list scl.Value) request {
	q := request{session: s, list: list.Elements(), options: call.Options, aliased: call.Aliased}
	q.unitsGiven = call.Options.Units != s.options.Units && call.Options.Units.Name != ""
	q.attrGiven = call.Options.Attr != s.options.Attr && call.Options.Attr != ""
	if list.Kind == scl.List && len(list.Attrs) > 0 {
		q.list = slices.Clone(q.list)
		for i := range q.list {
			q.list[i].Attrs = slices.Concat(list.Attrs, q.list[i].Attrs)
		}
	}
	return q
}

func (q *request) compile() (*report, error) {
	r := &report{format: q.options.ResponseFormat}
	var unitErr error
	unitsFit := !q.unitsGiven
	for _, written := range q.list {
		options, ownUnits, err := q.itemOptions(written)
		if err != nil {
			return nil, err
		}
		for _, attr := range written.Attrs {
			if slices.Contains([]string{"resp_format", "timeout", "verbose"}, attr.Key) {
				r.warnings = append(r.warnings, attr.Key+"= had no effect on one item; give it to the whole command")
			}
		}
		first := len(r.columns)
		if err := q.addColumns(r, strings.ToLower(written.Text), &options); err != nil {
			return nil, err
		}
		for i := first; i < len(r.columns); i++ {
			c := &r.columns[i]
			err := c.style(&options, q.session.server.Router.Units)
			if err != nil {
				unitErr = command.Invalid("%s: %w", c.name, err)
				if ownUnits {
					return nil, unitErr
				}
			}
			unitsFit = unitsFit || err == nil && c.def != nil
			r.addAttributes(c, &options, q)
		}
	}
	if !unitsFit && unitErr != nil {
		return nil, unitErr
	}
	if q.attrGiven && len(r.items) == len(r.columns) {
		r.warnings = append(r.warnings, "attr="+q.options.Attr+" added nothing: no item has it, or the response is binary")
	}
	r.values = make([]housekeeping.Value, len(r.items))
	return r, r.checkList()
}

func (q *request) itemOptions(written scl.Value) (options command.Options, ownUnits bool, err error) {
	options = q.options
	for _, attr := range written.Attrs {
		if !command.IsOption(attr.Key) {
			hint := spelling.Hint(attr.Key, slices.Values(command.OptionNames))
			return options, false, command.Unknown("%s has no attribute '%s'%s", written.Text, attr.Key, hint)
		}
		if err := options.Set(attr, q.session.server.Router.Units); err != nil {
			return options, false, err
		}
		ownUnits = ownUnits || attr.Key == "units"
	}
	options.ResponseFormat = q.options.ResponseFormat
	return options, ownUnits, nil
}

func (q *request) addColumns(r *report, name string, options *command.Options) error {
	if g, ok := generated[name]; ok {
		r.perSession = true
		session, filter := q.session, q.filter
		generate := func() housekeeping.Value { return g.value(session) }
		if list, ok := alertLists[name]; ok {
			generate = func() housekeeping.Value { return housekeeping.Value{Text: session.alertListing(list, filter)} }
		}
		r.add(column{name: name, def: g.def, generate: generate}, nil)
		return nil
	}
	path, items, err := q.session.find(name)
	if err != nil {
		return err
	}
	if len(items) == 0 {
		r.missing = append(r.missing, name)
		r.add(column{name: name}, nil)
	}
	if options.FullName || slices.Contains(q.aliased, name) {
		name = path
	}
	for _, item := range items {
		if q.filter.isTooMild(item) {
			continue
		}
		label := name
		if below, isBelow := strings.CutPrefix(item.Path, path+"."); isBelow {
			label += "." + below
		}
		r.perSession = r.perSession || item.Group.Source() == q.session.Source
		r.hasBlob = r.hasBlob || item.Def.Rep == "BINARY" && r.format == scl.Binary
		r.add(column{name: label, def: item.Def}, item)
	}
	if len(r.columns) > MaxItems {
		return command.Invalid("the list has more than %d items", MaxItems)
	}
	return nil
}

// find is like Tree.Find, and accepts three more kinds of name: a path that starts with a
// session's full name, a path that starts with "session.", and an avionics alias without its
// $.
func (s *Session) find(name string) (string, []*housekeeping.Item, error) {
	name = strings.TrimPrefix(name, hostNode+".")
	if own, ok := strings.CutPrefix(name, "session."); ok {
		name = s.Source + "." + own
	}
	tree := s.server.Router.Tree
	path, items, err := tree.Find(name, s.Source)
	unknown := len(items) == 0 && err == nil
	if target, isAlias := s.server.globalAliases[name]; isAlias && (unknown || tree.IsFromLaterEdition(name, s.Source)) {
		path, items, err = tree.Find(strings.ToLower(target), s.Source)
	}
	if err != nil {
		return "", nil, command.Invalid("%w", err)
	}
	return path, items, nil
}

func (r *report) add(c column, item *housekeeping.Item) {
	c.slot = len(r.items)
	r.columns = append(r.columns, c)
	r.items = append(r.items, item)
}

func (r *report) addAttributes(c *column, options *command.Options, q *request) {
	item := r.items[c.slot]
	if item == nil || options.Attr == "" || r.format == scl.Binary {
		return
	}
	attributes := item.Attributes()
	if options.Attr != "all" {
		attributes = []*housekeeping.Item{item.Attribute(options.Attr)}
	}
	for _, attribute := range attributes {
		if attribute == nil {
			continue
		}
		shown := column{name: options.Attr, def: attribute.Def, slot: len(r.items)}
		if options.Attr == "all" {
			shown.name = attribute.Def.Name
		}
		// It cannot fail without units=.
		_ = shown.style(&command.Options{ShowLabels: true}, q.session.server.Router.Units)
		c.attributes = append(c.attributes, shown)
		r.items = append(r.items, attribute)
	}
}

// read reads the current values. If only is not nil, just the values of that group are needed.
func (r *report) read(only *housekeeping.Group) {
	const shortList = 32 // up to this length, a Selection costs more than it saves
	switch {
	case len(r.items) <= shortList:
		housekeeping.Read(r.items, r.values)
	case r.selection == nil:
		housekeeping.Read(make([]*housekeeping.Item, len(r.items)), r.values) // sets every value to NotFound
		r.selection = new(housekeeping.Select(r.items))
		r.selection.Read(r.values)
	case only != nil:
		r.selection.ReadGroup(only, r.values)
		return
	default:
		r.selection.Read(r.values)
	}
	for i := range r.columns {
		if c := &r.columns[i]; c.generate != nil {
			r.values[c.slot] = c.generate()
		}
	}
}

// appendBody appends the values that were last read. If only is not nil, it appends just the
// values of that group.
func (r *report) appendBody(dst []byte, values []housekeeping.Value, only *housekeeping.Group) []byte {
	first := true
	for i := range r.columns {
		c := &r.columns[i]
		if item := r.items[c.slot]; only != nil && (item == nil || item.Group != only) {
			continue
		}
		if r.format == scl.Binary {
			dst = c.appendBinary(dst, values)
			continue
		}
		if !first {
			dst = append(dst, ' ')
		}
		dst = c.appendText(dst, values, r.format)
		first = false
	}
	return dst
}

// deferBody copies the values, and returns a function with which another goroutine can build
// the binary body later.
func (r *report) deferBody(only *housekeeping.Group) func(*binaryBody) {
	values := cloneValues(r.values)
	return func(body *binaryBody) {
		for i := range r.columns {
			c := &r.columns[i]
			if item := r.items[c.slot]; only == nil || item != nil && item.Group == only {
				body.add(c, values)
			}
		}
	}
}

func cloneValues(values []housekeeping.Value) []housekeeping.Value {
	values = slices.Clone(values)
	for i := range values {
		values[i].Numbers = slices.Clone(values[i].Numbers)
	}
	return values
}

// stale reports whether compiling again could find other items.
func (r *report) stale() bool {
	gone := func(item *housekeeping.Item) bool { return item != nil && item.Group.Gone() }
	return len(r.missing) > 0 || slices.ContainsFunc(r.items, gone)
}

// maxHints limits the warnings of one command, because each hint searches the whole tree.
const maxHints = 10

func (s *Session) warnOfMissing(call *command.Call, r *report) {
	if call.Options.Verbose == command.VerboseNone {
		return
	}
	for _, name := range r.missing[:min(len(r.missing), maxHints)] {
		call.Warn("no item '%s'%s", name, s.server.Router.Tree.Hint(name))
	}
	for _, warning := range r.warnings[:min(len(r.warnings), maxHints)] {
		call.Warn("%s", warning)
	}
}

// MaxRepeats is how often one list may name the same item. A listing, an image or an array may
// be named only once.
const MaxRepeats = 32

// checkList refuses a list that would make an enormous reply from a short command. It also
// refuses an unknown name which, echoed as a label, would look like other values or another
// response.
func (r *report) checkList() error {
	for _, name := range r.missing {
		if name == "" || strings.ContainsFunc(name, isUnsafeInLabel) {
			return command.Invalid("%.80q cannot be the name of an item", name)
		}
	}
	var seen map[string]int
	for i := range r.columns {
		c := &r.columns[i]
		maxCount := MaxRepeats
		if c.isListing() || c.def != nil && (c.def.Rep == "BINARY" || c.def.Rep == "BINARRAY") {
			maxCount = 1
		}
		if len(r.columns) <= maxCount {
			continue
		}
		path := c.name
		if item := r.items[c.slot]; item != nil {
			path = item.Path
		}
		if seen == nil {
			seen = map[string]int{}
		}
		seen[path]++
		if seen[path] > maxCount {
			return command.Invalid("the list names %s %d times, and the limit for it is %d", path, seen[path], maxCount)
		}
	}
	return nil
}

func isUnsafeInLabel(c rune) bool { return c <= ' ' || strings.ContainsRune("\"=()\\\x7f", c) }
