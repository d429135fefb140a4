package alert

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// The limits on the alarm list, beyond which users may raise no alarm, and on the number of
// disabled entries.
const (
	MaxUserAlarms = 200
	MaxDisabled   = 1000
)

var (
	itemName = regexp.MustCompile(`^(?:.*\.)?(\w+)_(alert|alarm)_(info|warning|error|fatal)$`)
	validID  = regexp.MustCompile(`^[\w.+-]{1,64}$`)
)

func (c *Center) handleCommands() {
	c.router.Handle("common.confirm", c.confirmByItem)
	c.router.Handle("common.disable", c.disable)
	c.router.Handle("common.enable", c.enable)
	c.router.Handle("alarms.confirm_instance", c.confirmByInstance)
	c.router.Handle("alarms.shelve", c.shelve)
	c.router.Handle("alarms.disable_message", c.disableMessage)
	c.router.Handle("alarms.explain", c.explain)
	c.router.OnSet(dictionary.Session, c.holdForUser)
}

// target is an alert item that a command names, and perhaps one ID of it.
type target struct{ typed, path, id string }

func (t target) String() string {
	if t.id == "" {
		return t.typed
	}
	return t.typed + " ID=" + t.id
}

func (c *Center) targets(call *command.Call) ([]target, error) {
	id := call.Written("id").Text
	if call.Given("id") && !validID.MatchString(id) {
		return nil, command.Invalid("id: '%.80s' is not an alert's ID", id)
	}
	var targets []target
	for _, typed := range call.Texts("list") {
		path := c.resolveItem(call, strings.ToLower(typed))
		if path == "" {
			example := call.Route.Commandable + "_alarm_error"
			return nil, command.Invalid("list: '%s' is not an alert or alarm item of %s, such as %s",
				typed, call.Route.Commandable, example)
		}
		targets = append(targets, target{typed, path, id})
	}
	return targets, nil
}

// resolveItem returns the path of an item of the call's commandable, or "".
func (c *Center) resolveItem(call *command.Call, typed string) string {
	parts := itemName.FindStringSubmatch(typed)
	if parts == nil {
		return ""
	}
	node := call.Source
	if parts[1] != "user" {
		// Resolving lets wvm_alarm_error stand for wvm_if_alarm_error.
		owner, err := c.router.Resolve(parts[1] + ".confirm")
		anyOwner := call.Route.Commandable == dictionary.Session || call.Route.Def.Name == "disable_message"
		if err != nil || call.Route.Commandable != owner.Commandable && !anyOwner {
			return ""
		}
		node = owner.Commandable
	} else if source, _, qualified := strings.Cut(typed, ".user_al"); qualified && source != "user_alarms" && source != "user_alerts" {
		node = source
	}
	severity, _ := scl.ParseSeverity(parts[3])
	path := itemPath(node, parts[2] == "alarm", severity)
	// A session's item may have gone, and left an alarm or a disabled entry behind.
	disabled := slices.ContainsFunc(c.Disabled, func(entry string) bool { return strings.HasPrefix(entry+":", path+":") })
	if c.tree.Item(path) == nil && !disabled && !slices.ContainsFunc(c.Alarms, func(a *alarm) bool { return a.Item == path }) {
		return ""
	}
	return path
}

func (c *Center) confirmByItem(call *command.Call) error {
	targets, err := c.targets(call)
	if err != nil {
		return err
	}
	remark, err := confirmRemark(call)
	if err != nil {
		return err
	}
	var alarms []*alarm
	var confirmed []string
	for _, t := range targets {
		before := len(alarms)
		for _, a := range c.Alarms {
			if a.Item == t.path && !a.confirmed() && (t.id == "" || strings.EqualFold(t.id, a.ID)) && !slices.Contains(alarms, a) {
				alarms = append(alarms, a)
			}
		}
		if len(alarms) > before {
			confirmed = append(confirmed, fmt.Sprintf("%s confirmed by %s", t, call.User))
		}
	}
	if len(alarms) == 0 {
		return fmt.Errorf("%s has no alarm that awaits confirmation", targets[0])
	}
	c.confirm(call, alarms, remark, shorten(call.Text("response")))
	// The key is a label and not MessageKey: in this reply only, the ICD lets showlabels drop
	// "message=".
	call.Reply("message", command.Text(strings.Join(confirmed, "; ")))
	return nil
}

func confirmRemark(call *command.Call) (remark string, err error) {
	if call.Given("bool") {
		yes, err := scl.ParseBool(call.Text("bool"))
		if err != nil {
			return "", command.Invalid("bool: %w", err)
		}
		remark = fmt.Sprintf(", answering %t", yes)
	}
	if call.Given("response") {
		remark += ": " + call.Text("response")
	}
	return remark, nil
}

func (c *Center) instance(call *command.Call, number float64) (*alarm, error) {
	for _, a := range c.Alarms {
		if float64(a.Instance) != number || a.confirmed() {
			continue
		}
		if !slices.Contains(a.Roles, call.Role) {
			return nil, errors.New("Insufficient permission to confirm") //nolint:staticcheck // the ICD's words
		}
		return a, nil
	}
	return nil, fmt.Errorf("alarm instance %.0f has been confirmed, or raised again since", number)
}

// confirmByInstance confirms as many of the instances as it can, and fails only if it can
// confirm none. When two operators press Confirm all together, one should not make the other
// fail.
func (c *Center) confirmByInstance(call *command.Call) error {
	note, err := readNote(call)
	if err != nil {
		return err
	}
	var alarms []*alarm
	var refusals []error
	for _, number := range call.Vectors("instance") {
		if a, err := c.instance(call, number[0]); err != nil {
			refusals = append(refusals, err)
		} else if !slices.Contains(alarms, a) {
			alarms = append(alarms, a)
		}
	}
	if len(alarms) == 0 {
		return refusals[0]
	}
	c.confirm(call, alarms, afterColon(note), note)
	call.ReplyMessage("%d confirmed by %s", len(alarms), call.User)
	return nil
}

func (t target) entry() string {
	if t.id == "" {
		return t.path
	}
	return t.path + ":" + strings.ToUpper(t.id)
}

func (c *Center) isDisabled(item, id string) bool {
	return slices.Contains(c.Disabled, item) || slices.Contains(c.Disabled, target{path: item, id: id}.entry())
}

// coversFixed reports whether a target includes a message that the dictionary marks as fixed,
// which cannot be disabled.
func (c *Center) coversFixed(t target) bool {
	for _, def := range c.definitions {
		carried := def.IsAlert && itemPath(def.Node, false, def.Severity) == t.path ||
			def.IsAlarm && itemPath(def.Node, true, def.Severity) == t.path
		if def.Fixed && carried && (t.id == "" || strings.EqualFold(t.id, def.ID)) {
			return true
		}
	}
	return false
}

func (c *Center) disable(call *command.Call) error { return c.disableUntil(call, "", time.Time{}) }

func (c *Center) disableMessage(call *command.Call) error {
	note, err := readNote(call)
	if err != nil {
		return err
	}
	var until time.Time
	if call.Given("duration") {
		until = c.router.Loop.Now().Add(call.Duration("duration"))
	}
	return c.disableUntil(call, note, until)
}

func (c *Center) disableUntil(call *command.Call, note string, until time.Time) error {
	targets, err := c.targets(call)
	if err != nil {
		return err
	}
	disabled := slices.Clone(c.Disabled)
	for _, t := range targets {
		switch {
		case c.coversFixed(t):
			return errors.New("Cannot be disabled") //nolint:staticcheck // the ICD's words
		case slices.Contains(disabled, t.entry()):
		case len(disabled) >= MaxDisabled:
			return fmt.Errorf("%d alerts are disabled already, which is the limit", MaxDisabled)
		default:
			disabled = append(disabled, t.entry())
		}
	}
	for _, t := range targets { // this comes first, because it issues an alert that may be among the targets
		c.recordDisabled(call, t, note, until)
	}
	c.Disabled = disabled
	c.changed()
	replyDone(call, targets, "disabled")
	return nil
}

func (c *Center) enable(call *command.Call) error {
	targets, err := c.targets(call)
	if err != nil {
		return err
	}
	disabled := slices.Clone(c.Disabled)
	for _, t := range targets {
		if t.id != "" && slices.Contains(disabled, t.path) {
			return fmt.Errorf("%s is disabled as a whole; enable it without id=", t.typed)
		}
		disabled = slices.DeleteFunc(disabled, func(entry string) bool {
			return entry == t.entry() || strings.HasPrefix(entry, t.entry()+":")
		})
	}
	before := c.Disabled
	c.Disabled = disabled
	for _, entry := range before {
		if !slices.Contains(disabled, entry) {
			c.recordEnabled(call, entry)
		}
	}
	c.raiseEnabled()
	c.changed()
	replyDone(call, targets, "enabled")
	return nil
}

func replyDone(call *command.Call, targets []target, verb string) {
	done := make([]string, len(targets))
	for i, t := range targets {
		done[i] = t.String() + " " + verb
	}
	call.ReplyMessage("%s", strings.Join(done, "; "))
}

// holdForUser turns the setting of a session's own alert item into a message. The message is held
// back, because a later part of the same set may still be refused.
func (c *Center) holdForUser(call *command.Call, changes []command.Change) error {
	for i, change := range changes {
		parts := itemName.FindStringSubmatch(change.Item.Path)
		if parts == nil {
			continue
		}
		severity, _ := scl.ParseSeverity(parts[3])
		m := Message{Item: change.Item.Path, IsAlarm: parts[2] == "alarm", Alert: scl.Alert{
			Severity: severity, Source: call.Source, ID: "USER_" + severity.String(),
			Text: change.Value.Text, Time: c.router.Loop.Now(),
		}}
		switch {
		case m.IsAlarm && len(c.Alarms) >= MaxUserAlarms:
			return fmt.Errorf("%d alarms are listed already; confirm some first", len(c.Alarms))
		case c.isDisabled(m.Item, m.ID):
			call.Warn("%s is disabled, so nobody is told", m.Item)
		}
		c.held = append(c.held, m)
		call.OnRefusal(func() { c.held = nil })
		changes[i].Item = nil // issue publishes the item
	}
	return nil
}

// IssueUserMessages issues the messages that a session's set has asked for. Call it once all of
// that set has been accepted.
func (c *Center) IssueUserMessages() {
	held := c.held
	c.held = nil
	for _, m := range held {
		if m.IsAlarm {
			c.raiseAlarm(condition{Message: m, title: shorten(m.Text)}, true)
		} else {
			c.issue(m)
		}
	}
}
