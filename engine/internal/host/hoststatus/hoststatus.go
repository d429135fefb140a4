// Package hoststatus reports the archiver's host, which is the computer that runs the engine.
package hoststatus

import (
	"math"
	"runtime"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/host/sysinfo"
)

const (
	period = 9 * time.Second
	// minReadInterval is the minimum real time between two readings of the system. With a fast
	// mission clock, the same reading is published again.
	minReadInterval = time.Second
)

type service struct {
	w       *housekeeping.Writer
	dataDir string

	readAt             time.Time
	times              map[string]sysinfo.Times
	idlePercent        map[string]float64
	memory, root, data reading
}

type reading struct {
	sysinfo.Space
	known bool
}

// Start publishes the host's load. In the ICD, removable drives hold the archive. Their items
// report the volume of the data folder.
func Start(router *command.Router, dataDir string) {
	s := &service{w: router.Tree.Writer("ars"), dataDir: dataDir, idlePercent: map[string]float64{}}
	router.Loop.Every(period, s.publish)
	router.Handle("ars.debug", func(call *command.Call) error {
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		call.Reply("system", command.Text(runtime.GOOS+"/"+runtime.GOARCH))
		call.Reply("processors", command.Word("%d", runtime.NumCPU()))
		call.Reply("goroutines", command.Word("%d", runtime.NumGoroutine()))
		call.Reply("heap_bytes", command.Word("%d", memory.HeapAlloc))
		if space, ok := sysinfo.Disk(dataDir); ok {
			call.Reply("data_free_bytes", command.Word("%d", space.Free))
		}
		return nil
	})
}

func (s *service) read() {
	s.memory.Space, s.memory.known = sysinfo.Memory()
	s.root.Space, s.root.known = sysinfo.Disk(sysinfo.SystemFolder())
	s.data.Space, s.data.known = sysinfo.Disk(s.dataDir)
	times := sysinfo.Processors()
	for number, now := range times {
		// The first reading is the mean since the system started.
		if before := s.times[number]; now.Total > before.Total && now.Idle >= before.Idle {
			s.idlePercent[number] = min(100*float64(now.Idle-before.Idle)/float64(now.Total-before.Total), 100)
		}
	}
	s.times = times
	s.readAt = time.Now()
}

func (s *service) publish(time.Time) {
	if time.Since(s.readAt) >= minReadInterval {
		s.read()
	}
	for number, percent := range s.idlePercent {
		name := "cpu_idle.cpu" + number + "_idle"
		if number == sysinfo.AllProcessors {
			name = "cpu_idle.cpu_idle_all"
		}
		if s.w.Item(name) != nil { // the ICD has items for only 24 processors
			s.w.Float(name, percent)
		}
	}
	if s.memory.known {
		s.w.Float("memory.mem_free", float64(s.memory.Free)).Float("memory.mem_total", float64(s.memory.Total))
	}
	s.stageUsage("fs_usage.root_usage", s.root)
	s.stageUsage("fs_usage.removable_usage", s.data)
	s.w.Commit()
}

func (s *service) stageUsage(name string, disk reading) {
	if !disk.known || disk.Total == 0 {
		s.w.Unset(name)
		return
	}
	s.w.Float(name, math.Ceil(100*(1-float64(disk.Free)/float64(disk.Total)))) // upwards, as df rounds
}
