package xtce

import (
	"slices"

	"mccs/engine/internal/packet/ccsds"
)

// catalog tells a splitter or a joiner what the dictionary's packets look like.
type catalog struct {
	decoder *Decoder
	listed  [ccsds.IdleAPID + 1]bool
	// sizes holds the fixed sizes of each APID's packets.
	sizes [ccsds.IdleAPID + 1][]int
	// anySizes holds the sizes of the packets that name no APID, with 0 for one that varies.
	anySizes map[int]bool
}

// NewCatalog returns a catalog of the dictionary's telemetry. It is not safe for concurrent use.
func (d *Dictionary) NewCatalog() ccsds.Catalog {
	c := &catalog{decoder: d.NewDecoder(), anySizes: map[int]bool{}}
	c.add(d.roots)
	return c
}

func (c *catalog) add(branches []*branch) {
	for _, b := range branches {
		c.add(b.children)
		switch {
		case b.container == nil:
		case b.container.APID == NoAPID && len(b.children) > 0: // it is only a common header
		case b.container.APID == NoAPID:
			c.anySizes[b.container.Bytes] = true
		default:
			c.listed[b.apid] = true
			c.sizes[b.apid] = append(c.sizes[b.apid], b.container.Bytes)
		}
	}
}

func (c *catalog) Match(h ccsds.Header) ccsds.Match {
	switch {
	case slices.Contains(c.sizes[h.APID], h.Bytes):
		return ccsds.Exact
	case c.listed[h.APID]:
		return ccsds.Listed
	case len(c.anySizes) > 0 && c.anySizes[h.Bytes]:
		return ccsds.Probable
	case len(c.anySizes) > 0:
		return ccsds.Possible
	}
	return ccsds.Unlisted
}

func (c *catalog) Fits(data []byte) bool {
	packet, err := c.decoder.Decode(data)
	return err == nil && packet.ExtraBytes == 0
}
