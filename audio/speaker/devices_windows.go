package speaker

import "golang.org/x/sys/windows"

var countDevices = windows.NewLazySystemDLL("winmm.dll").NewProc("waveOutGetNumDevs")

// deviceIsMissing asks Windows itself. With no device, or after the last one is
// unplugged, oto discards the samples there and reports no error.
func deviceIsMissing() bool {
	if countDevices.Find() != nil {
		return true
	}
	count, _, _ := countDevices.Call() // it reports a failure as zero devices
	return uint32(count) == 0
}
