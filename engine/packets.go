package engine

import (
	"mccs/engine/internal/packet/instruments"
	"mccs/engine/internal/packet/sofiesim"
	"mccs/engine/internal/packet/xtce"
)

func (c *core) startPackets(config Config) *instruments.Hub {
	hub := instruments.Start(instruments.Config{
		Router: c.router, Alerts: c.alerts, Folder: c.dir.Config(), Settings: c.settings.Packets, Stepped: config.Stepped,
		ArchiveNearlyFull: c.archiveNearlyFull,
		Simulators: map[string]func(*xtce.Dictionary) (instruments.Simulator, error){
			"sofie": func(d *xtce.Dictionary) (instruments.Simulator, error) { return sofiesim.New(d, config.Seed), nil },
		},
	})
	c.onClose(hub.Close)
	return hub
}
