package engine

import (
	"mccs/engine/internal/archive"
	"mccs/engine/internal/replay"
)

func (c *core) startArchive(config Config) error {
	if replay.HandleLive(c.router); config.Scratch {
		return nil
	}
	archiver, err := archive.Start(archive.Config{
		Router: c.router, Alerts: c.alerts, Folder: c.dir.Archive(), Settings: c.settings.Archive, Stepped: config.Stepped,
	})
	if err == nil {
		c.onClose(archiver.Close)
		archive.HandleHistory(c.router, archiver.Files)
		c.startRecorder(config, archiver.SetOpen)
	}
	return err
}
