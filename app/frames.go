package app

import (
	"slices"
	"sync"
	"sync/atomic"

	"mccs/app/internal/subscriptions"
	"mccs/engine/scl"
	"mccs/imaging"
)

// WatchFrames passes a camera's frames to show until release is called. One more
// frame may arrive after that.
//
// show runs on the goroutine that reads the frames, and the frame is valid only
// until show returns. A slow show makes the engine drop frames, and delays nothing
// else. The frames of a replay and of a commanded camera can be far apart, so of those
// show gets the current frame at once, perhaps during this call.
func (w *Workstation) WatchFrames(camera imaging.Camera, show func(*imaging.Frame)) (release func()) {
	f := &w.frames
	viewer := (*frameViewer)(&show) // functions cannot be compared, but their addresses can
	f.editViewers(camera, func(viewers []*frameViewer) []*frameViewer { return append(viewers, viewer) })
	f.latest[camera].showCached(show)
	return func() {
		f.editViewers(camera, func(viewers []*frameViewer) []*frameViewer {
			return slices.DeleteFunc(viewers, func(v *frameViewer) bool { return v == viewer })
		})
	}
}

type frameViewer func(*imaging.Frame)

type frameFeed struct {
	changed  subscriptions.Signal
	badReply func(subject string, err error)
	isReplay atomic.Bool // the engine is a replay
	latest   [imaging.CameraCount]latestFrame

	mu      sync.Mutex
	viewers [imaging.CameraCount][]*frameViewer // replaced whole, never changed in place
}

// latestFrame is where a camera's frames are decoded.
type latestFrame struct {
	mu     sync.Mutex
	frame  imaging.Frame
	cached bool // the frame is to be shown to viewers that are added later
}

func (l *latestFrame) showCached(show frameViewer) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.cached {
		show(&l.frame)
	}
}

// begin prepares the feed for a new connection.
func (f *frameFeed) begin(isReplay bool) {
	f.isReplay.Store(isReplay)
	for camera := range f.latest {
		latest := &f.latest[camera]
		latest.mu.Lock()
		latest.cached = false
		latest.mu.Unlock()
	}
}

func (f *frameFeed) editViewers(camera imaging.Camera, edit func([]*frameViewer) []*frameViewer) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.viewers[camera] = edit(slices.Clone(f.viewers[camera]))
	f.changed.Raise()
}

func (f *frameFeed) viewersOf(camera imaging.Camera) []*frameViewer {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.viewers[camera]
}

func (f *frameFeed) subscriptions() (all []subscriptions.Subscription) {
	for camera := range imaging.Camera(imaging.CameraCount) {
		if len(f.viewersOf(camera)) > 0 {
			arguments := " list=" + camera.Source() + ".ccd_image_data.packet resp_format=binary"
			all = append(all, subscriptions.Subscription{Command: "subscribe" + arguments, First: "get" + arguments, Each: f.receiver(camera)})
		}
	}
	return all
}

func (f *frameFeed) receiver(camera imaging.Camera) func(scl.Response) {
	latest := &f.latest[camera]
	updated := false // guarded by latest.mu
	return func(response scl.Response) {
		elements, err := scl.DecodeElements(response.Data, scl.Type{Rep: "BINARY"})
		if err == nil && elements[0].Status != scl.Valid {
			return
		}
		latest.mu.Lock()
		defer latest.mu.Unlock()
		if response.Type.Final() && updated { // the reply to the get was overtaken by a newer frame
			return
		}
		updated = !response.Type.Final()
		if err == nil {
			err = latest.frame.DecodePacket(elements[0].Bytes)
		}
		latest.cached = err == nil && (f.isReplay.Load() || latest.frame.Commanded)
		if err != nil {
			f.badReply(camera.String()+" frames", err)
			return
		}
		if response.Type.Final() && !latest.cached { // a frame of unknown age must not be shown as live
			return
		}
		for _, show := range f.viewersOf(camera) {
			(*show)(&latest.frame)
		}
	}
}
