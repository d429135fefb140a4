package wire

import "strings"

const errorFlagSet = " (ERROR FLAG SET)"

// Reason is a reason code of Table 3.4.
type Reason int16

// The reason codes. Those above 0 reject the request.
const (
	OperatorNotified Reason = iota - 2
	UplinkedUnverified
	Uplinked
	ThroughputDisabled
	SyntaxError
	UnknownMnemonic
	FormatError
	DuplicateID
	BinaryDisallowed
	ReservedTime
	InvalidType
	WrongInstrument
	NotCommanding
	InstrumentDisabled
	UplinkFailed
	LinkDown
	SequencesDisabled
	SequenceNotApproved
	ProcedureNotFound
	WrongFirstCharacter
	SequenceInvalid
	SequenceCritical
	SequenceNotFound
)

var reasonTexts = map[Reason]string{
	OperatorNotified:    "RPR notify - FOT has been notified to start the requested RPR",
	UplinkedUnverified:  "OK - command group uplinked without BARM verification",
	Uplinked:            "OK - command group successfully uplinked",
	ThroughputDisabled:  "Rejected - throughput mode is disabled" + errorFlagSet,
	SyntaxError:         "Rejected - syntax error found in this command group" + errorFlagSet,
	UnknownMnemonic:     "Rejected - mnemonic not found in PDB" + errorFlagSet,
	FormatError:         "Rejected - format error found in message received" + errorFlagSet,
	DuplicateID:         "Rejected - duplicate request ID for this instrument" + errorFlagSet,
	BinaryDisallowed:    "Rejected - binary format disallowed for this instrument" + errorFlagSet,
	ReservedTime:        "Rejected - reserved time commanding in progress",
	InvalidType:         "Rejected - message received had invalid message type",
	WrongInstrument:     "Rejected - invalid instrument for this socket" + errorFlagSet,
	NotCommanding:       "Rejected - start command request not received for instrument",
	InstrumentDisabled:  "Rejected - instrument disabled by FOT or previous error",
	UplinkFailed:        "Uplink failed BARM verification" + errorFlagSet,
	LinkDown:            "Uplink failed - NASCOM link is down" + errorFlagSet,
	SequencesDisabled:   "RCR rejected - RCR processing disabled" + errorFlagSet,
	SequenceNotApproved: "RCR rejected - was not on the approved list" + errorFlagSet,
	ProcedureNotFound:   "RPR rejected - STOL procedure not found" + errorFlagSet,
	WrongFirstCharacter: "Rejected - invalid first character in name" + errorFlagSet,
	SequenceInvalid:     "RCR terminated - contained invalid command" + errorFlagSet,
	SequenceCritical:    "RCR terminated - contained critical command" + errorFlagSet,
	SequenceNotFound:    "RCR rejected - not found" + errorFlagSet,
}

// Rejects reports whether the reason means that the request failed.
func (r Reason) Rejects() bool { return r > 0 }

// SetsErrorFlag reports whether commanding must be reset after the reason.
func (r Reason) SetsErrorFlag() bool { return strings.HasSuffix(reasonTexts[r], errorFlagSet) }

// Explain returns the table's text, and a detail after it if there is one.
func (r Reason) Explain(detail string) string {
	if detail == "" {
		return reasonTexts[r]
	}
	return reasonTexts[r] + ": " + detail
}

// Status is a status code of Table 3.6.
type Status int16

// The status codes. Those below 0 deny the request.
const (
	NotInError Status = iota - 6
	NotTheCommander
	NotEstablished
	IncorrectInstrument
	AlreadyCommanded
	DuplicateRequest
	_
	StartGranted
	StopGranted
	SessionCancelled
	ResetAccepted
	EnabledWithSequences
	EnabledWithoutSequences
	Disabled
	Paused
	ShutdownSoon
	ReservedTimeEnded
	ReservedTimeSoon
	ReservedForYou
	NoLongerReservedForYou
)

var statusTexts = map[Status]string{
	DuplicateRequest:        "Command Authority Request denied - duplicate request ID" + errorFlagSet,
	AlreadyCommanded:        "Start commanding request denied - instrument already commanded",
	IncorrectInstrument:     "Command Authority Request denied - instrument specified incorrect" + errorFlagSet,
	NotEstablished:          "Start commanding request denied - session not properly established (incorrect Session-Init response)",
	NotTheCommander:         "Command Authority Request denied - IWS not currently commanding instrument specified",
	NotInError:              "Reset denied - instrument not in error",
	StartGranted:            "Start commanding request granted",
	StopGranted:             "Stop commanding request granted",
	SessionCancelled:        "Received SOC request to cancel this session",
	ResetAccepted:           "Reset accepted",
	EnabledWithSequences:    "Throughput mode status = enabled / RCRs allowed",
	EnabledWithoutSequences: "Throughput mode status = enabled / RCRs disallowed",
	Disabled:                "Throughput mode status = disabled",
	Paused:                  "Throughput mode status = paused",
	ShutdownSoon:            "Warning: Throughput mode shutdown soon",
	ReservedTimeEnded:       "Reserved time commanding has ended",
	ReservedTimeSoon:        "Warning: reserved time commanding will begin soon",
	ReservedForYou:          "Reserved time commanding now in effect for this session",
	NoLongerReservedForYou:  "Reserved time commanding no longer in effect for this session",
}

func (s Status) String() string { return statusTexts[s] }

// SetsErrorFlag reports whether commanding must be reset after the status.
func (s Status) SetsErrorFlag() bool { return strings.HasSuffix(statusTexts[s], errorFlagSet) }
