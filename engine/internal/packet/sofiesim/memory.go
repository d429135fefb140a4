package sofiesim

import "slices"

// space is one of the instrument's memories. Each is made of banks of 65,536 words.
type space uint8

const (
	eeprom space = iota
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
type cell struct {
	space         space
	bank, address uint16
}

// memory holds the words that have been written. The rest read as zero. Its size is
// limited, because the dictionary's ranges let commands write to only 16 banks.
type memory map[cell]uint16

// dump is a block of memory that waits to be sent.
type dump struct {
	opcode uint16
	from   cell
	words  []uint16
}

// locate returns the location that a command's arguments point to.
func locate(s space, o order, addressArgument string) cell {
	address := o.long(addressArgument)
	at := cell{space: s, address: low(address)}
	switch s {
	case controlCode, sunSensorCode:
		at.bank = high(address)
	case controlData, sunSensorData:
		if o.arguments.Get("lwr_sram_flag") == nil || o.word("lwr_sram_flag") != 0 {
			at.bank = lowerSRAM
		}
	case eeprom, controlRegisters, sunSensorRegisters:
		at.bank = o.word("od_address")
	case mirrorRegisters:
	}
	return at
}

func poke(s space) effect {
	return func(in *Instrument, o order) fault {
		in.memory[locate(s, o, "address")] = o.word("value")
		return none
	}
}

// peek answers with the command's own arguments, and then the word.
func peek(s space) effect {
	return func(in *Instrument, o order) fault {
		in.answer(o.opcode, append(o.words(), in.memory[locate(s, o, "address")])...)
		return none
	}
}

func load(s space) effect {
	return func(in *Instrument, o order) fault {
		words := wordsOf(o.value("data").Bytes)[:o.word("length")]
		if sum(words) != o.long("checksum") {
			return badLoad
		}
		at := locate(s, o, "start_address")
		for _, word := range words {
			in.memory[at] = word
			at.address++
		}
		return none
	}
}

func dumpOf(s space) effect {
	maxWords, cutFault := uint16(maxDumpWords), dumpCut
	if s == sunSensorData || s == sunSensorCode {
		maxWords, cutFault = maxSunSensorDumpWords, sunSensorDumpCut
	}
	return func(in *Instrument, o order) fault {
		if len(in.dumps) == maxDumps {
			return tooManyDumps
		}
		length := o.word("length")
		if length > maxWords {
			in.report(cutFault, length)
		}
		d := dump{o.opcode, locate(s, o, "address"), make([]uint16, min(length, maxWords))}
		at := d.from
		for i := range d.words {
			d.words[i] = in.memory[at]
			at.address++ // wraps within the bank
		}
		in.dumps = append(in.dumps, d)
		return none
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
func (in *Instrument) testMemory(o order) fault {
	in.reports.opcode, in.reports.response = o.opcode, 0
	return none
}
