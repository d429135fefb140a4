package engine

import "mccs/engine/internal/recording"

// startRecorder comes after the archiver's start, so that its files are closed
// before the index is made final.
func (c *core) startRecorder(config Config, setOpen func(path string, open bool)) {
	recorder := recording.Start(recording.Config{
		Router: c.router, Alerts: c.alerts, Archive: c.dir.Archive(), Settings: c.settings.Recording, SetOpen: setOpen, Stepped: config.Stepped,
	})
	c.onClose(recorder.Close)
}
