package media

import (
	"fmt"
	"image"
	"image/draw"
	"strings"
	"time"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/imaging"
	"mccs/imaging/overlay"
	"mccs/imaging/sky"
)

const (
	// pictureSize is the side of the video. A frame of any shape is fitted into it.
	pictureSize = 1024
	// overlayScale keeps lines and text legible when a player shrinks the picture.
	overlayScale = 1.75
	// lateSeconds is how long, in real time, a frame may be overdue before it is marked.
	lateSeconds = 2
	captionTime = "2006-01-02 15:04:05.0 UTC"
)

// videoSource is one camera. It repeats or skips exposures to keep its frame rate.
type videoSource struct {
	camera                    imaging.Camera
	rate                      int
	packet, sent, integration *housekeeping.Item
}

func newVideoSource(tree *housekeeping.Tree, camera imaging.Camera, rate int) videoSource {
	group := camera.Source() + ".ccd_image_data."
	return videoSource{camera, rate, tree.Item(group + "packet"), tree.Item(group + "pkt_timestamp"), tree.Item(group + "exposure_duration")}
}

// format limits the bit rate, because the sky's noise would use up any rate. The file is
// fragmented and needs no index at its end, so it plays even if it was cut off.
func (v videoSource) format() format {
	return format{
		folder: "vpars", extension: "mp4",
		encoding: strings.Fields(fmt.Sprintf(`-f rawvideo -pixel_format rgba -video_size %[1]dx%[1]d -framerate %d -i pipe:0
			-vf scale=out_color_matrix=bt709 -colorspace bt709 -pix_fmt yuv420p -filter_threads 1
		-c:v libx264 -preset veryfast -tune zerolatency -threads 1 -crf 28 -maxrate 500k -bufsize 1500k -g %d`,
			pictureSize, v.rate, 4*v.rate)),
		container: strings.Fields("-f mp4 -movflags empty_moov+default_base_moof+frag_keyframe -frag_duration 1000000"),
	}
}

func (v videoSource) chunk(n int, now time.Time, speed float64) (chunk, bool) {
	if n*v.rate%ticksPerSecond >= v.rate {
		return chunk{}, false
	}
	c := chunk{data: v.packet.Value().Blob}
	if c.data == nil {
		return chunk{lateAt: now}, true
	}
	c.exposure = v.sent.Value().Float()
	if mission.UnixSeconds(now)-c.exposure > v.integration.Value().Float()/1000+lateSeconds*max(speed, 1) {
		c.lateAt = now
	}
	return c, true
}

func (v videoSource) newRenderer() func(chunk) []byte {
	r := &videoRenderer{camera: v.camera, picture: image.NewRGBA(image.Rect(0, 0, pictureSize, pictureSize))}
	return r.render
}

// videoRenderer draws frames as a viewer does by default.
type videoRenderer struct {
	camera   imaging.Camera
	packet   []byte
	frame    imaging.Frame
	renderer imaging.Renderer
	drawing  overlay.Drawing
	painter  overlay.Painter
	picture  *image.RGBA
	painted  chunk
}

func (r *videoRenderer) render(c chunk) []byte {
	if c.exposure == r.painted.exposure && c.lateAt.Equal(r.painted.lateAt) {
		return r.picture.Pix
	}
	r.painted = c
	var caption []string
	if r.decode(c) {
		r.paintFrame()
		start := r.frame.Start.UTC().Format(captionTime)
		caption = append(caption, fmt.Sprintf("%v  %s  %g s", r.camera, start, r.frame.Integration.Seconds()))
		if r.frame.Simulated {
			caption[0] += "  SIMULATED"
		}
	} else {
		draw.Draw(r.picture, r.picture.Rect, image.Black, image.Point{}, draw.Src)
	}
	if !c.lateAt.IsZero() {
		caption = append(caption, fmt.Sprintf("NO NEW %v FRAME at %s", r.camera, c.lateAt.Format(captionTime)))
	}
	r.painter.Caption(r.picture, overlayScale, caption...)
	return r.picture.Pix
}

func (r *videoRenderer) decode(c chunk) bool {
	if c.data == nil {
		return false
	}
	if packet, ok := housekeeping.SharedBytes(c.data); ok {
		return r.frame.DecodePacket(packet) == nil
	}
	r.packet = c.data.AppendTo(r.packet[:0])
	return r.frame.DecodePacket(r.packet) == nil
}

func (r *videoRenderer) paintFrame() {
	frame := &r.frame
	screen := imaging.View{Width: pictureSize, Height: pictureSize}
	view := screen.Fitted(frame.Width(), frame.Height())
	cuts := imaging.Cuts{Low: float64(frame.Scaling.Min), High: float64(frame.Scaling.Max)}
	if frame.Scaling.IsAutomatic() {
		cuts = frame.Plane().SkyCuts(view.Zoom)
	}
	r.renderer.Palette.Set(cuts, imaging.StretchAsinh, imaging.MapGrey)
	r.renderer.Render(r.picture, frame.Plane(), view)
	surface := overlay.Surface{View: screen.Fitted(frame.Bounds().Dx(), frame.Bounds().Dy()), Scale: overlayScale, Epoch: frame.Start}
	surface.Simulated = frame.Simulated
	// A zero attitude means that the pointing is not known.
	if projection := frame.UnbinnedProjection(); projection.Attitude != (sky.Rotation{}) {
		surface.Projection = projection
	}
	r.drawing.Build(&frame.Scene, r.camera, surface, overlay.DefaultLayers())
	r.painter.Paint(r.picture, &r.drawing)
}
