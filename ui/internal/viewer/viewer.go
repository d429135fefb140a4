// Package viewer shows one camera's frames under their overlays. It knows
// nothing of connections: it is given frames.
package viewer

import (
	"image/color"
	"math"
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging"
	"mccs/ui/internal/kit"
	"mccs/ui/internal/look"
)

// Viewer is the widget. Its methods belong to the UI thread, except ShowFrame
// and Close. Pictures are made on a goroutine of its own, at the widget's size
// in pixels, and at most one update waits for the UI thread.
type Viewer struct {
	widget.BaseWidget
	// OnTapped is called on the UI thread.
	OnTapped func(Tap)

	camera   imaging.Camera
	dispatch func(func())
	image    *canvas.Image
	title    *kit.Text
	age      *kit.Text
	wanted   request  // the UI thread's
	shown    *picture // the UI thread's; nil before the first

	wake  chan struct{}
	done  chan struct{}
	close func()

	mu         sync.Mutex
	request    request
	incoming   *imaging.Frame
	fresh      bool // incoming has not been taken
	receivedAt time.Time
	ready      *picture // made, and not yet shown
	spare      *picture
	status     status
	dispatched bool
}

// New returns a viewer, which must be closed. Dispatch runs a function on the
// UI thread, as fyne.Do does.
func New(camera imaging.Camera, dispatch func(func())) *Viewer {
	v := &Viewer{
		camera: camera, dispatch: dispatch,
		image:  &canvas.Image{ScaleMode: canvas.ImageScaleFastest},
		title:  kit.NewText(camera.String(), kit.Style{Color: look.Muted, Size: look.Small, Elastic: true}),
		age:    kit.NewText(noFrameYet, kit.Caption),
		wanted: request{display: DefaultDisplay()},
		wake:   make(chan struct{}, 1), done: make(chan struct{}),
		incoming: new(imaging.Frame),
	}
	v.close = sync.OnceFunc(func() { close(v.done) })
	v.ExtendBaseWidget(v)
	go v.work()
	return v
}

// ShowFrame displays a frame, in place of any that is still waiting. It may be
// called from any goroutine, and the caller may reuse the pixels once it returns.
func (v *Viewer) ShowFrame(frame *imaging.Frame) {
	v.mu.Lock()
	v.incoming.CopyFrom(frame)
	v.fresh, v.receivedAt = true, time.Now()
	v.mu.Unlock()
	v.nudge()
}

// Close ends the viewer's goroutine.
func (v *Viewer) Close() { v.close() }

// Display returns how frames are shown.
func (v *Viewer) Display() Display { return v.wanted.display }

// SetDisplay changes how frames are shown.
func (v *Viewer) SetDisplay(display Display) {
	v.wanted.display = display
	v.submit()
}

// submit asks for a new picture if what is wanted has changed.
func (v *Viewer) submit() {
	v.mu.Lock()
	changed := v.request != v.wanted
	v.request = v.wanted
	v.mu.Unlock()
	if changed {
		v.nudge()
	}
}

func (v *Viewer) nudge() {
	select {
	case v.wake <- struct{}{}:
	default:
	}
}

func (v *Viewer) work() {
	studio := &studio{frame: new(imaging.Frame)}
	second := time.NewTicker(time.Second)
	defer second.Stop()
	for {
		select {
		case <-v.done:
			return
		case <-v.wake:
			v.offer(studio.frame, v.paint(studio))
		case <-second.C:
			v.offer(studio.frame, nil)
		}
	}
}

// paint returns a picture of the newest frame, or nil if there is nothing to
// show or nowhere to show it.
func (v *Viewer) paint(s *studio) *picture {
	v.mu.Lock()
	if v.fresh {
		*s.frame, *v.incoming, v.fresh = *v.incoming, *s.frame, false
	}
	request, p := v.request, v.spare
	v.spare = nil
	v.mu.Unlock()
	if len(s.frame.Pixels) == 0 || request.width <= 0 || request.height <= 0 {
		return nil
	}
	if p == nil {
		p = new(picture)
	}
	s.paint(p, request)
	return p
}

// offer passes a picture, if any, and the frame's status to the UI thread.
func (v *Viewer) offer(frame *imaging.Frame, p *picture) {
	if len(frame.Pixels) == 0 {
		return
	}
	v.mu.Lock()
	status := statusOf(frame, time.Since(v.receivedAt))
	due := !v.dispatched && (p != nil || status != v.status)
	v.status, v.dispatched = status, v.dispatched || due
	if p != nil {
		v.ready, v.spare = p, either(v.ready, v.spare)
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
	p, status := v.ready, v.status
	v.ready, v.dispatched = nil, false
	if p != nil {
		v.spare = either(v.shown, v.spare)
		v.shown, v.image.Image = p, p.image
	}
	v.mu.Unlock()
	if p != nil {
		v.image.Refresh()
	}
	v.title.SetText(status.title)
	if v.age.Text() != status.age {
		v.age.Set(status.age, status.level.Color())
		v.Refresh()
	}
	v.measure() // moving to another screen changes the scale without a layout
}

func either(first, second *picture) *picture {
	if first != nil {
		return first
	}
	return second
}

// measure sizes the image.
func (v *Viewer) measure() {
	v.wanted.scale = 1
	if c := fyne.CurrentApp().Driver().CanvasForObject(v); c != nil {
		// Unlike Scale, this counts the density of a Retina screen.
		pixels, _ := c.PixelCoordinateForPosition(fyne.NewPos(1000, 0))
		v.wanted.scale = float64(pixels) / 1000
	}
	// A size in whole pixels keeps the GPU from resampling, and blurring, the picture.
	width, height := v.pixelAt(fyne.NewPos(v.Size().Width, max(0, v.Size().Height-titleHeight)))
	v.wanted.width, v.wanted.height = int(width), int(height)
	v.image.Resize(fyne.NewSize(float32(math.Floor(width)/v.wanted.scale), float32(math.Floor(height)/v.wanted.scale)))
	v.submit()
}

// CreateRenderer implements fyne.Widget.
func (v *Viewer) CreateRenderer() fyne.WidgetRenderer { return renderer{v} }

// renderer puts the image over a line with the title and the age.
type renderer struct{ v *Viewer }

const titleHeight = 18

func (r renderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{r.v.image, r.v.title, r.v.age}
}
func (renderer) MinSize() fyne.Size { return fyne.NewSize(120, 100) }
func (renderer) Destroy()           {}

func (r renderer) Layout(size fyne.Size) {
	v, top, ageWidth := r.v, max(0, size.Height-titleHeight), r.v.age.MinSize().Width
	kit.Place(v.title, look.Padding, top, max(0, size.Width-ageWidth-3*look.Padding), titleHeight)
	kit.Place(v.age, size.Width-ageWidth-look.Padding, top, ageWidth, titleHeight)
	v.wanted.surround = color.RGBAModel.Convert(look.Color(look.Panel)).(color.RGBA)
	v.wanted.night = look.Color(look.Text) == look.Theme(look.Night).Color(look.Text, 0)
	v.measure()
}

func (r renderer) Refresh() {
	r.Layout(r.v.Size())
	r.v.title.Refresh()
	r.v.age.Refresh()
}
