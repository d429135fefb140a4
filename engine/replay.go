package engine

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"mccs/engine/internal/archive/replay"
	"mccs/engine/internal/archive/upkeep"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
)

// openReplay indexes the recorded flight, to be wired in an observatory's place.
func (e *Engine) openReplay(config Config) (dataSource, error) {
	flight, err := replay.Open(config.Replay, config.ReplayRun)
	if err != nil {
		return dataSource{}, fmt.Errorf("cannot replay: %w", err)
	}
	e.onClose(flight.Close)
	return dataSource{start: cmp.Or(config.Start.UTC(), flight.Start()), travel: hardware.SOFIA().Travel, wire: func(c *core) error {
		c.comments.Replay(flight.Comments())
		return replay.Play(replay.Config{Router: c.router, Alerts: c.alerts}, flight)
	}}, nil
}

// openReplayData gives a replay a temporary state store, so that it can run beside a
// live engine without touching that engine's state. If the data folder lies within the
// recorded flight, the replay copies its configuration and writes nothing to it.
func (e *Engine) openReplayData(config Config) (*store.Store, datadir.Dir, error) {
	folder, err := config.Folder()
	if err != nil {
		return nil, "", err
	}
	scratch, err := os.MkdirTemp("", "mccs-replay-")
	if err != nil {
		return nil, "", err
	}
	dir := datadir.Dir(scratch)
	e.onClose(func() error {
		if len(dir.User("").Names())+len(dir.Images().Names()) > 0 { // keep the folder if users have saved files in it
			return nil
		}
		return os.RemoveAll(scratch)
	})
	state, err := store.Open(dir.StateFile())
	if err != nil {
		return nil, "", err
	}
	e.onClose(state.Close)
	if !upkeep.IsWithin(datadir.Dir(folder).User("").Path(), replay.Folder(config.Replay)) {
		return state, datadir.Dir(folder), datadir.Dir(folder).CreateWithoutArchive()
	}
	if err := os.CopyFS(dir.Config().Path(), os.DirFS(datadir.Dir(folder).Config().Path())); err != nil && !errors.Is(err, os.ErrNotExist) {
		return nil, "", err
	}
	return state, dir, dir.Create()
}
