package ccsds

// Match is how well a header agrees with a dictionary.
type Match uint8

// The matches, the worst first.
const (
	// Unlisted is an APID that the dictionary does not have.
	Unlisted Match = iota
	// Possible is any APID, where the dictionary has packets that name none.
	Possible
	// Probable is Possible, with the fixed size of one of those packets.
	Probable
	// Listed is an APID that the dictionary names.
	Listed
	// Exact is a listed APID with the fixed size of one of its packets.
	Exact
)

// Catalog is what a dictionary knows about the packets of a stream.
type Catalog interface {
	Match(Header) Match
	// Fits reports whether a packet decodes, with no bytes left over.
	Fits(packet []byte) bool
}
