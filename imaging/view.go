package imaging

import "math"

// View places an image on a screen. Image coordinates are those of package wcs,
// with whole numbers at the centres of pixels. Screen coordinates have whole
// numbers at the corners of pixels, from (0, 0) at the top left.
type View struct {
	// Width and Height are the screen's, in its pixels.
	Width, Height int
	// CentreX and CentreY are the image's point in the middle of the screen.
	CentreX, CentreY float64
	// Zoom is the number of screen pixels per image pixel. It must be positive.
	Zoom float64
	// Angle turns the image clockwise, in radians.
	Angle float64
	// Mirrored swaps the image's left and right, before it is turned.
	Mirrored bool
}

// mirrorSign returns the sign that mirroring gives to the image's x.
func (v View) mirrorSign() float64 {
	if v.Mirrored {
		return -1
	}
	return 1
}

// Fitted returns v centred and zoomed to show all of an image.
func (v View) Fitted(width, height int) View {
	sin, cos := math.Abs(math.Sin(v.Angle)), math.Abs(math.Cos(v.Angle))
	w, h := float64(width), float64(height)
	v.CentreX, v.CentreY = (w-1)/2, (h-1)/2
	v.Zoom = min(float64(v.Width)/(w*cos+h*sin), float64(v.Height)/(w*sin+h*cos))
	return v
}

// Panned returns v with the image moved by a distance on the screen.
func (v View) Panned(dx, dy float64) View {
	v.CentreX, v.CentreY = v.ToImage(float64(v.Width)/2-dx, float64(v.Height)/2-dy)
	return v
}

// ZoomedAbout returns v at a new zoom, so that the image stays fixed at a screen point.
func (v View) ZoomedAbout(x, y, zoom float64) View {
	v.CentreX, v.CentreY = v.ToImage(x, y)
	v.Zoom = zoom
	return v.Panned(x-float64(v.Width)/2, y-float64(v.Height)/2)
}

// ToScreen returns where a point of the image is shown.
func (v View) ToScreen(x, y float64) (screenX, screenY float64) {
	sin, cos := math.Sincos(v.Angle)
	x, y = (x-v.CentreX)*v.Zoom*v.mirrorSign(), (y-v.CentreY)*v.Zoom
	return float64(v.Width)/2 + x*cos - y*sin, float64(v.Height)/2 + x*sin + y*cos
}

// ToImage is the inverse of ToScreen.
func (v View) ToImage(screenX, screenY float64) (x, y float64) {
	sin, cos := math.Sincos(v.Angle)
	x, y = (screenX-float64(v.Width)/2)/v.Zoom, (screenY-float64(v.Height)/2)/v.Zoom
	return v.CentreX + (x*cos+y*sin)*v.mirrorSign(), v.CentreY - x*sin + y*cos
}
