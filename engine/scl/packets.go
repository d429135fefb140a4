package scl

import "time"

// PacketCount is an entry of the item packets.link.NAME.apids, which holds a JSON
// list of them: the counts of one link for one APID.
type PacketCount struct {
	// APID is -1 for packets that have no CCSDS header.
	APID int `json:"apid"`
	// Group is the data group that its latest packet updated, or "" if none has.
	Group    string `json:"group,omitempty"`
	Received int64  `json:"received"`
	// RateHz is the number of packets per real second, averaged over the last ten seconds.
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
	// Before and After are the sequence counts on either side of the gap. Time is when the
	// packet after the gap arrived.
	Before  int       `json:"before"`
	After   int       `json:"after"`
	Missing int       `json:"missing"`
	Time    time.Time `json:"time"`
}
