package engine

import "mccs/engine/internal/packets"

func (c *core) startPackets(config Config) *packets.Hub {
	hub := packets.Start(packets.Config{
		Router: c.router, Alerts: c.alerts, Folder: c.dir.Config(), Settings: c.settings.Packets, Stepped: config.Stepped,
	})
	c.onClose(hub.Close)
	return hub
}
