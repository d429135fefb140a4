package replay

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
	"mccs/imaging"
)

// feed publishes some records of a track. announce is true when playing, and false when
// the records only restore the state after a seek.
func (p *Player) feed(t *track, locations []location, announce bool) {
	for _, at := range locations {
		record, ok := t.read(at)
		if !ok {
			continue
		}
		s := t.seriesOf(&t.Reader, record)
		if t.isRemoval(record) {
			p.withdraw(s)
			continue
		}
		values, err := t.Reader.Values(record)
		if err == nil {
			err = p.mountSource(t)
		}
		if err != nil {
			p.warn(fmt.Sprintf("%s: %v", t.files[at.file].Name(), err))
			continue
		}
		p.publish(s, record.Group, values)
		p.applyEffects(record, values, announce)
	}
}

// mountSource mounts a source that the dictionary lacks, from the open file's XML.
func (p *Player) mountSource(t *track) error {
	definition := t.Reader.Definition
	if p.Router.Dictionary.Sources[t.source] != nil || len(definition.Groups) == 0 || t.mounted == definition.Groups[0] {
		return nil
	}
	t.mounted = definition.Groups[0]
	text, err := textfile.Decode(bytes.TrimRight(definition.XML, "\x00"))
	if err != nil {
		return err
	}
	element, err := textfile.ParseXML(text)
	if err != nil {
		return err
	}
	root, err := dictionary.ReadSource(element)
	if err != nil {
		return err
	}
	dropAdditions(root)
	p.tree.Unmount(t.source)
	if err := p.tree.Mount(t.source, root); err != nil {
		return err
	}
	if !root.Packets {
		p.Router.AddCommandable(t.source, dictionary.Instrument)
		return nil
	}
	p.Router.AddPacketCommandable(t.source, nil, nil)
	listed := p.tree.Item(dictionary.PacketInstruments)
	p.tree.Publish(listed, listed.Value()) // this makes each workstation read the dictionary again
	return nil
}

// dropAdditions removes the values that the archiver adds to a definition.
func dropAdditions(node *dictionary.Node) {
	node.Children = slices.DeleteFunc(node.Children, func(child *dictionary.Node) bool {
		return child.Name == "ark_not_set" || child.Name == runs.RemovedGroup
	})
	for _, child := range node.Children {
		dropAdditions(child)
	}
}

// bind matches a recorded group's items with the tree's, by name and type. A flight then
// still replays in a later release whose dictionary has changed.
func (p *Player) bind(s *series, group *ark.Group) {
	if dot := strings.LastIndexByte(s.address, '.'); dot > 0 && p.tree.Branch(s.address) == nil {
		if parent := p.tree.Branch(s.address[:dot]); parent != nil && parent.Def.Child(dictionary.TemplateName) != nil {
			_, _ = p.tree.Instantiate(parent.Path, s.address[dot+1:]) // no node has this name, as was checked above
		}
	}
	s.group = group
	s.items = s.items[:0]
	for _, recorded := range group.Items {
		item := p.tree.Item(recorded.Path)
		if branch := p.tree.Branch(s.address); recorded.Path == s.address+".mcstime" && branch != nil && branch.Group != nil {
			item = branch.Group.Items[0]
		}
		if item != nil && item.Def.Type != recorded.Type {
			item = nil
		}
		s.items = append(s.items, item)
	}
}

func (p *Player) publish(s *series, group *ark.Group, values []scl.Element) {
	if s.group != group || slices.ContainsFunc(s.items, func(item *housekeeping.Item) bool { return item != nil && item.Group.Gone() }) {
		p.bind(s, group)
	}
	var packet housekeeping.Bytes
	for i, item := range s.items {
		if item == nil {
			continue
		}
		value := housekeeping.Value{Status: values[i].Status, Numbers: values[i].Numbers}
		if item.Def.Rep != "BINARY" {
			value.Text = string(values[i].Bytes)
		} else if value.Status == scl.Valid {
			blob := housekeeping.Bytes(bytes.Clone(values[i].Bytes))
			value.Blob = blob
			if item.Path == s.address+runs.PacketItem {
				packet = blob
			}
		}
		p.writer.Set(item, value)
	}
	if pixels := p.pixelsItem(s.address); pixels != nil && packet != nil {
		size := group.Index(s.address + ".image_size_transfer")
		if size >= 0 && len(values[size].Numbers) == 1 {
			if n := int(values[size].Numbers[0]); n > 0 && n < len(packet) && n <= imaging.MaxPacketBytesV2 {
				p.writer.Set(pixels, housekeeping.Value{Blob: packet[len(packet)-n:]})
			}
		}
	}
	p.writer.Commit()
	s.published = true
}

// pixelsItem returns the item that the archive leaves out of a frame's group, or nil.
func (p *Player) pixelsItem(address string) *housekeeping.Item {
	if !runs.IsImage(address) {
		return nil
	}
	return p.tree.Item(address + runs.PixelsItem)
}

// withdraw unsets a group's values in the tree. If the group is a position, it unmounts it.
func (p *Player) withdraw(s *series) {
	branch := p.tree.Branch(s.address)
	switch {
	case branch == nil || branch.Group == nil:
	case branch.Def.Name == dictionary.TemplateName:
		p.tree.Unmount(s.address)
	case s.published:
		for _, item := range branch.Group.Items {
			p.writer.Set(item, housekeeping.Value{Status: scl.NotSet})
		}
		p.writer.Commit()
	}
	s.published = false
}

// applyEffects does what the live engine did besides publishing a record: it lists alarms,
// selects the instrument and sends alerts.
func (p *Player) applyEffects(record ark.Record, values []scl.Element, announce bool) {
	group := record.Group
	switch {
	case group.Address == "alarms.active":
		var active []scl.Alarm
		_ = json.Unmarshal([]byte(p.tree.Value(group.Address).Text), &active) // unreadable JSON gives an empty list
		p.Alerts.SetReplayedAlarms(active)
	case group.Address == "coord.current_instrument":
		p.Router.Redirect(dictionary.Instrument, p.tree.Value(group.Address).Text)
	case !announce:
	case group.Address == runs.MessageGroup:
		// After a gap the archive repeats the last message under its old mcstime. Skip such a repeat.
		stamp := group.Index(group.Address + ".mcstime")
		if stamp >= 0 && slices.Equal(values[stamp].Numbers, []float64{record.Time}) {
			value := func(name string) housekeeping.Value { return p.tree.Value(group.Address + "." + name) }
			p.relay(value("item").Text, value("text").Text, value("is_alarm").Float() == 1)
		}
	case p.run.Sources[runs.SourceOf(runs.MessageGroup)] == nil && isAlert(group): // another MCCS's files
		p.relay(group.Address, string(values[0].Bytes), strings.Contains(group.Address, "_alarm_"))
	}
}

func isAlert(group *ark.Group) bool { return len(group.Items) > 0 && group.Items[0].Alert }

func (p *Player) relay(item, text string, isAlarm bool) {
	if message, err := scl.ParseAlert(text); err == nil {
		p.Alerts.Relay(alert.Message{Alert: message, Item: item, IsAlarm: isAlarm})
	}
}
