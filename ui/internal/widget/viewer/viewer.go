// Package viewer shows a camera's frames, or an image from a file, under their
// overlays. It knows nothing of connections: it is given what it shows.
package viewer

import (
	"cmp"
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging"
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

// SetSketch draws over a still.
func (v *Viewer) SetSketch(annotations *Sketch) {
	v.wanted.annotations = annotations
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

// submit asks for a new picture if what is wanted has changed.
func (v *Viewer) submit() {
	v.mu.Lock()
	changed := v.request != v.wanted
	v.request = v.wanted
	v.mu.Unlock()
	if changed {
		v.wakeRenderLoop()
	}
}

func (v *Viewer) wakeRenderLoop() {
	select {
	case v.wake <- struct{}{}:
	default:
	}
}

// current returns the image to show. The caller holds the lock.
func (v *Viewer) current() (sourceImage, bool) {
	if v.still != nil {
		return sourceOfStill(v.still), true
	}
	if frame := v.ring.current(); frame != nil {
		return sourceOfFrame(frame), true
	}
	return sourceImage{}, false
}

func (v *Viewer) renderLoop() {
	renderer := new(frameRenderer)
	second := time.NewTicker(time.Second)
	defer second.Stop()
	for {
		select {
		case <-v.done:
			// Fyne holds on to a widget for a minute or more after it has left the screen.
			v.mu.Lock()
			v.ring = frameRing{}
			v.mu.Unlock()
			return
		case <-v.wake:
			v.update(renderer, true)
		case <-second.C:
			v.update(renderer, false)
		}
	}
}

// update passes the status to the UI thread, with a new picture if one is needed.
func (v *Viewer) update(s *frameRenderer, repaint bool) {
	v.mu.Lock()
	source, ok := v.current()
	request, status := v.request, v.status
	if source.frame != nil {
		status = statusOf(&v.ring, time.Since(v.receivedAt))
	}
	canPaint := ok && request.width > 0 && request.height > 0
	repaint = canPaint && (repaint || status.level != v.status.level)
	changed := status != v.status
	v.status = status
	var p *picture
	if repaint {
		p, v.spare = v.spare, nil
		v.ring.painting = source.frame
	}
	v.mu.Unlock()

	if repaint {
		if p == nil {
			p = new(picture)
		}
		request.stale = status.level == kit.Caution
		s.paint(p, source, request)
	}

	v.mu.Lock()
	due := !v.dispatched && (repaint || changed)
	v.dispatched = v.dispatched || due
	v.ring.painting = nil
	if repaint {
		v.spare = cmp.Or(v.ready, v.spare) // reuse a picture that was never shown
		v.ready, v.readyFor = p, request
	}
	v.mu.Unlock()
	if due {
		v.dispatch(v.present)
	}
}

// present runs on the UI thread. Fyne uploads images there too, so the picture
// that it replaces is free for reuse.
func (v *Viewer) present() {
	v.mu.Lock()
	p, request := v.ready, v.readyFor
	status := v.status
	v.ready = nil
	v.dispatched = false
	if p != nil {
		v.spare = cmp.Or(v.shown, v.spare)
		v.shown = p
		v.image.Image = p.image
	}
	v.mu.Unlock()
	if p != nil {
		v.image.Refresh()
	}
	v.showStatus(status)
	v.sizeImage() // moving to another screen changes the scale without a layout

	before := v.shownFor
	v.shownFor = request
	changed := request.display != before.display || request.chosen != before.chosen || request.histogram != before.histogram
	if changed && v.OnChanged != nil {
		v.OnChanged()
	}
}
