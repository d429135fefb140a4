package scl

import "time"

// PacketCount is an entry of the item packets.link.NAME.apids, which holds a JSON
// list of them: what one link has brought under one APID.
type PacketCount struct {
	// APID is -1 for what has no CCSDS header.
	APID int `json:"apid"`
	// Group is the data group that its latest packet updated, or "" if none has.
	Group    string `json:"group,omitempty"`
	Received int64  `json:"received"`
	// RateHz is its packets in a real second, over the last ten.
	RateHz float64 `json:"rate_hz"`
	// Gaps counts the breaks in its sequence, and Missing the packets lost in them.
	Gaps    int64 `json:"gaps,omitempty"`
	Missing int64 `json:"missing,omitempty"`
	Short   int64 `json:"short,omitempty"`
	Unknown int64 `json:"unknown,omitempty"`
}

// PacketGap is an entry of the item packets.recent_gaps, which holds a JSON list
// of them.
type PacketGap struct {
	Instrument string `json:"instrument"`
	APID       int    `json:"apid"`
	// Before and After are the sequence counts on either side. Time is when the
	// packet after it came.
	Before  int       `json:"before"`
	After   int       `json:"after"`
	Missing int       `json:"missing"`
	Time    time.Time `json:"time"`
}
