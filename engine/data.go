package engine

import (
	"errors"
	"fmt"
	"os"

	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
)

func (e *Engine) openData(config Config) (*store.Store, datadir.Dir, error) {
	if config.Scratch {
		scratch, err := os.MkdirTemp("", "mccs-scratch-")
		if err != nil {
			return nil, "", err
		}
		e.onClose(func() error { return os.RemoveAll(scratch) })
		config.DataDir = scratch
	}
	dir, err := createDataDir(config)
	if err != nil {
		return nil, "", err
	}
	state, err := e.openStore(dir.StateFile())
	if errors.Is(err, store.ErrLocked) {
		return nil, "", fmt.Errorf("%w (%s); close that copy, attach to it with --connect, or choose another folder with --data", err, dir)
	}
	if err == nil {
		e.onClose(state.Close)
	}
	return state, dir, err
}

func createDataDir(config Config) (datadir.Dir, error) {
	folder, err := config.Folder()
	if err != nil {
		return "", err
	}
	return datadir.Dir(folder), datadir.Dir(folder).Create()
}
