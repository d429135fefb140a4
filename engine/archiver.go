package engine

import (
	"mccs/engine/internal/archive"
	"mccs/engine/internal/archive/media"
)

func (c *core) startArchive(config Config) error {
	if config.Scratch {
		return nil
	}
	parts := archive.Config{Router: c.router, Alerts: c.alerts, Folder: c.dir.Archive(), Settings: c.settings.Archive, Stepped: config.Stepped}
	if config.ArchiveNotices != nil {
		c.onClose(archive.CopyAlerts(parts, config.ArchiveNotices))
	}
	archiver, err := archive.Start(parts)
	if err == nil {
		c.onClose(archiver.Close)
		c.archiveNearlyFull = archiver.NearlyFull
		archive.HandleHistory(c.router, archiver.Files)
		c.startRecorder(config, archiver.SetOpen)
	}
	return err
}

// startRecorder must be called after the archiver has started. Closers run in reverse,
// so the recorder's files are then closed before the index is made final.
func (c *core) startRecorder(config Config, setOpen func(path string, open bool)) {
	recorder := media.Start(media.Config{
		Router: c.router, Alerts: c.alerts, Archive: c.dir.Archive(), Settings: c.settings.Recording, SetOpen: setOpen, Stepped: config.Stepped,
	})
	c.onClose(recorder.Close)
}
