package imaging

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"
)

// Renderer is the last stage of display: it paints a plane through a view.
// Where the view shrinks the image, a screen pixel shows the brightest of the
// pixels under it, so no star is lost. A Renderer keeps its buffers, and
// allocates only when a size grows.
type Renderer struct {
	Palette Palette
	// Surround is the colour beyond the image's edge.
	Surround color.RGBA

	columns []int32  // the first image column under each screen column
	line    []uint16 // for each column, the brightest pixel of the image rows under one screen row
	pooled  []uint16 // the brightest image pixel under each pixel of a screen row
	counts  []int32  // in a turned view, the count at each screen pixel, or −1 outside the image
}

// Render fills dst, which must be of the view's size.
func (r *Renderer) Render(dst *image.RGBA, src Plane[uint16], view View) {
	if view.Angle == 0 && !view.Mirrored {
		r.renderUpright(dst, src, view)
	} else {
		r.renderTurned(dst, src, view)
	}
}

// axis maps screen pixels to runs of image pixels along one axis. Every run has
// the same length, because uneven runs would show as a grid in the noise.
type axis struct {
	origin, step float64 // the image coordinate of screen 0, from the image's edge
	size, run    int
}

func newAxis(origin, zoom float64, size int) axis {
	return axis{origin + 0.5, 1 / zoom, size, min(size, int(math.Ceil(1/zoom)))}
}

// first returns where a screen pixel's run starts, if it touches the image.
func (a axis) first(screen int) (int, bool) {
	middle := a.origin + (float64(screen)+0.5)*a.step
	start := math.Floor(middle - float64(a.run-1)/2)
	reach := a.step * 0.499
	return max(0, min(int(start), a.size-a.run)), middle > -reach && middle < float64(a.size)+reach
}

func (r *Renderer) renderUpright(dst *image.RGBA, src Plane[uint16], view View) {
	x0, y0 := view.ToImage(0, 0)
	across := newAxis(x0, view.Zoom, src.Width)
	down := newAxis(y0, view.Zoom, src.Height)
	left := 0
	r.columns = r.columns[:0]
	for x := range view.Width {
		if column, ok := across.first(x); ok {
			r.columns = append(r.columns, int32(column))
		} else if len(r.columns) == 0 {
			left++
		}
	}
	right := left + len(r.columns)
	surround := packColour(r.Surround)
	previous := -1 // the image row that was painted last
	for y := range view.Height {
		out := dst.Pix[y*dst.Stride:][:4*view.Width]
		row, ok := down.first(y)
		switch {
		case !ok || left == right:
			fillColour(out, surround)
		case row == previous:
			copy(out, dst.Pix[(y-1)*dst.Stride:])
		default:
			fillColour(out[:4*left], surround)
			r.paintRow(out[4*left:4*right], r.brightestOfRows(src, row, down.run), across.run)
			fillColour(out[4*right:], surround)
			previous = row
		}
	}
}

func (r *Renderer) brightestOfRows(src Plane[uint16], first, run int) []uint16 {
	line := src.row(first)
	r.line = resized(r.line, src.Width)
	for y := first + 1; y < first+run; y++ {
		brighterOf(r.line, line, src.row(y))
		line = r.line
	}
	return line
}

func brighterOf(dst, a, b []uint16) {
	a, b = a[:len(dst)], b[:len(dst)]
	for i := range dst {
		dst[i] = uint16(max(uint32(a[i]), uint32(b[i])))
	}
}

func (r *Renderer) paintRow(out []byte, line []uint16, run int) {
	table, columns := &r.Palette.table, r.columns
	if run == 1 {
		lookUp(out, table, line, columns)
		return
	}
	// Comparing in a pass of its own lets the compiler do it without branches.
	// On noisy pixels the processor would often mispredict them.
	r.pooled = resized(r.pooled, len(columns))
	clear(r.pooled)
	for i := 0; i < run; i += 2 {
		poolPairs(r.pooled, line[min(i, run-2):], columns)
	}
	for i, count := range r.pooled {
		binary.LittleEndian.PutUint32(out[4*i:4*i+4:4*i+4], table[count])
	}
}

// lookUp colours a row of pixels. It takes most of the time of a render, so it does
// four pixels at a time.
func lookUp(out []byte, table *[1 << 16]uint32, line []uint16, columns []int32) {
	i := 0
	for ; i+4 <= len(columns); i += 4 {
		dst, at := out[4*i:4*i+16:4*i+16], columns[i:i+4:i+4]
		binary.LittleEndian.PutUint64(dst, uint64(table[line[at[0]]])|uint64(table[line[at[1]]])<<32)
		binary.LittleEndian.PutUint64(dst[8:], uint64(table[line[at[2]]])|uint64(table[line[at[3]]])<<32)
	}
	for ; i < len(columns); i++ {
		binary.LittleEndian.PutUint32(out[4*i:], table[line[columns[i]]])
	}
}

func poolPairs(pooled, line []uint16, columns []int32) {
	for i, column := range columns[:len(pooled)] {
		pooled[i] = uint16(max(uint32(pooled[i]), uint32(line[column]), uint32(line[column+1])))
	}
}

func fillColour(out []byte, colour uint32) {
	for ; len(out) >= 4; out = out[4:] {
		binary.LittleEndian.PutUint32(out, colour)
	}
}

func (r *Renderer) renderTurned(dst *image.RGBA, src Plane[uint16], view View) {
	r.counts = resized(r.counts, view.Width*view.Height)
	r.gather(src, view)
	// Below a zoom of √2, an image pixel can lie between the centres of the turned
	// screen pixels, so that gather misses it.
	if view.Zoom < math.Sqrt2 {
		r.scatter(src, view)
	}
	surround := packColour(r.Surround)
	for y := range view.Height {
		out := dst.Pix[y*dst.Stride:]
		for x, count := range r.counts[y*view.Width:][:view.Width] {
			colour := surround
			if count >= 0 {
				colour = r.Palette.table[uint16(count)]
			}
			binary.LittleEndian.PutUint32(out[4*x:], colour)
		}
	}
}

// gather gives each screen pixel the image pixel at its centre.
func (r *Renderer) gather(src Plane[uint16], view View) {
	sin, cos := math.Sincos(view.Angle)
	stepX, stepY := view.mirrorSign()*cos/view.Zoom, -sin/view.Zoom
	width, height := float64(src.Width), float64(src.Height)
	for row := range view.Height {
		x, y := view.ToImage(0.5, float64(row)+0.5)
		x, y = x+0.5, y+0.5
		counts := r.counts[row*view.Width:][:view.Width]
		for i := range counts {
			counts[i] = -1
			if x >= 0 && x < width && y >= 0 && y < height {
				counts[i] = int32(src.Pixels[int(y)*src.Width+int(x)])
			}
			x, y = x+stepX, y+stepY
		}
	}
}

// scatter brightens each screen pixel to the brightest image pixel whose centre is in it.
func (r *Renderer) scatter(src Plane[uint16], view View) {
	sin, cos := math.Sincos(view.Angle)
	stepX, stepY := view.mirrorSign()*cos*view.Zoom, view.mirrorSign()*sin*view.Zoom
	width, height := float64(view.Width), float64(view.Height)
	for row := range src.Height {
		x, y := view.ToScreen(0, float64(row))
		for _, count := range src.row(row) {
			if x >= 0 && x < width && y >= 0 && y < height {
				at := &r.counts[int(y)*view.Width+int(x)]
				*at = max(*at, int32(count))
			}
			x, y = x+stepX, y+stepY
		}
	}
}
