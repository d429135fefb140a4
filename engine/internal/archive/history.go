package archive

import (
	"context"
	"encoding/json"
	"errors"
	"strings"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/mission"
	"mccs/engine/scl"
)

// HandleHistory handles archive.history, live or in replay. files gives a source's
// files, and is called off the loop.
func HandleHistory(router *command.Router, files func(source string) []runs.File) {
	// Only one scan runs at a time, so that a laptop's other core stays free for the flight.
	scanSlot := make(chan struct{}, 1)
	router.HandleDirect("archive.history", func(call *command.Call) error {
		query, address, err := readQuery(router, call)
		if err != nil {
			return err
		}
		return runInSlot(call, scanSlot, func(ctx context.Context) error {
			scan := runs.Scan{From: query.From, To: query.To, Only: []string{address}, Warn: func(string) {}}
			err := runs.Bin(ctx, files(runs.SourceOf(address)), scan, query)
			if err != nil {
				return err
			}
			encoded, err := json.Marshal(query.History())
			call.Reply("json", command.Text(string(encoded)))
			return err
		})
	})
}

// runInSlot runs a direct handler's work in the background, once the slot is free. The work's
// context ends if the call is aborted. The handler must return the result.
func runInSlot(call *command.Call, slot chan struct{}, work func(context.Context) error) error {
	return call.Go(func() error {
		ctx, stop := context.WithCancel(context.Background())
		defer stop()
		go func() {
			select {
			case <-call.Aborted():
				stop()
			case <-ctx.Done():
			}
		}()
		select {
		case slot <- struct{}{}:
			defer func() { <-slot }()
		case <-ctx.Done():
			return call.Err()
		}
		err := work(ctx)
		if errors.Is(err, context.Canceled) {
			return call.Err()
		}
		return err
	})
}

func readQuery(router *command.Router, call *command.Call) (_ *runs.Binner, address string, err error) {
	name := strings.ToLower(call.Text("item"))
	path, items, err := router.Tree.Find(name, "")
	switch {
	case err != nil:
		return nil, "", command.Invalid("item: %w", err)
	case len(items) == 0:
		return nil, "", command.Invalid("item: there is no '%.80s'%s", name, router.Tree.Hint(name))
	case len(items) > 1 || items[0].Def.Variable():
		return nil, "", command.Invalid("item: %s is not one item that holds numbers", path)
	case router.Tree.IsPrivate(items[0].Group.Source()):
		return nil, "", command.Invalid("item: a session's items are not archived")
	}
	item, element := items[0], call.Int("element")
	if _, count := item.Def.Layout(); element >= count {
		return nil, "", command.Invalid("element: %s has %d, counted from 0", path, count)
	}
	history := scl.History{Item: item.Path, Units: item.Def.Units, To: mission.UnixSeconds(router.Loop.Now())}
	if call.Given("to") {
		history.To, err = runs.ParseTime(call.Text("to"))
		if err != nil {
			return nil, "", command.Invalid("to: %w", err)
		}
	}
	history.From = history.To - call.Float("span")
	if call.Given("from") {
		history.From, err = runs.ParseTime(call.Text("from"))
		if err != nil {
			return nil, "", command.Invalid("from: %w", err)
		}
	}
	if history.From >= history.To {
		return nil, "", command.Invalid("from must be before to, which is %s", runs.Time(history.To).Format(scl.TimeLayout))
	}
	return runs.NewBinner(history, element, call.Int("bins")), item.Group.Path, nil
}
