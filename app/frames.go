package app

import (
	"log"
	"slices"
	"sync"

	"mccs/app/internal/standing"
	"mccs/engine/scl"
	"mccs/imaging"
)

// WatchFrames passes a camera's frames to show until release is called; one
// that is on its way may still follow. show runs on the goroutine that reads
// the frames, and the frame is valid only until it returns. A slow show makes
// the engine drop frames, and delays nothing else.
func (w *Workstation) WatchFrames(camera imaging.Camera, show func(*imaging.Frame)) (release func()) {
	f := &w.frames
	f.change(camera, func(viewers []*frameViewer) []*frameViewer { return append(viewers, (*frameViewer)(&show)) })
	return func() {
		f.change(camera, func(viewers []*frameViewer) []*frameViewer {
			return slices.DeleteFunc(viewers, func(v *frameViewer) bool { return v == (*frameViewer)(&show) })
		})
	}
}

type frameViewer func(*imaging.Frame)

type frameFeed struct {
	changed standing.Signal

	mu      sync.Mutex
	viewers [imaging.CameraCount][]*frameViewer // replaced whole, never changed in place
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

func (f *frameFeed) subscriptions() (all []standing.Subscription) {
	for camera := range imaging.Camera(imaging.CameraCount) {
		if len(f.viewersOf(camera)) > 0 {
			all = append(all, standing.Subscription{
				Command: "subscribe list=" + camera.Source() + ".ccd_image_data.packet resp_format=binary",
				Each:    f.receiver(camera),
			})
		}
	}
	return all
}

func (f *frameFeed) receiver(camera imaging.Camera) func(scl.Response) {
	var frame imaging.Frame
	var complain sync.Once
	return func(response scl.Response) {
		elements, err := scl.DecodeElements(response.Data, scl.Type{Rep: "BINARY"})
		if err == nil && elements[0].Status != scl.Valid {
			return
		}
		if err == nil {
			err = frame.DecodePacket(elements[0].Bytes)
		}
		if err != nil {
			complain.Do(func() { log.Printf("%s frames cannot be read: %v", camera, err) })
			return
		}
		for _, show := range f.viewersOf(camera) {
			(*show)(&frame)
		}
	}
}
