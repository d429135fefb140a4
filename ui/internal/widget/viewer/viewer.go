// Package viewer shows a camera's frames, or an image from a file, under their
// overlays. It knows nothing of connections: it is given what it shows.
package viewer

import (
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging"
	"mccs/imaging/region"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Viewer is the widget. Its methods belong to the UI thread, except ShowFrame
// and Close. Pictures are made on a goroutine of its own, at the widget's size
// in pixels, and at most one update waits for the UI thread.
type Viewer struct {
	widget.BaseWidget
	OnTapped func(Spot)
	// OnDragged is asked as a drag starts. It returns nil to let the view pan.
	OnDragged func(start Spot) Drag
	// OnKey reports whether it used a key.
	OnKey func(fyne.KeyName) bool
	// OnChanged is called once a change that was asked for is on the screen. A new
	// frame alone does not call it.
	OnChanged func()

	camera   imaging.Camera
	still    *Still // nil for a camera's viewer
	dispatch func(func())
	image    *canvas.Image
	title    *kit.Text
	state    *kit.Text
	warning  *kit.Badge

	// Only the UI thread uses these.
	wanted    request
	shown     *picture // nil before the first
	shownFor  request
	dragging  bool
	drag      Drag
	draggedTo fyne.Position

	wake  chan struct{}
	done  chan struct{}
	close func()

	mu         sync.Mutex
	request    request
	ring       frameRing
	receivedAt time.Time
	ready      *picture // made, and not yet shown
	readyFor   request
	spare      *picture
	status     status
	dispatched bool
}

// New returns a camera's viewer, which must be closed. Dispatch runs a function
// on the UI thread, as fyne.Do does.
func New(camera imaging.Camera, dispatch func(func())) *Viewer {
	return start(&Viewer{camera: camera, dispatch: dispatch, status: status{camera.String(), noFrameYet, kit.Quiet}})
}

// NewStill is New for an image from a file.
func NewStill(still *Still, dispatch func(func())) *Viewer {
	return start(&Viewer{still: still, dispatch: dispatch, status: statusOfStill(still)})
}

func start(v *Viewer) *Viewer {
	v.image = &canvas.Image{ScaleMode: canvas.ImageScaleFastest}
	v.title = kit.NewText(v.status.title, kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	v.state = kit.NewText(v.status.state, kit.Caption)
	v.warning = kit.NewBadge("", kit.Caution)
	v.warning.Hidden = true
	v.wanted = request{display: DefaultDisplay(), scale: 1}
	v.wake = make(chan struct{}, 1)
	v.done = make(chan struct{})
	v.close = sync.OnceFunc(func() { close(v.done) })
	v.ExtendBaseWidget(v)
	go v.renderLoop()
	return v
}

// ShowFrame displays a frame, in place of any that is still waiting. It may be
// called from any goroutine, and the caller may reuse the pixels once it returns.
func (v *Viewer) ShowFrame(frame *imaging.Frame) {
	if isLarge(frame) {
		own := new(imaging.Frame)
		own.CopyFrom(frame)
		frame = own
	}
	v.mu.Lock()
	taken := v.ring.add(frame)
	if taken {
		v.receivedAt = time.Now()
	}
	v.mu.Unlock()
	if taken {
		v.wakeRenderLoop()
	}
}

// Close ends the viewer's goroutine.
func (v *Viewer) Close() { v.close() }

// Camera returns the camera whose frames the viewer shows.
func (v *Viewer) Camera() imaging.Camera { return v.camera }

// Display returns how images are shown.
func (v *Viewer) Display() Display { return v.wanted.display }

// SetDisplay changes how images are shown.
func (v *Viewer) SetDisplay(display Display) {
	v.wanted.display = display
	v.submit()
}

// SetAnnotations draws over a still.
func (v *Viewer) SetAnnotations(annotations *Annotations) {
	v.wanted.annotations = annotations
	v.submit()
}

// SetStill shows another plane of the same size, in the same view. It is not for a camera's viewer.
func (v *Viewer) SetStill(still *Still) {
	v.mu.Lock()
	v.still = still
	v.mu.Unlock()
	v.wanted.still = still
	v.submit()
}

// SetRegions draws a region file's outlines over a still. They must not change afterwards.
func (v *Viewer) SetRegions(outlines []region.Outline) {
	v.wanted.regions = &outlines
	v.submit()
}

// WantHistogram says whether Levels should have a histogram, which takes time.
func (v *Viewer) WantHistogram(wanted bool) {
	v.wanted.histogram = wanted
	v.submit()
}

// Levels returns the cuts on the screen, and the image's histogram or nil.
func (v *Viewer) Levels() (imaging.Cuts, *imaging.Histogram) {
	if v.shown == nil {
		return imaging.Cuts{}, nil
	}
	return v.shown.cuts, v.shown.histogram
}
