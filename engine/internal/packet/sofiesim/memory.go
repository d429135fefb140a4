package sofiesim

import "slices"

// memorySpace is one of the instrument's memories. Each is made of banks of 65,536 words.
type memorySpace uint8

const (
	eeprom memorySpace = iota
	controlData
	controlCode
	controlRegisters
	sunSensorData
	sunSensorCode
	sunSensorRegisters
	mirrorRegisters
)

const (
	// lowerSRAM is the data bank that the commands for single words use.
	lowerSRAM = 0xffff

	maxDumpWords          = 467
	maxSunSensorDumpWords = 256
	// maxDumps is how many dumps may wait for the next step.
	maxDumps = 16
)

// location is the address of one word.
type location struct {
	space         memorySpace
	bank, address uint16
}

// memory holds the words that have been written. The rest read as zero. Its size is
// limited, because the dictionary's ranges let commands write to only 16 banks.
type memory map[location]uint16

// dump is a block of memory that waits to be sent.
type dump struct {
	opcode uint16
	from   location
	words  []uint16
}

// locate returns the location that a command's arguments point to.
func locate(s memorySpace, cmd command, addressArgument string) location {
	address := cmd.long(addressArgument)
	at := location{space: s, address: low(address)}
	switch s {
	case controlCode, sunSensorCode:
		at.bank = high(address)
	case controlData, sunSensorData:
		if cmd.arguments.Get("lwr_sram_flag") == nil || cmd.word("lwr_sram_flag") != 0 {
			at.bank = lowerSRAM
		}
	case eeprom, controlRegisters, sunSensorRegisters:
		at.bank = cmd.word("od_address")
	case mirrorRegisters:
	}
	return at
}

func poke(s memorySpace) effect {
	return func(in *Instrument, cmd command) fault {
		in.memory[locate(s, cmd, "address")] = cmd.word("value")
		return noFault
	}
}

// peek answers with the command's own arguments, and then the word.
func peek(s memorySpace) effect {
	return func(in *Instrument, cmd command) fault {
		in.answer(cmd.opcode, append(cmd.words(), in.memory[locate(s, cmd, "address")])...)
		return noFault
	}
}

func load(s memorySpace) effect {
	return func(in *Instrument, cmd command) fault {
		words := wordsOf(cmd.value("data").Bytes)[:cmd.word("length")]
		if sum(words) != cmd.long("checksum") {
			return badLoad
		}
		at := locate(s, cmd, "start_address")
		for _, word := range words {
			in.memory[at] = word
			at.address++
		}
		return noFault
	}
}

func dumpOf(s memorySpace) effect {
	maxWords, cutFault := uint16(maxDumpWords), dumpCut
	if s == sunSensorData || s == sunSensorCode {
		maxWords, cutFault = maxSunSensorDumpWords, sunSensorDumpCut
	}
	return func(in *Instrument, cmd command) fault {
		if len(in.dumps) == maxDumps {
			return tooManyDumps
		}
		length := cmd.word("length")
		if length > maxWords {
			in.reportFault(cutFault, length)
		}
		d := dump{cmd.opcode, locate(s, cmd, "address"), make([]uint16, min(length, maxWords))}
		at := d.from
		for i := range d.words {
			d.words[i] = in.memory[at]
			at.address++ // wraps within the bank
		}
		in.dumps = append(in.dumps, d)
		return noFault
	}
}

func (in *Instrument) dumpPacket(d dump) []byte {
	f := in.dump
	f.setWord("type_identifier", d.opcode)
	f.setWord("od_address", d.from.bank)
	f.setWord("start_address", d.from.address)
	f.setWord("length", uint16(len(d.words)))
	total := sum(d.words)
	padding := make([]uint16, maxDumpWords-len(d.words))
	f.setWords("data_space", slices.Concat(d.words, padding, []uint16{high(total), low(total)}))
	return f.packet(in.now)
}

// testMemory answers with the number of bad words. Simulated memory has none.
func (in *Instrument) testMemory(cmd command) fault {
	in.reports.opcode, in.reports.response = cmd.opcode, 0
	return noFault
}
