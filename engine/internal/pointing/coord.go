package pointing

import (
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/command"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

func (p *Pointing) handlePosition(call *command.Call) error {
	g, written := p.geometry(), call.Written("name")
	name, wantNew, action := strings.ToLower(written.Text), call.Bool("new"), call.Text("action")
	position, err := p.readInline(call, g, written, !wantNew)
	if err != nil {
		return err
	}
	e := p.book.byName[name]
	if exists := e != nil && e.defined; exists == wantNew && action != "ignore" {
		surprise := "does not exist; send new=yes to make it"
		if exists {
			surprise = "exists already; send new=no to change it"
		}
		if action == "query" { // SCL cannot ask, so the answer is left to the next command
			return fmt.Errorf("%s %s", name, surprise)
		}
		return command.Invalid("%s %s", name, surprise)
	}
	return p.book.put(g, position)
}

func (p *Pointing) handleDelete(call *command.Call) error {
	var names []string
	for _, name := range call.Texts("name") {
		e, err := p.book.find(name)
		if err != nil {
			return err
		}
		if e.kind == system {
			return command.Invalid("%s is kept by the MCCS and cannot be deleted", e.Name)
		}
		names = append(names, e.Name)
	}
	if call.Text("action") == "query" {
		call.ReplyMessage("would delete %s; send action=ignore to do it", strings.Join(names, ", "))
		return nil
	}
	return p.book.remove(names)
}

func (p *Pointing) handleList(call *command.Call) error {
	objectType, full, alphabetical := call.Text("type"), call.Bool("full"), call.Text("sorted_by") == "alpha"
	if objectType == "rf" {
		call.Reply("names", wordList(frameNames))
		return nil
	}
	entries := slices.Clone(p.book.entries)
	if wanted := call.Texts("name"); len(wanted) > 0 {
		entries = entries[:0]
		for _, name := range wanted {
			e, err := p.book.find(name)
			if err != nil {
				return err
			}
			entries = append(entries, e)
		}
	}
	entries = slices.DeleteFunc(entries, func(e *entry) bool { return !e.defined || !e.isOfType(objectType) })
	if alphabetical {
		slices.SortFunc(entries, func(a, b *entry) int { return strings.Compare(a.Name, b.Name) })
	}
	g, list := p.geometry(), scl.Value{Kind: scl.List}
	for _, e := range entries {
		item := scl.Value{Text: e.Name}
		if full {
			item.Attrs = definition(g, e.now(g))
		}
		list.Items = append(list.Items, item)
	}
	call.Reply("names", list)
	return nil
}

// isOfType reports whether coord.list shows the position under a type.
func (e *entry) isOfType(objectType string) bool {
	switch objectType {
	case "", "position":
		return true
	case "guide", "guide_star":
		return e.GuideStar
	case "aoi", "ta_aoi", "taaoi":
		return e.kind == system && strings.HasPrefix(e.Name, "trc_aoi")
	case "beams":
		return e.Name == "a" || e.Name == "b" || e.Name == "x"
	}
	return false
}

func wordList(words []string) scl.Value {
	list := scl.Value{Kind: scl.List}
	for _, word := range words {
		list.Items = append(list.Items, scl.Value{Text: word})
	}
	return list
}

func (p *Pointing) handleConvert(call *command.Call) (err error) {
	g, frame, equinox := p.geometry(), Frame(call.Text("to")), J2000
	if call.Has("equinox") && frame.hasEquinox() {
		if equinox, err = parseEquinox(call.Text("equinox"), g.observer.Year); err != nil {
			return err
		}
	}
	position, err := p.resolve(call, g, call.Written("position"))
	if err != nil {
		return err
	}
	if position, err = g.convert(position, frame, equinox); err != nil {
		return err
	}
	if call.Has("save_as") {
		position.Name = strings.ToLower(call.Text("save_as"))
		if err := p.book.put(g, position); err != nil {
			return err
		}
	}
	for _, field := range position.fields(true) {
		call.Reply(field.Key, field.Value)
	}
	return nil
}

// fields returns coordinates as they are written in SCL, to 0.0002 arcsec.
func (c Coordinates) fields(withTurn bool) scl.Args {
	names, _ := c.Frame.axes()
	first, second := command.Float(c.First/sky.Degree, 8), command.Float(c.Second/sky.Degree, 8)
	switch {
	case c.Frame == ERF:
		first.Text = string(scl.AppendSexagesimal(nil, c.First/sky.Hour, scl.HMS, 5))
		second.Text = string(scl.AppendSexagesimal(nil, c.Second/sky.Degree, scl.DMS, 4))
	case c.Frame.inPixels():
		first, second = command.Float(c.First, 4), command.Float(c.Second, 4)
	}
	fields := scl.Args{{Key: names.first, Value: first}, {Key: names.second, Value: second}}
	if withTurn && names.turn != "" {
		fields = append(fields, scl.Arg{Key: names.turn, Value: command.Float(c.Turn/sky.Degree, 6)})
	}
	if c.Frame.hasEquinox() {
		fields = append(fields, scl.Arg{Key: "equinox", Value: command.Word("%s", c.Equinox)})
	}
	return fields
}

// definition returns the attributes that would put a position in the same place again.
func definition(g *geometry, position Position) scl.Args {
	frame := position.Frame
	if _, writable := frame.axes(); !writable {
		fields := g.reframe(position, ERF, J2000).fields(position.Oriented)
		return append(fields, scl.Arg{Key: "coord_sys", Value: command.Word("%s", frame)})
	}
	fields, motion := position.fields(position.Oriented), position.Motion
	add := func(key string, number float64) {
		fields = append(fields, scl.Arg{Key: key, Value: command.Word("%.10g", number)})
	}
	if motion.EastPerYear != 0 || motion.NorthPerYear != 0 {
		add("ra_year", motion.EastPerYear/milliarcsecond)
		add("dec_year", motion.NorthPerYear/milliarcsecond)
		add("epoch", motion.Epoch)
	}
	if motion.Parallax != 0 {
		add("parallax", motion.Parallax/milliarcsecond)
	}
	return fields
}

func (p *Pointing) handleInit(*command.Call) error {
	if !p.telescope.Connected() {
		return errDisconnected
	}
	p.calibrate()
	return nil
}
