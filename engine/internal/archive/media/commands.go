package media

import (
	"fmt"
	"net/netip"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/settings"
	"mccs/engine/scl"
	"mccs/imaging"
)

func (r *Recorder) handleCommands() {
	r.Router.Handle("recording.start", r.start)
	r.Router.Handle("recording.stop", func(call *command.Call) error { return r.stop(call, r.chosenFiles(call)...) })
	r.Router.Handle("recording.start_stream", r.startStream)
	r.Router.Handle("recording.stop_stream", func(call *command.Call) error { return r.stop(call, r.streams[call.Text("camera")]) })
}

func (r *Recorder) chosenFiles(call *command.Call) (tracks []*track) {
	names := settings.RecordingChannels
	if call.Has("channels") {
		names = call.Texts("channels")
	}
	for _, name := range names {
		tracks = append(tracks, r.files[name])
	}
	return tracks
}

func (r *Recorder) start(call *command.Call) error {
	if r.program == "" {
		return errNoFFmpeg
	}
	segmentLength := r.Settings.Segment()
	if call.Has("segment") {
		segmentLength = call.Duration("segment")
	}
	tracks := r.chosenFiles(call)
	for camera := range imaging.Camera(imaging.CameraCount) {
		name := strings.ToLower(camera.String())
		err := r.checkPresent(name)
		if err != nil && call.Has("channels") && slices.Contains(tracks, r.files[name]) {
			return err
		}
		if err != nil {
			tracks = slices.DeleteFunc(tracks, func(t *track) bool { return t == r.files[name] })
		}
	}
	for _, t := range tracks {
		t.start(request{segmentLength: segmentLength})
	}
	if r.hasLanded() {
		call.Caution("the flight has landed; recording begins with the next one")
	} else if slices.ContainsFunc(tracks, r.lacksRoom) {
		call.Caution("the archive is full or failing; recording begins when it keeps frames again")
	}
	r.publishTracks()
	return nil
}

// stop stops some tracks. The command ends when their files are complete, or when someone
// starts them again.
func (r *Recorder) stop(call *command.Call, tracks ...*track) error {
	for _, t := range tracks {
		t.stop()
	}
	r.publishTracks()
	return call.Until(func() bool {
		return !slices.ContainsFunc(tracks, func(t *track) bool { return t.running > 0 && !t.isOn() })
	})
}

func (r *Recorder) startStream(call *command.Call) error {
	if r.program == "" {
		return errNoFFmpeg
	}
	if err := r.checkPresent(call.Text("camera")); err != nil {
		return err
	}
	address, err := r.listedAddress(call.Text("address"))
	if err != nil {
		return err
	}
	t := r.streams[call.Text("camera")]
	for _, other := range r.tracks {
		if other != t && other.address == address {
			return fmt.Errorf("the %s goes to %v already; choose another port", other.title, address)
		}
	}
	t.start(request{address: address})
	r.publishTracks()
	if address.Addr().IsMulticast() {
		call.ReplyMessage("open udp://@%v in VLC", address)
	} else {
		call.ReplyMessage("on %v, open udp://@:%d in VLC", address.Addr(), address.Port())
	}
	return nil
}

// checkPresent refuses a camera that the observatory lacks.
func (r *Recorder) checkPresent(camera string) error {
	present := r.Router.Tree.Item("cameras.present").Value()
	if present.Status == scl.Valid && !slices.Contains(strings.Fields(present.Text), camera) {
		return fmt.Errorf("this observatory has no %s", strings.ToUpper(camera))
	}
	return nil
}

// listedAddress parses an address, and refuses a host that the settings do not list. A
// client therefore cannot send a stream to a machine of its own choice.
func (r *Recorder) listedAddress(text string) (netip.AddrPort, error) {
	address, err := netip.ParseAddrPort(text)
	if err != nil || address.Port() == 0 {
		return address, command.Invalid("address: '%.60s' is not an IP address and a port, such as 127.0.0.1:5004", text)
	}
	if !r.Settings.MayStreamTo(address.Addr()) {
		return address, fmt.Errorf("nothing is streamed to %v until recording.stream_hosts in %s lists it", address.Addr(), settings.FileName)
	}
	return address, nil
}
