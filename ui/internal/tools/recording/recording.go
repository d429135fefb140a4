// Package recording is the tool that records the cameras and the audible channels,
// and streams the cameras.
package recording

import (
	"cmp"
	"fmt"
	"net"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/imaging"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// firstPort is RTP's usual port, which video players suggest. The panel suggests a
// different port for each camera, counting up from this one.
const firstPort = 5004

const noHosts = "Nothing is streamed until stream_hosts, under [recording] in the engine's settings.toml, lists the viewer's address."

// channels are what can be recorded, with the engine's names for them.
var channels = []struct{ title, name string }{
	{"WFI video", "wfi"}, {"FFI video", "ffi"}, {"FPI video", "fpi"}, {"MD sound", "md"}, {"TO sound", "to"},
}

// section is one panel of the view, with what its rows share.
type section struct {
	*panel.Scope
	sender *panel.Sender
	// startRefusal says why nothing can be started here, or is "".
	startRefusal func() string
}

// View shows every channel, with its controls.
func View(s *panel.Scope) fyne.CanvasObject {
	unavailable := s.Item("recording.setup.why_unavailable")
	hosts := s.Item("recording.setup.stream_hosts")
	missing := func() string { return unavailable.Value().Text }
	reason := kit.NewParagraph("", theme.Caution)
	notice := kit.NewPanel("Recording is unavailable", reason)
	s.OnDraw(func() {
		reason.Set(format.Sentence(missing()), theme.Caution)
		kit.SetVisible(notice, missing() != "")
	})
	files := section{s, s.Sender(), missing}
	streams := section{s, s.Sender(), func() string {
		if hosts.Value().Text == "" {
			return cmp.Or(missing(), noHosts)
		}
		return missing()
	}}
	allowedHosts := func() string { return hosts.Value().Text }
	return kit.Column(theme.Gap, notice, files.filesPanel(), kit.Grow(streams.streamsPanel(allowedHosts)))
}

func (sec section) filesPanel() fyne.CanvasObject {
	rows := kit.Column(theme.Gap)
	for _, channel := range channels {
		arguments := "channels=" + channel.name
		start := sec.startButton("Record", "Record the "+channel.title+".", "recording.start", func() string { return arguments })
		stop := sec.sender.Button("Stop", "Stop recording the "+channel.title+".", "recording.stop "+arguments)
		rows.Add(sec.hideIfAbsent(channel.name, sec.row(channel.title, channel.name, "RECORDING", start, stop)))
	}
	all := sec.startButton("Record all", "Record all five channels.", "recording.start", func() string { return "" })
	none := sec.sender.Button("Stop all", "Stop recording all five channels.", "recording.stop")
	used := sec.Item("archive.status.used_bytes")
	quota := sec.Item("archive.status.quota_bytes")
	space := kit.NewText("", kit.Caption)
	sec.OnDraw(func() {
		if quota.Value().Known {
			space.SetText(fmt.Sprintf("The archive holds %.2f GB of %g GB", used.Value().Number/1e9, quota.Value().Number/1e9))
		}
	})
	footer := kit.Row(theme.Gap, kit.Grow(kit.Middle(space)), kit.AtLeast(buttonWidth, 0, all), kit.AtLeast(buttonWidth, 0, none))
	return kit.NewPanel("Files", kit.Column(theme.Gap, rows, kit.NewRule(), footer, sec.sender.Outcome),
		kit.NewText("H.264 and MP3, in the engine's archive folder", kit.Caption))
}

// hideIfAbsent hides the row of a camera that the observatory lacks.
func (sec section) hideIfAbsent(channel string, row fyne.CanvasObject) fyne.CanvasObject {
	present := sec.Item("cameras.present")
	isCamera := channel == "wfi" || channel == "ffi" || channel == "fpi"
	sec.OnDraw(func() {
		kit.SetVisible(row, !isCamera || !present.Value().Known || strings.Contains(present.Value().Text, channel))
	})
	return row
}

func (sec section) streamsPanel(hosts func() string) fyne.CanvasObject {
	rows := kit.Column(theme.Gap)
	for camera := range imaging.Camera(imaging.CameraCount) {
		name := strings.ToLower(camera.String())
		title := camera.String() + " video"
		address := kit.NewField("address:port")
		offered := false
		sec.OnDraw(func() {
			if listed := strings.Fields(hosts()); len(listed) > 0 && !offered {
				offered = true
				suggested := net.JoinHostPort(listed[0], fmt.Sprint(firstPort+2*int(camera)))
				address.SetText(cmp.Or(address.Text, suggested))
			}
		})
		start := sec.startButton("Stream", "Send the "+title+" to this address.", "recording.start_stream", func() string {
			return "camera=" + name + " address=" + panel.Word(strings.TrimSpace(address.Text))
		})
		address.OnSubmitted = func(string) { start.Tapped(nil) }
		stop := sec.sender.Button("Stop", "Stop sending the "+title+".", "recording.stop_stream camera="+name)
		rows.Add(sec.hideIfAbsent(name, sec.row(title, name+"_stream", "STREAMING", kit.AtLeast(190, 0, address), start, stop)))
	}
	advice := kit.NewParagraph("", theme.Muted)
	sec.OnDraw(func() {
		if hosts() == "" {
			advice.Set(noHosts, theme.Muted)
		} else {
			const howToView = "Open udp://@:PORT in VLC there, or udp://@GROUP:PORT for multicast."
			advice.Set("A stream may go to "+strings.ReplaceAll(hosts(), " ", ", ")+". "+howToView, theme.Muted)
		}
	})
	body := kit.Column(theme.Gap, rows, kit.NewRule(), advice, sec.sender.Outcome)
	return kit.NewPanel("Streams", body, kit.NewText("MPEG-TS over UDP", kit.Caption))
}

func (sec section) startButton(label, help, command string, arguments func() string) *kit.Button {
	button := sec.Button(label, help+" ("+command+")", func() { sec.sender.Send(strings.TrimSpace(command + " " + arguments())) })
	sec.OnDraw(func() { button.Refuse(cmp.Or(sec.App.Refusal(command), sec.startRefusal())) })
	return button
}
