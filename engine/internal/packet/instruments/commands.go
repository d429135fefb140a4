package instruments

import (
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/packet/ccsds"
	"mccs/engine/internal/packet/xtce"
	"mccs/engine/internal/text/spelling"
)

func (h *Hub) handleCommands() {
	h.Router.Handle("packets.send", h.sendBytes)
	h.Router.Handle("packets.stop", h.stop)
	// These read a dictionary, which is too slow for the loop.
	h.Router.HandleDirect("packets.start", h.restart)
	h.Router.HandleDirect("packets.simulate", h.simulate)
}

func (h *Hub) named(call *command.Call) (*Instrument, error) {
	name := strings.ToLower(call.Text("instrument"))
	if in := h.Instrument(name); in != nil {
		return in, nil
	}
	if len(h.instruments) == 0 {
		return nil, command.Invalid("instrument: there is no packet instrument; list one in %s, or send packets.simulate", settings.FileName)
	}
	names := h.names()
	hint := spelling.Hint(name, slices.Values(names))
	return nil, command.Invalid("instrument: '%.40s' is not one of %s%s", name, strings.Join(names, ", "), hint)
}

func (h *Hub) stop(call *command.Call) error {
	in, err := h.named(call)
	if err == nil {
		in.closeLink()
		in.setState(Stopped, "")
	}
	return err
}

func (h *Hub) restart(call *command.Call) (err error) {
	var in *Instrument
	h.Router.Loop.Do(func() { in, err = h.named(call) })
	if err != nil {
		return err
	}
	read := h.load(in.setup.Dictionary)
	h.Router.Loop.Do(func() { err = in.start(read) })
	return err
}

func (h *Hub) simulate(call *command.Call) (err error) {
	name := call.Text("instrument")
	setup := settings.PacketInstrument{Dictionary: name, Simulated: true}
	read := h.load(name)
	h.Router.Loop.Do(func() {
		switch in := h.Instrument(name); {
		case in == nil:
			err = h.add(name, setup).start(read)
		case in.setup != setup:
			err = fmt.Errorf("%s gives %s a link or a dictionary of its own, so it cannot be simulated", settings.FileName, name)
		case in.state != Up:
			err = in.start(read)
		}
	})
	if err == nil {
		call.ReplyMessage("%s is simulated; %[1]s.help lists its commands", name)
	}
	return err
}

func (h *Hub) sendBytes(call *command.Call) error {
	in, err := h.named(call)
	if err != nil {
		return err
	}
	digits := strings.Join(strings.Fields(strings.ToLower(call.Text("hex"))), "")
	data, err := hex.DecodeString(strings.TrimPrefix(digits, "0x"))
	if err != nil || len(data) == 0 {
		return command.Invalid("hex: '%.40s' is not two hexadecimal digits for each byte", digits)
	}
	if in.Dictionary == nil {
		return in.unreachable()
	}
	c, _, err := in.Dictionary.DecodeCommand(data)
	if c == nil {
		return command.Invalid("hex: these bytes are none of the commands of %s", in.Name)
	}
	if err != nil {
		return command.Invalid("hex: as %s: %w", in.CommandName(c), err)
	}
	call.Reply("command", command.Text(in.CommandName(c)))
	return in.send(call, data, func() {})
}

// CommandName returns the full SCL name of a command in the instrument's Dictionary.
func (in *Instrument) CommandName(c *xtce.Command) string {
	return in.Name + "." + in.commands[slices.Index(in.Dictionary.Commands, c)].Name
}

// Command returns the Dictionary's command with a given SCL name, or nil.
func (in *Instrument) Command(name string) *xtce.Command {
	if i := slices.IndexFunc(in.commands, func(c *dictionary.Command) bool { return c.Name == name }); i >= 0 {
		return in.Dictionary.Commands[i]
	}
	return nil
}

// sendNamed handles each of the instrument's own commands.
func (in *Instrument) sendNamed(call *command.Call) error {
	index := slices.Index(in.commands, call.Route.Def)
	if index < 0 {
		return errors.New("the dictionary has just been read again; send the command anew")
	}
	c := in.Dictionary.Commands[index]
	fields, err := readArguments(call, c)
	if err != nil {
		return err
	}
	data, err := c.Encode(fields, 0)
	header, hasHeader := ccsds.ParseHeader(data)
	hasHeader = hasHeader && c.CCSDS
	// Each APID has its own sequence count, and the APID is known only after encoding.
	if err == nil && hasHeader {
		data, err = c.Encode(fields, in.commandCounts[header.APID]%ccsds.SequenceCounts)
	}
	if err != nil {
		return command.Invalid("%w", err)
	}
	return in.send(call, data, func() {
		if hasHeader {
			in.commandCounts[header.APID]++
		}
	})
}

// send returns once the link has taken a command. That does not show that the instrument
// has obeyed it. accepted is called when the command is queued.
func (in *Instrument) send(call *command.Call, data []byte, accepted func()) error {
	if authorize := in.hub.Authorize; authorize != nil {
		if err := authorize(call, in); err != nil {
			return err
		}
	}
	switch {
	case in.setup.File != "":
		return fmt.Errorf("%s is played from a file, which takes no commands", in.Name)
	case in.setup.UDPListen != "" && in.setup.UDPSend == "":
		return fmt.Errorf("%s takes no commands until udp_send, in %s, says where they go", in.Name, settings.FileName)
	case in.state != Up && in.state != Silent:
		return in.unreachable()
	case in.simulator != nil:
		accepted()
		in.simulator.Command(data)
	default:
		outgoing, err := in.link.submit(data)
		if err == nil {
			accepted()
			err = outgoing.await(call)
		}
		if err != nil {
			return fmt.Errorf("the link to %s: %w", in.Name, err)
		}
	}
	in.counts.sent++
	call.Reply("hex", command.Text(hex.EncodeToString(data)))
	return nil
}

func (in *Instrument) unreachable() error {
	message := fmt.Sprintf("nothing was sent, for the link to %s is %s: %s", in.Name, in.state, in.problem)
	return errors.New(strings.TrimSuffix(message, ": "))
}
