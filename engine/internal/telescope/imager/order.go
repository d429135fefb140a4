package imager

import (
	"fmt"
	"slices"

	"mccs/engine/internal/core/command"
)

// order is a command's claim on a camera's next frames.
type order struct {
	// frames has room for all that are wanted, so that the loop never waits on it.
	frames chan *lazyPacket
	wanted int
}

// order claims the next frames, until withdraw is called.
func (c *camera) order(count int) (o *order, withdraw func()) {
	o = &order{make(chan *lazyPacket, count), count}
	c.orders = append(c.orders, o)
	return o, func() { c.orders = slices.DeleteFunc(c.orders, func(other *order) bool { return other == o }) }
}

func (c *camera) fillOrders(packet *lazyPacket) {
	for _, o := range c.orders {
		if o.wanted > 0 {
			o.wanted--
			o.frames <- packet
		}
	}
}

// await waits until an order is filled, or its camera is lost.
func (c *camera) await(call *command.Call, o *order, givenUp func() bool) error {
	if err := call.Until(func() bool { return o.wanted == 0 || !c.Connected() || givenUp() }); err != nil {
		return err
	}
	if o.wanted > 0 && !c.Connected() {
		return fmt.Errorf("the %v is not connected; %d of %d images came", c.name, cap(o.frames)-o.wanted, cap(o.frames))
	}
	return nil
}
