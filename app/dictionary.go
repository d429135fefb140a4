package app

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"mccs/app/internal/subscriptions"
	"mccs/engine/scl"
)

// Dictionary is what the engine says of its commands and items. It does not
// change; the workstation replaces it whole.
type Dictionary struct {
	// Commands and Items are sorted by name.
	Commands []scl.CommandInfo
	Items    []scl.ItemInfo
}

// Dictionary returns the engine's dictionary, which is empty before the first
// sign-in.
func (w *Workstation) Dictionary() *Dictionary { return w.dictionary.Load() }

// Command looks up a command by its full name.
func (d *Dictionary) Command(name string) (scl.CommandInfo, bool) {
	return find(d.Commands, name, commandName)
}

// Item looks up an item by its full path.
func (d *Dictionary) Item(path string) (scl.ItemInfo, bool) { return find(d.Items, path, itemPath) }

// Hazard says why a line should be asked about before it is sent, or returns "".
// Where the line does not show which command it is, it errs towards asking.
func (d *Dictionary) Hazard(line string) string {
	name := ""
	if words := strings.Fields(strings.TrimLeft(strings.ToLower(line), "0123456789 \t")); len(words) > 0 {
		name = words[0]
	}
	if strings.Contains(name, "$") {
		return "An alias may stand for any command."
	}
	info, exact := d.Command(name)
	for _, other := range d.Commands {
		if !exact && other.Hazardous && strings.HasSuffix(other.Name, "."+name[strings.LastIndex(name, ".")+1:]) {
			info = other
		}
	}
	if !info.Hazardous {
		return ""
	}
	return info.Description
}

// Refusal returns why a command cannot be sent now, or "" if it can. The
// engine checks again, and has the last word.
func (w *Workstation) Refusal(command string) string {
	status := w.Status()
	info, known := w.Dictionary().Command(command)
	switch {
	case status.Link != Connected:
		return "Not connected to the MCCS."
	case !known:
		return fmt.Sprintf("This MCCS has no command %s.", command)
	case w.Playback().Recording != nil && (!info.Passive || strings.HasSuffix(info.Name, ".set") && info.Name != "session.set"):
		return "This is a replay of a recorded flight, which nothing can move or change."
	case !slices.Contains(info.Roles, status.Role):
		return fmt.Sprintf("The role %s may not send %s; %s may.", status.Role, command, strings.Join(info.Roles, ", "))
	}
	return ""
}

func commandName(c scl.CommandInfo) string { return c.Name }
func itemPath(i scl.ItemInfo) string       { return i.Path }

func find[T any](sorted []T, name string, nameOf func(T) string) (found T, ok bool) {
	i, ok := slices.BinarySearchFunc(sorted, strings.ToLower(name), func(e T, name string) int { return strings.Compare(nameOf(e), name) })
	if ok {
		found = sorted[i]
	}
	return found, ok
}

// openDictionary loads the dictionary, and returns a signal that is raised whenever
// an instrument comes with commands and items of its own. It listens first, so that
// none comes unheard.
func (w *Workstation) openDictionary(ctx context.Context, client *scl.Client) (subscriptions.Signal, error) {
	mounted := subscriptions.NewSignal()
	for _, item := range []string{"packets.instruments", "coord.current_instrument"} { // apart, since an older engine lacks the first
		if _, err := client.Start("subscribe list="+item, func(scl.Response) { mounted.Raise() }); err != nil {
			return nil, err
		}
	}
	return mounted, w.loadDictionary(ctx, client)
}

// followDictionary loads the dictionary afresh at each signal.
func (w *Workstation) followDictionary(ctx context.Context, client *scl.Client, mounted subscriptions.Signal, lost func(error)) {
	var err error
	for err == nil {
		select {
		case <-ctx.Done():
			return
		case <-mounted:
			err = w.loadDictionary(ctx, client)
		}
	}
	lost(err)
}

func (w *Workstation) loadDictionary(ctx context.Context, client *scl.Client) (err error) {
	var d Dictionary
	d.Commands, err = fetchSorted(ctx, client, "dictionary.commands", commandName)
	if err != nil {
		return err
	}
	d.Items, err = fetchSorted(ctx, client, "dictionary.items", itemPath)
	if err != nil {
		return err
	}
	w.dictionary.Store(&d)
	w.values.followLinks(&d)
	w.changed.Raise()
	return nil
}

// decodeJSON decodes the value named "json" in a response. With an error it returns
// the zero T, and never a part of the data.
func decodeJSON[T any](response scl.Response) (T, error) {
	var value, zero T
	encoded, found := response.Args.Get("json")
	if !found {
		return zero, errors.New("it has no value named json")
	}
	if err := json.Unmarshal([]byte(encoded.Text), &value); err != nil {
		return zero, err
	}
	return value, nil
}

func fetchSorted[T any](ctx context.Context, client *scl.Client, command string, nameOf func(T) string) (list []T, err error) {
	response, err := client.Do(ctx, command)
	if err == nil {
		list, err = decodeJSON[[]T](response)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", command, err)
	}
	slices.SortFunc(list, func(a, b T) int { return strings.Compare(nameOf(a), nameOf(b)) })
	return list, nil
}
