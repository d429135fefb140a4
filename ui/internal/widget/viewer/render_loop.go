package viewer

import (
	"cmp"
	"time"

	"mccs/ui/internal/widget/kit"
)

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
	changed := request.display != before.display || request.chosen != before.chosen || request.histogram != before.histogram ||
		request.still != before.still
	if changed && v.OnChanged != nil {
		v.OnChanged()
	}
}
