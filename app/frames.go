package app

import (
	"slices"
	"sync"
	"sync/atomic"

	"mccs/app/internal/subscriptions"
	"mccs/engine/scl"
	"mccs/imaging"
)

// WatchFrames passes a camera's frames to show until release is called; one
// that is on its way may still follow. show runs on the goroutine that reads
// the frames, and the frame is valid only until it returns. A slow show makes
// the engine drop frames, and delays nothing else. A replay's frames are far
// apart, so there show gets the present one at once, perhaps during this call.
func (w *Workstation) WatchFrames(camera imaging.Camera, show func(*imaging.Frame)) (release func()) {
	f := &w.frames
	f.change(camera, func(viewers []*frameViewer) []*frameViewer { return append(viewers, (*frameViewer)(&show)) })
	f.latest[camera].pass(show)
	return func() {
		f.change(camera, func(viewers []*frameViewer) []*frameViewer {
			return slices.DeleteFunc(viewers, func(v *frameViewer) bool { return v == (*frameViewer)(&show) })
		})
	}
}

type frameViewer func(*imaging.Frame)

type frameFeed struct {
	changed  subscriptions.Signal
	badReply func(subject string, err error)
	recorded atomic.Bool // the engine is a replay
	latest   [imaging.CameraCount]latestFrame

	mu      sync.Mutex
	viewers [imaging.CameraCount][]*frameViewer // replaced whole, never changed in place
}

// latestFrame is where a camera's frames are decoded.
type latestFrame struct {
	mu    sync.Mutex
	frame imaging.Frame
	kept  bool // for viewers that come later
}

func (l *latestFrame) pass(show frameViewer) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.kept {
		show(&l.frame)
	}
}

// begin readies the feed for a connection.
func (f *frameFeed) begin(recorded bool) {
	f.recorded.Store(recorded)
	for camera := range f.latest {
		latest := &f.latest[camera]
		latest.mu.Lock()
		latest.kept = false
		latest.mu.Unlock()
	}
}

func (f *frameFeed) change(camera imaging.Camera, edit func([]*frameViewer) []*frameViewer) {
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
			s := subscriptions.Subscription{Command: "subscribe" + arguments, Each: f.receiver(camera)}
			if f.recorded.Load() {
				s.First = "get" + arguments
			}
			all = append(all, s)
		}
	}
	return all
}

func (f *frameFeed) receiver(camera imaging.Camera) func(scl.Response) {
	latest := &f.latest[camera]
	return func(response scl.Response) {
		elements, err := scl.DecodeElements(response.Data, scl.Type{Rep: "BINARY"})
		if err == nil && elements[0].Status != scl.Valid {
			return
		}
		latest.mu.Lock()
		defer latest.mu.Unlock()
		if err == nil {
			err = latest.frame.DecodePacket(elements[0].Bytes)
		}
		latest.kept = err == nil && f.recorded.Load()
		if err != nil {
			f.badReply(camera.String()+" frames", err)
			return
		}
		for _, show := range f.viewersOf(camera) {
			(*show)(&latest.frame)
		}
	}
}
