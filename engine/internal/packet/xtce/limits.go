package xtce

// The limits on a dictionary. Package textfile limits its XML, and package ccsds
// a packet's size.
const (
	// MaxFileBytes is the size of the largest XTCE file, or of all the files of a folder.
	MaxFileBytes = 32 << 20
	// A folder may hold this many files and folders, and its files this many elements in all.
	maxFolderEntries  = 1000
	maxFolderElements = 1_000_000
	// maxDepth bounds inheritance, and the nesting of containers and types.
	maxDepth = 32
	// maxEntries bounds the entries of all packets and commands, once references,
	// aggregates and inheritance are written out.
	maxEntries = 1_000_000
	// maxExponent is the highest exponent of a polynomial's term.
	maxExponent = 32
	// maxOperands is the depth of a MathOperationCalibrator's stack.
	maxOperands = 16
	// maxOperations limits the length of a formula, and maxStates the length of an
	// enumeration. Decoding may go through either one for every value.
	maxOperations = 256
	maxStates     = 1 << 14
	// maxWork bounds the entries walked for one packet, where eight bytes of a
	// string or binary value count as one.
	maxWork = 1 << 20
)
