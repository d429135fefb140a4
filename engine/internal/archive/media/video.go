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
	pictureSize = imaging.SensorSize
	// overlayScale keeps lines and text legible when a player shrinks the picture.
	overlayScale = 1.75
	// lateSeconds is how long, in real time, a frame may be overdue before it is marked.
	lateSeconds = 2
	captionTime = "2006-01-02 15:04:05.0 UTC"
)

// video is a camera as a source. It repeats or skips exposures to keep its rate.
type video struct {
	camera                    imaging.Camera
	rate                      int
	packet, sent, integration *housekeeping.Item
}

func newVideo(tree *housekeeping.Tree, camera imaging.Camera, rate int) video {
	group := camera.Source() + ".ccd_image_data."
	return video{camera, rate, tree.Item(group + "packet"), tree.Item(group + "pkt_timestamp"), tree.Item(group + "exposure_duration")}
}

// format caps the bit rate, since the sky's noise would take any that it was given.
// A fragmented file has no index at its end, and so plays however it was cut off.
func (v video) format() format {
	return format{
		folder: "vpars", extension: "mp4",
		encoding: strings.Fields(fmt.Sprintf(`-f rawvideo -pixel_format rgba -video_size %[1]dx%[1]d -framerate %d -i pipe:0
			-vf scale=out_color_matrix=bt709 -colorspace bt709 -pix_fmt yuv420p -filter_threads 1
			-c:v libx264 -preset veryfast -tune zerolatency -threads 1 -crf 28 -maxrate 500k -bufsize 1500k -g %d`, pictureSize, v.rate, 4*v.rate)),
		container: strings.Fields("-f mp4 -movflags empty_moov+default_base_moof+frag_keyframe -frag_duration 1000000"),
	}
}

func (v video) piece(n int, now time.Time, speed float64) (piece, bool) {
	if n*v.rate%ticksPerSecond >= v.rate {
		return piece{}, false
	}
	p := piece{data: v.packet.Value().Blob}
	if p.data == nil {
		return piece{lateAt: now}, true
	}
	p.exposure = v.sent.Value().Float()
	if mission.UnixSeconds(now)-p.exposure > v.integration.Value().Float()/1000+lateSeconds*max(speed, 1) {
		p.lateAt = now
	}
	return p, true
}

func (v video) newRenderer() func(piece) []byte {
	e := &easel{camera: v.camera, picture: image.NewRGBA(image.Rect(0, 0, pictureSize, pictureSize))}
	return e.render
}

// easel paints frames as a viewer does by default.
type easel struct {
	camera   imaging.Camera
	packet   []byte
	frame    imaging.Frame
	renderer imaging.Renderer
	drawing  overlay.Drawing
	painter  overlay.Painter
	picture  *image.RGBA
	painted  piece
}

func (e *easel) render(p piece) []byte {
	if p.exposure == e.painted.exposure && p.lateAt.Equal(e.painted.lateAt) {
		return e.picture.Pix
	}
	e.painted = p
	var caption []string
	if e.decode(p) {
		e.paintFrame()
		caption = append(caption, fmt.Sprintf("%v  %s  %g s", e.camera, e.frame.Start.UTC().Format(captionTime), e.frame.Integration.Seconds()))
		if e.frame.Simulated {
			caption[0] += "  SIMULATED"
		}
	} else {
		draw.Draw(e.picture, e.picture.Rect, image.Black, image.Point{}, draw.Src)
	}
	if !p.lateAt.IsZero() {
		caption = append(caption, fmt.Sprintf("NO NEW %v FRAME at %s", e.camera, p.lateAt.Format(captionTime)))
	}
	e.painter.Caption(e.picture, overlayScale, caption...)
	return e.picture.Pix
}

func (e *easel) decode(p piece) bool {
	if p.data == nil {
		return false
	}
	e.packet = p.data.AppendTo(e.packet[:0])
	return e.frame.DecodePacket(e.packet) == nil
}

func (e *easel) paintFrame() {
	frame, screen := &e.frame, imaging.View{Width: pictureSize, Height: pictureSize}
	view := screen.Fitted(frame.Size(), frame.Size())
	cuts := imaging.Cuts{Low: float64(frame.Scaling.Min), High: float64(frame.Scaling.Max)}
	if frame.Scaling.IsAutomatic() {
		cuts = frame.Plane().SkyCuts(view.Zoom)
	}
	e.renderer.Palette.Set(cuts, imaging.StretchAsinh, imaging.MapGrey)
	e.renderer.Render(e.picture, frame.Plane(), view)
	surface := overlay.Surface{View: screen.Fitted(imaging.SensorSize, imaging.SensorSize), Scale: overlayScale, Epoch: frame.Start}
	if projection := frame.Scene.Cameras[e.camera]; projection.Attitude != (sky.Rotation{}) { // else the pointing is not known
		surface.Projection = projection
	}
	e.drawing.Build(&frame.Scene, e.camera, surface, overlay.DefaultLayers())
	e.painter.Paint(e.picture, &e.drawing)
}
