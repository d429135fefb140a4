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

// Dictionary is the engine's description of its commands and items. A Dictionary
// never changes; the workstation replaces it with a new one.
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

// Hazard returns why the user should confirm a line before it is sent, or "". If
// the line could mean several commands, it is hazardous when any of them is.
func (d *Dictionary) Hazard(line string) string { return scl.Vocabulary(*d).Hazard(line) }

// Refusal returns why a command cannot be sent now, or "" if it can. The
// engine makes its own check, which is the one that counts.
func (w *Workstation) Refusal(command string) string {
	status := w.Status()
	info, known := w.Dictionary().Command(command)
	changesState := !info.Passive || strings.HasSuffix(info.Name, ".set") && info.Name != "session.set"
	switch {
	case status.Link != Connected:
		return "Not connected to the MCCS."
	case !known:
		return fmt.Sprintf("This MCCS has no command %s.", command)
	case w.Playback().Recording != nil && changesState:
		return "This is a replay of a recorded flight, which nothing can move or change."
	case !slices.Contains(info.Roles, status.Role):
		return fmt.Sprintf("The role %s may not send %s; %s may.", status.Role, command, strings.Join(info.Roles, ", "))
	case w.reserved.Load().commands[info.Name]:
		return w.controlRefusal()
	}
	return ""
}

func commandName(c scl.CommandInfo) string { return c.Name }
func itemPath(i scl.ItemInfo) string       { return i.Path }

func find[T any](sorted []T, name string, nameOf func(T) string) (found T, ok bool) {
	compare := func(element T, name string) int { return strings.Compare(nameOf(element), name) }
	i, ok := slices.BinarySearchFunc(sorted, strings.ToLower(name), compare)
	if ok {
		found = sorted[i]
	}
	return found, ok
}

// openDictionary loads the dictionary, and returns a signal that is raised whenever
// the instruments change, because each brings its own commands and items. It
// subscribes before it loads, so that no change is missed.
func (w *Workstation) openDictionary(ctx context.Context, client *scl.Client) (subscriptions.Signal, error) {
	instrumentsChanged := subscriptions.NewSignal()
	// Each item has its own subscription, because an older engine lacks the first item.
	for _, item := range []string{"packets.instruments", "coord.current_instrument"} {
		if _, err := client.Start("subscribe list="+item, func(scl.Response) { instrumentsChanged.Raise() }); err != nil {
			return nil, err
		}
	}
	return instrumentsChanged, w.loadDictionary(ctx, client)
}

// followDictionary loads the dictionary again each time the signal is raised.
func (w *Workstation) followDictionary(ctx context.Context, client *scl.Client, instrumentsChanged subscriptions.Signal, lost func(error)) {
	var err error
	for err == nil {
		select {
		case <-ctx.Done():
			return
		case <-instrumentsChanged:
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
	if err := w.loadReserved(ctx, client, &d); err != nil {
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
