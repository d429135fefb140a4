// Package media is VPARS and the MADS recorder: through ffmpeg it keeps the
// imagers as H.264 video and the audible channels as MP3, and streams the video.
//
// The mission loop only offers pieces to queues of fixed size. Each file or stream
// is a take, with a goroutine and an ffmpeg of its own.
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
	// tick is the recorder's step. It counts real time, as eyes and ears do.
	tick           = 100 * time.Millisecond
	ticksPerSecond = int(time.Second / tick)
	// longestStall is the most lost time that is made up for. A longer gap, such
	// as a laptop's sleep, begins new files.
	longestStall = 5 * time.Second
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
	// Stepped is for a clock that a test moves. Real time is then reckoned from it.
	Stepped bool
}

// Recorder is the part that lives on the mission loop.
type Recorder struct {
	Config
	// program is the path of ffmpeg, or "" where there is none.
	program string
	// files and streams are by channel. tracks holds them all, in a fixed order.
	files, streams map[string]*track
	tracks         []*track
	sound          *soundtrack
	archiveState   *housekeeping.Item
	pace           pace
	// elapsed is the real time that the ticks have covered.
	elapsed time.Duration

	// abandoned ends when queued pieces are no longer worth waiting for.
	abandoned context.Context
	abandon   context.CancelFunc
	stopClock func()
	takes     sync.WaitGroup
}

// pace ties a place in a file to mission time. A new pace begins new files.
type pace struct {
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
		name, source := strings.ToLower(camera.String()), newVideo(tree, camera, config.Settings.FrameRate)
		r.files[name] = r.addTrack(name, camera.String()+" recording", source)
		r.streams[name] = r.addTrack(name+"_stream", camera.String()+" stream", source)
	}
	for channel := range audio.Channel(audio.ChannelCount) {
		name := strings.ToLower(channel.String())
		r.files[name] = r.addTrack(name, channel.String()+" recording", audible{r.sound, channel})
	}
	r.setProgram(findFFmpeg())
	for _, name := range config.Settings.Start {
		r.files[name].want(order{segment: config.Settings.Segment()})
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
	flown, owed := loop.Elapsed(), time.Duration(0)
	loop.Every(0, func(time.Time) {
		owed += time.Duration(float64(loop.Elapsed()-flown) / loop.Speed())
		for flown = loop.Elapsed(); owed >= tick; owed -= tick {
			r.step()
		}
	})
	r.stopClock = func() {}
}

// followWallClock goes on while the mission clock is paused, as alarms do.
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
				if time.Since(due) > longestStall {
					due, r.pace = time.Now(), pace{}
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
	now := pace{origin: loop.Now().Add(-loop.Elapsed()), speed: loop.Speed()}
	if loop.Paused() {
		now.speed = 0
	}
	changed := now != r.pace
	r.pace, r.elapsed = now, r.elapsed+tick
	r.sound.advance()
	for _, t := range r.tracks {
		if t.take != nil && (r.lacksRoom(t) || t.isFile() && (changed || t.take.length() >= t.segment)) {
			t.endTake()
		}
		r.feed(t)
	}
	r.publishTracks()
}

// lacksRoom follows the archiver, so that files stop and resume with its frames.
func (r *Recorder) lacksRoom(t *track) bool {
	state := r.archiveState.Value().Text
	return t.isFile() && state != "recording" && state != ""
}

// Close ends every file and stream, and returns when no ffmpeg is left. Do not call
// it on the loop.
func (r *Recorder) Close() error {
	r.stopClock()
	r.Router.Loop.Do(func() {
		for _, t := range r.tracks {
			t.stop()
		}
	})
	hurry := time.AfterFunc(closeGrace, r.abandon)
	r.takes.Wait()
	hurry.Stop()
	r.abandon()
	r.Router.Loop.Do(r.publishTracks) // the archive's last word on them
	return nil
}
