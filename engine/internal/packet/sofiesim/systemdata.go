package sofiesim

import (
	"fmt"
	"time"
)

const (
	systemDataPeriod = 5 * time.Second
	// freeFormWords is the size of free_form_space.
	freeFormWords = 218
	// polling is the sequence that a board runs once it has booted.
	polling = 1

	// A message that does not answer a command has one of these in place of an opcode.
	timeMessage  = 0xee04
	faultMessage = 0xeeee
)

// reports holds the answers to commands, which go out in systemdata packets.
type reports struct {
	// sendNow asks for a systemdata packet in the next Step.
	sendNow bool
	// messages stay in every packet until there are newer ones, so that an SCL get finds them.
	messages []uint16
	sent     bool
	lost     uint16
	// opcode and response hold the latest answer that is a single word.
	opcode, response uint16
}

// answer adds a message: an opcode, a count of words, and the words.
func (in *Instrument) answer(opcode uint16, words ...uint16) {
	r := &in.reports
	if r.sent {
		r.messages = nil
		r.sent = false
	}
	r.sendNow = true
	if len(r.messages)+2+len(words) > freeFormWords {
		r.lost++
		return
	}
	r.messages = append(r.messages, opcode, uint16(len(words)))
	r.messages = append(r.messages, words...)
}

func (in *Instrument) echo(cmd command) fault {
	in.answer(cmd.opcode, cmd.words()...)
	return noFault
}

func (in *Instrument) reportTime() {
	fraction := subseconds(in.now)
	in.answer(timeMessage, high(in.clock()), low(in.clock()), high(fraction), low(fraction))
}

func (in *Instrument) systemDataPacket() []byte {
	f, r := in.systemData, &in.reports
	shown := in.mode
	if in.occultation != nil {
		shown = scienceData
	}
	f.setWord("cdh_mode", uint16(shown))
	f.setWord("ssb_mode", uint16(in.ssbMode))
	f.setWord("cdh_sequence", polling)
	f.setWord("ssb_sequence", polling)
	f.setWord("ssb_state_table2", uint16(in.uptime/samplePeriod))
	f.setWord("cmnds_accepted", in.accepted)
	f.setWord("cmnds_rejected", in.rejected)
	f.setWord("cmnd_opcode", r.opcode)
	f.setWord("cmnd_response", r.response)
	f.setWord("lost_messages", r.lost)
	f.setWords("free_form_space", r.messages)
	r.sendNow = false
	r.sent = true
	for group, name := range faultWords {
		f.setRaw(name, int64(in.faults[group]))
	}
	for band, setting := range in.attenuators {
		f.setWord(fmt.Sprint("atten_setting_", band+1), setting)
		for _, edge := range [...]string{"sync_rise_ps_", "sync_fall_ps_"} {
			name := fmt.Sprint(edge, band+1)
			f.setNumber(name, midway(in.dictionary.Parameter(name).Type.Yellow))
		}
	}
	return f.packet(in.now)
}
