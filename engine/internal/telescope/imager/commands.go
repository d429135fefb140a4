package imager

import (
	"math"
	"net/netip"

	"mccs/engine/internal/core/command"
	"mccs/imaging"
)

func (s *Service) handleCommands(c *camera) {
	for name, handler := range map[string]func(*camera, *command.Call) error{
		"debug":              (*camera).debug,
		"image_to_hk":        s.imageToHK,
		"log":                s.log,
		"retransmit_packets": s.retransmit,
		"scaling_range":      (*camera).setScaling,
		"show_test_images":   (*camera).setTestImages,
	} {
		s.Router.Handle(c.name.Source()+"."+name, func(call *command.Call) error { return handler(c, call) })
	}
}

// handleSharedCommands adds the commands that name their camera in an argument.
func (s *Service) handleSharedCommands() {
	for name, handler := range map[string]func(*camera, *command.Call) error{
		"ta_state.camera": s.configure,
		"cameras.setup":   s.setup,
		"cameras.expose":  s.expose,
		"cameras.abort":   s.abort,
		"cameras.save":    s.save,
	} {
		s.Router.Handle(name, func(call *command.Call) error {
			c, err := s.camera(call.Text("camera"))
			if err != nil {
				return err
			}
			return handler(c, call)
		})
	}
}

// setScaling handles scaling_range. Each frame carries the range to every viewer.
func (c *camera) setScaling(call *command.Call) error {
	manual := call.Has("min") || call.Has("max")
	if call.Has("auto") {
		manual = !call.Bool("auto")
	}
	if !manual {
		c.scaling = imaging.Scaling{}
		return nil
	}
	scaling := c.scaling
	if scaling.IsAutomatic() {
		scaling.Max = math.MaxUint16 >> (16 - c.Settings().Bits)
	}
	if call.Has("min") {
		scaling.Min = uint16(call.Int("min"))
	}
	if call.Has("max") {
		scaling.Max = uint16(call.Int("max"))
	}
	if scaling.Min >= scaling.Max {
		return command.Invalid("min (%d) must be less than max (%d)", scaling.Min, scaling.Max)
	}
	c.scaling = scaling
	return nil
}

func (c *camera) setTestImages(call *command.Call) error {
	c.showsTests = call.Bool("state")
	return nil
}

func (c *camera) debug(call *command.Call) error {
	yesOrNo := map[bool]string{true: "yes", false: "no"}
	destination := func(to netip.AddrPort) string {
		if !to.IsValid() {
			return "off"
		}
		return to.String()
	}
	scaling := command.Word("auto")
	if !c.scaling.IsAutomatic() {
		scaling = command.Word("%d..%d", c.scaling.Min, c.scaling.Max)
	}
	call.Reply("connected", command.Word("%s", yesOrNo[c.Connected()]))
	call.Reply("exposures", command.Word("%d", c.lastNumber))
	call.Reply("published", command.Word("%d", c.publishedFrames))
	call.Reply("scaling", scaling)
	call.Reply("show_test_images", command.Word("%s", yesOrNo[c.showsTests]))
	call.Reply("waiting_commands", command.Word("%d", len(c.requests)))
	call.Reply("stream", command.Text(destination(c.streamTo)))
	call.Reply("retransmit", command.Text(destination(c.copyTo)))
	call.Reply("frames_sent", command.Word("%d", c.sender.sent.Load()))
	call.Reply("frames_dropped", command.Word("%d", c.sender.dropped.Load()))
	if failure := c.sender.failure.Load(); failure != nil {
		call.Reply("send_error", command.Text((*failure).Error()))
	}
	return nil
}
