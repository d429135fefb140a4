package app

import (
	"context"
	"errors"
	"fmt"

	"mccs/engine/scl"
)

// reservedNames holds the commands and items that only the holder of control may use.
type reservedNames struct{ commands, items map[string]bool }

// Holder returns the user who holds control of the telescope. It returns "" if nobody does, if
// that is not known now, or in a replay.
func (w *Workstation) Holder() string {
	holder := w.holder.Value()
	if !holder.Known || holder.Stale || w.Playback().Recording != nil {
		return ""
	}
	return holder.Text
}

// ItemReserved returns why another user's control keeps an item from being set now, or "".
func (w *Workstation) ItemReserved(path string) string {
	if !w.reserved.Load().items[path] {
		return ""
	}
	return w.controlRefusal()
}

func (w *Workstation) controlRefusal() string {
	holder := w.Holder()
	if holder == "" || holder == w.Status().User {
		return ""
	}
	return holder + " holds control of the telescope."
}

// loadReserved asks the engine what control reserves. If the engine is older or refuses to say,
// no button is disabled, and the engine's own refusals still show.
func (w *Workstation) loadReserved(ctx context.Context, client *scl.Client, d *Dictionary) error {
	var response scl.Response
	var err error
	if _, known := d.Command("control.reserved"); known {
		response, err = client.Do(ctx, "control.reserved")
	}
	if _, refused := errors.AsType[*scl.Error](err); err != nil && !refused {
		return fmt.Errorf("control.reserved: %w", err)
	}
	names := func(key string) map[string]bool {
		list, _ := response.Args.Get(key)
		set := map[string]bool{}
		for _, name := range list.Items {
			set[name.Text] = true
		}
		return set
	}
	w.reserved.Store(&reservedNames{names("commands"), names("items")})
	return nil
}
