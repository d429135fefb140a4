package filecheck

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"time"

	"mccs/imaging"
)

// frameSummary describes a frame that was logged in binary.
type frameSummary struct {
	Kind      string    `json:"kind"`
	Camera    string    `json:"camera"`
	Serial    int       `json:"image_sn"`
	Width     int       `json:"width"`
	Height    int       `json:"height"`
	Start     time.Time `json:"start"`
	Simulated bool      `json:"simulated"`
}

func isFrame(in input) bool { return bytes.HasPrefix(in.head, []byte("MCIM\x00")) }

func readFrame(in input) (Summary, error) {
	file, err := os.Open(in.path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	packet, err := io.ReadAll(io.LimitReader(file, imaging.MaxPacketBytesV2+1))
	if err != nil {
		return nil, err
	}
	var frame imaging.Frame
	if err := frame.DecodePacket(packet); err != nil {
		return nil, err
	}
	return frameSummary{"imager_packet", frame.Camera.String(), frame.Serial, frame.Width(), frame.Height(), frame.Start, frame.Simulated}, nil
}

func (s frameSummary) String() string {
	text := fmt.Sprintf("%s image %d, %d × %d, begun at %s", s.Camera, s.Serial, s.Width, s.Height, s.Start.Format(time.RFC3339))
	if s.Simulated {
		text += "; simulated"
	}
	return text
}
