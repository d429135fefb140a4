// Package media is the video recorder (VPARS) and the audio recorder (MADS). It uses
// ffmpeg to record the imagers as H.264 video and the audible channels as MP3, and to
// stream the video.
//
// The mission loop only puts chunks into queues of fixed size. Each file or stream is
// a segment, with a goroutine and an ffmpeg process of its own.
package media

import (
	"context"
	"strings"
	"sync"
	"time"

	"mccs/audio"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/storage/datadir"
	"mccs/imaging"
)

const (
	// tick is the recorder's step. It is in real time, so that a recording plays as it
	// was seen and heard.
	tick           = 100 * time.Millisecond
	ticksPerSecond = int(time.Second / tick)
	// maxStall is the longest delay that the recorder catches up on. A longer one, such
	// as a laptop's sleep, begins new files.
	maxStall = 5 * time.Second
	// searchPeriod is how often ffmpeg is looked for.
	searchPeriod = 5 * time.Second
	// closeGrace is how long Close lets the queues empty.
	closeGrace = 2 * time.Second
)

// Config is what the recorder works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Archive  datadir.Folder
	Settings settings.Recording
	// SetOpen tells the index which files are growing, by their paths in Archive.
	SetOpen func(path string, open bool)
	// Stepped says that a test moves the clock. Real time is then computed from mission time.
	Stepped bool
}

// Recorder runs the recordings and streams. It is used on the mission loop.
type Recorder struct {
	Config
	// program is the path of ffmpeg, or "" where there is none.
	program string
	// files and streams are by channel. tracks holds them all, in a fixed order.
	files, streams map[string]*track
	tracks         []*track
	sound          *soundtrack
	archiveState   *housekeeping.Item
	timeBase       timeBase
	// elapsed is the real time that the ticks have covered.
	elapsed time.Duration

	// abandoned is cancelled when Close stops waiting for the queued chunks.
	abandoned context.Context
	abandon   context.CancelFunc
	stopClock func()
	segments  sync.WaitGroup
}

// timeBase maps a position in a file to mission time. When it changes, new files begin.
type timeBase struct {
	// origin moves when the mission clock jumps.
	origin time.Time
	// speed is 0 while the clock is paused.
	speed float64
}

// Start adds the recording commands, and begins what the settings ask for. Call it
// on the loop.
func Start(config Config) *Recorder {
	tree := config.Router.Tree
	r := &Recorder{
		Config: config, files: map[string]*track{}, streams: map[string]*track{},
		sound: newSoundtrack(tree.Item("alarms.active"), config.Alerts), archiveState: tree.Item("archive.status.state"),
	}
	r.abandoned, r.abandon = context.WithCancel(context.Background())
	for camera := range imaging.Camera(imaging.CameraCount) {
		name := strings.ToLower(camera.String())
		source := newVideoSource(tree, camera, config.Settings.FrameRate)
		r.files[name] = r.addTrack(name, camera.String()+" recording", source)
		r.streams[name] = r.addTrack(name+"_stream", camera.String()+" stream", source)
	}
	for channel := range audio.Channel(audio.ChannelCount) {
		name := strings.ToLower(channel.String())
		r.files[name] = r.addTrack(name, channel.String()+" recording", audioSource{r.sound, channel})
	}
	r.setProgram(findFFmpeg())
	for _, name := range config.Settings.Start {
		r.files[name].start(request{segmentLength: config.Settings.Segment()})
	}
	r.handleCommands()
	r.publishTracks()
	if config.Stepped {
		r.followMissionClock()
	} else {
		r.followWallClock()
	}
	return r
}

func (r *Recorder) addTrack(name, title string, source source) *track {
	t := &track{name: name, title: title, source: source, items: r.Router.Tree.Writer("recording." + name)}
	r.tracks = append(r.tracks, t)
	return t
}

func (r *Recorder) setProgram(program string) {
	r.program = program
	reason := ""
	if program == "" {
		reason = errNoFFmpeg.Error()
	}
	r.Router.Tree.Writer("recording.setup").Bool("ffmpeg_found", program != "").Text("why_unavailable", reason).
		Text("stream_hosts", strings.Join(r.Settings.StreamHosts, " ")).Commit()
}

func (r *Recorder) followMissionClock() {
	loop := r.Router.Loop
	previous := loop.Elapsed()
	var pending time.Duration // real time that no tick has covered yet
	loop.Every(0, func(time.Time) {
		pending += time.Duration(float64(loop.Elapsed()-previous) / loop.Speed())
		previous = loop.Elapsed()
		for ; pending >= tick; pending -= tick {
			r.step()
		}
	})
	r.stopClock = func() {}
}

// followWallClock steps in real time. It continues while the mission clock is paused,
// because alarms still sound then.
func (r *Recorder) followWallClock() {
	ctx, stop := context.WithCancel(context.Background())
	var running sync.WaitGroup
	r.stopClock = func() {
		stop()
		running.Wait()
	}
	due := time.Now()
	running.Go(func() {
		every(ctx, tick, func() {
			r.Router.Loop.Do(func() {
				if time.Since(due) > maxStall {
					due = time.Now()
					r.timeBase = timeBase{}
				}
				for ; time.Since(due) > tick/2; due = due.Add(tick) {
					r.step()
				}
			})
		})
	})
	found := r.program
	running.Go(func() {
		every(ctx, searchPeriod, func() {
			if program := findFFmpeg(); program != found {
				found = program
				r.Router.Loop.Do(func() { r.setProgram(program) })
			}
		})
	})
}

func every(ctx context.Context, period time.Duration, run func()) {
	ticker := time.NewTicker(period)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			run()
		}
	}
}

func (r *Recorder) step() {
	loop := r.Router.Loop
	now := timeBase{origin: loop.Now().Add(-loop.Elapsed()), speed: loop.Speed()}
	if loop.Paused() {
		now.speed = 0
	}
	changed := now != r.timeBase
	r.timeBase = now
	r.elapsed += tick
	r.sound.advance()
	for _, t := range r.tracks {
		if t.segment != nil && (r.lacksRoom(t) || t.isFile() && (changed || t.segment.length() >= t.segmentLength)) {
			t.endSegment()
		}
		r.feed(t)
	}
	r.publishTracks()
}

// lacksRoom reports whether a track's files must wait. They stop and resume when the
// archiver's frames do.
func (r *Recorder) lacksRoom(t *track) bool {
	state := r.archiveState.Value().Text
	return t.isFile() && state != "recording" && state != ""
}

func (r *Recorder) hasLanded() bool { return r.archiveState.Value().Text == "landed" }

// Close ends every file and stream, and returns when no ffmpeg is left. Do not call
// it on the loop.
func (r *Recorder) Close() error {
	r.stopClock()
	r.Router.Loop.Do(func() {
		for _, t := range r.tracks {
			t.stop()
		}
	})
	graceTimer := time.AfterFunc(closeGrace, r.abandon)
	r.segments.Wait()
	graceTimer.Stop()
	r.abandon()
	r.Router.Loop.Do(r.publishTracks) // so that the archive records their final state
	return nil
}
