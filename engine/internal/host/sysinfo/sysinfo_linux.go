package sysinfo

import (
	"os"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

// Processors returns the times of each processor by its number, and of all
// together under AllProcessors.
func Processors() map[string]Times {
	text, _ := os.ReadFile("/proc/stat") // if the file cannot be read, the map is empty
	return parseStat(string(text))
}

func parseStat(text string) map[string]Times {
	// Only the first 8 columns are summed. The later ones count the time of guest systems a
	// second time.
	const idle, waitingForIO, columns = 3, 4, 8
	processors := map[string]Times{}
	for line := range strings.Lines(text) {
		fields := strings.Fields(line)
		if len(fields) <= columns || !strings.HasPrefix(fields[0], "cpu") {
			continue
		}
		var times Times
		for i, field := range fields[1 : 1+columns] {
			ticks, _ := strconv.ParseUint(field, 10, 64)
			times.Total += ticks
			if i == idle || i == waitingForIO {
				times.Idle += ticks
			}
		}
		number := strings.TrimPrefix(fields[0], "cpu")
		if number == "" {
			number = AllProcessors
		}
		processors[number] = times
	}
	return processors
}

// Memory counts as free what programs could have without swapping.
func Memory() (space Space, ok bool) {
	text, _ := os.ReadFile("/proc/meminfo")
	for line := range strings.Lines(string(text)) {
		if fields := strings.Fields(line); len(fields) == 3 {
			kibibytes, _ := strconv.ParseUint(fields[1], 10, 64)
			switch fields[0] {
			case "MemTotal:":
				space.Total = kibibytes << 10
			case "MemAvailable:":
				space.Free, ok = kibibytes<<10, true
			}
		}
	}
	return space, ok
}

// ReadClock asks the kernel, and changes nothing.
func ReadClock() (Clock, bool) {
	var status unix.Timex
	state, err := unix.Adjtimex(&status)
	return Clock{Synchronised: state != unix.TIME_ERROR, MaxErrorSeconds: float64(status.Maxerror) / 1e6}, err == nil
}
