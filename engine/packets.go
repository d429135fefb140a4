package engine

import (
	"mccs/engine/internal/packet/instruments"
	"mccs/engine/internal/packet/sofiesim"
	"mccs/engine/internal/packet/xtce"
)

func (c *core) startPackets(config Config) *packets.Hub {
	hub := packets.Start(packets.Config{
		Router: c.router, Alerts: c.alerts, Folder: c.dir.Config(), Settings: c.settings.Packets, Stepped: config.Stepped,
		Crowded: c.archiveCrowded,
		Simulators: map[string]func(*xtce.Dictionary) (packets.Simulator, error){
			"sofie": func(d *xtce.Dictionary) (packets.Simulator, error) { return sofie.New(d, config.Seed), nil },
		},
	})
	c.onClose(hub.Close)
	return hub
}
