package engine

import (
	"mccs/engine/internal/packet/gateway"
	"mccs/engine/internal/packet/instruments"
)

func (c *core) startGateway(hub *instruments.Hub) error {
	server, err := gateway.Start(gateway.Config{
		Router: c.router, Alerts: c.alerts, Sessions: c.sessions, Hub: hub, Settings: c.settings.ECS, Folder: c.dir.MissionData().Sub("ecs"),
	})
	if err == nil {
		c.onClose(server.Close)
	}
	return err
}
